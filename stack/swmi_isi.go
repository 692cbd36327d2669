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

type isiWork struct {
	unrelated isiss.CallUnrelated
	related   isiss.CallRelated
	pdus      []bitio.Bits // for the next carrier
	// looped is what this SwMI has sent to itself. Two roles in one SwMI talk
	// exactly as two SwMIs do, so there is one procedure to get right.
	looped []bitio.Bits
}

// sendForUser sends an SS PDU on behalf of one user to the SwMI of another.
func (s *SwMI) sendForUser(e *entity.Send, b bitio.Bits) {
	if s.isi.pdus = append(s.isi.pdus, b); e.WithNext {
		return
	}
	c, to := isiss.CallUnrelated{Routeing: isiss.FromServingSwMI, Source: isiss.AddressOf(e.From), PDUs: s.isi.pdus}, e.To.MNI
	if e.Via == entity.ViaServingISI {
		c.Routeing, c.Destination, to = isiss.BetweenServingSwMIs, isiss.AddressOf(e.To), s.where(e.To)
	}
	s.sendUnrelated(to, &c)
	s.isi.pdus = s.isi.pdus[:0]
}

func (s *SwMI) sendUnrelated(to pdu.MNI, c *isiss.CallUnrelated) {
	if to != s.mni {
		e := reuse.Add[ISI](&s.out)
		e.buffer.Reset()
		err := c.Encode(&e.buffer)
		e.address(s.mni, to, pdu.TSI{}, 0)
		s.retract(pdu.TSI{}, err)
		return
	}
	start := s.scratch.Len()
	if err := c.Encode(&s.scratch); err != nil {
		s.fault(pdu.TSI{}, err)
	} else {
		s.isi.looped = append(s.isi.looped, s.written(start))
	}
}

func (s *SwMI) sendRelated(to pdu.MNI, user pdu.TSI, call pdu.CallID, b bitio.Bits) {
	if carrier := s.relatedCarrier(isiss.CallToSwMI, b); carrier.Len() > 0 {
		reuse.Add[ISI](&s.out).set(s.mni, to, carrier, user, call)
	}
}

// relatedCarrier returns a call related PDU, which is valid until the step ends.
func (s *SwMI) relatedCarrier(routeing isiss.CallRouteing, pdus ...bitio.Bits) bitio.Bits {
	start := s.scratch.Len()
	if err := (&isiss.CallRelated{Routeing: routeing, PDUs: pdus}).Encode(&s.scratch); err != nil {
		s.fault(pdu.TSI{}, err)
	}
	return s.written(start)
}

func (e *ISI) set(from, to pdu.MNI, b bitio.Bits, user pdu.TSI, call pdu.CallID) {
	e.buffer.Reset()
	e.buffer.Append(b)
	e.address(from, to, user, call)
}

// address completes an ISI whose buffer has the PDU.
func (e *ISI) address(from, to pdu.MNI, user pdu.TSI, call pdu.CallID) {
	e.buffer.Pad()
	e.From, e.To, e.Bits, e.User, e.Call = from, to, e.buffer.Bits(), user, call
}

func (s *SwMI) loopBack() {
	for i := 0; i < len(s.isi.looped); i++ {
		if err := s.receiveUnrelated(s.mni, s.isi.looped[i]); err != nil {
			s.fault(pdu.TSI{}, err)
		}
	}
	s.isi.looped = s.isi.looped[:0]
}

func (s *SwMI) checkISI(e *ISI) error {
	if err := cmp.Or(checkSwMIs(e.From), checkUsers(e.User)); err != nil {
		return err
	}
	if e.To != s.mni {
		return fmt.Errorf("%w: it is for SwMI %v, and this is %v", ErrInvalid, e.To, s.mni)
	}
	if e.From == s.mni {
		return fmt.Errorf("%w: it is from SwMI %v to itself", ErrInvalid, e.From)
	}
	return checkCallOrDummy(e.Call)
}

func (s *SwMI) receiveISI(e *ISI) error {
	if err := s.checkISI(e); err != nil {
		return err
	}
	if e.Call != 0 {
		return s.receiveRelated(e)
	}
	return s.receiveUnrelated(e.From, e.Bits)
}

