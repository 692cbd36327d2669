package sim

import (
	"iter"
	"slices"
	"strings"
)

// Messages returns the trace with just its actions, messages and faults: without
// states, timers, indications, declarations and expectations.
func (t *Trace) Messages() *Trace {
	kept := &Trace{Nodes: t.Nodes}
	for i := range t.Events {
		if e := &t.Events[i]; e.isAction() || e.isMessage() || e.Kind == Fault {
			kept.Events = append(kept.Events, *e)
		}
	}
	return kept
}

func (e *Event) isMessage() bool { return e.Kind == PDU || e.Kind == Signal }

// keyword returns the first word of a statement, in lower case.
func (e *Event) keyword() string {
	first, _, _ := strings.Cut(e.Name, " ")
	return strings.ToLower(first)
}

// isAction reports a statement that neither declares nor expects.
func (e *Event) isAction() bool {
	return e.Kind == Statement && !slices.Contains([]string{"swmi", "ms", "group", "external", "expect"}, e.keyword())
}

// chart is what the ladder, the SVG and the Mermaid diagram all show.
type chart struct {
	lanes  []Node
	events []Event
}

// chart orders the lanes from left to right: each SwMI with its users, those of
// the first to its left, and those of the others to their right.
func (t *Trace) chart() *chart {
	c := &chart{events: t.Events}
	for _, swmi := range t.Nodes {
		if !swmi.SwMI {
			continue
		}
		users := slices.DeleteFunc(slices.Clone(t.Nodes), func(d Node) bool { return d.SwMI || d.At != swmi.Name })
		left := 0
		if len(c.lanes) == 0 {
			left = len(users)
			if !slices.ContainsFunc(t.Nodes, func(d Node) bool { return d.SwMI && d != swmi }) {
				left = min(1, left)
			}
		}
		c.lanes = slices.Concat(c.lanes, users[:left], []Node{swmi}, users[left:])
	}
	// A caller may have taken the SwMIs out of Nodes.
	for _, d := range t.Nodes {
		if !slices.Contains(c.lanes, d) {
			c.lanes = append(c.lanes, d)
		}
	}
	return c
}

// facesLeft reports a lane that has more room for remarks to its left.
func (c *chart) facesLeft(lane int) bool { return 2*lane >= len(c.lanes) }

// row is an event that a chart shows, with its lanes.
type row struct {
	*Event
	from, to int
}

// rows leaves out declarations, transitions that keep their state, and what
// happens where there is no lane.
func (c *chart) rows() iter.Seq[row] {
	lanes := map[string]int{}
	for i, lane := range c.lanes {
		lanes[lane.Name] = i + 1
	}
	return func(yield func(row) bool) {
		for i := range c.events {
			e := &c.events[i]
			r := row{e, lanes[e.From] - 1, lanes[e.To] - 1}
			shown := r.to >= 0
			switch e.Kind {
			case Statement:
				shown = len(c.lanes) > 0 && (e.isAction() || e.keyword() == "expect")
			case PDU, Signal:
				shown = shown && r.from >= 0 && r.from != r.to
			case State:
				shown = shown && e.field("from") != e.field("to")
			}
			if shown && !yield(r) {
				return
			}
		}
	}
}

func (e *Event) field(name string) string {
	if i := slices.IndexFunc(e.Fields, func(f Field) bool { return f.Name == name }); i >= 0 {
		return e.Fields[i].Value
	}
	return ""
}

// subject names a machine or a timer, and its user unless that is the lane's own.
func (e *Event) subject() string {
	if user := e.field("user"); user != e.To && user != "" {
		return e.Name + " of " + user
	}
	return e.Name
}

// remark returns what a chart says beside a lane.
func (e *Event) remark() string {
	switch e.Kind {
	case State:
		return e.subject() + ": " + e.field("to")
	case Timer:
		return join(e.subject(), e.field("action"), e.field("duration"))
	}
	return join(e.Name, formatFields(e.Fields))
}
