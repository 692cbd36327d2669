package stack

import (
	"fmt"

	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/pdu"
)

func (u *user) recalling() bool { return u.queueA != nil && u.queueA.Recalling() }

func (s *SwMI) stepQueueA(id pdu.TSI, e entity.Event, facts completion.OriginatingFacts) {
	facts.Subscribed, facts.Presence, facts.Full = s.invocable(id), s.host.Presence(id), s.full(id)
	u := s.users.open(id)
	if setup, ok := e.(*entity.Setup); ok && u.queueA != nil {
		// The call goes to the retained party, whichever one the U-SETUP named.
		terms, completes := u.queueA.Completing(setup.ID)
		facts.Barred = completes && s.host.screen(setup.Call.Calling, terms.Called, entity.MediumOf(terms.Basic)) == forwarding.BarredOutgoing
	}
	facts.Retained = u.record()
	was := u.recalling()
	effects := update(s, u, partQueueA, &u.queueA, &s.cfg.Completion, e, &facts)
	changed := u.recalling() != was
	s.carryOut(effects)
	// A pending recall makes the user busy as a user B too (5.6.1).
	if _, left := e.(*entity.Migrated); changed && !left && s.users.find(id).queueB != nil {
		s.stepQueueB(id, &s.status, completion.TerminatingFacts{})
	}
}

func (s *SwMI) stepQueueB(id pdu.TSI, e entity.Event, facts completion.TerminatingFacts) {
	profile := s.host.Profile(id)
	facts.Presence, facts.Full = s.host.Presence(id), s.full(id)
	facts.Group, facts.Unknown = profile.Kind == Group, profile.Kind != Group && profile.Kind != Individual
	facts.Prohibits, facts.Lacks, facts.Forwarded = profile.NoCompletion, profile.Lacks, s.forwards(id).Unconditionally
	u := s.users.open(id)
	facts.Recalling = u.recalling()
	s.carryOut(update(s, u, partQueueB, &u.queueB, &s.cfg.Completion, e, &facts))
}

// stepGateway steps a gateway's requests, which are kept by their TETRA user.
func (s *SwMI) stepGateway(side partID, id pdu.TSI, e entity.Event) {
	facts := completion.GatewayFacts{Full: s.full(id)}
	if u := s.users.open(id); side == partIncoming {
		s.carryOut(update(s, u, partIncoming, &u.incoming, &s.cfg.Completion, e, &facts))
	} else {
		s.carryOut(update(s, u, partOutgoing, &u.outgoing, &s.cfg.Completion, e, &facts))
	}
}

// fromExternal lets the incoming gateway follow a completing call from the ISDN.
func (s *SwMI) fromExternal(e entity.Event, call *entity.Call) {
	called := call.Called.TSI
	switch e.(type) {
	case *entity.Setup:
		if s.cfg.supports(call.Completion) {
			s.stepGateway(partIncoming, called, e)
		}
	case *entity.Redirected, *entity.Released:
		if hop := call.Forwarding.Last; hop.Cause != 0 {
			called = hop.By
		}
		if s.users.find(called).incoming != nil {
			s.stepGateway(partIncoming, called, e)
		}
	}
}

// stepCompletion steps the machine at one end of a request.
func (s *SwMI) stepCompletion(ref completion.Reference, originating bool, e entity.Event) {
	switch {
	case originating && ref.Calling.External:
		s.stepGateway(partIncoming, ref.Called.TSI, e)
	case originating:
		s.stepQueueA(ref.Calling.TSI, e, completion.OriginatingFacts{})
	case ref.Called.External && !ref.Calling.External && s.host.Profile(ref.Called.TSI).Kind == Gateway:
		s.stepGateway(partOutgoing, ref.Calling.TSI, e)
	default:
		s.stepQueueB(ref.Called.TSI, e, completion.TerminatingFacts{})
	}
}

// completionFromSwMI reports false for any other PDU, and for one whose request
// is not between the users that its carrier names.
func (s *SwMI) completionFromSwMI(m pdu.Message, e *envelope) bool {
	_, ref, originating, ok := completion.ReferenceOf(m)
	to, from := ref.Called.TSI, ref.Calling.TSI
	if originating {
		to, from = from, to
	}
	if !ok || !soundAddress(ref.Calling) || !soundAddress(ref.Called) ||
		e.destination.Present && e.destination.Value != to || e.source.Present && e.source.Value != from {
		return false
	}
	s.stepCompletion(ref, originating, m)
	return true
}

func soundAddress(a completion.Address) bool { return a.External == a.Party().IsExternal() }

func (s *SwMI) fromISDN(e *completion.ISDN) error {
	calling, called := e.Request.Calling, e.Request.Called
	switch err := checkUsers(calling.TSI, called.TSI); {
	case err != nil:
		return err
	case calling.External == called.External || !soundAddress(calling) || !soundAddress(called):
		return fmt.Errorf("%w: exactly one party of an ISDN message is external, and has a number", ErrInvalid)
	case e.Service != pdu.CCBS && e.Service != pdu.CCNR, e.Request.ID > completion.All, e.Cause>>5 != 0, e.Operation > completion.OpCancel:
		return fmt.Errorf("%w: the operation, service, identifier or cause of an ISDN message is out of range", ErrInvalid)
	case s.cfg.supports(e.Service) && calling.External:
		s.stepGateway(partIncoming, called.TSI, e)
	case s.cfg.supports(e.Service):
		s.stepGateway(partOutgoing, calling.TSI, e)
	case e.Operation == completion.OpRequest:
		s.pass(&completion.ISDN{Operation: completion.OpReject, Service: e.Service, Request: e.Request, Cause: completion.RejectNotProvided})
	default:
		return fmt.Errorf("%w: %v, by this SwMI", ErrUnsupported, e.Service)
	}
	return nil
}
