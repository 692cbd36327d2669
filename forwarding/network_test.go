package forwarding_test

import (
	"bytes"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

const north pdu.MNI = 901<<14 | 1

func user(ssi pdu.SSI) pdu.TSI { return pdu.TSI{MNI: north, SSI: ssi} }

var userA, userB, userC, userD = user(1001), user(1002), user(1003), user(1004)

var ownPDUs = stack.Config{Forwarding: forwarding.Config{Proprietary: 63, Manufacturer: 255}}

func subscriber(pdu.TSI) stack.Profile {
	return stack.Profile{Kind: stack.Individual, Subscribed: entity.AllServices}
}

func reachable(pdu.TSI) entity.Presence { return entity.Presence{SwMI: north, Reachable: true} }

// network is one SwMI, whose users are reachable subscribers unless host says otherwise.
type network struct {
	*stack.SwMI
	t   *testing.T
	cfg stack.Config
	now timers.Time
}

func newNetwork(t *testing.T, host stack.Host, cfg stack.Config) *network {
	if host.Profile == nil {
		host.Profile = subscriber
	}
	if host.Presence == nil {
		host.Presence = reachable
	}
	swmi, err := stack.NewSwMI(north, host, cfg)
	require.NoError(t, err)
	return &network{SwMI: swmi, t: t, cfg: cfg}
}

func (n *network) step(e entity.Event) []entity.Effect {
	n.t.Helper()
	effects, err := n.Step(n.now, e, nil)
	require.NoError(n.t, err)
	require.NoError(n.t, n.Check())
	return effects
}

func (n *network) snapshot() []byte {
	var b bytes.Buffer
	require.NoError(n.t, n.Snapshot(&b))
	return b.Bytes()
}

func (n *network) manage(e forwarding.Manage) forwarding.Reply {
	n.t.Helper()
	return only[*forwarding.Managed](n.t, n.step(&e)).Reply
}

// operate has the operator make requests that must be accepted.
func (n *network) operate(requests ...forwarding.Request) {
	n.t.Helper()
	for _, r := range requests {
		require.Equal(n.t, forwarding.Accepted, n.manage(forwarding.Manage{Request: r, Operator: true}).Cause)
	}
}

func (n *network) radio(id pdu.TSI) *stack.MS {
	ms, err := stack.NewMS(id, north, n.cfg)
	require.NoError(n.t, err)
	return ms
}

// ask makes a request over the air. It returns the reply, and the SwMI's effects.
func (n *network) ask(by pdu.TSI, r forwarding.Request) (forwarding.Reply, []entity.Effect) {
	n.t.Helper()
	ms := n.radio(by)
	sent, err := ms.Step(n.now, &forwarding.ManageRequest{Request: r}, nil)
	require.NoError(n.t, err)
	effects := n.step(only[*stack.Uplink](n.t, sent))
	heard, err := ms.Step(n.now, each[*stack.Downlink](effects)[0], nil)
	require.NoError(n.t, err)
	return only[*forwarding.ManageConfirm](n.t, heard).Reply, effects
}

func activation(served pdu.TSI, kind forwarding.Kind, scope forwarding.Scope, to pdu.TSI) forwarding.Request {
	return forwarding.Request{Operation: forwarding.Activate, Served: served, Kind: kind, Scope: scope, To: forwarding.Target{TSI: to}}
}

// homeLeg is a speech call from user A to user B.
func homeLeg() entity.Leg {
	return entity.Leg{Role: entity.Home, User: userB, ID: 7,
		Call: entity.Call{Calling: pdu.Party{TSI: userA}, Terms: entity.Terms{Called: pdu.Party{TSI: userB}, Basic: pdu.Speech}}}
}

func each[E entity.Effect](effects []entity.Effect) (found []E) {
	for _, effect := range effects {
		if e, ok := effect.(E); ok {
			found = append(found, e)
		}
	}
	return found
}

func only[E entity.Effect](t *testing.T, effects []entity.Effect) E {
	t.Helper()
	found := each[E](effects)
	require.Len(t, found, 1)
	return found[0]
}
