package progress

import (
	"fmt"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func meterAt(now *time.Time) (*Meter, *strings.Builder) {
	var screen strings.Builder
	m := New(&screen)
	m.now, m.last = func() time.Time { return *now }, *now
	return m, &screen
}

func TestATerminalGetsOneLineThatIsRewrittenAndRemoved(t *testing.T) {
	var now time.Time
	m, screen := meterAt(&now)
	m.shown = true
	m.Update(1, "runs", 1, 40)
	assert.Empty(t, screen.String(), "a short command shows nothing")

	now = now.Add(interval)
	m.Update(10, "runs", 10, 40)
	m.Update(11, "runs", 11, 40)
	now = now.Add(interval)
	m.Update(12, "runs", 0, 0)
	fmt.Fprintln(m, "a message")
	m.Clear()
	assert.Equal(t, "\r10 runs, 25%"+"\r12 runs     "+"\r            \r"+"a message\n", screen.String())
}

func TestAnythingElseGetsMessagesOnly(t *testing.T) {
	var now time.Time
	m, log := meterAt(&now)
	now = now.Add(time.Hour)
	m.Update(10, "runs", 10, 40)
	fmt.Fprintln(m, "a message")
	m.Clear()
	assert.Equal(t, "a message\n", log.String())
}

func TestFilesAreNotTerminals(t *testing.T) {
	for _, name := range []string{os.DevNull, "progress.go"} {
		f, err := os.Open(name)
		require.NoError(t, err)
		assert.False(t, IsTerminal(f), name)
		require.NoError(t, f.Close())
	}
}
