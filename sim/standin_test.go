package sim_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/sim"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

// stub answers every event alike.
type stub struct {
	effects []entity.Effect
	err     error
	step    func(entity.Event) []entity.Effect
	tick    timers.Time // how far each expiry moves its deadline, less one; zero for no deadline
	now     timers.Time
}

func (s *stub) Step(now timers.Time, e entity.Event, _ []entity.Effect) ([]entity.Effect, error) {
	if s.now = now; s.step != nil {
		return s.step(e), nil
	}
	return s.effects, s.err
}

func (s *stub) Expire(now timers.Time, _ []entity.Effect) []entity.Effect { s.now = now; return nil }
func (s *stub) Deadline() (timers.Time, bool)                             { return s.now + s.tick - 1, s.tick != 0 }

type foreign struct{}

func (*foreign) Name() string { return "foreign" }

func TestStandIn(t *testing.T) {
	const call = "swmi north mni=901-1\nms A ssi=1001 at=north\nms B ssi=1002 at=north\nA call B as c1\nB answer c1\nA hold c1\n"
	verdictFirst := func(e entity.Event) []entity.Effect {
		if setup, ok := e.(*entity.Setup); ok {
			return []entity.Effect{&entity.Verdict{Leg: setup.Leg, Action: entity.Clear}, &entity.Fault{Err: errors.New("barred")}}
		}
		return nil
	}
	for _, c := range []struct {
		node, last string
		standIn    sim.StandIn
		want       string
	}{
		{"NORTH", "expect A receives no HOLD INVOKE ACK", &stub{}, ""},
		{"A", "expect north receives no HOLD INVOKE", &stub{}, ""},
		{"B", "expect A receives HOLD INVOKE ACK pdu-type=d-release|d-info", &stub{}, ""},
		{"B", "expect A receives HOLD INVOKE ACK pdu-type=d-release|d-disconnect", &stub{}, "0 matched"},
		{"north", "expect c1 connects A B", &stub{effects: []entity.Effect{&entity.Fault{Err: errors.New("no verdict")}}}, ""},
		{"north", "expect c1 cleared", &stub{step: verdictFirst}, ""},
		{"north", "A sds B\nexpect B receives SDS from=A", &stub{}, ""},
		{"A", "wait 3s", &stub{tick: 1_000_001}, ""},
		{"A", "wait 1s", &stub{tick: 1}, "A does not come to rest: it reaches its deadline after 10000 calls"},
		{"A", "wait 1s", &stub{tick: 2}, "A does not come to rest: it reaches its deadline after 10000 calls"},
		{"A", "", &stub{err: errors.New("out of order")}, "x:4: A call B as c1: A fails as it takes the event downlink: out of order"},
		{"A", "", &stub{step: func(entity.Event) []entity.Effect { panic("oh") }}, "A panics as it takes the event downlink: oh\n    in sim_test.TestStandIn.func"},
		{"A", "", (*stub)(nil), "A panics as it starts: runtime error"},
		{"A", "", nil, "A fails as it starts: it is nil"},
		{"A", "", &stub{effects: []entity.Effect{nil}}, "it gives <nil>, which is not an effect"},
		{"A", "", &stub{effects: []entity.Effect{(*stack.Uplink)(nil)}}, "it gives (*stack.Uplink)(nil), which is not an effect"},
		{"A", "", &stub{effects: []entity.Effect{new(foreign)}}, "it gives &sim_test.foreign{}, which is not an effect"},
		{"A", "restart B", nil, "x:7: restart B: a stand-in shows no state"},
		{"A", "expect Settled", nil, "a stand-in shows no state"},
		{"C", "", nil, `x declares no MS or SwMI named "C"`},
	} {
		s, err := sim.Parse("x", strings.NewReader(call+c.last))
		require.NoError(t, err)
		_, err = s.RunWith(c.node, func(pdu.TSI, pdu.MNI, stack.Host) (sim.StandIn, error) { return c.standIn, nil })
		if c.want == "" {
			assert.NoError(t, err, c.last)
		} else {
			assert.ErrorContains(t, err, c.want)
		}
	}
}

// A stand-in chooses its own identifiers, so a scenario names a request by its call.
func TestACallNamesItsCompletionRequest(t *testing.T) {
	const asked = `swmi north mni=901-1
		ms A ssi=1001 at=north
		ms B ssi=1002 at=north
		ms C ssi=1003 at=north
		A call C as unused
		A clear unused
		A call B as c1
		A clear c1
		A ccnr c1
		A call C as c2
		A clear c2
		A ccnr c2
		`
	for last, want := range map[string]string{
		"expect A receives CCNR REQUEST ACK identifier=c2 identifier=2 tetra-call-identifier=c2": "",
		"expect A receives CCNR REQUEST confirm id=c1":                                           "0 matched",
		"A cancel ccnr c1\nexpect A receives exactly 1 CCNR CANCEL confirm id=1 id=c1":           "",
		"A cancel ccnr unused": "no request has been accepted for that call",
	} {
		s, err := sim.Parse("x", strings.NewReader(asked+last))
		require.NoError(t, err)
		if _, err = s.Run(); want == "" {
			assert.NoError(t, err, last)
		} else {
			assert.ErrorContains(t, err, want)
		}
	}
}
