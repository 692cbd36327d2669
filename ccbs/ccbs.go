package ccbs

import (
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/pdu"
)

// Service is the SS type of CCBS.
const Service = pdu.CCBS

// Invoke asks for the completion of a call that was busy.
func Invoke(call pdu.CallID) *completion.InvokeRequest {
	return &completion.InvokeRequest{Service: Service, Call: call}
}

// Accept accepts a recall.
func Accept(id completion.ID) *completion.AcceptRequest {
	return &completion.AcceptRequest{Service: Service, ID: id}
}

// Cancel withdraws one request, [completion.Last] or [completion.All].
func Cancel(id completion.ID) *completion.CancelRequest {
	return &completion.CancelRequest{Service: Service, ID: id}
}

// List asks for the outstanding requests.
func List(format completion.ListFormat) *completion.ListRequest {
	return &completion.ListRequest{Service: Service, Format: format}
}
