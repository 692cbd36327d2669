package hold

import (
	"slices"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/timers"
)

// The states of 5.3.1.1.
const (
	idle fsm.Set = 1 << iota
	invoked
	onHold
	moving
	retrieving
	movingToRetrieve
	toReattempt
	movingRetrieving

	wanted   = retrieving | movingToRetrieve | toReattempt | movingRetrieving // the user has asked for the call back
	held     = onHold | moving | wanted
	changing = moving | movingToRetrieve | movingRetrieving // LOCATION CHANGE may come
)

var msTable = fsm.New("hold/served-ms", standard, []string{
	"idle", "SS_HOLD_invoked", "call_on_hold", "location_change", "call_retrieve_requested",
	"location_change_with_retrieval_to_be_requested", "call_on_hold_with_retrieval_to_be_reattempted",
	"location_change_with_retrieval_requested",
}, func(t *fsm.Table[*msStep]) {
	declareInvocation(t)
	declareRetrieval(t)
	declareLocationChange(t)

	type x = *msStep
	t.On(new(entity.CallCleared)).
		Go(invoked, idle, "5.4.1.1.1", invokeFails(CallCleared)).
		Go(wanted, idle, "5.4.1.1.1", retrieveFails(CallCleared)).
		Go(held, idle, "5.4.1.1.1").
		Ignore(idle, "5.4.1.1.1")
	t.On(new(entity.Rejected)).
		Go(invoked, idle, "5.4.1.2.1", invokeFails(NotSupported)).
		Go(retrieving|movingRetrieving, idle, "5.4.1.2.2", retrieveFails(NotSupported), x.lose).
		Refuse(fsm.Rest, fsm.Ours)
	t.OnExpiry(onHold|moving, timers.HoldLimit).
		Go(fsm.Rest, idle, fsm.Ours, x.lose)
})

func invokeFails(f Failure) func(*msStep)   { return fsm.With((*msStep).confirmInvoke, f) }
func retrieveFails(f Failure) func(*msStep) { return fsm.With((*msStep).confirmRetrieve, f) }

func declareInvocation(t *fsm.Table[*msStep]) {
	type x = *msStep
	accepted := func(x x) bool { return fsm.Event[*InvokeAck](x).Result == Successful }
	confirm := invokeFails(NoFailure)

	t.On(new(InvokeRequest)).
		If("the identifier is not a call's", x.invalidID).Go(idle, fsm.Stay, "4.3", invokeFails(ProtocolProblem)).
		If("eight calls are in hand", x.noPlace).Go(idle, fsm.Stay, "4.3", invokeFails(LimitReached)).
		Go(idle, invoked, "5.4.1.1.1", x.sendInvoke).
		Ignore(invoked, fsm.Ours).
		If("a retrieval went unanswered", func(x x) bool { return x.call.unsure }).
		Go(onHold|moving, invoked, fsm.Ours, x.stopChange, x.afresh, x.sendInvoke).
		Go(onHold|moving, fsm.Stay, fsm.Ours, confirm).
		Go(wanted, fsm.Stay, "4.3", invokeFails(ProtocolProblem))
	t.On(new(InvokeAck)).
		If("successful", accepted).Go(invoked, onHold, "5.4.1.1.1", x.rest, confirm).
		// The SwMI's word stands even if it comes late, or the two would disagree for good.
		If("successful, and late", func(x x) bool { return accepted(x) && !x.noPlace() && x.ms.asked.has(x.call.id) }).
		Go(idle, onHold, fsm.Ours, x.rest, confirm).
		Go(invoked, idle, "5.4.1.2.1", x.invocationRefused).
		If("a repeat", accepted).Ignore(held, fsm.Ours).
		Refuse(fsm.Rest, fsm.Ours)
	t.OnExpiry(invoked, timers.HoldInvocation).
		If("attempts are left", x.attemptsLeft).Go(invoked, fsm.Stay, "5.4.1.1.1", x.sendInvoke).
		Go(invoked, idle, "5.4.1.1.1", invokeFails(NoAnswer))
}

