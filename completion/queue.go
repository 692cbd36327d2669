package completion

import (
	"errors"
	"slices"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// queue is queue A or queue B, in order of arrival, with no gaps.
type queue [maxQueue]request

// request is one request at either end.
type request struct {
	duration timers.Deadline // T2
	timer    timers.Deadline // whichever other timer its state has
	other    pdu.Party       // user B in queue A, and user A in queue B
	call     pdu.CallID      // the failed call, and later the completing one
	phase    fsm.Phase
	service  pdu.SSType
	id       ID
	basic    pdu.BasicService
	priority pdu.Priority
	area     pdu.Area
	retained bool // both ends keep it if user B is busy or silent again
	// live is set while call lasts. alerted is set once a completing call alerts.
	live, alerted bool
	active        bool // user B has shown activity since it was queued
	passedOver    bool // its FREE-NOTIFICATION had no answer, so the others go first
	authorized    bool // a dispatcher authorized the failed call
	restricted    bool // the failed call did not show user A's identity
}

// guarding reports whether T6 runs for it.
func (r *request) guarding() bool { return r.timer.Timer == timers.CompletionGuard }

func (q *queue) holds(i int) bool { return i < len(q) && q[i].service != 0 }

func (q *queue) len() (n int) {
	for q.holds(n) {
		n++
	}
	return n
}

func (q *queue) next() (next timers.Deadline) {
	for i := 0; q.holds(i); i++ {
		next = next.Earlier(q[i].duration).Earlier(q[i].timer)
	}
	return next
}

func (q *queue) first(is func(*request) bool) *request {
	for i := 0; q.holds(i); i++ {
		if is(&q[i]) {
			return &q[i]
		}
	}
	return nil
}

func (q *queue) has(states fsm.Set) bool {
	return q.first(func(r *request) bool { return r.phase.In(states) }) != nil
}

func (q *queue) check(table interface{ Check(fsm.Phase) error }) error {
	for i, r := range q {
		switch {
		case i >= q.len():
			if r != (request{}) {
				return errors.New("a queue has a gap")
			}
		case r.phase.In(idle) || !isCompletion(r.service) || !r.id.single():
			return errors.New("a queued request is not valid")
		case !r.duration.Running() && !r.timer.Running():
			return errors.New("a queued request has no timer")
		case slices.ContainsFunc(q[:i], func(o request) bool { return o.service == r.service && o.id == r.id && o.other == r.other }):
			return errors.New("a request is queued twice")
		case table.Check(r.phase) != nil:
			return table.Check(r.phase)
		}
	}
	return nil
}

// queueStep is the working memory that all machines with a queue share.
type queueStep struct {
	fsm.Step
	cfg   *Config
	q     queue
	r     *request
	spare request // stands in for a request that is not queued
}

// find returns the first request that is, or else the spare one.
func (x *queueStep) find(is func(*request) bool) *request {
	if r := x.q.first(is); r != nil {
		return r
	}
	x.spare = request{}
	return &x.spare
}

// named returns the request of a service, an identifier and another party.
func (x *queueStep) named(service pdu.SSType, id ID, other pdu.Party) *request {
	r := x.find(func(r *request) bool { return r.service == service && r.id == id && r.other == other })
	r.service, r.id, r.other = service, id, other
	return r
}

func (x *queueStep) due(e *entity.Expiry) *request {
	return x.q.first(func(r *request) bool { return x.Due(e, &r.duration) || x.Due(e, &r.timer) })
}

// settle queues the spare request if it has left idle, and removes one that has
// returned there. It reports whether r is still in its place.
func (x *queueStep) settle(r *request) bool {
	if r.phase.In(^idle) {
		if r == &x.spare {
			x.q[x.q.len()] = *r
		}
		return true
	}
	x.Stop(&r.timer)
	x.Stop(&r.duration)
	for i := range x.q {
		if &x.q[i] == r {
			_ = slices.Delete(x.q[:], i, i+1)
		}
	}
	return false
}

// each fires for every request that is, in order. fire reports as settle does.
func (x *queueStep) each(is func(*request) bool, fire func(*request) bool) {
	for i := 0; x.q.holds(i); {
		if r := &x.q[i]; !is(r) || fire(r) {
			i++
		}
	}
}

func every(*request) bool { return true }

func (x *queueStep) stopTimer() { x.Stop(&x.r.timer) }

func (x *queueStep) callEnded() { x.r.live, x.r.alerted = false, false }

func (x *queueStep) endsOnAlerting() bool { return x.cfg.endsOnAlerting(x.r.service, x.r.retained) }

// lacksService reports whether the user has migrated to a SwMI without it.
func (x *queueStep) lacksService() bool { return fsm.Event[*entity.Migrated](x).Lacks.Has(x.r.service) }

// isiFailed reports whether a PDU was refused for want of a link, not of the service.
func (x *queueStep) isiFailed() bool {
	return fsm.Event[*entity.Rejected](x).Problem == entity.ISIProblem
}

// again says whether a completing call found user B busy or silent again.
func (x *queueStep) again() (RejectCause, bool) {
	switch e := fsm.Event[*entity.Released](x); {
	case e.Cause == pdu.CauseBusy && e.By != entity.Originating:
		return RejectBusy, true
	case e.Cause == pdu.CauseTimerExpiry, x.r.alerted && e.By == entity.Originating:
		return RejectNoReply, true
	}
	return RejectUnspecified, false
}

func (x *queueStep) staysAfterCall() bool {
	_, again := x.again()
	return again && x.r.retained
}

// legOf returns the call that an event is about, or nil.
func legOf(e entity.Event) *entity.Leg {
	switch e := e.(type) {
	case *entity.Setup:
		return &e.Leg
	case *entity.Alerting:
		return &e.Leg
	case *entity.Connected:
		return &e.Leg
	case *entity.Redirected:
		return &e.Leg
	case *entity.Released:
		return &e.Leg
	}
	return nil
}
