package completion

import (
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
)

func (id ID) single() bool { return id >= 1 && id <= maxQueue }

// AddressOf returns the address of a party.
func AddressOf(p pdu.Party) Address {
	return Address{TSI: p.TSI, External: p.IsExternal(), Number: p.Number}
}

// Party returns the party at an address.
func (a Address) Party() pdu.Party { return pdu.Party{TSI: a.TSI, Number: a.Number} }

func detailsOf(t entity.Terms) Details {
	return Details{Basic: t.Basic, Priority: t.Priority, Area: t.Area, Called: AddressOf(t.Called)}
}

func (d Details) terms() entity.Terms {
	return entity.Terms{Called: d.Called.Party(), Basic: d.Basic, Priority: d.Priority, Area: d.Area}
}

// ReferenceOf returns the request that a PDU between SwMIs is about, and whether
// the PDU is for the originating side, so that a host can find the machine to step.
// It reports false for any other PDU.
func ReferenceOf(m pdu.Message) (service pdu.SSType, request Reference, forOriginating, ok bool) {
	switch m := m.(type) {
	case *Monitor:
		return m.Service, m.Request, false, true
	case *Suspend:
		return m.Service, m.Request, false, true
	case *Resume:
		return m.Service, m.Request, false, true
	case *MonitorAck:
		return m.Service, m.Request, true, true
	case *FreeNotification:
		return m.Service, m.Request, true, true
	case *Cancellation:
		return m.Service, m.Request, m.FromTerminating, true
	}
	return 0, Reference{}, false, false
}

// referenceIn is ReferenceOf for an event, which may be the refusal of a PDU.
func referenceIn(e entity.Event) (pdu.SSType, Reference, bool) {
	m, _ := e.(pdu.Message)
	if rejected, ok := e.(*entity.Rejected); ok {
		m = rejected.PDU
	}
	service, request, _, ok := ReferenceOf(m)
	return service, request, ok
}

func (r Reference) toTerminating() entity.Send {
	return entity.Send{Via: entity.ViaServingISI, To: r.Called.TSI, From: r.Calling.TSI}
}

func (r Reference) toOriginating() entity.Send {
	return entity.Send{Via: entity.ViaServingISI, To: r.Calling.TSI, From: r.Called.TSI}
}
