package sim

import (
	"bufio"
	"fmt"
	"io"
	"time"

	"github.com/tetrasup/tetrasup/internal/label"
)

// WriteMermaid writes the trace as a Mermaid sequence diagram.
func (t *Trace) WriteMermaid(w io.Writer) error {
	out, c := bufio.NewWriter(w), t.chart()
	out.WriteString("sequenceDiagram\n")
	// A name may be one of Mermaid's keywords, so it is never an identifier.
	for i, lane := range c.lanes {
		fmt.Fprintf(out, "    participant n%d as %s\n", i, label.Mermaid(lane.Name))
	}
	across := func(text string) {
		fmt.Fprintf(out, "    Note over n0,n%d: %s\n", len(c.lanes)-1, label.Mermaid(label.Wrap(text, 20+20*len(c.lanes))...))
	}
	var now time.Duration
	for r := range c.rows() {
		if r.At != now {
			now = r.At
			across("at " + formatDuration(now))
		}
		switch r.Kind {
		case Statement:
			across(r.Name)
		case PDU, Signal:
			var lines []string
			for _, c := range r.chartCaptions() {
				lines = append(lines, label.Wrap(c.String(), 48)...)
			}
			stroke, head := "-", ">>"
			if r.Kind == Signal {
				stroke = "--"
			}
			if r.Lost {
				head = "x"
			}
			fmt.Fprintf(out, "    n%d%s%sn%d: %s\n", r.from, stroke, head, r.to, label.Mermaid(lines...))
		case State:
			lines := append([]string{r.subject()}, label.Wrap(r.field("to"), 36)...)
			fmt.Fprintf(out, "    Note over n%d: %s\n", r.to, label.Mermaid(lines...))
		default:
			side := "right"
			if c.facesLeft(r.to) {
				side = "left"
			}
			fmt.Fprintf(out, "    Note %s of n%d: %s\n", side, r.to, label.Mermaid(label.Wrap(r.remark(), 36)...))
		}
	}
	return out.Flush()
}
