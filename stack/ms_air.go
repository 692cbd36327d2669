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
	"github.com/tetrasup/tetrasup/pdu/cmce"
)

// arrival is how SS PDUs have reached an MS.
type arrival struct {
	hold.MSFacts
	to        pdu.TSI
	toGroup   bool
	forwarded bool // one of them was FORWARDED
}

func (m *MS) downlink(e *Downlink) error {
	if err := checkUsers(e.To); err != nil {
		return err
	}
	message, _, err := m.air.Downlink(e.Bits)
	if err != nil {
		return err
	}
	how := arrival{to: cmp.Or(e.To, m.user)}
	how.toGroup = how.to != m.user
	switch carrier := message.(type) {
	case *cmce.DFacility:
		for _, b := range carrier.PDUs {
			m.receive(b, &how)
		}
	case cmce.CallPDU:
		parts := carrier.Parts()
		how.Via, how.Call, m.kept = carrierOf(carrier), parts.Call, false
		for _, element := range parts.Elements {
			if element.ID == pdu.ElementFacility {
				m.receive(element.Contents, &how)
			}
		}
		if parts.Notification.Present {
			m.notified(&entity.Notified{Call: parts.Call, Notification: parts.Notification.Value}, how.forwarded)
		}
		m.follow(carrier)
	}
	return nil
}

func (m *MS) notified(e *entity.Notified, forwarded bool) {
	if m.cfg.supports(pdu.HOLD) {
		m.stepAffected(e)
	}
	if m.cfg.supports(pdu.CF) {
		m.stepNotified(e, forwarding.NotifiedFacts{Call: e.Call, Forwarded: forwarded})
	}
}

func (m *MS) stepNotified(e entity.Event, facts forwarding.NotifiedFacts) {
	runMS(m, new(forwarding.NotifiedMS), &m.cfg.Forwarding, e, facts)
}

// follow tells the services what a PDU does to its basic call.
func (m *MS) follow(carrier cmce.CallPDU) {
	rename := func(old pdu.CallID, to pdu.Optional[pdu.CallID]) {
		if to.Present && to.Value != 0 {
			m.stepCalls(&entity.CallRenamed{Old: old, New: to.Value})
		}
	}
	switch c := carrier.(type) {
	case *cmce.DRelease:
		m.cleared(c.Call, c.Cause)
	case *cmce.DDisconnect:
		m.cleared(c.Call, c.Cause)
	case *cmce.DAlert:
		m.step(pdu.CR, &entity.Alerting{Leg: entity.Leg{ID: c.Call}}, hold.MSFacts{})
	case *cmce.DConnect:
		m.step(pdu.CR, new(entity.Connected), hold.MSFacts{})
	case *cmce.DInfo:
		rename(c.Call, c.NewCall)
	case *cmce.DCallRestore:
		rename(c.Call, c.NewCall)
	}
}

func (m *MS) cleared(call pdu.CallID, cause pdu.DisconnectCause) {
	if !m.kept {
		m.stepCalls(&entity.CallCleared{Call: call, Cause: cause})
	}
}

func (m *MS) receive(b bitio.Bits, how *arrival) {
	r := m.read(b)
	switch {
	case r.err != nil:
	case r.hosted:
		m.toHost(b, how.to, how.Call, 0)
	case how.toGroup && !isForwarded(r.message):
		// Each service is between the SwMI and one user, who alone may be told.
		r.err = fmt.Errorf("%w: a %v PDU to a group", entity.ErrUnexpected, r.Service)
	case r.Reject && m.cfg.supports(r.service):
		m.step(r.service, &entity.Rejected{Service: r.service, Problem: r.problem}, how.MSFacts)
	case r.Reject:
		r.err = fmt.Errorf("%w: a generic reject of SS type %v", entity.ErrUnexpected, r.Service)
	case !m.deliver(&r, how):
		r.refuse(entity.ActionNotSupported)
	}
	if r.err != nil {
		m.fault(m.user, r.err)
	}
	if r.refused && !how.toGroup {
		answer := entity.Send{PDU: rejectOf(b, r.problem)}
		if how.Call != 0 && how.Via != entity.ViaRelease && how.Via != entity.ViaDisconnect {
			answer.Via, answer.Call = entity.ViaInfo, how.Call
		}
		m.carryOut(&answer)
	}
}

