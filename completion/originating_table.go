package completion

import (
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/retention"
	"github.com/tetrasup/tetrasup/timers"
)

// The states of 5.3.2, after idle. Wait-User-A-Answer-R needs path reservation,
// which TETRA does not use.
const (
	waitAck fsm.Set = 2 << iota
	invokedA
	recalling
	pathSetup
	suspendedA

	queuedA = invokedA | recalling | pathSetup | suspendedA
)

type (
	userAFree    struct{}
	unsubscribed struct{}
)

var originatingTable = fsm.New("completion/originating-swmi", standard, []string{
	"Idle", "Wait-ACK", "Invoked-User-A", "Wait-User-A-Answer-N", "Path-Setup", "Wait-User-A-Free",
}, func(t *fsm.Table[*originatingStep]) {
	declareInvocation(t)
	declareRecall(t)
	declareCompletingCall(t)

	type x = *originatingStep
	cause := func(x x) CancelCause { return fsm.Event[*Cancellation](x).Cause }
	t.On(new(Cancel)).Go(fsm.Rest, idle, "5.4.3.1.3", ends(Withdrawn, CancelNormal))
	t.On(new(Cancellation)).
		Ignore(idle|waitAck, "5.4.3.2.1").
		If("the call has reached user B", func(x x) bool { return cause(x) == CancelNormal }).
		Go(pathSetup, idle, "5.4.4.1.6", func(x x) { x.tellUser(Completed, CancelNormal) }).
		If("the remote T2 expired", func(x x) bool { return cause(x) == CancelRemoteDuration }).
		Go(queuedA, idle, "5.4.3.2.1", func(x x) { x.tellUser(Expired, CancelRemoteDuration) }).
		Go(queuedA, idle, "5.4.3.1.2.8", func(x x) { x.tellUser(Withdrawn, cause(x)) })
	t.On(new(entity.Migrated)).
		If("the new SwMI lacks the service", x.lacksService).Go(queuedA, idle, "5.6.11", ends(Withdrawn, CancelNotProvided)).
		If("the new SwMI lacks the service", x.lacksService).Go(waitAck, idle, "5.6.11", abandons(RejectNotProvided, CancelNotProvided)).
		Go(fsm.Rest, fsm.Stay, "5.6.11", x.forgetCall)
	// Its user could neither list nor cancel it (5.4.3.2.2, 5.4.3.2.3).
	t.On(new(unsubscribed)).
		Go(waitAck, idle, fsm.Ours, abandons(RejectNotSubscribed, CancelNotProvided)).
		Go(fsm.Rest, idle, fsm.Ours, ends(Withdrawn, CancelNotProvided))
	t.OnExpiry(queuedA, timers.CCBSDuration, timers.CCNRDuration).
		Go(pathSetup, idle, "5.4.3.2.4.4", ends(Expired, CancelRemoteDuration)).
		Go(fsm.Rest, idle, "5.4.3.2.4.1", ends(Expired, CancelLocalDuration))
})

