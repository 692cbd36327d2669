package entity

import "github.com/tetrasup/tetrasup/internal/wire"

// Name returns "expiry".
func (*Expiry) Name() string { return "expiry" }

// Name returns "timer started".
func (*TimerStarted) Name() string { return "timer started" }

// Name returns "timer stopped".
func (*TimerStopped) Name() string { return "timer stopped" }

// Name returns "fault".
func (*Fault) Name() string { return "fault" }

// Name returns "send".
func (*Send) Name() string { return "send" }

// Name returns "layer 2 acknowledgement".
func (*Acknowledged) Name() string { return "layer 2 acknowledgement" }

// Name returns "generic reject".
func (*Rejected) Name() string { return "generic reject" }

// Name returns "notification".
func (*Notified) Name() string { return "notification" }

// Name returns "transition".
func (*Transitioned) Name() string { return "transition" }

// Name returns "call set-up".
func (*Setup) Name() string { return "call set-up" }

// Name returns "call alerting".
func (*Alerting) Name() string { return "call alerting" }

// Name returns "call connected".
func (*Connected) Name() string { return "call connected" }

// Name returns "call redirected".
func (*Redirected) Name() string { return "call redirected" }

// Name returns "call released".
func (*Released) Name() string { return "call released" }

// Name returns "verdict".
func (*Verdict) Name() string { return "verdict" }

// Name returns "call cleared".
func (*CallCleared) Name() string { return "call cleared" }

// Name returns "call renamed".
func (*CallRenamed) Name() string { return "call renamed" }

// Name returns "status changed".
func (*StatusChanged) Name() string { return "status changed" }

// Name returns "registered".
func (*Registered) Name() string { return "registered" }

// Name returns "roamed".
func (*Roamed) Name() string { return "roamed" }

// Name returns "migrated".
func (*Migrated) Name() string { return "migrated" }

// Name returns "profile changed".
func (*ProfileChanged) Name() string { return "profile changed" }

// String returns the value in words.
func (v Problem) String() string {
	return wire.Name([]string{"service not supported", "action not supported", "ISI problem"}, uint8(v))
}

// String returns the value in words.
func (v Role) String() string {
	return wire.Name([]string{"originating", "home", "terminating"}, uint8(v))
}

// String returns the value in words.
func (v Action) String() string {
	return wire.Name([]string{"proceed", "redirect", "clear"}, uint8(v))
}

// String returns the value in words.
func (v Handling) String() string {
	return wire.Name([]string{"handled", "ignored", "refused"}, uint8(v))
}

// Name returns "timer expired".
func (*TimerExpired) Name() string { return "timer expired" }
