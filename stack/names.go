package stack

// Name returns "uplink".
func (*Uplink) Name() string { return "uplink" }

// Name returns "downlink".
func (*Downlink) Name() string { return "downlink" }

// Name returns "ANF-ISISS".
func (*ISI) Name() string { return "ANF-ISISS" }

// Name returns "ROSE error".
func (*ISIError) Name() string { return "ROSE error" }

// Name returns "SS PDU for the host".
func (*Hosted) Name() string { return "SS PDU for the host" }

// Name returns "ANF-ISIMM transfer".
func (*Transfer) Name() string { return "ANF-ISIMM transfer" }

// Name returns "forwarding changed".
func (*ForwardingChanged) Name() string { return "forwarding changed" }
