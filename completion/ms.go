package completion

import (
	"errors"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// CallingMS is the state of user A's MS for one of the two services (5.4.2).
type CallingMS struct {
	// The sixth lets the SwMI be the one that refuses a request too many.
	requests [maxQueue + 1]msRequest
	retained struct {
		exchange
		call pdu.CallID
	}
	list   exchange
	cancel struct {
		exchange // of the last or of all; one request has its own state
		id       ID
	}
}

type exchange struct {
	phase fsm.Phase
	timer timers.Deadline
}

type msRequest struct {
	exchange
	id       ID
	call     pdu.CallID   // the failed call, until the request is answered
	terms    entity.Terms // from the last RECALL
	duration timers.Deadline
}

// MSFacts say which service a [CallingMS] is for.
type MSFacts struct{ Service pdu.SSType }

type msStep struct {
	fsm.Step
	service pdu.SSType
	ms      CallingMS
	request *msRequest
	spare   msRequest
}

// Step takes the four requests, the PDUs from the SwMI, and Rejected, Migrated
// and Expiry of package entity.
func (s CallingMS) Step(_ *Config, now timers.Time, in entity.Input[MSFacts], effects []entity.Effect) (CallingMS, []entity.Effect) {
	x := fsm.Begin[msStep](now, &in, effects)
	x.service, x.ms = in.Facts.Service, s
	x.route()
	return x.ms, x.End()
}

// Next returns the earliest deadline.
func (s *CallingMS) Next() timers.Deadline {
	next := s.retained.timer.Earlier(s.list.timer).Earlier(s.cancel.timer)
	for i := range s.requests {
		next = next.Earlier(s.requests[i].timer).Earlier(s.requests[i].duration)
	}
	return next
}

// Check reports a state that no sequence of steps should lead to.
func (s *CallingMS) Check() error {
	err := errors.Join(retentionTable.Check(s.retained.phase), listTable.Check(s.list.phase), cancelTable.Check(s.cancel.phase))
	for _, r := range s.requests {
		if r.phase.In(idle) == (r.timer.Running() || r.duration.Running()) {
			return errors.New("a request's state and timers disagree")
		}
		err = errors.Join(err, msTable.Check(r.phase))
	}
	return err
}

func (x *msStep) route() {
	switch e := x.Event.(type) {
	case *CallInfoRetention, *CallInfoRelease, *entity.Migrated:
		x.fireRetention(e)
	case *ListRequest, *ListAck:
		listTable.Fire(x, &x.ms.list.phase, 0, e)
	case *InvokeRequest:
		x.fire(x.byCall(e.Call), e)
	case *RequestAck:
		x.fire(x.byCall(e.Call), e)
	case *CancelRequest:
		x.routeCancel(e.ID, e)
	case *CancelAck:
		x.routeCancel(e.ID, e)
	case *AcceptRequest:
		x.fire(x.byID(e.ID), e)
	case *Recall:
		x.fire(x.byID(e.ID), e)
	case *UserBFree:
		x.fire(x.byID(e.ID), e)
	case *Failed:
		x.fire(x.byID(e.ID), e)
	case *Identifier:
		x.fire(x.byID(e.ID), e)
	case *Cancelled:
		x.fire(x.byID(e.ID), e)
	case *entity.Rejected:
		x.each(e)
		listTable.Fire(x, &x.ms.list.phase, 0, e)
		cancelTable.Fire(x, &x.ms.cancel.phase, 0, e)
	case *entity.Expiry:
		x.expire(e)
	default:
		x.fire(&x.spare, e)
	}
}

// routeCancel asks the SwMI even about a request that the MS does not know,
// since the answer that made it may have been lost.
func (x *msStep) routeCancel(id ID, e entity.Event) {
	_, answer := e.(*CancelAck)
	if i := x.index(id); i >= 0 && !(answer && x.ms.cancel.id == id) {
		x.fire(&x.ms.requests[i], e)
	} else {
		cancelTable.Fire(x, &x.ms.cancel.phase, int(id), e)
	}
}

func (x *msStep) expire(e *entity.Expiry) {
	switch {
	case x.Due(e, &x.ms.retained.timer):
		x.fireRetention(e)
	case x.Due(e, &x.ms.list.timer):
		listTable.Fire(x, &x.ms.list.phase, 0, e)
	case x.Due(e, &x.ms.cancel.timer):
		cancelTable.Fire(x, &x.ms.cancel.phase, 0, e)
	default:
		for i := range x.ms.requests {
			if r := &x.ms.requests[i]; x.Due(e, &r.timer) || x.Due(e, &r.duration) {
				x.fire(r, e)
				return
			}
		}
	}
}

func (x *msStep) fireRetention(e entity.Event) {
	r := &x.ms.retained
	retentionTable.Fire(x, &r.phase, int(r.call), e)
	if r.phase.In(idle) {
		x.Stop(&r.timer)
		r.call = 0
	}
}

func (x *msStep) index(id ID) int {
	for i := range x.ms.requests {
		if r := &x.ms.requests[i]; r.phase.In(inForce) && r.id == id && r != x.request {
			return i
		}
	}
	return -1
}

func (x *msStep) free() *msRequest {
	for i := range x.ms.requests {
		if r := &x.ms.requests[i]; r.phase.In(idle) {
			return r
		}
	}
	return &x.spare
}

func (x *msStep) byID(id ID) *msRequest {
	if i := x.index(id); i >= 0 {
		return &x.ms.requests[i]
	}
	r := x.free()
	r.id = id
	return r
}

func (x *msStep) byCall(call pdu.CallID) *msRequest {
	for i := range x.ms.requests {
		if r := &x.ms.requests[i]; r.phase.In(requested) && r.call == call {
			return r
		}
	}
	r := x.free()
	r.call = call
	return r
}

func (x *msStep) each(e entity.Event) {
	for i := range x.ms.requests {
		if r := &x.ms.requests[i]; r.phase.In(^idle) {
			x.fire(r, e)
		}
	}
}

func (x *msStep) fire(r *msRequest, e entity.Event) {
	outer := x.request
	x.request = r
	msTable.Fire(x, &r.phase, int(r.id), e)
	if r.phase.In(idle) || r == &x.spare {
		x.Stop(&r.timer)
		x.Stop(&r.duration)
		*r = msRequest{}
	}
	x.request = outer
}
