// Code generated from layout.txt by internal/gen. DO NOT EDIT.

package isiss

import (
	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/wire"
	"github.com/tetrasup/tetrasup/pdu"
)

// Routeing says whom the SS PDUs are for and from, and so which addresses
// follow.
type Routeing uint8

// Values of Routeing.
const (
	BetweenSwMIs        Routeing = 0
	ToServingSwMI       Routeing = 1
	FromServingSwMI     Routeing = 2
	BetweenServingSwMIs Routeing = 3
	ToMS                Routeing = 5
	FromMS              Routeing = 6
)

var namesOfRouteing = []string{0: "SwMI to SwMI", 1: "to the SwMI serving an MS", 2: "from the SwMI serving an MS", 3: "between serving SwMIs", 5: "to an MS", 6: "from an MS"}

// String returns the value's meaning.
func (v Routeing) String() string { return wire.Name(namesOfRouteing, uint8(v)) }

// CallRouteing says whom the SS PDUs of a call are for.
type CallRouteing uint8

// Values of CallRouteing.
const (
	CallToSwMI CallRouteing = 0
	CallToMSs  CallRouteing = 1
)

var namesOfCallRouteing = []string{0: "to the SwMI", 1: "to the MSs in the call"}

// String returns the value's meaning.
func (v CallRouteing) String() string { return wire.Name(namesOfCallRouteing, uint8(v)) }

// AddressType says which form an address has.
type AddressType uint8

// Values of AddressType.
const (
	AddressSSI AddressType = 1
	AddressTSI AddressType = 2
)

var namesOfAddressType = []string{1: "SSI", 2: "TSI"}

// String returns the value's meaning.
func (v AddressType) String() string { return wire.Name(namesOfAddressType, uint8(v)) }

// Address is the address of an MS.
type Address struct {
	Type      AddressType // address type
	SSI       pdu.SSI     // SSI; zero unless address type is 1 or address type is 2
	Extension pdu.MNI     // extension; zero unless address type is 2
}

// CallUnrelated is the ANF-ISISS CALL UNRELATED PDU.
//
// Layout: interpreted (EN 300 392-9, table 27).
type CallUnrelated struct {
	Routeing    Routeing     // Routeing
	Destination Address      // Destination MS; zero unless Routeing is 1 or Routeing is 3 or Routeing is 5
	Source      Address      // Source MS; zero unless Routeing is 2 or Routeing is 3 or Routeing is 6
	PDUs        []bitio.Bits // SS PDU
	pdu.Tail
}

// Name returns "ANF-ISISS CALL UNRELATED".
func (*CallUnrelated) Name() string { return "ANF-ISISS CALL UNRELATED" }

// Layout says where the layout comes from.
func (m *CallUnrelated) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Interpreted, Source: "EN 300 392-9, table 27"}
}

// Decode implements [pdu.Message].
func (m *CallUnrelated) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("ANF-ISISS CALL UNRELATED"))
	}
	return d.Offset(), nil
}

// Annotate implements [pdu.Message].
func (m *CallUnrelated) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("ANF-ISISS CALL UNRELATED", b, m.decode)
}

