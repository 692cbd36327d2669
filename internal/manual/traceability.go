package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tetrasup/tetrasup/internal/clauses"
	"github.com/tetrasup/tetrasup/internal/suite"
	"github.com/tetrasup/tetrasup/stack"
)

func writeTraceability() error {
	standards, err := clauses.Load()
	if err != nil {
		return err
	}
	untaken, err := suite.Untaken(stack.Machines(), nil)
	if err != nil {
		return err
	}
	rows := 0
	for _, m := range stack.Machines() {
		rows += len(m.Transitions)
	}
	var p page
	fmt.Fprintf(&p, `# Traceability

Each procedural clause of the five standards, with the transitions that cite it and the scenarios that
show it. The subjects and dispositions are model-labelled. This is no certification.

| Disposition | Meaning |
|---|---|
| implemented | The library does it. Some of its PDUs may still have [provisional layouts](layouts.md) |
| provisional | The library does it, from a text that we have only in part |
| host | The program around the library does it |
| not applicable | It does not arise in TETRA, or for this service |
| no procedure | The clause demands nothing |

The machines have %d transitions. The %d scenarios take %d of them, and tests that step a machine
directly take the other %d. A test in each service's package fails if one is never taken.
`+"`tetrasup diagram MACHINE`"+` draws a machine, and `+"`tetrasup run SCENARIO`"+` runs a scenario.
`, rows, len(suite.Names()), rows-len(untaken), len(untaken))
	for _, s := range standards {
		p.standard(s)
	}
	return p.save("docs/traceability.md")
}

func (p *page) standard(s *clauses.Standard) {
	fmt.Fprintf(p, "\n## %s: %s %s\n\n", s.Title, s.Number, s.Edition)
	p.table("Clause", "Subject", "Disposition", "Transitions", "Scenarios")
	for _, c := range s.Clauses {
		disposition := string(c.Disposition)
		if c.Note != "" {
			disposition += ": " + c.Note
		}
		p.row(c.Number, c.Subject, disposition, transitions(c.Rows), scenarios(c.Scenarios))
	}
	if s.Ours != nil {
		p.row("", "Guards and repeats that no clause gives", "ours", transitions(s.Ours), "")
	}
}

// transitions lists the events of these rows, by machine.
func transitions(rows []suite.Row) string {
	var lines []string
	for len(rows) > 0 {
		machine := rows[0].Machine
		var events []string
		for ; len(rows) > 0 && rows[0].Machine == machine; rows = rows[1:] {
			if event := machine.Transitions[rows[0].Index].Event; !slices.Contains(events, event) {
				events = append(events, event)
			}
		}
		lines = append(lines, "`"+machine.Name+"`: "+strings.Join(events, "; "))
	}
	return strings.Join(lines, "<br>")
}

func scenarios(names []string) string {
	var links []string
	for _, name := range names {
		links = append(links, fmt.Sprintf("[%s](../testdata/scenarios/%s.scenario)", name, name))
	}
	return strings.Join(links, ", ")
}
