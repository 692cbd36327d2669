package pdu

import "fmt"

// Common values of BasicService: clear, on one slot.
const (
	Speech      BasicService = 0x00 // an individual speech call
	GroupSpeech BasicService = 0x04 // a point-to-multipoint speech call
	CircuitData BasicService = 0x20 // an individual unprotected data call
)

// IsSpeech reports whether the circuit mode is speech rather than data.
func (s BasicService) IsSpeech() bool { return s>>5 == 0 }

// IsEncrypted reports whether the call is encrypted end to end.
func (s BasicService) IsEncrypted() bool { return s&0x10 != 0 }

// IsGroup reports whether the communication type is other than point-to-point.
func (s BasicService) IsGroup() bool { return s&0x0c != 0 }

// ForGroup returns the service with the communication type that suits a called
// group, or a called individual.
func (s BasicService) ForGroup(group bool) BasicService {
	if !group {
		return s &^ 0x0c
	}
	if s.IsGroup() {
		return s
	}
	return s | GroupSpeech
}

// String spells out the four sub-elements.
func (s BasicService) String() string {
	text := [8]string{"speech", "data 7.2", "data 4.8 N=1", "data 4.8 N=4", "data 4.8 N=8",
		"data 2.4 N=1", "data 2.4 N=4", "data 2.4 N=8"}[s>>5]
	if s.IsSpeech() {
		text = [4]string{"", "reserved codec 1 ", "reserved codec 2 ", "proprietary "}[s&3] + text
	} else {
		text += fmt.Sprintf(" %d-slot", s&3+1)
	}
	text += [4]string{", point-to-point", ", multipoint", ", acknowledged multipoint", ", broadcast"}[s>>2&3]
	if s.IsEncrypted() {
		text += ", encrypted"
	}
	return text
}

// IsPreemptive reports whether a call of this priority may displace another.
func (p Priority) IsPreemptive() bool { return p >= 12 }

// String returns the priority's rank.
func (p Priority) String() string {
	switch {
	case p == 0:
		return "undefined"
	case p == 15:
		return "emergency"
	case p.IsPreemptive():
		return fmt.Sprintf("pre-emptive %d", uint8(p)-11)
	}
	return fmt.Sprintf("priority %d", uint8(p))
}
