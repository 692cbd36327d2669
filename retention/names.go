package retention

import "github.com/tetrasup/tetrasup/internal/wire"

// Name returns "announce retention".
func (*Announce) Name() string { return "announce retention" }

// Name returns "withdraw retention".
func (*Withdraw) Name() string { return "withdraw retention" }

// Name returns "a service was invoked".
func (*Invoked) Name() string { return "a service was invoked" }

// String returns the value in words.
func (r Reason) String() string {
	return wire.Name([]string{"not failed", "busy", "no reply", "not reachable"}, uint8(r))
}

// String returns the value in words.
func (v Standing) String() string {
	return wire.Name([]string{"not applicable", "offered", "unannounced", "used", "not provided", "precluded", "denied", "secret"}, uint8(v))
}
