package hold

import "github.com/tetrasup/tetrasup/pdu"

// InvokeRequest asks for a call to be put on hold (4.2.6).
type InvokeRequest struct{ Call pdu.CallID }

// InvokeConfirm answers an [InvokeRequest] (4.2.7). It also comes unasked if
// the SwMI turns out to hold a call after all.
type InvokeConfirm struct {
	Call    pdu.CallID
	Failure Failure
}

// RetrieveRequest asks for a held call back (4.2.8).
type RetrieveRequest struct {
	Call pdu.CallID
	// Transmit sends it in U-TX DEMAND, to ask for the floor as well.
	Transmit bool
}

// RetrieveConfirm answers a [RetrieveRequest] (4.2.9).
type RetrieveConfirm struct {
	Call    pdu.CallID
	Failure Failure
	// Retrying is set if the MS will try again, and confirm again.
	Retrying bool
}

// InterrogateRequest asks which calls are on hold (4.2.4).
type InterrogateRequest struct{}

// InterrogateIndication answers an [InterrogateRequest] (4.2.5).
type InterrogateIndication struct {
	Failure Failure
	Calls   []HeldCall
}

// HeldIndication says that the other party has put a call on hold (INFORM 1).
type HeldIndication struct{ Call pdu.CallID }

// RetrievedIndication says that the other party has retrieved it (INFORM 2).
type RetrievedIndication struct{ Call pdu.CallID }

// ClearedIndication says that a call was cleared because the party who held it
// moved to where it could not follow (INFORM 3).
type ClearedIndication struct{ Call pdu.CallID }

// Failure is why a request failed (4.3). Zero is success.
type Failure uint8

// Values of Failure.
const (
	NoFailure Failure = iota
	Rejected          // for any reason
	NotSubscribed
	LimitReached    // the user holds as many calls as are allowed
	NotSupported    // by the SwMI, or by this MS's configuration
	ProtocolProblem // the request does not fit the call's state
	CallCleared
	Congestion
	NoAnswer // from the SwMI, after every attempt
)

// Renumbered tells a radio's basic call control the new identifiers of held
// calls. They all change at once, so two calls may swap theirs.
type Renumbered struct{ Calls []Renaming }

// Lost tells a radio's basic call control to release a held call locally.
type Lost struct{ Call pdu.CallID }

// Kept tells a radio's basic call control to disregard the D-RELEASE that it
// has just passed in: that only refused an outdated identifier (5.4.1.1.1).
type Kept struct{ Call pdu.CallID }
