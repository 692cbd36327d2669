package sim

import (
	"cmp"
	"slices"

	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

// subscriber is a user's, a group's or an external party's record. Mobility takes
// no time here, so all SwMIs read the same one. Its lists are replaced, and never
// changed in place.
type subscriber struct {
	at      nodeID // the SwMI where it is registered
	profile stack.Profile
	outside entity.Areas

	off      bool
	vanished bool // it is silent, and the network has not noticed

	special    bool     // its number is a special service code
	barsOut    []nodeID // whom it may not call
	barsIn     []nodeID // who may not call it
	authorized []nodeID // who manages its forwarding, by subscription
	members    []nodeID

	reported entity.Presence // what its SwMI's stack last heard
	recall   completion.AcceptRequest
	dialled  callID // its last call
}

func (d *node) silent() bool { return d.kind == isRadio && (d.off || d.vanished) }

// host answers the questions of one SwMI's stack.
func (n *network) host(swmi nodeID) stack.Host {
	return stack.Host{
		Profile:  func(t pdu.TSI) stack.Profile { return n.nodes[n.userOf(t)].profile },
		Presence: func(t pdu.TSI) entity.Presence { return n.presence(swmi, n.userOf(t)) },
		Call:     func(t pdu.TSI, id pdu.CallID) hold.CallFacts { return n.callFacts(callAt{swmi, t, id}) },
		Screen:   n.screen,
		Authorized: func(served, by pdu.TSI) bool {
			return slices.Contains(n.nodes[n.userOf(served)].authorized, n.userOf(by))
		},
	}
}

func (n *network) presence(seenFrom, user nodeID) entity.Presence {
	u := n.nodes[user]
	if u.at == 0 {
		return entity.Presence{}
	}
	p := entity.Presence{SwMI: n.mni(u.at), Reachable: true, Outside: u.outside}
	if u.kind != isExternal && (u.at == seenFrom || !n.nodes[seenFrom].blind) {
		p.Reachable, p.Busy = !u.off, n.busy(user)
	}
	return p
}

func (n *network) busy(user nodeID) bool {
	return slices.ContainsFunc(n.legs, func(l *leg) bool { return l.occupies(user) })
}

func (n *network) screen(from, to pdu.Party, _ entity.Media) forwarding.Fitness {
	caller, called := n.partyOf(from), n.partyOf(to)
	switch {
	case n.nodes[called].special:
		return forwarding.SpecialService
	case slices.Contains(n.nodes[caller].barsOut, called):
		return forwarding.BarredOutgoing
	case slices.Contains(n.nodes[called].barsIn, caller):
		return forwarding.BarredIncoming
	}
	return forwarding.Fit
}

// reportStatus tells the stacks of each presence that has changed, and reports
// whether one had.
func (n *network) reportStatus() (changed bool) {
	for i, u := range n.nodes {
		if u.kind&(isRadio|isGroup) == 0 {
			continue
		}
		if p := n.presence(u.at, nodeID(i)); p != u.reported {
			u.reported, changed = p, true
			n.tell(u.at, &entity.StatusChanged{User: u.party.TSI})
		}
	}
	return changed
}

// tellBoth tells the SwMI where a user is, and then its home SwMI.
func (n *network) tellBoth(user nodeID, e entity.Event) {
	u := n.nodes[user]
	n.tell(u.at, e)
	if home := n.swmiOf(u.party.TSI.MNI); home != u.at {
		n.tell(home, e)
	}
}

// register reports a user who is reachable. A radio that registers is heard.
func (n *network) register(user nodeID) {
	u := n.nodes[user]
	u.off, u.vanished = false, false
	u.reported = n.presence(u.at, user)
	n.tellBoth(user, &entity.Registered{User: u.party.TSI})
}

// switchOff detaches a radio, which ends its calls.
func (n *network) switchOff(user nodeID) {
	n.nodes[user].off = true
	n.dropCalls(user, func(*leg) bool { return true })
}

// dropCalls ends some of a user's calls at both ends of the air, with no PDU.
func (n *network) dropCalls(user nodeID, which func(*leg) bool) {
	for _, l := range slices.Clone(n.legs) {
		if l.user == user && l.role != entity.Home && !l.gone && which(l) {
			why := ending{cause: pdu.CauseSwMIRequested, by: l.role, told: true}
			if l.role == entity.Terminating && !l.answered {
				why.cause = pdu.CauseNotReachable
			}
			if e := n.endOf(user, l.call); e != nil {
				n.forsake(e)
			}
			n.release(l, why)
		}
	}
}

func (n *network) roam(user nodeID) {
	u := n.nodes[user]
	if u.silent() {
		n.register(user)
	}
	n.tell(user, &entity.Roamed{User: u.party.TSI})
	n.tell(u.at, &entity.Roamed{User: u.party.TSI})
}

// migrate moves a user. Basic call control restores the calls that are in
// progress, and drops the unanswered ones. Call Hold sees to those that it holds.
func (n *network) migrate(user, to nodeID) {
	u, from := n.nodes[user], n.nodes[user].at
	if from == to {
		n.roam(user)
		return
	}
	n.dropCalls(user, func(l *leg) bool { return !l.answered })
	n.finish()
	u.at, u.off, u.vanished = to, false, false
	for _, l := range n.legs {
		if l.user == user && l.role != entity.Home {
			if l.relocation = (relocation{}); !l.held {
				n.restore(l, to)
			}
		}
	}
	moved := &entity.Migrated{User: u.party.TSI, To: n.mni(to), Lacks: n.nodes[to].cfg.Without}
	n.tell(user, moved)
	n.tell(from, moved)
	n.register(user)
}

// restore moves a call in progress. A SwMI that is on its path from when it was
// held keeps its identifier, since signals about that may still be on their way.
func (n *network) restore(l *leg, to nodeID) {
	id := cmp.Or(l.at(to), l.id)
	if e := n.endAt(l.user, l.id); e != nil && id != l.id {
		n.learn(e, id)
		n.tell(l.user, &entity.CallRenamed{Old: l.id, New: id})
	}
	l.moveTo(place{to, id})
}
