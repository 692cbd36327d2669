package completion

import "github.com/tetrasup/tetrasup/internal/wire"

// Name returns "CALL-INFORMATION-RETENTION indication".
func (*RetentionIndication) Name() string { return "CALL-INFORMATION-RETENTION indication" }

// Name returns "CALL-INFORMATION-RELEASE indication".
func (*ReleaseIndication) Name() string { return "CALL-INFORMATION-RELEASE indication" }

// Name returns "REQUEST request".
func (*InvokeRequest) Name() string { return "REQUEST request" }

// Name returns "REQUEST confirm".
func (*InvokeConfirm) Name() string { return "REQUEST confirm" }

// Name returns "RECALL indication".
func (*RecallIndication) Name() string { return "RECALL indication" }

// Name returns "RECALL-ACCEPTED request".
func (*AcceptRequest) Name() string { return "RECALL-ACCEPTED request" }

// Name returns "USER-B-FREE indication".
func (*UserBFreeIndication) Name() string { return "USER-B-FREE indication" }

// Name returns "FAILED indication".
func (*FailedIndication) Name() string { return "FAILED indication" }

// Name returns "CANCEL request".
func (*CancelRequest) Name() string { return "CANCEL request" }

// Name returns "CANCEL confirm".
func (*CancelConfirm) Name() string { return "CANCEL confirm" }

// Name returns "CANCELLED indication".
func (*CancelledIndication) Name() string { return "CANCELLED indication" }

// Name returns "LIST request".
func (*ListRequest) Name() string { return "LIST request" }

// Name returns "LIST confirm".
func (*ListConfirm) Name() string { return "LIST confirm" }

// Name returns "request progress".
func (*Progress) Name() string { return "request progress" }

// Name returns "ISDN message".
func (*ISDN) Name() string { return "ISDN message" }

func (*gone) Name() string { return "the SwMI has no such request" }

func (*userAFree) Name() string { return "user A is free" }

func (*unsubscribed) Name() string { return "user A no longer has the service" }

func (*selected) Name() string { return "selected from queue B" }

func (*deselected) Name() string { return "user B is recalled, or forwards its calls" }

func (*activity) Name() string { return "activity of user B" }

func (*outsideArea) Name() string { return "user B is outside the area" }

func (*ordinaryCall) Name() string { return "set-up of another call" }

// String returns the value in words.
func (v Stage) String() string {
	return wire.Name([]string{"queued", "completed", "withdrawn", "expired"}, uint8(v))
}

// String returns the value in words.
func (v Operation) String() string {
	return wire.Name([]string{"request", "accept", "reject", "free", "suspend", "resume", "cancel"}, uint8(v))
}
