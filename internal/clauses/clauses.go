// Package clauses ties each procedural clause of the five standards to the
// transitions and the scenarios that cite it.
//
// Each .txt file here lists one standard. Its first line is
//
//	standard | NUMBER | edition | title
//
// and each other line is
//
//	clause | subject | disposition | note
package clauses

import (
	"embed"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/internal/suite"
	"github.com/tetrasup/tetrasup/stack"
)

//go:embed *.txt
var files embed.FS

// Standard is one of the five.
type Standard struct {
	Number, Edition, Title string
	Clauses                []*Clause
	// Ours are the transitions that no clause gives.
	Ours []suite.Row
}

// Clause is one clause, with all that cites it.
type Clause struct {
	Number, Subject, Note string
	Disposition           Disposition
	Rows                  []suite.Row
	Scenarios             []string
}

// Disposition says what has become of a clause.
type Disposition string

// Values of Disposition.
const (
	Implemented   Disposition = "implemented"
	Provisional   Disposition = "provisional"
	Host          Disposition = "host"
	NotApplicable Disposition = "not applicable"
	NoProcedure   Disposition = "no procedure"
)

// Dispositions has each value, in order.
var Dispositions = []Disposition{Implemented, Provisional, Host, NotApplicable, NoProcedure}

// carriers is cited by scenarios, and is not one of the five.
const carriers = "EN 300 392-9"

// Load returns the standards. It fails if a citation has no clause, or an
// implemented clause no citation.
func Load() ([]*Standard, error) {
	var all standards
	for _, name := range []string{"hold", "callreport", "ccbs", "ccnr", "forwarding"} {
		text, err := files.ReadFile(name + ".txt")
		if err != nil {
			return nil, err
		}
		s, err := parse(string(text))
		if err != nil {
			return nil, fmt.Errorf("%s.txt: %w", name, err)
		}
		all = append(all, s)
	}
	faults := []error{all.citeRows()}
	for _, name := range suite.Names() {
		text, err := suite.Text(name)
		faults = append(faults, err, all.citeScenario(name, text))
	}
	return all, errors.Join(append(faults, all.uncited())...)
}

func parse(text string) (*Standard, error) {
	var s *Standard
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			continue
		}
		cells := append(strings.Split(line, "|"), "")
		for i := range cells {
			cells[i] = strings.TrimSpace(cells[i])
		}
		switch {
		case len(cells) < 4 || len(cells) > 5 || s == nil && cells[0] != "standard":
			return nil, fmt.Errorf("%q is not a line of this file", line)
		case s == nil:
			s = &Standard{Number: cells[1], Edition: cells[2], Title: cells[3]}
		case !slices.Contains(Dispositions, Disposition(cells[2])):
			return nil, fmt.Errorf("clause %s: %q is not one of %q", cells[0], cells[2], Dispositions)
		case slices.ContainsFunc(s.Clauses, func(c *Clause) bool { return c.Number == cells[0] }):
			return nil, fmt.Errorf("clause %s is listed twice", cells[0])
		default:
			s.Clauses = append(s.Clauses, &Clause{Number: cells[0], Subject: cells[1], Disposition: Disposition(cells[2]), Note: cells[3]})
		}
	}
	if s == nil {
		return nil, errors.New("it is empty")
	}
	return s, nil
}

type standards []*Standard

func (all standards) find(number string) *Standard {
	if i := slices.IndexFunc(all, func(s *Standard) bool { return s.Number == number }); i >= 0 {
		return all[i]
	}
	return new(Standard)
}

func (all standards) clause(standard, number string) (*Clause, error) {
	s := all.find(standard)
	if i := slices.IndexFunc(s.Clauses, func(c *Clause) bool { return c.Number == number }); i >= 0 {
		return s.Clauses[i], nil
	}
	return new(Clause), fmt.Errorf("%s, %s is cited and not listed", standard, number)
}

func (all standards) citeRows() (faults error) {
	for _, m := range stack.Machines() {
		for i, t := range m.Transitions {
			row := suite.Row{Machine: m, Index: i}
			if s := all.find(m.Standard); t.Clause == fsm.Ours {
				s.Ours = append(s.Ours, row)
				continue
			}
			c, err := all.clause(m.Standard, t.Clause)
			c.Rows, faults = append(c.Rows, row), errors.Join(faults, err)
		}
	}
	return faults
}

// citeScenario reads the lines "# Clauses: STANDARD: CLAUSE, CLAUSE".
func (all standards) citeScenario(name, text string) (faults error) {
	cites := false
	for line := range strings.Lines(text) {
		citation, ok := strings.CutPrefix(strings.TrimSpace(line), "# Clauses: ")
		standard, numbers, _ := strings.Cut(citation, ": ")
		if cites = cites || ok; !ok || standard == carriers {
			continue
		}
		for number := range strings.SplitSeq(numbers, ",") {
			c, err := all.clause(standard, strings.TrimSpace(number))
			if c.Scenarios = append(c.Scenarios, name); err != nil {
				faults = errors.Join(faults, fmt.Errorf("%s: %w", name, err))
			}
		}
	}
	if !cites {
		return fmt.Errorf("%s cites no clause", name)
	}
	return faults
}

func (all standards) uncited() (faults error) {
	for _, s := range all {
		for _, c := range s.Clauses {
			if claimed := c.Disposition == Implemented || c.Disposition == Provisional; claimed && c.Rows == nil && c.Scenarios == nil {
				faults = errors.Join(faults, fmt.Errorf("%s, %s is %s, and nothing cites it", s.Number, c.Number, c.Disposition))
			}
		}
	}
	return faults
}
