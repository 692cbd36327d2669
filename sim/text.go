package sim

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/tetrasup/tetrasup/internal/label"
)

// textWidth is the terminal that a ladder chart fits, if it has at most 20 lanes.
const textWidth = 100

// screenful is after how many rows an action brings the lanes' names back.
const screenful = 30

// ladder draws lanes at the left, and words at the right.
type ladder struct {
	out   *bufio.Writer
	lanes []Node
	pitch int
	rows  int // since the heading
}

// WriteText writes the trace as a ladder chart for a terminal.
func (t *Trace) WriteText(w io.Writer) error {
	c := t.chart()
	l := ladder{out: bufio.NewWriter(w), lanes: c.lanes, pitch: max(3, min(8, 40/max(1, len(c.lanes))))}
	l.heading()
	var now time.Duration
	for r := range c.rows() {
		if r.At != now {
			now = r.At
			l.row(l.blank(), "at "+formatDuration(now))
		}
		l.event(r)
	}
	return l.out.Flush()
}

// heading gives a name that is wider than its lane a line of its own.
func (l *ladder) heading() {
	l.rows = 0
	var line string
	for i, lane := range l.lanes {
		if line != "" && label.Width(line) >= i*l.pitch {
			fmt.Fprintln(l.out, line)
			line = string(l.blank()[:i*l.pitch])
		}
		line += strings.Repeat(" ", i*l.pitch-label.Width(line)) + lane.Name
	}
	fmt.Fprintln(l.out, line)
}

func (l *ladder) blank() []rune {
	return []rune(strings.TrimRight(strings.Repeat("|"+strings.Repeat(" ", l.pitch-1), len(l.lanes)), " "))
}

var laneMarks = map[Kind]rune{Indication: '*', State: 'S', Timer: 'T', Fault: '!'}

func (l *ladder) event(r row) {
	lanes, from, to := l.blank(), r.from*l.pitch, r.to*l.pitch
	switch {
	case r.isAction():
		if l.rows >= screenful {
			fmt.Fprintln(l.out)
			l.heading()
		}
		l.row(lanes, "> "+r.Name)
	case r.Kind == Statement:
		l.row(lanes, "? "+r.Name)
	case r.isMessage():
		stroke, head, step := '-', '>', 1
		if r.Kind == Signal {
			stroke = '.'
		}
		if to < from {
			head, step = '<', -1
		}
		for at := from + step; at != to; at += step {
			lanes[at] = stroke
		}
		if lanes[to-step] = head; r.Lost {
			lanes[to-step] = 'x'
		}
		captions := r.chartCaptions()
		l.row(lanes, captions[0].String())
		for _, c := range captions[1:] {
			l.row(l.blank(), "+ "+c.String())
		}
	default:
		lanes[to] = laneMarks[r.Kind]
		l.row(lanes, r.remark())
	}
}

// row writes words beside the lanes, on as many lines as they need.
func (l *ladder) row(lanes []rune, text string) {
	const indent = "    "
	room := max(38, textWidth-len(lanes)-2)
	first, rest := label.Cut(text, room)
	fmt.Fprintf(l.out, "%s  %s\n", string(lanes), first)
	l.rows++
	for _, line := range label.Wrap(rest, room-len(indent)) {
		fmt.Fprintf(l.out, "%s  %s%s\n", string(l.blank()), indent, line)
		l.rows++
	}
}
