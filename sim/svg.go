package sim

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/tetrasup/tetrasup/internal/label"
)

// The picture brings its own background, since one in an <img> follows the
// system's theme and cannot know the page's. Each rule is under the root's class,
// so that a page may have the picture inline.
const svgStyle = `<style>
.msc{font:12px ui-monospace,SFMono-Regular,Menlo,Consolas,"Liberation Mono","DejaVu Sans Mono",monospace;fill:#1f2328}
.msc .page{fill:#fff;stroke:#d1d9e0}.msc .mask{fill:#fff}.msc .band{fill:#f0f3f6}
.msc .lane{stroke:#afb8c1}.msc .time{stroke:#818b98;stroke-dasharray:2 4}
.msc .node{fill:#fff;stroke:#59636e}.msc .swmi{fill:#ddf4ff;stroke:#0969da}.msc .state{fill:#dafbe1;stroke:#1a7f37}
.msc .stroke{fill:none;stroke:#1f2328;stroke-width:1.2}.msc .signal{stroke-dasharray:5 3}.msc .broken{stroke:#cf222e}
.msc .strong,.msc .ss{font-weight:bold}.msc .ss{fill:#0757ba}.msc .faint{fill:#59636e}.msc .note{fill:#8a5c00}.msc .bad{fill:#cf222e}
.msc .hit{fill:#0969da;opacity:0}.msc g:hover>.hit{opacity:.12}
@media (prefers-color-scheme:dark){
.msc{fill:#e6edf3}.msc .page{fill:#0d1117;stroke:#3d444d}.msc .mask{fill:#0d1117}.msc .band{fill:#1f252e}
.msc .lane{stroke:#4a525c}.msc .node{fill:#0d1117;stroke:#9198a1}.msc .swmi{fill:#112844;stroke:#4493f8}.msc .state{fill:#12301c;stroke:#3fb950}
.msc .stroke{stroke:#e6edf3}.msc .broken{stroke:#ff7b72}
.msc .ss{fill:#79c0ff}.msc .faint{fill:#9da5af}.msc .note{fill:#e3b341}.msc .bad{fill:#ff7b72}.msc .hit{fill:#79c0ff}}
</style>
`

// Sizes in pixels. The font has a fixed width, so text is measured without it.
const (
	lineHeight = 15
	margin     = 14
	minGap     = 170 // between lanes
	labelInset = 12  // from a lane to a label
	pageHeight = 900 // after which an action brings the lanes' names back
)

func pixels(cells int) int { return (cells*29 + 3) / 4 }
func cellsIn(px int) int   { return px * 4 / 29 }

// picture draws a chart from the top down.
type picture struct {
	*chart
	out         *bufio.Writer
	x           []int // of each lane
	left, right int   // the extent of all that has been drawn
	y           int
	headed      int // the y of the last heading
	legend      []span
	measuring   bool
}

// WriteSVG writes the trace as a message sequence chart: one file with no script,
// in a light and a dark theme. Hovering over a message shows its fields.
func (t *Trace) WriteSVG(w io.Writer) error {
	// The size comes first in the file, so the chart is drawn twice and never held.
	p := &picture{chart: t.chart(), measuring: true}
	p.placeLanes()
	p.draw()
	p.out, p.measuring = bufio.NewWriter(w), false
	width, height := p.right-p.left+2*margin, p.y+margin
	p.printf(`<svg xmlns="http://www.w3.org/2000/svg" class="msc" width="%d" height="%d" viewBox="%d 0 %[1]d %[2]d" aria-label="Message sequence chart">`+"\n",
		width, height, p.left-margin)
	p.out.WriteString(svgStyle)
	p.printf(`<rect class="page" x="%.1f" y="0.5" width="%d" height="%d" rx="6"/>`+"\n", float64(p.left-margin)+0.5, width-1, height-1)
	for _, x := range p.x {
		p.printf(`<path class="lane" d="M%d %dV%d"/>`+"\n", x, margin, height-margin-lineHeight*len(p.legend)-min(1, len(p.legend))*10)
	}
	p.draw()
	p.printf("</svg>\n")
	return p.out.Flush()
}

