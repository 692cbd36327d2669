package sim

import (
	"slices"

	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

// end is a call as a radio's basic call control knows it.
type end struct {
	user     nodeID
	call     callID
	id       pdu.CallID // zero until the SwMI has given one
	ringing  bool
	orphaned timers.Time
}

// refusal says that a radio's basic call control cannot do what its user asks.
type refusal struct{ Why string }

func (*refusal) Name() string { return "REFUSED indication" }

func (n *network) findEnd(is func(*end) bool) *end {
	if i := slices.IndexFunc(n.ends, is); i >= 0 {
		return n.ends[i]
	}
	return nil
}

func (n *network) endOf(user nodeID, c callID) *end {
	return n.findEnd(func(e *end) bool { return e.user == user && e.call == c })
}

func (n *network) endAt(user nodeID, id pdu.CallID) *end {
	return n.findEnd(func(e *end) bool { return e.user == user && e.id == id && id != 0 })
}

// lastHeard returns the identifier that a radio last had for a call, or zero.
func (n *network) lastHeard(user nodeID, c callID) pdu.CallID {
	for _, h := range n.calls[c].heard {
		if h.user == user {
			return h.id
		}
	}
	return 0
}

func (n *network) learn(e *end, id pdu.CallID) {
	e.id = id
	others := slices.DeleteFunc(slices.Clone(n.calls[e.call].heard), func(h numbered) bool { return h.user == e.user })
	n.calls[e.call].heard = append(others, numbered{e.user, id})
}

func (n *network) hangUp(e *end) {
	n.ends = slices.DeleteFunc(n.ends, func(o *end) bool { return o == e })
}

// forsake ends a call at a radio, with no PDU.
func (n *network) forsake(e *end) {
	n.hangUp(e)
	n.tell(e.user, &entity.CallCleared{Call: e.id})
}

func (n *network) sendUp(user nodeID, c callID, m pdu.Message) {
	n.post(message{from: user, to: n.nodes[user].at, call: c, body: &stack.Uplink{From: n.tsi(user), Bits: n.encoded(m)}})
}

// hear gives what reaches a radio to its stack, and then to basic call control.
func (n *network) hear(m *message) {
	acknowledge := func(receipt entity.Receipt) {
		if receipt != 0 {
			n.post(message{from: m.to, to: m.from, body: &entity.Acknowledged{User: n.tsi(m.to), Receipt: receipt}})
		}
	}
	down, ok := m.body.(*stack.Downlink)
	if !ok {
		acknowledge(m.body.(*callreport.BareNotification).Receipt)
		return
	}
	acknowledge(down.Receipt)
	effects := n.step(m.to, down)
	n.carryOut(m.to, effects)
	if m.sds.from != 0 {
		n.noteIndication(m.to, &shortDataIndication{From: n.tsi(m.sds.from)})
	}
	var decoder cmce.Decoder
	message, _, _ := decoder.Downlink(down.Bits) // the stack has reported any error
	kept := slices.ContainsFunc(effects, func(e entity.Effect) bool { _, ok := e.(*hold.Kept); return ok })
	if carrier, ok := message.(cmce.CallPDU); ok && down.To == n.tsi(m.to) && !kept {
		n.follow(m, carrier)
	}
}

func (n *network) follow(m *message, carrier cmce.CallPDU) {
	user, id := m.to, carrier.Parts().Call
	e := n.endAt(user, id)
	if pending := n.endOf(user, m.call); e == nil && pending != nil && pending.id == 0 {
		e = pending
		n.learn(e, id)
	}
	switch c := carrier.(type) {
	case *cmce.DSetup:
		if e == nil && m.call != 0 {
			e = &end{user: user, call: m.call, ringing: true}
			n.learn(e, id)
			n.ends = append(n.ends, e)
			n.sendUp(user, 0, &cmce.UAlert{Call: id})
		}
	case *cmce.DDisconnect:
		n.sendUp(user, 0, &cmce.URelease{Call: id, Cause: c.Cause})
		n.hangUp(e)
	case *cmce.DRelease:
		n.hangUp(e)
	}
}

// obeyMS carries out one effect of a radio's stack. The rest only inform.
func (n *network) obeyMS(user nodeID, effect entity.Effect) {
	switch u := n.nodes[user]; e := effect.(type) {
	case *stack.Uplink:
		m := message{from: user, to: u.at, body: e}
		var decoder cmce.Decoder
		message, _, _ := decoder.Uplink(e.Bits)
		if _, setup := message.(*cmce.USetup); setup {
			m.call, n.ends = u.dialled, append(n.ends, &end{user: user, call: u.dialled})
		}
		n.post(m)
	case *hold.Renumbered:
		var moved []*end
		for _, r := range e.Calls {
			moved = append(moved, n.endAt(user, r.Old))
		}
		for i, end := range moved {
			if end != nil {
				n.learn(end, e.Calls[i].New)
			}
		}
	case *hold.Lost:
		n.hangUp(n.endAt(user, e.Call))
	case *callreport.RetentionIndication:
		n.calls[u.dialled].report = *e
	case *completion.RecallIndication:
		u.recall = completion.AcceptRequest{Service: e.Service, ID: e.ID}
	}
}

// dial makes a call from a radio or from an external party.
func (n *network) dial(user nodeID, c callID, to nodeID, info entity.Call) {
	u, called := n.nodes[user], n.nodes[to]
	info.Calling, info.Called, info.Basic = u.party, called.party, info.Basic.ForGroup(called.kind == isGroup)
	u.dialled, n.calls[c].facts = c, info
	n.calls[c].report = callreport.RetentionIndication{Called: called.party.TSI, Basic: info.Basic}
	if u.kind == isExternal {
		n.originate(n.newLeg(c, entity.Originating, u.at, user, info))
		return
	}
	setup := &cmce.USetup{Area: info.Area, Hook: hookFor(info.Basic), Basic: info.Basic, Priority: info.Priority,
		Called: cmce.AddressOf(called.party.TSI, n.mni(u.at))}
	if info.Restricted {
		setup.CLIR = cmce.CLIRRestricted
	}
	if called.kind == isExternal {
		setup.Elements = []pdu.Element{cmce.NumberElement(called.party.Number)}
	}
	n.ends = append(n.ends, &end{user: user, call: c})
	n.sendUp(user, c, setup)
}

func (n *network) answer(user nodeID, c callID) {
	e, l := n.endOf(user, c), n.usersLeg(user, c)
	switch {
	case n.nodes[user].kind == isExternal && l != nil && l.role == entity.Terminating && !l.answered:
		n.connected(l)
	case e != nil && e.ringing:
		e.ringing = false
		n.sendUp(user, 0, &cmce.UConnect{Call: e.id, Hook: cmce.HookSignalling})
	default:
		n.noteIndication(user, &refusal{"the call is not alerting this user"})
	}
}

func (n *network) clear(user nodeID, c callID, cause pdu.DisconnectCause) {
	e, l := n.endOf(user, c), n.usersLeg(user, c)
	switch {
	case n.nodes[user].kind == isExternal && l != nil:
		n.release(l, ending{cause: cause, by: l.role, told: true})
	case e != nil:
		n.sendUp(user, 0, &cmce.UDisconnect{Call: e.id, Cause: cause})
		n.forsake(e)
	default:
		n.noteIndication(user, &refusal{"this user has no such call"})
	}
}
