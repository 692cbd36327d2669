package sim_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/sim"
)

// FuzzScenario takes any text as far as it goes: parsed, run and written.
func FuzzScenario(f *testing.F) {
	f.Add(everyService)
	f.Add("swmi <a>&\"; mni=1-1\nms 東$$ ssi=1 at=<a>&\";\n東$$ send 0x28/7\nexpect idle")
	f.Add(spelt("B vanish; A call B as c1; wait 11s; A report c1 validity=infinite; wait 400d"))
	for i := 0; i < len(features); i += 4 {
		f.Add(spelt(strings.NewReplacer("{", "", "}", "").Replace(features[i])))
	}
	f.Fuzz(func(t *testing.T, text string) {
		scenario, err := sim.Parse("f", strings.NewReader(text))
		if err != nil {
			var fault *sim.Error
			require.ErrorAs(t, err, &fault)
			require.Positive(t, fault.Line)
			return
		}
		if !scenario.EndsWithin(2000) {
			return
		}
		trace, err := scenario.Run()
		if err != nil {
			// Run turns a panic into a broken invariant.
			require.ErrorAs(t, err, new(*sim.Error))
			require.NotContains(t, err.Error(), `the invariant "no panic"`)
		}
		trace.Events = trace.Events[:min(len(trace.Events), 1000)]
		require.NotEmpty(t, written(t, trace.WriteText))
		for line := range strings.Lines(written(t, trace.WriteJSON)) {
			require.True(t, json.Valid([]byte(line)), line)
		}
		checkMermaid(t, written(t, trace.WriteMermaid))
		elementsOf(t, written(t, trace.WriteSVG))
	})
}
