package callreport

import (
	"errors"
	"time"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/retention"
	"github.com/tetrasup/tetrasup/timers"
)

// OriginatingSwMI is queue A: one user's outstanding reports (5.4.2). The three
// states of 5.3.2 are those of package retention.
//
// No SwMI signals a delivery to another. So a report that is stored elsewhere may
// have been delivered long ago, and gives way when its place is needed.
type OriginatingSwMI struct {
	reports [maxQueue]outstanding
	// The reports that gave way may still be rejected, until the last would end.
	displaced     uint8
	displacedEnds timers.Deadline
}

type outstanding struct {
	called  pdu.TSI
	dialled pdu.TSI // as in the retained call
	timer   timers.Deadline
	// The request may be repeated until this long before the timer ends.
	settled     time.Duration
	call        pdu.CallID // zero once the user has migrated
	phase       fsm.Phase
	basic       pdu.BasicService
	priority    pdu.Priority
	area        pdu.Area
	cri         CRI
	renamed     bool // the MS has used cri again
	unreachable bool
}

// yieldsBefore orders the reports stored elsewhere by how little it costs to forget them.
func (r *outstanding) yieldsBefore(other *outstanding) bool {
	switch {
	case r.unreachable != other.unreachable:
		return other.unreachable
	case r.renamed != other.renamed:
		return r.renamed
	}
	return r.timer.At < other.timer.At
}

// OriginatingFacts are what the host knows when an [OriginatingSwMI] steps.
type OriginatingFacts struct {
	Subscribed bool
	Withdrawn  bool
	Full       bool // the SwMI has room for no more users
	QueueFull  bool // as [OriginatingSwMI.Full] says
	Retained   retention.Record
	Called     pdu.TSI // whose SwMI an [Indication] came from
}

type originatingStep struct {
	fsm.Step
	cfg    *Config
	facts  OriginatingFacts
	s      OriginatingSwMI
	report *outstanding
	spare  outstanding
	own    Request // the event, if it named the dialled user
}

// Step takes [Request] from the MS, [Indication] from a SwMI, [Progress],
// retention.Announce, and Rejected, Migrated and Expiry of package entity.
func (s OriginatingSwMI) Step(cfg *Config, now timers.Time, in entity.Input[OriginatingFacts], effects []entity.Effect) (OriginatingSwMI, []entity.Effect) {
	x := fsm.Begin[originatingStep](now, &in, effects)
	x.cfg, x.facts, x.s = cfg, in.Facts, s
	x.route()
	return x.s, x.End()
}

// Next returns the earliest deadline.
func (s *OriginatingSwMI) Next() timers.Deadline {
	next := s.displacedEnds
	for i := range s.reports {
		next = next.Earlier(s.reports[i].timer)
	}
	return next
}

// Full reports whether queue A has reached its limit. It counts the reports that
// this SwMI stores, and those stored elsewhere for a user who was out of reach
// and is known to be so now. If presence is nil, none is known to be.
func (s *OriginatingSwMI) Full(cfg *Config, presence func(pdu.TSI) entity.Presence) bool {
	n := 0
	for i := range s.reports {
		if r := &s.reports[i]; r.phase.In(storedHere) {
			n++
		} else if r.unreachable && presence != nil {
			if p := presence(r.called); p.SwMI != 0 && !p.Reachable {
				n++
			}
		}
	}
	return n >= fsm.Limit(cfg.QueueA, maxQueue)
}

// Check reports a state that no sequence of steps should lead to.
func (s *OriginatingSwMI) Check() error {
	for _, r := range s.reports {
		if r.phase.In(idle) == r.timer.Running() {
			return errors.New("an outstanding report's state and timer disagree")
		}
		if err := originatingTable.Check(r.phase); err != nil {
			return err
		}
	}
	return nil
}

func (x *originatingStep) route() {
	switch e := x.Event.(type) {
	case *Request:
		e = x.followForwarding(e)
		retained := x.facts.Retained
		x.fire(x.find(func(r *outstanding) bool {
			return r.called == e.Called && r.basic == e.Basic &&
				(!x.matches(e) || r.priority == retained.Priority && r.area == retained.Area)
		}))
	case *Indication:
		x.fire(x.named(x.facts.Called, e.CRI))
	case *entity.Rejected:
		if sent, ok := e.PDU.(*Request); ok {
			x.fire(x.named(sent.Called, sent.CRI))
		} else {
			x.fire(&x.spare)
		}
	case *Progress:
		x.each(func(r *outstanding) bool { return r.called == e.Called && r.basic == e.Basic })
	case *entity.Migrated:
		x.each(func(*outstanding) bool { return true })
	case *entity.Expiry:
		if x.Due(e, &x.s.displacedEnds) {
			x.s.displaced = 0
		} else if r := x.find(func(r *outstanding) bool { return x.Due(e, &r.timer) }); r != &x.spare {
			x.fire(r)
		}
	default:
		x.fire(&x.spare)
	}
}