func declareInvocation(t *fsm.Table[*originatingStep]) {
	type x = *originatingStep
	request := func(x x) *Request { return fsm.Event[*Request](x) }
	rejects := func(cause RejectCause) func(x) { return func(x x) { x.reject(request(x).Call, cause) } }
	fails := func(cause RejectCause) func(x) { return func(x x) { x.reject(x.r.call, cause) } }
	acknowledge := func(x x) { x.acknowledge(request(x).Call) }
	stands := func(s retention.Standing) func(x) bool {
		return func(x x) bool { return x.facts.Retained.Completion.Standing == s }
	}
	ack := func(x x) *MonitorAck { return fsm.Event[*MonitorAck](x) }
	accepted := func(x x) bool { return ack(x).Result == Accepted }
	repeat := func(x x) bool { return x.r.isFor(request(x).Call) && !x.suits(request(x)) }

	t.On(new(Request)).
		If("not subscribed", func(x x) bool { return !x.facts.Subscribed.Has(x.r.service) }).
		Go(fsm.Rest, fsm.Stay, "5.4.3.2.1", rejects(RejectNotSubscribed)).
		If("a repeat, and the call is no longer retained", repeat).Go(waitAck, fsm.Stay, fsm.Ours, x.monitor).
		If("a repeat, and the call is no longer retained", repeat).Go(queuedA, fsm.Stay, fsm.Ours, acknowledge).
		// No call is retained for a user whom the SwMI has no room for.
		If("the SwMI is full", func(x x) bool { return x.facts.Full }).Go(idle, fsm.Stay, "5.4.3.2.1", rejects(RejectLocalLimit)).
		If("the call is not retained", func(x x) bool { return !x.retains(request(x)) }).
		Go(fsm.Rest, fsm.Stay, "5.4.3.2.1", rejects(RejectWrongCall)).
		If("the call failed for another reason", func(x x) bool { return !x.suits(request(x)) }).
		Go(fsm.Rest, fsm.Stay, "5.4.3.2.1", rejects(RejectWrongReason)).
		If("the call was forwarded", stands(retention.Denied)).Go(fsm.Rest, fsm.Stay, "5.6.5", rejects(RejectShortTerm)).
		If("another service precludes it", stands(retention.Precluded)).Go(fsm.Rest, fsm.Stay, "5.6.7", rejects(RejectInteraction)).
		If("the called side lacks the service", func(x x) bool { return stands(retention.NotProvided)(x) || stands(retention.NotApplicable)(x) }).
		Go(fsm.Rest, fsm.Stay, "5.4.3.2.1", rejects(RejectNotProvided)).
		Go(waitAck, fsm.Stay, "5.4.3.2.1", x.take, x.monitor).
		Go(queuedA, fsm.Stay, "5.4.3.2.1", x.take, x.monitor, x.startDuration, acknowledge).
		If("queue A is full", func(x x) bool { return x.q.len() >= fsm.Limit(x.cfg.QueueA, maxQueue) }).
		Go(idle, fsm.Stay, "5.4.3.2.1", rejects(RejectLocalLimit)).
		Go(idle, waitAck, "5.4.3.1.1.2", x.take, x.monitor, func(x x) { x.Start(&x.r.timer, timers.CompletionRequest) })
	t.On(new(MonitorAck)).
		If("accepted", accepted).Go(waitAck, invokedA, "5.4.3.1.1.2", x.stopTimer, x.startDuration, func(x x) {
		x.r.retained = ack(x).Retains && !x.cfg.NoRetention
		x.progress(Queued)
		x.acknowledge(x.r.call)
	}).
		Go(waitAck, idle, "5.4.3.2.1", func(x x) { x.reject(x.r.call, denial(ack(x).Cause)) }).
		If("accepted", accepted).Go(idle, fsm.Stay, fsm.Ours, fsm.With(x.tellTerminating, CancelCallFailed)).
		If("rejected", fsm.Not(accepted)).Go(queuedA, idle, fsm.Ours, ends(Withdrawn, CancelNotProvided)).
		Ignore(fsm.Rest, "5.4.4.2.1")
	t.On(new(entity.Rejected)).
		If("the ISI failed", x.isiFailed).Go(waitAck, idle, "5.4.3.2.1", fails(RejectShortTerm)).
		Go(waitAck, idle, "5.4.3.2.1", fails(RejectNotProvided)).
		If("user B's SwMI lacks the service", fsm.Not(x.isiFailed)).
		Go(queuedA, idle, "5.6.11", func(x x) { x.tellUser(Withdrawn, CancelNotProvided) }).
		Ignore(fsm.Rest, "5.4.3.2.4.1")
	t.OnExpiry(waitAck, timers.CompletionRequest).
		Go(waitAck, idle, "5.4.3.2.1", abandons(RejectShortTerm, CancelCallFailed))
}

