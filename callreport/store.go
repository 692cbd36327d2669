package callreport

import (
	"errors"
	"slices"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// store is queue B, as the terminating and the home SwMI both keep it. Each may
// hand the other a full queue of reports that were accepted already, so there
// is room for two.
type store struct {
	reports [2 * maxQueue]report // in order of arrival
	phase   fsm.Phase
	timer   timers.Deadline // the retry, or the short-term wait
}

type report struct {
	calling  pdu.TSI
	validity timers.Deadline
	stamp    TimeStamp
	basic    pdu.BasicService
	cri      CRI
	once     bool // its validity is OneAttempt
	parked   bool // the home SwMI sent it for a user who is away, and would do so again
}

func (r *report) receipt() entity.Receipt {
	return entity.Receipt(r.calling.MNI)<<40 | entity.Receipt(r.calling.SSI)<<16 | entity.Receipt(r.basic)<<8 | entity.Receipt(r.cri) | 0x80
}

func (s *store) len() int {
	if n := slices.Index(s.reports[:], report{}); n >= 0 {
		return n
	}
	return len(s.reports)
}

func (s *store) holds(calling pdu.TSI, basic pdu.BasicService) bool {
	return slices.ContainsFunc(s.reports[:s.len()], func(r report) bool { return r.calling == calling && r.basic == basic })
}

func (s *store) next() timers.Deadline {
	var next timers.Deadline
	for i := range s.reports {
		next = next.Earlier(s.reports[i].validity)
	}
	return next.Earlier(s.timer)
}

func (s *store) check() error {
	if s.phase.In(idle) != (s.len() == 0) {
		return errors.New("queue B's state and length disagree")
	}
	for i, r := range s.reports {
		if i < s.len() && r.validity.Timer != timers.ReportValidity {
			return errors.New("a stored report has no validity timer")
		}
		if i >= s.len() && r != (report{}) {
			return errors.New("queue B has a gap")
		}
	}
	if t := s.timer.Timer; t != 0 && t != timers.ReportRetry && t != timers.ReportShortTerm {
		return errors.New("queue B has a timer that is not its own")
	}
	return nil
}

// StoreFacts are what the host knows when a [TerminatingSwMI] or a [HomeSwMI] steps.
type StoreFacts struct {
	Presence  entity.Presence // of user B
	Unknown   bool            // there is no such individual subscriber
	NoDisplay bool            // user B's MS cannot show a report
	Full      bool            // the SwMI stores as many reports as it may
	Elsewhere int             // how many reports the SwMI's other role has for user B

	Calling pdu.TSI // who made a [Request]
	// Stamp came with a request that the other role had accepted already.
	Stamp pdu.Optional[TimeStamp]
}

// HandOver passes a report between the two roles within one SwMI, with its exact
// deadline. It is one machine's effect and the other's event.
type HandOver struct {
	Home   bool // it is for the home SwMI
	report report
}

type emptied struct{}

type storeStep struct {
	fsm.Step
	cfg    *Config
	facts  StoreFacts
	s      store
	report *report // the one that the event is about; nil if there is none
	fresh  report  // the one that the event brings
}

func (s store) step(table *fsm.Table[*storeStep], cfg *Config, now timers.Time, in *entity.Input[StoreFacts], effects []entity.Effect) (store, []entity.Effect) {
	x := fsm.Begin[storeStep](now, in, effects)
	x.cfg, x.facts, x.s = cfg, in.Facts, s
	if x.locate() {
		table.Fire(x, &x.s.phase, 0, x.Event)
	}
	if x.s.len() == 0 && x.s.phase.In(^idle) {
		table.Fire(x, &x.s.phase, 0, new(emptied))
	}
	return x.s, x.End()
}

// locate finds the report that the event is about. It reports false for the
// expiry of a timer that is not running.
func (x *storeStep) locate() bool {
	switch e := x.Event.(type) {
	case *Request:
		x.fresh = x.reportOf(e)
		x.findIdentical()
	case *HandOver:
		x.fresh = e.report
		x.findIdentical()
	case *entity.Acknowledged:
		x.find(func(r *report) bool { return r.receipt() == e.Receipt })
	case *entity.Expiry:
		x.find(func(r *report) bool { return x.Due(e, &r.validity) })
		return x.report != nil || x.Due(e, &x.s.timer)
	}
	return true
}

// findIdentical finds the report that the fresh one replaces. Nothing says whether
// one that is handed over is the later of two, so it replaces only its own copy.
func (x *storeStep) findIdentical() {
	x.find(func(r *report) bool { return r.receipt() == x.fresh.receipt() })
	if x.report == nil && !x.handedOver() {
		x.find(func(r *report) bool { return r.calling == x.fresh.calling && r.basic == x.fresh.basic })
	}
}

// handedOver reports whether the other role had accepted the fresh report.
func (x *storeStep) handedOver() bool {
	_, local := x.Event.(*HandOver)
	return local || x.facts.Stamp.Present
}

func (x *storeStep) find(is func(*report) bool) {
	for i := range x.s.len() {
		if r := &x.s.reports[i]; is(r) {
			x.report = r
			return
		}
	}
}

func (x *storeStep) reportOf(e *Request) report {
	r := report{calling: x.facts.Calling, basic: e.Basic, cri: e.CRI, stamp: x.facts.Stamp.Value}
	if !x.facts.Stamp.Present && !x.cfg.NoTimeStamp {
		r.stamp = StampOf(x.Now.UTC())
	}
	period := x.Timers.Get(timers.ReportValidity)
	if e.Validity.Present {
		period, r.once = e.Validity.Value.period(x.Timers), e.Validity.Value == OneAttempt
	}
	r.validity = timers.Deadline{At: x.Now.Add(period), Timer: timers.ReportValidity}
	return r
}

func (x *storeStep) full() bool {
	switch {
	case x.report != nil:
		return false
	case x.handedOver():
		return x.s.len() == len(x.s.reports)
	}
	return x.facts.Full || x.s.len()+x.facts.Elsewhere >= fsm.Limit(x.cfg.QueueB, maxQueue)
}

func (x *storeStep) progress(r *report, stage Stage) {
	fsm.Emit(x, Progress{Calling: r.calling, Called: x.User, Basic: r.basic, Stage: stage})
}

// keep stores the fresh report, in the place of an identical one if there is one.
func (x *storeStep) keep() {
	_, local := x.Event.(*HandOver)
	merged := x.report != nil
	if !merged {
		x.report = &x.s.reports[x.s.len()]
	}
	if merged && local {
		x.progress(x.report, HandedOver)
	}
	*x.report = x.fresh
	x.StartFor(&x.report.validity, timers.ReportValidity, max(x.fresh.validity.At.Sub(x.Now), 0))
	if !merged && !local {
		x.progress(x.report, Stored)
	}
}

func (x *storeStep) reject(r *report, cause Cause) {
	fsm.Send(x, entity.Send{Via: entity.ViaServingISI, To: r.calling, From: x.User}, Indication{CRI: r.cri.orDummy(), Result: Rejected, Cause: cause})
}

func (x *storeStep) refuse(cause Cause) {
	if _, local := x.Event.(*HandOver); local {
		x.progress(&x.fresh, Expired)
	}
	x.reject(&x.fresh, cause)
}

func (x *storeStep) remove() {
	x.Stop(&x.report.validity)
	for i := range x.s.reports {
		if &x.s.reports[i] == x.report {
			_ = slices.Delete(x.s.reports[:], i, i+1)
		}
	}
}

func (x *storeStep) expire(cause Cause) {
	x.progress(x.report, Expired)
	x.reject(x.report, cause)
	x.remove()
}

// drain runs an action, which may remove x.report, for each report.
func (x *storeStep) drain(action func(*storeStep)) {
	for left := x.s.len(); left > 0; left-- {
		x.report = &x.s.reports[x.s.len()-left]
		action(x)
	}
}

// handOver passes x.report to the other role, which is in the SwMI to. Towards a
// reachable user B the time left is rounded down, so a report that goes to and
// fro ends.
func (x *storeStep) handOver(to pdu.MNI, via entity.Carrier) {
	r := x.report
	if to == x.SwMI {
		fsm.Emit(x, HandOver{Home: via == entity.ViaHomeISI, report: *r})
		x.remove()
		return
	}
	below, validity := validityAround(r.validity.At.Sub(x.Now))
	if _, migrated := x.Event.(*entity.Migrated); r.once {
		validity = OneAttempt
	} else if via == entity.ViaServingISI || migrated {
		validity = below
	}
	// The request has no field for the original time stamp (5.4.3.1.3).
	how := entity.Send{Via: via, To: x.User, From: r.calling, WithNext: true}
	fsm.Send(x, how, r.reporting())
	how.WithNext = false
	fsm.Send(x, how, Request{Basic: r.basic, Called: x.User, CRI: r.cri, Validity: pdu.Some(validity)})
	x.progress(r, HandedOver)
	x.remove()
}

func (r *report) reporting() Reporting {
	return Reporting{Calling: r.calling, Stamped: r.stamp != TimeStamp{}, Stamp: r.stamp}
}

// declareAdmission adds the rows that refuse a report, which both roles share.
func declareAdmission(t *fsm.Table[*storeStep]) *fsm.Rows[*storeStep] {
	type x = *storeStep
	hopeless := func(x x) bool { return x.fresh.once && !x.facts.Presence.Reachable }
	return t.On(new(Request), new(HandOver)).
		If("the CRI is not 1 to 5", func(x x) bool { return !x.fresh.cri.valid() }).
		Refuse(fsm.Rest, "5.2.2.9", fsm.With(x.refuse, CauseInvalidPDU)).
		If("no such user", func(x x) bool { return x.facts.Unknown }).Go(fsm.Rest, fsm.Stay, "5.5", fsm.With(x.refuse, CauseNotProvided)).
		If("identical, with one attempt, and user B is not reachable", func(x x) bool { return hopeless(x) && x.report != nil }).
		Go(^idle, fsm.Stay, "5.2.2.8", x.keep, fsm.With(x.expire, CauseValidityExpired)).
		If("one attempt, and user B is not reachable", hopeless).
		Go(fsm.Rest, fsm.Stay, "5.2.2.8", fsm.With(x.refuse, CauseValidityExpired)).
		If("queue B or the store is full", x.full).Go(fsm.Rest, fsm.Stay, "5.4.3.2", fsm.With(x.refuse, CauseLimitReached))
}