func (m *CallUnrelated) decode(d *wire.Decoder) {
	var v uint64
	keptPDUs := m.PDUs[:0]
	keptElements := m.Elements[:0]
	*m = CallUnrelated{}
	m.PDUs = keptPDUs
	m.Elements = keptElements
	d.Need(3, &runs[0])
	v = d.Take(3)
	m.Routeing = Routeing(v & 0x7)
	if m.Routeing == 1 || m.Routeing == 3 || m.Routeing == 5 {
		d.Need(2, &runs[1])
		v = d.Take(2)
		m.Destination.Type = AddressType(v & 0x3)
		if m.Destination.Type == 1 || m.Destination.Type == 2 {
			d.Need(24, &runs[2])
			v = d.Take(24)
			m.Destination.SSI = pdu.SSI(v & 0xffffff)
		}
		if m.Destination.Type == 2 {
			d.Need(24, &runs[3])
			v = d.Take(24)
			m.Destination.Extension = pdu.MNI(v & 0xffffff)
		}
	}
	if m.Routeing == 2 || m.Routeing == 3 || m.Routeing == 6 {
		d.Need(2, &runs[4])
		v = d.Take(2)
		m.Source.Type = AddressType(v & 0x3)
		if m.Source.Type == 1 || m.Source.Type == 2 {
			d.Need(24, &runs[5])
			v = d.Take(24)
			m.Source.SSI = pdu.SSI(v & 0xffffff)
		}
		if m.Source.Type == 2 {
			d.Need(24, &runs[6])
			v = d.Take(24)
			m.Source.Extension = pdu.MNI(v & 0xffffff)
		}
	}
	d.Need(4, &runs[7])
	v = d.Take(4)
	if v = v & 0xf; v < 1 || v > 15 {
		d.Refuse("Number of SS PDUs", 4, v, "1 to 15")
		v = 0
	}
	for range v {
		var item1 bitio.Bits
		d.Need(11, &runs[8])
		v = d.Take(11)
		if v = v & 0x7ff; v > 2047 {
			d.Refuse("Length indicator", 11, v, "0 to 2047")
			v = 0
		}
		item1 = d.Opaque("SS PDU", int(v))
		m.PDUs = append(m.PDUs, item1)
	}
	if d.Ended() {
		return
	}
	d.Need(1, &runs[9])
	v = d.Take(1)
	v = v & 0x1
	if v != 0 {
		d.Need(1, &runs[10])
		v = d.Take(1)
		v = v & 0x1
		if v != 0 {
			m.Elements = decodeElements(d, m.Elements)
		}
		used := len(m.Elements) > 0
		m.EmptyOptions = !used
	}
}

// Encode implements [pdu.Message].
func (m *CallUnrelated) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	e.Begin(w)
	if uint64(m.Routeing)>>3 != 0 {
		e.TooWide(&runs[0], uint64(m.Routeing))
	}
	e.Room(3)
	e.Put(uint64(m.Routeing), 3)
	if m.Routeing == 1 || m.Routeing == 3 || m.Routeing == 5 {
		if uint64(m.Destination.Type)>>2 != 0 {
			e.TooWide(&runs[1], uint64(m.Destination.Type))
		}
		e.Room(2)
		e.Put(uint64(m.Destination.Type), 2)
		if m.Destination.Type == 1 || m.Destination.Type == 2 {
			if uint64(m.Destination.SSI)>>24 != 0 {
				e.TooWide(&runs[2], uint64(m.Destination.SSI))
			}
			e.Room(24)
			e.Put(uint64(m.Destination.SSI), 24)
		} else if m.Destination.SSI != 0 {
			e.Absent("Destination MS SSI", "Destination MS address type is 1 or Destination MS address type is 2")
		}
		if m.Destination.Type == 2 {
			if uint64(m.Destination.Extension)>>24 != 0 {
				e.TooWide(&runs[3], uint64(m.Destination.Extension))
			}
			e.Room(24)
			e.Put(uint64(m.Destination.Extension), 24)
		} else if m.Destination.Extension != 0 {
			e.Absent("Destination MS extension", "Destination MS address type is 2")
		}
	} else if m.Destination != (Address{}) {
		e.Absent("Destination MS", "Routeing is 1 or Routeing is 3 or Routeing is 5")
	}
	if m.Routeing == 2 || m.Routeing == 3 || m.Routeing == 6 {
		if uint64(m.Source.Type)>>2 != 0 {
			e.TooWide(&runs[4], uint64(m.Source.Type))
		}
		e.Room(2)
		e.Put(uint64(m.Source.Type), 2)
		if m.Source.Type == 1 || m.Source.Type == 2 {
			if uint64(m.Source.SSI)>>24 != 0 {
				e.TooWide(&runs[5], uint64(m.Source.SSI))
			}
			e.Room(24)
			e.Put(uint64(m.Source.SSI), 24)
		} else if m.Source.SSI != 0 {
			e.Absent("Source MS SSI", "Source MS address type is 1 or Source MS address type is 2")
		}
		if m.Source.Type == 2 {
			if uint64(m.Source.Extension)>>24 != 0 {
				e.TooWide(&runs[6], uint64(m.Source.Extension))
			}
			e.Room(24)
			e.Put(uint64(m.Source.Extension), 24)
		} else if m.Source.Extension != 0 {
			e.Absent("Source MS extension", "Source MS address type is 2")
		}
	} else if m.Source != (Address{}) {
		e.Absent("Source MS", "Routeing is 2 or Routeing is 3 or Routeing is 6")
	}
	if len(m.PDUs) < 1 || len(m.PDUs) > 15 {
		e.Refuse("Number of SS PDUs", uint64(len(m.PDUs)), "1 to 15")
	}
	e.Room(4)
	e.Put(uint64(len(m.PDUs)), 4)
	for _, item1 := range m.PDUs {
		if item1.Len() > 2047 {
			e.Refuse("Length indicator", uint64(item1.Len()), "0 to 2047")
		}
		e.Room(11)
		e.Put(uint64(item1.Len()), 11)
		e.Opaque(item1)
	}
	e.Room(1)
	e.Put(wire.Bit(m.EmptyOptions || len(m.Elements) > 0), 1)
	if m.EmptyOptions || len(m.Elements) > 0 {
		if len(m.Elements) > 0 {
			encodeElements(&e, m.Elements)
		}
		e.Room(1)
		e.Put(0, 1)
	}
	if fault := e.End("ANF-ISISS CALL UNRELATED"); fault != nil {
		return (*pdu.Error)(fault)
	}
	return nil
}

