package hold

import (
	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/pdu"
)

// Channel tells a SwMI's host that a user's end of a call has been interrupted
// or restored. Each party's hold stands alone: traffic flows once neither holds.
type Channel struct {
	User pdu.TSI
	Call pdu.CallID
	Held bool
	// Remote is set if the other party did it. A gateway then tells its external
	// network, if that network can be told (5.5.2).
	Remote bool
	// Transmit is set if a U-TX DEMAND retrieved the call. It has been answered.
	Transmit bool
}

// Relocate asks a SwMI's host to carry a held call over to where its user now
// is, and to answer with [Relocated] within Tloc_change.
type Relocate struct {
	User pdu.TSI
	Call pdu.CallID
}

// Relocated answers a [Relocate].
type Relocated struct {
	User pdu.TSI
	Call pdu.CallID
	// New is the call's identifier from now on, or zero if the call was lost. It
	// is either Call, or one that none of the user's calls has, nor had before this
	// move: a RETRIEVE by the old identifier may still be on its way.
	New pdu.CallID
}

// ExternalHold says that the external party of a call through a gateway has
// held or retrieved it in its own network (5.5.2).
type ExternalHold struct {
	Gateway pdu.TSI
	Call    pdu.CallID
	Held    bool
}

// Signal is an ANF-ISIIC message about a held call. It is an effect at one SwMI
// and, once the hosts have carried it, an event at the other.
type Signal struct {
	Kind SignalKind
	// Peer is the other SwMI.
	Peer pdu.MNI
	// User and Call name the call at this SwMI, so the hosts translate them. User
	// is the affected user in a message to that user's SwMI, and else the served
	// user. A SwMI that was on the call's path before keeps its identifier.
	User pdu.TSI
	Call pdu.CallID
	// OldCall, in a Prepare, is the identifier that the served MS still uses.
	OldCall pdu.CallID
	// Path is set in a Prepare by the host, and echoed in Prepared.
	Path Path
	// ForAffected is set if Peer is the affected user's SwMI, which is to pass
	// Notification on.
	ForAffected  bool
	Notification pdu.Notification
	Grant        pdu.Grant // what the served user was granted, in TxGranted or TxDemand
	// Attachment is a call related ANF-ISISS PDU with MIGRATION or its ACK.
	Attachment bitio.Bits
}

// SignalKind says which ANF-ISIIC message a [Signal] is.
type SignalKind uint8

// Values of SignalKind.
const (
	InfoDemand   SignalKind = iota
	TxGranted               // retrieval with the floor, by the caller
	TxDemand                // retrieval with the floor, by the called party
	Prepare                 // CALL RESTORE PREPARE, or its END or PATH form
	Prepared                // CALL RESTORE PREPARED
	Restoration             // CALL RESTORATION
	PathClearing            // PATH CLEARING
	Refusal                 // a ROSE error for MIGRATION, in a clearing message
)

// Path says where the SwMI that a user migrates to lies on the call's path.
type Path uint8

// Values of Path.
const (
	OffPath   Path = iota // CALL RESTORE PREPARE
	EndOfPath             // END CALL RESTORE PREPARE: the affected user is there
	OnPath                // PATH CALL RESTORE PREPARE: the call passes through it
)

// CallState is what basic call control knows of a call identifier.
type CallState uint8

// Values of CallState.
const (
	UnknownCall   CallState = iota // the user has no such call
	ClearedCall                    // the user had it, not long ago
	SettingUp                      // it has not been answered yet
	ConnectedCall                  // it has been answered, and may be on hold
)

// Resumption is whether a held call could be given a channel now.
type Resumption uint8

// Values of Resumption.
const (
	Resumable    Resumption = iota
	NotYet                  // not now, for any reason
	Congested               // not now, for lack of resources
	NotResumable            // never: the call is to be cleared
)

// CallFacts is what a SwMI's basic call control knows of one user's call.
type CallFacts struct {
	State  CallState
	Group  bool // it is not an individual call, so it cannot be held
	Caller bool // the user made the call

	Other      pdu.Party  // the other party
	Restricted bool       // whose identity is not to be presented
	OtherSwMI  pdu.MNI    // where the other party is
	OtherCall  pdu.CallID // its identifier for the call, if it is in this SwMI

	Resumption Resumption
	Grant      pdu.Grant // what a request to transmit would get
}
