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

// changing returns a SwMI that reads user B's profile from p.
func changing(t *testing.T, p *stack.Profile, presence func(pdu.TSI) entity.Presence) *network {
	return newNetwork(t, stack.Host{Presence: presence, Profile: func(id pdu.TSI) stack.Profile {
		if id == userB {
			return *p
		}
		return subscriber(id)
	}}, stack.Config{})
}

func TestADeferredNoticeKeepsTheNetworksCause(t *testing.T) {
	p, on := subscriber(userB), false
	n := changing(t, &p, func(pdu.TSI) entity.Presence { return entity.Presence{SwMI: north, Reachable: on} })
	n.operate(activation(userB, forwarding.CFU, forwarding.AllBasicServices, userC))
	p.BarredIn, p.Unforwardable = entity.Speech, entity.Data
	require.Empty(t, each[*forwarding.UnsentNotice](n.step(&entity.ProfileChanged{User: userB})))
	n.operate(activation(userB, forwarding.CFU, forwarding.ShortData, userD))

	on = true
	assert.Equal(t, forwarding.NoticeIndication{Occasion: forwarding.ChangedByNetwork, Cause: forwarding.CauseIncompatible,
		Rules: []forwarding.Rule{{Kind: forwarding.CFU, Scope: forwarding.ShortData, To: forwarding.Target{TSI: userD}}}},
		only[*forwarding.UnsentNotice](t, n.step(&entity.Registered{User: userB})).Notice)
}

func TestDeactivatingNothingTellsNoOne(t *testing.T) {
	n := newNetwork(t, stack.Host{}, stack.Config{})
	effects := n.step(&forwarding.Manage{Request: forwarding.Request{Operation: forwarding.Deactivate, Served: userB}, Operator: true})
	require.Len(t, effects, 1)
	assert.Equal(t, forwarding.Accepted, only[*forwarding.Managed](t, effects).Reply.Cause)
}

func TestBarringOfAServiceThatIsNotForwardedIsNoConflict(t *testing.T) {
	p := subscriber(userB)
	p.BarredIn, p.Unforwardable = entity.Data, entity.Data
	changing(t, &p, nil).operate(activation(userB, forwarding.CFB, forwarding.AllBasicServices, userC))
}

func TestAPredefinedUserCannotDisableItself(t *testing.T) {
	reply, _ := withRoles(t, userB).ask(predefined, forwarding.Request{Operation: forwarding.Disable, Served: userB, User: predefined})
	assert.Equal(t, forwarding.CauseInvalidUser, reply.Cause)
}

func TestAnUnknownUserIsTakenOnTrustOnlyInAnotherNetwork(t *testing.T) {
	n := newNetwork(t, stack.Host{Profile: func(id pdu.TSI) stack.Profile {
		if id == userB {
			return subscriber(id)
		}
		return stack.Profile{}
	}}, ownPDUs)
	causes := func(other pdu.TSI) [2]forwarding.Cause {
		activated, _ := n.ask(userB, activation(userB, forwarding.CFU, forwarding.Speech, other))
		enabled, _ := n.ask(userB, forwarding.Request{Operation: forwarding.Enable, User: other})
		return [2]forwarding.Cause{activated.Cause, enabled.Cause}
	}
	assert.Equal(t, [2]forwarding.Cause{forwarding.CauseInvalidTarget, forwarding.CauseInvalidUser}, causes(userC))
	assert.Equal(t, [2]forwarding.Cause{forwarding.Accepted, forwarding.Accepted}, causes(pdu.TSI{MNI: north + 1, SSI: 5}))
}

