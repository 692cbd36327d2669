package main

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/tetrasup/tetrasup/sim"
)

func TestSoakSaysWhatItCovered(t *testing.T) {
	got := call("", "soak", "--seed", "5", "--runs", "3")
	assert.Equal(t, outcome{statusOK, got.out, ""}, got)
	assert.Regexp(t, `^seeds 5 to 7: [1-9]\d* statements, [1-9]\d* steps, [1-9]\d* of \d+ transitions taken, no invariant broken\n$`, got.out)
	assert.Equal(t, got, call("", "soak", "--seed", "5", "--runs", "3"))

	var taken, declared int
	_, counts, _ := strings.Cut(got.out, "steps, ")
	_, err := fmt.Sscanf(counts, "%d of %d", &taken, &declared)
	assert.NoError(t, err)
	listed := call("", "soak", "--seed", "5", "--runs", "3", "--untaken").out
	assert.Equal(t, declared-taken+1, strings.Count(listed, "\n"))
	assert.True(t, strings.HasSuffix(listed, got.out))
}

func TestACounterexampleIsAllThatIsPrinted(t *testing.T) {
	var out strings.Builder
	found := &sim.Counterexample{Scenario: "swmi north mni=901-1\n", Err: errors.New("broken")}
	assert.EqualError(t, printCounterexample(&out, fmt.Errorf("seed 3: %w", found)), "seed 3: broken")
	assert.Equal(t, found.Scenario, out.String())
}

func TestExploreGivesStatesAndBounds(t *testing.T) {
	got := call("", "explore", "--faults", "0")
	assert.Equal(t, outcome{statusOK, got.out, ""}, got)
	for _, m := range sim.Models() {
		assert.Regexp(t, fmt.Sprintf(`\n%s +0 +%v +[1-9]\d* +[1-9]\d* +[1-9]\d*\n`, m.Name, m.Horizon), got.out)
		assert.Contains(t, call("", "explore", "--help").out, m.Purpose)
	}
	assert.Regexp(t, `^model .*\nreport +1 +1s .*\nA fault .*\n$`, call("", "explore", "REPORT", "--horizon", "1s").out)
}

func TestWrongCallsOfSoakAndExplore(t *testing.T) {
	for want, args := range map[string][]string{
		"1 or more":         {"soak", "--runs", "0"},
		"fit 64 bits":       {"soak", "--seed", "18446744073709551615", "--runs", "2"},
		"--seed":            {"soak", "--seed", "many"},
		"there are hold, ":  {"explore", "parking"},
		"--faults must be":  {"explore", "--faults=-1"},
		"--horizon 0 to 24": {"explore", "--horizon", "25h"},
	} {
		got := call("", args...)
		assert.Equal(t, outcome{statusUsage, "", got.errors}, got, want)
		assert.Contains(t, got.errors, want)
	}
}
