// Package wiretest checks codecs against PDUs that are written out field by
// field, as the standards' tables give them. Only tests import it.
package wiretest

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/pdu"
)

// Table is a PDU as rows, parted by line ends or semicolons. A row is one of:
//
//	Call identifier 14=4660    a name, a width and a decimal value
//	SS PDU bits=0011_0000      bits whose length came before
//	Body rest=101              bits up to the end of the PDU
//
// It becomes bits by printing, with no help from an encoder. A slip in a table
// is a slip in a test, and panics.
type Table string

type row struct {
	pdu.Field
	digits string
	rest   bool
}

func (t Table) rows() (rows []row) {
	offset := 0
	for _, text := range strings.FieldsFunc(string(t), func(r rune) bool { return r == '\n' || r == ';' }) {
		if text = strings.TrimSpace(text); text == "" {
			continue
		}
		space := strings.LastIndex(text, " ")
		width, value, _ := strings.Cut(text[space+1:], "=")
		r := row{Field: pdu.Field{Name: text[:max(space, 0)], Offset: offset}, rest: width == "rest"}
		if r.Opaque = r.rest || width == "bits"; r.Opaque {
			r.digits = strings.ReplaceAll(value, "_", "")
		} else {
			n, err1 := strconv.Atoi(width)
			v, err2 := strconv.ParseUint(value, 10, n)
			if err1 != nil || err2 != nil {
				panic(fmt.Sprintf("row %q: want NAME WIDTH=VALUE, with a value that fits", text))
			}
			r.Value, r.digits = uint32(v), fmt.Sprintf("%0*b", n, v)
		}
		r.Width = len(r.digits)
		offset += r.Width
		rows = append(rows, r)
	}
	return rows
}

// String returns the table's bits as the digits 0 and 1.
func (t Table) String() (digits string) {
	for _, r := range t.rows() {
		digits += r.digits
	}
	return digits
}

// Bits returns the table's bits.
func (t Table) Bits() bitio.Bits { return Bits(t.String()) }

// Bits returns the bit string that text spells.
func Bits(text string) bitio.Bits { return must(bitio.Parse(text)) }

// Number returns the external number that text spells.
func Number(text string) pdu.Number { return must(pdu.ParseNumber(text)) }

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// TSI returns the two rows of an identity, under the name of its field.
func TSI(name string, t pdu.TSI) Table {
	return Table(fmt.Sprintf(";%[1]s SSI 24=%[2]d; %[1]s extension 24=%[3]d;", name, uint32(t.SSI), uint32(t.MNI)))
}

// Digits returns the rows of an external number inside an SS PDU.
func Digits(name string, digits ...int) Table {
	t := fmt.Sprintf(";External number length indicator 5=%d;", len(digits))
	for _, d := range digits {
		t += fmt.Sprintf("%s digit 4=%d;", name, d)
	}
	return Table(t)
}

// Element returns the rows of a type 3 element, from the M-bit before it.
func Element(id int, contents string) Table {
	return Table(fmt.Sprintf(";M-bit 1=1; Type 3 element identifier 4=%d; Length indicator 11=%d; Element contents bits=%s;",
		id, len(contents), contents))
}
