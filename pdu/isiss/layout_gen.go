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
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("ANF-ISISS CALL UNRELATED"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *CallUnrelated) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("ANF-ISISS CALL UNRELATED", b, m.decode)
}

func (m *CallUnrelated) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptPDUs := m.PDUs[:0]
	keptElements := m.Elements[:0]
	*m = CallUnrelated{}
	m.PDUs = keptPDUs
	m.Elements = keptElements
	v, c = d.Need(c, 3, &runs[0]).Take(3)
	m.Routeing = Routeing(v)
	if m.Routeing == 1 || m.Routeing == 3 || m.Routeing == 5 {
		v, c = d.Need(c, 2, &runs[1]).Take(2)
		m.Destination.Type = AddressType(v)
		if m.Destination.Type == 1 || m.Destination.Type == 2 {
			v, c = d.Need(c, 24, &runs[2]).Take(24)
			m.Destination.SSI = pdu.SSI(v)
		}
		if m.Destination.Type == 2 {
			v, c = d.Need(c, 24, &runs[3]).Take(24)
			m.Destination.Extension = pdu.MNI(v)
		}
	}
	if m.Routeing == 2 || m.Routeing == 3 || m.Routeing == 6 {
		v, c = d.Need(c, 2, &runs[4]).Take(2)
		m.Source.Type = AddressType(v)
		if m.Source.Type == 1 || m.Source.Type == 2 {
			v, c = d.Need(c, 24, &runs[5]).Take(24)
			m.Source.SSI = pdu.SSI(v)
		}
		if m.Source.Type == 2 {
			v, c = d.Need(c, 24, &runs[6]).Take(24)
			m.Source.Extension = pdu.MNI(v)
		}
	}
	v, c = d.Need(c, 4, &runs[7]).Take(4)
	if v < 1 || v > 15 {
		d.Refuse(c, "Number of SS PDUs", 4, v, "1 to 15")
		v = 0
	}
	for range v {
		var item1 bitio.Bits
		v, c = d.Need(c, 11, &runs[8]).Take(11)
		if v > 2047 {
			d.Refuse(c, "Length indicator", 11, v, "0 to 2047")
			v = 0
		}
		item1, c = d.Opaque(c, "SS PDU", int(v))
		m.PDUs = append(m.PDUs, item1)
	}
	if d.Ended(c) {
		return d.Offset(c)
	}
	v, c = d.Need(c, 1, &runs[9]).Take(1)
	if v != 0 {
		v, c = d.Need(c, 1, &runs[10]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x0)
		}
		if used := len(m.Elements) > 0; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *CallUnrelated) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "ANF-ISISS CALL UNRELATED")
	if uint64(m.Routeing)>>3 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[0], uint64(m.Routeing)))
	}
	c = e.Room(c, 3).Put(uint64(m.Routeing), 3)
	if m.Routeing == 1 || m.Routeing == 3 || m.Routeing == 5 {
		if uint64(m.Destination.Type)>>2 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[1], uint64(m.Destination.Type)))
		}
		c = e.Room(c, 2).Put(uint64(m.Destination.Type), 2)
		if m.Destination.Type == 1 || m.Destination.Type == 2 {
			if uint64(m.Destination.SSI)>>24 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[2], uint64(m.Destination.SSI)))
			}
			c = e.Room(c, 24).Put(uint64(m.Destination.SSI), 24)
		} else if m.Destination.SSI != 0 {
			return (*pdu.Error)(e.Absent(c, "Destination MS SSI", "Destination MS address type is 1 or Destination MS address type is 2"))
		}
		if m.Destination.Type == 2 {
			if uint64(m.Destination.Extension)>>24 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[3], uint64(m.Destination.Extension)))
			}
			c = e.Room(c, 24).Put(uint64(m.Destination.Extension), 24)
		} else if m.Destination.Extension != 0 {
			return (*pdu.Error)(e.Absent(c, "Destination MS extension", "Destination MS address type is 2"))
		}
	} else if m.Destination != (Address{}) {
		return (*pdu.Error)(e.Absent(c, "Destination MS", "Routeing is 1 or Routeing is 3 or Routeing is 5"))
	}
	if m.Routeing == 2 || m.Routeing == 3 || m.Routeing == 6 {
		if uint64(m.Source.Type)>>2 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[4], uint64(m.Source.Type)))
		}
		c = e.Room(c, 2).Put(uint64(m.Source.Type), 2)
		if m.Source.Type == 1 || m.Source.Type == 2 {
			if uint64(m.Source.SSI)>>24 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[5], uint64(m.Source.SSI)))
			}
			c = e.Room(c, 24).Put(uint64(m.Source.SSI), 24)
		} else if m.Source.SSI != 0 {
			return (*pdu.Error)(e.Absent(c, "Source MS SSI", "Source MS address type is 1 or Source MS address type is 2"))
		}
		if m.Source.Type == 2 {
			if uint64(m.Source.Extension)>>24 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[6], uint64(m.Source.Extension)))
			}
			c = e.Room(c, 24).Put(uint64(m.Source.Extension), 24)
		} else if m.Source.Extension != 0 {
			return (*pdu.Error)(e.Absent(c, "Source MS extension", "Source MS address type is 2"))
		}
	} else if m.Source != (Address{}) {
		return (*pdu.Error)(e.Absent(c, "Source MS", "Routeing is 2 or Routeing is 3 or Routeing is 6"))
	}
	if len(m.PDUs) < 1 || len(m.PDUs) > 15 {
		return (*pdu.Error)(e.Refuse(c, "Number of SS PDUs", uint64(len(m.PDUs)), "1 to 15"))
	}
	c = e.Room(c, 4).Put(uint64(len(m.PDUs)), 4)
	for _, item1 := range m.PDUs {
		if item1.Len() > 2047 {
			return (*pdu.Error)(e.Refuse(c, "Length indicator", uint64(item1.Len()), "0 to 2047"))
		}
		c = e.Room(c, 11).Put(uint64(item1.Len()), 11)
		c = e.Opaque(c, item1)
	}
	options := m.EmptyOptions || len(m.Elements) > 0
	c = e.Room(c, 1).Put(wire.Bit(options), 1)
	if options {
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	}
	e.End(c)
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
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("ANF-ISISS CALL RELATED"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *CallRelated) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("ANF-ISISS CALL RELATED", b, m.decode)
}

