package sim

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/stack"
)

// Counterexample is a scenario that breaks an invariant.
type Counterexample struct {
	// Scenario is its text, which [Parse] reads and [Scenario.Run] fails with Err.
	Scenario string
	Err      error
}

// Error gives the invariant, and how it is broken.
func (c *Counterexample) Error() string { return c.Err.Error() }

// Unwrap returns Err.
func (c *Counterexample) Unwrap() error { return c.Err }

func counterexample(origin string, lines []string, err error) *Counterexample {
	comment := strings.ReplaceAll(origin+"\n"+err.Error(), "\n", "\n# ")
	return &Counterexample{Scenario: "# " + comment + "\n\n" + strings.Join(lines, "\n") + "\n", Err: err}
}

// Soak runs random traffic and faults, and adds up what the runs have covered.
// The zero value is ready for use.
type Soak struct {
	Statements int
	Steps      int // of a stack: one event, or the expiry of its timers

	taken   map[*entity.Machine][]bool
	decoded map[wired]*reading
	wrap    func(protocol) protocol // for a test to put a fault into each stack
}

// Run runs the scenario that a seed stands for. If an invariant is broken, it
// returns a [*Counterexample] from which no one statement can be left out.
func (s *Soak) Run(seed uint64) error {
	lines, err := s.generate(seed)
	if err == nil {
		return nil
	}
	lines, err = shrink(lines, err, s.replay)
	return counterexample(fmt.Sprintf("tetrasup soak --seed %d --runs 1", seed), lines, err)
}

// Taken reports whether any run has taken a row of one of [stack.Machines].
func (s *Soak) Taken(m *entity.Machine, row int) bool { return s.taken[m] != nil && s.taken[m][row] }

// maxCalls is more than any seed makes.
const maxCalls = 2 * maxRounds

// generate makes each statement up once the one before has run, so that it can
// suit the state of the network.
func (s *Soak) generate(seed uint64) ([]string, error) {
	if s.taken == nil {
		s.taken, s.decoded = map[*entity.Machine][]bool{}, map[wired]*reading{}
		for _, m := range stack.Machines() {
			s.taken[m] = make([]bool, len(m.Transitions))
		}
	}
	g := &generator{script: s.newScript(maxCalls), random: rand.New(rand.NewPCG(seed, 392))}
	g.watch.observe = func(at nodeID, effects []entity.Effect) {
		for _, effect := range effects {
			if t, ok := effect.(*entity.Transitioned); ok {
				s.taken[t.Machine][t.Row] = true
			}
			g.notice(at, effect)
		}
	}
	g.declare()
	g.play()
	g.say("expect settled")
	s.Statements, s.Steps = s.Statements+len(g.lines), s.Steps+g.watch.steps
	return g.lines, g.failure
}

func (s *Soak) newScript(calls int) *script {
	sc := newScript(calls)
	sc.watch.decoded, sc.watch.wrap = s.decoded, s.wrap
	return sc
}

func (s *Soak) replay(lines []string) error {
	sc := s.newScript(len(lines))
	for _, line := range lines {
		sc.say("%s", line)
	}
	return sc.failure
}

// script is a scenario that runs, with no trace, as it is written.
type script struct {
	*network
	parser  *parser
	lines   []string
	failure error
}

func newScript(calls int) *script {
	s := &script{network: newNetwork(calls), parser: &parser{nodes: []node{{}}, calls: map[string]callID{}}}
	s.trace = nil
	return s
}

// say adds a statement and runs it, unless an earlier one has failed.
func (s *script) say(format string, args ...any) {
	if s.failure != nil {
		return
	}
	line := strings.Join(strings.Fields(fmt.Sprintf(format, args...)), " ")
	s.lines = append(s.lines, line)
	st, err := s.parser.statement(line)
	if err != nil {
		s.failure = &Error{File: "generated", Line: len(s.lines), Text: line, Err: err}
	} else {
		s.failure = s.perform(&st)
	}
}
