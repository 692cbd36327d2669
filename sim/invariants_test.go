package sim

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

// wrongStack is a real stack with a fault put in.
type wrongStack struct {
	protocol
	before  func(entity.Event) entity.Event
	after   func([]entity.Effect) []entity.Effect
	refuses func(entity.Event) bool // once it has acted on the event
	unsound error
	forgets bool        // its snapshot, on a restart
	always  timers.Time // a deadline that never passes
	ticks   bool        // it has a timer that starts again for ever
	now     timers.Time
}

func (w wrongStack) wrap(p protocol) protocol { w.protocol = p; return &w }

func (w *wrongStack) doctor(effects []entity.Effect) []entity.Effect {
	if w.after == nil {
		return effects
	}
	return w.after(effects)
}

func (w *wrongStack) Step(now timers.Time, e entity.Event, effects []entity.Effect) ([]entity.Effect, error) {
	if w.now = now; w.before != nil {
		e = w.before(e)
	}
	effects, err := w.protocol.Step(now, e, effects)
	if w.refuses != nil && w.refuses(e) {
		return nil, stack.ErrUnsupported
	}
	return w.doctor(effects), err
}

func (w *wrongStack) Expire(now timers.Time, effects []entity.Effect) []entity.Effect {
	w.now = now
	return w.doctor(w.protocol.Expire(now, effects))
}

func (w *wrongStack) Deadline() (timers.Time, bool) {
	switch {
	case w.always != 0:
		return w.always, true
	case w.ticks:
		return max(w.now, epoch) + 1e9, true
	}
	return w.protocol.Deadline()
}

func (w *wrongStack) Check() error { return errors.Join(w.unsound, w.protocol.Check()) }

func (w *wrongStack) Restore(r io.Reader) error {
	if w.forgets {
		return nil
	}
	return w.protocol.Restore(r)
}

// each replaces every effect of one type.
func each[E entity.Effect](replace func(E) []entity.Effect) wrongStack {
	return wrongStack{after: func(effects []entity.Effect) (doctored []entity.Effect) {
		for _, effect := range effects {
			if e, ok := effect.(E); ok {
				doctored = append(doctored, replace(e)...)
			} else {
				doctored = append(doctored, effect)
			}
		}
		return doctored
	}}
}

func times[E entity.Effect](count int, which func(E) bool) wrongStack {
	return each(func(e E) []entity.Effect {
		if which == nil || which(e) {
			return slices.Repeat([]entity.Effect{e}, count)
		}
		return []entity.Effect{e}
	})
}

func altering[E entity.Effect](alter func(E)) wrongStack {
	return each(func(e E) []entity.Effect { alter(e); return []entity.Effect{e} })
}

func mistaking[E entity.Event](mistake func(E) entity.Event) wrongStack {
	return wrongStack{before: func(event entity.Event) entity.Event {
		if e, ok := event.(E); ok {
			return mistake(e)
		}
		return event
	}}
}

func requestIs(stage completion.Stage) func(*completion.Progress) bool {
	return func(e *completion.Progress) bool { return e.Stage == stage }
}

func reportIs(stage callreport.Stage) func(*callreport.Progress) bool {
	return func(e *callreport.Progress) bool { return e.Stage == stage }
}

// runWrong runs a text as Scenario.Run does, with a fault in each stack.
func runWrong(t *testing.T, text string, wrap func(protocol) protocol) error {
	s, err := Parse("test", strings.NewReader(text))
	require.NoError(t, err)
	n := newNetwork(s.calls)
	n.watch.wrap = wrap
	for i := 0; i < len(s.statements) && err == nil; i++ {
		err = s.execute(n, &s.statements[i])
	}
	return err
}

const (
	fourRadios = "swmi north mni=901-1 hold-calls=1 forward-limit=2;swmi south mni=901-2;ms A ssi=1001 at=north;" +
		"ms B ssi=1002 at=north;ms C ssi=1003 at=south;ms Z ssi=1004 at=north;"
	aTalksToB  = "A call B as c1;B answer c1;"
	aHolds     = aTalksToB + "A hold c1;"
	cWantsB    = aTalksToB + "C call B as c2;C ccbs c2;"
	cReportsB  = aTalksToB + "C call B as c2;C report c2;"
	bForwardsA = "B forward cfu to C;A call B as c1;"
)

var userA = pdu.TSI{MNI: 901<<14 | 1, SSI: 1001}

