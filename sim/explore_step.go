package sim

import (
	"errors"
	"fmt"
	"slices"
)

// The step statements run a network by hand, so that a scenario can give any
// interleaving. They are the moves of a search, too.

var errNotStepping = errors.New("expected \"step begin\" before this")

func (p *parser) step() action {
	switch what := p.oneOf("begin", "end", "timer", "deliver", "drop", "duplicate"); what {
	case "begin", "end":
		return func(n *network) { n.stepping = what == "begin" }
	case "timer":
		nth := p.ordinal()
		return func(n *network) { n.fail(n.stepTimer(nth)) }
	default:
		from, to, nth := p.node(isSwMI|isRadio), p.node(isSwMI|isRadio), p.ordinal()
		befall := map[string]mishap{"drop": dropped, "duplicate": duplicated}[what]
		return func(n *network) { n.fail(n.stepMessage(from, to, nth, befall)) }
	}
}

func (p *parser) ordinal() int {
	if p.peek() == "" {
		return 1
	}
	return p.number(p.word(""), 1, maxBurst)
}

// stepMessage delivers or drops the nth message that is on a link. To duplicate
// it is to deliver it, and leave a copy in its place.
func (n *network) stepMessage(from, to nodeID, nth int, befall mishap) error {
	if !n.stepping {
		return errNotStepping
	}
	count := 0
	i := slices.IndexFunc(n.flight, func(m message) bool {
		if m.from == from && m.to == to {
			count++
		}
		return count == nth
	})
	if i < 0 {
		return fmt.Errorf("%d messages are on their way from %s to %s", count, n.nodes[from].name, n.nodes[to].name)
	}
	switch m := n.flight[i]; befall {
	case dropped:
		n.flight = slices.Delete(n.flight, i, i+1)
		n.lose(&m)
	case duplicated:
		m.due = n.now
		n.suffer(&m, someRepeated)
		m.event = n.noteSent(&m, duplicated)
		n.flight = slices.Insert(n.flight, i+1, m)
		n.deliver(i)
	default:
		n.deliver(i)
	}
	return nil
}

// earliestAlarms returns the timers that are the next to expire, all at one time.
func (n *network) earliestAlarms() (first []alarm) {
	n.eachAlarm(func(a alarm) {
		if len(first) > 0 && a.at < first[0].at {
			first = first[:0]
		}
		if len(first) == 0 || a.at == first[0].at {
			first = append(first, a)
		}
	})
	return first
}

// stepTimer moves time on to the next timers, and lets the nth of them expire.
func (n *network) stepTimer(nth int) error {
	alarms := n.earliestAlarms()
	switch {
	case !n.stepping:
		return errNotStepping
	case nth > len(alarms):
		return fmt.Errorf("%d timers are the next to expire", len(alarms))
	}
	next := alarms[nth-1]
	for i := 0; i < len(n.flight) && next.at > n.now; i++ {
		n.suffer(&n.flight[i], someLate)
	}
	n.now = max(n.now, next.at)
	next.ring()
	return nil
}