func isForwarded(m pdu.Message) bool {
	_, ok := m.(*forwarding.Forwarded)
	return ok
}

// deliver reports false for a PDU that is never sent to an MS.
func (m *MS) deliver(r *received, how *arrival) bool {
	switch e := r.message.(type) {
	case *hold.InvokeAck, *hold.RetrieveAck, *hold.InterrogateAck, *hold.LocationChange,
		*callreport.CallInfoRetention, *callreport.Indication,
		*completion.CallInfoRetention, *completion.CallInfoRelease, *completion.RequestAck, *completion.CancelAck,
		*completion.ListAck, *completion.Recall, *completion.UserBFree, *completion.Failed, *completion.Cancelled,
		*completion.Identifier, *forwarding.Reply:
		m.step(r.service, e, how.MSFacts)
	case *callreport.Reporting:
		runMS(m, new(callreport.CalledMS), &m.cfg.CallReport, e, entity.NoFacts{})
	case *forwarding.Notice, *forwarding.Forwarded:
		how.forwarded = how.forwarded || isForwarded(e)
		m.stepNotified(e, forwarding.NotifiedFacts{Call: how.Call})
	default:
		return false
	}
	return true
}

func (m *MS) send(e *entity.Send) error {
	b, err := m.encode(e.PDU)
	if err != nil {
		return err
	}
	carrier, err := m.carrier(e, b)
	if err != nil {
		return err
	}
	up := reuse.Add[Uplink](&m.out)
	up.buffer.Reset()
	if err := carrier.Encode(&up.buffer); err != nil {
		m.out = m.out[:len(m.out)-1]
		return err
	}
	up.From, up.Bits, up.Call = m.user, up.buffer.Bits(), 0
	return nil
}

func (m *MS) carrier(e *entity.Send, b bitio.Bits) (pdu.Message, error) {
	if e.Via == entity.ViaFacility || e.Via == entity.ViaHomeISI {
		c := &cmce.UFacility{PDUs: []bitio.Bits{b}}
		switch home := e.To.MNI; {
		case e.Via == entity.ViaFacility || home == m.mni:
		case home == m.user.MNI:
			c.Routeing = cmce.ToHomeSwMI
		default:
			c.Routeing, c.MNI = cmce.ToOtherSwMI, home
		}
		return c, nil
	}
	start := m.scratch.Len()
	if err := (&cmce.Facility{PDU: b}).Encode(&m.scratch); err != nil {
		return nil, err
	}
	tail := facility(new([1]pdu.Element), m.written(start))
	switch e.Via {
	case entity.ViaFloor:
		return &cmce.UTxDemand{Call: e.Call, Tail: tail}, nil
	case entity.ViaSetup:
		t := e.Setup
		if t.Called.IsExternal() {
			tail.Elements = []pdu.Element{cmce.NumberElement(t.Called.Number), tail.Elements[0]}
		}
		setup := &cmce.USetup{Area: t.Area, Basic: t.Basic, Priority: t.Priority, Called: cmce.AddressOf(t.Called.TSI, m.mni), Tail: tail}
		if !e.Manner.Direct && !t.Basic.IsGroup() {
			setup.Hook = cmce.HookSignalling
		}
		if e.Manner.Duplex {
			setup.Mode = cmce.Duplex
		}
		if e.Manner.CalledFirst {
			setup.Request = cmce.OtherMayTransmit
		}
		return setup, nil
	}
	return &cmce.UInfo{Call: e.Call, Tail: tail}, nil
}
