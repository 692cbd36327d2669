package conformance

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/sim"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

// Node is the implementation under test: the supplementary services of one MS or
// one SwMI. It has the events and effects of [stack.MS] or [stack.SwMI], which
// both satisfy it. It may ignore an event that it has no use for.
type Node interface {
	// Step takes one event, and appends all that follows from it at once. An
	// error fails the purpose.
	Step(now timers.Time, event entity.Event, effects []entity.Effect) ([]entity.Effect, error)
	// Expire fires the timers that are due, and appends their effects.
	Expire(now timers.Time, effects []entity.Effect) []entity.Effect
	// Deadline returns when Expire is next due, or false if no timer runs.
	Deadline() (timers.Time, bool)
}

// TestMS runs the test purposes for an MS, each as a subtest. For each it calls
// start, once or more, for a new MS of a user who is registered in swmi.
func TestMS(t *testing.T, d Declaration, start func(user pdu.TSI, swmi pdu.MNI) (Node, error)) {
	t.Helper()
	run(t, d, true, func(user pdu.TSI, swmi pdu.MNI, _ stack.Host) (sim.StandIn, error) { return start(user, swmi) })
}

// TestSwMI runs the test purposes for a SwMI, each as a subtest. For each it calls
// start, once or more, for a new SwMI that asks host about its subscribers and calls.
func TestSwMI(t *testing.T, d Declaration, start func(mni pdu.MNI, host stack.Host) (Node, error)) {
	t.Helper()
	run(t, d, false, func(_ pdu.TSI, mni pdu.MNI, host stack.Host) (sim.StandIn, error) { return start(mni, host) })
}

type starter = func(pdu.TSI, pdu.MNI, stack.Host) (sim.StandIn, error)

func run(t *testing.T, d Declaration, ofMS bool, start starter) {
	t.Helper()
	all, err := purposes(d)
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range services {
		t.Run(s.standard, func(t *testing.T) {
			for _, p := range all {
				if p.service != s || p.ofMS() != ofMS {
					continue
				}
				t.Run(p.name(), func(t *testing.T) {
					if why := p.exemption(); why != "" {
						t.Skip(why)
					}
					if err := p.judge(start); err != nil {
						t.Error(err)
					}
				})
			}
		})
	}
}

// judge passes an implementation that follows any one of the purpose's courses.
func (p *purpose) judge(start starter) error {
	var faults []string
	var longest *sim.Trace
	for _, scenario := range p.scenarios() {
		trace, err := p.play(scenario, start)
		if err == nil {
			return nil
		}
		if !slices.Contains(faults, err.Error()) {
			faults = append(faults, err.Error())
		}
		if longest == nil || len(trace.Events) > len(longest.Events) {
			longest = trace
		}
	}
	return fmt.Errorf("%s, %s: the %s %s\nThe implementation is %s, and failed at\n  %s\n\n%s", p.standard, p.clause, p.role, p.title, p.node,
		strings.Join(faults, "\nThe standard allows another course, but there it failed at\n  "), chart(longest))
}

// play runs one scenario.
func (p *purpose) play(scenario string, start starter) (*sim.Trace, error) {
	s, err := sim.Parse(p.file, strings.NewReader(scenario))
	if err != nil {
		return new(sim.Trace), err
	}
	trace, err := s.RunWith(p.node, start)
	if fault := (*sim.Error)(nil); errors.As(err, &fault) {
		err = fmt.Errorf("%s\n  %w", fault.Text, fault.Err)
	}
	// A bad PDU comes first, since it explains an expectation that failed.
	for _, e := range trace.Events {
		if e.From != p.node || e.Link == "" {
			continue
		}
		if bad := p.inspect(e); bad != nil {
			return trace, fmt.Errorf("the PDU %v that it sent to %s\n  %w", e.Bits, e.To, bad)
		}
	}
	return trace, err
}

// inspect checks that a carrier decodes, and that the SS PDUs of the purpose's
// service in it are valid. Where our layout is provisional, the sender's may be the true one.
func (p *purpose) inspect(e sim.Event) error {
	var link dissect.Link
	if err := link.UnmarshalText([]byte(e.Link)); err != nil {
		return err
	}
	whole, err := dissect.Decode(link, e.Bits, options)
	if err != nil {
		return err
	}
	for _, ss := range whole.SS {
		judged := ss.Service == p.ssType || ss.Service == ForwardingType && p.ssType == pdu.CF
		switch {
		case !judged || ss.Service == pdu.CF || ss.Provenance == pdu.Provisional && !p.provisional():
		case ss.Fault != nil:
			return ss.Fault
		default:
			if err := pdu.Validate(ss.Message); err != nil {
				return err
			}
		}
	}
	return nil
}

// chart draws the end of a trace, without the insides of our own nodes.
func chart(trace *sim.Trace) string {
	const room = 40
	events := slices.DeleteFunc(trace.Events, func(e sim.Event) bool {
		return e.Kind == sim.State || e.Kind == sim.Timer || e.Kind == sim.Statement && e.Name == "step begin"
	})
	var text strings.Builder
	if len(events) > room {
		fmt.Fprintf(&text, "The last %d of %d events:\n", room, len(events))
		events = events[len(events)-room:]
	}
	_ = (&sim.Trace{Nodes: trace.Nodes, Events: events}).WriteText(&text) // a Builder takes everything
	return text.String()
}