// receiveRelated takes a call related PDU that came by itself. The five services
// attach theirs to a message of the call, so it is never one of theirs.
func (s *SwMI) receiveRelated(e *ISI) error {
	c := &s.isi.related
	if _, err := c.Decode(e.Bits); err != nil {
		return err
	}
	if s.host.call(e.User, e.Call).State < hold.SettingUp {
		return fmt.Errorf("%w: %v has no call %d", ErrInvalid, e.User, e.Call)
	}
	for _, b := range c.PDUs {
		if c.Routeing == isiss.CallToMSs {
			s.sendDown(&entity.Send{Via: entity.ViaInfo, To: e.User, Call: e.Call}, b)
			continue
		}
		r := s.read(b)
		if r.hosted {
			s.toHost(b, e.User, e.Call, e.From)
			continue
		}
		if r.message != nil {
			r.refuse(entity.ActionNotSupported)
		}
		s.fault(e.User, r.failure())
		if !r.Reject {
			s.sendISIError(e.From, s.relatedCarrier(c.Routeing, b), e.User, e.Call, r.roseError())
		}
	}
	return nil
}

// failure says why a PDU from another SwMI was not acted on.
func (r *received) failure() error {
	if r.err == nil {
		return fmt.Errorf("%w: a generic reject of SS type %v, from a SwMI", entity.ErrUnexpected, r.Service)
	}
	return r.err
}

// roseError returns the answer to such a PDU (EN 300 392-9, 11.1.2 and 11.1.4.1).
func (r *received) roseError() entity.Problem {
	if r.refused {
		return r.problem
	}
	return entity.ISIProblem
}

// onward returns where a user is, for relaying. It does not fall back on the
// user's home, which may be what sent the PDU here: nothing counts its hops.
func (s *SwMI) onward(id pdu.TSI) (to pdu.MNI, known bool) {
	at := s.host.Presence(id).SwMI
	return cmp.Or(at, s.mni), at != 0 || id.MNI == s.mni
}

func (s *SwMI) sendISIError(to pdu.MNI, b bitio.Bits, user pdu.TSI, call pdu.CallID, problem entity.Problem) {
	if to != s.mni {
		e := reuse.Add[ISIError](&s.out)
		e.set(s.mni, to, b, user, call)
		e.Problem = problem
	}
}

// envelope is how call unrelated SS PDUs have come from a SwMI.
type envelope struct {
	swmi                pdu.MNI
	routeing            isiss.Routeing
	destination, source pdu.Optional[pdu.TSI]
	stamp               pdu.Optional[callreport.TimeStamp] // for the report that follows
}

func (s *SwMI) open(from pdu.MNI, b bitio.Bits) (*isiss.CallUnrelated, envelope, error) {
	c := &s.isi.unrelated
	if _, err := c.Decode(b); err != nil {
		return nil, envelope{}, err
	}
	e := envelope{swmi: from, routeing: c.Routeing}
	e.destination.Value, e.destination.Present = c.Destination.TSI(s.mni)
	e.source.Value, e.source.Present = c.Source.TSI(s.mni)
	var sound bool
	switch c.Routeing {
	case isiss.BetweenSwMIs:
		sound = true
	case isiss.ToServingSwMI, isiss.ToMS:
		sound = e.destination.Present
	case isiss.FromServingSwMI, isiss.FromMS:
		sound = e.source.Present
	case isiss.BetweenServingSwMIs:
		sound = e.destination.Present && e.source.Present
	}
	if !sound {
		return nil, e, &pdu.Error{PDU: c.Name(), Field: "Routeing", Err: fmt.Errorf("%w: routeing %d, or the type of its address", pdu.ErrReserved, uint8(c.Routeing))}
	}
	return c, e, nil
}

func (s *SwMI) receiveUnrelated(from pdu.MNI, b bitio.Bits) error {
	c, e, err := s.open(from, b)
	if err != nil {
		return err
	}
	to, known := s.mni, true
	if e.destination.Present {
		to, known = s.onward(e.destination.Value)
	}
	switch {
	case !known, to != s.mni && to == from: // or each thinks that the user is with the other
		s.fault(e.destination.Value, fmt.Errorf("%w: PDUs for a user who is not here", entity.ErrUnexpected))
		s.sendISIError(from, b, pdu.TSI{}, 0, entity.ISIProblem)
	case to != s.mni: // the user has moved on, and a bare SSI would mean another there
		relayed := *c
		relayed.Destination = isiss.AddressOf(e.destination.Value)
		if e.source.Present {
			relayed.Source = isiss.AddressOf(e.source.Value)
		}
		s.sendUnrelated(to, &relayed)
	default:
		for _, b := range c.PDUs {
			s.fromSwMI(b, c, &e)
		}
	}
	return nil
}

