package stack

import (
	"cmp"
	"fmt"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/internal/reuse"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/isiss"
)

type callWork struct {
	judging  bool // a call event is in hand
	verdict  entity.Verdict
	attached []bitio.Bits // SS PDUs for the next message of the call

	availability callreport.Availability
}

// enclosed is what the attachment of a call's message says.
type enclosed struct {
	reportable bool
	identifier completion.Identifier // zero if there is none
	migration  pdu.Message           // MIGRATION or its ACK
}

func (s *SwMI) unpack(user pdu.TSI, attachment bitio.Bits) (got enclosed, err error) {
	if attachment.Len() == 0 {
		return got, nil
	}
	c := &s.isi.related
	if _, err := c.Decode(attachment); err != nil {
		return got, err
	}
	for _, b := range c.PDUs {
		switch r := s.read(b); m := r.message.(type) {
		case *callreport.Availability:
			got.reportable = !m.Possible.Present || m.Possible.Value
		case *completion.Identifier:
			got.identifier = completion.Identifier{Service: m.Service, ID: m.ID, Cause: m.Cause}
		case *hold.Migration:
			got.migration = &hold.Migration{Calls: m.Calls}
		case *hold.MigrationAck:
			got.migration = new(hold.MigrationAck)
		case nil:
			if !r.refused && !r.hosted { // an offer of a service that is lacking here is no fault
				s.fault(user, r.failure())
			}
		default:
			r.refuse(entity.ActionNotSupported)
			s.fault(user, r.err)
		}
	}
	return got, nil
}

// pack returns the SS PDUs that wait for a message of the call, as its attachment.
func (s *SwMI) pack() bitio.Bits {
	if len(s.call.attached) == 0 {
		return bitio.Bits{}
	}
	carrier := s.relatedCarrier(isiss.CallToSwMI, s.call.attached...)
	s.call.attached = s.call.attached[:0]
	return bitio.FromBytes(carrier.Bytes())
}

func (s *SwMI) attach(m pdu.Message) { s.send(&entity.Send{Via: entity.ViaCallISI, PDU: m}) }

func checkLeg(e entity.Event, leg *entity.Leg) error {
	c, h := &leg.Call, &leg.Call.Forwarding
	_, redirected := e.(*entity.Redirected)
	switch {
	case leg.Role > entity.Terminating, redirected && leg.Role != entity.Originating:
		return fmt.Errorf("%w: %s in role %v", ErrInvalid, e.Name(), leg.Role)
	case c.Priority > 15 || c.Area > 15:
		return fmt.Errorf("%w: priority %d or area %d is wider than 4 bits", ErrInvalid, uint8(c.Priority), c.Area)
	case h.Count < 0 || h.Count > 255:
		return fmt.Errorf("%w: the call was forwarded %d times", ErrInvalid, h.Count)
	case c.Completion != 0 && c.Completion != pdu.CCBS && c.Completion != pdu.CCNR:
		return fmt.Errorf("%w: a call cannot complete %v", ErrInvalid, c.Completion)
	}
	return cmp.Or(checkCall(leg.ID), checkUsers(leg.User, c.Calling.TSI, c.Called.TSI, h.Original.By, h.Last.By, h.Conditional.By, h.Reachable.By))
}

// callEvent lets each service see a call event, and gathers their one verdict.
func (s *SwMI) callEvent(e entity.Event, leg *entity.Leg) error {
	if err := checkLeg(e, leg); err != nil {
		return err
	}
	s.call.judging, s.call.verdict = true, entity.Verdict{Leg: *leg}
	v := &s.call.verdict
	if leg.Role == entity.Home {
		s.atHome(e, leg)
	} else {
		// A call goes on whatever is attached to it.
		got, err := s.unpack(leg.User, leg.Call.Attachment)
		if err != nil {
			s.fault(leg.User, err)
		}
		s.atEnd(e, leg, &got)
		v.Call.Attachment = s.pack()
	}
	return nil
}

// giveVerdict ends the effects of a call event.
func (s *SwMI) giveVerdict() {
	s.call.judging = false
	*reuse.Add[entity.Verdict](&s.out) = s.call.verdict
}

// judge merges a machine's verdict into that of the call event in hand. One about
// another call goes to the host as it is.
func (s *SwMI) judge(e *entity.Verdict) {
	if e.Action == entity.Redirect {
		e.Call.Attachment = bitio.Bits{}
	}
	switch v := &s.call.verdict; {
	case !s.call.judging || e.User != v.User || e.ID != v.ID:
		s.pass(e)
	case v.Action == entity.Clear:
	case e.Action == entity.Clear:
		v.Action, v.Cause, v.Notification, v.Facility = e.Action, e.Cause, e.Notification, bitio.Bits{}
	default:
		v.Action, v.Call = e.Action, e.Call
	}
}

func (s *SwMI) atEnd(e entity.Event, leg *entity.Leg, got *enclosed) {
	if _, released := e.(*entity.Released); released && s.users.find(leg.User).hold != nil {
		s.stepHold(leg.User, e, hold.SwMIFacts{})
	}
	if leg.Role == entity.Originating {
		s.atOriginating(e, leg, got)
	} else {
		s.atTerminating(e, leg, got)
	}
}

func (s *SwMI) atOriginating(e entity.Event, leg *entity.Leg, got *enclosed) {
	_, setup := e.(*entity.Setup)
	_, redirected := e.(*entity.Redirected)
	if (setup || redirected) && s.cfg.supports(pdu.CF) {
		facts := forwarding.OriginatingFacts{Forwards: setup && s.forwards(leg.User).AtAll&entity.MediumOf(leg.Call.Basic) != 0}
		runStateless(s, forwarding.OriginatingSwMI{}, &s.cfg.Forwarding, leg.User, e, facts)
	}
	if leg.Call.Calling.IsExternal() {
		s.fromExternal(e, &leg.Call)
		return
	}
	if s.users.find(leg.User).queueA != nil {
		s.stepQueueA(leg.User, e, completion.OriginatingFacts{Refusal: got.identifier.Cause})
	}
	if s.users.find(leg.User).queueB != nil {
		s.stepQueueB(leg.User, e, completion.TerminatingFacts{})
	}
	if !setup && !redirected {
		s.retain(e, leg, got.reportable)
	}
}

func (s *SwMI) atTerminating(e entity.Event, leg *entity.Leg, got *enclosed) {
	_, setup := e.(*entity.Setup)
	if setup && s.cfg.supports(pdu.CF) {
		runStateless(s, forwarding.ForwardedToSwMI{}, &s.cfg.Forwarding, leg.User, e, entity.NoFacts{})
	}
	if leg.Call.Called.IsExternal() {
		s.call.verdict.Call.Completable = !s.cfg.Completion.NoGateway && s.cfg.supports(reasonOf(e).Completion())
		return
	}
	var facts completion.TerminatingFacts
	if setup {
		facts.Service, facts.ID = got.identifier.Service, got.identifier.ID
	} else if _, released := e.(*entity.Released); released && got.identifier.Cause.Present {
		s.attach(&completion.Identifier{Service: got.identifier.Service, ID: got.identifier.ID, Cause: got.identifier.Cause})
	}
	if facts.Service != 0 || s.users.find(leg.User).queueB != nil {
		s.stepQueueB(leg.User, e, facts)
	}
	s.offer(e, leg)
}
