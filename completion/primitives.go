package completion

import (
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
)

// The 13 primitives of clause 4.2. Service is pdu.CCBS or pdu.CCNR in each.

// RetentionIndication says that completion may be asked for a failed call.
type RetentionIndication struct {
	Service pdu.SSType
	Call    pdu.CallID
	Terms   entity.Terms
}

// ReleaseIndication says that it no longer may.
type ReleaseIndication struct {
	Service pdu.SSType
	Call    pdu.CallID
}

// InvokeRequest asks for a failed call to be completed (REQUEST request).
type InvokeRequest struct {
	Service pdu.SSType
	Call    pdu.CallID
}

// InvokeConfirm answers an [InvokeRequest] (REQUEST confirm).
type InvokeConfirm struct {
	Service pdu.SSType
	Call    pdu.CallID
	ID      ID
	Outcome
}

// Outcome is how a request of the user's went.
type Outcome struct {
	Result Result
	Cause  RejectCause
	// NoAnswer is set if Result is Rejected because the SwMI stayed silent. What
	// was asked for may have been done all the same.
	NoAnswer bool
}

// RecallIndication says that user B is free (4.2.9, there "RECALL request").
type RecallIndication struct {
	Service pdu.SSType
	ID      ID
	Terms   entity.Terms
}

// AcceptRequest accepts a recall (RECALL-ACCEPTED request). The MS answers with
// the U-SETUP of the completing call, which basic call control then follows.
type AcceptRequest struct {
	Service pdu.SSType
	ID      ID
}

// UserBFreeIndication says that user B is free, while user A is busy.
type UserBFreeIndication struct {
	Service pdu.SSType
	ID      ID
}

// FailedIndication says that a completing call has failed or was refused. The
// request stays in force unless a [CancelledIndication] comes, or the cause is
// [RejectInvalidID].
type FailedIndication struct {
	Service pdu.SSType
	ID      ID
	Cause   RejectCause
}

// CancelRequest withdraws one request, the [Last] or [All] of one service.
type CancelRequest struct {
	Service pdu.SSType
	ID      ID
}

// CancelConfirm answers a [CancelRequest].
type CancelConfirm struct {
	Service pdu.SSType
	ID      ID
	Outcome
}

// CancelledIndication says that a request has ended, by completion too.
type CancelledIndication struct {
	Service pdu.SSType
	ID      ID
	Cause   CancelCause
}

// ListRequest asks for the outstanding requests of one service.
type ListRequest struct {
	Service pdu.SSType
	Format  ListFormat
}

// ListConfirm answers a [ListRequest]. Requests is in order of arrival, and has
// as much as the format gives.
type ListConfirm struct {
	Service pdu.SSType
	Outcome
	Count    int
	Requests []Listed
}

// Progress tells the originating SwMI's host that a request has been accepted,
// or how it has ended.
type Progress struct {
	User    pdu.TSI
	Service pdu.SSType
	ID      ID
	Stage   Stage
}

// Stage is a step in a request's life. Each Queued is followed by exactly one of
// the others, in the SwMI where user A then is.
type Stage uint8

// Values of Stage.
const (
	Queued Stage = iota
	Completed
	Withdrawn // cancelled, by the user or the network
	Expired   // T2 or T3
)
