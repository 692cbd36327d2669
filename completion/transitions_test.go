package completion_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/suite"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/retention"
	"github.com/tetrasup/tetrasup/timers"
)

// The subtests take the rows that need a failing link, or a host that loses a
// call or reuses its identifier. They also run what a user's queue B and a
// group's have in common against both tables.
func TestEveryTransitionIsTaken(t *testing.T) {
	var direct []entity.Effect
	for name, test := range map[string]func(steps){
		"the MS refuses what it cannot send or keep":        msLimits,
		"a generic reject answers what the MS waits for":    msRejected,
		"a failing link denies a request, and spares one":   failingLink,
		"a call identifier is reused":                       reusedCall,
		"the completing call is never heard of again":       lostCall,
		"queue B of a user":                                 func(t steps) { queueB(t, false) },
		"queue B of a group":                                func(t steps) { queueB(t, true) },
		"the gateways outlast a failing link and a refusal": gateways,
	} {
		t.Run(name, func(t *testing.T) { test(steps{t, &direct}) })
	}
	untaken, err := suite.Untaken(completion.Machines(), direct)
	require.NoError(t, err)
	require.Empty(t, untaken)
}

func rejected(cause completion.RejectCause) completion.Outcome {
	return completion.Outcome{Result: completion.Rejected, Cause: cause}
}

func msLimits(t steps) {
	r := newMS(t)
	refuses := func(call pdu.CallID, cause completion.RejectCause) {
		r.keeps(&completion.InvokeRequest{Service: pdu.CCBS, Call: call})
		r.sent()
		require.Equal(t, []*completion.InvokeConfirm{{Service: pdu.CCBS, Call: call, Outcome: rejected(cause)}}, among[*completion.InvokeConfirm](r.last))
	}
	refuses(1<<14, completion.RejectWrongCall)
	for _, id := range []completion.ID{completion.Dummy, completion.Last, completion.All} {
		r.keeps(&completion.Recall{Service: pdu.CCBS, ID: id})
		require.Len(t, among[*entity.Fault](r.last), 1)
	}
	for call := range pdu.CallID(6) {
		r.step(&completion.InvokeRequest{Service: pdu.CCBS, Call: call + 1})
		r.sent(&completion.Request{Service: pdu.CCBS, Call: call + 1})
	}
	refuses(7, completion.RejectLocalLimit)
}

func msRejected(t steps) {
	r := newMS(t)
	r.step(&completion.RequestAck{Service: pdu.CCBS, Call: 7, ID: 1})
	r.keeps(&entity.Rejected{Service: pdu.CCBS})
	r.step(&completion.CancelRequest{Service: pdu.CCBS, ID: 1})
	r.step(&entity.Rejected{Service: pdu.CCBS})
	require.Equal(t, []*completion.CancelConfirm{{Service: pdu.CCBS, ID: 1, Outcome: rejected(completion.RejectNotProvided)}}, among[*completion.CancelConfirm](r.last))
	r.isIdle()
}

func undelivered(m pdu.Message) *entity.Rejected {
	return &entity.Rejected{Service: pdu.CCBS, Problem: entity.ISIProblem, PDU: m}
}

func failingLink(t steps) {
	r := asking(t)
	r.step(undelivered(monitor))
	r.sent(&completion.RequestAck{Service: pdu.CCBS, Call: 7, Result: completion.Rejected, Cause: completion.RejectShortTerm})
	r.isIdle()

	r = asking(t)
	r.step(monitorAck)
	r.keeps(undelivered(resume))
	r.sent()
}

func reusedCall(t steps) {
	r := asking(t)
	r.step(monitorAck)
	require.True(t, r.state.HasCall(7))
	r.step(&entity.Setup{Leg: callTo(entity.Originating, 7)})
	require.False(t, r.state.HasCall(7))
	r.keeps(&entity.Connected{Leg: callTo(entity.Originating, 7)})
	r.facts.Retained = retention.Record{}
	for _, call := range []pdu.CallID{7, 0} {
		r.keeps(&completion.Request{Service: pdu.CCBS, Call: call})
		r.sent(&completion.RequestAck{Service: pdu.CCBS, Call: call, Result: completion.Rejected, Cause: completion.RejectWrongCall})
	}

	// The identifiers of the SwMI that the user has left mean nothing in the new one.
	r = asking(t)
	r.step(monitorAck)
	r.step(&entity.Migrated{User: userA, To: 3})
	require.False(t, r.state.HasCall(7))

	// A call that still alerts is followed, and its alerting again completes nothing.
	r.facts.Retained = retention.Record{ID: 8, Reason: retention.NoReply, Alerting: true, Completion: r.facts.Retained.Completion}
	r.step(&completion.Request{Service: pdu.CCNR, Call: 8})
	r.keeps(&entity.Alerting{Leg: callTo(entity.Originating, 8)})
	r.sent()
}

