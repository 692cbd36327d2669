package pdu

import (
	"fmt"
	"strconv"
	"strings"
)

// NewMNI returns the identity of a network from its country and network codes.
func NewMNI(mcc, mnc int) (MNI, error) {
	if mcc < 0 || mcc >= 1<<10 || mnc < 0 || mnc >= 1<<14 {
		return 0, fmt.Errorf("MNI %d-%d: %w: the MCC is 0 to 1023 and the MNC 0 to 16383", mcc, mnc, ErrTooWide)
	}
	return MNI(mcc<<14 | mnc), nil
}

// ParseMNI reads the form MCC-MNC, as in "901-1".
func ParseMNI(text string) (MNI, error) {
	country, network, _ := strings.Cut(text, "-")
	mcc, err1 := strconv.Atoi(country)
	mnc, err2 := strconv.Atoi(network)
	if err1 != nil || err2 != nil {
		return 0, fmt.Errorf("MNI %q: want MCC-MNC, as in 901-1", text)
	}
	return NewMNI(mcc, mnc)
}

// MCC returns the mobile country code.
func (m MNI) MCC() int { return int(m >> 14) }

// MNC returns the mobile network code.
func (m MNI) MNC() int { return int(m & (1<<14 - 1)) }

// String returns the form MCC-MNC.
func (m MNI) String() string { return fmt.Sprintf("%d-%d", m.MCC(), m.MNC()) }

// String returns the form MCC-MNC-SSI.
func (t TSI) String() string { return fmt.Sprintf("%v-%d", t.MNI, t.SSI) }

// Party is one end of a call: a user or a group, or an external subscriber
// with the identity of the gateway that leads to it.
type Party struct {
	TSI    TSI
	Number Number // empty unless the party is external
}

// IsExternal reports whether the party lies beyond a gateway.
func (p Party) IsExternal() bool { return p.Number.Len() > 0 }

// String returns the identity, and any number after a slash.
func (p Party) String() string {
	if p.IsExternal() {
		return p.TSI.String() + "/" + p.Number.String()
	}
	return p.TSI.String()
}
