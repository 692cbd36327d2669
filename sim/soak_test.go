package sim

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/stack"
)

func TestAFewSeedsReachEveryMachineAndBreakNothing(t *testing.T) {
	t.Parallel()
	var soak Soak
	for seed := range uint64(80) {
		var found *Counterexample
		if err := soak.Run(seed); errors.As(err, &found) {
			t.Fatal(found.Scenario)
		}
	}
	var taken, declared int
	for _, m := range stack.Machines() {
		before := taken
		for row := range m.Transitions {
			if declared++; soak.Taken(m, row) {
				taken++
			}
		}
		assert.Greater(t, taken, before, "no run has reached %s", m.Name)
	}
	assert.Greater(t, taken, declared*6/10)
	assert.Less(t, taken, declared)
}

// A run has no trace and learns its calls as it goes. Neither may change what happens.
func TestASeedGivesOneScenarioWhichRunRepeats(t *testing.T) {
	t.Parallel()
	for seed := range uint64(10) {
		var first, second Soak
		lines, err := first.generate(seed)
		require.NoError(t, err)
		again, _ := second.generate(seed)
		require.Equal(t, lines, again)

		s, err := Parse("generated", strings.NewReader(strings.Join(lines, "\n")))
		require.NoError(t, err)
		trace, err := s.Run()
		require.NoError(t, err)
		taken := map[*entity.Machine][]bool{}
		for _, m := range stack.Machines() {
			taken[m] = make([]bool, len(m.Transitions))
		}
		for _, e := range trace.Events {
			if e.Transition != nil {
				taken[e.Transition.Machine][e.Transition.Row] = true
			}
		}
		require.Equal(t, first.taken, taken)
	}
}

func TestTheSeedsHaveEveryKindOfFault(t *testing.T) {
	t.Parallel()
	var soak Soak
	var all strings.Builder
	for seed := range uint64(30) {
		lines, _ := soak.generate(seed)
		all.WriteString(strings.Join(lines, "\n"))
	}
	for _, words := range []string{"drop next", "duplicate next", "delay next", "corrupt next", " vanish", " migrate ", "restart ", " send ", " isdn ", "group G"} {
		assert.True(t, strings.Contains(all.String(), words), words)
	}
}

func TestAFailureIsShrunkAndReplays(t *testing.T) {
	t.Parallel()
	wrong := times(2, requestIs(completion.Completed))
	soak, found := Soak{wrap: wrong.wrap}, new(Counterexample)
	for seed := uint64(0); !errors.As(soak.Run(seed), &found); seed++ {
		require.Less(t, seed, uint64(200), "no seed completes a request")
	}
	requireBroken(t, found, oneOutcome, "was not in force")
	assert.ErrorContains(t, runWrong(t, found.Scenario, wrong.wrap), found.Error())
	assert.NoError(t, runWrong(t, found.Scenario, nil))

	_, statements, _ := strings.Cut(strings.TrimSpace(found.Scenario), "\n\n")
	lines := strings.Split(statements, "\n")
	assert.Less(t, len(lines), 30, found.Scenario)
	for i := range lines {
		if err := soak.replay(slices.Concat(lines[:i], lines[i+1:])); err != nil {
			assert.NotEqual(t, kindOfFailure(found), kindOfFailure(err), "%q is not needed", lines[i])
		}
	}
}

func TestShrinkingJoinsWaits(t *testing.T) {
	late := errors.New("too late")
	lines, _ := shrink([]string{"wait 40s", "a", "wait 30s", "wait 1ms"}, late, func(lines []string) error {
		var total time.Duration
		for _, line := range lines {
			total += waitOf(line)
		}
		if total > 70*time.Second {
			return late
		}
		return nil
	})
	assert.Equal(t, []string{"wait 1m10s1ms"}, lines)
}

func TestShrinkingKeepsToTheSameFailure(t *testing.T) {
	wanted, other := violated(bounded, "wanted"), violated(bounded, "another")
	lines, err := shrink([]string{"a", "b x=1 y=2", "c", "d", "e"}, wanted, func(lines []string) error {
		switch text := strings.Join(lines, " "); {
		case !strings.Contains(text, "y=2"):
			return nil
		case !strings.Contains(text, "d"):
			return other
		}
		return wanted
	})
	assert.Equal(t, []string{"b y=2", "d"}, lines)
	assert.Equal(t, wanted, err)
}
