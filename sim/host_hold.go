package sim

import (
	"slices"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/timers"
)

// moves is what becomes of a held call when its user roams or migrates.
type moves uint8

const (
	renumbered moves = iota
	kept             // after roaming, it has the same identifier
	lost
	neglected // the host never answers
)

// relocation is a hold.Relocate that has yet to be answered.
type relocation struct {
	place
	due timers.Time
}

func (n *network) callFacts(at callAt) hold.CallFacts {
	l := n.legAt(at)
	if l == nil || !l.known {
		if slices.Contains(n.cleared, at) {
			return hold.CallFacts{State: hold.ClearedCall}
		}
		return hold.CallFacts{}
	}
	c := &n.calls[l.call]
	f := hold.CallFacts{State: hold.SettingUp, Group: l.info.Basic.IsGroup(), Resumption: c.resumption, Grant: c.grant,
		Caller: l.role == entity.Originating, Other: l.info.Called}
	if l.answered {
		f.State = hold.ConnectedCall
	}
	if !f.Caller {
		f.Other, f.Restricted = l.info.Calling, l.info.Restricted
	}
	if other := n.attemptOf(l.call, opposite(l.role), l.attempt); other != nil {
		f.OtherSwMI, f.OtherCall = n.mni(other.swmi), other.id
	}
	return f
}

func (n *network) channel(swmi nodeID, e *hold.Channel) {
	l := n.legAt(callAt{swmi, e.User, e.Call})
	switch {
	case l == nil:
	case !e.Remote:
		l.held, l.relocation = e.Held, relocation{}
		if l.moveTo(place{swmi, e.Call}); e.Held {
			l.former = nil
		}
	case n.nodes[l.user].kind == isExternal:
		n.noteIndication(l.user, e)
	}
}

func (n *network) relocate(swmi nodeID, e *hold.Relocate) {
	l := n.legAt(callAt{swmi, e.User, e.Call})
	if l == nil || n.calls[l.call].moves == neglected {
		return
	}
	l.relocation = relocation{place{swmi, e.Call}, n.now.Add(n.calls[l.call].moveDelay)}
	if l.relocation.due == n.now {
		n.post(message{from: swmi, to: swmi, body: &relocateNow{}, call: l.call, role: l.role})
	}
}

// relocateNow lets the stack's other effects be carried out before it is answered.
type relocateNow struct{}

func (*relocateNow) Name() string { return "relocate now" }

func (n *network) relocated(l *leg) {
	r := l.relocation
	l.relocation = relocation{}
	answer := &hold.Relocated{User: n.tsi(l.user), Call: r.id, New: r.id}
	switch how := n.calls[l.call].moves; {
	case how == lost:
		answer.New = 0
	case how == renumbered && r.swmi == l.swmi:
		answer.New = n.newID(l.call, l.user)
	}
	// The stack still asks about the call by its old identifier.
	effects := n.step(r.swmi, answer)
	if answer.New != 0 {
		l.moveTo(place{r.swmi, answer.New})
	}
	n.carryOut(r.swmi, effects)
}

func (n *network) sendHoldSignal(swmi nodeID, s hold.Signal) {
	l, to := n.legAt(callAt{swmi, s.User, s.Call}), n.swmiOf(s.Peer)
	if l == nil || to == 0 {
		return
	}
	if other := n.attemptOf(l.call, opposite(l.role), l.attempt); s.Kind == hold.Prepare && other != nil && other.swmi == to {
		s.Path = hold.EndOfPath
	} else if s.Kind == hold.Prepare && l.at(to) != 0 && !n.clearingPath(l) {
		s.Path = hold.OnPath
	}
	n.post(message{from: swmi, to: to, body: &s, call: l.call, role: l.role})
}

// clearingPath reports whether the SwMIs that a call has been in are just being
// taken off its path (EN 300 392-12-12, figure B.2, sheet 4, note 2).
func (n *network) clearingPath(l *leg) bool {
	return slices.ContainsFunc(n.flight, func(m message) bool {
		s, ok := m.body.(*hold.Signal)
		return ok && s.Kind == hold.PathClearing && m.call == l.call && m.role == l.role
	})
}

// holdSignalled names a signal's call as its receiver does, and passes it in.
func (n *network) holdSignalled(m *message, s hold.Signal) {
	role, to := m.role, m.to
	if s.ForAffected {
		role = opposite(role)
	}
	l := n.legOf(m.call, role)
	switch {
	case l == nil:
		return
	case s.ForAffected: // it follows a user who has moved on
		to = l.swmi
	case s.Kind == hold.Prepare && n.nodes[l.user].at != to:
		n.post(message{from: to, to: m.from, call: m.call, role: role, body: &hold.Signal{Kind: hold.Refusal}})
		return
	case s.Kind == hold.Prepare && l.at(to) == 0:
		l.note(place{to, n.newID(l.call, l.user)})
	}
	if s.Peer, s.User, s.Call = n.mni(m.from), n.tsi(l.user), l.at(to); s.Call != 0 {
		n.tell(to, &s)
	}
}
