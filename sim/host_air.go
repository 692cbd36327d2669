package sim

import (
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/stack"
)

// uplink gives a radio's PDU to the stack, and then to basic call control.
func (n *network) uplink(m *message, up *stack.Uplink) {
	var decoder cmce.Decoder
	message, _, _ := decoder.Uplink(up.Bits) // the stack reports any error
	if setup, ok := message.(*cmce.USetup); ok {
		n.setUpBy(m, up, setup)
		return
	}
	n.tell(m.to, up)
	if _, ok := message.(*cmce.USDSData); ok && m.sds.to != 0 {
		n.routeShortData(m.from, m.sds)
	}
	carrier, ok := message.(cmce.CallPDU)
	if !ok {
		return
	}
	l := n.legAt(callAt{m.to, up.From, carrier.Parts().Call})
	if l == nil || !l.known {
		return
	}
	called := l.role == entity.Terminating && !l.answered
	switch c := carrier.(type) {
	case *cmce.UAlert:
		if called && !l.alerting {
			n.alerted(l)
		}
	case *cmce.UConnect:
		if called {
			n.connected(l)
		}
	case *cmce.UDisconnect:
		n.release(l, ending{cause: c.Cause, by: l.role})
	case *cmce.URelease:
		n.release(l, ending{cause: c.Cause, by: l.role, told: true})
	}
}

func (n *network) setUpBy(m *message, up *stack.Uplink, setup *cmce.USetup) {
	c := m.call
	if c == 0 {
		c, n.calls = callID(len(n.calls)), append(n.calls, call{})
	}
	if n.calls[c].attempts[entity.Originating] > 0 { // a duplicate, which makes no second call
		n.tell(m.to, &stack.Uplink{From: up.From, Bits: up.Bits, Call: n.newID(0, m.from)})
		return
	}
	n.calls[c].attempts[entity.Originating] = 1
	info := n.calls[c].facts
	info.Calling, info.Restricted = pdu.Party{TSI: up.From}, setup.CLIR == cmce.CLIRRestricted
	info.Terms = entity.Terms{Basic: setup.Basic, Priority: setup.Priority, Area: setup.Area}
	// An address that cannot be read is no one's, and the call fails as such.
	info.Called.TSI, _ = setup.Called.TSI(n.mni(m.to))
	info.Called.Number, _ = cmce.ExternalNumber(setup.Elements)
	l := n.newLeg(c, entity.Originating, m.to, m.from, info)
	if n.tell(m.to, &stack.Uplink{From: up.From, Bits: up.Bits, Call: l.id}); !l.gone {
		n.originate(l)
	}
}

// toUser sends a PDU of basic call control to a leg's user.
func (n *network) toUser(l *leg, m pdu.Message) {
	if n.nodes[l.user].kind == isExternal {
		n.noteExternal(l, m)
		return
	}
	down := &stack.Downlink{To: n.tsi(l.user), Bits: n.encoded(m)}
	if n.nodes[l.user].kind == isRadio {
		n.post(message{from: l.swmi, to: l.user, body: down, call: l.call})
	}
	for _, member := range l.joined {
		n.post(message{from: n.nodes[member].at, to: member, body: down})
	}
}

// sendDown sends a PDU of the stack's.
func (n *network) sendDown(swmi nodeID, down *stack.Downlink) {
	m := message{from: swmi, to: n.userOf(down.To), body: down}
	if n.nodes[m.to].kind != isRadio {
		return
	}
	var decoder cmce.Decoder
	message, _, _ := decoder.Downlink(down.Bits)
	if carrier, ok := message.(cmce.CallPDU); ok {
		if l := n.legAt(callAt{swmi, down.To, carrier.Parts().Call}); l != nil {
			m.call = l.call
		}
	}
	n.post(m)
}