func declareRetrieval(t *fsm.Table[*msStep]) {
	type x = *msStep
	const asked = retrieving | movingRetrieving
	successful := func(x x) bool { return x.retrieveAck().Result == Successful }
	outdated := func(x x) bool { return x.retrieveAck().Cause == RetrievalLocationChanged && !x.cfg.NoLocationChange }
	final := func(x x) bool { return x.inClearing() || x.retrieveAck().Cause == RetrievalUnknownCall }
	keep := func(x x) {
		if x.inClearing() {
			fsm.Emit(x, Kept{Call: x.call.id})
		}
	}

	t.On(new(RetrieveRequest)).
		Go(idle|invoked, fsm.Stay, "4.3", retrieveFails(ProtocolProblem)).
		If("after a migration", x.migrating).Go(moving, movingToRetrieve, "5.4.1.1.1", x.noteRetrieval, x.stopTimer).
		Go(moving, movingRetrieving, "5.4.1.1.1", x.noteRetrieval, x.sendRetrieve).
		Go(onHold|toReattempt, retrieving, "5.4.1.1.1", x.noteRetrieval, x.sendRetrieve).
		Ignore(fsm.Rest, fsm.Ours)
	t.On(new(RetrieveAck)).
		If("successful", successful).Go(held, idle, "5.4.1.1.1", retrieveFails(NoFailure)).
		If("a repeat", successful).Ignore(idle|invoked, fsm.Ours).
		If("the identifier is outdated, and attempts are left", func(x x) bool { return outdated(x) && x.attemptsLeft() }).
		Go(wanted, movingToRetrieve, "5.4.1.1.1", keep, x.stopTimer, x.startChange).
		If("the identifier is outdated", outdated).Go(wanted, moving, "5.4.1.1.1", keep, x.rest, x.startChange, x.retrievalRefused).
		If("the identifier is outdated", outdated).Go(onHold|moving, fsm.Stay, "5.4.1.1.1", keep).
		If("it has crossed LOCATION CHANGE", outdated).Ignore(idle, "5.4.1.1.1").
		If("final", final).Go(wanted, idle, "5.4.1.2.2", x.retrievalRefused).
		If("temporary, and attempts are left", func(x x) bool { return !x.cfg.NoRepeat && x.attemptsLeft() }).
		Go(asked, toReattempt, "5.4.1.1.1", x.stopChange, x.retryLater).
		Go(asked, onHold, "5.4.1.1.1", x.stopChange, x.rest, x.retrievalRefused).
		Refuse(fsm.Rest, fsm.Ours)
	t.OnExpiry(asked, timers.HoldRetrieval).
		If("attempts are left", x.attemptsLeft).Go(asked, fsm.Stay, "5.4.1.1.1", x.sendRetrieve).
		Go(asked, onHold, "5.4.1.1.1", x.stopChange, x.rest, x.doubt, retrieveFails(NoAnswer))
	t.OnExpiry(toReattempt, timers.HoldRepeat).
		Go(toReattempt, retrieving, "5.4.1.1.1", x.sendRetrieve)
}