func lostCall(t steps) {
	r := asking(t)
	r.step(monitorAck)
	r.step(bIsFree)
	r.facts.Call = 8
	r.step(&completion.Identifier{Service: pdu.CCBS, ID: 1})
	terms, completes := r.state.Completing(8)
	require.True(t, completes)
	require.Equal(t, partyB, terms.Called)
	_, completes = r.state.Completing(7)
	require.False(t, completes)

	r.expire(timers.CallSetup)
	r.sent(&completion.Cancelled{Service: pdu.CCBS, ID: 1, Cause: completion.CancelCallFailed, Details: completion.Details{Called: aToB.Called}},
		cancellation(false, completion.CancelCallFailed))
	r.isIdle()
}

func queueB(t steps, group bool) {
	r := &queueBRig{steps: t, user: userB, facts: completion.TerminatingFacts{Presence: reachable, Group: group, Service: pdu.CCBS, ID: 1}}
	call, failed := callTo(entity.Terminating, 8), cancellation(true, completion.CancelCallFailed)
	refusal := func(cause completion.RejectCause) pdu.Message {
		return &completion.Identifier{Service: pdu.CCBS, ID: 1, Cause: pdu.Some(cause)}
	}
	awaitCall := func() {
		r.step(monitor)
		r.sent(monitorAck)
		r.expire(timers.CompletionGuard)
		r.sent(bIsFree)
	}

	for _, stray := range []pdu.Message{suspend, resume} {
		r.keeps(stray)
		r.sent(failed)
	}
	r.keeps(cancellation(false, completion.CancelNormal))
	r.sent()
	r.keeps(&entity.Setup{Leg: call})
	r.sent(refusal(completion.RejectNoMatch))

	awaitCall()
	r.keeps(undelivered(bIsFree))
	r.step(resume)
	r.sent(bIsFree)
	r.step(suspend)
	r.keeps(suspend)
	awaitCall()
	r.expire(timers.CompletionRecall)
	r.keeps(resume)
	require.Equal(t, timers.CompletionGuard, r.state.Next().Timer)
	r.facts.Forwarded = entity.Speech
	r.step(&entity.StatusChanged{})
	require.Equal(t, timers.CCBSDuration, r.state.Next().Timer)
	r.facts.Forwarded = 0
	r.step(&entity.Rejected{Service: pdu.CCBS, PDU: bIsFree})
	r.sent()
	r.isIdle()

	for _, end := range []func(){
		func() { r.step(&entity.Alerting{Leg: call}); r.sent(cancellation(true, completion.CancelNormal)) },
		func() { r.expire(timers.CallSetup); r.sent(failed) },
		func() {
			r.step(&entity.Released{Leg: call, Cause: pdu.CauseRejected, By: entity.Terminating})
			r.sent(refusal(completion.RejectUnspecified), failed)
		},
	} {
		awaitCall()
		r.step(&entity.Setup{Leg: call})
		end()
		r.isIdle()
	}
}

func gateways(t steps) {
	in := incomingGateway(t)
	failure := undelivered(&completion.Monitor{Service: pdu.CCBS, Request: inward})
	in.step(&completion.ISDN{Operation: completion.OpRequest, Service: pdu.CCBS, Request: inward})
	in.step(failure)
	require.Equal(t, []*completion.ISDN{{Operation: completion.OpReject, Service: pdu.CCBS, Request: inward, Cause: completion.RejectShortTerm}}, among[*completion.ISDN](in.last))
	in.isIdle()
	for _, late := range []entity.Event{failure, &completion.Cancellation{Service: pdu.CCBS, Request: inward, FromTerminating: true}} {
		in.keeps(late)
		require.Empty(t, among[*completion.ISDN](in.last))
	}

	out := outgoingGateway(t)
	out.cfg.NoGateway = true
	denial := &completion.MonitorAck{Service: pdu.CCBS, Request: outward, Result: completion.Rejected, Cause: completion.RejectNotProvided}
	out.keeps(&completion.Monitor{Service: pdu.CCBS, Request: outward})
	out.sent(denial)
	out.keeps(undelivered(denial))
	out.sent()
}

