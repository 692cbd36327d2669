package hold_test

import (
	"math/bits"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/internal/suite"
	"github.com/tetrasup/tetrasup/sim"
)

// These are faults that users of other systems have met, each as its whole kind.

// inEachNetwork gives a scenario's beginning: call c1 from A in north to B, who is
// in the same SwMI or in another.
func inEachNetwork(t *testing.T, test func(t *testing.T, start, swmiOfB string)) {
	for _, at := range []string{"north", "south"} {
		t.Run("B in "+at, func(t *testing.T) {
			test(t, `swmi north mni=901-1 services=hold
				swmi south mni=901-2 services=hold
				swmi east mni=901-3 services=hold
				ms A ssi=1001 at=north
				ms B ssi=1002 at=`+at+`
				A call B as c1
				B answer c1`, at)
		})
	}
}

func play(t *testing.T, lines ...string) *sim.Trace {
	t.Helper()
	text := strings.Join(lines, "\n") + "\n"
	trace, err := suite.Run(t.Name(), text)
	require.NoError(t, err, text)
	return trace
}

// told returns the names of Call Hold's indications at a radio, in order.
func told(trace *sim.Trace, radio string) (names []string) {
	for _, e := range trace.Events {
		if name, ok := strings.CutPrefix(e.Name, "HOLD "); ok && e.Kind == sim.Indication && e.To == radio {
			names = append(names, name)
		}
	}
	return names
}

func TestEachRepeatIsAnsweredAndMakesOneEntry(t *testing.T) {
	const (
		invoke   = "A send 00101 00000000000001 0 1 0 1 0011 00000001110 00 001100 00111 0 0\n"
		retrieve = "A send 00101 00000000000001 0 1 0 1 0011 00000001110 00 001100 01110 0 0\n"
	)
	inEachNetwork(t, func(t *testing.T, start, _ string) {
		trace := play(t, start,
			"A hold c1", strings.Repeat(invoke+"expect A receives exactly 1 HOLD INVOKE ACK invocation-result=successful\n", 20),
			"A interrogate hold", "expect A receives HOLD INTERROGATE ACK number-of-calls-on-hold=1",
			"A retrieve c1", strings.Repeat(retrieve+"expect A receives exactly 1 HOLD RETRIEVE ACK retrieval-result=successful\n", 20),
			"expect c1 active", "A clear c1", "expect idle")
		assert.Equal(t, []string{"INFORM 1 indication", "INFORM 2 indication"}, told(trace, "B"))
	})
}

// Each party's request, its answer and the notification are prompt or slow, in
// every combination. So each receiver gets its two messages in both orders.
func TestBothSidesAgreeInEveryDeliveryOrder(t *testing.T) {
	inEachNetwork(t, func(t *testing.T, start, swmiOfB string) {
		delays := func(slow uint8, request, notification string) (text string) {
			ack, notice := " 2s HOLD "+request+" ACK", " 2s D-INFO notification-indicator="+notification
			for i, message := range []string{"A north 1s", "B " + swmiOfB + " 1s", "north A" + ack, swmiOfB + " B" + ack, "north A" + notice, swmiOfB + " B" + notice} {
				if slow>>i&1 != 0 {
					text += "delay next " + message + "\n"
				}
			}
			return text
		}
		for slow := range uint8(1 << 6) {
			for _, order := range [][2]string{{"A", "B"}, {"B", "A"}} {
				trace := play(t, start,
					delays(slow, "INVOKE", "put-on-hold"), "A hold c1", "B hold c1", "wait 3s", "expect c1 held by A B",
					delays(slow, "RETRIEVE", "retrieved"), order[0]+" retrieve c1", order[1]+" retrieve c1", "wait 3s", "expect c1 active",
					"A clear c1", "expect idle")
				for _, radio := range order {
					require.ElementsMatch(t, []string{"INVOKE confirm", "INFORM 1 indication", "RETRIEVE confirm", "INFORM 2 indication"}, told(trace, radio))
				}
				delayed := slices.DeleteFunc(trace.Events, func(e sim.Event) bool { return e.Delay == 0 })
				require.Len(t, delayed, 2*bits.OnesCount8(slow))
			}
		}
	})
}

func TestOneSideHoldsWhileTheOtherRetrieves(t *testing.T) {
	inEachNetwork(t, func(t *testing.T, start, swmiOfB string) {
		for _, link := range []string{"A north", "north A", "B " + swmiOfB, swmiOfB + " B"} {
			play(t, start, "A hold c1", "delay next "+link+" 2s", "A retrieve c1", "B hold c1", "wait 2s", "expect c1 held by B",
				"B retrieve c1", "expect c1 active", "A clear c1", "expect idle")
		}
	})
}

func TestAReleaseMayCrossAnyPendingAnswer(t *testing.T) {
	requests := []struct{ before, request, confirm string }{
		{"", "A hold c1", "INVOKE confirm"},
		{"A hold c1", "A retrieve c1", "RETRIEVE confirm"},
		{"A hold c1", "A retrieve c1 transmit=on", "RETRIEVE confirm"},
		{"A hold c1\nset c1 retrieval=congested", "A retrieve c1", "RETRIEVE confirm"},
		{"A hold c1\ndrop next north A\nA roam", "A retrieve c1", "RETRIEVE confirm"},
		{"A hold c1\nset c1 relocation-delay=3s\nA migrate east", "A retrieve c1", "RETRIEVE confirm"},
		{"A hold c1", "A interrogate hold", "INTERROGATE ACK indication"},
	}
	inEachNetwork(t, func(t *testing.T, start, _ string) {
		for _, r := range requests {
			for _, link := range []string{"A north", "north A"} {
				for _, clearer := range []string{"A", "B"} {
					trace := play(t, start, r.before, "delay next "+link+" 2s", r.request, clearer+" clear c1",
						"wait 1m", "expect c1 cleared", "expect idle")
					confirms := slices.DeleteFunc(told(trace, "A"), func(name string) bool { return name != r.confirm })
					assert.Len(t, confirms, 1, "%q, with %s slow and %s clearing", r, link, clearer)
				}
			}
		}
	})
}

func TestAPartyMayVanishInAnyState(t *testing.T) {
	// Between them, these pass through every state of the served MS and its SwMI.
	steps := []string{
		"drop next north A\nA hold c1", "wait 5s", "B hold c1",
		"set c1 relocation-delay=1s retrieval=congested\nA roam", "drop next A north\nA retrieve c1", "wait 1s",
		"A roam", "drop next A north\nwait 1s", "wait 15s",
		"A migrate east", "wait 1s", "A migrate north", "wait 1s",
		"set c1 retrieval=possible\nA retrieve c1", "B retrieve c1",
	}
	inEachNetwork(t, func(t *testing.T, start, _ string) {
		entered := map[string]bool{}
		for i := range steps {
			for _, vanish := range []string{"A vanish", "B vanish", "A vanish\nB vanish"} {
				trace := play(t, start, strings.Join(steps[:i+1], "\n"), vanish, "wait 2m", "expect idle")
				for _, e := range trace.Events {
					if e.Transition != nil {
						entered[e.Name+" "+e.Transition.To] = true
					}
				}
			}
		}
		for _, m := range hold.Machines() {
			for _, state := range m.States {
				if m.Name == "hold/served-ms" || m.Name == "hold/served-swmi" {
					assert.True(t, entered[m.Name+" "+state], "%s is never in %s", m.Name, state)
				}
			}
		}
	})
}
