package entity

import "github.com/tetrasup/tetrasup/pdu"

// Machine is the transition table that one role runs from. Do not change it.
type Machine struct {
	Name        string // as in "hold/served-ms"
	Standard    string
	States      []string // the first is the idle state
	Transitions []Transition
}

// Transition is one row of a table. For each state and event, the first row
// whose condition holds is taken, and the last such row has no condition.
type Transition struct {
	From     []string
	Event    string
	When     string // the condition; empty if there is none
	To       string // empty if the state stays
	Clause   string // "ours" where the standard is silent
	Handling Handling
}

// Handling says what kind of answer a transition is.
type Handling uint8

// Values of Handling.
const (
	Handled Handling = iota
	Ignored          // harmless, so nothing happens
	Refused          // makes no sense here, and is reported in a Fault
)

// Transitioned says which row a machine took. It precedes the row's effects.
type Transitioned struct {
	User     pdu.TSI
	Machine  *Machine
	Row      int // the index in Machine.Transitions
	Instance int // the call or request identifier, if the machine has several
	From, To string
}
