// Package progress shows how far a long command has come, on one line of a
// terminal that it rewrites. In a pipe or a file it writes nothing.
package progress

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"
)

// interval is the time between updates, and before the first, so that a short
// command shows nothing.
const interval = 250 * time.Millisecond

// Meter is a progress line. It is not safe for concurrent use.
type Meter struct {
	w     io.Writer
	shown bool // whether w is a terminal
	now   func() time.Time
	last  time.Time
	width int // of the line that is showing
}

// New returns a meter that writes to w, if w is a terminal.
func New(w io.Writer) *Meter {
	return &Meter{w: w, shown: IsTerminal(w), now: time.Now, last: time.Now()}
}

// IsTerminal reports whether a stream is a terminal: a character device other
// than the null device.
func IsTerminal(stream any) bool {
	f, ok := stream.(*os.File)
	if !ok {
		return false
	}
	info, err := f.Stat()
	if err != nil || info.Mode()&os.ModeCharDevice == 0 {
		return false
	}
	null, err := os.Stat(os.DevNull)
	return err != nil || !os.SameFile(info, null)
}

// Update shows a count of things, such as "lines", and the share of the work that
// is done. A total of zero is unknown. It is cheap enough to call for each thing.
func (m *Meter) Update(count int64, things string, done, total int64) {
	if !m.shown {
		return
	}
	now := m.now()
	if now.Sub(m.last) < interval {
		return
	}
	line := fmt.Sprintf("%d %s", count, things)
	if total > 0 {
		line += fmt.Sprintf(", %d%%", int(100*float64(min(done, total))/float64(total)))
	}
	fmt.Fprintf(m.w, "\r%-*s", m.width, line)
	m.last, m.width = now, max(m.width, len(line))
}

// Clear removes the line. Call it at the end, and before writing to the same
// terminal other than through [Meter.Write].
func (m *Meter) Clear() {
	if m.width > 0 {
		fmt.Fprintf(m.w, "\r%s\r", strings.Repeat(" ", m.width))
		m.width = 0
	}
}

// Write writes a message in place of the line, which the next update redraws.
func (m *Meter) Write(message []byte) (int, error) {
	m.Clear()
	return m.w.Write(message)
}
