package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const smallScenario = "swmi north mni=901-1\nms A ssi=1 at=north\nms B ssi=2 at=north\nA call B as c1\n"

func TestRunWritesEachFormatInEachDetail(t *testing.T) {
	for format, opening := range map[string]string{"text": "A ", "json": `{"at_ms":0,`, "mermaid": "sequenceDiagram\n", "svg": "<svg "} {
		all, brief := call(smallScenario, "run", "-", "--format", format), call(smallScenario, "run", "-", "--format", format, "--detail", "messages")
		for _, got := range []outcome{all, brief} {
			assert.Equal(t, outcome{statusOK, got.out, ""}, got)
			assert.True(t, strings.HasPrefix(got.out, opening), format)
			assert.Contains(t, got.out, "D-SETUP")
		}
		assert.Contains(t, all.out, "call-setup")
		assert.NotContains(t, brief.out, "call-setup")
	}
	assert.Equal(t, call(smallScenario, "run", "-", "--format", "text", "--detail", "all"), call(smallScenario, "run", "-"))
}

func TestRunPrintsTheTraceUpToAFailedExpectation(t *testing.T) {
	file := fileWith(t, smallScenario+"expect c1 active\nB answer c1\n")
	for format, ending := range map[string]string{"text": "expect c1 active\n", "json": "expect c1 active\"}\n", "mermaid": "expect c1 active\n", "svg": "</svg>\n"} {
		got := call("", "run", file, "--format", format)
		assert.Equal(t, outcome{statusFailed, got.out, "tetrasup: " + file + ":5: expect c1 active: the call is alerting, from A to B\n"}, got)
		assert.True(t, strings.HasSuffix(got.out, ending), format)
		assert.NotContains(t, got.out, "U-CONNECT")
	}
}

func TestRunRefusesAWrongCallAndPrintsNoTrace(t *testing.T) {
	bad, folder := fileWith(t, smallScenario+"B answer c2\n"), t.TempDir()
	for want, args := range map[string][]string{
		bad + `:5: B answer c2: expected the name that an earlier "as" gave a call, and found "c2"`: {"run", bad},
		"standard input:1: expected a statement":                                                    {"run", "-"},
		folder + " is a folder":                                                                     {"run", folder},
		`no built-in scenario is named "hold/none"`:                                                 {"run", "hold/none"},
		`no built-in scenario is named "none"`:                                                      {"scenarios", "none"},
		`expected "<scenario>"`:                                                                     {"run"},
		`"text","json","mermaid","svg"`:                                                             {"run", "-", "--format", "png"},
		`"all","messages"`:                                                                          {"run", "-", "--detail", "some"},
	} {
		got := call("", args...)
		assert.Equal(t, outcome{statusUsage, "", got.errors}, got, want)
		assert.Contains(t, got.errors, want)
	}
}

func TestBuiltInScenariosRunFromAnyFolder(t *testing.T) {
	t.Chdir(t.TempDir())
	assert.Contains(t, strings.Fields(call("", "scenarios").out), "hold/migration")
	want := call(call("", "scenarios", "hold/migration").out, "run", "-")
	require.Equal(t, outcome{statusOK, want.out, ""}, want)
	assert.Contains(t, want.out, "HOLD MIGRATION")
	assert.Equal(t, want, call("", "run", "hold/migration"))
	assert.Equal(t, want, call("", "run", "testdata/scenarios/hold/migration.scenario"))
}

func TestRunReportsAFailedWrite(t *testing.T) {
	var messages strings.Builder
	assert.Equal(t, statusFailed, run([]string{"run", "hold/migration"}, nil, fullDisk{}, &messages))
	assert.Equal(t, "tetrasup: cannot write the trace: disk full\n", messages.String())
}
