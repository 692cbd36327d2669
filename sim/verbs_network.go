package sim

import (
	"strings"
	"time"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

func (p *parser) wait() action {
	d := p.duration(p.word("a duration"))
	if p.elapsed += d; p.elapsed > maxTime {
		p.failf("the scenario lasts longer than the limit of 50 years")
	}
	return func(n *network) { n.wait(d) }
}

func (p *parser) restart() action {
	id := p.node(isSwMI | isRadio)
	return func(n *network) { n.restart(id) }
}

func (p *parser) set() action {
	if len(p.options) == 0 {
		p.expected("a name and an option, as in \"set B subscribed=none\"", "")
	}
	if p.calls[p.peek()] != 0 {
		return p.setCall(p.namedCall())
	}
	id := p.node(anyParty)
	edit := p.subscription(&p.nodes[id])
	return func(n *network) {
		if edit(n.nodes[id]); n.nodes[id].kind != isExternal {
			n.tellBoth(id, &entity.ProfileChanged{User: n.tsi(id)})
		}
	}
}

func among[V ~uint8](p *parser, names ...string) func(string) V {
	return func(value string) V { return V(p.index(value, names...)) }
}

func (p *parser) setCall(id callID) action {
	c := &changes[call]{p: p}
	change(c, "retrieval", among[hold.Resumption](p, "possible", "not-yet", "congested", "impossible"), func(c *call) *hold.Resumption { return &c.resumption })
	change(c, "grant", among[pdu.Grant](p, "granted", "not-granted", "queued"), func(c *call) *pdu.Grant { return &c.grant })
	change(c, "relocation", among[moves](p, "renumber", "keep", "lose", "never"), func(c *call) *moves { return &c.moves })
	change(c, "relocation-delay", p.duration, func(c *call) *time.Duration { return &c.moveDelay })
	return func(n *network) { c.apply(&n.calls[id]) }
}

func faultParser(m mishap) func(*parser) action {
	return func(p *parser) action {
		p.oneOf("next")
		f := linkFault{mishap: m, from: p.node(isSwMI | isRadio), to: p.node(isSwMI | isRadio)}
		if f.from == f.to || (p.nodes[f.from].kind|p.nodes[f.to].kind)&isSwMI == 0 {
			p.failf("expected a link: an MS and a SwMI, or two SwMIs")
		}
		switch m {
		case delayed:
			f.delay = p.duration(p.word("a duration"))
		case corrupted:
			f.bit = p.number(p.word("the number of a bit"), 0, dissect.MaxBits)
		}
		if p.peek() != "" {
			f.only = p.pattern(f.to)
		}
		return func(n *network) { n.arm(f) }
	}
}

// send reads "A send BITS", and "north send to A BITS" for the other links.
func (p *parser) send(actor nodeID) action {
	var to nodeID
	if p.nodes[actor].kind == isSwMI {
		p.oneOf("to")
		if to = p.node(isSwMI | isRadio); to == actor {
			p.failf("a SwMI has no link to itself")
		}
	}
	group := p.nodeOption("group", isGroup, 0)
	b, err := bitio.Parse(strings.ToLower(p.rest("the bits of a PDU")))
	if p.check(err); b.Len() > dissect.MaxBits {
		p.failf("the PDU is longer than the limit of %d bits", dissect.MaxBits)
	}
	if group != 0 && p.nodes[to].kind != isRadio {
		p.failf("group= is for a PDU to an MS")
	}
	return func(n *network) {
		m := message{from: actor, to: to}
		switch {
		case to == 0:
			m.to, m.body = n.nodes[actor].at, &stack.Uplink{From: n.tsi(actor), Bits: b}
		case n.nodes[to].kind == isSwMI:
			m.body = &stack.ISI{From: n.mni(actor), To: n.mni(to), Bits: b}
		case group != 0:
			m.body = &stack.Downlink{To: n.tsi(group), Bits: b}
		default:
			m.body = &stack.Downlink{To: n.tsi(to), Bits: b}
		}
		n.suffer(&m, someForged)
		n.post(m)
	}
}
