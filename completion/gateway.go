package completion

import (
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// ISDN is a message about a request between a gateway and the public ISDN (5.5),
// which the host translates. It is an event if it comes from the ISDN, and an
// effect if it is for it. Exactly one of the request's parties is external.
type ISDN struct {
	Operation Operation
	Service   pdu.SSType
	// Request's identifier is the host's choice, 1 to 5, if the caller is external. An
	// external party's TSI is that of the gateway.
	Request Reference
	Basic   pdu.BasicService // with OpRequest
	Retain  bool             // with OpRequest and OpAccept: request retention
	Cause   RejectCause      // with OpReject
}

// Operation says what an [ISDN] message does.
type Operation uint8

// Values of Operation.
const (
	OpRequest Operation = iota // from the caller's side, as are OpSuspend and OpResume
	OpAccept                   // from the called side, as are OpReject and OpFree
	OpReject
	OpFree // the called user is free
	OpSuspend
	OpResume
	OpCancel // from either side; it releases the signalling association too
)

// IncomingGateway has the requests of external callers against one user (5.5.1).
type IncomingGateway struct{ queue queue }

// OutgoingGateway has one user's requests against external parties (5.5.2).
type OutgoingGateway struct{ queue queue }

// GatewayFacts are what the host knows when a gateway steps.
type GatewayFacts struct {
	Full bool // the SwMI has room for no more users
}

// Step takes [ISDN], the PDUs of the terminating SwMI, and Setup, Redirected,
// Released, Rejected and Expiry of package entity. The user is user B.
func (s IncomingGateway) Step(cfg *Config, now timers.Time, in entity.Input[GatewayFacts], effects []entity.Effect) (IncomingGateway, []entity.Effect) {
	s.queue, effects = stepGateway(incomingTable, true, s.queue, cfg, now, &in, effects)
	return s, effects
}

// Step takes [ISDN], the PDUs of the originating SwMI, and Rejected and Expiry
// of package entity. The user is user A.
func (s OutgoingGateway) Step(cfg *Config, now timers.Time, in entity.Input[GatewayFacts], effects []entity.Effect) (OutgoingGateway, []entity.Effect) {
	s.queue, effects = stepGateway(outgoingTable, false, s.queue, cfg, now, &in, effects)
	return s, effects
}

// Next returns the earliest deadline.
func (s *IncomingGateway) Next() timers.Deadline { return s.queue.next() }

// Next returns the earliest deadline.
func (s *OutgoingGateway) Next() timers.Deadline { return s.queue.next() }

// Check reports a state that no sequence of steps should lead to.
func (s *IncomingGateway) Check() error { return s.queue.check(incomingTable) }

// Check reports a state that no sequence of steps should lead to.
func (s *OutgoingGateway) Check() error { return s.queue.check(outgoingTable) }

type gatewayStep struct {
	queueStep
	facts    GatewayFacts
	incoming bool
}

func stepGateway(table *fsm.Table[*gatewayStep], incoming bool, q queue, cfg *Config, now timers.Time, in *entity.Input[GatewayFacts], effects []entity.Effect) (queue, []entity.Effect) {
	x := fsm.Begin[gatewayStep](now, in, effects)
	x.cfg, x.facts, x.q, x.incoming = cfg, in.Facts, q, incoming
	if x.r = x.locate(); x.r != nil {
		table.Fire(x, &x.r.phase, int(x.r.id), x.Event)
		x.settle(x.r)
	}
	return x.q, x.End()
}

func (x *gatewayStep) locate() *request {
	service, ref, _ := referenceIn(x.Event)
	switch e := x.Event.(type) {
	case *entity.Expiry:
		return x.due(e)
	case *entity.Setup:
		return x.find(func(r *request) bool {
			return r.service == e.Call.Completion && r.other == e.Call.Calling && r.basic == e.Call.Basic
		})
	case *entity.Redirected, *entity.Released:
		return x.q.first(func(r *request) bool { return r.live && r.call == legOf(e).ID })
	case *ISDN:
		service, ref = e.Service, e.Request
	}
	if x.incoming {
		return x.named(service, ref.ID, ref.Calling.Party())
	}
	return x.named(service, ref.ID, ref.Called.Party())
}

func (x *gatewayStep) reference() Reference {
	external, user := AddressOf(x.r.other), Address{TSI: x.User}
	if x.incoming {
		return Reference{ID: x.r.id, Calling: external, Called: user}
	}
	return Reference{ID: x.r.id, Calling: user, Called: external}
}

func (x *gatewayStep) toSwMI() entity.Send {
	if x.incoming {
		return x.reference().toTerminating()
	}
	return x.reference().toOriginating()
}

func (x *gatewayStep) isdn() *ISDN { return fsm.Event[*ISDN](x) }

func (x *gatewayStep) toISDN(op Operation) {
	fsm.Emit(x, ISDN{Operation: op, Service: x.r.service, Request: x.reference(), Basic: x.r.basic, Retain: x.r.retained})
}

func (x *gatewayStep) rejectToISDN(cause RejectCause) {
	fsm.Emit(x, ISDN{Operation: OpReject, Service: x.r.service, Request: x.reference(), Cause: cause})
}

func (x *gatewayStep) rejectToSwMI(cause RejectCause) {
	fsm.Send(x, x.toSwMI(), MonitorAck{Service: x.r.service, Request: x.reference(), Result: Rejected, Cause: cause})
}

func (x *gatewayStep) cancelToSwMI(cause CancelCause) {
	fsm.Send(x, x.toSwMI(), Cancellation{Service: x.r.service, Request: x.reference(), FromTerminating: !x.incoming, Cause: cause})
}

func (x *gatewayStep) unavailable() bool {
	return x.cfg.NoGateway || !x.r.id.single() || !isCompletion(x.r.service)
}

func (x *gatewayStep) full() bool { return x.q.len() == maxQueue || x.facts.Full }

func (x *gatewayStep) startT1() { x.Start(&x.r.timer, timers.CompletionRequest) }

func (x *gatewayStep) startT2() {
	x.stopTimer()
	x.StartLate(&x.r.duration, durationTimer(x.r.service))
}
