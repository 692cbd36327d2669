package completion_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/retention"
	"github.com/tetrasup/tetrasup/timers"
)

var (
	identifier = &completion.Identifier{Service: pdu.CCBS, ID: 1}
	busyAgain  = &entity.Released{Leg: callTo(entity.Originating, 8), Cause: pdu.CauseBusy, By: entity.Terminating}
)

// recall takes a queue A from MONITOR ACK to the recall, which call 8 is to accept.
func recall(r *queueARig) *queueARig {
	r.step(monitorAck)
	r.step(bIsFree)
	r.facts.Call = 8
	return r
}

// awaiting returns a queue B that has said that its user is free.
func awaiting(t *testing.T) *queueBRig {
	r := &queueBRig{steps: alone(t), user: userB, facts: completion.TerminatingFacts{Presence: reachable, Service: pdu.CCBS, ID: 1}}
	r.step(monitor)
	r.expire(timers.CompletionGuard)
	return r
}

func TestARequestThatWaitsAgainHasOnlyT2Running(t *testing.T) {
	a := recall(asking(alone(t)))
	a.facts.Presence.Busy = true
	a.step(identifier)
	require.Equal(t, timers.CCBSDuration, a.state.Next().Timer, "refused for lack of resources")
	a.facts.Presence.Busy = false
	a.step(&entity.StatusChanged{})
	a.facts.Presence.Busy = true
	a.step(bIsFree)
	require.Equal(t, timers.CCBSDuration, a.state.Next().Timer, "suspended again")

	a = recall(asking(alone(t)))
	a.step(identifier)
	a.step(busyAgain)
	require.Equal(t, timers.CCBSDuration, a.state.Next().Timer, "user B is busy again")

	b, call := awaiting(t), callTo(entity.Terminating, 8)
	b.facts.Presence.Busy = true
	b.step(&entity.Setup{Leg: call})
	b.step(&entity.Released{Leg: call, Cause: pdu.CauseBusy, By: entity.Terminating})
	require.Equal(t, timers.CCBSDuration, b.state.Next().Timer, "user B is busy again")

	for _, answer := range []pdu.Message{&completion.UserBFree{Service: pdu.CCBS, ID: 1}, &completion.Failed{Service: pdu.CCBS, ID: 1},
		&completion.Identifier{Service: pdu.CCBS, ID: 1, Cause: pdu.Some(completion.RejectNoResources)}} {
		ms := newMS(alone(t))
		ms.step(&completion.Recall{Service: pdu.CCBS, ID: 1})
		ms.step(&completion.AcceptRequest{Service: pdu.CCBS, ID: 1})
		ms.step(answer)
		require.Equal(t, timers.CCBSDuration, ms.state.Next().Timer, answer.Name())
	}
}

func TestNothingIsRetainedAgainstTheOptionOrTheOtherSidesCause(t *testing.T) {
	for _, spoil := range []func(*queueARig){
		func(r *queueARig) { r.cfg.NoRetention = true },
		func(r *queueARig) { r.facts.Refusal = pdu.Some(completion.RejectNoMatch) },
	} {
		r := asking(alone(t))
		spoil(r)
		recall(r).step(identifier)
		r.step(busyAgain)
		r.isIdle()
	}

	in := incomingGateway(alone(t))
	in.cfg.NoRetention = true
	in.step(&completion.ISDN{Operation: completion.OpRequest, Service: pdu.CCBS, Request: inward, Retain: true})
	in.sent(&completion.Monitor{Service: pdu.CCBS, Request: inward})
}

func TestAnAcceptanceMayLeaveTheAreaOut(t *testing.T) {
	for _, area := range []pdu.Area{0, 2} {
		r := asking(alone(t))
		// An identical request replaces the terms, even before the first is answered.
		r.facts.Retained.ID, r.facts.Retained.Area, r.facts.Area = 9, 2, area
		r.step(&completion.Request{Service: pdu.CCBS, Call: 9})
		recall(r).step(identifier)
		terms, completes := r.state.Completing(8)
		require.True(t, completes)
		require.Equal(t, pdu.Area(2), terms.Area)
	}
}