// followForwarding applies a request that names the dialled user to the one whom
// the call's report is for (5.6.6). An MS learns of that user only from
// CALL-INFO-RETENTION, which it need not wait for.
func (x *originatingStep) followForwarding(e *Request) *Request {
	if e.Called == (pdu.TSI{}) || x.matches(e) {
		return e
	}
	called := x.facts.Retained.Report.Called.TSI
	if e.Called != x.facts.Retained.Dialled {
		r := x.find(func(r *outstanding) bool {
			return r.dialled == e.Called && r.basic == e.Basic && x.Now < r.repeatableUntil()
		})
		if r == &x.spare {
			return e
		}
		called = r.called
	}
	x.own = *e
	x.own.Called, x.Event = called, &x.own
	return &x.own
}

func (x *originatingStep) find(is func(*outstanding) bool) *outstanding {
	for i := range x.s.reports {
		if r := &x.s.reports[i]; r.phase.In(^idle) && is(r) {
			return r
		}
	}
	return &x.spare
}

// named finds the report that another SwMI means: the later, if a CRI has two.
func (x *originatingStep) named(called pdu.TSI, cri CRI) *outstanding {
	is := func(r *outstanding) bool { return r.cri == cri && (r.called == called || called == pdu.TSI{}) }
	if r := x.find(func(r *outstanding) bool { return is(r) && !r.renamed }); r != &x.spare {
		return r
	}
	return x.find(is)
}

func (x *originatingStep) each(is func(*outstanding) bool) {
	for i := range x.s.reports {
		if r := &x.s.reports[i]; r.phase.In(^idle) && is(r) {
			x.fire(r)
		}
	}
}

func (x *originatingStep) fire(r *outstanding) {
	x.report = r
	originatingTable.Fire(x, &r.phase, int(r.cri), x.Event)
	if r.phase.In(idle) {
		x.Stop(&r.timer)
		*r = outstanding{}
	} else if r == &x.spare {
		*x.makeRoom() = *r
	}
}

// makeRoom returns a free place, or else that of a report stored elsewhere.
func (x *originatingStep) makeRoom() *outstanding {
	var first *outstanding
	for i := range x.s.reports {
		r := &x.s.reports[i]
		if r.phase.In(idle) {
			return r
		}
		if r.phase.In(^storedHere) && (first == nil || r.yieldsBefore(first)) {
			first = r
		}
	}
	x.s.displaced = min(x.s.displaced, 254) + 1
	if first.timer.At > x.s.displacedEnds.At {
		x.s.displacedEnds = first.timer
	}
	return first
}

func (x *originatingStep) request() *Request { return fsm.Event[*Request](x) }

func (x *originatingStep) matches(e *Request) bool {
	r := x.facts.Retained
	return r.Reason != retention.NotFailed && r.Report.Called.TSI == e.Called && reportedAs(&r) == e.Basic
}

// reportedAs returns the basic service of a retained call. One that may be reported
// began as an individual call, though it may have been forwarded to a group.
func reportedAs(r *retention.Record) pdu.BasicService {
	switch r.Report.Standing {
	case retention.Offered, retention.Unannounced, retention.Used:
		return r.Basic.ForGroup(false)
	}
	return r.Basic
}

func (x *originatingStep) tell(cri CRI, result Result, cause Cause) {
	fsm.Send(x, entity.Send{To: x.User}, Indication{CRI: cri, Result: result, Cause: cause})
}

func (x *originatingStep) acknowledge() {
	if !x.cfg.NoAcceptance {
		x.tell(x.request().CRI, Accepted, 0)
	}
}

// accept takes a request for the retained call.
func (x *originatingStep) accept() {
	e, r, retained := x.request(), x.report, x.facts.Retained
	r.called, r.basic, r.priority, r.area = e.Called, e.Basic, retained.Priority, retained.Area
	r.dialled, r.call, r.unreachable = retained.Dialled, retained.ID, retained.Reason == retention.NotReachable
	x.acknowledge()
	fsm.Emit(x, retention.Invoked{Service: pdu.CR, Call: retained.ID})
	x.forward(x.Now.Add(x.Timers.Get(timers.Retention)))
}

