package completion

import (
	"slices"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/timers"
)

// The states of one request (5.3.1). Every table here drops the service's
// abbreviation from the names, as it serves both.
const (
	idle fsm.Set = 1 << iota
	requested
	active
	recalled
	calling
	cancelling

	inForce = active | recalled | calling | cancelling
)

// gone is another PDU's word that a request no longer exists.
type gone struct{}

func outcomeOf(result Result, cause RejectCause) Outcome {
	return Outcome{Result: result, Cause: cause}
}

func rejectedFor(cause RejectCause) Outcome { return outcomeOf(Rejected, cause) }

var unanswered = Outcome{Result: Rejected, NoAnswer: true}

func (x *msStep) stopTimer() { x.Stop(&x.request.timer) }

// guard forgets a request whose CANCELLED was lost, once T2 must have ended it.
func (x *msStep) guard() {
	if !x.request.duration.Running() {
		x.StartLate(&x.request.duration, durationTimer(x.service))
	}
}

func (x *msStep) confirmInvoke(o Outcome) {
	fsm.Emit(x, InvokeConfirm{Service: x.service, Call: x.request.call, ID: x.request.id, Outcome: o})
}

func (x *msStep) confirmCancel(o Outcome) {
	fsm.Emit(x, CancelConfirm{Service: x.service, ID: x.request.id, Outcome: o})
}

func (x *msStep) failed(cause RejectCause) {
	fsm.Emit(x, FailedIndication{Service: x.service, ID: x.request.id, Cause: cause})
}

func (x *msStep) cancelled(cause CancelCause) {
	fsm.Emit(x, CancelledIndication{Service: x.service, ID: x.request.id, Cause: cause})
}

var msTable = fsm.New("completion/calling-ms", standard, []string{"Idle", "Requested", "Active", "Recall", "Call", "Cancel"}, func(t *fsm.Table[*msStep]) {
	declareMSInvocation(t)
	declareMSRecall(t)

	type x = *msStep
	ack := func(x x) *CancelAck { return fsm.Event[*CancelAck](x) }
	t.On(new(CancelRequest)).
		Go(fsm.Rest, cancelling, "5.4.3.1.3", func(x x) {
			fsm.Send(x, entity.Send{}, Cancel{Service: x.service, ID: x.request.id})
			x.Start(&x.request.timer, timers.CompletionRequest)
		})
	t.On(new(CancelAck)).
		Go(cancelling, idle, "5.4.3.2.2", func(x x) { x.confirmCancel(outcomeOf(ack(x).Result, ack(x).Cause)) }).
		Refuse(fsm.Rest, fsm.Ours)
	indicate := func(x x) { x.cancelled(fsm.Event[*Cancelled](x).Cause) }
	t.On(new(Cancelled)).
		Go(cancelling, idle, "5.4.3.1.2.8", fsm.With(x.confirmCancel, Outcome{}), indicate).
		Go(inForce, idle, "5.4.3.1.2.8", indicate).
		Ignore(fsm.Rest, "5.4.3.1.3")
	t.On(new(gone)).
		Ignore(requested, "5.4.3.2.3").
		Go(cancelling, idle, "5.4.3.1.3", fsm.With(x.confirmCancel, Outcome{})).
		Go(fsm.Rest, idle, "5.4.3.2.3")
	t.On(new(entity.Rejected)).
		Go(requested, idle, "5.4.3.2.1", fsm.With(x.confirmInvoke, rejectedFor(RejectNotProvided))).
		Go(cancelling, idle, "5.4.3.2.2", fsm.With(x.confirmCancel, rejectedFor(RejectNotProvided))).
		Ignore(fsm.Rest, "5.4.3.2.4.1")
	t.OnExpiry(requested|cancelling, timers.CompletionRequest).
		Go(requested, idle, "5.4.3.2.1", fsm.With(x.confirmInvoke, unanswered)).
		Go(cancelling, active, "5.4.3.2.2", fsm.With(x.confirmCancel, unanswered))
	t.OnExpiry(inForce, timers.CCBSDuration, timers.CCNRDuration).
		Go(cancelling, idle, fsm.Ours, fsm.With(x.confirmCancel, Outcome{}), fsm.With(x.cancelled, CancelLocalDuration)).
		Go(fsm.Rest, idle, fsm.Ours, fsm.With(x.cancelled, CancelLocalDuration))
})