func declareRecall(t *fsm.Table[*originatingStep]) {
	type x = *originatingStep
	refuses := func(cause RejectCause) func(x) { return fsm.With(x.refuseCall, cause) }

	t.On(new(FreeNotification)).
		If("user A is free", x.userFree).Go(invokedA, recalling, "5.4.3.1.2.4", x.recall, func(x x) { x.Start(&x.r.timer, timers.CompletionRecall) }).
		Go(invokedA, suspendedA, "5.4.3.1.2.9", x.stopTimer, x.suspend, func(x x) {
			fsm.Send(x, x.toUser(), UserBFree{Service: x.r.service, ID: x.r.id})
		}).
		Go(suspendedA, fsm.Stay, "5.4.3.1.2.2", x.suspend).
		Go(idle, fsm.Stay, fsm.Ours, fsm.With(x.tellTerminating, CancelCallFailed)).
		Ignore(fsm.Rest, fsm.Ours)
	t.On(new(userAFree)).Go(fsm.Rest, invokedA, "5.4.3.1.2.2", x.resume, func(x x) {
		// User B's T6 runs again. A request against user A would always win that
		// race, but must come second (5.6.1).
		x.StartLate(&x.r.timer, timers.CompletionGuard)
	})
	// RESUME-COMPLETION has no answer, and its loss would leave the request
	// suspended until T2. So it is sent once more.
	t.OnExpiry(invokedA, timers.CompletionGuard).Go(invokedA, fsm.Stay, fsm.Ours, x.resume)
	t.On(new(Identifier)).
		Refuse(idle|waitAck, "5.4.3.2.4.3", refuses(RejectInvalidID)).
		Refuse(invokedA|suspendedA, "5.4.3.2.4.3", refuses(RejectNotReady)).
		// The standard also suspends the request here, which would let a duplicate
		// U-SETUP spoil the call that the first one began.
		Refuse(pathSetup, "5.4.3.2.4.3", refuses(RejectAlreadyAccepted)).
		If("another area is selected", func(x x) bool { return x.facts.Area != 0 && x.facts.Area != x.r.area }).
		Go(recalling, idle, "5.6.9", refuses(RejectInteraction), ends(Withdrawn, CancelArea)).
		If("user A has no resources", func(x x) bool { return x.facts.Presence.Busy }).
		Go(recalling, suspendedA, "5.4.3.2.4.3", x.stopTimer, refuses(RejectNoResources), x.suspend).
		Go(recalling, pathSetup, "5.4.3.1.2.6", func(x x) {
			x.r.call, x.r.live, x.r.alerted = x.facts.Call, true, false
			x.StartLate(&x.r.timer, timers.CallSetup)
		})
	t.OnExpiry(recalling, timers.CompletionRecall).Go(recalling, idle, "5.4.3.2.4.1", ends(Expired, CancelRecallExpired))
}

