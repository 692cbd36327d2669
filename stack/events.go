package stack

import (
	"errors"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
)

var (
	// ErrInvalid means that an event is not one that the node takes, or that a
	// value in it is out of range.
	ErrInvalid = errors.New("invalid event")
	// ErrUnsupported means that this node, or the one that it asked, lacks a
	// service or one of its actions.
	ErrUnsupported = errors.New("not supported")
)

// Uplink is a CMCE PDU from a radio: an effect of an [MS], and an event of a [SwMI].
type Uplink struct {
	From pdu.TSI // as the host vouches
	Bits bitio.Bits
	// Call, with a U-SETUP, is the identifier that the SwMI's host gives the call.
	Call pdu.CallID

	buffer bitio.Writer
}

// Downlink is a CMCE PDU to a radio: an effect of a [SwMI], and an event of an [MS].
type Downlink struct {
	To   pdu.TSI // a user, or a group
	Bits bitio.Bits
	// Receipt, if it is not zero, asks for entity.Acknowledged once layer 2 has
	// acknowledged the PDU.
	Receipt entity.Receipt

	buffer bitio.Writer
}

// ISI is an ANF-ISISS PDU: an effect of one [SwMI], and an event of another.
type ISI struct {
	From, To pdu.MNI
	Bits     bitio.Bits
	// User and Call are set if the PDU is call related. They name the call at
	// this SwMI, so the hosts translate them.
	User pdu.TSI
	Call pdu.CallID

	buffer bitio.Writer
}

// ISIError is the ROSE error that answers an [ISI], for the hosts to encode. A
// host that cannot deliver an ISI gives one back, with entity.ISIProblem.
type ISIError struct {
	// ISI goes the other way, and has just the SS PDUs that are refused.
	ISI
	Problem entity.Problem
}

// Hosted gives the host an SS PDU that is for this node, and of a service in
// [Config.Hosted]. The generic rejects of that service come so too.
type Hosted struct {
	// User sent it, or is the user or group that it was sent to on the downlink.
	// It is zero if a SwMI sent it for no user.
	User pdu.TSI
	Call pdu.CallID // zero if it is call unrelated
	From pdu.MNI    // the SwMI that it came from; zero on the air
	Bits bitio.Bits
}

// Transfer is what a user who migrates takes along: outstanding call reports and
// completion requests, with the time that their timers have left. The hosts carry
// it in ANF-ISIMM, exactly once, and pass it in before anything else about the
// user. Its format is this module's own.
type Transfer struct {
	From, To pdu.MNI
	User     pdu.TSI
	State    []byte
}

// ForwardingChanged tells the home SwMI's host that a user now forwards other
// basic services than before. If the user is visiting, the host puts that in the
// [Profile] there and reports entity.ProfileChanged.
type ForwardingChanged struct {
	User pdu.TSI
	Forwards
}

// Forwards is the basic services that a user forwards.
type Forwards struct{ Unconditionally, AtAll entity.Media }
