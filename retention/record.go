package retention

import "github.com/tetrasup/tetrasup/pdu"

// Record is a retained call. The zero value is none.
type Record struct {
	ID       pdu.CallID // at the originating SwMI
	Basic    pdu.BasicService
	Priority pdu.Priority
	Area     pdu.Area
	Reason   Reason
	// Alerting is set while the call still alerts.
	Alerting bool
	// Authorized is set if a dispatcher let the call through.
	Authorized bool
	// Restricted is set if the caller hid its identity (CLIR).
	Restricted bool
	// Report is the offer of Call Report, and Completion that of CCBS or CCNR.
	// Forwarding can make the two apply to different parties.
	Report, Completion Offer
	// Dialled is whom the user called, if forwarding makes Report apply to another.
	Dialled pdu.TSI
}

// Reason is why a call failed.
type Reason uint8

// Values of Reason.
const (
	NotFailed Reason = iota // or for a reason that no service helps with
	Busy
	NoReply
	NotReachable
)

// Completion returns the completion service that suits the reason, or zero.
func (r Reason) Completion() pdu.SSType {
	switch r {
	case Busy:
		return pdu.CCBS
	case NoReply:
		return pdu.CCNR
	}
	return 0
}

// Offer is whether, and against whom, one service may be invoked.
type Offer struct {
	Called   pdu.Party
	Standing Standing
}

// Standing says whether a service may be invoked for a retained call.
type Standing uint8

// Values of Standing.
const (
	NotApplicable Standing = iota // to this user, or to this kind of call
	Offered                       // it may, and the user has been told so
	Unannounced                   // it may, but queue A was full, or a first report has failed
	Used                          // it has been
	NotProvided                   // the called side does not provide it
	Precluded                     // another supplementary service rules it out
	Denied                        // forwarding rules it out for now
	Secret                        // the call was discreet, so a request gets no answer
)

// Announce asks a service to tell the user that it may be invoked.
type Announce struct {
	Service pdu.SSType
	Record  Record
}

// Withdraw asks CCBS or CCNR to tell the user that it may no longer be invoked.
type Withdraw struct {
	Service pdu.SSType
	Call    pdu.CallID
}

// Invoked says that a service has accepted a request for a call. It is that
// service's effect, and this machine's event.
type Invoked struct {
	Service pdu.SSType
	Call    pdu.CallID
	// Failed takes that back: the report has failed, and may be asked for again.
	Failed bool
}
