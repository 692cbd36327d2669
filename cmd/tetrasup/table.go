package main

import (
	"fmt"
	"strconv"

	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/pdu"
)

// appendTable appends a PDU's fields as text, with each SS PDU indented under
// its name. A line number above zero heads the table, and a blank line ends it.
func appendTable(b []byte, p *dissect.PDU, line int) []byte {
	if line > 0 {
		b = fmt.Appendf(b, "line %d: ", line)
	}
	carried, title := p.SS, p.Name
	if p.Link == dissect.SS {
		carried, title = nil, p.SS[0].String()
	}
	b = fmt.Appendf(b, "%s (%v, %s)\n", title, p.Link, summary(p.Bits.Len(), p.Provenance, p.Message))

	nameWidth, bitsWidth, valueWidth := len("field"), len("bits"), len("value")
	for _, f := range p.Fields {
		nameWidth, bitsWidth = max(nameWidth, len(f.Name)+2), max(bitsWidth, f.Width)
		valueWidth = max(valueWidth, len(strconv.FormatUint(uint64(f.Value), 10)))
	}
	row := func(offset, indent, name, bits, value, meaning string) {
		b = append(pad(b, 6-len(offset)), offset...)
		b = append(append(pad(b, 2), indent...), name...)
		b = append(pad(b, nameWidth-len(indent)-len(name)+1), bits...)
		b = append(pad(b, bitsWidth-len(bits)+2+valueWidth-len(value)), value...)
		if meaning != "" {
			b = append(pad(b, 2), meaning...)
		}
		b = append(b, '\n')
	}
	row("offset", "", "field", "bits", "value", "meaning")
	digits, inside := p.Bits.String(), 0
	headings := func(upTo int) {
		for ; len(carried) > 0 && carried[0].Offset <= upTo; carried = carried[1:] {
			s := &carried[0]
			b = fmt.Appendf(pad(b, 8), "%v (%s)\n", s, summary(s.Bits.Len(), s.Provenance, s.Message))
			inside = s.Offset + s.Bits.Len()
		}
	}
	for _, f := range p.Fields {
		headings(f.Offset)
		indent := ""
		if f.Offset < inside {
			indent = "  "
		}
		row(strconv.Itoa(f.Offset), indent, f.Name, digits[f.Offset:f.Offset+f.Width], strconv.FormatUint(uint64(f.Value), 10), f.Meaning)
	}
	headings(len(digits))
	if p.Trailing > 0 {
		b = fmt.Appendf(b, "%6d  trailing bits: %d\n", len(digits), p.Trailing)
	}
	if line > 0 {
		b = append(b, '\n')
	}
	return b
}

func summary(bits int, provenance pdu.Provenance, m pdu.Message) string {
	text := fmt.Sprintf("%d bits, %v layout", bits, provenance)
	if m == nil {
		text += ", BAD"
	}
	return text
}

func pad(b []byte, n int) []byte {
	for range n {
		b = append(b, ' ')
	}
	return b
}
