package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/tetrasup/tetrasup/internal/progress"
	"github.com/tetrasup/tetrasup/internal/suite"
	"github.com/tetrasup/tetrasup/sim"
)

type runCommand struct {
	Format   string `enum:"text,json,mermaid,svg" default:"text" help:"text (a ladder chart), json (one event a line), or a sequence chart as mermaid or svg."`
	Detail   string `enum:"all,messages" default:"all" help:"all, or messages to leave out states, timers, indications and expectations."`
	Scenario string `arg:"" help:"A file, - for standard input, or the name of a built-in scenario."`
}

func (*runCommand) Help() string {
	return `The trace is printed up to the first expectation that fails. "tetrasup scenarios" lists those that are built in.

Examples:

	tetrasup run hold/migration
	tetrasup run my.scenario --format json
	tetrasup run hold/migration --format svg --detail messages > migration.svg`
}

func (c *runCommand) Run(s *streams) error {
	text, err := c.open(s)
	if err != nil {
		return usageError{err}
	}
	defer text.Close()
	name := c.Scenario
	if name == "-" {
		name = "standard input"
	}
	scenario, err := sim.Parse(name, text)
	if err != nil {
		return usageError{err}
	}
	trace, err := scenario.Run()
	if c.Detail == "messages" {
		trace = trace.Messages()
	}
	out := &meteredWriter{w: s.out, meter: progress.New(s.errors)}
	if progress.IsTerminal(s.out) { // the trace would run into the meter's line
		out.meter = progress.New(io.Discard)
	}
	failed := traceWriters[c.Format](trace, out)
	if out.meter.Clear(); failed != nil {
		return errors.Join(err, fmt.Errorf("cannot write the trace: %w", failed))
	}
	return err
}

// meteredWriter shows how many lines have passed through it.
type meteredWriter struct {
	w     io.Writer
	meter *progress.Meter
	lines int64
}

func (m *meteredWriter) Write(p []byte) (int, error) {
	m.lines += int64(bytes.Count(p, []byte{'\n'}))
	m.meter.Update(m.lines, "lines", 0, 0)
	return m.w.Write(p)
}

var traceWriters = map[string]func(*sim.Trace, io.Writer) error{
	"text":    (*sim.Trace).WriteText,
	"json":    (*sim.Trace).WriteJSON,
	"mermaid": (*sim.Trace).WriteMermaid,
	"svg":     (*sim.Trace).WriteSVG,
}

// open prefers a file to a built-in scenario of the same name.
func (c *runCommand) open(s *streams) (io.ReadCloser, error) {
	if c.Scenario == "-" {
		return io.NopCloser(s.in), nil
	}
	if info, err := os.Stat(c.Scenario); err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s is a folder, not a file", c.Scenario)
	}
	file, err := os.Open(c.Scenario)
	if !errors.Is(err, fs.ErrNotExist) {
		return file, err
	}
	text, missing := builtIn(c.Scenario)
	if missing != nil {
		return nil, fmt.Errorf("%w, and %w", err, missing)
	}
	return io.NopCloser(strings.NewReader(text)), nil
}

func builtIn(name string) (string, error) {
	text, err := suite.Text(strings.TrimSuffix(strings.TrimPrefix(name, "testdata/scenarios/"), ".scenario"))
	if err != nil {
		return "", fmt.Errorf("no built-in scenario is named %q: \"tetrasup scenarios\" lists them", name)
	}
	return text, nil
}

type scenariosCommand struct {
	Name string `arg:"" optional:"" help:"The scenario to print. Without it, all are listed."`
}

func (*scenariosCommand) Help() string {
	return `Examples:

	tetrasup scenarios
	tetrasup scenarios hold/migration > my.scenario`
}

func (c *scenariosCommand) Run(s *streams) error {
	text := strings.Join(suite.Names(), "\n") + "\n"
	if c.Name != "" {
		var err error
		if text, err = builtIn(c.Name); err != nil {
			return usageError{err}
		}
	}
	_, err := io.WriteString(s.out, text)
	return err
}
