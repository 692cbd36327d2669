package sim

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/isiss"
	"github.com/tetrasup/tetrasup/stack"
)

// The standards' bounds, stated again so that a slip in a service shows.
const (
	mostHeld     = 7
	mostQueued   = 5
	mostForwards = 5 // unless configured
)

// senderOf returns the subscriber who has caused a step of a SwMI, or zero.
func (n *network) senderOf(s *stepped, in *reading) (sender pdu.TSI) {
	switch e := s.event.(type) {
	case *stack.Uplink:
		return e.From
	case *forwarding.Manage:
		if !e.Operator {
			return e.By
		}
	case *stack.ISI:
		if c, ok := in.message.(*isiss.CallUnrelated); ok && c.Routeing == isiss.FromMS {
			sender, _ = c.Source.TSI(e.To)
		}
	}
	return sender
}

// checkRight requires that a subscriber who moves another's machine is no stranger.
func (n *network) checkRight(s *stepped, in *reading, t *entity.Transitioned) {
	w, sender := &n.watch, n.senderOf(s, in)
	if sender == (pdu.TSI{}) || sender == t.User {
		return
	}
	var allowed bool
	switch service, _, _ := strings.Cut(t.Machine.Name, "/"); service {
	case "forwarding":
		allowed = w.has(fact{topic: wasNamed, user: t.User, other: sender}) || slices.Contains(n.nodes[n.userOf(t.User)].authorized, n.userOf(sender))
	case "callreport", "completion":
		allowed = w.has(fact{topic: hasCalled, user: sender, other: t.User}) || w.has(fact{topic: hasCalled, user: t.User, other: sender})
	}
	if !allowed {
		n.violate(noStranger, "in %s, %s moves %s of %s", n.nodes[s.at].name, n.nameOfUser(sender), t.Machine.Name, n.nameOfUser(t.User))
	}
}

// accountSwMI follows each request and report through a step of a SwMI.
func (n *network) accountSwMI(s *stepped, in *reading) {
	n.accountEvent(s, in)
	for _, effect := range s.effects {
		switch e := effect.(type) {
		case *completion.Progress:
			n.accountRequest(e)
		case *callreport.Progress:
			n.accountReport(s.at, e)
		case *stack.Downlink:
			for _, m := range carried[*callreport.Indication](n.read(e)) {
				if m.Result == callreport.Rejected {
					n.watch.rejectReport(e.To, m.CRI)
				}
			}
		case *entity.Verdict:
			if count := e.Call.Forwarding.Count; e.Action == entity.Redirect && count > cmp.Or(n.nodes[s.at].cfg.Forwarding.Limit, mostForwards) {
				n.violate(bounded, "%s forwards a call for the %dth time", n.nodes[s.at].name, count)
			}
		}
	}
	n.checkUsage(s.at)
}

func (n *network) accountEvent(s *stepped, in *reading) {
	w := &n.watch
	requests := carried[*forwarding.Request](in)
	switch e := s.event.(type) {
	case *entity.Setup:
		w.put(fact{topic: hasCalled, user: e.Call.Calling.TSI, other: e.Call.Called.TSI}, true)
	case *entity.Redirected:
		w.put(fact{topic: wasForwarded, user: e.Call.Calling.TSI, other: e.Call.Forwarding.Original.By}, true)
	case *forwarding.Manage:
		requests = append(requests, &e.Request)
	case *entity.Migrated:
		if e.Lacks.Has(pdu.CR) { // no one is left to tell the user
			w.forget(func(f *fact) bool { return f.topic == reportDue && f.user == e.User })
		}
	case *stack.Uplink:
		// Acceptance need not be indicated, so it shows only in that the request has an effect.
		for _, m := range carried[*callreport.Request](in) {
			if len(s.changed) > 0 || slices.ContainsFunc(s.effects, n.advancesReport) {
				for _, called := range n.appliedTo(s, e.From, m) {
					w.put(fact{topic: reportDue, user: e.From, other: called, id: int(m.CRI)}, true)
					w.add(fact{topic: mayEnd, user: e.From, other: called})
				}
			}
		}
	}
	for _, r := range requests {
		if slices.Contains(s.changed, r.Served) {
			w.put(fact{topic: hasManaged, user: r.Served, at: s.at}, true)
			w.put(fact{topic: wasNamed, user: r.Served, other: r.To.TSI}, true)
			w.put(fact{topic: wasNamed, user: r.Served, other: r.User}, true)
		}
	}
}

// appliedTo returns whom an accepted request may be for: the user that it names, or
// one to whom a call to that user was forwarded (ETS 300 392-12-2, 5.6.6).
func (n *network) appliedTo(s *stepped, from pdu.TSI, m *callreport.Request) (called []pdu.TSI) {
	if !n.watch.has(fact{topic: wasForwarded, user: from, other: m.Called}) {
		return []pdu.TSI{m.Called}
	}
	for _, effect := range s.effects {
		switch e := effect.(type) {
		case *callreport.Progress:
			return []pdu.TSI{e.Called}
		case *stack.ISI:
			for _, sent := range carried[*callreport.Request](n.read(e)) {
				return []pdu.TSI{sent.Called}
			}
		}
	}
	for _, f := range n.watch.on(stored) { // it has merged with one of these
		if f.user == from && f.at == s.at {
			called = append(called, f.other)
		}
	}
	return called
}

