package sim

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
)

// textWidth is the terminal that a ladder chart fits, if it has at most 20 lanes.
const textWidth = 100

// screenful is after how many rows an action brings the lanes' names back.
const screenful = 30

// lanes returns the nodes from left to right: each SwMI with its users, those of
// the first to its left, and those of the others to their right.
func (t *Trace) lanes() (lanes []Node) {
	for _, swmi := range t.Nodes {
		if !swmi.SwMI {
			continue
		}
		users := slices.DeleteFunc(slices.Clone(t.Nodes), func(d Node) bool { return d.SwMI || d.At != swmi.Name })
		left := 0
		if len(lanes) == 0 {
			left = len(users)
			if !slices.ContainsFunc(t.Nodes, func(d Node) bool { return d.SwMI && d != swmi }) {
				left = min(1, left)
			}
		}
		lanes = slices.Concat(lanes, users[:left], []Node{swmi}, users[left:])
	}
	return lanes
}

func (e *Event) field(name string) string {
	if i := slices.IndexFunc(e.Fields, func(f Field) bool { return f.Name == name }); i >= 0 {
		return e.Fields[i].Value
	}
	return ""
}

// remark returns what a chart says beside a lane, or "" for an event that it omits.
func (e *Event) remark() string {
	whose := ""
	if user := e.field("user"); user != e.To {
		whose = "of " + user
	}
	switch e.Kind {
	case State:
		if e.field("from") == e.field("to") {
			return ""
		}
		return join(e.Name, whose) + ": " + e.field("to")
	case Timer:
		return join(e.Name, whose, e.field("action"), e.field("duration"))
	}
	return join(e.Name, formatFields(e.Fields))
}

// ladder draws lanes at the left, and words at the right.
type ladder struct {
	out   *bufio.Writer
	lanes []Node
	pitch int
	rows  int // since the heading
}

// WriteText writes the trace as a ladder chart for a terminal.
func (t *Trace) WriteText(w io.Writer) error {
	l := ladder{out: bufio.NewWriter(w), lanes: t.lanes()}
	l.pitch = max(3, min(8, 40/max(1, len(l.lanes))))
	l.heading()
	var now string
	for i := range t.Events {
		e := &t.Events[i]
		if at := formatDuration(e.At); at != cmp.Or(now, "0s") {
			now = at
			l.row(l.blank(), "at "+at)
		}
		l.event(e)
	}
	return l.out.Flush()
}

// heading gives a name that is wider than its lane a line of its own.
func (l *ladder) heading() {
	l.rows = 0
	var line []rune
	for i, lane := range l.lanes {
		if len(line) > 0 && len(line) >= i*l.pitch {
			fmt.Fprintln(l.out, string(line))
			line = l.blank()[:i*l.pitch]
		}
		line = append(append(line, []rune(strings.Repeat(" ", i*l.pitch-len(line)))...), []rune(lane.Name)...)
	}
	fmt.Fprintln(l.out, string(line))
}

func (l *ladder) blank() []rune {
	return []rune(strings.TrimRight(strings.Repeat("|"+strings.Repeat(" ", l.pitch-1), len(l.lanes)), " "))
}

func (l *ladder) column(name string) int {
	return l.pitch * slices.IndexFunc(l.lanes, func(d Node) bool { return d.Name == name })
}

func (l *ladder) event(e *Event) {
	row := l.blank()
	switch e.Kind {
	case Statement:
		if e.isAction() && l.rows >= screenful {
			fmt.Fprintln(l.out)
			l.heading()
		}
		if e.isAction() {
			l.row(row, "> "+e.Name)
		} else if e.keyword() == "expect" {
			l.row(row, "? "+e.Name)
		}
	case PDU, Signal:
		from, to := l.column(e.From), l.column(e.To)
		stroke, head, step := '-', '>', 1
		if e.Kind == Signal {
			stroke = '.'
		}
		if to < from {
			head, step = '<', -1
		}
		for at := from + step; at != to; at += step {
			row[at] = stroke
		}
		if row[to-step] = head; e.Lost {
			row[to-step] = 'x'
		}
		captions := e.captions()
		if mishaps := e.mishaps(); mishaps != "" {
			captions[0] += " [" + mishaps + "]"
		}
		l.row(row, captions[0])
		for _, caption := range captions[1:] {
			l.row(l.blank(), "+ "+caption)
		}
	default:
		if remark := e.remark(); remark != "" && l.column(e.To) >= 0 {
			row[l.column(e.To)] = map[Kind]rune{Indication: '*', State: 'S', Timer: 'T', Fault: '!'}[e.Kind]
			l.row(row, remark)
		}
	}
}

// keyword returns the first word of a statement, in lower case.
func (e *Event) keyword() string {
	first, _, _ := strings.Cut(e.Name, " ")
	return strings.ToLower(first)
}

// isAction reports a statement that neither declares nor expects.
func (e *Event) isAction() bool {
	return e.Kind == Statement && !slices.Contains([]string{"swmi", "ms", "group", "external", "expect"}, e.keyword())
}

// row writes words beside the lanes, on as many lines as they need.
func (l *ladder) row(lanes []rune, text string) {
	room, line := max(38, textWidth-len(lanes)-2), []rune(nil)
	flush := func() {
		fmt.Fprintf(l.out, "%s  %s\n", string(lanes), string(line))
		lanes, line = l.blank(), []rune("   ")
		l.rows++
	}
	for i, word := range strings.Fields(text) {
		rest := []rune(word)
		if i > 0 && len(line)+1+len(rest) > room {
			flush()
		}
		if i > 0 {
			line = append(line, ' ')
		}
		for len(line)+len(rest) > room {
			fits := room - len(line)
			line, rest = append(line, rest[:fits]...), rest[fits:]
			flush()
		}
		line = append(line, rest...)
	}
	flush()
}
