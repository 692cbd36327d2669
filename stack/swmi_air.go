package stack

import (
	"fmt"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/internal/reuse"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/pdu/isiss"
)

// origin is how SS PDUs have come from a radio.
type origin struct {
	user pdu.TSI
	via  entity.Carrier
	call pdu.CallID

	// Of a U-SETUP. A short number or a reserved address is the zero TSI.
	area   pdu.Area
	called pdu.TSI
}

func (s *SwMI) uplink(e *Uplink) error {
	if err := checkUsers(e.From); err != nil {
		return err
	}
	message, _, err := s.air.Uplink(e.Bits)
	if err != nil {
		return err
	}
	s.sender = e.From
	from := origin{user: e.From, via: carrierOf(message)}
	switch carrier := message.(type) {
	case *cmce.UFacility:
		from.via = entity.ViaFacility
		s.unrelated(carrier, &from)
	case *cmce.USetup:
		from.call, from.area = e.Call, carrier.Area
		from.called, _ = carrier.Called.TSI(s.mni)
		for _, element := range carrier.Elements {
			if err := checkCall(e.Call); err != nil && element.ID == pdu.ElementFacility {
				return fmt.Errorf("a U-SETUP needs Uplink.Call: %w", err)
			}
		}
		s.related(carrier.Elements, &from)
	case cmce.CallPDU:
		parts := carrier.Parts()
		from.call = parts.Call
		s.related(parts.Elements, &from)
	}
	return nil
}

// unrelated routes the SS PDUs of a U-FACILITY (EN 300 392-9, 7.3).
func (s *SwMI) unrelated(c *cmce.UFacility, from *origin) {
	var to pdu.MNI
	switch c.Routeing {
	case cmce.ToSameSwMI:
		to = s.mni
	case cmce.ToHomeSwMI:
		to = from.user.MNI
	case cmce.ToOtherSwMI:
		to = c.MNI
	}
	if to != s.mni && to != 0 && len(c.PDUs) > 0 {
		s.sendUnrelated(to, &isiss.CallUnrelated{Routeing: isiss.FromMS, Source: isiss.AddressOf(from.user), PDUs: c.PDUs})
		return
	}
	for _, b := range c.PDUs {
		if to == 0 {
			s.unroutable(b, from)
		} else {
			s.fromMS(b, from)
		}
	}
}

// related routes the Facility elements of a call related PDU (EN 300 392-9, 7.2).
func (s *SwMI) related(elements []pdu.Element, from *origin) {
	for _, element := range elements {
		if element.ID != pdu.ElementFacility {
			continue
		}
		var f cmce.Facility
		if _, err := f.Decode(element.Contents); err != nil {
			s.fault(from.user, err)
			continue
		}
		switch to := s.addressee(&f, from); to {
		case s.mni:
			s.fromMS(f.PDU, from)
		case 0:
			s.unroutable(f.PDU, from)
		default:
			s.sendRelated(to, from.user, from.call, f.PDU)
		}
	}
}

// addressee returns the SwMI that a Facility element is for, or zero (EN 300 392-9,
// 9.1). Another SwMI is reached only along a call.
func (s *SwMI) addressee(f *cmce.Facility, from *origin) pdu.MNI {
	if f.Routeing == cmce.CallToSameSwMI || f.Routeing == cmce.CallToOtherSwMI && f.MNI == s.mni {
		return s.mni
	}
	var end, home pdu.MNI
	switch call := s.host.call(from.user, from.call); {
	case from.called != pdu.TSI{}: // the host has not acted on the U-SETUP yet
		end, home = s.where(from.called), from.called.MNI
	case call.State < hold.SettingUp:
		return 0
	case call.Caller:
		end, home = call.OtherSwMI, call.Other.TSI.MNI
	default:
		end, home = call.OtherSwMI, from.user.MNI
	}
	switch {
	case f.Routeing == cmce.CallToEndSwMI, end == s.mni && home == s.mni:
		return end
	case f.Routeing == cmce.CallToOtherSwMI:
		return f.MNI
	}
	return home
}

func (s *SwMI) unroutable(b bitio.Bits, from *origin) {
	s.fault(from.user, fmt.Errorf("%w: the routeing of an SS PDU leads to no SwMI", entity.ErrUnexpected))
	s.reject(b, entity.ISIProblem, from)
}

// reject answers an SS PDU from a radio, unless that is a reject itself.
func (s *SwMI) reject(b bitio.Bits, problem entity.Problem, to *origin) {
	h, err := pdu.ReadHeader(b)
	if err != nil || h.Reject {
		return
	}
	answer := entity.Send{PDU: rejectOf(b, problem), To: to.user}
	if to.call != 0 && to.via != entity.ViaRelease && to.via != entity.ViaDisconnect {
		answer.Via, answer.Call = entity.ViaInfo, to.call
	}
	// Such a call must not go on as an ordinary one (EN 300 392-9, 11.2.1).
	clears := h.Service == ambienceListening && problem == entity.ServiceNotSupported && to.via == entity.ViaSetup
	if clears {
		answer.Via, answer.Cause = entity.ViaRelease, pdu.CauseServiceNotAvailable
	}
	if s.send(&answer); clears {
		s.pass(&entity.Verdict{Leg: entity.Leg{User: to.user, ID: to.call}, Action: entity.Clear, Cause: answer.Cause, UserTold: true})
	}
}

