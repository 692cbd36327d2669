// Package diagram draws a machine's transition table, for Mermaid or Graphviz.
//
// An arrow for each row and state would bury a large machine. So the events
// between two states share an arrow, those that keep a state are listed in its
// box, and what nearly all states do alike is drawn once, from a dashed box.
// Rows that ignore or refuse an event with no condition are left out.
package diagram

import (
	"slices"
	"strings"

	"github.com/tetrasup/tetrasup/entity"
)

// box is a state, or a set of states that answer some events alike.
type box struct {
	name  string
	set   bool
	stays []string
}

type arrow struct {
	from, to int // boxes
	events   []string
}

// graph has the machine's states as its first boxes, in their order.
type graph struct {
	title  string
	boxes  []box
	arrows []arrow
}

// answer is what some states do with an event.
type answer struct {
	label, to string
	from      []string
}

func answers(m *entity.Machine) (all []answer) {
	asked := map[[2]string]bool{} // the states and events that an earlier row has
	for _, t := range m.Transitions {
		for _, from := range t.From {
			label := t.Event
			if t.When != "" {
				label += " [" + t.When + "]"
			} else if asked[[2]string{from, t.Event}] {
				label += " [else]"
			}
			if asked[[2]string{from, t.Event}] = true; t.Handling != entity.Handled {
				if t.When == "" {
					continue
				}
				label += " (" + t.Handling.String() + ")"
			}
			i := slices.IndexFunc(all, func(a answer) bool { return a.label == label && a.to == t.To })
			if i < 0 {
				i, all = len(all), append(all, answer{label: label, to: t.To})
			}
			all[i].from = append(all[i].from, from)
		}
	}
	return all
}

func graphOf(m *entity.Machine) *graph {
	g := &graph{title: m.Name}
	if m.Standard != "" {
		g.title += " (" + m.Standard + ")"
	}
	for _, state := range m.States {
		g.box(state, false)
	}
	for _, a := range answers(m) {
		others := slices.DeleteFunc(slices.Clone(m.States), func(s string) bool { return slices.Contains(a.from, s) })
		if len(others) > 2 || len(a.from) < len(others)+3 {
			for _, from := range a.from {
				g.add(g.box(from, false), a)
			}
		} else if len(others) > 0 {
			g.add(g.box("any state but "+strings.Join(others, " and "), true), a)
		} else {
			g.add(g.box("any state", true), a)
		}
	}
	return g
}

func (g *graph) box(name string, set bool) int {
	i := slices.IndexFunc(g.boxes, func(b box) bool { return b.name == name && b.set == set })
	if i < 0 {
		i, g.boxes = len(g.boxes), append(g.boxes, box{name: name, set: set})
	}
	return i
}

func (g *graph) add(from int, a answer) {
	to := from
	if a.to != "" {
		to = g.box(a.to, false)
	}
	if to == from {
		g.boxes[from].stays = append(g.boxes[from].stays, a.label)
		return
	}
	i := slices.IndexFunc(g.arrows, func(r arrow) bool { return r.from == from && r.to == to })
	if i < 0 {
		i, g.arrows = len(g.arrows), append(g.arrows, arrow{from: from, to: to})
	}
	g.arrows[i].events = append(g.arrows[i].events, a.label)
}
