package cmce

import (
	"fmt"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/pdu"
)

// AddressOf returns the shortest address of t for use in the SwMI local.
func AddressOf(t pdu.TSI, local pdu.MNI) Address {
	if t.MNI == local {
		return Address{Type: AddressSSI, SSI: t.SSI}
	}
	return Address{Type: AddressTSI, SSI: t.SSI, Extension: t.MNI}
}

// TSI returns the identity that a means in the SwMI local. It reports false for
// a short number or a reserved type.
func (a Address) TSI(local pdu.MNI) (pdu.TSI, bool) {
	switch a.Type {
	case AddressSSI:
		return pdu.TSI{SSI: a.SSI, MNI: local}, true
	case AddressTSI:
		return pdu.TSI{SSI: a.SSI, MNI: a.Extension}, true
	}
	return pdu.TSI{}, false
}

// PartyOf returns the shortest form of t for use in the SwMI local.
func PartyOf(t pdu.TSI, local pdu.MNI) Party {
	a := AddressOf(t, local)
	return Party{Type: PartyType(a.Type), SSI: a.SSI, Extension: a.Extension}
}

// TSI returns the identity that p means in the SwMI local. It reports false for
// a reserved type.
func (p Party) TSI(local pdu.MNI) (pdu.TSI, bool) {
	return Address{Type: AddressType(p.Type), SSI: p.SSI, Extension: p.Extension}.TSI(local)
}

// NumberElement returns the external subscriber number element for n.
func NumberElement(n pdu.Number) pdu.Element {
	var w bitio.Writer
	for i := range n.Len() {
		_ = w.Uint(uint64(n.Digit(i)), 4) // a digit always fits
	}
	return pdu.Element{ID: pdu.ElementExternalNumber, Contents: w.Bits()}
}

// ExternalNumber returns the external subscriber number among a PDU's elements,
// which is empty if there is none.
func ExternalNumber(elements []pdu.Element) (pdu.Number, error) {
	var n pdu.Number
	for _, e := range elements {
		if e.ID != pdu.ElementExternalNumber {
			continue
		}
		for r := bitio.NewReader(e.Contents); r.Len() > 0; {
			longer, ok := n.Append(pdu.Digit(r.Uint(4)))
			if !ok || r.Err() != nil {
				return pdu.Number{}, &pdu.Error{PDU: "External subscriber number", Field: "digit", Offset: 4 * n.Len(),
					Err: fmt.Errorf("%w: %d bits are not 1 to 24 digits", pdu.ErrMalformed, e.Contents.Len())}
			}
			n = longer
		}
		break
	}
	return n, nil
}

// String returns the new duplex selection and basic service.
func (m Modify) String() string {
	return fmt.Sprintf("%v, %v", pdu.BasicService(m&0xff), Mode(m>>8&1))
}

// String returns the share in per cent.
func (p PollPercentage) String() string {
	if p > 50 {
		return fmt.Sprintf("reserved %d", uint8(p))
	}
	return fmt.Sprintf("%d %%", 2*uint8(p))
}