// Outside Path-Setup, a call event is about the failed call, which may still be
// alerting when CCNR is asked for.
func declareCompletingCall(t *fsm.Table[*originatingStep]) {
	type x = *originatingStep
	retained := func(x x) bool {
		cause := x.facts.Refusal
		return x.staysAfterCall() && (!cause.Present || cause.Value == RejectBusy || cause.Value == RejectNoReply)
	}

	t.On(new(entity.Setup)).
		If("barred", func(x x) bool { return x.facts.Barred }).Go(pathSetup, idle, "5.6.6", ends(Withdrawn, CancelCallFailed), func(x x) {
		fsm.Emit(x, entity.Verdict{Leg: *legOf(x.Event), Action: entity.Clear, Cause: pdu.CauseSSSpecific, Notification: pdu.Some(pdu.NotifyBarredOutgoing)})
	}).
		Go(pathSetup, fsm.Stay, "5.4.3.1.2.7", x.complete).
		Go(fsm.Rest, fsm.Stay, fsm.Ours, x.forgetCall)
	t.On(new(entity.Alerting)).
		If("alerting completes it", x.endsOnAlerting).Go(pathSetup, idle, "5.4.3.1.2.7", ends(Completed, CancelNormal)).
		Go(pathSetup, fsm.Stay, "3.1", func(x x) { x.r.alerted = true }).
		Ignore(fsm.Rest, "4.1")
	t.On(new(entity.Connected)).
		Go(pathSetup, idle, "5.4.3.1.2.1", ends(Completed, CancelNormal)).
		Go(waitAck, idle, fsm.Ours, abandons(RejectWrongReason, CancelNormal)).
		Go(fsm.Rest, idle, fsm.Ours, ends(Withdrawn, CancelNormal))
	t.On(new(entity.Redirected)).
		Go(pathSetup, idle, "5.6.5", ends(Withdrawn, CancelNormal)).
		Go(fsm.Rest, fsm.Stay, "5.6.4", x.callEnded)
	t.On(new(entity.Released)).
		If("user B is busy or silent again, and the request is retained", retained).
		Go(pathSetup, invokedA, "5.4.3.2.4.4", x.stopTimer, func(x x) {
			cause, _ := x.again()
			fsm.Send(x, x.toUser(), Failed{Service: x.r.service, ID: x.r.id, Cause: cause})
		}, x.callEnded).
		Go(pathSetup, idle, "5.4.3.2.4.4", ends(Withdrawn, CancelCallFailed)).
		Go(fsm.Rest, fsm.Stay, "4.1", x.callEnded)
	t.OnExpiry(pathSetup, timers.CallSetup).Go(pathSetup, idle, fsm.Ours, ends(Withdrawn, CancelCallFailed))
}

// originatingUserTable has what concerns the user rather than one request.
var originatingUserTable = fsm.New("completion/originating-swmi-user", standard, []string{"Idle"}, func(t *fsm.Table[*originatingStep]) {
	type x = *originatingStep
	cancel := func(x x) *Cancel { return fsm.Event[*Cancel](x) }
	answers := func(result Result, cause RejectCause) func(x) {
		return func(x x) {
			fsm.Send(x, x.toUser(), CancelAck{Service: cancel(x).Service, ID: cancel(x).ID, Result: result, Cause: cause})
		}
	}

	t.On(new(retention.Announce)).Go(idle, fsm.Stay, "5.4.3.1.1", func(x x) {
		e := fsm.Event[*retention.Announce](x)
		r := e.Record
		fsm.Send(x, x.toUser(), CallInfoRetention{Service: e.Service, Call: r.ID, Calling: x.User,
			Details: Details{Basic: r.Basic, Priority: r.Priority, Area: r.Area, Called: AddressOf(r.Completion.Called)}})
	})
	t.On(new(retention.Withdraw)).Go(idle, fsm.Stay, "5.4.3.1.1.1", func(x x) {
		e := fsm.Event[*retention.Withdraw](x)
		fsm.Send(x, x.toUser(), CallInfoRelease{Service: e.Service, Call: e.Call})
	})
	t.On(new(Cancel)).
		If("the user has none", func(x x) bool { return x.q.first(x.selected(&Cancel{Service: cancel(x).Service, ID: All})) == nil }).
		Go(idle, fsm.Stay, "5.4.3.2.2", answers(Rejected, RejectNoRequests)).
		If("it names none of the user's", func(x x) bool { return x.q.first(x.selected(cancel(x))) == nil }).
		Go(idle, fsm.Stay, "5.4.3.2.2", answers(Rejected, RejectInvalidID)).
		Go(idle, fsm.Stay, "5.4.3.1.3", answers(Accepted, 0), func(x x) { x.each(x.selected(cancel(x)), x.firing(x.Event)) })
	t.On(new(List)).
		If("not subscribed", func(x x) bool { return !x.facts.Subscribed.Has(fsm.Event[*List](x).Service) }).
		Go(idle, fsm.Stay, "5.4.3.2.3", func(x x) {
			fsm.Send(x, x.toUser(), ListAck{Service: fsm.Event[*List](x).Service, Result: Rejected, Cause: RejectNotSubscribed})
		}).
		Go(idle, fsm.Stay, "5.4.3.1.4", x.list)
})
