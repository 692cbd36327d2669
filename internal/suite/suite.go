// Package suite runs the project's scenarios, and says which transitions they take.
package suite

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"sync"

	"github.com/tetrasup/tetrasup"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/sim"
)

// Names returns the name of each scenario, as "hold/migration", in order.
func Names() []string {
	names, _ := fs.Glob(tetrasup.Scenarios(), "*/*.scenario") // the pattern is well formed
	for i := range names {
		names[i] = strings.TrimSuffix(names[i], ".scenario")
	}
	return names
}

// Text returns a scenario's text.
func Text(name string) (string, error) {
	text, err := fs.ReadFile(tetrasup.Scenarios(), name+".scenario")
	return string(text), err
}

// Run runs a scenario's text.
func Run(name, text string) (*sim.Trace, error) {
	s, err := sim.Parse(name, strings.NewReader(text))
	if err != nil {
		return nil, err
	}
	return s.Run()
}

// Row is one transition of one machine.
type Row struct {
	Machine *entity.Machine
	Index   int
}

// String spells the row out.
func (r Row) String() string {
	t := r.Machine.Transitions[r.Index]
	return fmt.Sprintf("%s row %d (%s): %s in %s, when %q", r.Machine.Name, r.Index, t.Clause, t.Event, strings.Join(t.From, ", "), t.When)
}

// Taken returns, for each row, the scenarios that take it.
var Taken = sync.OnceValues(func() (map[Row][]string, error) {
	taken := map[Row][]string{}
	for _, name := range Names() {
		text, err := Text(name)
		if err != nil {
			return nil, err
		}
		trace, err := Run(name, text)
		if err != nil {
			return nil, err
		}
		for _, e := range trace.Events {
			if e.Transition == nil {
				continue
			}
			if row := (Row{e.Transition.Machine, e.Transition.Row}); !slices.Contains(taken[row], name) {
				taken[row] = append(taken[row], name)
			}
		}
	}
	return taken, nil
})

// Untaken returns the rows of these machines that no scenario takes, and that are
// not among the effects of steps that a test has made itself.
func Untaken(machines []*entity.Machine, direct []entity.Effect) (rows []string, err error) {
	taken, err := Taken()
	for _, m := range machines {
		for i := range m.Transitions {
			stepped := slices.ContainsFunc(direct, func(e entity.Effect) bool {
				t, ok := e.(*entity.Transitioned)
				return ok && t.Machine == m && t.Row == i
			})
			if row := (Row{m, i}); taken[row] == nil && !stepped {
				rows = append(rows, row.String())
			}
		}
	}
	return rows, err
}