func TestEightAuthorizedUsersAtMost(t *testing.T) {
	n := newNetwork(t, stack.Host{}, ownPDUs)
	grant := func(op forwarding.Operation, ssi pdu.SSI) forwarding.Cause {
		reply, _ := n.ask(userB, forwarding.Request{Operation: op, User: user(ssi)})
		return reply.Cause
	}
	for ssi := range pdu.SSI(8) {
		require.Equal(t, forwarding.Accepted, grant(forwarding.Enable, 1+ssi))
	}
	assert.Equal(t, forwarding.CauseUnavailable, grant(forwarding.Enable, 9))
	assert.Equal(t, forwarding.Accepted, grant(forwarding.Enable, 8), "a repeat needs no room")
	assert.Equal(t, forwarding.Accepted, grant(forwarding.Disable, 3))
	assert.Equal(t, forwarding.Accepted, grant(forwarding.Enable, 9))

	reply, _ := n.ask(userB, forwarding.Request{Operation: forwarding.Interrogate})
	var listed []pdu.SSI
	for _, g := range reply.Grantees {
		listed = append(listed, g.User.SSI)
	}
	assert.ElementsMatch(t, []pdu.SSI{1, 2, 4, 5, 6, 7, 8, 9}, listed)
}

func TestWhoForwardsToAUserComesInPages(t *testing.T) {
	n := newNetwork(t, stack.Host{}, ownPDUs)
	var want []pdu.TSI
	for i := range pdu.SSI(30) {
		want = append(want, user(1+i))
		n.operate(activation(user(30-i), forwarding.CFB, forwarding.Speech, userC))
	}
	first, _ := n.ask(userC, forwarding.Request{Operation: forwarding.ListServed})
	require.Equal(t, want[:15], first.Users)
	assert.True(t, first.More)
	second, _ := n.ask(userC, forwarding.Request{Operation: forwarding.ListServed, User: first.Users[14]})
	assert.Equal(t, want[15:], second.Users)
	assert.False(t, second.More)
}

func TestAnIdentityThatIsRemovedLeavesNothing(t *testing.T) {
	removed := false
	n := newNetwork(t, stack.Host{Profile: func(id pdu.TSI) stack.Profile {
		if removed && id == userB {
			return stack.Profile{}
		}
		return subscriber(id)
	}}, ownPDUs)
	empty := n.snapshot()
	n.operate(activation(userB, forwarding.CFU, forwarding.Speech, userC), forwarding.Request{Operation: forwarding.Enable, Served: userB, User: userD})

	removed = true
	assert.Empty(t, each[*stack.Downlink](n.step(&entity.ProfileChanged{User: userB})))
	assert.Equal(t, empty, n.snapshot())
	reply, _ := n.ask(userC, forwarding.Request{Operation: forwarding.ListServed})
	assert.Empty(t, reply.Users)
}

func TestBarringOfOneBasicServiceLeavesTheOthers(t *testing.T) {
	var barred entity.Media
	n := newNetwork(t, stack.Host{Screen: func(_, _ pdu.Party, media entity.Media) forwarding.Fitness {
		if media == barred {
			return forwarding.BarredOutgoing
		}
		return forwarding.Fit
	}}, ownPDUs)
	all := activation(userB, forwarding.CFB, forwarding.AllBasicServices, userC)
	n.operate(all)

	barred = entity.Data
	changed := only[*stack.ForwardingChanged](t, n.step(&entity.ProfileChanged{User: userB}))
	assert.Equal(t, stack.Forwards{AtAll: entity.Speech}, changed.Forwards)
	reply, _ := n.ask(userB, forwarding.Request{Operation: forwarding.Interrogate})
	assert.Equal(t, []forwarding.Rule{{Kind: forwarding.CFB, Scope: forwarding.Speech, To: all.To}}, reply.Rules)
	reply, _ = n.ask(userB, all)
	assert.Equal(t, forwarding.CauseIncompatible, reply.Cause)
}

