package callreport

import (
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// CallingMS is the state of user A's MS (5.4.1). Nothing tells it of a delivery,
// so it uses the five identifiers in turn and never runs out.
type CallingMS struct {
	phase    fsm.Phase
	retained RetentionIndication
	timer    timers.Deadline
	alerting pdu.CallID // the user's call that is not yet answered
	last     CRI
	requests [maxQueue]struct {
		called   pdu.TSI
		accepted bool
	}
}

type callingStep struct {
	fsm.Step
	ms CallingMS
}

// Step takes [ReportRequest], [CallInfoRetention], [Indication], and Alerting,
// Connected, CallCleared, Rejected, Migrated and Expiry of package entity.
func (s CallingMS) Step(_ *Config, now timers.Time, in entity.Input[entity.NoFacts], effects []entity.Effect) (CallingMS, []entity.Effect) {
	x := fsm.Begin[callingStep](now, &in, effects)
	x.ms = s
	if e, expiry := in.Event.(*entity.Expiry); !expiry || x.Due(e, &x.ms.timer) {
		callingTable.Fire(x, &x.ms.phase, 0, in.Event)
	}
	return x.ms, x.End()
}

// Next returns the deadline.
func (s *CallingMS) Next() timers.Deadline { return s.timer }

// Check reports a state that no sequence of steps should lead to.
func (s *CallingMS) Check() error { return callingTable.Check(s.phase) }

const (
	idle fsm.Set = 1 << iota
	waiting
)

var callingTable = fsm.New("callreport/calling-ms", standard, []string{"SS-CR-Idle", "Wait-SS-CR"}, func(t *fsm.Table[*callingStep]) {
	type x = *callingStep
	request := func(x x) *ReportRequest { return fsm.Event[*ReportRequest](x) }
	indication := func(x x) *Indication { return fsm.Event[*Indication](x) }
	startT321 := func(x x) { x.Start(&x.ms.timer, timers.Retention) }
	unanswered := func(x x) bool { return x.ms.alerting != 0 && x.ms.alerting == fsm.Event[*entity.CallCleared](x).Call }
	endAlerting := func(x x) { x.ms.alerting = 0 }
	refuse := func(cause Cause) func(x) {
		return func(x x) { fsm.Emit(x, ReportIndication{Called: request(x).Called, Result: Rejected, Cause: cause}) }
	}

	t.On(new(CallInfoRetention)).Go(fsm.Rest, waiting, "5.4.1.1.1", func(x x) {
		e := fsm.Event[*CallInfoRetention](x)
		x.ms.retained = RetentionIndication{Called: e.Called, Basic: e.Basic}
		startT321(x)
		fsm.Emit(x, x.ms.retained)
	})
	t.On(new(ReportRequest)).
		If("a value is out of range", func(x x) bool {
			e := request(x)
			return e.CRI > maxQueue || e.Validity.Value > Infinite || e.Called.SSI>>24 != 0 || e.Called.MNI>>24 != 0
		}).Go(fsm.Rest, fsm.Stay, "4.3", refuse(CauseInvalidPDU)).
		If("no call is named", func(x x) bool { return request(x).Called == pdu.TSI{} }).
		Go(idle, fsm.Stay, "5.4.1.2.1", refuse(CauseRetentionExpired)).
		Go(fsm.Rest, idle, "5.4.1.1.1", x.request, x.forget)
	t.On(new(Indication)).
		If("it refuses a duplicate of an accepted request", func(x x) bool {
			e := indication(x)
			return e.CRI.valid() && x.ms.requests[e.CRI-1].accepted && (e.Cause == CauseRetentionExpired || e.Cause == CauseNoMatch)
		}).Ignore(fsm.Rest, fsm.Ours).
		Go(fsm.Rest, fsm.Stay, "5.4.1.2.1", func(x x) { x.indicate(indication(x).CRI, indication(x).Result, indication(x).Cause) })
	t.On(new(entity.Rejected)).Go(fsm.Rest, fsm.Stay, "5.6.10.1.1", func(x x) { x.indicate(x.ms.last, Rejected, CauseNotProvided) })
	// The offer comes when the call alerts, and the SwMI starts T321 when it ends.
	t.On(new(entity.Alerting)).Go(fsm.Rest, fsm.Stay, "5.4.1.1.2", func(x x) { x.ms.alerting = fsm.Event[*entity.Alerting](x).ID })
	t.On(new(entity.CallCleared)).
		If("the alerting call", unanswered).Go(waiting, fsm.Stay, "5.4.1.1.2", endAlerting, startT321).
		If("the alerting call", unanswered).Go(idle, fsm.Stay, "5.4.1.1.2", endAlerting).
		Ignore(fsm.Rest, "5.4.1.1.2")
	t.On(new(entity.Connected), new(entity.Migrated)).Go(fsm.Rest, idle, "5.6.10.1", endAlerting, x.forget)
	t.OnExpiry(waiting, timers.Retention).
		If("the call still alerts", func(x x) bool { return x.ms.alerting != 0 }).
		Go(waiting, fsm.Stay, "5.4.1.1.2", func(x x) { x.StartLate(&x.ms.timer, timers.CallSetup) }).
		Go(waiting, idle, "5.4.1.1.1", x.forget)
	t.OnExpiry(waiting, timers.CallSetup).Go(waiting, idle, fsm.Ours, endAlerting, x.forget)
})

func (x *callingStep) forget() {
	x.Stop(&x.ms.timer)
	x.ms.retained = RetentionIndication{}
}

func (x *callingStep) request() {
	e := fsm.Event[*ReportRequest](x)
	m := Request{Basic: e.Basic, Called: e.Called, CRI: e.CRI}
	if e.Validity.Present {
		m.Validity = e.Validity
	}
	if m.Called == (pdu.TSI{}) {
		m.Called, m.Basic = x.ms.retained.Called, x.ms.retained.Basic
	}
	if m.CRI == 0 {
		m.CRI = x.ms.last%maxQueue + 1
	}
	x.ms.last = m.CRI
	x.ms.requests[m.CRI-1].called, x.ms.requests[m.CRI-1].accepted = m.Called, false
	fsm.Send(x, entity.Send{}, m)
}

func (x *callingStep) indicate(cri CRI, result Result, cause Cause) {
	e := ReportIndication{Result: result, Cause: cause}
	if cri.valid() {
		r := &x.ms.requests[cri-1]
		e.CRI, e.Called, r.accepted = cri, r.called, result == Accepted
	}
	fsm.Emit(x, e)
}

// CalledMS is user B's MS (5.4.4). It keeps no state.
type CalledMS struct{}

type calledStep struct{ fsm.Step }

// Step takes [Reporting].
func (s CalledMS) Step(_ *Config, now timers.Time, in entity.Input[entity.NoFacts], effects []entity.Effect) (CalledMS, []entity.Effect) {
	x := fsm.Begin[calledStep](now, &in, effects)
	calledTable.FireIdle(x, 0, in.Event)
	return s, x.End()
}

var calledTable = fsm.New("callreport/called-ms", standard, []string{"SS-CR-Idle"}, func(t *fsm.Table[*calledStep]) {
	t.On(new(Reporting)).Go(idle, fsm.Stay, "5.4.4.1", func(x *calledStep) {
		e := fsm.Event[*Reporting](x)
		fsm.Emit(x, ReportingIndication{Calling: e.Calling, Stamp: pdu.Optional[TimeStamp]{Value: e.Stamp, Present: e.Stamped}})
	})
})
