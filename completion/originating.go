package completion

import (
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/retention"
	"github.com/tetrasup/tetrasup/timers"
)

// OriginatingSwMI is queue A: one user's requests of both services (5.4.3).
type OriginatingSwMI struct{ queue queue }

// OriginatingFacts are what the host knows when an [OriginatingSwMI] steps.
type OriginatingFacts struct {
	Subscribed entity.Services  // those that user A has, and the SwMI supports
	Presence   entity.Presence  // of user A
	Full       bool             // the SwMI has room for no more users
	Retained   retention.Record // user A's failed call, if there is one

	// With an [Identifier] in a U-SETUP: the new call's identifier, and its area.
	Call pdu.CallID
	Area pdu.Area
	// With a set-up: user A may not call the party of [OriginatingSwMI.Completing] (BOC).
	Barred bool
	// With a release: the cause in any [Identifier] that came with it.
	Refusal pdu.Optional[RejectCause]
}

type originatingStep struct {
	queueStep
	facts OriginatingFacts
}

// Step takes the PDUs of user A's MS and of the terminating SwMI, Announce and
// Withdraw of package retention, and the call events, StatusChanged, Migrated,
// Rejected and Expiry of package entity.
func (s OriginatingSwMI) Step(cfg *Config, now timers.Time, in entity.Input[OriginatingFacts], effects []entity.Effect) (OriginatingSwMI, []entity.Effect) {
	x := fsm.Begin[originatingStep](now, &in, effects)
	x.cfg, x.facts, x.q = cfg, in.Facts, s.queue
	x.route()
	if _, left := in.Event.(*entity.Migrated); !left && x.userFree() {
		x.each(func(r *request) bool { return r.phase.In(suspendedA) }, x.firing(new(userAFree)))
	}
	return OriginatingSwMI{x.q}, x.End()
}

// Next returns the earliest deadline.
func (s *OriginatingSwMI) Next() timers.Deadline { return s.queue.next() }

// Check reports a state that no sequence of steps should lead to.
func (s *OriginatingSwMI) Check() error { return s.queue.check(originatingTable) }

// Full reports whether queue A has reached its limit.
func (s *OriginatingSwMI) Full(cfg *Config) bool {
	return s.queue.len() >= fsm.Limit(cfg.QueueA, maxQueue)
}

// Recalling reports whether a recall is pending, or may follow a resumption.
// Requests against the user wait meanwhile (5.6.1, 5.6.2).
func (s *OriginatingSwMI) Recalling() bool {
	return s.queue.has(recalling|pathSetup) || s.queue.first((*request).guarding) != nil
}

// HasCall reports whether a request was made for the call, or made the call.
func (s *OriginatingSwMI) HasCall(call pdu.CallID) bool {
	return s.queue.first(func(r *request) bool { return r.isFor(call) }) != nil
}

// Completing returns what a call is set up with, or false if it does not accept
// a recall.
func (s *OriginatingSwMI) Completing(call pdu.CallID) (entity.Terms, bool) {
	if r := s.queue.first(func(r *request) bool { return r.phase.In(pathSetup) && r.isFor(call) }); r != nil {
		return r.terms(), true
	}
	return entity.Terms{}, false
}

func (r *request) isFor(call pdu.CallID) bool { return call != 0 && r.call == call }

func (x *originatingStep) route() {
	if service, ref, ok := referenceIn(x.Event); ok {
		x.fire(x.named(service, ref.ID, ref.Called.Party()), x.Event)
		return
	}
	if leg := legOf(x.Event); leg != nil {
		_, setup := x.Event.(*entity.Setup)
		x.each(func(r *request) bool { return (r.live || setup) && r.isFor(leg.ID) }, x.firing(x.Event))
		return
	}
	switch e := x.Event.(type) {
	case *Request:
		x.fire(x.forRequest(e), e)
	case *Identifier:
		x.fire(x.byID(e.Service, e.ID), e)
	case *RecallAccepted:
		x.fire(x.byID(e.Service, e.ID), &Identifier{Service: e.Service, ID: e.ID})
	case *entity.Migrated:
		x.each(every, x.firing(e))
	case *entity.StatusChanged:
		x.each(func(r *request) bool { return !x.facts.Subscribed.Has(r.service) }, x.firing(new(unsubscribed)))
	case *entity.Expiry:
		if r := x.due(e); r != nil {
			x.fire(r, e)
		}
	default:
		originatingUserTable.FireIdle(x, 0, e)
	}
}

