package diagram

import (
	"fmt"
	"html"
	"strings"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/label"
)

// Mermaid returns a machine as a Mermaid state diagram.
func Mermaid(m *entity.Machine) string {
	g := graphOf(m)
	var b strings.Builder
	// Mermaid's default curve misses the places that it has made for the labels,
	// which then follow the curve and cover each other.
	fmt.Fprintf(&b, `stateDiagram-v2
    %%%% %s
    %%%%{init: {"flowchart": {"curve": "monotoneY"}}}%%%%
    classDef set stroke-dasharray: 5 4
`, label.Mermaid(g.title))
	for i, box := range g.boxes {
		fmt.Fprintf(&b, "    state \"%s\" as s%d\n", label.Mermaid(label.Wrap(box.name, 26)...), i)
		if box.stays != nil {
			fmt.Fprintf(&b, "    s%d: %s\n", i, label.Mermaid(bulleted(box.stays, 100)...))
		}
		if box.set {
			fmt.Fprintf(&b, "    class s%d set\n", i)
		}
	}
	b.WriteString("    [*] --> s0\n")
	for _, a := range g.arrows {
		fmt.Fprintf(&b, "    s%d --> s%d: %s\n", a.from, a.to, label.Mermaid(bulleted(a.events, 100)...))
	}
	return b.String()
}

// DOT returns a machine as a Graphviz graph.
func DOT(m *entity.Machine) string {
	g := graphOf(m)
	var b strings.Builder
	fmt.Fprintf(&b, `digraph machine {
    graph [label=<%s>, labelloc=t, fontname=Helvetica, fontsize=16, nodesep=0.4, ranksep=0.3, pad=0.2];
    node [shape=plain, fontname=Helvetica, fontsize=11];
    edge [fontname=Helvetica, fontsize=11, color="#59636e"];
    start [shape=point, width=0.15];
    start -> s0;
`, dotText(g.title))
	width := 44
	if g.arrows == nil {
		width = 100
	}
	for i, box := range g.boxes {
		look := `style="rounded" bgcolor="#ddf4ff" color="#0969da"`
		if box.set {
			look = `style="rounded,dashed" color="#59636e"`
		}
		fmt.Fprintf(&b, `    s%d [label=<<table %s cellborder="0" cellpadding="4"><tr><td><font point-size="13"><b>%s</b></font></td></tr>`,
			i, look, dotText(label.Wrap(box.name, 30)...))
		if box.stays != nil {
			fmt.Fprintf(&b, `<hr/><tr><td align="left" balign="left">%s</td></tr>`, dotText(bulleted(box.stays, width)...))
		}
		b.WriteString("</table>>];\n")
	}
	// A label of Graphviz's own lies beside its arrow, where it may seem to be
	// another's. So the events are a node on the arrow.
	for i, a := range g.arrows {
		fmt.Fprintf(&b, `    e%d [label=<<table border="0" bgcolor="#f0f2f4" cellpadding="2"><tr><td balign="left">%s</td></tr></table>>];`+"\n",
			i, dotText(bulleted(a.events, 32)...))
		if a.from < a.to || g.boxes[a.from].set && a.to == 0 {
			fmt.Fprintf(&b, "    s%d -> e%d [dir=none]; e%[2]d -> s%d;\n", a.from, i, a.to)
		} else { // drawn backwards, which keeps the states in their order from the top
			fmt.Fprintf(&b, "    s%d -> e%d [dir=back]; e%[2]d -> s%d [dir=none];\n", a.to, i, a.from)
		}
	}
	b.WriteString("}\n")
	return b.String()
}

// bulleted wraps events, and marks where each begins if there are several.
func bulleted(events []string, width int) (lines []string) {
	for _, event := range events {
		for i, line := range label.Wrap(event, width) {
			if len(events) > 1 && i == 0 {
				line = "• " + line
			} else if len(events) > 1 {
				line = "  " + line
			}
			lines = append(lines, line)
		}
	}
	return lines
}

// dotText returns lines for an HTML-like label, in which Graphviz also acts on
// a backslash.
func dotText(lines ...string) string {
	escaped := make([]string, len(lines))
	for i, line := range lines {
		escaped[i] = strings.ReplaceAll(html.EscapeString(line), `\`, `\\`)
	}
	return strings.Join(escaped, "<br/>")
}
