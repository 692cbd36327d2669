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

// ReleaseIndication says that completion may no longer be asked for a call.
// A request that was made for it stands.
type ReleaseIndication struct {
	Service pdu.SSType
	Call    pdu.CallID
}

// InvokeRequest asks for a failed call to be completed (REQUEST request).
type InvokeRequest struct {
	Service pdu.SSType
	Call    pdu.CallID
}

// InvokeConfirm answers an [InvokeRequest] (REQUEST confirm). It also comes
// unasked, if the SwMI accepts after the MS has stopped waiting.
type InvokeConfirm struct {
	Service pdu.SSType
	Call    pdu.CallID
	ID      ID // if accepted; that of the earlier request, if this one is identical
	Outcome
}

// Outcome is how an [InvokeRequest], a [CancelRequest] or a [ListRequest] went.
// The zero value is success.
type Outcome struct {
	Result Result
	Cause  RejectCause // if Result is Rejected
	// NoAnswer is set if Result is Rejected because the SwMI stayed silent. What
	// was asked for may have been done all the same.
	NoAnswer bool
}

// RecallIndication says that user B is free (4.2.9, there "RECALL request"). The
// request ends unless an [AcceptRequest] follows within T3.
type RecallIndication struct {
	Service pdu.SSType
	ID      ID
	Terms   entity.Terms
}

// AcceptRequest accepts a recall (RECALL-ACCEPTED request). The MS answers with
// the U-SETUP of the completing call, which basic call control then follows, or
// with a [FailedIndication] if it knows of no such recall.
type AcceptRequest struct {
	Service pdu.SSType
	ID      ID
	// Manner is the radio's to give, since the SwMI does not retain it (5.4.3.1.1).
	Manner entity.Manner
}

// UserBFreeIndication says that user B is free, while user A is busy. The
// recall follows when both are free.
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

// CancelRequest withdraws one request, the [Last] or [All] of one service. Unless
// it names a request that the MS knows, it takes the place of an earlier such one
// that still waits, which then has no confirm.
type CancelRequest struct {
	Service pdu.SSType
	ID      ID
}

// CancelConfirm answers a [CancelRequest], and has its ID. A [CancelledIndication]
// then says which request was the [Last].
type CancelConfirm struct {
	Service pdu.SSType
	ID      ID
	Outcome
}

// CancelledIndication says that a request has ended, by completion too. None need
// come for a request that the user cancelled by its identifier, or with [All].
type CancelledIndication struct {
	Service pdu.SSType
	ID      ID
	Cause   CancelCause
}

// ListRequest asks for the outstanding requests of one service. It takes the place
// of an earlier one that still waits.
type ListRequest struct {
	Service pdu.SSType
	Format  ListFormat
}

// ListConfirm answers a [ListRequest].
type ListConfirm struct {
	Service pdu.SSType
	Outcome
	Count int // in every format
	// Requests is in order of arrival. It is empty for ListCount, and has no
	// Details for ListIdentifiers.
	Requests []Listed
}

// Progress tells the originating SwMI's host that a request has been accepted,
// or how it has ended.
type Progress struct {
	User    pdu.TSI // user A
	Service pdu.SSType
	ID      ID
	Stage   Stage
}

// Stage is a step in a request's life. Each Queued is followed by exactly one of
// the others, in the SwMI where user A then is.
type Stage uint8

// Values of Stage.
const (
	Queued    Stage = iota
	Completed       // its call has reached user B
	Withdrawn       // cancelled, by the user or the network
	Expired         // T2 or T3
)
