package sim

import (
	"errors"
	"slices"
	"strings"

	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/pdu"
)

// The verbs for what may follow a failed call.

const ccbs, ccnr = pdu.CCBS, pdu.CCNR

func (p *parser) report(actor nodeID) action {
	c, called := p.namedCall(), p.nodeOption("called", anyParty, 0)
	r := callreport.ReportRequest{CRI: callreport.CRI(p.numberOption("cri", 1, 7))}
	if value, ok := p.option("validity"); ok {
		r.Validity = pdu.Some(p.validity(value))
	}
	return func(n *network) {
		r := r
		if r.Called, r.Basic = n.calls[c].report.Called, n.calls[c].report.Basic; called != 0 {
			r.Called = n.tsi(called)
		}
		n.tell(actor, &r)
	}
}

func (p *parser) validity(value string) callreport.Validity {
	switch strings.ToLower(value) {
	case "infinite":
		return callreport.Infinite
	case "0":
		return callreport.OneAttempt
	}
	v, err := callreport.ValidityOf(p.duration(value))
	p.check(err)
	return v
}

func (p *parser) completionService() pdu.SSType {
	return []pdu.SSType{ccbs, ccnr}[p.choice("ccbs", "ccnr")]
}

func completer(service pdu.SSType) func(*parser, nodeID) action {
	return func(p *parser, actor nodeID) action {
		c := p.namedCall()
		return func(n *network) {
			n.tell(actor, &completion.InvokeRequest{Service: service, Call: n.lastHeard(actor, c)})
		}
	}
}

// acceptRecall accepts the last recall, or the one that it names.
func (p *parser) acceptRecall(actor nodeID) action {
	var named completion.AcceptRequest
	if next := p.peek(); next == "ccbs" || next == "ccnr" {
		named = completion.AcceptRequest{Service: p.completionService(), ID: completion.ID(p.number(p.word("an identifier"), 1, 5))}
	}
	c := p.newCall()
	return func(n *network) {
		u, accept := n.nodes[actor], named
		if accept.Service == 0 {
			accept = u.recall
		}
		if accept.Service == 0 {
			n.noteIndication(actor, &refusal{"there has been no recall"})
			return
		}
		u.dialled = c
		n.tell(actor, &accept)
	}
}

func (p *parser) cancel(actor nodeID) action {
	service := p.completionService()
	if p.calls[p.peek()] == 0 {
		return request(actor, &completion.CancelRequest{Service: service, ID: completion.ID(p.choice("", "1", "2", "3", "4", "5", "last", "all"))})
	}
	c := p.namedCall()
	return func(n *network) {
		if id := n.requestFor(c); id == completion.Dummy {
			n.fail(errors.New("no request has been accepted for that call"))
		} else {
			n.tell(actor, &completion.CancelRequest{Service: service, ID: id})
		}
	}
}

// requestFor returns the identifier that a radio was last given for its request
// to complete a call, or the dummy.
func (n *network) requestFor(c callID) completion.ID {
	for i := 0; n.trace != nil && i < len(n.trace.events); i++ {
		e := &n.trace.events[len(n.trace.events)-1-i]
		if e.Kind != Indication || !strings.HasSuffix(e.Name, new(completion.InvokeConfirm).Name()) {
			continue
		}
		forCall := slices.ContainsFunc(e.Fields, func(f Field) bool { return f.Name == "call" && n.equals(f, wanted{call: c}) })
		if id := slices.IndexFunc(e.Fields, func(f Field) bool { return f.Name == "id" && f.number != 0 }); forCall && id >= 0 {
			return completion.ID(e.Fields[id].number)
		}
	}
	return completion.Dummy
}

func (p *parser) list(actor nodeID) action {
	what := p.choice("ccbs", "ccnr", "forwarders")
	if what == 2 {
		return p.listForwarders(actor)
	}
	format := completion.ListFormat(p.choiceOption("format", "details", "identifiers", "number"))
	return request(actor, &completion.ListRequest{Service: []pdu.SSType{ccbs, ccnr}[what], Format: format})
}

// isdn reads "X isdn OPERATION SERVICE to|from USER": X calls that user, or is
// called by it.
func (p *parser) isdn(actor nodeID) action {
	e := completion.ISDN{Operation: completion.Operation(p.choice("request", "accept", "reject", "free", "suspend", "resume", "cancel"))}
	e.Service = p.completionService()
	outgoing := p.oneOf("to", "from") == "from"
	external, user := completion.AddressOf(p.nodes[actor].party), completion.AddressOf(p.nodes[p.node(isRadio|isGroup)].party)
	e.Request = completion.Reference{ID: completion.ID(max(1, p.numberOption("id", 1, 7))), Calling: external, Called: user}
	if outgoing {
		e.Request.Calling, e.Request.Called = user, external
	}
	e.Retain, e.Cause = p.choiceOption("retain", "on", "off") == 0, completion.RejectCause(p.numberOption("cause", 0, 31))
	return func(n *network) { n.tell(n.nodes[actor].at, &e) }
}
