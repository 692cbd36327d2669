package forwarding

// Name returns "MANAGE request".
func (*ManageRequest) Name() string { return "MANAGE request" }

// Name returns "MANAGE confirm".
func (*ManageConfirm) Name() string { return "MANAGE confirm" }

// Name returns "NOTICE indication".
func (*NoticeIndication) Name() string { return "NOTICE indication" }

// Name returns "DIVERTED indication".
func (*DivertedIndication) Name() string { return "DIVERTED indication" }

// Name returns "FORWARDED indication".
func (*ForwardedIndication) Name() string { return "FORWARDED indication" }

// Name returns "typed request".
func (*Manage) Name() string { return "typed request" }

// Name returns "typed reply".
func (*Answer) Name() string { return "typed reply" }

// Name returns "unsent notice".
func (*Unsent) Name() string { return "unsent notice" }

// Name returns "short data".
func (*Message) Name() string { return "short data" }

// Name returns "short data route".
func (*Route) Name() string { return "short data route" }
