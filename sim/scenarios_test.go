package sim_test

import (
	"bytes"
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/internal/suite"
	"github.com/tetrasup/tetrasup/sim"
)

var rewrite = flag.Bool("rewrite", false, "rewrite the golden transcripts")

func eachScenario(t *testing.T, test func(t *testing.T, name, text string)) {
	require.NotEmpty(t, suite.Names())
	for _, name := range suite.Names() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			text, err := suite.Text(name)
			require.NoError(t, err)
			test(t, name, text)
		})
	}
}

func ladderOf(t *testing.T, trace *sim.Trace) string {
	var b bytes.Buffer
	require.NoError(t, trace.WriteText(&b))
	return b.String()
}

// A scenario with a .golden file beside it must also give that transcript.
func TestScenarios(t *testing.T) {
	eachScenario(t, func(t *testing.T, name, text string) {
		require.Contains(t, text, "\nexpect ", "a scenario must expect something")
		trace, err := suite.Run(name, text)
		require.NoError(t, err)
		golden := filepath.Join("..", "testdata", "scenarios", name+".golden")
		want, err := os.ReadFile(golden)
		if os.IsNotExist(err) {
			return
		}
		require.NoError(t, err)
		if got := ladderOf(t, trace); *rewrite {
			require.NoError(t, os.WriteFile(golden, []byte(got), 0o644))
		} else {
			require.Equal(t, string(want), got, "if the change is meant: go test ./sim -rewrite")
		}
	})
}

// withRestarts restarts every radio and SwMI after every statement.
func withRestarts(text string) string {
	var out strings.Builder
	var restarts string
	for line := range strings.Lines(text) {
		words := strings.Fields(line)
		if len(words) < 2 || words[0] == "#" {
			continue
		}
		if words[0] == "swmi" || words[0] == "ms" {
			restarts += "restart " + words[1] + "\n"
		}
		if out.WriteString(line + "\n"); words[0] != "expect" {
			out.WriteString(restarts)
		}
	}
	return out.String()
}

func happenings(t *testing.T, name, text string) string {
	trace, err := suite.Run(name, text)
	require.NoError(t, err)
	var kept sim.Trace
	for _, e := range trace.Events {
		if e.Kind != sim.Statement {
			kept.Events = append(kept.Events, e)
		}
	}
	var b bytes.Buffer
	require.NoError(t, kept.WriteJSON(&b))
	return b.String()
}

func TestARestartAfterAnyStepChangesNothing(t *testing.T) {
	eachScenario(t, func(t *testing.T, name, text string) {
		restarted := withRestarts(text)
		require.Contains(t, restarted, "restart ")
		require.Equal(t, happenings(t, name, text), happenings(t, name, restarted))
	})
}
