package pdu

import (
	"fmt"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/wire"
)

// The SS types of the services in this module.
const (
	CR   SSType = 2
	CF   SSType = 4
	HOLD SSType = 12
	CCBS SSType = 13
	CCNR SSType = 23
)

var ssNames = []string{1: "CI", CR: "CR", 3: "TPI", CF: "CF", 5: "LSC", 6: "CAD", 7: "SNA", 8: "AS",
	9: "AP", 10: "PC", 11: "CW", HOLD: "HOLD", CCBS: "CCBS", 14: "LE", 16: "PPC", 17: "IC", 18: "BOC",
	19: "BIC", 20: "DL", 21: "AL", 22: "DGNA", CCNR: "CCNR", 24: "CRT", 25: "DOTAM"}

// IsProprietary reports whether a manufacturer identifier follows the SS type.
func (t SSType) IsProprietary() bool { return t >= 48 && t <= 63 }

// String returns the service's abbreviation.
func (t SSType) String() string {
	if t.IsProprietary() {
		return fmt.Sprintf("proprietary %d", uint8(t))
	}
	return wire.Name(ssNames, uint8(t))
}

// Header is the start of an SS PDU.
type Header struct {
	Service      SSType
	Type         Type         // zero for a proprietary PDU
	Manufacturer Manufacturer // for a proprietary PDU
	// Reject is set for the three generic rejects, which are never answered.
	Reject bool
}

// ReadHeader reads the header of the SS PDU b.
//
// The standard does not say how a reject of a proprietary service differs from
// that service's own PDUs. One that has exactly a reject's bits is taken as one.
func ReadHeader(b bitio.Bits) (Header, error) {
	// This runs for every SS PDU, so the layouts are decoded only to word an error.
	start, ok := b.Uint(0, 11)
	if !ok {
		_, err := new(Raw).Decode(b)
		err.(*Error).PDU = "SS PDU"
		return Header{}, err
	}
	h := Header{Service: SSType(start >> 5), Type: Type(start & 31)}
	if h.Reject = h.Type <= 2; !h.Service.IsProprietary() {
		return h, nil
	}
	if h.Reject && b.Len() == 12+5*int(h.Type&1) {
		if last, _ := b.Uint(b.Len()-1, 1); last == 0 {
			return h, nil
		}
	}
	manufacturer, ok := b.Uint(6, 8)
	if !ok {
		_, err := new(Proprietary).Decode(b)
		return Header{}, err
	}
	return Header{Service: h.Service, Manufacturer: Manufacturer(manufacturer)}, nil
}

// PDUs returns a new, empty value of each of the package's PDU types.
func PDUs() []Message { return append(genericPDUs(), new(Raw), new(Proprietary)) }

// GenericCodec is the [Codec] for the SS PDUs of any service. It gives the
// three generic rejects, and every other PDU as [Raw] or [Proprietary]. The
// zero value is ready.
type GenericCodec struct {
	rejects     genericSet
	raw         Raw
	proprietary Proprietary
}

// Decode decodes one SS PDU. The result is valid until the next call.
func (c *GenericCodec) Decode(b bitio.Bits) (Message, error) {
	h, err := ReadHeader(b)
	if err != nil {
		return nil, err
	}
	var m Message = &c.raw
	if h.Reject {
		m = c.rejects.pick(b)
	} else if h.Service.IsProprietary() {
		m = &c.proprietary
	}
	if _, err := m.Decode(b); err != nil {
		return nil, err
	}
	return m, nil
}

// Encode appends m to w.
func (*GenericCodec) Encode(w *bitio.Writer, m Message) error { return m.Encode(w) }