func (x *originatingStep) fire(r *request, e entity.Event) bool {
	x.r = r
	originatingTable.Fire(x, &r.phase, int(r.id), e)
	return x.settle(r)
}

func (x *originatingStep) firing(e entity.Event) func(*request) bool {
	return func(r *request) bool { return x.fire(r, e) }
}

func (x *originatingStep) byID(service pdu.SSType, id ID) *request {
	r := x.find(func(r *request) bool { return r.service == service && r.id == id })
	r.service, r.id = service, id
	return r
}

// forRequest finds the request that e repeats, or is identical to (5.4.3.2.1).
func (x *originatingStep) forRequest(e *Request) *request {
	retained := x.facts.Retained
	r := x.find(func(r *request) bool {
		if r.service == e.Service && x.suits(e) {
			return r.other == retained.Completion.Called && r.basic == retained.Basic
		}
		return r.service == e.Service && r.isFor(e.Call)
	})
	r.service = e.Service
	return r
}

func (x *originatingStep) retains(e *Request) bool {
	return x.facts.Retained.Reason != retention.NotFailed && x.facts.Retained.ID == e.Call
}

// suits reports whether e is for the retained call, and of the right service.
func (x *originatingStep) suits(e *Request) bool {
	return x.retains(e) && x.facts.Retained.Reason.Completion() == e.Service
}

// forgetCall is for when the call's identifier has come to mean another call.
// REQUEST ACK still has to quote it.
func (x *originatingStep) forgetCall() {
	if x.callEnded(); x.r.phase.In(^waitAck) {
		x.r.call = 0
	}
}

// userFree reports whether user A is neither busy nor CCNR busy (3.1).
func (x *originatingStep) userFree() bool {
	return x.facts.Presence.Free() && !x.q.has(recalling|pathSetup)
}

func (x *originatingStep) toUser() entity.Send { return entity.Send{To: x.User} }

func (x *originatingStep) reference() Reference {
	return Reference{ID: x.r.id, Calling: Address{TSI: x.User}, Called: AddressOf(x.r.other)}
}

func (r *request) terms() entity.Terms {
	return entity.Terms{Called: r.other, Basic: r.basic, Priority: r.priority, Area: r.area}
}

func (x *originatingStep) progress(stage Stage) {
	fsm.Emit(x, Progress{User: x.User, Service: x.r.service, ID: x.r.id, Stage: stage})
}

// take fills the request in from the retained call.
func (x *originatingStep) take() {
	r, retained := x.r, x.facts.Retained
	for id := ID(1); r.id == Dummy; id++ {
		if x.q.first(func(o *request) bool { return o.service == r.service && o.id == id }) == nil {
			r.id = id
		}
	}
	r.other, r.basic, r.authorized, r.restricted = retained.Completion.Called, retained.Basic, retained.Authorized, retained.Restricted
	// User A sets the call up as the recall said, and another area would end the request.
	if r.phase.In(^(recalling | pathSetup)) {
		r.priority, r.area = retained.Priority, retained.Area
	}
	if r.phase.In(^pathSetup) {
		r.call, r.live = retained.ID, retained.Alerting
	}
}

func (x *originatingStep) monitor() {
	r := x.r
	fsm.Send(x, x.reference().toTerminating(), Monitor{Service: r.service, Request: x.reference(),
		Basic: r.basic, Priority: r.priority, Area: r.area, CanRetain: !x.cfg.NoRetention})
}

func (x *originatingStep) acknowledge(call pdu.CallID) {
	fsm.Send(x, x.toUser(), RequestAck{Service: x.r.service, Call: call, ID: x.r.id})
	fsm.Emit(x, retention.Invoked{Service: x.r.service, Call: call})
}

func (x *originatingStep) startDuration() { x.Start(&x.r.duration, durationTimer(x.r.service)) }

func (x *originatingStep) reject(call pdu.CallID, cause RejectCause) {
	fsm.Send(x, x.toUser(), RequestAck{Service: x.r.service, Call: call, Result: Rejected, Cause: cause})
}

