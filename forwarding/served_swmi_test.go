package forwarding_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

func TestAGroupIsNeverUnreachableOrSilent(t *testing.T) {
	s := forwardingOn(forwarding.CFNRy, forwarding.CFNRc)
	s.facts.Group, s.facts.Presence.Reachable = true, false
	s.step(0, new(entity.Setup))
	s.step(0, new(entity.Alerting))
	s.step(0, &entity.Released{Cause: pdu.CauseTimerExpiry, By: entity.Terminating})
	assert.Empty(t, each[*entity.Verdict](s.effects))
}

func TestAReleaseThatForwardsNothing(t *testing.T) {
	for name, e := range map[string]*entity.Released{
		"of a call that was answered": {Cause: pdu.CauseBusy, By: entity.Terminating, Answered: true},
		"by a timer, before alerting": {Cause: pdu.CauseTimerExpiry, By: entity.Terminating},
	} {
		s := forwardingOn(forwarding.CFB, forwarding.CFNRy)
		s.step(0, new(entity.Setup))
		assert.Empty(t, each[*entity.Verdict](s.step(0, e)), name)
		assert.Zero(t, s.state, name)
	}
}

// The host need not have reported the change yet.
func TestBOCIsCheckedAtEachForwarding(t *testing.T) {
	s := forwardingOn(forwarding.CFU)
	s.facts.Targets[forwarding.CFU].Fitness = forwarding.BarredOutgoing
	assert.Equal(t, entity.Verdict{Leg: homeLeg(), Action: entity.Clear, Cause: pdu.CauseSSSpecific, Notification: pdu.Some(pdu.NotifyBarredOutgoing)},
		*only[*entity.Verdict](t, s.step(0, new(entity.Setup))))
	assert.Equal(t, forwarding.SDSRoute{From: pdu.Party{TSI: userA}, To: pdu.Party{TSI: userB}, Dropped: true},
		*only[*forwarding.SDSRoute](t, s.step(0, &forwarding.SDS{From: pdu.Party{TSI: userA}, To: userB})))
}

func TestAForwardedCallKeepsItsTermsAndCompletesNothing(t *testing.T) {
	s := forwardingOn(forwarding.CFU)
	call := &s.facts.Leg.Call
	call.Priority, call.Area, call.Restricted = 9, 3, true
	want, hop := *call, entity.Hop{By: userB, Cause: pdu.NotifyCFU}
	want.Called.TSI, want.Forwarding = userC, entity.History{Count: 1, Original: hop, Last: hop, Reachable: hop}

	call.Completion, call.Completable = pdu.CCBS, true
	assert.Equal(t, want, only[*entity.Verdict](t, s.step(0, new(entity.Setup))).Call)
}

func TestEachCallHasItsOwnNoReplyTimer(t *testing.T) {
	n := newNetwork(t, stack.Host{}, stack.Config{})
	n.operate(activation(userB, forwarding.CFNRy, forwarding.Speech, userC))
	ids := []pdu.CallID{9, 4, 6}
	for i, id := range ids {
		leg := homeLeg()
		leg.ID, leg.Call.Calling.TSI, n.now = id, user(pdu.SSI(id)), at(time.Duration(i)*time.Second)
		n.step(&entity.Setup{Leg: leg})
		n.step(&entity.Alerting{Leg: leg})
	}
	for i, id := range ids {
		v := only[*entity.Verdict](t, n.Expire(at(time.Duration(20+i)*time.Second), nil))
		require.Equal(t, entity.Redirect, v.Action)
		assert.Equal(t, id, v.ID)
		assert.Equal(t, user(pdu.SSI(id)), v.Call.Calling.TSI)
	}
	assert.Zero(t, n.Usage().Timers)
}

func TestAFullSwMIDoesNotFollowAWaitingCall(t *testing.T) {
	n := newNetwork(t, stack.Host{
		Profile: func(pdu.TSI) stack.Profile {
			return stack.Profile{Kind: stack.Individual, Subscribed: entity.Forwarding, Waiting: true}
		},
		Presence: func(pdu.TSI) entity.Presence { return entity.Presence{SwMI: north, Reachable: true, Busy: true} },
	}, stack.Config{MaxUsers: 1})
	n.operate(activation(userD, forwarding.CFU, forwarding.Speech, userC))
	assert.Equal(t, entity.Proceed, only[*entity.Verdict](t, n.step(&entity.Setup{Leg: homeLeg()})).Action)
	assert.Equal(t, stack.Usage{Users: 1}, n.Usage())
}

func TestAUserWhoIsNotReachableIsNotBusy(t *testing.T) {
	s := forwardingOn(forwarding.CFB)
	s.facts.Presence = entity.Presence{Busy: true}
	assert.Empty(t, each[*entity.Verdict](s.step(0, new(entity.Setup))))
}

func TestBarringIsLeftToTheHostWhereNothingWouldBeForwarded(t *testing.T) {
	s := forwardingOn(forwarding.CFU)
	s.facts.Barred, s.facts.Leg.Call.Listening = true, entity.DiscreetListening
	assert.Empty(t, each[*entity.Verdict](s.step(0, new(entity.Setup))))
}

func TestAlertingAgainDoesNotPutOffCFNRy(t *testing.T) {
	s := forwardingOn(forwarding.CFNRy)
	s.step(0, new(entity.Setup))
	s.step(time.Second, new(entity.Alerting))
	s.step(15*time.Second, new(entity.Alerting))
	assert.Equal(t, at(21*time.Second), s.state.Next().At)
}