// placeLanes leaves room for the name of each message between its lanes.
func (p *picture) placeLanes() {
	need := map[[2]int]int{}
	for r := range p.rows() {
		if r.isMessage() {
			between := [2]int{min(r.from, r.to), max(r.from, r.to)}
			for _, c := range r.chartCaptions() {
				need[between] = max(need[between], pixels(c.room())+2*labelInset)
			}
		}
	}
	p.x = make([]int, len(p.lanes))
	for j := 1; j < len(p.x); j++ {
		p.x[j] = p.x[j-1] + max(minGap, (headWidth(p.lanes[j-1])+headWidth(p.lanes[j]))/2+margin)
		for i := range j {
			p.x[j] = max(p.x[j], p.x[i]+need[[2]int{i, j}])
		}
	}
}

// room returns the cells that keep a caption's name and each of its fields whole,
// and a short caption on one line.
func (c caption) room() int {
	cells := max(label.Width(join(c.name, c.note)), label.Width(c.warning), min(32, label.Width(c.String())))
	for field := range strings.FieldsSeq(c.fields) {
		cells = max(cells, min(48, label.Width(field)))
	}
	return cells
}

func headWidth(d Node) int { return max(56, pixels(label.Width(d.Name))+20) }

func (p *picture) draw() {
	p.y, p.legend = margin, nil
	p.heading()
	var now time.Duration
	for r := range p.rows() {
		if since := p.y - p.headed; since > pageHeight && r.isAction() || since > 2*pageHeight {
			p.y += 8
			p.heading()
		}
		if r.At != now {
			now = r.At
			p.clock(now)
		}
		switch r.Kind {
		case Statement:
			p.statement(r)
		case PDU, Signal:
			p.message(r)
		case State:
			p.state(r)
		default:
			p.remark(r)
		}
	}
	if p.y += 8; p.y-p.headed > pageHeight/2 && p.headed > 2*pageHeight/3 {
		p.heading()
	}
	p.y += min(1, len(p.legend)) * 10
	for _, s := range p.legend {
		p.text(p.left, line{s})
		p.y += lineHeight
	}
}

// explain adds a line to the foot of the picture, once.
func (p *picture) explain(s span) {
	if !slices.Contains(p.legend, s) {
		p.legend = append(p.legend, s)
	}
}

func (p *picture) heading() {
	for i, lane := range p.lanes {
		class, w := "node", headWidth(lane)
		if lane.SwMI {
			class = "swmi"
		}
		p.rect(class, p.x[i]-w/2, p.y, w, 26)
		p.printf(`<text class="strong" x="%d" y="%d" text-anchor="middle">%s</text>`+"\n", p.x[i], p.y+17, escaped(lane.Name))
	}
	p.y += 28
	p.headed = p.y
}

func (p *picture) clock(now time.Duration) {
	p.y += 6
	p.printf(`<path class="time" d="M%d %dH%d"/>`, p.left, p.y+8, p.right)
	p.masked(p.left, line{{"strong", "at " + formatDuration(now)}})
	p.y += lineHeight + 2
}

// statement draws an action as a band across the lanes.
func (p *picture) statement(r row) {
	first := p.x[0] - headWidth(p.lanes[0])/2
	lines := label.Wrap(r.Name, max(40, cellsIn(p.x[len(p.x)-1]-first)))
	if !r.isAction() {
		for _, text := range lines {
			p.y += 2
			p.masked(first+6, line{{"faint", text}})
			p.y += lineHeight
		}
		return
	}
	p.y += 6
	p.rect("band", p.left, p.y, p.right-p.left, len(lines)*lineHeight+4)
	p.y += 2
	for _, text := range lines {
		p.text(first+6, line{{"strong", text}})
		p.y += lineHeight
	}
	p.y += 4
}

// message draws the carrier above its arrow, and the SS PDUs below.
func (p *picture) message(r row) {
	from, to := p.x[r.from], p.x[r.to]
	left, right, top := min(from, to), max(from, to), p.y
	p.open(r)
	write := func(c caption, class string) {
		for _, l := range flow(cellsIn(right-left-2*labelInset), span{class, c.name}, span{"note", c.note}, span{"faint", c.fields}, span{"bad", c.warning}) {
			p.masked((left+right-l.width())/2, l)
			p.y += lineHeight
		}
		if c.note == provisionalNote {
			p.explain(span{"note", "(provisional): this project's own layout, not a standard's"})
		}
	}
	captions := r.chartCaptions()
	p.y += 2
	write(captions[0], "")
	p.arrow(r, from, to)
	for _, c := range captions[1:] {
		write(c, "ss")
	}
	p.y += min(len(captions)-1, 1) * 5 // so that an SS PDU is nearest to its own arrow
	p.close(left, right, top)
}

