package sim

import (
	"errors"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/entity"
)

// EndsWithin reports whether a run steps its stacks at most so often. A few lines
// can make a timer repeat for days, which would stall a fuzzer.
func (s *Scenario) EndsWithin(steps int) bool {
	n := newNetwork(s.calls)
	n.trace, n.watch.observe = nil, func(nodeID, []entity.Effect) {
		if steps--; steps < 0 {
			n.fail(errors.New("too long"))
		}
	}
	for i := 0; i < len(s.statements) && s.execute(n, &s.statements[i]) == nil; i++ {
	}
	return steps >= 0
}

// A scenario takes seconds to reach these limits, so the network starts near them.
func TestARunStopsAtItsLimits(t *testing.T) {
	s, err := Parse("f", strings.NewReader("swmi north mni=901-1\nms A ssi=1 at=north\nms B ssi=2 at=north\nA call B"))
	require.NoError(t, err)
	for want, fill := range map[string]func(*network){
		"the trace has reached the limit of 1000000 events": func(n *network) { n.trace.events = make([]Event, maxEvents-1, maxEvents+100) },
		"the calls in progress have more than the limit of 2000 legs": func(n *network) {
			for i := range maxLegs {
				n.legs = append(n.legs, &leg{call: callID(i + 2)})
			}
		},
	} {
		n := newNetwork(s.calls)
		for i := range 3 {
			require.NoError(t, s.execute(n, &s.statements[i]))
		}
		fill(n)
		require.EqualError(t, s.execute(n, &s.statements[3]), "f:4: A call B: "+want)
	}
}
