package sim

import (
	"strconv"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/stack"
)

// faultMix is which faults a seed has. Many lack whole kinds, because more can be
// required of a network that has not had them.
type faultMix struct {
	rate  float64 // before each round
	kinds []func(*generator)
}

func (g *generator) mixFaults() {
	g.mix.rate = pick(g, 0, 0.03, 0.1, 0.25, 0.5)
	for _, kind := range []func(*generator){
		func(g *generator) { g.onLink("drop", "") },
		func(g *generator) { g.onLink("duplicate", "") },
		func(g *generator) { g.onLink("delay", pick(g, "1s", "4s", "6s", "12s", "25s", "70s")) },
		(*generator).race,
		(*generator).corrupt,
		(*generator).replay,
		func(g *generator) { g.say("%s vanish", g.oneOf(g.radios)) },
		func(g *generator) { g.say("restart %s", g.oneOf(g.swmis, g.swmis, g.radios)) },
	} {
		if g.chance(0.45) {
			g.mix.kinds = append(g.mix.kinds, kind)
		}
	}
}

func (g *generator) fault() {
	if len(g.mix.kinds) > 0 && g.chance(g.mix.rate) {
		pick(g, g.mix.kinds...)(g)
	}
}

// sample is a message that a stack has sent.
type sample struct {
	from, to nodeID
	name     string // of its SS PDU or signal
	bits     bitio.Bits
}

const (
	maxSamples = 40
	maxPending = 6 // of faults that wait for a kind of message, which may never come
)

func (g *generator) sample(from nodeID, effect entity.Effect) {
	s := sample{from: from}
	if r := g.read(effect); r != nil && len(r.ss) > 0 && len(r.flaws) == 0 {
		s.name = r.ss[0].Name
	}
	switch e := effect.(type) {
	case *stack.Uplink:
		s.to, s.bits = g.nodes[from].at, e.Bits
	case *stack.Downlink:
		s.to, s.bits = g.userOf(e.To), e.Bits
	case *stack.ISI:
		s.to, s.bits = g.swmiOf(e.To), e.Bits
	case *hold.Signal:
		s.to, s.name = g.swmiOf(e.Peer), signalName(e.Kind)
	}
	if g.nodes[s.to].stack != nil && s.to != from {
		g.sent = append(g.sent[max(0, len(g.sent)-maxSamples):], s)
	}
}

// onLink sets a fault for the next message on a link, or for the next of a kind
// that has passed there before.
func (g *generator) onLink(fault, argument string) {
	radio := g.nodes[pick(g, g.radios...)]
	from, to, name := radio.name, g.nodes[radio.at].name, ""
	switch other := g.oneOf(g.swmis); {
	case len(g.sent) > 0 && len(g.faults) < maxPending && g.chance(0.6):
		s := pick(g, g.sent...)
		from, to, name = g.nodes[s.from].name, g.nodes[s.to].name, s.name
	case other != to && g.chance(0.5):
		from = other
	case g.chance(0.5):
		from, to = to, from
	}
	// A burst outlasts the attempts of an MS.
	for range pick(g, 1, 1, 1, 1, 2, 4) {
		g.say("%s next %s %s %s %s", fault, from, to, argument, name)
	}
}

// race holds messages up for an instant, so that what users do next crosses them.
func (g *generator) race() {
	for range g.between(1, 3) {
		g.onLink("delay", "1ms")
	}
	g.cue("wait 5ms")
}

func (g *generator) corrupt() {
	g.onLink("corrupt", strconv.Itoa(g.random.IntN(pick(g, 64, 128, 400))))
}

// replay sends an old PDU again. One from a radio may come from another radio.
func (g *generator) replay() {
	if len(g.sent) == 0 {
		return
	}
	switch s := pick(g, g.sent...); {
	case s.bits.Len() == 0:
	case g.nodes[s.from].kind == isRadio:
		g.say("%s send %v", pick(g, g.nodes[s.from].name, g.oneOf(g.radios), g.nodes[g.stranger].name), s.bits)
	default:
		g.say("%s send to %s %v", g.nodes[s.from].name, g.nodes[s.to].name, s.bits)
	}
}
