package sim

import (
	"maps"
	"slices"

	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// patience is how many timers, for each node, may expire while a network winds down.
const patience = 500

// expectSettled stops the faults, switches every radio on, clears every call and
// lets every timer run out. Then nothing may be left, or owed to anyone.
func (n *network) expectSettled() error {
	n.faults, n.stepping = nil, false
	n.settle()
	for id, d := range n.nodes {
		if d.silent() {
			n.register(nodeID(id))
			n.settle()
		}
	}
	for count := 0; n.err == nil; count++ {
		at, waiting := n.nextMoment()
		switch {
		case count > patience*len(n.nodes)+len(n.calls):
			return violated(settles, "the network is still busy after %s: %v", formatDuration(n.now.Sub(epoch)), n.expectIdle())
		case n.clearOneCall():
			n.settle()
		case waiting:
			n.wait(max(at.Sub(n.now), 0))
		default:
			return n.checkNothingLeft()
		}
	}
	return nil
}

func (n *network) nextMoment() (timers.Time, bool) {
	next, ok := n.nextAlarm()
	for _, m := range n.flight {
		if !ok || m.due < next.at {
			next.at, ok = m.due, true
		}
	}
	return next.at, ok
}

// clearOneCall lets a user hang up, and reports false if none has a call.
func (n *network) clearOneCall() bool {
	if len(n.ends) > 0 {
		n.clear(n.ends[0].user, n.ends[0].call, pdu.CauseUserRequested)
		return true
	}
	l := n.findLeg(func(l *leg) bool { return l.known && n.nodes[l.user].kind == isExternal })
	if l != nil {
		n.clear(l.user, l.call, pdu.CauseUserRequested)
	}
	return l != nil
}

func (n *network) checkNothingLeft() error {
	w := &n.watch
	if err := n.expectIdle(); err != nil {
		return violated(settles, "%v", err)
	}
	for _, e := range w.entries {
		switch user := n.nameOfUser(e.user); {
		case e.topic == queued:
			return violated(oneOutcome, "%v request %d of %s was accepted, and has not ended", e.service, e.id, user)
		case e.topic == stored:
			return violated(oneOutcome, "%s still stores a report from %s to %s", n.nodes[e.at].name, user, n.nameOfUser(e.other))
		case e.topic == reportDue && w.befallenReports&(someLost|someForged|someLate) == 0:
			return violated(oneOutcome, "the report from %s to %s was accepted, and neither delivered nor rejected", user, n.nameOfUser(e.other))
		case e.topic == awaited:
			return violated(oneOutcome, "%s has not confirmed a %v %s", user, e.service, askingNames[e.id])
		}
	}
	for id, d := range n.nodes {
		if d.kind != isSwMI {
			continue
		}
		for _, user := range slices.SortedFunc(maps.Keys(recordsOf(d.saved)), compareUsers) {
			if !w.has(fact{topic: hasManaged, user: user, at: nodeID(id)}) {
				return violated(settles, "%s still has state for %s", d.name, n.nameOfUser(user))
			}
		}
	}
	return nil
}

// expectAgreed compares what the radios have told their users with what the SwMIs
// have done. Each part holds only while nothing has happened that the standard
// has no means to repair.
func (n *network) expectAgreed() error {
	w := &n.watch
	if len(n.flight) > 0 || w.befallen&(someOvertaken|someForged) != 0 {
		return nil
	}
	for _, e := range n.ends {
		if err := n.checkHoldAgreed(e); err != nil {
			return err
		}
	}
	if w.befallen&(someLost|someLate) != 0 {
		return nil
	}
	for _, e := range n.ends {
		// A radio learns only from its own timer that a held call has not followed it.
		if n.usersLeg(e.user, e.call) == nil && !w.has(fact{topic: holds, user: n.tsi(e.user), id: int(e.id)}) {
			return violated(agreement, "%s has call %d, and its SwMI has not", n.nodes[e.user].name, e.id)
		}
	}
	for _, l := range n.legs {
		if latest := n.legOf(l.call, l.role); latest != l {
			return violated(agreement, "one call goes to both %s and %s", n.nodes[l.user].name, n.nodes[latest.user].name)
		}
	}
	return n.checkRequestsAgreed()
}

func (n *network) checkHoldAgreed(e *end) error {
	w, d, own := &n.watch, n.nodes[e.user], n.usersLeg(e.user, e.call)
	// A call that has yet to follow its user either will, or is cleared.
	if own == nil || own.place != (place{d.at, e.id}) || d.cfg.Without.Has(pdu.HOLD) {
		return nil
	}
	other := n.attemptOf(e.call, opposite(own.role), own.attempt)
	told := func(t topic) bool { return w.has(fact{topic: t, user: d.party.TSI, id: int(e.id)}) }
	switch asking := w.total(awaited, func(f *fact) bool { return f.user == d.party.TSI && f.service == pdu.HOLD }) > 0; {
	case other == nil:
	case told(holds) != own.held && !asking && !told(invokes) && !told(retrieves) && !told(unsure) && !w.has(fact{topic: unsure, user: d.party.TSI, service: pdu.HOLD}):
		return violated(agreement, "%s has call %d as held by itself: %t, and its SwMI: %t", d.name, e.id, told(holds), own.held)
	case told(isHeld) != other.held && w.befallen&someLost == 0:
		return violated(agreement, "%s has call %d as held by %s: %t, and that user's SwMI: %t", d.name, e.id, n.nodes[other.user].name, told(isHeld), other.held)
	}
	return nil
}

func (n *network) checkRequestsAgreed() error {
	w := &n.watch
	for _, e := range w.entries {
		atRadio, atSwMI := e.fact, e.fact
		atRadio.topic, atSwMI.topic = inForce, queued
		switch {
		case w.has(fact{topic: unsure, user: e.user, service: e.service}):
		case (e.topic == inForce || e.topic == queued) && w.has(atRadio) != w.has(atSwMI):
			return violated(agreement, "%s has %v request %d in force: %t, and its SwMI: %t", n.nameOfUser(e.user), e.service, e.id, w.has(atRadio), w.has(atSwMI))
		case e.topic == recalled && n.nodes[n.userOf(e.other)].kind != isExternal && w.total(recalled, func(f *fact) bool { return f.other == e.other }) > 1:
			return violated(agreement, "two recalls to call %s are pending at once", n.nameOfUser(e.other))
		}
	}
	return nil
}
