package forwarding

import "github.com/tetrasup/tetrasup/internal/wire"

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
func (*Managed) Name() string { return "typed reply" }

// Name returns "unsent notice".
func (*UnsentNotice) Name() string { return "unsent notice" }

// Name returns "short data".
func (*SDS) Name() string { return "short data" }

// Name returns "short data route".
func (*SDSRoute) Name() string { return "short data route" }

// String returns the value in words.
func (v Fitness) String() string {
	return wire.Name([]string{"fit", "nonexistent", "special service code", "barred by BOC", "barred by BIC"}, uint8(v))
}