// CallRelated is the ANF-ISISS CALL RELATED PDU.
//
// Layout: interpreted (EN 300 392-9, table 26).
type CallRelated struct {
	Routeing CallRouteing // Routeing
	PDUs     []bitio.Bits // SS PDU
	pdu.Tail
}

// Name returns "ANF-ISISS CALL RELATED".
func (*CallRelated) Name() string { return "ANF-ISISS CALL RELATED" }

// Layout says where the layout comes from.
func (m *CallRelated) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Interpreted, Source: "EN 300 392-9, table 26"}
}

// Decode implements [pdu.Message].
func (m *CallRelated) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("ANF-ISISS CALL RELATED"))
	}
	return d.Offset(), nil
}

// Annotate implements [pdu.Message].
func (m *CallRelated) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("ANF-ISISS CALL RELATED", b, m.decode)
}

func (m *CallRelated) decode(d *wire.Decoder) {
	var v uint64
	keptPDUs := m.PDUs[:0]
	keptElements := m.Elements[:0]
	*m = CallRelated{}
	m.PDUs = keptPDUs
	m.Elements = keptElements
	d.Need(5, &runs[11])
	v = d.Take(5)
	m.Routeing = CallRouteing(v >> 4 & 0x1)
	if v = v & 0xf; v < 1 || v > 15 {
		d.Refuse("Number of SS PDUs", 4, v, "1 to 15")
		v = 0
	}
	for range v {
		var item1 bitio.Bits
		d.Need(11, &runs[8])
		v = d.Take(11)
		if v = v & 0x7ff; v > 2047 {
			d.Refuse("Length indicator", 11, v, "0 to 2047")
			v = 0
		}
		item1 = d.Opaque("SS PDU", int(v))
		m.PDUs = append(m.PDUs, item1)
	}
	if d.Ended() {
		return
	}
	d.Need(1, &runs[9])
	v = d.Take(1)
	v = v & 0x1
	if v != 0 {
		d.Need(1, &runs[10])
		v = d.Take(1)
		v = v & 0x1
		if v != 0 {
			m.Elements = decodeElements(d, m.Elements)
		}
		used := len(m.Elements) > 0
		m.EmptyOptions = !used
	}
}

