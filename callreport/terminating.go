package callreport

import (
	"errors"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// TerminatingSwMI has the reports that are being presented to one user, or that
// wait a short while for the user to come back (5.4.3).
type TerminatingSwMI struct{ store store }

// Step takes [Request] from a SwMI, [HandOver], and Acknowledged, StatusChanged,
// Registered, Migrated and Expiry of package entity.
func (s TerminatingSwMI) Step(cfg *Config, now timers.Time, in entity.Input[StoreFacts], effects []entity.Effect) (TerminatingSwMI, []entity.Effect) {
	s.store, effects = s.store.step(terminatingTable, cfg, now, &in, effects)
	return s, effects
}

// Next returns the earliest deadline.
func (s *TerminatingSwMI) Next() timers.Deadline { return s.store.next() }

// Len returns the number of reports.
func (s *TerminatingSwMI) Len() int { return s.store.len() }

// Holds reports whether a request would merge with one of the reports.
func (s *TerminatingSwMI) Holds(calling pdu.TSI, basic pdu.BasicService) bool {
	return s.store.holds(calling, basic)
}

// Check reports a state that no sequence of steps should lead to.
func (s *TerminatingSwMI) Check() error {
	return errors.Join(s.store.check(), terminatingTable.Check(s.store.phase))
}

// 5.3.3 names the idle state alone.
const (
	presenting fsm.Set = 2 << iota
	shortTerm
)

var terminatingTable = fsm.New("callreport/terminating-swmi", standard, []string{
	"SS-CR-Idle", "Presenting", "Short-Term-Not-Reachable",
}, func(t *fsm.Table[*storeStep]) {
	type x = *storeStep
	reachable := func(x x) bool { return x.facts.Presence.Reachable && x.facts.Presence.SwMI == x.SwMI }
	startShortTerm := func(x x) { x.Start(&x.s.timer, timers.ReportShortTerm) }
	startRetry := func(x x) { x.Start(&x.s.timer, timers.ReportRetry) }
	presentFresh := func(x x) { x.present(x.report) }
	presentAll := func(x x) {
		for i := range x.s.len() {
			r := &x.s.reports[i]
			if r.parked = false; !r.once || r == x.report {
				x.present(r)
			}
		}
	}
	sendHome := func(x x) {
		if x.report.once {
			x.expire(CauseValidityExpired)
		} else {
			x.report.parked = false
			x.handOver(x.User.MNI, entity.ViaHomeISI)
		}
	}
	endShortTerm := func(x x) {
		if !x.report.parked {
			sendHome(x)
		}
	}
	await := func(x x) {
		if x.report.parked = x.facts.Stamp.Present; !x.s.timer.Running() {
			startShortTerm(x)
		}
	}

	declareAdmission(t).
		If("user B is reachable", reachable).Go(idle|shortTerm, presenting, "5.4.3.1.1", x.keep, presentAll, startRetry).
		If("a copy of one that is being presented", func(x x) bool { return x.report != nil && x.report.cri == x.fresh.cri }).
		Go(presenting, fsm.Stay, fsm.Ours, x.keep).
		Go(presenting, fsm.Stay, "5.4.3.1.2", x.keep, presentFresh).
		Go(idle|shortTerm, shortTerm, "5.4.3.1.3", x.keep, await)
	t.On(new(entity.Acknowledged)).
		If("for a stored report", func(x x) bool { return x.report != nil }).
		Go(presenting|shortTerm, fsm.Stay, "5.4.3.1.2", func(x x) { x.progress(x.report, Delivered) }, x.remove).
		Ignore(fsm.Rest, "5.4.3.1.2")
	t.On(new(entity.StatusChanged), new(entity.Registered)).
		If("user B is reachable", reachable).Go(shortTerm, presenting, "5.4.3.1.3", presentAll, startRetry).
		If("user B has registered anew", func(x x) bool { _, anew := x.Event.(*entity.Registered); return anew && reachable(x) }).
		Go(presenting, fsm.Stay, "5.4.3.1.3", presentAll, startRetry).
		If("user B is not reachable", fsm.Not(reachable)).Go(presenting, shortTerm, "5.4.3.1.3", startShortTerm).
		Ignore(fsm.Rest, "5.4.3.1.3")
	t.On(new(entity.Migrated)).Go(fsm.Rest, fsm.Stay, "5.6.10.2", fsm.With(x.drain, sendHome))
	t.On(new(emptied)).Go(fsm.Rest, idle, "5.4.3.1.3", func(x x) { x.Stop(&x.s.timer) })
	t.OnExpiry(presenting, timers.ReportRetry).
		If("user B is reachable", reachable).Go(presenting, fsm.Stay, "5.4.3.1.2", presentAll, startRetry).
		Go(presenting, shortTerm, "5.4.3.1.3", startShortTerm)
	t.OnExpiry(shortTerm, timers.ReportShortTerm).Go(shortTerm, fsm.Stay, "5.4.3.1.3", fsm.With(x.drain, endShortTerm))
	t.OnExpiry(presenting|shortTerm, timers.ReportValidity).
		Go(fsm.Rest, fsm.Stay, "5.4.3.2.2", fsm.With(x.expire, CauseValidityExpired))
})

func (x *storeStep) present(r *report) {
	if x.facts.NoDisplay && !x.cfg.NoBareNotification {
		fsm.Emit(x, BareNotification{User: x.User, Receipt: r.receipt()})
		return
	}
	m := r.reporting()
	if x.cfg.NoTimeStamp { // another SwMI may have stamped it
		m = Reporting{Calling: r.calling}
	}
	fsm.Send(x, entity.Send{To: x.User, Receipt: r.receipt()}, m)
}
