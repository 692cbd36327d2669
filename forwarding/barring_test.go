package forwarding_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

// The served user's SwMI cannot know whom a user of another network bars (4.3.4).
func TestTheForwardedToUsersHomeAppliesItsBIC(t *testing.T) {
	barred, welcome := pdu.TSI{MNI: north + 1, SSI: 5}, pdu.TSI{MNI: north + 1, SSI: 6}
	host := stack.Host{Screen: func(from, to pdu.Party, _ entity.Media) forwarding.Fitness {
		if from.TSI != welcome && from.TSI != userA && to.TSI == userB {
			return forwarding.BarredIncoming
		}
		return forwarding.Fit
	}}
	call := func(n *network, original, last pdu.TSI) *entity.Verdict {
		leg := homeLeg()
		leg.Call.Forwarding = entity.History{Count: 2, Original: entity.Hop{By: original, Cause: pdu.NotifyCFU}, Last: entity.Hop{By: last, Cause: pdu.NotifyCFB}}
		return only[*entity.Verdict](t, n.step(&entity.Setup{Leg: leg}))
	}
	message := func(n *network, last pdu.TSI) *forwarding.SDSRoute {
		return only[*forwarding.SDSRoute](t, n.step(&forwarding.SDS{From: pdu.Party{TSI: userA}, To: userB, Count: 1, ForwardedBy: last}))
	}

	for _, forwardsToo := range []bool{false, true} {
		n, goesOn := newNetwork(t, host, stack.Config{}), entity.Proceed
		if forwardsToo {
			n.operate(activation(userB, forwarding.CFU, forwarding.AllBasicServices, userC))
			goesOn = entity.Redirect
		}
		before := n.snapshot()
		v := call(n, welcome, barred)
		require.Equal(t, entity.Clear, v.Action)
		assert.Equal(t, pdu.CauseSSSpecific, v.Cause)
		assert.Equal(t, pdu.Some(pdu.NotifyBarredIncoming), v.Notification)
		assert.Equal(t, forwarding.SDSRoute{From: pdu.Party{TSI: userA}, To: pdu.Party{TSI: userB}, Count: 1, Dropped: true}, *message(n, barred))
		assert.Equal(t, before, n.snapshot())

		// Another network need not say who forwarded.
		for _, last := range []pdu.TSI{welcome, {}} {
			assert.Equal(t, goesOn, call(n, barred, last).Action)
			route := message(n, last)
			assert.False(t, route.Dropped)
			assert.Equal(t, forwardsToo, route.Forwarded)
		}
	}

	without := newNetwork(t, host, stack.Config{Without: entity.Forwarding})
	assert.Equal(t, entity.Proceed, call(without, barred, barred).Action)
	assert.False(t, message(without, barred).Dropped)
}

func TestACallIsForwardedWhenItsDispatcherAuthorizesIt(t *testing.T) {
	n, leg := newNetwork(t, stack.Host{}, stack.Config{}), homeLeg()
	n.operate(activation(userB, forwarding.CFU, forwarding.Speech, userC))
	leg.Call.Dispatcher = entity.AwaitingDispatcher
	require.Equal(t, entity.Proceed, only[*entity.Verdict](t, n.step(&entity.Setup{Leg: leg})).Action)

	leg.Call.Dispatcher = entity.DispatcherAuthorized
	v := only[*entity.Verdict](t, n.step(&entity.Setup{Leg: leg}))
	assert.Equal(t, entity.Redirect, v.Action)
	assert.Equal(t, entity.DispatcherAuthorized, v.Call.Dispatcher)
	assert.Zero(t, n.Usage().Timers)
}
