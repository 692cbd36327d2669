package completion

import (
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/timers"
)

// Clause 5.5 names no states.
const (
	asking fsm.Set = 2 << iota
	relaying
	parked // at the outgoing gateway, so that the ISDN is spared a repeated RESUME-COMPLETION
)

func operation(op Operation) func(*gatewayStep) bool {
	return func(x *gatewayStep) bool { return x.isdn().Operation == op }
}

func tellsISDN(op Operation) func(*gatewayStep) { return fsm.With((*gatewayStep).toISDN, op) }

var incomingTable = fsm.New("completion/incoming-gateway", standard, []string{"Idle", "Wait-ACK", "Active"}, func(t *fsm.Table[*gatewayStep]) {
	type x = *gatewayStep
	const clause = "5.5.1"
	ack := func(x x) *MonitorAck { return fsm.Event[*MonitorAck](x) }
	monitor := func(x x) {
		x.r.basic = x.isdn().Basic
		fsm.Send(x, x.toSwMI(), Monitor{Service: x.r.service, Request: x.reference(), Basic: x.r.basic, CanRetain: x.isdn().Retain && !x.cfg.NoRetention})
	}

	t.On(new(ISDN)).
		If("a request that cannot be served", func(x x) bool { return operation(OpRequest)(x) && x.unavailable() }).
		Go(idle, fsm.Stay, clause, fsm.With(x.rejectToISDN, RejectNotProvided)).
		If("a request too many", func(x x) bool { return operation(OpRequest)(x) && x.full() }).
		Go(idle, fsm.Stay, clause, fsm.With(x.rejectToISDN, RejectRemoteLimit)).
		If("request", operation(OpRequest)).Go(fsm.Rest, asking, clause, monitor, x.startT1).
		If("suspend", operation(OpSuspend)).
		Go(relaying, fsm.Stay, clause, func(x x) { fsm.Send(x, x.toSwMI(), Suspend{Service: x.r.service, Request: x.reference()}) }).
		If("resume", operation(OpResume)).
		Go(relaying, fsm.Stay, clause, func(x x) { fsm.Send(x, x.toSwMI(), Resume{Service: x.r.service, Request: x.reference()}) }).
		If("cancel", operation(OpCancel)).Go(asking|relaying, idle, clause, fsm.With(x.cancelToSwMI, CancelNormal)).
		Refuse(fsm.Rest, clause)
	t.On(new(MonitorAck)).
		If("accepted", func(x x) bool { return ack(x).Result == Accepted }).
		Go(asking, relaying, clause, x.startT2, func(x x) { x.r.retained = ack(x).Retains }, tellsISDN(OpAccept)).
		Go(asking, idle, clause, func(x x) { x.rejectToISDN(ack(x).Cause) }).
		Ignore(fsm.Rest, clause)
	t.On(new(FreeNotification)).
		Go(relaying, fsm.Stay, clause, tellsISDN(OpFree)).
		Go(idle, fsm.Stay, fsm.Ours, fsm.With(x.cancelToSwMI, CancelCallFailed)).
		Ignore(asking, fsm.Ours)
	t.On(new(entity.Setup)).Go(fsm.Rest, fsm.Stay, clause, func(x x) {
		leg := legOf(x.Event)
		x.r.call, x.r.live = leg.ID, true
		fsm.Send(x, entity.Send{Via: entity.ViaCallISI}, Identifier{Service: leg.Call.Completion, ID: x.r.id})
	})
	t.On(new(entity.Redirected)).Go(fsm.Rest, idle, "5.6.5", tellsISDN(OpCancel), fsm.With(x.cancelToSwMI, CancelNormal))
	t.On(new(entity.Released)).Go(fsm.Rest, fsm.Stay, clause, x.callEnded)
	t.On(new(entity.Rejected)).
		If("the ISI failed", x.isiFailed).Go(asking, idle, clause, fsm.With(x.rejectToISDN, RejectShortTerm)).
		Go(asking, idle, clause, fsm.With(x.rejectToISDN, RejectNotProvided)).
		Ignore(fsm.Rest, fsm.Ours)
	t.OnExpiry(asking, timers.CompletionRequest).
		Go(asking, idle, "5.4.3.2.1", fsm.With(x.rejectToISDN, RejectShortTerm), fsm.With(x.cancelToSwMI, CancelCallFailed))
	declareRelease(t, clause, ^idle, CancelLocalDuration)
})

