// Package dissect gives the whole picture of a PDU: its carrier, the SS PDUs in
// it and every field. It also converts PDUs to JSON and back.
//
// It is for people and tools, and allocates freely. It holds no layout: all
// comes from the generated codecs.
package dissect

import (
	"errors"
	"fmt"
	"strings"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/pdu/isiss"
)

// MaxBits is the length of the longest bit string that [Decode] takes: twice a
// carrier that is full of the longest SS PDUs.
const MaxBits = 1 << 16

// Options say how to read what the standards leave to a network.
type Options struct {
	// ForwardingType and Manufacturer name the proprietary SS PDUs that are read
	// as package forwarding's. With a zero type they all stay raw.
	ForwardingType pdu.SSType
	Manufacturer   pdu.Manufacturer
}

// PDU is all that is known of one PDU. Offsets count from its first bit.
type PDU struct {
	Link Link
	// Name is the carrier's name, or on link SS the SS PDU's.
	Name string
	// Message is the typed value, in which carried SS PDUs are bits.
	Message pdu.Message
	// Bits is the PDU without the Trailing bits that followed it.
	Bits     bitio.Bits
	Trailing int
	// Provenance is the weakest of the layouts that were used.
	Provenance pdu.Provenance
	// Fields cover each of Bits once, in wire order. None is wider than 32 bits,
	// and each has its Value, the Opaque ones too.
	Fields []pdu.Field
	// SS has the SS PDUs in wire order, bad ones too. On link SS it has the PDU itself.
	SS []SSPDU
	// Warnings tell what was accepted although a sender must avoid it.
	Warnings []string
	// Faults are the errors in SS PDUs and elements, which spoil nothing else.
	Faults []*pdu.Error

	options Options
}

// Decode dissects the PDU at the start of b. The result refers to b's memory.
//
// An error means that the PDU itself is bad. Message is then nil, and the rest
// holds what could be read. A bad SS PDU in a good carrier is one of Faults.
func Decode(link Link, b bitio.Bits, o Options) (PDU, error) {
	p := PDU{Link: link, Bits: b, options: o}
	if b.Len() > MaxBits {
		return p, tooLong(b)
	}
	if link > ISICall {
		return p, fmt.Errorf("unknown %v", link)
	}
	p.Fields = make([]pdu.Field, 0, 24)
	decode := p.carrier
	if link == SS {
		decode = p.bareSS
	}
	if err := decode(); err != nil {
		return p, err
	}
	p.Trailing = b.Len() - p.Bits.Len()
	if !isPadding(b.Slice(p.Bits.Len(), b.Len())) {
		p.warn("the %d bits after the PDU are not padding: check the link and the length", p.Trailing)
	}
	for _, f := range p.Fields {
		if isReserved(f.Meaning) {
			p.warn("%s at bit %d holds the reserved value %d", f.Name, f.Offset, f.Value)
		}
	}
	return p, nil
}

func tooLong(b bitio.Bits) error {
	return fmt.Errorf("%d bits are more than the limit of %d", b.Len(), MaxBits)
}

func (p *PDU) carrier() error {
	m, err := pickCarrier(p.Link, p.Bits)
	if m == nil {
		p.opaque(undecoded, 0, p.Bits.Len())
		return err
	}
	p.Name, p.Provenance = m.Name(), m.Layout().Provenance
	fields, err := m.Annotate(p.Bits)
	p.expand(m, fields)
	if err != nil {
		p.opaque(undecoded, end(fields), p.Bits.Len())
		return err
	}
	p.Message, p.Bits = m, p.Bits.Slice(0, end(fields))
	var w bitio.Writer
	if m.Encode(&w) == nil && w.Len() > p.Bits.Len() {
		closing := "M-bit"
		if p.Link == ISI || p.Link == ISICall {
			closing = "O-bit"
		}
		p.warn("%s lacks its closing %s, which encoding adds", p.Name, closing)
	}
	return nil
}

// pickCarrier returns a value of the type that b has, even if b is bad.
func pickCarrier(link Link, b bitio.Bits) (m pdu.Message, err error) {
	switch link {
	case ISI:
		return new(isiss.CallUnrelated), nil
	case ISICall:
		return new(isiss.CallRelated), nil
	case Up:
		m, _, err = new(cmce.Decoder).Uplink(b)
	default:
		m, _, err = new(cmce.Decoder).Downlink(b)
	}
	if fault := (*pdu.Error)(nil); errors.As(err, &fault) {
		if k, ok := findKind(link, fault.PDU); ok {
			m = k.blank()
		}
	}
	return m, err
}