// Encode implements [pdu.Message].
func (m *CallRelated) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	e.Begin(w)
	if uint64(m.Routeing)>>1 != 0 {
		e.TooWide(&runs[12], uint64(m.Routeing))
	}
	e.Room(1)
	e.Put(uint64(m.Routeing), 1)
	if len(m.PDUs) < 1 || len(m.PDUs) > 15 {
		e.Refuse("Number of SS PDUs", uint64(len(m.PDUs)), "1 to 15")
	}
	e.Room(4)
	e.Put(uint64(len(m.PDUs)), 4)
	for _, item1 := range m.PDUs {
		if item1.Len() > 2047 {
			e.Refuse("Length indicator", uint64(item1.Len()), "0 to 2047")
		}
		e.Room(11)
		e.Put(uint64(item1.Len()), 11)
		e.Opaque(item1)
	}
	e.Room(1)
	e.Put(wire.Bit(m.EmptyOptions || len(m.Elements) > 0), 1)
	if m.EmptyOptions || len(m.Elements) > 0 {
		if len(m.Elements) > 0 {
			encodeElements(&e, m.Elements)
		}
		e.Room(1)
		e.Put(0, 1)
	}
	if fault := e.End("ANF-ISISS CALL RELATED"); fault != nil {
		return (*pdu.Error)(fault)
	}
	return nil
}

func decodeElements(d *wire.Decoder, list []pdu.Element) []pdu.Element {
	for v := uint64(1); v != 0; {
		var item pdu.Element
		d.Need(15, &runs[13])
		v = d.Take(15)
		item.ID = pdu.ElementID(v >> 11 & 0xf)
		if v = v & 0x7ff; v < 1 || v > 2047 {
			d.Refuse("Length indicator", 11, v, "1 to 2047")
			v = 0
		}
		item.Contents = d.Opaque("Element contents", int(v))
		d.Need(1, &runs[10])
		v = d.Take(1)
		v = v & 0x1
		list = append(list, item)
	}
	return list
}

func encodeElements(e *wire.Encoder, list []pdu.Element) {
	for _, item := range list {
		if uint64(item.ID)>>4 != 0 {
			e.TooWide(&runs[14], 1, uint64(item.ID))
		}
		e.Room(5)
		e.Put(1<<4|uint64(item.ID), 5)
		if item.Contents.Len() < 1 || item.Contents.Len() > 2047 {
			e.Refuse("Length indicator", uint64(item.Contents.Len()), "1 to 2047")
		}
		e.Room(11)
		e.Put(uint64(item.Contents.Len()), 11)
		e.Opaque(item.Contents)
	}
}

func annotate(name string, b bitio.Bits, decode func(*wire.Decoder)) ([]pdu.Field, error) {
	var trace []wire.Field
	d := wire.Decoder{Bits: b, Trace: &trace}
	decode(&d)
	fields := make([]pdu.Field, len(trace))
	for i, field := range trace {
		fields[i] = field
	}
	if d.Fault != nil {
		return fields, (*pdu.Error)(d.Failed(name))
	}
	return fields, nil
}

var runs = [...]wire.Run{
	{{Name: "Routeing", Width: 3, Meaning: wire.Meaning[Routeing]}},
	{{Name: "Destination MS address type", Width: 2, Meaning: wire.Meaning[AddressType]}},
	{{Name: "Destination MS SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "Destination MS extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}},
	{{Name: "Source MS address type", Width: 2, Meaning: wire.Meaning[AddressType]}},
	{{Name: "Source MS SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "Source MS extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}},
	{{Name: "Number of SS PDUs", Width: 4, Meaning: nil}},
	{{Name: "Length indicator", Width: 11, Meaning: nil}},
	{{Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "M-bit", Width: 1, Meaning: wire.Either("no more elements", "an element follows")}},
	{{Name: "Routeing", Width: 1, Meaning: wire.Meaning[CallRouteing]}, {Name: "Number of SS PDUs", Width: 4, Meaning: nil}},
	{{Name: "Routeing", Width: 1, Meaning: wire.Meaning[CallRouteing]}},
	{{Name: "Type 3 element identifier", Width: 4, Meaning: wire.Meaning[pdu.ElementID]}, {Name: "Length indicator", Width: 11, Meaning: nil}},
	{{Name: "M-bit", Width: 1, Meaning: wire.Either("no more elements", "an element follows")}, {Name: "Type 3 element identifier", Width: 4, Meaning: wire.Meaning[pdu.ElementID]}},
}
