package stack_test

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

// The node under test is, or is registered in, here.
const here, there, yonder pdu.MNI = 901<<14 | 1, 901<<14 | 2, 901<<14 | 3

var (
	ann      = pdu.TSI{MNI: here, SSI: 1001}
	bob      = pdu.TSI{MNI: here, SSI: 1002}
	busy     = pdu.TSI{MNI: here, SSI: 1003}
	off      = pdu.TSI{MNI: here, SSI: 1004}
	away     = pdu.TSI{MNI: here, SSI: 1005}  // registered in yonder
	visitor  = pdu.TSI{MNI: there, SSI: 1006} // registered here
	remote   = pdu.TSI{MNI: there, SSI: 1007}
	stranger = pdu.TSI{MNI: there, SSI: 7777}
	group    = pdu.TSI{MNI: here, SSI: 2001}
	gateway  = pdu.TSI{MNI: here, SSI: 9000}
)

// Every user has these calls, and has made them.
const (
	localCall   pdu.CallID = 1 // connected, to bob
	remoteCall  pdu.CallID = 2 // connected, to visitor, who answered it in yonder
	pendingCall pdu.CallID = 3 // being set up, to remote
	noCall      pdu.CallID = 4
)

var (
	epoch   = timers.At(time.Date(2026, time.January, 1, 0, 0, 0, 0, time.UTC))
	ownPDUs = stack.Config{Forwarding: forwarding.Config{Proprietary: 63, Manufacturer: 255}}
)

// whereabouts is the presence of those who are not at home and free.
type whereabouts map[pdu.TSI]entity.Presence

func usualWhereabouts() whereabouts {
	return whereabouts{busy: {SwMI: here, Reachable: true, Busy: true}, off: {SwMI: here}, stranger: {},
		away: {SwMI: yonder, Reachable: true}, visitor: {SwMI: here, Reachable: true}}
}

func (w whereabouts) host() stack.Host {
	return stack.Host{
		Profile: func(t pdu.TSI) stack.Profile {
			switch t {
			case stranger:
				return stack.Profile{}
			case gateway:
				return stack.Profile{Kind: stack.Gateway}
			case group:
				return stack.Profile{Kind: stack.Group, Subscribed: entity.AllServices}
			}
			return stack.Profile{Kind: stack.Individual, Subscribed: entity.AllServices}
		},
		Presence: func(t pdu.TSI) entity.Presence {
			if p, ok := w[t]; ok {
				return p
			}
			return entity.Presence{SwMI: t.MNI, Reachable: true}
		},
		Call: func(_ pdu.TSI, id pdu.CallID) hold.CallFacts {
			switch id {
			case localCall:
				return hold.CallFacts{State: hold.ConnectedCall, Caller: true, Other: pdu.Party{TSI: bob}, OtherSwMI: here, OtherCall: localCall}
			case remoteCall:
				return hold.CallFacts{State: hold.ConnectedCall, Caller: true, Other: pdu.Party{TSI: visitor}, OtherSwMI: yonder}
			case pendingCall:
				return hold.CallFacts{State: hold.SettingUp, Caller: true, Other: pdu.Party{TSI: remote}, OtherSwMI: there}
			}
			return hold.CallFacts{}
		},
	}
}

// node is an MS or a SwMI.
type node interface {
	Step(timers.Time, entity.Event, []entity.Effect) ([]entity.Effect, error)
	Expire(timers.Time, []entity.Effect) []entity.Effect
	Deadline() (timers.Time, bool)
	Snapshot(io.Writer) error
	Restore(io.Reader) error
	Check() error
	States() []any
}

// rig is a node with a host and a clock.
type rig struct {
	node
	t     testing.TB
	now   timers.Time
	where whereabouts
}

func swmiRig(t testing.TB, cfg stack.Config) *rig {
	where := usualWhereabouts()
	s, err := stack.NewSwMI(here, where.host(), cfg)
	require.NoError(t, err)
	return &rig{s, t, epoch, where}
}

func msRig(t testing.TB, cfg stack.Config) *rig {
	m, err := stack.NewMS(ann, here, cfg)
	require.NoError(t, err)
	return &rig{m, t, epoch, usualWhereabouts()}
}

func (r *rig) usage() stack.Usage { return r.node.(*stack.SwMI).Usage() }

func (r *rig) step(events ...entity.Event) (all []entity.Effect) {
	r.t.Helper()
	for _, e := range events {
		effects, err := r.Step(r.now, e, nil)
		if err != nil {
			r.t.Fatalf("%s: %v", spelled(e), err)
		}
		all = append(all, effects...)
	}
	return all
}

// settle fires each timer at its deadline, until none runs.
func (r *rig) settle() (all []entity.Effect) {
	r.t.Helper()
	for range 5000 {
		at, running := r.Deadline()
		if !running {
			return all
		}
		r.now = max(r.now, at)
		all = append(all, r.Expire(r.now, nil)...)
	}
	r.t.Fatal("the timers never end")
	return nil
}

func (r *rig) saved() []byte {
	var b bytes.Buffer
	require.NoError(r.t, r.Snapshot(&b))
	return b.Bytes()
}

func (r *rig) restore(b []byte) error { return r.Restore(bytes.NewReader(b)) }

// spelled gives all of an event or an effect.
func spelled(e entity.Effect) string {
	switch e := e.(type) {
	case *stack.Uplink:
		return fmt.Sprint("up ", e.From, e.Call, e.Bits)
	case *stack.Downlink:
		return fmt.Sprint("down ", e.To, e.Receipt, e.Bits)
	case *stack.ISI:
		return fmt.Sprint("ISI ", e.From, e.To, e.User, e.Call, e.Bits)
	case *stack.ISIError:
		return fmt.Sprint("error: ", e.Problem, ": ", spelled(&e.ISI))
	}
	return fmt.Sprintf("%T %+[1]v", e)
}

func allSpelled(effects []entity.Effect) (texts []string) {
	for _, e := range effects {
		texts = append(texts, spelled(e))
	}
	return texts
}

func only[E entity.Effect](effects []entity.Effect) (found []E) {
	for _, effect := range effects {
		if e, ok := effect.(E); ok {
			found = append(found, e)
		}
	}
	return found
}

// sent returns the effects that are PDUs.
func sent(effects []entity.Effect) (found []entity.Effect) {
	for _, e := range effects {
		switch e.(type) {
		case *stack.Uplink, *stack.Downlink, *stack.ISI, *stack.ISIError:
			found = append(found, e)
		}
	}
	return found
}

// sends requires exactly these PDUs in answer to an event, and returns all its effects.
func (r *rig) sends(e entity.Event, want ...entity.Effect) []entity.Effect {
	r.t.Helper()
	effects := r.step(e)
	if got := allSpelled(sent(effects)); !slices.Equal(got, allSpelled(want)) {
		require.Equal(r.t, allSpelled(want), got, "after %s came %v", spelled(e), allSpelled(effects))
	}
	return effects
}

func faultOf(t testing.TB, effects []entity.Effect) error {
	t.Helper()
	faults := only[*entity.Fault](effects)
	if len(faults) != 1 {
		t.Fatalf("want one fault among %v", allSpelled(effects))
	}
	return faults[0].Err
}

func encoded(m pdu.Message) bitio.Bits {
	var w bitio.Writer
	if err := m.Encode(&w); err != nil {
		panic(err)
	}
	return w.Bits()
}
