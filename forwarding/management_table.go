package forwarding

import (
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
)

var settingsTable = fsm.New("forwarding/managing-swmi", standard, []string{"idle"}, func(t *fsm.Table[*settingsStep]) {
	type x = *settingsStep
	requests := t.On(new(Request))
	refuse := func(when, clause string, cause Cause, guard func(x) bool) {
		requests.If(when, guard).Go(idle, fsm.Stay, clause, fsm.With(x.answer, cause))
	}
	is := func(op Operation) func(x) bool { return func(x x) bool { return x.request.Operation == op } }
	and := func(op Operation, guard func(x) bool) func(x) bool {
		return func(x x) bool { return x.request.Operation == op && guard(x) }
	}

	refuse("no such operation, kind or basic service", "4.2.3.1", CauseUndefined, func(x x) bool {
		return x.request.Operation > ListServed || x.request.Kind > CFNRc || x.request.Scope > ShortData
	})
	requests.If("list served users", is(ListServed)).Go(idle, fsm.Stay, "4.2.2.1.4", x.listServed)
	refuse("no such served user", "4.2.3.1", CauseIncorrectServed, func(x x) bool { return x.facts.Unknown })
	// This comes before every cause that would tell a stranger something.
	refuse("the sender lacks the right", "4.1.6", CauseNotAuthorized, fsm.Not(x.authorized))
	refuse("unavailable", "4.2.3.1", CauseUnavailable, func(x x) bool { return x.facts.Unavailable })
	refuse("not subscribed", "4.2.3.1", CauseNotSubscribed, func(x x) bool {
		return x.facts.Subscribed == 0 || x.request.Operation <= Interrogate && x.named()&x.subscribed() == 0
	})
	requests.If("interrogate", is(Interrogate)).Go(idle, fsm.Stay, "4.2.2.1.4", x.interrogate)

	refuse("activate, over a permanent activation", "4.1.6", CauseNotAuthorized, and(Activate, func(x x) bool { return x.named()&x.locked() != 0 }))
	refuse("activate, to a special service code", "4.2.3.1", CauseSpecialCode, and(Activate, func(x x) bool { return x.facts.Target == SpecialService }))
	refuse("activate, to the served user or to no one", "4.2.2.1.1", CauseInvalidTarget, and(Activate, func(x x) bool {
		to := x.request.To
		return x.facts.Target == Nonexistent || to.Party() == pdu.Party{TSI: x.User} || to.TSI.MNI == 0 || to.External != to.Party().IsExternal()
	}))
	refuse("activate, against BIC or BOC", "4.3.4", CauseIncompatible, and(Activate, func(x x) bool {
		return x.facts.Target == BarredOutgoing || x.named()&x.subscribed()&slotsIn(x.facts.BarredIn) != 0
	}))
	refuse("activate or deactivate one service, while active for all", "4.2.2.1.1", CauseActivatedForAll, func(x x) bool {
		return x.request.Operation <= Deactivate && x.request.Scope != AllBasicServices && x.request.Kind.slots()&x.s.all != 0
	})
	refuse("activate, with the SwMI full", "4.2.3.1", CauseUnavailable, and(Activate, func(x x) bool { return x.facts.Full }))
	requests.If("activate", is(Activate)).Go(idle, fsm.Stay, "4.2.2.1.1", x.activate)

	refuse("deactivate one service that is not active", "4.2.2.1.1", CauseNotActivated, and(Deactivate, func(x x) bool {
		return x.request.Scope != AllBasicServices && x.removable() == 0
	}))
	refuse("deactivate a permanent activation", "4.1.6", CauseNotAuthorized, and(Deactivate, func(x x) bool {
		return x.removable() != 0 && x.removable()&^x.locked() == 0
	}))
	requests.
		If("deactivate, and some are permanent", and(Deactivate, func(x x) bool { return x.removable()&x.locked() != 0 })).
		Go(idle, fsm.Stay, "4.2.3.1", fsm.With(x.deactivate, CausePartlyFailed)).
		If("deactivate", is(Deactivate)).Go(idle, fsm.Stay, "4.2.2.1.1", fsm.With(x.deactivate, Accepted))

	refuse("enable or disable the served user, oneself or no one", "4.2.2.1.2", CauseInvalidUser, func(x x) bool {
		user := x.request.User
		return x.facts.UserUnknown || user == x.User || user == x.facts.By || user.MNI == 0
	})
	refuse("enable or disable, with no room", "4.2.3.1", CauseUnavailable, func(x x) bool {
		return x.needsEntry() && (x.facts.Full || x.s.grantee(x.request.User) < 0 && x.s.grantee(pdu.TSI{}) < 0)
	})
	requests.Go(idle, fsm.Stay, "4.2.2.1.2", x.grant)

	t.On(new(entity.Registered)).
		If("a notice is owed", func(x x) bool { return x.s.owed != Reminder }).Go(idle, fsm.Stay, "4.2.2.1.1", x.notice).
		If("a forwarding is active", func(x x) bool { return x.s.active != 0 && !x.cfg.NoReminder }).Go(idle, fsm.Stay, "4.2.2.2.4", x.notice).
		Ignore(idle, "4.2.2.2.4")
	unsubscribed := func(x x) slotSet { return x.s.active &^ x.subscribed() }
	t.On(new(entity.ProfileChanged)).
		// Whoever is given the identity next must inherit nothing.
		If("the served user no longer exists", func(x x) bool { return x.facts.Unknown }).
		Go(idle, fsm.Stay, "4.2.1", func(x x) { x.s = ManagingSwMI{} }).
		If("barring conflicts with a rule", func(x x) bool { return x.conflicting() != 0 }).
		Go(idle, fsm.Stay, "4.3.5", x.reviewRights, func(x x) { x.withdraw(x.conflicting()|unsubscribed(x), CauseIncompatible) }).
		If("a rule's subscription is withdrawn", func(x x) bool { return unsubscribed(x) != 0 }).
		Go(idle, fsm.Stay, "4.2.1", x.reviewRights, func(x x) { x.withdraw(unsubscribed(x), CauseNotSubscribed) }).
		Go(idle, fsm.Stay, "4.2.2.1.2", x.reviewRights)
})
