package sim

import (
	"errors"
	"fmt"
	"io"
	"path"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

// StandIn takes the place of a [stack.MS] or a [stack.SwMI], and has their events
// and effects. A call or short data proceeds if it gives no verdict or route. An
// error or a panic stops the run.
type StandIn interface {
	Step(now timers.Time, event entity.Event, effects []entity.Effect) ([]entity.Effect, error)
	Expire(now timers.Time, effects []entity.Effect) []entity.Effect
	Deadline() (timers.Time, bool)
}

// RunWith is [Scenario.Run] with a stand-in for the node of a name. It calls
// start with what [stack.NewMS] or [stack.NewSwMI] would be given: the user is
// zero for a SwMI, and the host for an MS.
//
// A stand-in shows no state, so no invariant is checked, and the statements that
// need state are refused: restart, expect settled and expect agreed.
func (s *Scenario) RunWith(name string, start func(user pdu.TSI, swmi pdu.MNI, host stack.Host) (StandIn, error)) (*Trace, error) {
	var declared bool
	for _, st := range s.statements {
		words := strings.Fields(strings.ToLower(st.text))
		if words[0] == "restart" || slices.Equal(words, []string{"expect", "settled"}) || slices.Equal(words, []string{"expect", "agreed"}) {
			return new(Trace), &Error{File: s.name, Line: st.line, Text: st.text, Err: errNoState}
		}
		declared = declared || (words[0] == "ms" || words[0] == "swmi") && words[1] == strings.ToLower(name)
	}
	if !declared {
		return new(Trace), fmt.Errorf("%s declares no MS or SwMI named %q", s.name, name)
	}
	n := newNetwork(s.calls)
	n.guest = &guest{name: name, start: start, network: n}
	return s.run(n)
}

var errNoState = errors.New("a stand-in shows no state")

// guest makes a stack of a stand-in, and keeps its mistakes from the network.
type guest struct {
	name    string
	start   func(pdu.TSI, pdu.MNI, stack.Host) (StandIn, error)
	network *network
	standIn StandIn

	deadline timers.Time
	running  bool
	// calls counts those of the second that began at since.
	calls int
	since timers.Time
}

// maxGuestCalls, in one second, lets a stand-in tick each millisecond, and stops one
// whose deadline creeps or that forwards without end.
const maxGuestCalls = 10_000

// replace puts the guest in a node, if it is the one named.
func (g *guest) replace(id nodeID) error {
	n := g.network
	d := n.nodes[id]
	if !strings.EqualFold(d.name, g.name) {
		return nil
	}
	d.stack = g
	g.call("starts", func() (_ []entity.Effect, err error) {
		if d.kind == isSwMI {
			g.standIn, err = g.start(pdu.TSI{}, n.mni(id), n.host(id))
		} else {
			g.standIn, err = g.start(d.party.TSI, n.mni(d.at), stack.Host{})
		}
		if err == nil && g.standIn == nil {
			err = errors.New("it is nil")
		}
		return nil, err
	})
	return n.err
}

// call runs the stand-in's code. What goes wrong there stops the network.
func (g *guest) call(doing string, do func() ([]entity.Effect, error)) (effects []entity.Effect) {
	if g.calls++; g.network.now.Sub(g.since) >= time.Second {
		g.calls, g.since = 1, g.network.now
	}
	if g.calls > maxGuestCalls {
		g.network.fail(fmt.Errorf("%s does not come to rest: it %s after %d calls in one second", g.name, doing, maxGuestCalls))
	}
	if g.network.err != nil {
		return nil
	}
	defer func() {
		if cause := recover(); cause != nil {
			g.network.fail(fmt.Errorf("%s panics as it %s: %v%s", g.name, doing, cause, panicked()))
			effects = nil
		}
	}()
	given, err := do()
	for i := 0; i < len(given) && err == nil; i++ {
		effects = append(effects, nil)
		effects[i], err = adopted(given[i])
	}
	if err != nil {
		g.network.fail(fmt.Errorf("%s fails as it %s: %w", g.name, doing, err))
		return nil
	}
	g.deadline, g.running = g.standIn.Deadline()
	return effects
}

// panicked lists the calls from a panic back to the guest.
func panicked() (calls string) {
	callers := make([]uintptr, 24)
	frames := runtime.CallersFrames(callers[:runtime.Callers(3, callers)])
	for f, more := frames.Next(); more && !strings.Contains(f.Function, "sim.(*guest)"); f, more = frames.Next() {
		if !strings.HasPrefix(f.Function, "runtime.") {
			calls += fmt.Sprintf("\n    in %s, %s:%d", path.Base(f.Function), f.File, f.Line)
		}
	}
	return calls
}

// hasEffects reports whether a package is one of those that define a stack's effects.
func hasEffects(pkg string) bool {
	return path.Dir(pkg) == path.Dir(reflect.TypeFor[stack.MS]().PkgPath()) &&
		slices.Contains([]string{"stack", "entity", "hold", "callreport", "completion", "forwarding"}, path.Base(pkg))
}

// adopted copies an effect and the PDU in it, since the network keeps them and a
// stand-in may use their memory again.
func adopted(effect entity.Effect) (entity.Effect, error) {
	v := reflect.ValueOf(effect)
	if v.Kind() != reflect.Pointer || v.IsNil() || !hasEffects(v.Type().Elem().PkgPath()) {
		return nil, fmt.Errorf("it gives %#v, which is not an effect of a stack", effect)
	}
	kept := reflect.New(v.Type().Elem())
	kept.Elem().Set(v.Elem())
	own := func(b *bitio.Bits) { *b = b.Clone() }
	switch e := kept.Interface().(type) {
	case *stack.Uplink:
		own(&e.Bits)
	case *stack.Downlink:
		own(&e.Bits)
	case *stack.ISI:
		own(&e.Bits)
	case *stack.ISIError:
		own(&e.Bits)
	case *hold.Signal:
		own(&e.Attachment)
	case *entity.Verdict:
		own(&e.Facility)
		own(&e.Call.Attachment)
	}
	return kept.Interface().(entity.Effect), nil
}

func (g *guest) Step(now timers.Time, e entity.Event, effects []entity.Effect) ([]entity.Effect, error) {
	given := g.call("takes the event "+e.Name(), func() ([]entity.Effect, error) { return g.standIn.Step(now, e, nil) })
	if field := reflect.ValueOf(e).Elem().FieldByName("Leg"); field.IsValid() {
		given = verdictLast(given, field.Interface().(entity.Leg))
	}
	routed := slices.ContainsFunc(given, func(e entity.Effect) bool { _, is := e.(*forwarding.SDSRoute); return is })
	if sds, ok := e.(*forwarding.SDS); ok && !routed {
		given = append(given, &forwarding.SDSRoute{From: sds.From, To: pdu.Party{TSI: sds.To}, Count: sds.Count})
	}
	return append(effects, given...), nil
}

// verdictLast ends the effects of a call event with its verdict.
func verdictLast(effects []entity.Effect, leg entity.Leg) []entity.Effect {
	for i, e := range slices.Backward(effects) {
		if v, ok := e.(*entity.Verdict); ok && v.User == leg.User && v.ID == leg.ID {
			return append(slices.Delete(effects, i, i+1), v)
		}
	}
	return append(effects, &entity.Verdict{Leg: leg})
}

func (g *guest) Expire(now timers.Time, effects []entity.Effect) []entity.Effect {
	return append(effects, g.call("reaches its deadline", func() ([]entity.Effect, error) { return g.standIn.Expire(now, nil), nil })...)
}

func (g *guest) Deadline() (timers.Time, bool) {
	if !g.running {
		return 0, false
	}
	return max(g.deadline, g.network.now), true
}

func (*guest) Snapshot(io.Writer) error { return nil }
func (*guest) Restore(io.Reader) error  { return errNoState }
func (*guest) Check() error             { return nil }
