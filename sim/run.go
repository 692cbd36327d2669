package sim

import (
	"fmt"
)

// Scenario is a parsed scenario. It can be run any number of times.
type Scenario struct {
	name       string
	statements []statement
	calls      int
}

// statement is one line. Its function holds no state, so it serves any network.
type statement struct {
	line int
	text string
	// acts is set if it begins a new period for "expect … receives".
	acts bool
	do   func(*network) error
}

// Error is a fault in one line of a scenario.
type Error struct {
	File string
	Line int
	Text string // the statement
	Err  error
}

// Error gives the file, the line, the statement and the cause.
func (e *Error) Error() string {
	if e.Text == "" {
		return fmt.Sprintf("%s:%d: %v", e.File, e.Line, e.Err)
	}
	return fmt.Sprintf("%s:%d: %s: %v", e.File, e.Line, abridged(e.Text), e.Err)
}

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Err }

var errTooManyCalls = fmt.Errorf("the calls in progress have more than the limit of %d legs", maxLegs)

// Run runs the scenario. It stops at the first expectation that fails or
// invariant that is broken, and then returns an [*Error] with the trace so far.
func (s *Scenario) Run() (*Trace, error) { return s.run(newNetwork(s.calls)) }

func (s *Scenario) run(n *network) (*Trace, error) {
	var trace Trace
	var err error
	for i := 0; i < len(s.statements) && err == nil; i++ {
		declared := len(n.nodes)
		err = s.execute(n, &s.statements[i])
		if d := n.nodes[len(n.nodes)-1]; len(n.nodes) > declared && d.kind != isGroup {
			trace.Nodes = append(trace.Nodes, Node{Name: d.name, SwMI: d.kind == isSwMI, At: n.nodes[d.at].name})
		}
	}
	trace.Events = n.trace.events
	return &trace, err
}

func (s *Scenario) execute(n *network, st *statement) error {
	if n.trace != nil {
		if n.trace.line = st.line; st.acts {
			n.trace.received = n.trace.received[:0]
		}
	}
	n.note(Event{Kind: Statement, Name: st.text})
	if err := n.perform(st); err != nil {
		return &Error{File: s.name, Line: st.line, Text: st.text, Err: err}
	}
	return nil
}