func (n *network) advancesReport(effect entity.Effect) bool {
	switch e := effect.(type) {
	case *callreport.Progress:
		return true
	case *stack.ISI:
		c, _ := n.read(e).message.(*isiss.CallUnrelated)
		return c != nil && c.Routeing != isiss.FromMS && n.read(e).has(pdu.CR)
	}
	return false
}

func (n *network) accountRequest(e *completion.Progress) {
	w, request := &n.watch, fact{topic: queued, user: e.User, service: e.Service, id: int(e.ID)}
	switch {
	case e.Stage != completion.Queued:
		if !w.take(request) {
			n.violate(oneOutcome, "%v request %d of %s ends as %v, and was not in force", e.Service, e.ID, n.nameOfUser(e.User), e.Stage)
		}
	case w.has(request):
		n.violate(unique, "%s has two %v requests with the identifier %d", n.nameOfUser(e.User), e.Service, e.ID)
	case w.total(queued, func(f *fact) bool { return f.user == e.User }) == mostQueued:
		n.violate(bounded, "%s has more than %d completion requests", n.nameOfUser(e.User), mostQueued)
	default:
		w.add(request)
	}
}

func (n *network) accountReport(swmi nodeID, e *callreport.Progress) {
	w, report := &n.watch, fact{topic: stored, user: e.Calling, other: e.Called, at: swmi, id: int(e.Basic)}
	if e.Stage == callreport.Stored {
		w.add(report)
		return
	}
	if e.Stage == callreport.Delivered {
		w.endReports(e.Calling, e.Called)
	}
	// A second copy between SwMIs is a second report, as the PDU has no number.
	copied := w.befallenReports&(someRepeated|someForged) != 0
	if !w.take(report) || e.Stage != callreport.HandedOver && !w.take(fact{topic: mayEnd, user: e.Calling, other: e.Called}) && !copied {
		n.violate(oneOutcome, "a report from %s to %s ends as %v in %s, and has ended already or was never accepted",
			n.nameOfUser(e.Calling), n.nameOfUser(e.Called), e.Stage, n.nodes[swmi].name)
	}
}

// endReports ends all of one user's reports to another, since they may have merged.
func (l *ledger) endReports(calling, called pdu.TSI) {
	l.forget(func(f *fact) bool { return f.topic == reportDue && f.user == calling && f.other == called })
}

// rejectReport ends the reports that a reject may be for. The dummy names any.
func (l *ledger) rejectReport(calling pdu.TSI, cri callreport.CRI) {
	for _, due := range slices.Clone(l.on(reportDue)) {
		if due.user == calling && (cri == 0 || due.id == int(cri)) {
			l.endReports(calling, due.other)
		}
	}
}

// checkUsage compares what a SwMI counts with what it has told its host.
func (n *network) checkUsage(swmi nodeID) {
	d := n.nodes[swmi]
	told := n.watch.total(stored, func(f *fact) bool { return f.at == swmi })
	if s, ok := d.stack.(interface{ Usage() stack.Usage }); ok && s.Usage().Reports != told {
		n.violate(oneOutcome, "%s stores %d reports, and has told of %d that have not ended", d.name, s.Usage().Reports, told)
	}
}

// checkCalls runs once a node's host has done all that follows from a step.
func (n *network) checkCalls() {
	held := map[nodeID]int{}
	for _, l := range n.legs {
		if l.held && n.nodes[l.user].kind == isRadio && n.nodes[l.user].at == l.swmi && len(l.former) == 0 {
			if held[l.user]++; held[l.user] > cmp.Or(n.nodes[l.swmi].cfg.Hold.MaxCalls, mostHeld) {
				n.violate(bounded, "%s holds %d calls in %s", n.nodes[l.user].name, held[l.user], n.nodes[l.swmi].name)
			}
		}
	}
}

// asking is a kind of request that an MS must confirm.
type asking int

const (
	invocation asking = iota
	retrieval
	interrogation
	cancellation
	management
)

var askingNames = [...]string{"invocation", "retrieval", "interrogation", "cancellation", "management request"}

