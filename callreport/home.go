package callreport

import (
	"errors"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// HomeSwMI has the reports for a user who has long been out of reach, and sends
// them to wherever the user next registers (5.4.3.1.3).
type HomeSwMI struct{ store store }

// Step takes [Request] from a SwMI, [HandOver], and Registered and Expiry of
// package entity.
func (s HomeSwMI) Step(cfg *Config, now timers.Time, in entity.Input[StoreFacts], effects []entity.Effect) (HomeSwMI, []entity.Effect) {
	s.store, effects = s.store.step(homeTable, cfg, now, &in, effects)
	return s, effects
}

// Next returns the earliest deadline.
func (s *HomeSwMI) Next() timers.Deadline { return s.store.next() }

// Len returns the number of reports.
func (s *HomeSwMI) Len() int { return s.store.len() }

// Holds reports whether a request would merge with one of the reports.
func (s *HomeSwMI) Holds(calling pdu.TSI, basic pdu.BasicService) bool {
	return s.store.holds(calling, basic)
}

// Check reports a state that no sequence of steps should lead to.
func (s *HomeSwMI) Check() error { return errors.Join(s.store.check(), homeTable.Check(s.store.phase)) }

const monitoring fsm.Set = 2

var homeTable = fsm.New("callreport/home-swmi", standard, []string{"SS-CR-Idle", "Monitoring-User-B"}, func(t *fsm.Table[*storeStep]) {
	type x = *storeStep
	reachable := func(x x) bool { return x.facts.Presence.Reachable && x.facts.Presence.SwMI != 0 }
	sendOn := func(x x) { x.handOver(x.facts.Presence.SwMI, entity.ViaServingISI) }
	// A request that goes on as it came is new to queue B there, and meets its limit.
	relay := func(x x) {
		fsm.Send(x, entity.Send{Via: entity.ViaServingISI, To: x.User, From: x.fresh.calling}, *fsm.Event[*Request](x))
	}

	declareAdmission(t).
		If("new, and user B is reachable in another SwMI", func(x x) bool {
			return reachable(x) && x.facts.Presence.SwMI != x.SwMI && !x.handedOver() && x.report == nil
		}).Go(fsm.Rest, fsm.Stay, "5.6.10.2.2", relay).
		If("user B is reachable", reachable).
		Go(fsm.Rest, fsm.Stay, "5.6.10.2.2", x.keep, sendOn).
		Go(fsm.Rest, monitoring, "5.4.3.1.3", x.keep)
	t.On(new(entity.Registered)).
		If("user B is reachable", reachable).Go(monitoring, fsm.Stay, "5.4.3.1.3", fsm.With(x.drain, sendOn)).
		Ignore(fsm.Rest, "5.4.3.1.3")
	t.On(new(emptied)).Go(fsm.Rest, idle, "5.4.3.1.3")
	t.OnExpiry(monitoring, timers.ReportValidity).Go(monitoring, fsm.Stay, "5.4.3.2.3", fsm.With(x.expire, CauseValidityExpired))
})
