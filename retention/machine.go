package retention

import (
	"errors"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// Config is empty: T321 is among the timers.
type Config struct{}

// OriginatingSwMI is what the originating SwMI retains for one user.
type OriginatingSwMI struct {
	phase  fsm.Phase
	record Record
	timer  timers.Deadline
}

type step struct {
	fsm.Step
	fresh Record
	s     OriginatingSwMI
}

// Step takes [Invoked], and Alerting, Connected, Released, Migrated and Expiry
// of package entity. The facts of a call event are the record of that call.
// The effects are [Announce] and [Withdraw].
func (s OriginatingSwMI) Step(_ *Config, now timers.Time, in entity.Input[Record], effects []entity.Effect) (OriginatingSwMI, []entity.Effect) {
	x := fsm.Begin[step](now, &in, effects)
	x.fresh, x.s = in.Facts, s
	if e, expiry := in.Event.(*entity.Expiry); !expiry || x.Due(e, &x.s.timer) {
		table.Fire(x, &x.s.phase, 0, in.Event)
	}
	return x.s, x.End()
}

// Next returns the deadline.
func (s *OriginatingSwMI) Next() timers.Deadline { return s.timer }

// Record returns the retained call, or the zero value if there is none.
func (s *OriginatingSwMI) Record() Record {
	r := s.record
	r.Alerting = s.phase.In(alerting)
	return r
}

// Check reports a state that no sequence of steps should lead to.
func (s *OriginatingSwMI) Check() error {
	if s.phase.In(idle) == s.timer.Running() {
		return errors.New("retention: the state and the timer disagree")
	}
	return table.Check(s.phase)
}

// Machines returns the transition table.
func Machines() []*entity.Machine { return []*entity.Machine{&table.Machine} }

const (
	idle fsm.Set = 1 << iota
	alerting
	active
)

var table = fsm.New("retention/originating-swmi", "ETS 300 392-12-2", []string{
	"Retention-Idle", "Call-Alerting-Active", "Call-Retention-Active",
}, func(t *fsm.Table[*step]) {
	type x = *step
	same := func(x x) bool { return x.fresh.ID == x.s.record.ID }
	failed := func(x x) bool { return x.fresh.Reason != NotFailed }
	gaveUp := func(x x) bool {
		return same(x) && (x.fresh.Reason == NoReply || fsm.Event[*entity.Released](x).By == entity.Originating)
	}
	startT321 := func(x x) { x.Start(&x.s.timer, timers.Retention) }
	retracted := func(x x) bool { return fsm.Event[*Invoked](x).Failed }
	invoked := func(x x) bool { return fsm.Event[*Invoked](x).Call == x.s.record.ID }

	t.On(new(entity.Alerting)).
		Go(fsm.Rest, alerting, "5.4.2.1.2", x.retain, func(x x) { x.StartLate(&x.s.timer, timers.CallSetup) })
	t.On(new(entity.Connected)).
		If("the retained call", same).Go(alerting, idle, "5.4.2.1.2", x.release).
		Ignore(fsm.Rest, "5.4.2.1.2")
	t.On(new(entity.Released)).
		If("unanswered, and every service has been used", func(x x) bool { return gaveUp(x) && x.s.record.spent() }).
		Go(alerting, idle, "5.7", x.release).
		If("unanswered", gaveUp).Go(alerting, active, "5.4.2.1.2", startT321).
		If("busy, silent or not reachable", failed).Go(fsm.Rest, active, "5.4.2.1.1", x.retain, startT321).
		If("the retained call", same).Go(alerting, idle, "5.4.2.1.2", x.release).
		Ignore(fsm.Rest, "5.4.2.1.1")
	t.On(new(Invoked)).
		If("the retained call's report has failed", func(x x) bool { return retracted(x) && invoked(x) && x.s.record.Report.Standing == Used }).
		Go(alerting|active, fsm.Stay, fsm.Ours, func(x x) { x.s.record.Report.Standing = Unannounced }).
		If("another report has failed", retracted).Ignore(fsm.Rest, fsm.Ours).
		If("no other service is on offer", func(x x) bool { return invoked(x) && x.used().spent() }).
		Go(active, idle, "5.7", x.use, x.release).
		If("the retained call", invoked).Go(alerting|active, fsm.Stay, "5.7", x.use).
		Ignore(fsm.Rest, "5.7")
	t.On(new(entity.Migrated)).Go(fsm.Rest, idle, "5.6.10.1", x.drop)
	t.OnExpiry(active, timers.Retention).Go(active, idle, "5.7", x.release)
	t.OnExpiry(alerting, timers.CallSetup).Go(alerting, idle, fsm.Ours, x.release)
})

func (r Record) spent() bool {
	a, b := r.Report.Standing, r.Completion.Standing
	return (a == Used || b == Used) && a != Offered && b != Offered && a != Unannounced && b != Unannounced
}

// retain replaces the record. Forwarding can bring the same call again, and an
// offer that stands as it was is then neither withdrawn nor repeated.
func (x *step) retain() {
	old, fresh := x.s.record, x.fresh
	stands := func(was Offer, is *Offer) bool {
		if old.ID != fresh.ID || old.Basic != fresh.Basic || was.Called != is.Called {
			return false
		}
		if was.Standing == Used {
			is.Standing = Used
		}
		return was == *is
	}
	if !stands(old.Report, &fresh.Report) && fresh.Report.Standing == Offered {
		fsm.Emit(x, Announce{Service: pdu.CR, Record: fresh})
	}
	if old.Reason != fresh.Reason || !stands(old.Completion, &fresh.Completion) {
		x.withdraw()
		if fresh.Completion.Standing == Offered {
			fsm.Emit(x, Announce{Service: fresh.Reason.Completion(), Record: fresh})
		}
	}
	x.s.record = fresh
}

// withdraw is for completion alone: Call Report has no PDU for it.
func (x *step) withdraw() {
	if r := x.s.record; r.Completion.Standing == Offered {
		fsm.Emit(x, Withdraw{Service: r.Reason.Completion(), Call: r.ID})
	}
}

func (x *step) used() Record {
	r := x.s.record
	if fsm.Event[*Invoked](x).Service == pdu.CR {
		r.Report.Standing = Used
	} else {
		r.Completion.Standing = Used
	}
	return r
}

func (x *step) use() {
	if fsm.Event[*Invoked](x).Service != pdu.CR {
		x.withdraw()
	}
	x.s.record = x.used()
}

func (x *step) release() {
	x.withdraw()
	x.drop()
}

func (x *step) drop() {
	x.Stop(&x.s.timer)
	x.s.record = Record{}
}