func declareMSInvocation(t *fsm.Table[*msStep]) {
	type x = *msStep
	ack := func(x x) *RequestAck { return fsm.Event[*RequestAck](x) }
	accepted := func(x x) bool { return ack(x).Result == Accepted && ack(x).ID.single() }
	known := func(x x) bool { return accepted(x) && x.index(ack(x).ID) >= 0 }
	confirm := func(x x) {
		x.request.id = ack(x).ID
		x.confirmInvoke(Outcome{})
	}
	prolong := func(x x) { x.StartLate(&x.ms.requests[x.index(ack(x).ID)].duration, durationTimer(x.service)) }

	t.On(new(InvokeRequest)).
		If("the identifier is not a call's", func(x x) bool { return x.request.call>>14 != 0 }).
		Go(idle, fsm.Stay, "5.4.3.2.1", fsm.With(x.confirmInvoke, rejectedFor(RejectWrongCall))).
		If("six requests are in hand", func(x x) bool { return x.request == &x.spare }).
		Go(idle, fsm.Stay, "5.4.3.2.1", fsm.With(x.confirmInvoke, rejectedFor(RejectLocalLimit))).
		Go(fsm.Rest, requested, "5.4.3.1.1.2", func(x x) {
			fsm.Send(x, entity.Send{}, Request{Service: x.service, Call: x.request.call})
			x.Start(&x.request.timer, timers.CompletionRequest)
		})
	t.On(new(RequestAck)).
		If("merged with an earlier request", known).Go(requested, idle, "5.4.3.2.1", confirm, prolong).
		If("a repeat", known).Go(idle, fsm.Stay, fsm.Ours, prolong).
		If("accepted", accepted).Go(idle|requested, active, "5.4.3.1.1.2", x.stopTimer, x.guard, confirm).
		Go(requested, idle, "5.4.3.2.1", func(x x) {
			x.confirmInvoke(rejectedFor(ack(x).Cause))
			if ack(x).Cause == RejectWrongCall {
				x.fireRetention(&CallInfoRelease{Call: x.request.call})
			}
		}).
		Ignore(fsm.Rest, "5.4.3.2.1")
}

func declareMSRecall(t *fsm.Table[*msStep]) {
	type x = *msStep
	recall := func(x x) *Recall { return fsm.Event[*Recall](x) }
	refusal := func(x x) RejectCause { return fsm.Event[*Identifier](x).Cause.Value }

	// A recall for a request that the MS does not know stands: its REQUEST ACK was lost.
	t.On(new(Recall)).
		If("the identifier is not a request's", func(x x) bool { return !x.request.id.single() }).Refuse(idle, "5.4.3.1.2.4").
		Go(idle|active|recalled|calling, recalled, "5.4.3.1.2.4", x.guard, func(x x) {
			x.request.terms = recall(x).Details.terms()
			x.StartLate(&x.request.timer, timers.CompletionRecall)
			fsm.Emit(x, RecallIndication{Service: x.service, ID: x.request.id, Terms: x.request.terms})
		}).
		Ignore(fsm.Rest, "5.4.3.2.4.1")
	t.On(new(AcceptRequest)).
		Go(recalled, calling, "5.4.3.1.2.6", func(x x) {
			how := entity.Send{Via: entity.ViaSetup, Setup: x.request.terms, Manner: fsm.Event[*AcceptRequest](x).Manner}
			fsm.Send(x, how, Identifier{Service: x.service, ID: x.request.id})
			x.StartLate(&x.request.timer, timers.CallSetup)
		}).
		Go(idle, fsm.Stay, "5.4.3.2.4.3", fsm.With(x.failed, RejectInvalidID)).
		Go(calling, fsm.Stay, "5.4.3.2.4.3", fsm.With(x.failed, RejectAlreadyAccepted)).
		Go(fsm.Rest, fsm.Stay, "5.4.3.2.4.3", fsm.With(x.failed, RejectNotReady))
	t.On(new(UserBFree)).
		Go(active|recalled|calling, active, "5.4.3.1.2.9", x.stopTimer, func(x x) {
			fsm.Emit(x, UserBFreeIndication{Service: x.service, ID: x.request.id})
		}).
		Ignore(fsm.Rest, "5.4.3.1.2.9")
	t.On(new(Failed)).
		Go(active|recalled|calling, active, "5.4.3.2.4.4", x.stopTimer, func(x x) { x.failed(fsm.Event[*Failed](x).Cause) }).
		Ignore(fsm.Rest, "5.4.3.2.4.4")
	refused := func(x x) { x.failed(refusal(x)) }
	t.On(new(Identifier)).
		If("the identifier is invalid", func(x x) bool { return refusal(x) == RejectInvalidID }).Go(calling, idle, "5.4.3.2.4.3", refused).
		If("it refuses a duplicate", func(x x) bool { return refusal(x) == RejectAlreadyAccepted }).Ignore(calling, "5.4.3.2.4.3").
		Go(calling, active, "5.4.3.2.4.3", x.stopTimer, refused).
		Ignore(fsm.Rest, "5.4.3.2.4.3")
	t.OnExpiry(recalled|calling, timers.CompletionRecall, timers.CallSetup).Go(fsm.Rest, active, fsm.Ours)
}

// pending is the second state of each of the three small tables.
const pending fsm.Set = 2