const ambienceListening pdu.SSType = 21

func (s *SwMI) fromMS(b bitio.Bits, from *origin) {
	r := s.read(b)
	switch {
	case r.err != nil:
	case r.hosted:
		s.toHost(b, from.user, from.call, 0)
	case r.Reject:
		r.err = fmt.Errorf("%w: the MS answers a %v PDU with: %v", ErrUnsupported, r.Service, r.problem)
	case !s.deliver(r.message, from):
		r.refuse(entity.ActionNotSupported)
	}
	if r.err == nil {
		return
	}
	s.fault(from.user, r.err)
	if r.refused {
		s.reject(b, r.problem, from)
	} else if r.service == pdu.CR && r.Type == reportRequestType {
		// ETS 300 392-12-2, 5.4.1.2.1. The identifier could not be read.
		s.send(&entity.Send{To: from.user, PDU: &callreport.Indication{Result: callreport.Rejected, Cause: callreport.CauseInvalidPDU}})
	}
}

const reportRequestType pdu.Type = 6

// deliver reports false for a PDU that no MS sends, or not by this route.
func (s *SwMI) deliver(message pdu.Message, from *origin) bool {
	switch m := message.(type) {
	case *hold.Invoke, *hold.Retrieve, *hold.Interrogate:
		return s.holdFromMS(m, from)
	case *callreport.Request:
		s.stepReported(from.user, m, pdu.TSI{})
	case *completion.Request, *completion.Cancel, *completion.List:
		s.stepQueueA(from.user, m, completion.OriginatingFacts{})
	case *completion.Identifier, *completion.RecallAccepted:
		if from.via != entity.ViaSetup {
			return false
		}
		s.stepQueueA(from.user, m, completion.OriginatingFacts{Call: from.call, Area: from.area})
	case *forwarding.Request:
		s.requestSettings(m, m, from.user)
	default:
		return false
	}
	return true
}

// send carries out a machine's wish to send.
func (s *SwMI) send(e *entity.Send) {
	var b bitio.Bits
	var err error
	switch m := e.PDU.(type) {
	case *forwarding.Forwarded:
		b = s.encodeOptional(e)
	case *forwarding.Notice:
		if b = s.encodeOptional(e); b.Len() == 0 {
			s.pass(&forwarding.UnsentNotice{To: e.To, Notice: forwarding.NoticeIndication{Occasion: m.Occasion, Cause: m.Cause, Rules: m.Rules}})
			return
		}
	default:
		b, err = s.encode(m)
	}
	if err != nil {
		s.fault(e.To, err)
		return
	}
	switch e.Via {
	case entity.ViaServingISI, entity.ViaHomeISI:
		s.sendForUser(e, b)
	case entity.ViaCallISI:
		s.call.attached = append(s.call.attached, b)
	case entity.ViaSetup:
		s.call.verdict.Notification, s.call.verdict.Facility = e.Notification, b.Clone()
	case entity.ViaFacility, entity.ViaAnySwMI:
		if to := s.serving(e); to != s.mni {
			s.isi.pdus = append(s.isi.pdus[:0], b)
			s.sendUnrelated(to, &isiss.CallUnrelated{Routeing: isiss.ToMS, Destination: isiss.AddressOf(e.To), PDUs: s.isi.pdus})
			s.isi.pdus = s.isi.pdus[:0]
			return
		}
		fallthrough
	default:
		s.sendDown(e, b)
	}
}

// serving returns the SwMI that can reach the user. One who has just spoken is here.
func (s *SwMI) serving(e *entity.Send) pdu.MNI {
	if e.To == s.sender || e.Receipt != 0 {
		return s.mni
	}
	return s.where(e.To)
}

func (s *SwMI) sendDown(e *entity.Send, b bitio.Bits) {
	down := reuse.Add[Downlink](&s.out)
	w := &down.buffer
	w.Reset()
	var err error
	switch tail := facility(new([1]pdu.Element), b); e.Via {
	case entity.ViaInfo:
		err = (&cmce.DInfo{Call: e.Call, Notification: e.Notification, Tail: tail}).Encode(w)
	case entity.ViaFloor:
		err = (&cmce.DTxGranted{Call: e.Call, Grant: e.Grant, Notification: e.Notification, Tail: tail}).Encode(w)
	case entity.ViaRelease:
		err = (&cmce.DRelease{Call: e.Call, Cause: e.Cause, Notification: e.Notification, Tail: tail}).Encode(w)
	case entity.ViaDisconnect:
		err = (&cmce.DDisconnect{Call: e.Call, Cause: e.Cause, Notification: e.Notification, Tail: tail}).Encode(w)
	default:
		err = (&cmce.DFacility{PDUs: []bitio.Bits{b}}).Encode(w)
	}
	down.To, down.Bits, down.Receipt = e.To, w.Bits(), e.Receipt
	s.retract(e.To, err)
}

// retract replaces the last effect with a fault, if it could not be encoded.
func (s *SwMI) retract(user pdu.TSI, err error) {
	if err != nil {
		s.out = s.out[:len(s.out)-1]
		s.fault(user, err)
	}
}
