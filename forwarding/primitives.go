package forwarding

import "github.com/tetrasup/tetrasup/pdu"

// ManageRequest asks an MS to send a request. The MS sets the header and the
// tag, and takes a zero Served as its own user.
type ManageRequest struct {
	Request Request
	// Handle is the caller's own. It comes back in the confirm, which tells two
	// unanswered requests apart.
	Handle uint32
}

// ManageConfirm answers a [ManageRequest].
type ManageConfirm struct {
	Handle uint32
	Reply  Reply
	// NoAnswer is set, with the cause Unavailable, if the SwMI stayed silent.
	// What was asked for may have been done all the same.
	NoAnswer bool
}

// NoticeIndication tells a served user of its settings.
type NoticeIndication struct {
	Occasion Occasion
	Cause    Cause
	// Rules is all that are in force. It is empty in a reminder that comes during
	// a call set-up, which says only that there are some.
	Rules []Rule
}

// DivertedIndication tells a caller that the call is being forwarded (4.2.2.2.3).
type DivertedIndication struct{ Call pdu.CallID }

// ForwardedIndication tells a called user that the call was forwarded to them
// (4.2.2.2.2). Without our own PDUs only the last cause is known.
type ForwardedIndication struct {
	Call     pdu.CallID
	Original pdu.Optional[Forwarder]
	Last     Forwarder
}

// Manage gives a SwMI a request that came by the host's own means. The header of
// Request is not read, and the reply is an [Answer].
type Manage struct {
	Request Request
	// By is who asks, as the host vouches.
	By pdu.TSI
	// Operator gives the request every right. Only the operator makes, changes
	// and ends a Permanent activation.
	Operator, Permanent bool
}

// Answer is the reply to a [Manage].
type Answer struct {
	To    pdu.TSI
	Reply Reply
}

// Unsent is a notice for a served user that no PDU can carry, because the SwMI
// has no wire format, or one that lacks [Notice]. The host may pass it on.
type Unsent struct {
	To     pdu.TSI
	Notice NoticeIndication
}

// Message asks the home SwMI of To where a short data or status message goes
// (clause 6). The answer is a [Route].
type Message struct {
	From   pdu.Party
	To     pdu.TSI
	Count  int  // how often it has been forwarded
	Report bool // it is an SDS-TL report, which is never forwarded
}

// Route answers a [Message]. The source address stays as it was.
type Route struct {
	From, To pdu.Party
	Count    int
	// Forwarded is set if To is new. The host then asks the home SwMI of To.
	Forwarded bool
	// Dropped is set if the message would be forwarded, and the limit or barring
	// forbids that.
	Dropped bool
}