func (m *CallRelated) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptPDUs := m.PDUs[:0]
	keptElements := m.Elements[:0]
	*m = CallRelated{}
	m.PDUs = keptPDUs
	m.Elements = keptElements
	v, c = d.Need(c, 5, &runs[11]).Take(5)
	m.Routeing = CallRouteing(v >> 4)
	v = v & 0xf
	if v < 1 || v > 15 {
		d.Refuse(c, "Number of SS PDUs", 4, v, "1 to 15")
		v = 0
	}
	for range v {
		var item1 bitio.Bits
		v, c = d.Need(c, 11, &runs[8]).Take(11)
		if v > 2047 {
			d.Refuse(c, "Length indicator", 11, v, "0 to 2047")
			v = 0
		}
		item1, c = d.Opaque(c, "SS PDU", int(v))
		m.PDUs = append(m.PDUs, item1)
	}
	if d.Ended(c) {
		return d.Offset(c)
	}
	v, c = d.Need(c, 1, &runs[9]).Take(1)
	if v != 0 {
		v, c = d.Need(c, 1, &runs[10]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x0)
		}
		if used := len(m.Elements) > 0; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *CallRelated) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "ANF-ISISS CALL RELATED")
	if uint64(m.Routeing)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[12], uint64(m.Routeing)))
	}
	c = e.Room(c, 1).Put(uint64(m.Routeing), 1)
	if len(m.PDUs) < 1 || len(m.PDUs) > 15 {
		return (*pdu.Error)(e.Refuse(c, "Number of SS PDUs", uint64(len(m.PDUs)), "1 to 15"))
	}
	c = e.Room(c, 4).Put(uint64(len(m.PDUs)), 4)
	for _, item1 := range m.PDUs {
		if item1.Len() > 2047 {
			return (*pdu.Error)(e.Refuse(c, "Length indicator", uint64(item1.Len()), "0 to 2047"))
		}
		c = e.Room(c, 11).Put(uint64(item1.Len()), 11)
		c = e.Opaque(c, item1)
	}
	options := m.EmptyOptions || len(m.Elements) > 0
	c = e.Room(c, 1).Put(wire.Bit(options), 1)
	if options {
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	}
	e.End(c)
	return nil
}

func decodeElements(d *wire.Decoder, c wire.Window, list []pdu.Element, defined uint16) ([]pdu.Element, wire.Window) {
	var previous pdu.ElementID
	for v := uint64(1); v != 0; {
		var item pdu.Element
		v, c = d.Need(c, 15, &runs[13]).Take(15)
		item.ID = pdu.ElementID(v >> 11)
		v = v & 0x7ff
		if v < 1 || v > 2047 {
			d.Refuse(c, "Length indicator", 11, v, "1 to 2047")
			v = 0
		}
		item.Contents, c = d.Opaque(c, "Element contents", int(v))
		d.CheckElement(uint8(item.ID), uint8(previous), defined)
		list, previous = append(list, item), item.ID
		v, c = d.Need(c, 1, &runs[10]).Take(1)
	}
	return list, c
}

func encodeElements(e *wire.Encoder, c wire.Pending, list []pdu.Element) (wire.Pending, error) {
	for _, item := range list {
		if uint64(item.ID)>>4 != 0 {
			return c, (*pdu.Error)(e.TooWide(c, &runs[14], 1, uint64(item.ID)))
		}
		c = e.Room(c, 5).Put(1<<4|uint64(item.ID), 5)
		if item.Contents.Len() < 1 || item.Contents.Len() > 2047 {
			return c, (*pdu.Error)(e.Refuse(c, "Length indicator", uint64(item.Contents.Len()), "1 to 2047"))
		}
		c = e.Room(c, 11).Put(uint64(item.Contents.Len()), 11)
		c = e.Opaque(c, item.Contents)
	}
	return c, nil
}

func annotate(name string, b bitio.Bits, decode func(*wire.Decoder) int) ([]pdu.Field, error) {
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