func TestAFullSwMIRefusesANewUser(t *testing.T) {
	a := asking(alone(t))
	a.state, a.facts.Full = completion.OriginatingSwMI{}, true
	a.keeps(&completion.Request{Service: pdu.CCBS, Call: 7})
	a.sent(&completion.RequestAck{Service: pdu.CCBS, Call: 7, Result: completion.Rejected, Cause: completion.RejectLocalLimit})

	b := &queueBRig{steps: alone(t), user: userB, facts: completion.TerminatingFacts{Full: true}}
	b.keeps(monitor)
	b.sent(&completion.MonitorAck{Service: pdu.CCBS, Request: aToB, Result: completion.Rejected, Cause: completion.RejectRemoteLimit})
}

func TestAPreemptiveCallIsNeverRefusedAsIdentical(t *testing.T) {
	r, call := awaiting(t), callTo(entity.Terminating, 8)
	r.facts.Service, call.Call.Priority = 0, 15
	r.keeps(&entity.Setup{Leg: call})
	require.Empty(t, among[*entity.Verdict](r.last))
}

func TestQueueBForgetsACallIdentifierWhenItMigrates(t *testing.T) {
	r, call := awaiting(t), callTo(entity.Terminating, 8)
	r.step(&entity.Setup{Leg: call})
	r.step(&entity.Migrated{User: userB, To: 3})
	r.keeps(&entity.Connected{Leg: call})
}

func TestACallThatTimesOutIsNoActivity(t *testing.T) {
	r := &queueBRig{steps: alone(t), user: userB, facts: completion.TerminatingFacts{Presence: reachable}}
	r.step(&completion.Monitor{Service: pdu.CCNR, Request: aToB})
	ended := &entity.Released{Leg: entity.Leg{Role: entity.Originating, ID: 8}, By: entity.Originating, Cause: pdu.CauseTimerExpiry}
	r.keeps(ended)
	ended.Cause = pdu.CauseUserRequested
	r.step(ended)
	require.Equal(t, timers.CompletionGuard, r.state.Next().Timer)
}

func TestTheMSOutlastsT2FromTheLatestAnswer(t *testing.T) {
	ms, ack := newMS(alone(t)), &completion.RequestAck{Service: pdu.CCBS, Call: 7, ID: 1}
	ms.step(ack)
	ms.now = ms.now.Add(20 * time.Second)
	ms.step(ack)
	require.Equal(t, time.Hour+15*time.Second, ms.state.Next().At.Sub(ms.now))
}

func TestACompletingCallMustMatchTheServiceAndTheIdentifier(t *testing.T) {
	for _, other := range []completion.Identifier{{Service: pdu.CCNR, ID: 1}, {Service: pdu.CCBS, ID: 2}} {
		r := awaiting(t)
		r.facts.Service, r.facts.ID = other.Service, other.ID
		r.keeps(&entity.Setup{Leg: callTo(entity.Terminating, 8)})
		other.Cause = pdu.Some(completion.RejectNoMatch)
		r.sent(&other)
	}
}

const dataCall pdu.BasicService = 0b001_0_00_00

func TestTheIncomingGatewayTellsRequestsApartByBasicService(t *testing.T) {
	r := incomingGateway(alone(t))
	basics := []pdu.BasicService{pdu.Speech, dataCall}
	for i, basic := range basics {
		request := inward
		request.ID = completion.ID(i + 1)
		r.step(&completion.ISDN{Operation: completion.OpRequest, Service: pdu.CCBS, Request: request, Basic: basic})
		r.sent(&completion.Monitor{Service: pdu.CCBS, Request: request, Basic: basic})
	}
	for i, basic := range basics {
		r.step(&entity.Setup{Leg: entity.Leg{ID: 8, Call: entity.Call{Calling: external.Party(), Completion: pdu.CCBS, Terms: entity.Terms{Basic: basic}}}})
		r.sent(&completion.Identifier{Service: pdu.CCBS, ID: completion.ID(i + 1)})
	}
}

