package entity

import "github.com/tetrasup/tetrasup/pdu"

// Presence is where a user or a group is, and how it stands, as far as one SwMI
// knows.
type Presence struct {
	// SwMI is where it is, or was last, registered. Zero means not known, and
	// PDUs then go to its home.
	SwMI      pdu.MNI
	Reachable bool
	// Busy is set if it could not take a call. Calls that it holds do not count.
	Busy bool
	// Outside is the selectable areas that it is not in.
	Outside Areas
}

// Free reports whether a call could be presented now.
func (p Presence) Free() bool { return p.Reachable && !p.Busy }

// Areas is a set of areas: bit n stands for area selection n.
type Areas uint16

// Has reports whether the set has a. It never has area 0, which selects none.
func (s Areas) Has(a pdu.Area) bool { return a != 0 && s>>a&1 != 0 }

// Media is a set of kinds of basic service.
type Media uint8

// Members of Media.
const (
	Speech Media = 1 << iota
	Data
	ShortData
)

// MediumOf returns the kind of a call's basic service.
func MediumOf(basic pdu.BasicService) Media {
	if basic.IsSpeech() {
		return Speech
	}
	return Data
}

// StatusChanged says that a user's or a group's [Presence] has changed.
type StatusChanged struct{ User pdu.TSI }

// Registered says that a user has become reachable. The host reports it where
// the user now is, and at the user's home SwMI.
type Registered struct{ User pdu.TSI }

// Roamed says that a user has changed area within one SwMI.
type Roamed struct{ User pdu.TSI }

// Migrated tells an MS, and the SwMI that it left, that it has registered in To.
type Migrated struct {
	User pdu.TSI
	To   pdu.MNI
	// Lacks is the services that To is known not to support.
	Lacks Services
}

// ProfileChanged says that a user's subscription or barring has changed.
type ProfileChanged struct{ User pdu.TSI }

// Services is a set of supplementary services.
type Services uint8

// Members of Services.
const (
	Hold Services = 1 << iota
	CallReport
	CCBS
	CCNR
	Forwarding

	AllServices = Hold | CallReport | CCBS | CCNR | Forwarding
)

// Has reports whether the set has the service of SS type t.
func (s Services) Has(t pdu.SSType) bool {
	switch t {
	case pdu.HOLD:
		return s&Hold != 0
	case pdu.CR:
		return s&CallReport != 0
	case pdu.CCBS:
		return s&CCBS != 0
	case pdu.CCNR:
		return s&CCNR != 0
	case pdu.CF:
		return s&Forwarding != 0
	}
	return false
}
