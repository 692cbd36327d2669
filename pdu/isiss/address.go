package isiss

import "github.com/tetrasup/tetrasup/pdu"

// AddressOf returns the full address of t.
func AddressOf(t pdu.TSI) Address { return Address{Type: AddressTSI, SSI: t.SSI, Extension: t.MNI} }

// TSI returns the identity that a means to the receiving SwMI local. It reports
// false for an absent address or a reserved type.
func (a Address) TSI(local pdu.MNI) (pdu.TSI, bool) {
	switch a.Type {
	case AddressSSI:
		return pdu.TSI{SSI: a.SSI, MNI: local}, true
	case AddressTSI:
		return pdu.TSI{SSI: a.SSI, MNI: a.Extension}, true
	}
	return pdu.TSI{}, false
}