func (p *picture) arrow(r row, from, to int) {
	step, class, y := 1, "stroke", p.y+2
	if to < from {
		step = -1
	}
	if r.Kind == Signal {
		class += " signal"
		p.explain(span{"faint", "dashed: a typed event, which the host encodes"})
	}
	if r.Lost {
		end := to - 22*step
		p.printf(`<path class="%s broken" d="M%d %dH%d"/><path class="stroke broken" d="M%d %dl10 10m0 -10l-10 10"/>`, class, from, y, end, end-5, y-5)
	} else {
		p.printf(`<path class="%s" d="M%d %dH%d"/><path d="M%d %[3]dl%[6]d -3.5v7z"/>`, class, from, y, to-8*step, to, -9*step)
	}
	p.y += 5
}

// state draws a hexagon on the lane, with the machine's name beside it.
func (p *picture) state(r row) {
	x, top := p.x[r.to], p.y
	lines, half := flow(26, span{"", r.field("to")}), 0
	for _, l := range lines {
		half = max(half, l.width()/2+3)
	}
	rise := (len(lines)*lineHeight + 5) / 2
	p.open(r)
	p.y += 4
	p.printf(`<path class="state" d="M%d %dh%dl8 %dl-8 %[4]dh%dl-8 %dz"/>`, x-half, p.y, 2*half, rise, -2*half, -rise)
	p.y += 2
	left, right := p.beside(r.to, half+14, line{{"faint", r.subject()}})
	for _, l := range lines {
		p.text(x-l.width()/2, l)
		p.y += lineHeight
	}
	p.y += 4
	p.close(min(left, x-half-8), max(right, x+half+8), top)
}

// The marks of ITU-T Z.120 for a timer, as paths from a lane to its right.
var timerMarks = map[string]string{
	"started": "h14m-4 -5h8l-8 10h8z",
	"stopped": "h14m-4 -4l8 8m0 -8l-8 8",
	"expired": "l5 -3m-5 3l5 3m-5 -3h14m-4 -5h8l-8 10h8z",
}

// remark draws a timer, an indication or a fault beside its lane.
func (p *picture) remark(r row) {
	x, top := p.x[r.to], p.y
	p.open(r)
	p.y += 2
	words, mark, class := []span{{"", r.Name}, {"faint", formatFields(r.Fields)}}, "h11m0 -4h8v8h-8z", "stroke"
	switch action := r.field("action"); {
	case r.Kind == Timer && action == "expired":
		words, mark = []span{{"strong", r.remark()}}, timerMarks[action]
	case r.Kind == Timer:
		words, mark = []span{{"faint", r.remark()}}, timerMarks[action]
	case r.Kind == Fault:
		words, class = []span{{"bad", r.remark()}}, "stroke broken"
	}
	mirror := 1
	if p.facesLeft(r.to) {
		mirror = -1
	}
	p.printf(`<path class="%s" transform="matrix(%d 0 0 1 %d %d)" d="M0 0%s"/>`, class, mirror, x, p.y+8, mark)
	left, right := x, x
	for _, l := range flow(56, words...) {
		from, to := p.beside(r.to, 25, l)
		left, right = min(left, from), max(right, to)
		p.y += lineHeight
	}
	p.close(left, right, top)
}

// beside writes a line at a distance from a lane, and returns its ends.
func (p *picture) beside(lane, distance int, l line) (left, right int) {
	if left = p.x[lane] + distance; p.facesLeft(lane) {
		left = p.x[lane] - distance - l.width()
	}
	p.masked(left, l)
	return left, left + l.width()
}

// open begins a group that shows an event's fields under the pointer.
func (p *picture) open(r row) {
	if !p.measuring {
		p.printf("<g><title>%s</title>", escaped(r.tooltip()))
	}
}

func (p *picture) close(left, right, top int) {
	p.rect("hit", left, top+1, right-left, p.y-top)
	p.printf("</g>\n")
}

func (p *picture) printf(format string, args ...any) {
	if !p.measuring {
		fmt.Fprintf(p.out, format, args...)
	}
}