func TestTheOutgoingGatewayAsksForTheBasicServiceAndRetention(t *testing.T) {
	for _, c := range []struct{ asked, optedOut, want bool }{{true, false, true}, {true, true, false}, {false, false, false}} {
		r := outgoingGateway(alone(t))
		r.cfg.NoRetention = c.optedOut
		r.step(&completion.Monitor{Service: pdu.CCBS, Request: outward, Basic: dataCall, CanRetain: c.asked})
		require.Equal(t, []*completion.ISDN{{Operation: completion.OpRequest, Service: pdu.CCBS, Request: outward, Basic: dataCall, Retain: c.want}}, among[*completion.ISDN](r.last))
		r.step(&completion.ISDN{Operation: completion.OpAccept, Service: pdu.CCBS, Request: outward, Retain: true})
		r.sent(&completion.MonitorAck{Service: pdu.CCBS, Request: outward, Retains: c.want})
	}
}

func TestTheIncomingGatewayFollowsOnlyTheRequestsOwnCall(t *testing.T) {
	r := incomingGateway(alone(t))
	r.step(&completion.ISDN{Operation: completion.OpRequest, Service: pdu.CCBS, Request: inward})
	own := entity.Leg{ID: 8, Call: entity.Call{Calling: external.Party(), Completion: pdu.CCBS}}
	other := own
	other.ID, other.Call.Calling.TSI.SSI = 9, 9001
	r.keeps(&entity.Setup{Leg: other})
	r.sent(&completion.Identifier{Service: pdu.CCBS, ID: completion.Dummy})
	r.step(&entity.Setup{Leg: own})
	r.keeps(&entity.Redirected{Leg: other})
	r.step(&entity.Redirected{Leg: own})
	r.isIdle()
}

func TestQueueBFollowsOnlyTheCompletingCall(t *testing.T) {
	r := awaiting(t)
	r.step(&entity.Setup{Leg: callTo(entity.Terminating, 8)})
	r.keeps(&entity.Released{Leg: callTo(entity.Terminating, 9), Cause: pdu.CauseBusy, By: entity.Terminating})
	r.sent()
}

func TestARequestEndsIfItsCallFailsUnretainedOrByTheCallersBusy(t *testing.T) {
	for retains, release := range map[bool]*entity.Released{false: busyAgain, true: {Leg: busyAgain.Leg, Cause: pdu.CauseBusy, By: entity.Originating}} {
		r := asking(alone(t))
		r.step(&completion.MonitorAck{Service: pdu.CCBS, Request: aToB, Retains: retains})
		r.step(bIsFree)
		r.facts.Call = 8
		r.step(identifier)
		r.step(release)
		r.sent(&completion.Cancelled{Service: pdu.CCBS, ID: 1, Cause: completion.CancelCallFailed, Details: completion.Details{Called: aToB.Called}},
			cancellation(false, completion.CancelCallFailed))
	}
}

// Presence shows the completing call only once the host has reported its set-up.
func TestAnAcceptedRecallKeepsUserABusy(t *testing.T) {
	r := recall(asking(alone(t)))
	r.facts.Retained.ID, r.facts.Retained.Reason = 9, retention.NoReply
	r.step(&completion.Request{Service: pdu.CCNR, Call: 9})
	r.step(&completion.MonitorAck{Service: pdu.CCNR, Request: aToB})
	r.step(identifier)
	require.True(t, r.state.Recalling())
	r.step(&completion.FreeNotification{Service: pdu.CCNR, Request: aToB})
	r.sent(&completion.Suspend{Service: pdu.CCNR, Request: aToB}, &completion.UserBFree{Service: pdu.CCNR, ID: 1})
}

func TestTheMSMatchesEachAnswerToItsCall(t *testing.T) {
	r := newMS(alone(t))
	r.step(&completion.InvokeRequest{Service: pdu.CCBS, Call: 7})
	r.step(&completion.InvokeRequest{Service: pdu.CCBS, Call: 8})
	for i, call := range []pdu.CallID{8, 7} {
		id := completion.ID(i + 1)
		r.step(&completion.RequestAck{Service: pdu.CCBS, Call: call, ID: id})
		require.Equal(t, []*completion.InvokeConfirm{{Service: pdu.CCBS, Call: call, ID: id}}, among[*completion.InvokeConfirm](r.last))
	}
}