func (r *outstanding) repeatableUntil() timers.Time { return r.timer.At.Add(-r.settled) }

// repeated reports whether the request is for the call of x.report again. T321 may
// have stopped at the first request, so its length is counted from then. Without
// that bound, one call could be reported over and over.
func (x *originatingStep) repeated() bool {
	if x.matches(x.request()) {
		return x.facts.Retained.Report.Standing == retention.Used
	}
	return x.report.call != 0 && x.Now < x.report.repeatableUntil()
}

func (x *originatingStep) renew() {
	x.acknowledge()
	x.forward(x.report.repeatableUntil())
}

// forward always gives a validity, since the default is this SwMI's (table 6).
func (x *originatingStep) forward(repeatableUntil timers.Time) {
	r, cri, validity := x.report, x.request().CRI, x.request().Validity
	for i := range x.s.reports {
		if other := &x.s.reports[i]; other.cri == cri {
			other.renamed = true
		}
	}
	r.cri, r.renamed = cri, false
	if !validity.Present {
		v, _ := ValidityOf(x.Timers.Get(timers.ReportValidity))
		validity = pdu.Some(v)
	}
	// All its hand-overs together lengthen a period by less than half.
	period := validity.Value.period(x.Timers)
	x.StartFor(&r.timer, timers.ReportValidity, period+period/2+x.Timers.Get(timers.Margin))
	r.settled = max(0, r.timer.At.Sub(repeatableUntil))
	how := entity.Send{Via: entity.ViaServingISI, To: r.called, From: x.User}
	if r.unreachable {
		how.Via = entity.ViaHomeISI
	}
	fsm.Send(x, how, Request{Basic: r.basic, Called: r.called, CRI: r.cri, Validity: validity})
}

func (x *originatingStep) fail(cause Cause) {
	cri := x.report.cri
	if x.report.renamed {
		cri = 0
	}
	x.tell(cri, Rejected, cause)
	if x.report.call != 0 {
		fsm.Emit(x, retention.Invoked{Service: pdu.CR, Call: x.report.call, Failed: true})
	}
}

// failDisplaced rejects a report of which only the count is left.
func (x *originatingStep) failDisplaced(cause Cause) {
	if x.s.displaced--; x.s.displaced == 0 {
		x.Stop(&x.s.displacedEnds)
	}
	x.tell(0, Rejected, cause)
}

const (
	sent fsm.Set = 2 << iota
	storedHere
)

