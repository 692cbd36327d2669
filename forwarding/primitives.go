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
	// NoAnswer is set, with the cause CauseUnavailable, if the SwMI stayed silent.
	// What was asked for may have been done all the same.
	NoAnswer bool
}

// NoticeIndication tells a served user of its settings.
type NoticeIndication struct {
	Occasion Occasion
	Cause    Cause // with ChangedByNetwork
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
// Request is not read, and the reply is a [Managed].
type Manage struct {
	Request Request
	// By is who asks, as the host vouches.
	By pdu.TSI
	// Operator gives the request every right.
	Operator bool
	// Permanent makes an activation one that only the operator changes or ends.
	// It needs Operator.
	Permanent bool
}

// Managed is the reply to a [Manage].
type Managed struct {
	To    pdu.TSI // who asked
	Reply Reply
}

// UnsentNotice is a notice for a served user that no PDU can carry, because the SwMI
// has no wire format, or one that lacks [Notice]. The host may pass it on.
type UnsentNotice struct {
	To     pdu.TSI
	Notice NoticeIndication
}

// SDS asks the home SwMI of To where a short data or status message goes
// (clause 6). The answer is an [SDSRoute].
type SDS struct {
	From   pdu.Party
	To     pdu.TSI
	Count  int  // how often it has been forwarded
	Report bool // it is an SDS-TL report, which is never forwarded
	// ForwardedBy is the user who forwarded it last, if that is known.
	ForwardedBy pdu.TSI
}

// SDSRoute answers an [SDS]. The source address stays as it was.
type SDSRoute struct {
	From, To pdu.Party
	Count    int
	// Forwarded is set if To is new. Unless To is external, the host then asks its
	// home SwMI.
	Forwarded bool
	// Dropped is set if the limit or barring forbids the message's next forwarding,
	// or barring its last one.
	Dropped bool
}
