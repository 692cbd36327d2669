package sim

import (
	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/stack"
)

// obeySwMI carries out one effect of a SwMI's stack. The rest only inform.
func (n *network) obeySwMI(swmi nodeID, effect entity.Effect) {
	switch e := effect.(type) {
	case *stack.Downlink:
		n.sendDown(swmi, e)
	case *stack.ISI:
		if !n.sendISI(swmi, e, e) {
			n.tell(swmi, &stack.ISIError{Problem: entity.ISIProblem,
				ISI: stack.ISI{From: e.To, To: e.From, Bits: e.Bits, User: e.User, Call: e.Call}})
		}
	case *stack.ISIError:
		n.sendISI(swmi, &e.ISI, e)
	case *stack.Transfer:
		n.tell(n.swmiOf(e.To), e)
	case *stack.ForwardingChanged:
		u := n.nodes[n.userOf(e.User)]
		if u.profile.Forwards = e.Forwards; u.at != swmi {
			n.tell(u.at, &entity.ProfileChanged{User: e.User})
		}
	case *entity.Verdict:
		if l := n.legAt(callAt{swmi, e.User, e.ID}); l != nil {
			// The SwMI that a held call has left cannot have told its user.
			v := *e
			v.UserTold = v.UserTold && l.swmi == swmi
			n.obey(l, &v)
		}
	case *callreport.BareNotification:
		n.post(message{from: swmi, to: n.userOf(e.User), body: e})
	case *hold.Signal:
		n.sendHoldSignal(swmi, *e)
	case *hold.Channel:
		n.channel(swmi, e)
	case *hold.Relocate:
		n.relocate(swmi, e)
	}
}

// sendISI reports false if there is no such SwMI, or the call does not lead there.
func (n *network) sendISI(swmi nodeID, e *stack.ISI, body entity.Event) bool {
	m := message{from: swmi, to: n.swmiOf(e.To), body: body}
	if e.Call != 0 {
		l := n.legAt(callAt{swmi, e.User, e.Call})
		if l == nil {
			return false
		}
		if other := n.legOf(l.call, opposite(l.role)); other == nil || other.swmi != m.to {
			return false
		}
		m.call, m.role = l.call, l.role
	}
	if m.to != 0 {
		n.post(m)
	}
	return m.to != 0
}