func TestTheExpiryOfAStoppedOrRestartedTimerChangesNothing(t *testing.T) {
	s := alone(t)
	after := func(d time.Duration) timers.Time { return timers.Time(0).Add(d) }
	t1, t2 := &entity.Expiry{Timer: timers.CompletionRequest}, &entity.Expiry{Timer: timers.CCBSDuration}

	a := asking(s)
	a.step(monitorAck)
	a.now = after(10 * time.Second)
	a.keeps(t1)
	require.Empty(t, a.last)
	a.step(&completion.Request{Service: pdu.CCBS, Call: 7})
	a.now = after(time.Hour)
	a.keeps(t2)
	require.Empty(t, a.last)

	b := &queueBRig{steps: s, user: userB, facts: completion.TerminatingFacts{Presence: reachable}}
	b.step(monitor)
	b.step(suspend)
	b.now = after(5 * time.Second)
	b.keeps(&entity.Expiry{Timer: timers.CompletionGuard})
	require.Empty(t, b.last)

	ms := newMS(s)
	ms.step(&completion.InvokeRequest{Service: pdu.CCBS, Call: 7})
	ms.now = after(time.Second)
	ms.step(&completion.InvokeRequest{Service: pdu.CCBS, Call: 7})
	ms.now = after(10 * time.Second)
	ms.keeps(t1)
	require.Empty(t, ms.last)
}

func TestQueueBDeniesWhatItCanNeverServe(t *testing.T) {
	with := func(id completion.ID, service pdu.SSType) *completion.Monitor {
		m := *monitor
		m.Request.ID, m.Service = id, service
		return &m
	}
	for name, c := range map[string]struct {
		cfg     completion.Config
		facts   completion.TerminatingFacts
		monitor *completion.Monitor
	}{
		"no queue B":           {cfg: completion.Config{NoQueueB: true}, monitor: monitor},
		"no such user":         {facts: completion.TerminatingFacts{Unknown: true}, monitor: monitor},
		"CCNR against a group": {facts: completion.TerminatingFacts{Group: true}, monitor: with(1, pdu.CCNR)},
		"the dummy identifier": {monitor: with(completion.Dummy, pdu.CCBS)},
		"the identifier 6":     {monitor: with(completion.Last, pdu.CCBS)},
	} {
		t.Run(name, func(t *testing.T) {
			r := &queueBRig{steps: alone(t), user: userB, cfg: c.cfg, facts: c.facts}
			r.keeps(c.monitor)
			r.sent(&completion.MonitorAck{Service: c.monitor.Service, Request: c.monitor.Request, Result: completion.Rejected, Cause: completion.RejectNotProvided})
		})
	}
}

// The call need not come in at the gateway that has the request (5.5.1, note).
func TestACallWithTheDummyIdentifierIsMatchedByItsCaller(t *testing.T) {
	r := &queueBRig{steps: alone(t), user: userB, facts: completion.TerminatingFacts{Presence: reachable, Service: pdu.CCBS}}
	r.step(monitor)
	r.expire(timers.CompletionGuard)
	call := callTo(entity.Terminating, 8)
	stranger := call
	stranger.Call.Calling.TSI.SSI++
	r.keeps(&entity.Setup{Leg: stranger})
	r.sent(&completion.Identifier{Service: pdu.CCBS, Cause: pdu.Some(completion.RejectNoMatch)})
	r.step(&entity.Setup{Leg: call})
	r.sent()
	r.step(&entity.Connected{Leg: call})
	r.isIdle()
}

func TestValidateRefusesAQueueOutOfRange(t *testing.T) {
	for _, n := range []int{0, 1, 5} {
		require.NoError(t, (&completion.Config{QueueA: n, QueueB: n}).Validate())
	}
	for _, n := range []int{-1, 6} {
		require.ErrorContains(t, (&completion.Config{QueueA: n}).Validate(), "QueueA")
		require.ErrorContains(t, (&completion.Config{QueueB: n}).Validate(), "QueueB")
	}
}
