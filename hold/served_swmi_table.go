package hold

import (
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// The states of 5.3.2.1, after idle.
const (
	swmiOnHold fsm.Set = 2 << iota
	migration
	awaitingRetrieval
	awaitingPathClearing

	left = migration | awaitingRetrieval | awaitingPathClearing // the user is in another SwMI
)

// The events that a Signal is, by its kind.
type (
	preparedAlone struct{}
	restored      struct{}
	pathCleared   struct{}
	refused       struct{}
	strangeSignal struct{}
)

var signalEvents = [...]entity.Event{
	new(strangeSignal), new(strangeSignal), new(strangeSignal), new(strangeSignal),
	Prepared: new(preparedAlone), Restoration: new(restored), PathClearing: new(pathCleared), Refusal: new(refused),
	new(strangeSignal),
}

var swmiTable = fsm.New("hold/served-swmi", standard, []string{
	"idle", "call_on_hold", "migration", "waiting_for_call_retrieval", "waiting_for_path_clearing",
}, func(t *fsm.Table[*swmiStep]) {
	declareHolding(t)
	declareRoaming(t)
	declareMigration(t)

	type x = *swmiStep
	t.On(new(entity.Released)).
		If("its user is yet to hear where it went", func(x x) bool { return x.call.move == roaming || x.call.move == untold }).
		Go(swmiOnHold, idle, "5.2.2.4", x.markLost).
		Go(fsm.Rest, idle, "5.4.1.1.1", x.forget)
	t.OnExpiry(idle|swmiOnHold|awaitingRetrieval|awaitingPathClearing, timers.HoldLimit).
		Go(swmiOnHold, idle, fsm.Ours, clears(pdu.CauseTimerExpiry, false), x.forget).
		// Each further migration starts the limit again, and the retrieval must still pass here.
		If("the call goes on", func(x x) bool { return x.host().State == ConnectedCall }).Go(awaitingRetrieval, fsm.Stay, fsm.Ours, x.wait).
		Go(fsm.Rest, idle, fsm.Ours, x.forget)
})

func clears(cause pdu.DisconnectCause, userTold bool) func(*swmiStep) {
	return func(x *swmiStep) { x.clear(cause, userTold) }
}

func (x *swmiStep) wait() { x.StartLate(&x.call.timer, timers.HoldLimit) }

func declareHolding(t *fsm.Table[*swmiStep]) {
	type x = *swmiStep
	refuses := func(cause InvocationCause) func(x) { return fsm.With(x.refuseInvoke, cause) }
	later := func(cause RetrievalCause) func(x) {
		return func(x x) { x.refuseRetrieve(entity.ViaInfo, cause, 0) }
	}
	never := func(cause RetrievalCause, why pdu.DisconnectCause) func(x) {
		return func(x x) { x.refuseRetrieve(entity.ViaRelease, cause, why) }
	}
	resumption := func(r Resumption) func(x) bool { return func(x x) bool { return x.host().Resumption == r } }
	outdated := func(x x) bool { return x.call.id != x.facts.Call }

	t.On(new(Invoke)).
		If("by the identifier before a move", outdated).Go(swmiOnHold, fsm.Stay, fsm.Ours, x.acceptInvoke, x.retell).
		Go(swmiOnHold, fsm.Stay, fsm.Ours, x.acceptInvoke).
		If("not subscribed", func(x x) bool { return !x.facts.Subscribed }).
		Go(idle, fsm.Stay, "5.4.2.2.1", refuses(InvocationNotSubscribed)).
		If("not the user's connected individual call", func(x x) bool { return x.call.id == 0 || x.host().State != ConnectedCall || x.host().Group }).
		Refuse(idle, "5.4.2.2.1", refuses(InvocationRejected)).
		If("the maximum is reached", x.full).Go(idle, fsm.Stay, "5.4.2.2.1", refuses(InvocationLimitReached)).
		Go(idle, swmiOnHold, "5.4.2.1.1.1", x.acceptInvoke, x.hold).
		Refuse(left, "5.4.2.2.1", refuses(InvocationRejected))

	t.On(new(Retrieve)).
		If("by the identifier before a move", outdated).
		Go(swmiOnHold, fsm.Stay, "5.4.2.1.1.4", never(RetrievalLocationChanged, pdu.CauseInvalidCallID), x.retell).
		If("the call is still being moved", func(x x) bool { return x.call.move == roaming }).
		Go(swmiOnHold, fsm.Stay, "5.4.2.1.1.4", later(RetrievalRejected)).
		If("the host has lost the call", func(x x) bool { return x.host().State != ConnectedCall }).
		Go(swmiOnHold, idle, "5.4.2.2.2", never(RetrievalCallCleared, pdu.CauseInvalidCallID), x.forget).
		If("not possible now", resumption(NotYet)).Go(swmiOnHold, fsm.Stay, "5.4.2.1.1.4", later(RetrievalRejected)).
		If("congestion", resumption(Congested)).Go(swmiOnHold, fsm.Stay, "5.4.2.1.1.4", later(RetrievalCongestion)).
		If("not possible at all", resumption(NotResumable)).
		Go(swmiOnHold, idle, "5.4.2.2.2", never(RetrievalImpossible, pdu.CauseSwMIRequested), clears(pdu.CauseSwMIRequested, true), x.forget).
		Go(swmiOnHold, idle, "5.4.2.1.1.4", x.acceptRetrieve, x.retrieve).
		If("a repeat", func(x x) bool { return x.call.retrieved && x.host().State == ConnectedCall }).
		Go(idle, fsm.Stay, fsm.Ours, x.acceptRetrieve).
		// 5.4.2.2.2 would put this in D-RELEASE, and a stray PDU would end a live call.
		If("the call is live and not on hold", func(x x) bool { return x.host().State >= SettingUp }).
		Refuse(idle, "5.4.2.2.2", later(RetrievalUnknownCall)).
		If("the call has been cleared", func(x x) bool { return x.host().State == ClearedCall }).
		Go(idle, fsm.Stay, "5.4.2.2.2", never(RetrievalCallCleared, pdu.CauseInvalidCallID)).
		Refuse(fsm.Rest, "5.4.2.2.2", never(RetrievalUnknownCall, pdu.CauseInvalidCallID))
}

func declareRoaming(t *fsm.Table[*swmiStep]) {
	type x = *swmiStep
	pending := func(x x) bool { return x.call.move == roaming }

	t.On(new(entity.Roamed)).
		If("location change is not supported", func(x x) bool { return x.cfg.NoLocationChange }).
		Go(swmiOnHold, idle, "5.4.4", clears(pdu.CauseSSSpecific, false), x.forget).
		Go(swmiOnHold, fsm.Stay, "5.4.2.1.1.2", x.relocate).
		Ignore(fsm.Rest, "5.4.2.1.1.2")
	t.On(new(Relocated)).
		If("lost", func(x x) bool { return pending(x) && !x.usable(fsm.Event[*Relocated](x).New) }).
		Go(swmiOnHold, idle, "5.4.2.2.3.1", clears(pdu.CauseSSSpecific, true), x.markLost).
		If("carried over", pending).Go(swmiOnHold, fsm.Stay, "5.4.2.1.1.2", x.renumber).
		Refuse(fsm.Rest, fsm.Ours)
	t.OnExpiry(fsm.Rest, timers.HoldLocationChange).
		If("still being moved", pending).Go(swmiOnHold, idle, "5.4.2.2.3.1", clears(pdu.CauseSSSpecific, true), x.markLost).
		Ignore(fsm.Rest, "5.4.2.2.3.1")
}

func declareMigration(t *fsm.Table[*swmiStep]) {
	type x = *swmiStep
	fromNext := func(x x) bool { return x.facts.Signal.Peer == x.call.next }
	fail := clears(pdu.CauseSSSpecific, true)

	t.On(new(entity.Migrated)).
		If("migration is not supported", func(x x) bool { return x.cfg.NoMigration }).
		Go(swmiOnHold, idle, "5.4.2.2.3.2", fail, x.forget).
		Go(swmiOnHold, migration, "5.4.2.1.1.3", x.clearLoop, x.sendMigration).
		Go(idle, fsm.Stay, fsm.Ours, x.forget).
		Ignore(left, fsm.Ours)
	t.On(new(MigrationAck)).
		If("the new SwMI is off the path", func(x x) bool { return fromNext(x) && x.facts.Signal.Path == OffPath }).
		Go(migration, awaitingRetrieval, "5.4.2.1.1.3", x.wait).
		If("the new SwMI is on the path", fromNext).Go(migration, awaitingPathClearing, "5.4.2.1.1.3", x.wait).
		Refuse(fsm.Rest, fsm.Ours)
	t.On(new(preparedAlone), new(refused)).
		If("from the new SwMI", fromNext).Go(migration, idle, "5.4.2.2.3.2", fail).
		Refuse(fsm.Rest, fsm.Ours)
	t.On(new(restored)).
		If("from the new SwMI", fromNext).Go(left, idle, "5.4.2.1.1.3", fsm.With(x.passRetrieval, Restoration)).
		Refuse(fsm.Rest, fsm.Ours)
	t.On(new(pathCleared)).
		If("from the new SwMI", fromNext).Go(left, idle, "5.4.2.1.1.3", func(x x) {
		if x.call.previous != 0 {
			x.signal(PathClearing, x.call.previous)
		}
	}).
		Ignore(fsm.Rest, "5.4.2.1.1.3")
	t.On(new(tookOver)).
		Go(fsm.Rest, swmiOnHold, "5.4.3.1", func(x x) { x.Start(&x.call.timer, timers.HoldLimit) })
	// 5.4.2.1.1.3 leaves this wait to the timers of PSS1.
	t.OnExpiry(migration, timers.HoldMigrationChange).
		Go(migration, idle, fsm.Ours, fail)
}

type allCallsMoved struct{}

// userTable has what concerns the user rather than one held call.
var userTable = fsm.New("hold/served-swmi-user", standard, []string{"idle"}, func(t *fsm.Table[*swmiStep]) {
	type x = *swmiStep
	t.On(new(Interrogate)).
		If("switched off", func(x x) bool { return x.cfg.NoInterrogation }).
		Go(idle, fsm.Stay, "5.4.1.2.3", func(x x) {
			fsm.Send(x, x.answer(entity.ViaFacility), pdu.ActionNotSupported{Service: pdu.HOLD, Requested: interrogateType})
		}).
		If("not subscribed", func(x x) bool { return !x.facts.Subscribed }).
		Go(idle, fsm.Stay, "5.4.2.2.4", func(x x) {
			fsm.Send(x, x.answer(entity.ViaFacility), InterrogateAck{Cause: InterrogationNotSubscribed})
		}).
		Go(idle, fsm.Stay, "5.4.2.1.2", x.interrogated)
	t.On(new(allCallsMoved)).Go(idle, fsm.Stay, "5.4.2.1.1.2", x.sendLocationChange)
	t.OnExpiry(idle, timers.HoldLocationChange).Go(idle, fsm.Stay, "5.4.3.2", x.sendLocationChange)

	external := func(x x) *ExternalHold { return fsm.Event[*ExternalHold](x) }
	t.On(new(ExternalHold)).
		If("not a connected call", func(x x) bool { return x.known(external(x).Call).State != ConnectedCall }).Refuse(idle, fsm.Ours).
		Go(idle, fsm.Stay, "5.5.2", func(x x) {
			n := pdu.NotifyRetrieved
			if external(x).Held {
				n = pdu.NotifyHeld
			}
			x.notifyAffected(external(x).Call, InfoDemand, n)
		})
})
