// Command bench measures the library's speed and memory, and prints each figure
// beside its target. docs/performance.md gives the method.
//
// Its arguments, if any, name the suites to run. It exits with status 1 if a
// target is missed.
package main

import (
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"
	"text/tabwriter"
)

// A suite measures figures that belong together. To add one, write its function
// in a file of its own and list it here.
var suites = []suite{
	{"codec", codecFigures},
	{"swmi", swmiFigures},
	{"snapshot", snapshotFigures},
}

type suite struct {
	name    string
	measure func() ([]figure, error)
}

// figure is one result, with the bound that it should keep.
type figure struct {
	name   string
	value  float64
	bound  bound
	target float64
	detail string // what the value was worked out from
}

type bound int

const (
	reported bound = iota // there is no target
	atMost
	atLeast
	aim // the value should come down to the target, but missing it is no failure
)

func (f figure) judge() (target, verdict string, missed bool) {
	switch f.bound {
	case atMost:
		target, missed = "at most", !(f.value <= f.target)
	case atLeast:
		target, missed = "at least", !(f.value >= f.target)
	case aim:
		if target = "heading for"; f.value > f.target {
			verdict = "not yet"
		}
	default:
		return "", "", false
	}
	if missed {
		verdict = "MISSED"
	} else if verdict == "" {
		verdict = "met"
	}
	return fmt.Sprintf("%s %.9g", target, f.target), verdict, missed
}

func main() { os.Exit(run(suites, os.Args[1:], os.Stdout, os.Stderr)) }

func run(all []suite, names []string, out, messages io.Writer) (status int) {
	var known []string
	for _, s := range all {
		known = append(known, s.name)
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			fmt.Fprintf(messages, "bench: there is no suite %q; choose from %v\n", name, known)
			return 2
		}
	}
	fmt.Fprintf(out, "%s %s/%s\n", runtime.Version(), runtime.GOOS, runtime.GOARCH)
	for _, s := range all {
		if len(names) > 0 && !slices.Contains(names, s.name) {
			continue
		}
		figures, err := s.measure()
		if err != nil {
			fmt.Fprintf(messages, "bench: %s: %v\n", s.name, err)
			status = 1
			continue
		}
		table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
		fmt.Fprintf(table, "\n%s\tvalue\ttarget\t\tfrom\n", s.name)
		for _, f := range figures {
			target, verdict, missed := f.judge()
			if missed {
				status = 1
			}
			fmt.Fprintf(table, "%s\t%.2f\t%s\t%s\t%s\n", f.name, f.value, target, verdict, f.detail)
		}
		table.Flush()
	}
	return status
}
