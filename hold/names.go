package hold

import "github.com/tetrasup/tetrasup/internal/wire"

// Name returns "INVOKE request".
func (*InvokeRequest) Name() string { return "INVOKE request" }

// Name returns "INVOKE confirm".
func (*InvokeConfirm) Name() string { return "INVOKE confirm" }

// Name returns "RETRIEVE request".
func (*RetrieveRequest) Name() string { return "RETRIEVE request" }

// Name returns "RETRIEVE confirm".
func (*RetrieveConfirm) Name() string { return "RETRIEVE confirm" }

// Name returns "INTERROGATE request".
func (*InterrogateRequest) Name() string { return "INTERROGATE request" }

// Name returns "INTERROGATE ACK indication".
func (*InterrogateIndication) Name() string { return "INTERROGATE ACK indication" }

// Name returns "INFORM 1 indication".
func (*HeldIndication) Name() string { return "INFORM 1 indication" }

// Name returns "INFORM 2 indication".
func (*RetrievedIndication) Name() string { return "INFORM 2 indication" }

// Name returns "INFORM 3 indication".
func (*ClearedIndication) Name() string { return "INFORM 3 indication" }

// Name returns "held calls renumbered".
func (*Renumbered) Name() string { return "held calls renumbered" }

// Name returns "held call lost".
func (*Lost) Name() string { return "held call lost" }

// Name returns "held call kept".
func (*Kept) Name() string { return "held call kept" }

// Name returns "channel".
func (*Channel) Name() string { return "channel" }

// Name returns "relocate".
func (*Relocate) Name() string { return "relocate" }

// Name returns "relocated".
func (*Relocated) Name() string { return "relocated" }

// Name returns "external hold".
func (*ExternalHold) Name() string { return "external hold" }

// Name returns "ANF-ISIIC signal".
func (*Signal) Name() string { return "ANF-ISIIC signal" }

func (*identifierGiven) Name() string { return "LOCATION CHANGE with a new identifier" }

func (*listedAsLost) Name() string { return "LOCATION CHANGE with the call lost" }

func (*notListed) Name() string { return "LOCATION CHANGE without the call" }

func (*preparedAlone) Name() string { return "CALL RESTORE PREPARED without MIGRATION ACK" }

func (*restored) Name() string { return "CALL RESTORATION" }

func (*pathCleared) Name() string { return "PATH CLEARING" }

func (*refused) Name() string { return "ROSE error" }

func (*strangeSignal) Name() string { return "ANF-ISIIC signal of this kind" }

func (*allCallsMoved) Name() string { return "every call has moved or is lost" }

func (*tookOver) Name() string { return "the new SwMI takes over" }

// String returns the value in words.
func (v Failure) String() string {
	return wire.Name([]string{"none", "rejected", "not subscribed", "limit reached", "not supported", "protocol problem", "call cleared", "congestion", "no answer"}, uint8(v))
}

// String returns the value in words.
func (v SignalKind) String() string {
	return wire.Name([]string{"INFO DEMAND", "TX GRANTED", "TX DEMAND", "CALL RESTORE PREPARE", "CALL RESTORE PREPARED", "CALL RESTORATION", "PATH CLEARING", "ROSE ERROR"}, uint8(v))
}

// String returns the value in words.
func (v Path) String() string {
	return wire.Name([]string{"off path", "end of path", "on path"}, uint8(v))
}
