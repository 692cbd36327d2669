package sim

import (
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
)

func (p *parser) call(actor nodeID) action {
	to, c := p.node(anyParty), p.newCall()
	var info entity.Call
	info.Basic = []pdu.BasicService{pdu.Speech, pdu.CircuitData}[p.choiceOption("service", "speech", "data")]
	info.Priority, info.Area = pdu.Priority(p.numberOption("priority", 0, 15)), pdu.Area(p.numberOption("area", 0, 15))
	info.Restricted, info.ListSearch = p.flag("clir"), p.flag("list-search")
	info.Listening = entity.Listening(p.choiceOption("listening", "off", "ambience", "discreet"))
	info.Dispatcher = entity.Dispatcher(p.choiceOption("dispatcher", "off", "awaiting", "authorized"))
	if p.nodes[actor].kind == isExternal {
		info.Forwarding.Count = p.numberOption("forwarded", 0, 29)
		info.Completion = []pdu.SSType{0, ccbs, ccnr}[p.choiceOption("completing", "off", "ccbs", "ccnr")]
	}
	return func(n *network) { n.dial(actor, c, to, info) }
}

func (p *parser) answer(actor nodeID) action {
	c := p.namedCall()
	return func(n *network) { n.answer(actor, c) }
}

func (p *parser) reject(actor nodeID) action { return p.clearWith(actor, pdu.CauseBusy) }
func (p *parser) clear(actor nodeID) action  { return p.clearWith(actor, pdu.CauseUserRequested) }

func (p *parser) clearWith(actor nodeID, cause pdu.DisconnectCause) action {
	c := p.namedCall()
	if value, ok := p.option("cause"); ok {
		cause = pdu.DisconnectCause(p.number(value, 0, 31))
	}
	return func(n *network) { n.clear(actor, c, cause) }
}

func (p *parser) migrate(actor nodeID) action {
	to := p.node(isSwMI)
	return func(n *network) { n.migrate(actor, to) }
}

func (p *parser) sds(actor nodeID) action {
	s := shortData{from: actor, to: p.node(anyParty), report: p.flag("report")}
	return func(n *network) { n.sendShortData(s) }
}

func (p *parser) hold(actor nodeID) action {
	c := p.namedCall()
	if p.nodes[actor].kind == isExternal {
		return holdExternally(actor, c, true)
	}
	return func(n *network) { n.tell(actor, &hold.InvokeRequest{Call: n.lastHeard(actor, c)}) }
}

func (p *parser) retrieve(actor nodeID) action {
	c := p.namedCall()
	if p.nodes[actor].kind == isExternal {
		return holdExternally(actor, c, false)
	}
	transmit := p.flag("transmit")
	return func(n *network) {
		n.tell(actor, &hold.RetrieveRequest{Call: n.lastHeard(actor, c), Transmit: transmit})
	}
}

func holdExternally(actor nodeID, c callID, held bool) action {
	return func(n *network) {
		l := n.usersLeg(actor, c)
		if l == nil {
			n.noteIndication(actor, &refusal{"this user has no such call"})
			return
		}
		l.held = held && l.answered
		n.tell(l.swmi, &hold.ExternalHold{Gateway: n.tsi(actor), Call: l.id, Held: held})
	}
}

func (p *parser) interrogate(actor nodeID) action {
	if p.nodes[actor].kind == isRadio && p.oneOf("hold", "cf") == "hold" {
		return request(actor, &hold.InterrogateRequest{})
	} else if p.nodes[actor].kind == isSwMI {
		p.oneOf("cf")
	}
	return p.interrogateForwarding(actor)
}

// request gives a radio's stack a request that is the same in every run.
func request(actor nodeID, e entity.Event) action { return func(n *network) { n.tell(actor, e) } }
