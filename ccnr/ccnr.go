package ccnr

import (
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/pdu"
)

// Service is the SS type of CCNR.
const Service = pdu.CCNR

// Invoke asks for the completion of a call that alerts, or was not answered.
// A [completion.InvokeConfirm] answers it.
func Invoke(call pdu.CallID) *completion.InvokeRequest {
	return &completion.InvokeRequest{Service: Service, Call: call}
}

// Accept accepts the recall of a [completion.RecallIndication]. Set Manner in the
// result for any but a simplex call with hook signalling.
func Accept(id completion.ID) *completion.AcceptRequest {
	return &completion.AcceptRequest{Service: Service, ID: id}
}

// Cancel withdraws one request, [completion.Last] or [completion.All].
// A [completion.CancelConfirm] answers it.
func Cancel(id completion.ID) *completion.CancelRequest {
	return &completion.CancelRequest{Service: Service, ID: id}
}

// List asks for the outstanding requests. A [completion.ListConfirm] answers it.
func List(format completion.ListFormat) *completion.ListRequest {
	return &completion.ListRequest{Service: Service, Format: format}
}