// denial is what user A is told of the terminating side's cause. Any but a
// short-term denial means "not provided remotely" (5.4.3.2.1, note 2), and some
// would read as being about user A.
func denial(cause RejectCause) RejectCause {
	if cause == RejectRemoteLimit || cause == RejectShortTerm {
		return cause
	}
	return RejectNotProvided
}

func (x *originatingStep) recall() {
	fsm.Send(x, x.toUser(), Recall{Service: x.r.service, ID: x.r.id, Details: detailsOf(x.r.terms())})
}

func (x *originatingStep) suspend() {
	fsm.Send(x, x.reference().toTerminating(), Suspend{Service: x.r.service, Request: x.reference()})
}

func (x *originatingStep) resume() {
	fsm.Send(x, x.reference().toTerminating(), Resume{Service: x.r.service, Request: x.reference()})
}

func (x *originatingStep) tellTerminating(cause CancelCause) {
	fsm.Send(x, x.reference().toTerminating(), Cancellation{Service: x.r.service, Request: x.reference(), Cause: cause})
}

func (x *originatingStep) tellUser(stage Stage, cause CancelCause) {
	fsm.Send(x, x.toUser(), Cancelled{Service: x.r.service, ID: x.r.id, Cause: cause, Details: detailsOf(x.r.terms())})
	x.progress(stage)
}

// ends is the deactivation of 5.4.3.1.2.8.
func ends(stage Stage, cause CancelCause) func(*originatingStep) {
	return func(x *originatingStep) {
		x.tellUser(stage, cause)
		x.tellTerminating(cause)
	}
}

// abandons ends a request that the terminating SwMI has not answered, and may have queued.
func abandons(toUser RejectCause, toTerminating CancelCause) func(*originatingStep) {
	return func(x *originatingStep) {
		x.reject(x.r.call, toUser)
		x.tellTerminating(toTerminating)
	}
}

func (x *originatingStep) refuseCall(cause RejectCause) {
	fsm.Send(x, entity.Send{Via: entity.ViaDisconnect, To: x.User, Call: x.facts.Call, Cause: pdu.CauseSSSpecific},
		Identifier{Service: x.r.service, ID: x.r.id, Cause: pdu.Some(cause)})
	fsm.Emit(x, entity.Verdict{Leg: entity.Leg{User: x.User, ID: x.facts.Call}, Action: entity.Clear, Cause: pdu.CauseSSSpecific, UserTold: true})
}

// complete sets the call up from the retained information, whatever the U-SETUP
// said (5.4.3.1.2.6).
func (x *originatingStep) complete() {
	leg := *legOf(x.Event)
	leg.Call.Terms, leg.Call.Completion = x.r.terms(), x.r.service
	leg.Call.Restricted = leg.Call.Restricted || x.r.restricted
	if x.r.authorized {
		leg.Call.Dispatcher = entity.DispatcherAuthorized
	}
	fsm.Send(x, entity.Send{Via: entity.ViaCallISI}, Identifier{Service: x.r.service, ID: x.r.id})
	fsm.Emit(x, entity.Verdict{Leg: leg})
}

// selected returns which requests a CANCEL names. One that still waits for the
// terminating SwMI has no identifier yet, as far as user A knows.
func (x *originatingStep) selected(e *Cancel) func(*request) bool {
	id := e.ID
	own := func(r *request) bool { return r.service == e.Service && r.phase.In(^waitAck) }
	for i := range x.q.len() {
		if e.ID == Last && own(&x.q[i]) {
			id = x.q[i].id
		}
	}
	return func(r *request) bool { return own(r) && (id == All || r.id == id) }
}

func (x *originatingStep) list() {
	e := fsm.Event[*List](x)
	ack := ListAck{Service: e.Service, Format: ListCount}
	for i := range x.q.len() {
		switch r := &x.q[i]; {
		case r.service != e.Service || r.phase.In(waitAck):
		case e.Format == ListDetails:
			ack.Format, ack.Requests = e.Format, append(ack.Requests, Listed{ID: r.id, Details: detailsOf(r.terms())})
		case e.Format == ListIdentifiers:
			ack.Format, ack.IDs = e.Format, append(ack.IDs, r.id)
		default:
			ack.Count++
		}
	}
	fsm.Send(x, x.toUser(), ack)
}
