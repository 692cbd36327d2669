package main

import (
	"errors"
	"fmt"
	"io"
	"math"

	"github.com/tetrasup/tetrasup/internal/progress"
	"github.com/tetrasup/tetrasup/internal/suite"
	"github.com/tetrasup/tetrasup/sim"
	"github.com/tetrasup/tetrasup/stack"
)

type soakCommand struct {
	Seed    uint64 `default:"1" placeholder:"N" help:"The seed of the first run (default 1). Each further run takes the next."`
	Runs    int    `default:"100" placeholder:"N" help:"How many runs to make (default 100)."`
	Untaken bool   `help:"List the transitions that no run took."`
}

func (*soakCommand) Help() string {
	return `Each seed stands for one network, its options, its traffic and its faults. The first run that breaks an invariant is shrunk, and printed as a scenario that "tetrasup run" fails in the same way.

Examples:

	tetrasup soak --seed 1 --runs 1000
	tetrasup soak --seed 7 --runs 5000 > failure.scenario || tetrasup run failure.scenario`
}

func (c *soakCommand) Run(s *streams) error {
	if c.Runs < 1 || uint64(c.Runs-1) > math.MaxUint64-c.Seed {
		return usageError{fmt.Errorf("--runs is %d: it must be 1 or more, and the last seed must fit 64 bits", c.Runs)}
	}
	var soak sim.Soak
	meter := progress.New(s.errors)
	for i := range c.Runs {
		seed := c.Seed + uint64(i)
		if err := soak.Run(seed); err != nil {
			meter.Clear()
			return printCounterexample(s.out, fmt.Errorf("seed %d: %w", seed, err))
		}
		meter.Update(int64(i+1), "runs", int64(i+1), int64(c.Runs))
	}
	meter.Clear()
	var declared, untaken int
	var list string
	for _, m := range stack.Machines() {
		for row := range m.Transitions {
			if declared++; !soak.Taken(m, row) {
				untaken, list = untaken+1, list+fmt.Sprintln(suite.Row{Machine: m, Index: row})
			}
		}
	}
	if !c.Untaken {
		list = ""
	}
	_, err := fmt.Fprintf(s.out, "%sseeds %d to %d: %d statements, %d steps, %d of %d transitions taken, no invariant broken\n",
		list, c.Seed, c.Seed+uint64(c.Runs-1), soak.Statements, soak.Steps, declared-untaken, declared)
	return err
}

// printCounterexample prints the scenario that an error has, if it has one, and
// returns the error.
func printCounterexample(w io.Writer, err error) error {
	var found *sim.Counterexample
	if !errors.As(err, &found) {
		return err
	}
	_, unwritten := io.WriteString(w, found.Scenario)
	return errors.Join(err, unwritten)
}
