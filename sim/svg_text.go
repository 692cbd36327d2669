package sim

import (
	"encoding/xml"
	"fmt"
	"strings"

	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/internal/label"
	"github.com/tetrasup/tetrasup/pdu"
)

// span is text in one class of svgStyle, and line has a space between its spans.
type (
	span struct{ class, text string }
	line []span
)

func (l line) cells() int {
	cells := len(l) - 1
	for _, s := range l {
		cells += label.Width(s.text)
	}
	return cells
}

func (l line) width() int { return pixels(l.cells()) }

// flow sets spans in lines of at most so many cells. A span that does not fit
// after the one before begins a line.
func flow(cells int, spans ...span) (lines []line) {
	for _, s := range spans {
		for i, text := range label.Wrap(s.text, cells) {
			if last := len(lines) - 1; i == 0 && last >= 0 && lines[last].cells()+1+label.Width(text) <= cells {
				lines[last] = append(lines[last], span{s.class, text})
			} else {
				lines = append(lines, line{{s.class, text}})
			}
		}
	}
	return lines
}

// escaped returns text for XML, which cannot have control characters at all.
func escaped(text string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(text)) // a Builder does not fail
	return b.String()
}

// cover widens the picture to take in what is being drawn.
func (p *picture) cover(left, width int) {
	if p.measuring {
		p.left, p.right = min(p.left, left), max(p.right, left+width)
	}
}

func (p *picture) rect(class string, x, y, width, height int) {
	p.cover(x, width)
	p.printf(`<rect class="%s" x="%d" y="%d" width="%d" height="%d" rx="3"/>`, class, x, y, width, height)
}

func (p *picture) text(x int, l line) {
	if p.cover(x, l.width()); p.measuring {
		return
	}
	p.printf(`<text x="%d" y="%d">`, x, p.y+12)
	for i, s := range l {
		if i > 0 {
			p.printf(" ")
		}
		if s.class == "" {
			p.printf("%s", escaped(s.text))
		} else {
			p.printf(`<tspan class="%s">%s</tspan>`, s.class, escaped(s.text))
		}
	}
	p.printf("</text>")
}

// masked writes a line, and hides the lanes behind it.
func (p *picture) masked(x int, l line) {
	p.printf(`<rect class="mask" x="%d" y="%d" width="%d" height="%d"/>`, x-2, p.y+1, l.width()+4, lineHeight-1)
	p.text(x, l)
}

// tooltip gives all of an event's fields, but for those that only frame a PDU.
func (e *Event) tooltip() string {
	var b strings.Builder
	if e.isMessage() {
		fmt.Fprintf(&b, "%s, from %s to %s at %s", e.Name, e.From, e.To, formatDuration(e.At))
	} else {
		fmt.Fprintf(&b, "%s, in %s at %s", e.Name, e.To, formatDuration(e.At))
	}
	if mishaps := e.mishaps(); mishaps != "" {
		fmt.Fprintf(&b, " [%s]", mishaps)
	}
	for _, f := range e.Fields {
		fmt.Fprintf(&b, "\n%s: %s", f.Name, f.Value)
	}
	wire := func(fields []pdu.Field, fault error) {
		for _, f := range fields {
			if isFraming(dissect.Fold(f.Name)) {
				continue
			}
			if fmt.Fprintf(&b, "\n%s: %d", f.Name, f.Value); f.Meaning != "" && f.Meaning != fmt.Sprint(f.Value) {
				fmt.Fprintf(&b, " (%s)", f.Meaning)
			}
		}
		if fault != nil {
			fmt.Fprintf(&b, "\nmalformed: %v", fault)
		}
	}
	p, err := e.dissected()
	wire(outside(&p), err)
	for _, ss := range p.SS {
		fmt.Fprintf(&b, "\n\n%v (%v layout)", &ss, ss.Provenance)
		if wire(ss.Fields, nil); ss.Fault != nil {
			wire(nil, ss.Fault)
		}
	}
	if e.Link != "" {
		fmt.Fprintf(&b, "\n\n%d bits on link %s:\n%s", e.Bits.Len(), e.Link, strings.Join(label.Wrap(e.Bits.String(), 64), "\n"))
	}
	return b.String()
}
