package main

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/tetrasup/tetrasup/internal/progress"
	"github.com/tetrasup/tetrasup/sim"
)

type exploreCommand struct {
	Model   string         `arg:"" optional:"" help:"The model to search. Without it, all are searched."`
	Faults  *int           `placeholder:"N" help:"How many messages on one path may be lost, duplicated or late. Each model has its own default."`
	Horizon *time.Duration `placeholder:"TIME" help:"For how long every order is tried before the network winds down, as 30s or 2m. Each model has its own default."`
}

func (*exploreCommand) Help() string {
	var list strings.Builder
	for _, m := range sim.Models() {
		fmt.Fprintf(&list, "\t%-15s %s\n", m.Name, m.Purpose)
	}
	return `Tries every order of the users' actions, deliveries, timers and faults in a small network. A state that breaks an invariant, or is stuck, is printed as a scenario that "tetrasup run" fails in the same way. Each further fault multiplies the states many times.

Models:

` + list.String() + `
Examples:

	tetrasup explore
	tetrasup explore report --faults 2 --horizon 2m`
}

const maxHorizon = 24 * time.Hour

func (c *exploreCommand) models() ([]sim.Model, error) {
	if c.Faults != nil && *c.Faults < 0 || c.Horizon != nil && (*c.Horizon < 0 || *c.Horizon > maxHorizon) {
		return nil, fmt.Errorf("--faults must be 0 or more, and --horizon 0 to %v", maxHorizon)
	}
	var names []string
	models := slices.DeleteFunc(sim.Models(), func(m sim.Model) bool {
		names = append(names, m.Name)
		return c.Model != "" && !strings.EqualFold(m.Name, c.Model)
	})
	if len(models) == 0 {
		return nil, fmt.Errorf("no model is named %q: there are %s", c.Model, strings.Join(names, ", "))
	}
	for i := range models {
		if c.Faults != nil {
			models[i].Faults = *c.Faults
		}
		if c.Horizon != nil {
			models[i].Horizon = *c.Horizon
		}
	}
	return models, nil
}

func (c *exploreCommand) Run(s *streams) error {
	models, err := c.models()
	if err != nil {
		return usageError{err}
	}
	// The table is held back, so that a counterexample is all that is printed.
	table := tabwriter.NewWriter(s.out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "model\tfaults\thorizon\tstates\tmoves\tdepth")
	for _, m := range models {
		meter, things := progress.New(s.errors), "states of "+m.Name
		found, err := m.Explore(func(states int) { meter.Update(int64(states), things, 0, 0) })
		if meter.Clear(); err != nil {
			return printCounterexample(s.out, fmt.Errorf("%s: %w", m.Name, err))
		}
		fmt.Fprintf(table, "%s\t%d\t%v\t%d\t%d\t%d\n", m.Name, m.Faults, m.Horizon, found.States, found.Moves, found.Depth)
	}
	fmt.Fprint(table, "A fault is a message that is lost, duplicated or late. No invariant is broken, and no state is stuck.\n")
	return table.Flush()
}
