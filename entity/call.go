package entity

import (
	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/pdu"
)

// Terms are what a caller asks for.
type Terms struct {
	Called   pdu.Party
	Basic    pdu.BasicService
	Priority pdu.Priority
	Area     pdu.Area
}

// Call is what the SwMIs of a call know about it. The host fills it in at the
// originating SwMI, and from then on passes along the one in each [Verdict].
// Between SwMIs it travels in ANF-ISIIC, which the host encodes.
type Call struct {
	Terms
	Calling    pdu.Party
	Restricted bool // the caller's identity is not to be presented (CLIR)
	Listening  Listening
	Dispatcher Dispatcher
	ListSearch bool // the call is to a list of attendants (LSC)

	Forwarding History
	// Completion is CCBS or CCNR if the call completes such a request.
	Completion pdu.SSType
	// Completable is set by a terminating SwMI that would accept such a request.
	Completable bool
	// Attachment is a call related ANF-ISISS PDU that travels with one message.
	Attachment bitio.Bits
}

// Listening says whether a call is one of the two monitoring services.
type Listening uint8

// Values of Listening.
const (
	NotListening      Listening = iota
	AmbienceListening           // SS-AL
	DiscreetListening           // SS-DL
)

// Dispatcher says how far a call has come through SS-CAD.
type Dispatcher uint8

// Values of Dispatcher.
const (
	NotIntercepted       Dispatcher = iota
	AwaitingDispatcher              // intercepted, and not yet answered
	DispatcherAuthorized            // no further authorization is needed
)

// History is how a call has been forwarded so far.
type History struct {
	Count          int
	Original, Last Hop
	// Conditional is the first hop that is not by CFU, and Reachable the first
	// that is not by CFNRc. They decide whom Call Report and CCNR apply to.
	Conditional, Reachable Hop
}

// Hop is one forwarding. The zero value is none.
type Hop struct {
	By       pdu.TSI
	Cause    pdu.Notification // NotifyCFU, NotifyCFB, NotifyCFNRy or NotifyCFNRc
	Released bool             // By may be shown to the forwarded-to user
}

// Role is a SwMI's part in a call. A set-up passes the three in order, and the
// answers pass them in reverse. One SwMI may have them all: its host still
// reports each.
type Role uint8

// Values of Role.
const (
	Originating Role = iota // where the caller is
	Home                    // the called party's home, where forwarding is decided
	Terminating             // where the called party is
)

// Leg is one SwMI's view of a call in one role.
type Leg struct {
	Role Role
	User pdu.TSI // the caller if Originating, else the called party
	ID   pdu.CallID
	Call Call
}

// Setup reports a call that is about to be passed on, or offered.
type Setup struct{ Leg }

// Alerting reports that the called party is being alerted.
type Alerting struct{ Leg }

// Connected reports that the call was answered.
type Connected struct{ Leg }

// Redirected reports to the originating SwMI that its call was forwarded.
type Redirected struct{ Leg }

// Released reports that a call or an attempt has ended. A terminating SwMI that
// finds its user busy or not reachable reports that so too.
type Released struct {
	Leg
	Cause pdu.DisconnectCause
	// By is Originating for the caller's side and Terminating for the called
	// party's, whether the user or that side's timer ended the call. It is Home if
	// forwarding ended the attempt.
	By       Role
	Answered bool // the call had been connected
}

// Action is what basic call control is to do with a call.
type Action uint8

// Values of Action.
const (
	// Proceed is to go on as basic call control would.
	Proceed Action = iota
	// Redirect is to clear any attempt towards Leg.User, report Redirected at
	// the originating SwMI, and set the call up to the new Call.Called. It ends the
	// Home leg, so only the Terminating one is still to be reported as Released.
	Redirect
	// Clear is to end the call with Cause, and report Released as usual.
	Clear
)

// Verdict tells basic call control how to go on. A SwMI gives exactly one for
// each call event that it takes, as the last of its effects. It also gives one
// unasked, among any effects, to redirect an unanswered call or to clear one. An
// unasked Clear names the call by User and ID alone.
type Verdict struct {
	Leg
	Action Action
	Cause  pdu.DisconnectCause
	// Notification belongs in the next PDU to Leg.User, or to the caller if the
	// call is cleared.
	Notification pdu.Optional[pdu.Notification]
	// Facility is the contents of a Facility element for the D-SETUP.
	Facility bitio.Bits
	// UserTold is set if Leg.User needs no clearing PDU from the host.
	UserTold bool
}

// CallCleared tells an MS that a call has ended. It is needed only if no
// D-RELEASE or D-DISCONNECT said so.
type CallCleared struct {
	Call  pdu.CallID
	Cause pdu.DisconnectCause
}

// CallRenamed tells an MS that basic call control changed a call's identifier.
// It is needed only if no D-INFO or D-CALL RESTORE said so.
type CallRenamed struct{ Old, New pdu.CallID }
