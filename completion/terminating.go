package completion

import (
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// TerminatingSwMI is queue B: the requests of both services against one user
// (5.4.4). For a group it is the group controlling SwMI of CCBS, which runs the
// same procedure under its own state names.
type TerminatingSwMI struct{ queue queue }

// TerminatingFacts are what the host knows when a [TerminatingSwMI] steps.
type TerminatingFacts struct {
	Presence  entity.Presence // of user B
	Group     bool            // user B is a group
	Unknown   bool            // there is no such subscriber
	Prohibits bool            // another of user B's services rules completion out
	Lacks     entity.Media    // the basic services that user B does not have
	Forwarded entity.Media    // those that user B forwards unconditionally
	Recalling bool            // see [OriginatingSwMI.Recalling], for user B as a user A
	Full      bool            // the SwMI has room for no more users
	// Service and ID are those of the [Identifier] that came with a set-up, if any did.
	Service pdu.SSType
	ID      ID
}

type terminatingStep struct {
	queueStep
	facts TerminatingFacts
	leg   *entity.Leg // of a call event
}

// Step takes the PDUs of the originating SwMI, and the call events of user B in
// either direction, StatusChanged, Migrated, Rejected and Expiry of package entity.
func (s TerminatingSwMI) Step(cfg *Config, now timers.Time, in entity.Input[TerminatingFacts], effects []entity.Effect) (TerminatingSwMI, []entity.Effect) {
	x := fsm.Begin[terminatingStep](now, &in, effects)
	x.cfg, x.facts, x.q = cfg, in.Facts, s.queue
	x.route()
	if _, left := in.Event.(*entity.Migrated); !left {
		x.process()
	}
	return TerminatingSwMI{x.q}, x.End()
}

// Next returns the earliest deadline.
func (s *TerminatingSwMI) Next() timers.Deadline { return s.queue.next() }

// Check reports a state that no sequence of steps should lead to.
func (s *TerminatingSwMI) Check() error { return s.queue.check(terminatingTable) }

// The events that queue processing makes.
type (
	selected     struct{}
	deselected   struct{}
	activity     struct{}
	outsideArea  struct{}
	ordinaryCall struct{}
)

func (x *terminatingStep) route() {
	if service, ref, ok := referenceIn(x.Event); ok {
		x.fire(x.named(service, ref.ID, ref.Calling.Party()), x.Event)
		return
	}
	if leg := legOf(x.Event); leg != nil {
		x.routeCall(leg)
		return
	}
	switch e := x.Event.(type) {
	case *entity.Migrated:
		x.each(every, x.firing(e))
	case *entity.StatusChanged:
	case *entity.Expiry:
		if r := x.due(e); r != nil {
			x.fire(r, e)
		}
	default:
		x.fire(&x.spare, e)
	}
}

func (x *terminatingStep) routeCall(leg *entity.Leg) {
	x.leg = leg
	_, setup := x.Event.(*entity.Setup)
	switch {
	case leg.Role != entity.Terminating:
	case setup && x.facts.Service != 0:
		// A gateway that did not carry the request sends the dummy (5.5.1, note).
		r := x.find(func(r *request) bool {
			return r.service == x.facts.Service && r.other == leg.Call.Calling && (r.id == x.facts.ID || x.facts.ID == Dummy && r.phase.In(awaitingCall))
		})
		x.fire(r, x.Event)
	case setup:
		if r := x.current(); r != nil {
			x.fire(r, new(ordinaryCall))
		}
	default:
		x.each(func(r *request) bool { return r.live && r.call == leg.ID }, x.firing(x.Event))
	}
	if isActivity(x.Event, leg.Role) {
		x.each(func(r *request) bool { return needsActivity(r.service) && !r.active }, x.firing(new(activity)))
	}
}

// isActivity reports whether user B made a call, answered one, or cleared one
// that was established or outgoing (3.1).
func isActivity(e entity.Event, role entity.Role) bool {
	switch e := e.(type) {
	case *entity.Setup:
		return role == entity.Originating
	case *entity.Connected:
		return role == entity.Terminating
	case *entity.Released:
		return e.By == role && e.Cause != pdu.CauseTimerExpiry && (e.Answered || role == entity.Originating)
	}
	return false
}

func (x *terminatingStep) fire(r *request, e entity.Event) bool {
	table := terminatingTable
	if x.facts.Group {
		table = groupTable
	}
	x.r = r
	table.Fire(x, &r.phase, int(r.id), e)
	return x.settle(r)
}

func (x *terminatingStep) firing(e entity.Event) func(*request) bool {
	return func(r *request) bool { return x.fire(r, e) }
}

// current returns the request that is being processed, or nil.
func (x *terminatingStep) current() *request {
	return x.q.first(func(r *request) bool { return r.phase.In(awaitingCall|awaitingAlert) || r.guarding() })
}

func (x *terminatingStep) forwarded(r *request) bool {
	return x.facts.Forwarded&entity.MediumOf(r.basic) != 0
}

func (x *terminatingStep) userFree() bool { return x.facts.Presence.Free() && !x.facts.Recalling }

// process selects the next request, if none is in hand: CCBS before CCNR, and
// each in order of arrival (5.4.4.1.3, 5.6.2).
func (x *terminatingStep) process() {
	x.each(func(r *request) bool { return x.facts.Presence.Outside.Has(r.area) }, x.firing(new(outsideArea)))
	x.each(func(r *request) bool {
		return r.guarding() && x.facts.Recalling || x.forwarded(r) && (r.guarding() || r.active && r.phase.In(invokedB))
	}, x.firing(new(deselected)))
	// Presence does not yet show the call whose set-up is being reported.
	if _, setup := x.Event.(*entity.Setup); setup || x.current() != nil || !x.userFree() {
		return
	}
	r := x.nextInTurn()
	if r == nil {
		for i := range x.q {
			x.q[i].passedOver = false
		}
		r = x.nextInTurn()
	}
	if r != nil {
		x.fire(r, new(selected))
	}
}

func (x *terminatingStep) nextInTurn() *request {
	ready := func(r *request) bool { return r.phase.In(invokedB) && !r.passedOver && !x.forwarded(r) }
	if r := x.q.first(func(r *request) bool { return ready(r) && !needsActivity(r.service) }); r != nil {
		return r
	}
	return x.q.first(func(r *request) bool { return ready(r) && r.active })
}

func (x *terminatingStep) reference() Reference {
	return Reference{ID: x.r.id, Calling: AddressOf(x.r.other), Called: Address{TSI: x.User}}
}

func (x *terminatingStep) monitor() *Monitor { return fsm.Event[*Monitor](x) }

func (x *terminatingStep) accept() {
	e, r := x.monitor(), x.r
	r.basic, r.priority, r.area, r.retained = e.Basic, e.Priority, e.Area, e.CanRetain && !x.cfg.NoRetention
	x.StartLate(&r.duration, durationTimer(r.service))
	fsm.Send(x, x.reference().toOriginating(), MonitorAck{Service: r.service, Request: x.reference(), Retains: r.retained})
}

func (x *terminatingStep) notify() {
	fsm.Send(x, x.reference().toOriginating(), FreeNotification{Service: x.r.service, Request: x.reference()})
	x.StartLate(&x.r.timer, timers.CompletionRecall)
}

func (x *terminatingStep) deny(cause RejectCause) {
	fsm.Send(x, x.reference().toOriginating(), MonitorAck{Service: x.r.service, Request: x.reference(), Result: Rejected, Cause: cause})
}

func (x *terminatingStep) cancel(cause CancelCause) {
	fsm.Send(x, x.reference().toOriginating(), Cancellation{Service: x.r.service, Request: x.reference(), FromTerminating: true, Cause: cause})
}

func (x *terminatingStep) attach(service pdu.SSType, id ID, cause RejectCause) {
	fsm.Send(x, entity.Send{Via: entity.ViaCallISI}, Identifier{Service: service, ID: id, Cause: pdu.Some(cause)})
}

func (x *terminatingStep) clearCall(cause pdu.DisconnectCause) {
	fsm.Emit(x, entity.Verdict{Leg: *x.leg, Action: entity.Clear, Cause: cause})
}