// accountMS follows what a radio's user has asked, and has been told.
func (n *network) accountMS(s *stepped) {
	w, user := &n.watch, n.tsi(s.at)
	about := func(t topic, service pdu.SSType, id int) fact {
		return fact{topic: t, user: user, service: service, id: id}
	}
	// Requests of one kind may share a confirm, but for those of Call Forwarding.
	await := func(service pdu.SSType, a asking, on bool) { w.put(about(awaited, service, int(a)), on) }
	recallEnds := func(service pdu.SSType, id completion.ID) {
		w.forget(func(f *fact) bool {
			return f.topic == recalled && f.user == user && f.service == service && (f.id == int(id) || id == completion.All)
		})
	}
	requestEnds := func(service pdu.SSType, id completion.ID) {
		recallEnds(service, id)
		w.forget(func(f *fact) bool {
			return f.topic == inForce && f.user == user && f.service == service && (f.id == int(id) || id == completion.All)
		})
	}

	switch e := s.event.(type) {
	case *hold.InvokeRequest:
		await(pdu.HOLD, invocation, true)
		w.put(about(invokes, 0, int(e.Call)), true)
	case *hold.RetrieveRequest:
		await(pdu.HOLD, retrieval, true)
		w.put(about(retrieves, 0, int(e.Call)), true)
	case *hold.InterrogateRequest:
		await(pdu.HOLD, interrogation, true)
	case *entity.CallRenamed:
		w.renumber(user, []hold.Renaming{hold.Renaming(*e)})
	case *entity.Migrated:
		if w.has(about(awaited, pdu.HOLD, int(invocation))) {
			w.put(about(unsure, pdu.HOLD, 0), true)
		}
		if slices.ContainsFunc(n.flight, func(m message) bool { return m.isPassedBy(s.at, n.swmiOf(e.To)) }) {
			w.befallen |= someOvertaken
		}
	case *completion.InvokeRequest:
		await(e.Service, invocation, true)
	case *completion.CancelRequest:
		await(e.Service, cancellation, true)
	case *completion.ListRequest:
		await(e.Service, interrogation, true)
	case *completion.AcceptRequest:
		recallEnds(e.Service, e.ID)
	case *forwarding.ManageRequest:
		w.add(about(awaited, pdu.CF, int(management)))
	}
	for _, effect := range s.effects {
		switch e := effect.(type) {
		case *hold.InvokeConfirm:
			await(pdu.HOLD, invocation, false)
			w.put(about(invokes, 0, int(e.Call)), false)
			w.confirmHold(user, e.Call, e.Failure, true)
		case *hold.RetrieveConfirm:
			await(pdu.HOLD, retrieval, e.Retrying)
			w.put(about(retrieves, 0, int(e.Call)), e.Retrying)
			w.confirmHold(user, e.Call, e.Failure, false)
		case *hold.InterrogateIndication:
			await(pdu.HOLD, interrogation, false)
		case *hold.HeldIndication:
			w.put(about(isHeld, 0, int(e.Call)), true)
		case *hold.RetrievedIndication:
			w.put(about(isHeld, 0, int(e.Call)), false)
		case *hold.Renumbered:
			w.renumber(user, e.Calls)
		case *completion.InvokeConfirm:
			if await(e.Service, invocation, false); e.Result == completion.Accepted {
				w.put(about(inForce, e.Service, int(e.ID)), true)
			}
		case *completion.CancelConfirm:
			if await(e.Service, cancellation, false); e.Result == completion.Accepted {
				requestEnds(e.Service, e.ID)
			}
		case *completion.ListConfirm:
			if await(e.Service, interrogation, false); e.Cause == completion.RejectNotSubscribed {
				requestEnds(e.Service, completion.All) // 5.4.3.2.3, whatever the SwMI keeps
				w.put(about(unsure, e.Service, 0), true)
			}
		case *completion.RecallIndication:
			w.put(fact{topic: recalled, user: user, other: e.Terms.Called.TSI, service: e.Service, id: int(e.ID)}, true)
		case *completion.CancelledIndication:
			requestEnds(e.Service, e.ID)
		case *forwarding.ManageConfirm:
			if !w.take(about(awaited, pdu.CF, int(management))) {
				n.violate(oneOutcome, "%s confirms a management request twice, or one that was not made", n.nodes[s.at].name)
			}
		}
	}
}

// isPassedBy reports whether a radio's migration lets later messages overtake this
// one: it has waited on the air since the last visit, or may have to follow the radio.
func (m *message) isPassedBy(radio, to nodeID) bool {
	signal, _ := m.body.(*hold.Signal)
	return m.from == to && m.to == radio || m.from == radio && m.to == to || signal != nil && signal.ForAffected
}

func (l *ledger) confirmHold(user pdu.TSI, call pdu.CallID, failure hold.Failure, held bool) {
	switch failure {
	case hold.NoFailure:
		l.put(fact{topic: holds, user: user, id: int(call)}, held)
	case hold.ProtocolProblem: // to a retrieval, it says that the call is not on hold
		if !held {
			l.put(fact{topic: holds, user: user, id: int(call)}, false)
		}
	case hold.NoAnswer:
		l.put(fact{topic: unsure, user: user, id: int(call)}, true)
	}
}

func (l *ledger) renumber(user pdu.TSI, calls []hold.Renaming) {
	var moved []fact
	l.forget(func(f *fact) bool {
		i := slices.IndexFunc(calls, func(r hold.Renaming) bool { return int(r.Old) == f.id })
		if f.user != user || !slices.Contains([]topic{invokes, retrieves, holds, isHeld, unsure}, f.topic) || i < 0 {
			return false
		}
		moved = append(moved, fact{topic: f.topic, user: user, id: int(calls[i].New)})
		return true
	})
	for _, f := range moved {
		l.put(f, true)
	}
}
