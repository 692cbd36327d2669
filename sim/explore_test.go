package sim

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/stack"
)

func modelNamed(name string) Model {
	return Models()[slices.IndexFunc(Models(), func(m Model) bool { return m.Name == name })]
}

// The default bounds take too long for this suite, so .ci/run has them.
func TestEveryModelHoldsWithoutFaults(t *testing.T) {
	for _, m := range Models() {
		t.Run(m.Name, func(t *testing.T) {
			t.Parallel()
			m.Faults = 0
			s := newSearch(&m)
			require.NoError(t, s.failure)
			require.NoError(t, s.run(nil))
			require.NoError(t, s.findStuck())
			for _, action := range slices.Concat(m.threads...) {
				assert.True(t, slices.ContainsFunc(s.visits[1:], func(v visit) bool { return v.statement.text == action }), "%q never has an effect", action)
			}
		})
	}
}

// An INVOKE, and then its ACK and the notification in either order: the states
// are the first, 1 with the INVOKE on its way, and 4 with each subset of the two.
func TestTheStatesOfATinyModelAreCounted(t *testing.T) {
	m := modelNamed("hold")
	m.threads, m.Faults, m.Horizon = [][]string{{"A hold c1"}}, 0, 0
	found, err := m.Explore(nil)
	require.NoError(t, err)
	assert.Equal(t, Explored{States: 6, Moves: 6, Depth: 4}, found)
}

// If freezing or thawing missed anything, a state would depend on the search's detours.
func TestAStateIsThatOfItsPathRunAfresh(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"hold-migration", "report"} {
		m := modelNamed(name)
		s := newSearch(&m)
		require.NoError(t, s.run(nil))
		digests := map[int32]digest{}
		for name, last := range s.seen {
			digests[last-1] = name.digest
		}
		for state := int32(0); int(state) < len(s.visits); state += 23 {
			fresh := newSearch(&m)
			for _, line := range s.pathTo(state)[len(s.lines):] {
				require.NoError(t, fresh.perform(fresh.statement("%s", line)))
			}
			if want, ok := digests[state]; ok {
				require.Equal(t, want, fresh.reached(position{}, move{}).digest, strings.Join(s.pathTo(state), "\n"))
			}
		}
	}
}

func exploreWrong(t *testing.T, m Model, wrong wrongStack) *Counterexample {
	m.wrap = wrong.wrap
	_, err := m.Explore(nil)
	var found *Counterexample
	require.ErrorAs(t, err, &found)
	assert.NoError(t, runWrong(t, found.Scenario, nil))
	return found
}

// The radio takes the refusal of a stray PDU for the end of its hold, which needs a fault.
func TestAFaultThatNeedsOneOrderIsFoundAndReplays(t *testing.T) {
	t.Parallel()
	wrong := each(func(e *entity.Transitioned) []entity.Effect {
		if e.Machine.Name == "hold/served-ms" && e.Machine.Transitions[e.Row].Event == new(hold.InvokeAck).Name() && e.From == "call_on_hold" {
			return []entity.Effect{e, &hold.RetrieveConfirm{Call: 1}}
		}
		return []entity.Effect{e}
	})
	m := modelNamed("hold")
	found := exploreWrong(t, m, wrong)
	requireBroken(t, found, agreement, "held by itself: false")
	assert.Contains(t, found.Scenario, "\nstep duplicate ")
	assert.ErrorContains(t, runWrong(t, found.Scenario, wrong.wrap), found.Error())

	m.wrap, m.Faults = wrong.wrap, 0
	_, err := m.Explore(nil)
	assert.NoError(t, err)
}

// Each side answers the other for ever, and no state changes.
func TestAStuckStateIsFound(t *testing.T) {
	t.Parallel()
	m := modelNamed("hold")
	m.threads, m.Faults = [][]string{{"A interrogate hold"}}, 0
	var question *stack.Uplink
	m.wrap = wrongStack{after: func(effects []entity.Effect) []entity.Effect {
		for _, effect := range effects {
			switch e := effect.(type) {
			case *stack.Uplink:
				question = e
			case *entity.Transitioned:
				if e.Machine.Transitions[e.Row].Event == new(hold.InterrogateAck).Name() {
					return append(effects, question)
				}
			}
		}
		return effects
	}}.wrap
	_, err := m.Explore(nil)
	requireBroken(t, err, settles, "no order of deliveries and timers")
}

func TestStepsThatCannotBeTakenAreErrors(t *testing.T) {
	for scenario, want := range map[string]string{
		"step deliver A north":  `expected "step begin"`,
		"step timer":            `expected "step begin"`,
		"step begin;step timer": "0 timers",
		"step begin;A interrogate hold;step drop A north 2":   "1 messages are on their way from A to north",
		"step begin;A interrogate hold;wait 1s;step timer":    `expected "step begin"`,
		"step begin;A interrogate hold;expect idle":           "a message from A to north",
		"step begin;A call B;step end;step deliver north B 1": `expected "step begin"`,
	} {
		assert.ErrorContains(t, runWrong(t, strings.ReplaceAll(fourRadios+scenario, ";", "\n"), nil), want, scenario)
	}
}

func TestOnlyOurModelsWithSoundBoundsAreExplored(t *testing.T) {
	negative := modelNamed("hold")
	negative.Faults = -1
	for _, m := range []Model{{}, negative} {
		_, err := m.Explore(nil)
		assert.ErrorContains(t, err, "a model is one of Models")
	}
}