var retentionTable = fsm.New("completion/calling-ms-retention", standard, []string{"Retention-Idle", "Retention-Active"}, func(t *fsm.Table[*msStep]) {
	type x = *msStep
	release := func(x x) { fsm.Emit(x, ReleaseIndication{Service: x.service, Call: x.ms.retained.call}) }

	t.On(new(CallInfoRetention)).Go(fsm.Rest, pending, "5.4.3.1.1", func(x x) {
		e, r := fsm.Event[*CallInfoRetention](x), &x.ms.retained
		r.call = e.Call
		// The call may alert for all of its set-up time before T321 starts.
		x.StartFor(&r.timer, timers.Retention, x.Timers.Get(timers.CallSetup)+x.Timers.Get(timers.Retention)+x.Timers.Get(timers.Margin))
		fsm.Emit(x, RetentionIndication{Service: x.service, Call: r.call, Terms: e.Details.terms()})
	})
	t.On(new(CallInfoRelease)).
		If("the retained call", func(x x) bool { return fsm.Event[*CallInfoRelease](x).Call == x.ms.retained.call }).
		Go(pending, idle, "5.4.3.1.1.1", release).
		Ignore(fsm.Rest, "5.4.3.1.1.1")
	t.On(new(entity.Migrated)).Go(pending, idle, "5.6.11", release).Ignore(idle, "5.6.11")
	t.OnExpiry(pending, timers.Retention).Go(pending, idle, fsm.Ours, release)
})

var listTable = fsm.New("completion/calling-ms-list", standard, []string{"Idle", "List-Requested"}, func(t *fsm.Table[*msStep]) {
	type x = *msStep
	ack := func(x x) *ListAck { return fsm.Event[*ListAck](x) }
	fails := func(x x, o Outcome) {
		x.Stop(&x.ms.list.timer)
		fsm.Emit(x, ListConfirm{Service: x.service, Outcome: o})
	}

	t.On(new(ListRequest)).Go(fsm.Rest, pending, "5.4.3.1.4", func(x x) {
		fsm.Send(x, entity.Send{}, List{Service: x.service, Format: fsm.Event[*ListRequest](x).Format})
		x.Start(&x.ms.list.timer, timers.CompletionList)
	})
	t.On(new(ListAck)).
		Refuse(idle, fsm.Ours).
		If("accepted", func(x x) bool { return ack(x).Result == Accepted }).Go(pending, idle, "5.4.3.1.4", func(x x) {
		x.Stop(&x.ms.list.timer)
		requests := slices.Clone(ack(x).Requests)
		for _, id := range ack(x).IDs {
			requests = append(requests, Listed{ID: id})
		}
		fsm.Emit(x, ListConfirm{Service: x.service, Count: int(ack(x).Count) + len(requests), Requests: requests})
	}).
		Go(pending, idle, "5.4.3.2.3", func(x x) {
			fails(x, rejectedFor(ack(x).Cause))
			if ack(x).Cause == RejectNotSubscribed {
				x.each(new(gone))
			}
		})
	t.On(new(entity.Rejected)).
		Go(pending, idle, "5.4.3.2.3", fsm.With(fails, rejectedFor(RejectNotProvided))).
		Ignore(idle, "5.4.3.2.4.1")
	t.OnExpiry(pending, timers.CompletionList).Go(pending, idle, "5.4.3.2.3", fsm.With(fails, unanswered))
})

// cancelTable has the cancellation of the last request, of all, or of one that
// the MS does not know. Each CANCELLED that follows names a request that ended.
var cancelTable = fsm.New("completion/calling-ms-cancel", standard, []string{"Idle", "Cancel"}, func(t *fsm.Table[*msStep]) {
	type x = *msStep
	ack := func(x x) *CancelAck { return fsm.Event[*CancelAck](x) }
	confirms := func(x x, o Outcome) {
		x.Stop(&x.ms.cancel.timer)
		fsm.Emit(x, CancelConfirm{Service: x.service, ID: x.ms.cancel.id, Outcome: o})
		x.ms.cancel.id = Dummy
	}

	t.On(new(CancelRequest)).Go(fsm.Rest, pending, "5.4.3.1.3", func(x x) {
		x.ms.cancel.id = fsm.Event[*CancelRequest](x).ID
		fsm.Send(x, entity.Send{}, Cancel{Service: x.service, ID: x.ms.cancel.id})
		x.Start(&x.ms.cancel.timer, timers.CompletionRequest)
	})
	t.On(new(CancelAck)).
		If("the answer", func(x x) bool { return ack(x).ID == x.ms.cancel.id }).Go(pending, idle, "5.4.3.1.3", func(x x) {
		confirms(x, outcomeOf(ack(x).Result, ack(x).Cause))
		if ack(x).ID == All || ack(x).Cause == RejectNoRequests {
			x.each(new(gone))
		}
	}).
		Ignore(fsm.Rest, fsm.Ours)
	t.On(new(entity.Rejected)).
		Go(pending, idle, "5.4.3.2.2", fsm.With(confirms, rejectedFor(RejectNotProvided))).
		Ignore(idle, "5.4.3.2.4.1")
	t.OnExpiry(pending, timers.CompletionRequest).Go(pending, idle, "5.4.3.2.2", fsm.With(confirms, unanswered))
})
