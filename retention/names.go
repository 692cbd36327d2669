package retention

// Name returns "announce retention".
func (*Announce) Name() string { return "announce retention" }

// Name returns "withdraw retention".
func (*Withdraw) Name() string { return "withdraw retention" }

// Name returns "a service was invoked".
func (*Invoked) Name() string { return "a service was invoked" }