// Names that the generated codecs give to the fields around what they carry.
const (
	fieldElementID = "Type 3 element identifier"
	fieldLength    = "Length indicator"
	fieldContents  = "Element contents"
	fieldSS        = "SS PDU"
	fieldDigit     = "External subscriber number digit"
)

// undecoded is the name of the bits that a fault leaves unread.
const undecoded = "Undecoded bits"

// expand appends a carrier's fields, with the insides of what it carries.
func (p *PDU) expand(m pdu.Message, fields []pdu.Field) {
	var id pdu.ElementID
	for i, f := range fields {
		from, to := f.Offset, f.Offset+f.Width
		switch {
		case f.Name == fieldSS:
			p.ss(from, to)
		case f.Name == fieldContents && id == pdu.ElementFacility && hasKnownElements(m):
			p.facility(from, to)
		case f.Name == fieldContents && id == pdu.ElementExternalNumber && hasKnownElements(m):
			p.number(from, to)
		default:
			p.add(0, f)
		}
		if f.Name == fieldElementID {
			if pdu.ElementID(f.Value) < id {
				p.warn("type 3 element %d at bit %d is out of order: it follows element %d", f.Value, from, id)
			}
			id = pdu.ElementID(f.Value)
		}
		// An empty SS PDU has no field of its own.
		if f.Name == fieldLength && f.Value == 0 && fields[i-1].Name != fieldElementID && listsSS(m) {
			p.ss(to, to)
		}
	}
}

// hasKnownElements reports whether m may have Facility and number elements.
func hasKnownElements(m pdu.Message) bool {
	switch m.(type) {
	case cmce.CallPDU, *cmce.USetup: // a U-SETUP has no call identifier yet
		return true
	}
	return false
}

func listsSS(m pdu.Message) bool {
	switch m.(type) {
	case *cmce.UFacility, *cmce.DFacility, *isiss.CallUnrelated, *isiss.CallRelated:
		return true
	}
	return false
}

func (p *PDU) facility(from, to int) {
	if p.Link == Down {
		p.ss(from, to)
		return
	}
	var element cmce.Facility
	fields, err := element.Annotate(p.Bits.Slice(from, to))
	read := from
	for _, f := range fields {
		if !f.Opaque {
			p.add(from, f)
			read += f.Width
		}
	}
	if err != nil {
		p.fault(err, from)
		p.opaque(undecoded, read, to)
		return
	}
	p.ss(read, to)
}

func (p *PDU) number(from, to int) {
	n, err := numberIn(p.Bits.Slice(from, to))
	if err != nil {
		p.fault(err, from)
		p.opaque(undecoded, from, to)
		return
	}
	for i := range n.Len() {
		d := n.Digit(i)
		p.add(from, pdu.Field{Name: fieldDigit, Offset: 4 * i, Width: 4, Value: uint32(d), Meaning: d.String()})
	}
}

func numberIn(contents bitio.Bits) (pdu.Number, error) {
	return cmce.ExternalNumber([]pdu.Element{{ID: pdu.ElementExternalNumber, Contents: contents}})
}

// add appends a field of the part that begins at base.
func (p *PDU) add(base int, f pdu.Field) {
	f.Offset += base
	if f.Opaque {
		p.opaque(f.Name, f.Offset, f.Offset+f.Width)
		return
	}
	p.Fields = append(p.Fields, f)
}

func (p *PDU) opaque(name string, from, to int) {
	for at := from; at < to; at += 32 {
		width := min(32, to-at)
		v, _ := p.Bits.Uint(at, width)
		p.Fields = append(p.Fields, pdu.Field{Name: name, Offset: at, Width: width, Value: uint32(v), Opaque: true})
	}
}

// fault records the error of the part that begins at base.
func (p *PDU) fault(err error, base int) *pdu.Error {
	fault := pdu.Error{PDU: p.Name, Field: fieldContents, Err: err}
	if inner := (*pdu.Error)(nil); errors.As(err, &inner) {
		fault = *inner
	}
	fault.Offset += base
	p.Faults = append(p.Faults, &fault)
	return &fault
}

func (p *PDU) warn(format string, args ...any) {
	p.Warnings = append(p.Warnings, fmt.Sprintf(format, args...))
}

func end(fields []pdu.Field) int {
	if len(fields) == 0 {
		return 0
	}
	last := fields[len(fields)-1]
	return last.Offset + last.Width
}

func isReserved(meaning string) bool { return strings.HasPrefix(meaning, "reserved") }

// isPadding reports whether b is zeros, or fill bits: a one and then zeros.
func isPadding(b bitio.Bits) bool {
	return !strings.Contains(b.Slice(1, b.Len()).String(), "1")
}
