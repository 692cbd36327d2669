package sim

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/timers"
)

func (p *parser) expect() func(*network) error {
	switch first := p.peek(); {
	case p.skip("idle"):
		return (*network).expectIdle
	case p.calls[first] != 0:
		return p.expectCall(p.namedCall())
	case p.lookUp(first) != 0:
	case p.skip("settled"):
		return (*network).expectSettled
	case p.skip("agreed"):
		return (*network).expectAgreed
	default:
		p.expected("idle, settled, agreed, or the name of a call or of a node", first)
	}
	who := p.node(isSwMI | isRadio | isExternal)
	p.oneOf("receives")
	least, most := 1, maxEvents
	if p.skip("no") {
		least, most = 0, 0
	} else if p.skip("exactly") {
		least = p.number(p.word("a number"), 0, maxEvents)
		most = least
	}
	pat := p.pattern(who)
	return func(n *network) error { return n.expectReceived(who, &pat, least, most) }
}

func (n *network) expectReceived(who nodeID, pat *pattern, least, most int) error {
	if n.trace == nil {
		return nil
	}
	var count int
	var got []*Event
	for _, i := range n.trace.received {
		if e := &n.trace.events[i]; e.To == n.nodes[who].name {
			if got = append(got, e); n.matches(pat, e.layers()) {
				count++
			}
		}
	}
	if count >= least && count <= most {
		return nil
	}
	instead := " nothing"
	if got != nil {
		instead = "\n    " + listed(got, "\n    ", func(e *Event) string { return e.explain(pat) })
	}
	want := fmt.Sprint("exactly ", least)
	if most == 0 {
		want = "none"
	} else if most > least {
		want = "at least one"
	}
	return fmt.Errorf("expected %s, and %d matched. Since the last action, %s received:%s", want, count, n.nodes[who].name, instead)
}

// listed spells out as many items as a message has room for.
func listed[T any](items []T, separator string, spell func(T) string) string {
	const room = 20
	var texts []string
	for _, item := range items[:min(room, len(items))] {
		texts = append(texts, spell(item))
	}
	if len(items) > room {
		texts = append(texts, fmt.Sprintf("and %d more", len(items)-room))
	}
	return strings.Join(texts, separator)
}

// explain gives an event in brief, or with its fields if it has the pattern's name.
func (e *Event) explain(pat *pattern) string {
	text := strings.Join(e.captions(), ": ")
	layers := e.layers()
	if named := slices.IndexFunc(layers, pat.isNameOf); named >= 0 && len(pat.fields) > 0 {
		fields := slices.DeleteFunc(slices.Clone(layers[named].fields), func(f Field) bool { return isFraming(f.Name) })
		for i := range fields {
			fields[i].quiet = false
		}
		text += "\n        its fields: " + formatFields(fields)
	}
	return text
}

var callStates = []string{"alerting", "active", "held", "cleared", "connects"}

func (p *parser) expectCall(c callID) func(*network) error {
	state := p.oneOf(callStates...)
	var parties []nodeID
	if state == "connects" {
		parties = []nodeID{p.node(anyParty), p.node(anyParty)}
	} else if (state == "held" && p.skip("by")) || state == "alerting" && p.peek() != "" {
		for parties = append(parties, p.node(anyParty)); state == "held" && p.peek() != ""; {
			parties = append(parties, p.node(anyParty))
		}
	}
	return func(n *network) error {
		v := n.viewCall(c)
		ok := v.state == state
		switch {
		case state == "connects":
			ok = (v.state == "active" || v.state == "held") && sameNodes(parties, v.parties)
		case state == "held" && parties != nil:
			ok = ok && sameNodes(parties, v.holders)
		case parties != nil:
			ok = ok && parties[0] == v.parties[1]
		}
		if ok {
			return nil
		}
		return fmt.Errorf("the call is %s", n.describeCall(v))
	}
}

func sameNodes(a, b []nodeID) bool {
	return slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b)))
}

// callView is a call as its SwMIs have it.
type callView struct {
	state            string
	parties, holders []nodeID // the caller first
}

func (n *network) viewCall(c callID) callView {
	v, o := callView{state: "half cleared"}, n.legOf(c, entity.Originating)
	if n.findLeg(func(l *leg) bool { return l.call == c }) == nil {
		return callView{state: "cleared"}
	}
	if o == nil {
		return v
	}
	t := n.attemptOf(c, entity.Terminating, o.attempt)
	if t == nil && o.answered {
		return v
	}
	if v.state = "being set up"; t == nil {
		return v
	}
	v.parties = []nodeID{o.user, t.user}
	for _, l := range []*leg{o, t} {
		if l.held {
			v.holders = append(v.holders, l.user)
		}
	}
	switch {
	case v.holders != nil:
		v.state = "held"
	case o.answered && t.answered:
		v.state = "active"
	case t.alerting && !t.answered:
		v.state = "alerting"
	}
	return v
}

func (n *network) describeCall(v callView) string {
	text := v.state
	for i, id := range v.holders {
		text += []string{" by ", " and "}[i] + n.nodes[id].name
	}
	if v.parties != nil {
		text += fmt.Sprintf(", from %s to %s", n.nodes[v.parties[0]].name, n.nodes[v.parties[1]].name)
	}
	return text
}

func (n *network) expectIdle() error {
	var left []string
	for _, l := range n.legs {
		left = append(left, fmt.Sprintf("%s has call %d of %s", n.nodes[l.swmi].name, l.id, n.nodes[l.user].name))
	}
	for _, e := range n.ends {
		left = append(left, fmt.Sprintf("%s has call %d", n.nodes[e.user].name, e.id))
	}
	for _, m := range n.flight {
		left = append(left, fmt.Sprintf("a message from %s to %s is delayed", n.nodes[m.from].name, n.nodes[m.to].name))
	}
	// Each request has a timer for as long as it stands.
	for _, d := range n.nodes {
		if d.stack == nil {
			continue
		}
		if at, running := d.stack.Deadline(); running {
			left = append(left, fmt.Sprintf("%s has %s with %s left", d.name, n.timerDue(d, at), formatDuration(at.Sub(n.now))))
		}
	}
	if left == nil {
		return nil
	}
	return fmt.Errorf("expected no call, request or timer, but %s", listed(left, "; ", func(s string) string { return s }))
}

// timerDue names a node's timer by the trace, since a stack gives only its time.
func (n *network) timerDue(d *node, at timers.Time) string {
	for i := 0; n.trace != nil && i < len(n.trace.events); i++ {
		e := &n.trace.events[len(n.trace.events)-1-i]
		if e.Kind == Timer && e.To == d.name && e.field("duration") == formatDuration(at.Sub(epoch)-e.At) {
			return "the timer " + e.subject()
		}
	}
	return "a timer"
}