func declareLocationChange(t *fsm.Table[*msStep]) {
	type x = *msStep
	roaming := fsm.Not(x.migrating)

	t.On(new(entity.Roamed)).
		Go(onHold|moving, moving, "5.4.1.1.1", x.startChange).
		Go(retrieving|movingRetrieving, movingRetrieving, "5.4.1.1.1", x.startChange).
		Go(toReattempt|movingToRetrieve, movingToRetrieve, "5.4.1.1.1", x.stopTimer, x.startChange).
		Ignore(idle|invoked, fsm.Ours)
	t.On(new(entity.Migrated)).
		Go(onHold|moving, moving, "5.4.1.1.1", x.startChange).
		Go(retrieving|movingRetrieving, movingRetrieving, "5.4.1.1.1", x.stopTimer, x.startChange).
		Go(toReattempt|movingToRetrieve, movingToRetrieve, "5.4.1.1.1", x.stopTimer, x.startChange).
		Ignore(idle|invoked, fsm.Ours)
	t.On(new(identifierGiven)).
		Go(idle|invoked, onHold, fsm.Ours, x.rest, invokeFails(NoFailure)).
		// The hold limit starts again at the new SwMI, and ours must outlast it.
		If("after a migration", x.migrating).Go(moving, onHold, "5.4.1.1.1", x.stopChange, x.rest).
		Go(onHold|moving, onHold, "5.4.1.1.1", x.stopChange).
		Go(fsm.Rest, retrieving, "5.4.1.1.1", x.stopChange, x.sendRetrieve)
	t.On(new(listedAsLost)).
		Go(invoked, idle, fsm.Ours, invokeFails(CallCleared), x.lose).
		Go(wanted, idle, "5.4.1.1.1", retrieveFails(CallCleared), x.lose).
		Go(fsm.Rest, idle, "5.4.1.1.1", x.lose)
	// After a migration the list may be partial (5.2.1.5), so the wait goes on.
	t.On(new(notListed)).
		If("after roaming", roaming).Go(moving, onHold, "5.4.1.1.1", x.stopChange).
		If("after roaming", roaming).Go(movingToRetrieve|movingRetrieving, retrieving, "5.4.1.1.1", x.stopChange, x.sendRetrieve).
		Ignore(fsm.Rest, "5.2.1.5")
	t.On(new(entity.CallRenamed)).
		Ignore(idle, fsm.Ours).
		Go(fsm.Rest, fsm.Stay, fsm.Ours, func(x x) { x.call.id = fsm.Event[*entity.CallRenamed](x).New })
	t.OnExpiry(changing, timers.HoldRoamingChange).
		Go(moving, onHold, "5.4.1.1.1").
		Go(fsm.Rest, retrieving, "5.4.1.1.1", x.sendRetrieve)
	t.OnExpiry(changing, timers.HoldMigrationChange).
		Go(moving, idle, "5.4.1.2.2", x.lose).
		Go(fsm.Rest, idle, "5.4.1.2.2", retrieveFails(CallCleared), x.lose)
}

// 5.3.1.2 has the idle state alone. The second is ours, so that the user gets
// an answer even if the SwMI's is lost.
const interrogating fsm.Set = 2

var interrogationTable = fsm.New("hold/served-ms-interrogation", standard, []string{"idle", "interrogating"}, func(t *fsm.Table[*msStep]) {
	type x = *msStep
	fails := func(f Failure) func(x) {
		return func(x x) {
			x.Stop(&x.ms.answer)
			fsm.Emit(x, InterrogateIndication{Failure: f})
		}
	}
	ack := func(x x) *InterrogateAck { return fsm.Event[*InterrogateAck](x) }

	t.On(new(InterrogateRequest)).
		If("switched off", func(x x) bool { return x.cfg.NoInterrogation }).Go(fsm.Rest, fsm.Stay, "5.4.1.1.2", fails(NotSupported)).
		Go(fsm.Rest, interrogating, "5.4.1.1.2", func(x x) {
			fsm.Send(x, entity.Send{}, Interrogate{})
			x.Start(&x.ms.answer, timers.HoldInterrogation)
		})
	t.On(new(InterrogateAck)).
		Refuse(idle, fsm.Ours).
		If("successful", func(x x) bool { return ack(x).Result == Successful }).
		Go(interrogating, idle, "5.4.1.1.2", func(x x) {
			x.Stop(&x.ms.answer)
			fsm.Emit(x, InterrogateIndication{Calls: slices.Clone(ack(x).Calls)})
		}).
		If("not subscribed", func(x x) bool { return ack(x).Cause == InterrogationNotSubscribed }).
		Go(interrogating, idle, "5.4.1.2.3", fails(NotSubscribed)).
		Go(interrogating, idle, "5.4.1.2.3", fails(Rejected))
	t.On(new(entity.Rejected)).
		Go(interrogating, idle, "5.4.1.2.3", fails(NotSupported)).
		Refuse(idle, fsm.Ours)
	t.OnExpiry(interrogating, timers.HoldInterrogation).
		Go(interrogating, idle, fsm.Ours, fails(NoAnswer))
})