// Each scenario passes with the real stacks, and fails with one fault put in.
func TestEachInvariantCanFail(t *testing.T) {
	for _, c := range []struct {
		name, scenario string
		wrong          wrongStack
		rule           invariant
		detail         string
	}{
		{"a panic", aHolds, altering(func(*hold.Channel) { panic("boom") }), noPanic, "boom"},
		{"Check", aHolds, wrongStack{unsound: errors.New("bad state")}, soundState, "bad state"},
		{"a timer that stays due", "wait 2s", wrongStack{always: epoch + 1}, soundState, "does not expire"},
		{"a restart that forgets", aHolds + "restart north", wrongStack{forgets: true}, soundState, "after its restart"},
		{"an error after acting", aHolds, wrongStack{refuses: func(e entity.Event) bool { _, ok := e.(*hold.InvokeRequest); return ok }}, cleanRefusal, "A refuses"},
		{"a change with no cause", aHolds, times[*entity.Transitioned](0, nil), cleanRefusal, "the state of A changes"},
		{"a stranger's PDU taken as the user's", aTalksToB + "Z send " + invokeOfCall1(t),
			mistaking(func(e *stack.Uplink) entity.Event {
				if e.From.SSI != 1004 {
					return e
				}
				return &stack.Uplink{From: userA, Bits: e.Bits}
			}), noStranger, "Z moves hold/served-swmi of A"},
		{"a stranger taken for the operator", "Z forward cfu to B for=A via=host",
			mistaking(func(e *forwarding.Manage) entity.Event { return &forwarding.Manage{Request: e.Request, Operator: true} }), noStranger, "Z moves forwarding/"},
		{"a stranger who cancels", "C call B as c1;B answer c1;A call B as c2;A ccbs c2;Z cancel ccbs all",
			mistaking(func(e *stack.Uplink) entity.Event {
				if e.From.SSI != 1004 {
					return e
				}
				return &stack.Uplink{From: userA, Bits: e.Bits}
			}), noStranger, "Z moves completion/"},
		{"a PDU cut short", aHolds, altering(func(e *stack.Uplink) { e.Bits = e.Bits.Slice(0, e.Bits.Len()-8) }), validPDUs, "A sends U-INFO"},
		{"a reserved value", "A interrogate hold", altering(func(e *stack.Uplink) { e.Bits = corruptedAt(e, 5, 6) }), validPDUs, "A sends U-FACILITY"},
		{"a PDU that cannot be encoded", aHolds,
			each(func(*stack.Downlink) []entity.Effect { return []entity.Effect{&entity.Fault{Err: pdu.ErrTooWide}} }), validPDUs, "cannot encode"},
		{"an identifier used twice", cWantsB, times(2, requestIs(completion.Queued)), unique, "two CCBS requests"},
		{"six requests", cWantsB, each(func(e *completion.Progress) (six []entity.Effect) {
			for id := range completion.ID(6) {
				six = append(six, &completion.Progress{User: e.User, Service: e.Service, ID: id + 1})
			}
			return six
		}), bounded, "more than 5"},
		{"a forwarding too many", bForwardsA, altering(func(e *entity.Verdict) { e.Call.Forwarding.Count *= 3 }), bounded, "forwards a call"},
		{"a held call too many", aHolds + "A call Z as c2;Z answer c2;A hold c2", each(func(e *entity.Transitioned) []entity.Effect {
			if e.Machine.Name == "hold/served-swmi" && e.Instance == 2 {
				return []entity.Effect{e, &hold.Channel{User: e.User, Call: 2, Held: true}}
			}
			return []entity.Effect{e}
		}), bounded, "A holds 2 calls"},
		{"a request that ends twice", cWantsB + "C cancel ccbs 1", times(2, requestIs(completion.Withdrawn)), oneOutcome, "was not in force"},
		{"a request that never ends", cWantsB + "expect settled", times(0, func(e *completion.Progress) bool { return e.Stage != completion.Queued }), oneOutcome, "has not ended"},
		{"a report delivered twice", cReportsB, times(2, reportIs(callreport.Delivered)), oneOutcome, "has ended already"},
		{"a report sent on twice", aTalksToB + "C call B as c2;C report c2;B off;B on", each(func(e *callreport.Progress) []entity.Effect {
			if again := *e; e.Stage == callreport.Delivered {
				again.Stage = callreport.Stored
				return []entity.Effect{e, &again, e}
			}
			return []entity.Effect{e}
		}), oneOutcome, "has ended already"},
		{"a report that stays stored", cReportsB + "expect settled", times(0, reportIs(callreport.Delivered)), oneOutcome, "still stores"},
		{"a report that is dropped", cReportsB + "expect settled", times[*stack.ISI](0, nil), oneOutcome, "neither delivered nor rejected"},
		{"a request with no confirm", aHolds + "expect settled", times[*hold.InvokeConfirm](0, nil), oneOutcome, "A has not confirmed a HOLD invocation"},
		{"two confirms", bForwardsA, times[*forwarding.ManageConfirm](2, nil), oneOutcome, "twice"},
		{"a timer that never ends", "expect settled", wrongStack{ticks: true}, settles, "still busy"},
		{"a hold that the radio denies", aHolds + "expect agreed", altering(func(e *hold.InvokeConfirm) { e.Failure = hold.Rejected }), agreement, "held by itself: false"},
		{"a hold that the other is not told of", aHolds + "expect agreed", times[*hold.HeldIndication](0, nil), agreement, "held by A: false"},
		{"a request that the radio denies", cWantsB + "expect agreed",
			altering(func(e *completion.InvokeConfirm) { e.Result = completion.Rejected }), agreement, "in force: false"},
		{"two recalls at once", cWantsB + "A clear c1;wait 5s;expect agreed", each(func(e *completion.RecallIndication) []entity.Effect {
			return []entity.Effect{e, &completion.RecallIndication{Service: e.Service, ID: 2, Terms: e.Terms}}
		}), agreement, "two recalls"},
	} {
		t.Run(c.name, func(t *testing.T) {
			text := strings.ReplaceAll(fourRadios+c.scenario, ";", "\n")
			require.NoError(t, runWrong(t, text, nil))
			requireBroken(t, runWrong(t, text, c.wrong.wrap), c.rule, c.detail)
		})
	}
}

