package entity

import (
	"errors"
	"time"

	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// Event is what a machine is told: a decoded PDU, a user's request, an event of
// the host or an [Expiry].
type Event interface{ Name() string }

// Effect is what a machine wants done: a PDU to send, an indication, a request
// to the host, or a timer's start or stop.
type Effect interface{ Name() string }

// Input is an event with what is known at its moment. F is the facts that the
// one machine needs from the host.
type Input[F any] struct {
	Event  Event
	User   pdu.TSI          // whose state this is
	SwMI   pdu.MNI          // where the machine runs, or where its MS is registered
	Timers *timers.Settings // nil gives the defaults
	Facts  F
	// Untraced leaves out [Transitioned] and the effects about timers, which only
	// inform: the state has its own deadlines.
	Untraced bool
}

// NoFacts is the facts of a machine that needs none.
type NoFacts struct{}

// Expiry says that a timer's deadline has come.
type Expiry struct{ Timer timers.ID }

// TimerStarted says that a timer was started or restarted.
type TimerStarted struct {
	User     pdu.TSI
	Timer    timers.ID
	Duration time.Duration
}

// TimerStopped says that a running timer was stopped.
type TimerStopped struct {
	User  pdu.TSI
	Timer timers.ID
}

// TimerExpired says that a timer has run out. It precedes what follows from that.
type TimerExpired struct {
	User  pdu.TSI
	Timer timers.ID
}

// ErrUnexpected is in the [Fault] for an event that makes no sense in the
// present state, or from its sender.
var ErrUnexpected = errors.New("unexpected")

// Fault reports input that was refused or ignored, and changed nothing.
type Fault struct {
	User pdu.TSI // zero if no user is known
	Err  error
}

// Carrier says how a PDU travels.
type Carrier uint8

// Values of Carrier. The air-interface PDU is U- from an MS and D- from a SwMI.
const (
	ViaFacility   Carrier = iota // FACILITY
	ViaInfo                      // INFO
	ViaFloor                     // U-TX DEMAND, D-TX GRANTED
	ViaRelease                   // RELEASE
	ViaDisconnect                // DISCONNECT
	ViaSetup                     // SETUP
	ViaOther                     // any other call related PDU; only received
	ViaAnySwMI                   // D-FACILITY, from whichever SwMI serves To
	ViaServingISI                // ANF-ISISS, to the SwMI that serves To
	ViaHomeISI                   // ANF-ISISS, to the home SwMI of To
	ViaCallISI                   // ANF-ISISS, attached to the call's own signalling
)

// Send asks for an SS PDU, a notification or both to be sent.
type Send struct {
	PDU          pdu.Message // nil for a notification alone
	Via          Carrier
	To, From     pdu.TSI // between SwMIs, the users whom each one serves
	Call         pdu.CallID
	Cause        pdu.DisconnectCause
	Grant        pdu.Grant
	Notification pdu.Optional[pdu.Notification]
	Setup        Terms   // for a U-SETUP
	Receipt      Receipt // if not zero, the layer 2 acknowledgement is wanted
	// WithNext puts the PDU in one carrier with that of the next Send.
	WithNext bool
	Manner   Manner // for a U-SETUP
}

// Manner is what a U-SETUP asks for beside its [Terms]. The zero value is a
// simplex call with hook signalling, in which the caller transmits first.
type Manner struct {
	Duplex      bool
	Direct      bool // without hook signalling, as a group call always is
	CalledFirst bool // the called party may transmit first
}

// Receipt names a PDU whose layer 2 acknowledgement the host is to report.
type Receipt uint64

// Acknowledged reports the layer 2 acknowledgement of a PDU.
type Acknowledged struct {
	User    pdu.TSI
	Receipt Receipt
}

// Problem is why a PDU was not acted on (EN 300 392-9, clause 11).
type Problem uint8

// Values of Problem.
const (
	ServiceNotSupported Problem = iota
	ActionNotSupported
	ISIProblem
)

// Rejected says that the other side gave a generic reject, or a ROSE error.
type Rejected struct {
	Service pdu.SSType
	Problem Problem
	// PDU is what was sent. It is known between SwMIs, and nil at an MS.
	PDU pdu.Message
}

// Notified says that a PDU from the SwMI had a notification indicator.
type Notified struct {
	Call         pdu.CallID
	Notification pdu.Notification
}