var originatingTable = fsm.New("callreport/originating-swmi", standard, []string{
	"SS-CR-Idle", "Stored-Elsewhere", "Stored-Here",
}, func(t *fsm.Table[*originatingStep]) {
	type x = *originatingStep
	rejects := func(cause Cause) func(x) {
		return func(x x) {
			x.tell(x.request().CRI.orDummy(), Rejected, cause)
		}
	}
	stands := func(s retention.Standing) func(x) bool {
		return func(x x) bool { return x.matches(x.request()) && x.facts.Retained.Report.Standing == s }
	}
	open := func(x x) bool { return stands(retention.Offered)(x) || stands(retention.Unannounced)(x) }
	indication := func(x x) *Indication { return fsm.Event[*Indication](x) }
	displaced := func(x x) bool { return x.s.displaced > 0 }
	refusal := func(x x) Cause {
		if fsm.Event[*entity.Rejected](x).Problem == entity.ISIProblem {
			return CauseCompletionFailure
		}
		return CauseNotProvided
	}
	stage := func(s Stage) func(x) bool { return func(x x) bool { return fsm.Event[*Progress](x).Stage == s } }

	t.On(new(retention.Announce)).Go(fsm.Rest, fsm.Stay, "5.4.2.1.1", func(x x) {
		r := fsm.Event[*retention.Announce](x).Record
		fsm.Send(x, entity.Send{To: x.User}, CallInfoRetention{Basic: reportedAs(&r), Called: r.Report.Called.TSI})
	})
	t.On(new(Request)).
		If("the call was discreet listening", stands(retention.Secret)).Ignore(fsm.Rest, "5.6.8").
		If("the service is withdrawn", func(x x) bool { return x.facts.Withdrawn }).Go(fsm.Rest, fsm.Stay, "4.3", rejects(CauseWithdrawn)).
		If("not subscribed", func(x x) bool { return !x.facts.Subscribed }).Go(fsm.Rest, fsm.Stay, "5.4.1.2.1", rejects(CauseNotSubscribed)).
		If("the CRI is not 1 to 5", func(x x) bool { return !x.request().CRI.valid() }).Refuse(fsm.Rest, "5.2.2.9", rejects(CauseInvalidPDU)).
		If("identical, for a new call", open).Go(sent|storedHere, fsm.Stay, "5.4.2.2.1", x.accept).
		// Passed on again, a copy could be delivered again.
		If("a copy of the request", func(x x) bool { return x.repeated() && x.request().CRI == x.report.cri }).
		Go(sent, fsm.Stay, fsm.Ours, x.acknowledge).
		If("identical, for the same call", x.repeated).Go(sent|storedHere, fsm.Stay, "5.4.2.2.1", x.renew).
		If("a repeat, after delivery", stands(retention.Used)).Go(idle, fsm.Stay, fsm.Ours, x.acknowledge).
		If("the SwMI is full", func(x x) bool { return x.facts.Full }).Go(idle, fsm.Stay, "5.4.1.2.1", rejects(CauseLimitReached)).
		If("no call is retained", func(x x) bool { return x.facts.Retained.Reason == retention.NotFailed }).
		Go(fsm.Rest, fsm.Stay, "5.4.1.2.1", rejects(CauseRetentionExpired)).
		If("another call is retained", func(x x) bool { return !x.matches(x.request()) }).Go(fsm.Rest, fsm.Stay, "5.4.1.2.1", rejects(CauseNoMatch)).
		If("another service precludes it", stands(retention.Precluded)).Go(fsm.Rest, fsm.Stay, "5.4.2.2.1", rejects(CauseInteraction)).
		If("the called side lacks the service", stands(retention.NotProvided)).Go(fsm.Rest, fsm.Stay, "5.4.2.2.1", rejects(CauseNotProvided)).
		If("not an individual speech call", fsm.Not(open)).Go(fsm.Rest, fsm.Stay, "4.1", rejects(CauseUnspecified)).
		If("queue A is full", func(x x) bool { return x.facts.QueueFull || x.s.Full(x.cfg, nil) }).
		Go(fsm.Rest, fsm.Stay, "5.4.1.2.1", rejects(CauseLimitReached)).
		// Queue B knows neither priority nor area, so it merges the two and says nothing.
		If("only priority or area tells it from one stored here", func(x x) bool {
			e := x.request()
			return x.find(func(r *outstanding) bool { return r.called == e.Called && r.basic == e.Basic && r.phase.In(storedHere) }) != &x.spare
		}).Go(idle, storedHere, "5.4.2.2.1", x.accept).
		Go(fsm.Rest, sent, "5.4.2.1.1", x.accept)
	t.On(new(Indication)).
		If("accepted", func(x x) bool { return indication(x).Result == Accepted }).Ignore(fsm.Rest, "5.2.1.3").
		Go(sent|storedHere, idle, "5.4.2.2.1", func(x x) { x.fail(indication(x).Cause) }).
		// If the later one overtook it, this is the end of both. The MS may have used the CRI again.
		If("a later request has taken its place", func(x x) bool {
			return x.find(func(r *outstanding) bool { return r.called == x.facts.Called }) != &x.spare
		}).Go(idle, fsm.Stay, fsm.Ours, func(x x) { x.tell(0, Rejected, indication(x).Cause) }).
		If("a report has given way", displaced).Go(idle, fsm.Stay, fsm.Ours, func(x x) { x.failDisplaced(indication(x).Cause) }).
		Refuse(idle, fsm.Ours)
	t.On(new(entity.Rejected)).
		Go(sent|storedHere, idle, "5.4.2.2.1", func(x x) { x.fail(refusal(x)) }).
		If("a report has given way", displaced).Go(idle, fsm.Stay, fsm.Ours, func(x x) { x.failDisplaced(refusal(x)) }).
		Refuse(idle, fsm.Ours)
	t.On(new(Progress)).
		If("stored", stage(Stored)).Go(sent|storedHere, storedHere, fsm.Ours).
		If("delivered", stage(Delivered)).Go(sent|storedHere, idle, fsm.Ours).
		Go(fsm.Rest, sent, fsm.Ours)
	t.On(new(entity.Migrated)).Go(fsm.Rest, sent, "5.6.10.1.2", func(x x) { x.report.call = 0 })
	t.OnExpiry(sent|storedHere, timers.ReportValidity).Go(fsm.Rest, idle, "5.4.2.1.2")
})
