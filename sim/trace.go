package sim

import (
	"fmt"
	"time"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

// Trace is all that happened in one run of a scenario.
type Trace struct {
	Nodes  []Node // in order of declaration
	Events []Event
}

// Node is a SwMI, a radio or an external party.
type Node struct {
	Name string
	SwMI bool
	At   string // the SwMI where a radio or an external party was at first
}

// Kind says what an [Event] is.
type Kind uint8

// Values of Kind.
const (
	Statement  Kind = iota // of the scenario: Name is its text
	PDU                    // real bits, sent from one node to another
	Signal                 // a message that is a typed event, between two nodes
	Indication             // a stack tells its user or its host
	State                  // a machine takes a transition: Name is the machine
	Timer                  // a timer starts, stops or expires: Name is the timer
	Fault                  // a stack refuses input
)

// String returns the kind as JSON gives it.
func (k Kind) String() string {
	if names := [...]string{"statement", "pdu", "signal", "indication", "state", "timer", "fault"}; int(k) < len(names) {
		return names[k]
	}
	return fmt.Sprintf("kind %d", uint8(k))
}

// Event is one thing that happened.
type Event struct {
	At   time.Duration // since the scenario began
	Line int           // of the statement that it follows from
	Kind Kind
	// From and To are the nodes of a PDU or a Signal. The other kinds have just To.
	From, To string
	Name     string
	Fields   []Field // of any kind but PDU

	// Of a PDU, or of a Signal that has a PDU attached.
	Link string // as "tetrasup decode" takes it
	Bits bitio.Bits

	// Of a PDU or a Signal.
	Lost      bool
	Duplicate bool
	Corrupted bool
	Delay     time.Duration

	// Of a State: the row that was taken, in a table of [stack.Machines].
	Transition *entity.Transitioned
}

// Field is a named value in an [Event].
type Field struct {
	Name, Value string

	number   uint64
	numbered bool
	quiet    bool // it says nothing, so the text leaves it out
}

// dissected returns the picture of an event's bits, as far as they can be read.
func (e *Event) dissected() (p dissect.PDU, err error) {
	var link dissect.Link
	if e.Link == "" || link.UnmarshalText([]byte(e.Link)) != nil {
		return p, nil
	}
	return dissect.Decode(link, e.Bits, dissect.Options{ForwardingType: forwardingType, Manufacturer: manufacturer})
}

// maxEvents bounds a trace, and so the memory of a run.
const maxEvents = 1_000_000

// recorder collects a trace. A network may have none.
type recorder struct {
	events   []Event
	line     int
	received []int // the events that reached their node since the last action
}

// note adds an event, and returns its index.
func (n *network) note(e Event) int {
	if n.trace == nil {
		return -1
	}
	if len(n.trace.events) == maxEvents {
		n.fail(fmt.Errorf("the trace has reached the limit of %d events", maxEvents))
	}
	e.At, e.Line = n.now.Sub(epoch), n.trace.line
	n.trace.events = append(n.trace.events, e)
	return len(n.trace.events) - 1
}

func (n *network) noteSent(m *message, befell mishap) int {
	if n.trace == nil {
		return -1
	}
	e := n.describeMessage(m)
	e.Duplicate, e.Corrupted, e.Delay = befell == duplicated, befell == corrupted, m.due.Sub(n.now)
	return n.note(e)
}

func (n *network) noteLost(m *message) {
	if n.trace != nil && m.event >= 0 {
		n.trace.events[m.event].Lost = true
	}
}

func (n *network) noteReceived(event int) {
	if n.trace != nil && event >= 0 {
		n.trace.received = append(n.trace.received, event)
	}
}

func (n *network) noteIndication(at nodeID, e entity.Effect) {
	if n.trace != nil {
		n.noteReceived(n.note(Event{Kind: Indication, To: n.nodes[at].name, Name: nameOf(e), Fields: n.fieldsOf(e)}))
	}
}

func (n *network) noteFault(at nodeID, err error) {
	n.noteReceived(n.note(Event{Kind: Fault, To: n.nodes[at].name, Name: faultName, Fields: []Field{{Name: "error", Value: err.Error()}}}))
}

// noteExternal records what a gateway tells an external party, under the name of
// the PDU that a radio would get.
func (n *network) noteExternal(l *leg, m pdu.Message) {
	if n.trace != nil {
		n.noteReceived(n.note(Event{Kind: Signal, From: n.nodes[l.swmi].name, To: n.nodes[l.user].name,
			Name: externalName(m), Fields: n.fieldsOf(externalFacts(m))}))
	}
}

// noteEffect records an effect of a stack, unless it becomes a message.
func (n *network) noteEffect(at nodeID, effect entity.Effect) {
	if n.trace == nil {
		return
	}
	switch e := effect.(type) {
	case *entity.Fault:
		n.noteFault(at, e.Err)
	case *entity.Transitioned:
		n.note(n.describeTransition(at, e))
	case *entity.TimerStarted:
		n.note(n.describeTimer(at, e.User, e.Timer.String(), "started", Field{Name: "duration", Value: formatDuration(e.Duration)}))
	case *entity.TimerStopped:
		n.note(n.describeTimer(at, e.User, e.Timer.String(), "stopped"))
	case *entity.TimerExpired:
		n.note(n.describeTimer(at, e.User, e.Timer.String(), "expired"))
	case *stack.Transfer:
		n.noteReceived(n.note(Event{Kind: Signal, From: n.nodes[at].name, To: n.nodes[n.swmiOf(e.To)].name, Name: e.Name(), Fields: []Field{n.named("user", e.User)}}))
	default:
		n.noteOther(at, effect)
	}
}
