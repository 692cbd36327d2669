package sim

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

// StandIn takes the place of one node's stack. It is given each event, and a nil
// one when its deadline has come. It returns its next deadline, or zero for none.
// An error stops the run.
type StandIn func(now timers.Time, event entity.Event) (effects []entity.Effect, deadline timers.Time, err error)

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

// guest makes a stack of a stand-in.
type guest struct {
	name     string
	start    func(pdu.TSI, pdu.MNI, stack.Host) (StandIn, error)
	network  *network
	step     StandIn
	deadline timers.Time
}

// replace puts the guest in a node, if it is the one named.
func (g *guest) replace(id nodeID) (err error) {
	n := g.network
	switch d := n.nodes[id]; {
	case !strings.EqualFold(d.name, g.name):
		return nil
	case d.kind == isSwMI:
		g.step, err = g.start(pdu.TSI{}, n.mni(id), n.host(id))
	default:
		g.step, err = g.start(d.party.TSI, n.mni(d.at), stack.Host{})
	}
	n.nodes[id].stack = g
	return err
}

func (g *guest) Step(now timers.Time, e entity.Event, effects []entity.Effect) ([]entity.Effect, error) {
	if g.network.err != nil {
		return effects, nil
	}
	more, deadline, err := g.step(now, e)
	if err == nil && deadline != 0 && deadline <= now && e == nil {
		err = fmt.Errorf("%s has a deadline that has come and does not move", g.name)
	}
	if g.network.fail(err); err != nil {
		return effects, nil
	}
	g.deadline = deadline
	return append(effects, more...), nil
}

func (g *guest) Expire(now timers.Time, effects []entity.Effect) []entity.Effect {
	effects, _ = g.Step(now, nil, effects) // it gives its errors to the network
	return effects
}

func (g *guest) Deadline() (timers.Time, bool) { return g.deadline, g.deadline != 0 }
func (*guest) Snapshot(io.Writer) error        { return nil }
func (*guest) Restore(io.Reader) error         { return errNoState }
func (*guest) Check() error                    { return nil }