func requireBroken(t *testing.T, err error, rule invariant, detail string) {
	t.Helper()
	var v *violation
	require.ErrorAs(t, err, &v)
	assert.Equal(t, rule, v.rule, v.detail)
	assert.Contains(t, v.detail, detail)
}

func corruptedAt(e *stack.Uplink, bits ...int) bitio.Bits {
	for _, bit := range bits {
		e = corrupt(e, bit).(*stack.Uplink)
	}
	return e.Bits
}

func invokeOfCall1(t *testing.T) string {
	ms, err := stack.NewMS(userA, userA.MNI, stack.Config{})
	require.NoError(t, err)
	effects, err := ms.Step(epoch, &hold.InvokeRequest{Call: 1}, nil)
	require.NoError(t, err)
	return effects[0].(*stack.Uplink).Bits.String()
}

// These faults are put into the network itself, after the statements.
func TestADoctoredNetworkBreaksAnInvariant(t *testing.T) {
	for _, c := range []struct {
		name, scenario string
		doctor         func(*network)
		check          string
		rule           invariant
		detail         string
	}{
		{"state that no one asked for", bForwardsA, func(n *network) { n.watch.forget(func(f *fact) bool { return f.topic == hasManaged }) },
			"expect settled", settles, "north still has state for B"},
		{"a call that never ends", aTalksToB, func(n *network) { n.legs = append(n.legs, &leg{place: place{1, 9}, user: 3}) },
			"expect settled", settles, "north has call 9 of A"},
		{"a report that is not told of", "B off;A call B as c1;A report c1", func(n *network) { n.watch.forget(func(f *fact) bool { return f.topic == stored }) },
			"A roam", oneOutcome, "north stores 1 reports"},
		{"a call that only the radio has", aTalksToB, func(n *network) { n.legs = nil }, "expect agreed", agreement, "its SwMI has not"},
		{"a call to two parties", aTalksToB, func(n *network) { n.legs = append(n.legs, &leg{call: 1, role: entity.Terminating, user: 5}) },
			"expect agreed", agreement, "both B and C"},
	} {
		t.Run(c.name, func(t *testing.T) {
			s := newScript(2)
			for line := range strings.SplitSeq(strings.TrimSuffix(fourRadios+c.scenario, ";"), ";") {
				s.say("%s", line)
			}
			require.NoError(t, s.failure)
			c.doctor(s.network)
			s.say("%s", c.check)
			requireBroken(t, s.failure, c.rule, c.detail)
		})
	}
}

// Only trouble with a report's own messages between SwMIs excuses its loss.
func TestAReportMayVanishOnlyWithItsOwnMessage(t *testing.T) {
	swallowing := times[*stack.ISI](0, nil).wrap
	run := func(scenario string, wrap func(protocol) protocol) error {
		return runWrong(t, strings.ReplaceAll(fourRadios+scenario+"expect settled", ";", "\n"), wrap)
	}
	assert.NoError(t, run("drop next south north CALL REPORT REQUEST;"+cReportsB, nil))
	assert.NoError(t, run("duplicate next south north CALL REPORT REQUEST;"+cReportsB, nil))
	requireBroken(t, run("drop next south C CALL REPORT INDICATION;"+cReportsB, swallowing), oneOutcome, "neither delivered nor rejected")
}