func (s *SwMI) fromSwMI(b bitio.Bits, c *isiss.CallUnrelated, e *envelope) {
	if e.routeing == isiss.ToMS {
		s.sendDown(&entity.Send{To: e.destination.Value}, b)
		return
	}
	r := s.read(b)
	if r.hosted {
		s.toHost(b, e.source.Value, 0, e.swmi)
		return
	}
	if r.message != nil {
		if s.deliverISI(r.message, e) {
			return
		}
		r.refuse(entity.ActionNotSupported)
	}
	s.fault(e.source.Value, r.failure())
	if !r.Reject {
		one, start := *c, s.scratch.Len()
		one.PDUs = []bitio.Bits{b}
		if one.Encode(&s.scratch) == nil {
			s.sendISIError(e.swmi, s.written(start), pdu.TSI{}, 0, r.roseError())
		}
	}
}

// deliverISI reports false for a PDU that does not come by this route. A radio
// elsewhere can manage forwarding, and cannot pose as its SwMI.
func (s *SwMI) deliverISI(message pdu.Message, e *envelope) bool {
	if e.routeing == isiss.FromMS {
		m, ok := message.(*forwarding.Request)
		if ok {
			s.requestSettings(m, m, e.source.Value)
		}
		return ok
	}
	switch message.(type) {
	case *callreport.Request, *callreport.Reporting, *callreport.Indication:
		return s.reportFromSwMI(message, e)
	}
	return s.completionFromSwMI(message, e)
}

func (s *SwMI) receiveISIError(e *ISIError) error {
	if err := s.checkISI(&e.ISI); err != nil {
		return err
	}
	if e.Problem > entity.ISIProblem {
		return fmt.Errorf("%w: there is no problem %d", ErrInvalid, uint8(e.Problem))
	}
	if e.Call != 0 {
		c := &s.isi.related
		if _, err := c.Decode(e.Bits); err != nil {
			return err
		}
		to := origin{user: e.User, call: e.Call}
		if s.host.call(e.User, e.Call).State == hold.SettingUp {
			to.via = entity.ViaSetup
		}
		for _, b := range c.PDUs {
			s.reject(b, e.Problem, &to)
		}
		return nil
	}
	c, sent, err := s.open(e.From, e.Bits)
	if err != nil {
		return err
	}
	// They have crossed their user's migration to this SwMI, and nothing would send them again.
	if to := sent.destination; e.Problem == entity.ISIProblem && to.Present && s.host.Presence(to.Value).SwMI == s.mni {
		return s.receiveUnrelated(s.mni, e.Bits)
	}
	if source := sent.source; source.Present && sent.routeing != isiss.FromMS {
		if to, _ := s.onward(source.Value); to != s.mni && to != e.From {
			s.sendISIError(to, e.Bits, pdu.TSI{}, 0, e.Problem)
			return nil
		}
	}
	for _, b := range c.PDUs {
		s.refusedByPeer(b, &sent, e.Problem)
	}
	return nil
}

// refusedByPeer tells the machine or the radio that sent an SS PDU (EN 300 392-9, 11.2.2).
func (s *SwMI) refusedByPeer(b bitio.Bits, sent *envelope, problem entity.Problem) {
	if sent.routeing == isiss.FromMS {
		s.reject(b, problem, &origin{user: sent.source.Value})
		return
	}
	r := s.read(b)
	rejected := &entity.Rejected{Service: r.service, Problem: problem, PDU: r.message}
	if _, ok := r.message.(*callreport.Request); ok && sent.source.Present {
		s.stepReported(sent.source.Value, rejected, pdu.TSI{})
	} else if _, ref, forOriginating, ok := completion.ReferenceOf(r.message); ok {
		s.stepCompletion(ref, !forOriginating, rejected)
	} else {
		s.fault(sent.destination.Value, fmt.Errorf("%w: SwMI %v answers a %v PDU with: %v", ErrUnsupported, sent.swmi, r.Service, problem))
	}
}
