package forwarding_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

var (
	group                         = user(2001)
	created, uncreated            = user(11), user(12)
	predefined, disabled, another = user(13), user(14), user(15)
	forwardedTo, formerTarget     = user(16), user(17)
	stranger                      = user(18)
)

// withRoles returns a SwMI in which each of those users has its role for served.
// The forwarded-to user has CFU for speech, and user C has CFB.
func withRoles(t *testing.T, served pdu.TSI) *network {
	n := newNetwork(t, stack.Host{
		Profile: func(id pdu.TSI) stack.Profile {
			p := subscriber(id)
			if id == group {
				p.Kind = stack.Group
			}
			return p
		},
		Authorized: func(of, by pdu.TSI) bool {
			return of == served && (by == predefined || by == disabled || by == another)
		},
	}, ownPDUs)
	n.operate(
		forwarding.Request{Operation: forwarding.Enable, Served: served, User: created},
		forwarding.Request{Operation: forwarding.Enable, Served: served, User: uncreated},
		forwarding.Request{Operation: forwarding.Disable, Served: served, User: uncreated},
		forwarding.Request{Operation: forwarding.Disable, Served: served, User: disabled},
		activation(served, forwarding.CFU, forwarding.Speech, formerTarget),
		activation(served, forwarding.CFU, forwarding.Speech, forwardedTo),
		activation(served, forwarding.CFB, forwarding.AllBasicServices, userC),
		// A right for one served user is none for another.
		forwarding.Request{Operation: forwarding.Enable, Served: userA, User: stranger},
		activation(userA, forwarding.CFU, forwarding.Speech, stranger))
	return n
}

func TestEachRoleHasExactlyTheRightsOfTable1(t *testing.T) {
	operations := []struct {
		name    string
		request forwarding.Request
	}{
		{"activate", activation(pdu.TSI{}, forwarding.CFU, forwarding.Data, userD)},
		{"overwrite CFU", activation(pdu.TSI{}, forwarding.CFU, forwarding.Speech, userD)},
		{"deactivate CFU", forwarding.Request{Operation: forwarding.Deactivate, Kind: forwarding.CFU, Scope: forwarding.Speech}},
		{"deactivate CFB", forwarding.Request{Operation: forwarding.Deactivate, Kind: forwarding.CFB}},
		{"interrogate all", forwarding.Request{Operation: forwarding.Interrogate}},
		{"interrogate data", forwarding.Request{Operation: forwarding.Interrogate, Scope: forwarding.Data}},
		{"enable", forwarding.Request{Operation: forwarding.Enable, User: userD}},
		{"disable a predefined user", forwarding.Request{Operation: forwarding.Disable, User: another}},
	}
	roles := []struct {
		name            string
		by              pdu.TSI // zero for the served user
		may             string  // one letter for each operation
		rules, grantees int     // what it sees of all
	}{
		{"served user", pdu.TSI{}, "yyyyyyyy", 2, 2},
		{"predefined user", predefined, "yyyyyyyy", 2, 2},
		{"created user", created, "yyyyyy--", 2, 0},
		{"disabled predefined user", disabled, "----yy--", 2, 0},
		{"forwarded-to user", forwardedTo, "--y-y---", 1, 0},
		{"disabled created user", uncreated, "--------", 0, 0},
		{"former forwarded-to user", formerTarget, "--------", 0, 0},
		{"stranger", stranger, "--------", 0, 0},
	}
	routes := []struct {
		name string
		ask  func(*network, pdu.TSI, forwarding.Request) (forwarding.Reply, []entity.Effect)
	}{
		{"air", (*network).ask},
		{"typed", func(n *network, by pdu.TSI, r forwarding.Request) (forwarding.Reply, []entity.Effect) {
			effects := n.step(&forwarding.Manage{Request: r, By: by})
			return only[*forwarding.Managed](n.t, effects).Reply, effects
		}},
	}
	for _, served := range []pdu.TSI{userB, group} {
		for _, role := range roles {
			if role.by == (pdu.TSI{}) {
				if role.by = served; served == group { // 4.2.2.1.1, note 2
					role.may = "--------"
				}
			}
			for i, op := range operations {
				for _, route := range routes {
					t.Run(fmt.Sprintf("%v/%s/%s/%s", served.SSI, role.name, op.name, route.name), func(t *testing.T) {
						n, request := withRoles(t, served), op.request
						request.Served = served
						before := n.snapshot()
						reply, effects := route.ask(n, role.by, request)
						changed := !slices.Equal(before, n.snapshot())

						if role.may[i] == '-' {
							assert.Equal(t, forwarding.Reply{Tag: reply.Tag, Operation: request.Operation, Served: served, Cause: forwarding.CauseNotAuthorized}, reply)
							assert.Len(t, effects, 1, "no one else is told")
							assert.False(t, changed)
							return
						}
						require.Equal(t, forwarding.Accepted, reply.Cause)
						assert.Equal(t, request.Operation != forwarding.Interrogate, changed)
						if op.name == "interrogate all" {
							require.Len(t, reply.Rules, role.rules)
							assert.Equal(t, forwardedTo, reply.Rules[0].To.TSI)
							assert.Len(t, reply.Grantees, role.grantees)
						}
						notices := len(each[*stack.Downlink](effects))
						if route.name == "air" {
							notices-- // the reply
						}
						assert.Equal(t, request.Operation <= forwarding.Deactivate && served != group && role.by != served, notices == 1)
					})
				}
			}
		}
	}
}

// Any difference between two refusals would tell a stranger something.
func TestAStrangerGetsTheSameBitsWhateverIsSet(t *testing.T) {
	with := func(p stack.Profile) *network {
		return newNetwork(t, stack.Host{Profile: func(pdu.TSI) stack.Profile { return p }}, ownPDUs)
	}
	permanent := with(subscriber(userB))
	permanent.manage(forwarding.Manage{Request: activation(userB, forwarding.CFU, forwarding.AllBasicServices, userC), Operator: true, Permanent: true})
	blank, others := with(subscriber(userB)), []*network{withRoles(t, userB), permanent,
		with(stack.Profile{Kind: stack.Individual}),
		with(stack.Profile{Kind: stack.Individual, Subscribed: entity.AllServices, Unavailable: true, BarredIn: entity.Speech})}

	for op := range forwarding.ListServed {
		for kind := range forwarding.CFNRc + 1 {
			for scope := range forwarding.ShortData + 1 {
				r := forwarding.Request{Operation: op, Served: userB}
				switch op {
				case forwarding.Activate:
					r = activation(userB, kind, scope, userB)
				case forwarding.Deactivate:
					r.Kind, r.Scope = kind, scope
				case forwarding.Interrogate:
					r.Scope = scope
				default:
					r.User = created
				}
				reply, effects := blank.ask(stranger, r)
				require.Equal(t, forwarding.CauseNotAuthorized, reply.Cause)
				want := only[*stack.Downlink](t, effects).Bits.String()
				for _, n := range others {
					_, effects := n.ask(stranger, r)
					require.Equal(t, want, only[*stack.Downlink](t, effects).Bits.String(), "%v %v %v", op, kind, scope)
				}
			}
		}
	}
	assert.Zero(t, blank.Usage())
}

func TestOnlyTheOperatorActivatesPermanently(t *testing.T) {
	n := newNetwork(t, stack.Host{}, ownPDUs)
	reply := n.manage(forwarding.Manage{Request: activation(userB, forwarding.CFU, forwarding.Speech, userC), By: userB, Permanent: true})
	assert.Equal(t, forwarding.CauseNotAuthorized, reply.Cause)
	assert.Zero(t, n.Usage())
}