var outgoingTable = fsm.New("completion/outgoing-gateway", standard, []string{"Idle", "Wait-ACK", "Active", "Suspended"}, func(t *fsm.Table[*gatewayStep]) {
	type x = *gatewayStep
	const clause = "5.5.2"
	acknowledge := func(x x) {
		fsm.Send(x, x.toSwMI(), MonitorAck{Service: x.r.service, Request: x.reference(), Retains: x.r.retained})
	}

	t.On(new(Monitor)).
		Ignore(asking, "5.4.4.2.1").
		Go(relaying, fsm.Stay, "5.4.4.2.1", x.startT2, acknowledge).
		Go(parked, relaying, "5.4.4.2.1", x.startT2, acknowledge, tellsISDN(OpResume)).
		If("it cannot be served", x.unavailable).Go(idle, fsm.Stay, clause, fsm.With(x.rejectToSwMI, RejectNotProvided)).
		If("a request too many", x.full).Go(idle, fsm.Stay, clause, fsm.With(x.rejectToSwMI, RejectRemoteLimit)).
		Go(idle, asking, clause, func(x x) {
			e := fsm.Event[*Monitor](x)
			x.r.basic, x.r.retained = e.Basic, e.CanRetain && !x.cfg.NoRetention
		}, tellsISDN(OpRequest), x.startT1)
	t.On(new(ISDN)).
		If("accept", operation(OpAccept)).
		Go(asking, relaying, clause, func(x x) { x.r.retained = x.r.retained && x.isdn().Retain }, x.startT2, acknowledge).
		If("reject", operation(OpReject)).Go(asking, idle, clause, func(x x) { x.rejectToSwMI(x.isdn().Cause) }).
		If("free", operation(OpFree)).
		Go(relaying|parked, relaying, clause, func(x x) { fsm.Send(x, x.toSwMI(), FreeNotification{Service: x.r.service, Request: x.reference()}) }).
		If("cancel", operation(OpCancel)).Go(relaying|parked, idle, clause, fsm.With(x.cancelToSwMI, CancelNormal)).
		If("cancel", operation(OpCancel)).Go(asking, idle, clause, fsm.With(x.rejectToSwMI, RejectShortTerm)).
		Refuse(fsm.Rest, clause)
	unknown := fsm.With(x.cancelToSwMI, CancelCallFailed)
	t.On(new(Suspend)).Go(relaying, parked, clause, tellsISDN(OpSuspend)).Go(idle, fsm.Stay, fsm.Ours, unknown).Ignore(fsm.Rest, fsm.Ours)
	t.On(new(Resume)).Go(parked, relaying, clause, tellsISDN(OpResume)).Go(idle, fsm.Stay, fsm.Ours, unknown).Ignore(fsm.Rest, fsm.Ours)
	t.On(new(entity.Rejected)).Ignore(fsm.Rest, fsm.Ours)
	t.OnExpiry(asking, timers.CompletionRequest).
		Go(asking, idle, fsm.Ours, fsm.With(x.rejectToSwMI, RejectShortTerm), tellsISDN(OpCancel))
	declareRelease(t, clause, relaying|parked, CancelRemoteDuration)
})

func declareRelease(t *fsm.Table[*gatewayStep], clause string, underT2 fsm.Set, expiry CancelCause) {
	t.On(new(Cancellation)).Go(^idle, idle, clause, tellsISDN(OpCancel)).Ignore(idle, clause)
	t.OnExpiry(underT2, timers.CCBSDuration, timers.CCNRDuration).
		Go(fsm.Rest, idle, fsm.Ours, tellsISDN(OpCancel), fsm.With((*gatewayStep).cancelToSwMI, expiry))
}
