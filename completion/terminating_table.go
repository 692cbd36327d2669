package completion

import (
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// The states of 5.3.3, after idle. Path-Complete needs path reservation, which
// TETRA does not use.
const (
	invokedB fsm.Set = 2 << iota
	awaitingCall
	awaitingAlert
	suspendedB

	queuedB = invokedB | awaitingCall | awaitingAlert | suspendedB
)

var terminatingTable = fsm.New("completion/terminating-swmi", standard, []string{
	"Idle", "Invoked-User-B", "Await-Call-Completion", "Wait-User-B-Alert", "Suspended-User-B",
}, func(t *fsm.Table[*terminatingStep]) {
	type x = *terminatingStep
	// A group has no activity, is never recalled and never migrates.
	t.On(new(activity)).Go(fsm.Rest, fsm.Stay, "3.1", func(x x) { x.r.active = true })
	t.On(new(entity.Migrated)).
		If("the new SwMI lacks the service", x.lacksService).Go(fsm.Rest, idle, "5.6.11", fsm.With(x.cancel, CancelNotProvided)).
		Go(fsm.Rest, fsm.Stay, "5.6.11", x.callEnded)
	t.On(new(entity.Alerting)).
		If("alerting completes it", x.endsOnAlerting).Go(awaitingAlert, idle, "5.4.4.1.6", fsm.With(x.cancel, CancelNormal)).
		Go(fsm.Rest, fsm.Stay, "3.1", func(x x) { x.r.alerted = true })
	declareQueueB(t)
})

// We have only the state names of CCBS 5.3.3 and the headings of its 5.4.5, which
// mirror those for a user. So the rows cite the clauses for a user.
var groupTable = fsm.New("completion/group-controlling-swmi", standard, []string{
	"Idle", "Invoked-Group", "Await-Call-Completion", "Wait-Group-Alert", "Suspended-Group",
}, func(t *fsm.Table[*terminatingStep]) {
	t.On(new(entity.Alerting)).Go(fsm.Rest, idle, "5.4.4.1.6", fsm.With((*terminatingStep).cancel, CancelNormal))
	declareQueueB(t)
})

func declareQueueB(t *fsm.Table[*terminatingStep]) {
	type x = *terminatingStep
	cancels := func(cause CancelCause) func(x) { return fsm.With(x.cancel, cause) }
	lacks := func(x x, basic pdu.BasicService) bool { return x.facts.Lacks&entity.MediumOf(basic) != 0 }

	t.On(new(Monitor)).
		// This may be a new request, if the CANCELLATION of the suspended one was
		// lost. If it is not, the originating SwMI suspends it again.
		Go(suspendedB, invokedB, "5.4.4.2.1", x.accept).
		Go(queuedB, fsm.Stay, "5.4.4.2.1", x.accept).
		If("it can never be served", func(x x) bool {
			return x.cfg.NoQueueB || x.facts.Unknown || lacks(x, x.monitor().Basic) || !x.r.id.single() || x.facts.Group && needsActivity(x.r.service)
		}).Go(idle, fsm.Stay, "5.4.4.2.2", fsm.With(x.deny, RejectNotProvided)).
		If("another service prohibits it", func(x x) bool { return x.facts.Prohibits }).
		Go(idle, fsm.Stay, "5.4.4.2.2", fsm.With(x.deny, RejectShortTerm)).
		If("queue B or the SwMI is full", func(x x) bool { return x.q.len() >= fsm.Limit(x.cfg.QueueB, maxQueue) || x.facts.Full }).
		Go(idle, fsm.Stay, "5.4.4.2.2", fsm.With(x.deny, RejectRemoteLimit)).
		Go(idle, invokedB, "5.4.4.1.2", x.accept)
	t.On(new(selected)).Go(fsm.Rest, fsm.Stay, "5.4.4.1.4", func(x x) { x.Start(&x.r.timer, timers.CompletionGuard) })
	t.On(new(deselected)).Go(fsm.Rest, fsm.Stay, "5.6.1", x.stopTimer, func(x x) { x.r.active = x.r.active && !x.forwarded(x.r) })
	t.On(new(outsideArea)).Go(fsm.Rest, idle, "5.6.9", cancels(CancelArea))
	t.OnExpiry(invokedB, timers.CompletionGuard).
		If("user B no longer has the basic service", func(x x) bool { return lacks(x, x.r.basic) }).
		Go(invokedB, idle, "5.4.4.2.4", cancels(CancelNotProvided)).
		If("user B is still free", x.userFree).Go(invokedB, awaitingCall, "5.4.4.1.4", x.notify).
		Go(invokedB, fsm.Stay, "5.4.4.2.4")
	t.On(new(Suspend)).
		Go(invokedB|awaitingCall, suspendedB, "5.4.4.2.5", x.stopTimer).
		Go(idle, fsm.Stay, fsm.Ours, cancels(CancelCallFailed)).
		Ignore(fsm.Rest, fsm.Ours)
	t.On(new(Resume)).
		Go(suspendedB, invokedB, "5.4.4.1.3").
		// SUSPEND-COMPLETION was lost, or this is a repeat and user A is being recalled.
		Go(awaitingCall, fsm.Stay, fsm.Ours, x.notify).
		Go(idle, fsm.Stay, fsm.Ours, cancels(CancelCallFailed)).
		Ignore(fsm.Rest, fsm.Ours)
	t.On(new(Cancellation)).Go(queuedB, idle, "5.4.4.2.5").Ignore(idle, "5.4.4.2.1.1")
	t.On(new(entity.Rejected)).
		If("user A's SwMI lacks the service", fsm.Not(x.isiFailed)).
		Go(queuedB, idle, "5.6.11").
		Ignore(fsm.Rest, fsm.Ours)
	// If FREE-NOTIFICATION or its answer is lost, the request is processed anew,
	// after the others (5.4.4.1.3): a silent SwMI must not hold up the queue.
	t.OnExpiry(awaitingCall, timers.CompletionRecall).Go(awaitingCall, invokedB, fsm.Ours, func(x x) { x.r.passedOver = true })
	t.OnExpiry(queuedB, timers.CCBSDuration, timers.CCNRDuration).Go(fsm.Rest, idle, "5.4.3.2.1", cancels(CancelRemoteDuration))
	declareIncomingCall(t)
}

func declareIncomingCall(t *fsm.Table[*terminatingStep]) {
	type x = *terminatingStep
	follow := func(x x) {
		x.r.call, x.r.live = x.leg.ID, true
		x.StartLate(&x.r.timer, timers.CallSetup)
	}
	giveCause := func(x x) {
		cause, _ := x.again()
		x.attach(x.r.service, x.r.id, cause)
	}
	// What keeps user B busy is an activity already, whoever ends it.
	awaitActivity := func(x x) {
		cause, _ := x.again()
		x.r.active = x.r.active && cause == RejectBusy && !x.userFree()
	}

	t.On(new(ordinaryCall)).
		If("T6 runs, and the call has no higher priority", func(x x) bool {
			return x.r.guarding() && x.leg.Call.Priority <= x.r.priority && !x.leg.Call.Priority.IsPreemptive()
		}).
		Go(invokedB, fsm.Stay, "5.4.4.1.4", fsm.With(x.clearCall, pdu.CauseBusy)).
		If("it is identical to the request", func(x x) bool {
			return x.leg.Call.Calling == x.r.other && x.leg.Call.Basic == x.r.basic && !x.leg.Call.Priority.IsPreemptive()
		}).Go(awaitingCall, fsm.Stay, "5.4.4.1.4", fsm.With(x.clearCall, pdu.CauseCongestion)).
		Ignore(fsm.Rest, "5.4.4.1.4")
	t.On(new(entity.Setup)).
		If("user B is busy again, or is being recalled", func(x x) bool { return (x.facts.Presence.Busy || x.facts.Recalling) && !x.r.priority.IsPreemptive() }).
		Go(awaitingCall, awaitingAlert, "5.4.4.2.5", follow, fsm.With(x.clearCall, pdu.CauseBusy)).
		Go(awaitingCall, awaitingAlert, "5.4.4.1.6", follow).
		Refuse(fsm.Rest, "5.4.4.2.1.1", fsm.With(x.clearCall, pdu.CauseSSSpecific), func(x x) { x.attach(x.facts.Service, x.facts.ID, RejectNoMatch) })
	t.On(new(entity.Connected)).Go(fsm.Rest, idle, "5.4.4.1.6", fsm.With(x.cancel, CancelNormal))
	t.On(new(entity.Released)).
		If("user B is busy or silent again, and the request is retained", x.staysAfterCall).
		Go(awaitingAlert, invokedB, "5.4.4.2.5", x.stopTimer, giveCause, awaitActivity, x.callEnded).
		Go(fsm.Rest, idle, "5.4.4.2.5", giveCause, fsm.With(x.cancel, CancelCallFailed))
	t.OnExpiry(awaitingAlert, timers.CallSetup).Go(awaitingAlert, idle, fsm.Ours, fsm.With(x.cancel, CancelCallFailed))
}