func TestBadTypedOperationsChangeNothing(t *testing.T) {
	n := newNetwork(t, stack.Host{}, stack.Config{})
	elsewhere := pdu.TSI{MNI: north + 1, SSI: 5}
	for cause, requests := range map[forwarding.Cause][]forwarding.Request{
		forwarding.CauseUndefined: {{Operation: 6, Served: userB}, activation(userB, 4, forwarding.Speech, userC), activation(userB, forwarding.CFU, 4, userC)},
		forwarding.CauseInvalidTarget: {activation(userB, forwarding.CFU, forwarding.Speech, pdu.TSI{}),
			{Operation: forwarding.Activate, Served: userB, To: forwarding.Target{TSI: userC, External: true}}},
		forwarding.CauseIncorrectServed: {activation(elsewhere, forwarding.CFU, forwarding.Speech, userC)},
		forwarding.CauseInvalidUser:     {{Operation: forwarding.Enable, Served: userB}},
	} {
		for _, r := range requests {
			assert.Equal(t, cause, n.manage(forwarding.Manage{Request: r, Operator: true}).Cause, "%+v", r)
		}
	}
	for _, e := range []entity.Event{
		&forwarding.Manage{Request: activation(userB, forwarding.CFU, forwarding.Speech, user(1<<24)), Operator: true},
		&forwarding.SDS{To: elsewhere},
		&forwarding.SDS{To: userB, Count: -1},
	} {
		_, err := n.Step(0, e, nil)
		assert.ErrorIs(t, err, stack.ErrInvalid, "%+v", e)
	}
	assert.Zero(t, n.Usage())
}

func TestThoseWhoWithholdTheirNumberTakeNoPlaceInAPage(t *testing.T) {
	n := newNetwork(t, stack.Host{Profile: func(id pdu.TSI) stack.Profile {
		p := subscriber(id)
		p.Anonymous = id.SSI%2 == 0
		return p
	}}, ownPDUs)
	var all, released []pdu.TSI
	for ssi := pdu.SSI(1); ssi <= 30; ssi++ {
		if all = append(all, user(ssi)); ssi%2 == 1 {
			released = append(released, user(ssi))
		}
		n.operate(activation(user(ssi), forwarding.CFB, forwarding.Speech, userC))
	}
	list := forwarding.Request{Operation: forwarding.ListServed}
	reply, _ := n.ask(userC, list)
	assert.Equal(t, released, reply.Users)
	assert.False(t, reply.More, "the last is one who withholds it")
	assert.Equal(t, released, n.manage(forwarding.Manage{Request: list, By: userC}).Users)
	assert.Equal(t, all[:15], n.manage(forwarding.Manage{Request: list, By: userC, Operator: true}).Users)
}

// It would otherwise pass for a user of another network, whom no call can reach.
func TestAnIdentityWithNoNetworkIsRefused(t *testing.T) {
	n := newNetwork(t, stack.Host{Profile: func(id pdu.TSI) stack.Profile {
		if id.MNI == north {
			return subscriber(id)
		}
		return stack.Profile{}
	}}, ownPDUs)
	bare := pdu.TSI{SSI: userC.SSI}
	reply, _ := n.ask(userB, activation(userB, forwarding.CFU, forwarding.Speech, bare))
	assert.Equal(t, forwarding.CauseInvalidTarget, reply.Cause)
	reply, _ = n.ask(userB, forwarding.Request{Operation: forwarding.Enable, User: bare})
	assert.Equal(t, forwarding.CauseInvalidUser, reply.Cause)
	assert.Zero(t, n.Usage())
}

func TestARequestThatCannotBeSentLeavesTheRadioIdle(t *testing.T) {
	n := newNetwork(t, stack.Host{}, ownPDUs)
	for _, r := range []forwarding.Request{
		activation(userB, 4, forwarding.Speech, userC),
		activation(userB, forwarding.CFU, forwarding.Speech, user(1<<24)),
		{Operation: forwarding.Interrogate, Kind: forwarding.CFB},
	} {
		ms := n.radio(userB)
		effects, err := ms.Step(0, &forwarding.ManageRequest{Request: r}, nil)
		assert.Error(t, err, "%+v", r)
		assert.Empty(t, effects)
		_, running := ms.Deadline()
		assert.False(t, running)
	}
}
