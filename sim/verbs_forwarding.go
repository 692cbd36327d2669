package sim

import "github.com/tetrasup/tetrasup/forwarding"

func (p *parser) forwardingKind() forwarding.Kind {
	return forwarding.Kind(p.choice("cfu", "cfb", "cfnry", "cfnrc"))
}

func (p *parser) scope() forwarding.Scope {
	return forwarding.Scope(p.choiceOption("service", "all", "speech", "data", "sds"))
}

func (p *parser) forward(actor nodeID) action {
	r := forwarding.Request{Operation: forwarding.Activate, Kind: p.forwardingKind(), Scope: p.scope()}
	p.oneOf("to")
	r.To = forwarding.TargetOf(p.nodes[p.node(anyParty)].party)
	return p.manage(actor, r)
}

func (p *parser) unforward(actor nodeID) action {
	return p.manage(actor, forwarding.Request{Operation: forwarding.Deactivate, Kind: p.forwardingKind(), Scope: p.scope()})
}

func (p *parser) interrogateForwarding(actor nodeID) action {
	return p.manage(actor, forwarding.Request{Operation: forwarding.Interrogate, Scope: p.scope()})
}

func (p *parser) enable(actor nodeID) action  { return p.authorize(actor, forwarding.Enable) }
func (p *parser) disable(actor nodeID) action { return p.authorize(actor, forwarding.Disable) }

func (p *parser) authorize(actor nodeID, op forwarding.Operation) action {
	return p.manage(actor, forwarding.Request{Operation: op, User: p.nodes[p.node(anyParty)].party.TSI})
}

// listForwarders asks the home SwMI of the user in for=, or the actor's own.
func (p *parser) listForwarders(actor nodeID) action {
	return p.manage(actor, forwarding.Request{Operation: forwarding.ListServed, User: p.nodes[p.nodeOption("after", anyParty, 0)].party.TSI})
}

// manage sends a request as a PDU, or with via=host as a typed operation. A SwMI
// that acts stands for its operator.
func (p *parser) manage(actor nodeID, r forwarding.Request) action {
	served := p.nodeOption("for", anyParty, actor)
	r.Served = p.nodes[served].party.TSI
	if p.nodes[actor].kind == isSwMI {
		if served == actor {
			p.required("for", "B")
		}
		return request(actor, &forwarding.Manage{Request: r, Operator: true, Permanent: p.flag("permanent")})
	}
	if p.choiceOption("via", "air", "host") == 0 {
		return request(actor, &forwarding.ManageRequest{Request: r})
	}
	return func(n *network) { n.tell(n.swmiOf(r.Served.MNI), &forwarding.Manage{Request: r, By: n.tsi(actor)}) }
}
