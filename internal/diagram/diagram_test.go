package diagram

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/stack"
)

var door = &entity.Machine{Name: "door", Standard: "EN 1", States: []string{"shut", "open", "ajar", "locked"}, Transitions: []entity.Transition{
	{From: []string{"shut"}, Event: "push", When: "gently", To: "ajar"},
	{From: []string{"shut", "ajar"}, Event: "push", To: "open"},
	{From: []string{"open"}, Event: "push", Handling: entity.Ignored},
	{From: []string{"locked"}, Event: "push", When: "hard", Handling: entity.Refused},
	{From: []string{"locked"}, Event: "push"},
	{From: []string{"shut"}, Event: "kick", To: "open"},
	{From: []string{"shut", "open", "ajar", "locked"}, Event: "reset", To: "shut"},
	{From: []string{"open", "shut"}, Event: "draught", To: "shut"},
}}

func TestMermaid(t *testing.T) {
	assert.Equal(t, `stateDiagram-v2
    %% door (EN 1)
    %%{init: {"flowchart": {"curve": "monotoneY"}}}%%
    classDef set stroke-dasharray: 5 4
    state "shut" as s0
    s0: draught
    state "open" as s1
    state "ajar" as s2
    state "locked" as s3
    s3: • push [hard] (refused)<br>• push [else]
    state "any state" as s4
    class s4 set
    [*] --> s0
    s0 --> s2: push [gently]
    s0 --> s1: • push [else]<br>• kick
    s2 --> s1: push
    s4 --> s0: reset
    s1 --> s0: draught
`, Mermaid(door))
}

func TestDOTArrowsPointToTheNextState(t *testing.T) {
	got := DOT(door)
	for _, want := range []string{
		">push [gently]</td></tr></table>>];\n    s0 -> e0 [dir=none]; e0 -> s2;\n",
		">push</td></tr></table>>];\n    s1 -> e2 [dir=back]; e2 -> s2 [dir=none];\n",
		">reset</td></tr></table>>];\n    s4 -> e3 [dir=none]; e3 -> s0;\n",
		"<b>locked</b></font></td></tr><hr/><tr><td align=\"left\" balign=\"left\">• push [hard] (refused)<br/>• push [else]</td>",
	} {
		assert.Contains(t, got, want)
	}
}

func TestNamesStayText(t *testing.T) {
	const name = `<b>"\N;&`
	m := &entity.Machine{Name: name, States: []string{name, "b"}, Transitions: []entity.Transition{{From: []string{name}, Event: name, To: "b"}}}
	assert.Equal(t, 3, strings.Count(DOT(m), `&lt;b&gt;&#34;\\N;&amp;`))
	assert.Equal(t, 3, strings.Count(Mermaid(m), `#60;b#62;#34;#92;N#59;#38;`))
}

// drawn reads a picture as a person would: where does this event lead from here?
func (g *graph) drawn(from, event string) (to []string) {
	leads := func(b box, events []string) bool {
		excepted, _ := strings.CutPrefix(strings.TrimPrefix(b.name, "any state"), " but ")
		applies := b.name == from || b.set && !slices.Contains(strings.Split(excepted, " and "), from)
		return applies && slices.ContainsFunc(events, func(e string) bool { return e == event || e == event+" [else]" })
	}
	for _, b := range g.boxes {
		if leads(b, b.stays) {
			to = append(to, from)
		}
	}
	for _, a := range g.arrows {
		if leads(g.boxes[a.from], a.events) {
			to = append(to, g.boxes[a.to].name)
		}
	}
	return to
}

func TestEachHandledRowIsDrawnOnceAndNoOtherLeadsAnywhere(t *testing.T) {
	for _, m := range stack.Machines() {
		g := graphOf(m)
		for _, row := range m.Transitions {
			event := row.Event
			if row.When != "" {
				event += " [" + row.When + "]"
			}
			for _, from := range row.From {
				want := []string{row.To}
				if row.Handling != entity.Handled {
					want = nil
				} else if row.To == "" {
					want = []string{from}
				}
				assert.Equal(t, want, g.drawn(from, event), "%s: %s in %s", m.Name, event, from)
			}
		}
	}
}
