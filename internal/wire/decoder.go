package wire

import (
	"fmt"

	"github.com/tetrasup/tetrasup/bitio"
)

// Decoder reads one PDU. After a fault it soon yields zeros, which end every
// loop and option, so generated code checks for a fault once.
type Decoder struct {
	Bits  bitio.Bits
	Trace *[]Field // if not nil, every field read is appended
	Fault *Fault

	loaded int // the offset of the bit after those in the window
}

// Window holds the bits that are loaded and not yet read. It is passed by value
// so that it stays in registers. The zero value is the start of a PDU.
type Window struct {
	word  uint64 // left-aligned
	avail int
}

// Need makes the next width bits, which are the fields of run, ready to take.
func (d *Decoder) Need(c Window, width int, run *Run) Window {
	if c.avail < width {
		return d.load(c.avail, width, run)
	}
	return c
}

// Take returns 1 to 63 bits that Need made ready.
func (c Window) Take(width int) (uint64, Window) {
	return c.word >> (uint(64-width) & 63), Window{c.word << (uint(width) & 63), c.avail - width}
}

// Offset returns the number of bits read.
func (d *Decoder) Offset(c Window) int { return d.loaded - c.avail }

func (d *Decoder) left(c Window) int { return d.Bits.Len() - d.Offset(c) }

func (d *Decoder) load(avail, width int, run *Run) Window {
	at := d.loaded - avail
	n := min(64, d.Bits.Len()-at)
	if n < width || d.Trace != nil || d.Fault != nil {
		return d.walk(at, run)
	}
	d.loaded = at + n
	v, _ := d.Bits.Uint(at, n)
	return Window{v << (uint(64-n) & 63), n}
}

// walk loads a run field by field, and no more, so that the next run comes here too.
func (d *Decoder) walk(at int, run *Run) (c Window) {
	for _, spec := range *run {
		v, ok := d.Bits.Uint(at, spec.Width)
		if !ok {
			d.truncated(spec.Name, at, spec.Width)
		}
		if d.Trace != nil && d.Fault == nil {
			field := Field{Name: spec.Name, Offset: at, Width: spec.Width, Value: uint32(v)}
			if spec.Meaning != nil {
				field.Meaning = spec.Meaning(field.Value)
			}
			*d.Trace = append(*d.Trace, field)
		}
		at += spec.Width
		c.avail += spec.Width
		c.word |= v << (64 - c.avail)
	}
	if d.loaded = at; d.Fault != nil {
		c.word = 0
	}
	return c
}

// Opaque reads n bits that the layout does not look into.
func (d *Decoder) Opaque(c Window, name string, n int) (bitio.Bits, Window) {
	at := d.Offset(c)
	if n > d.left(c) {
		d.truncated(name, at, n)
	}
	if d.Fault != nil || n == 0 {
		return bitio.Bits{}, c
	}
	if d.Trace != nil {
		*d.Trace = append(*d.Trace, Field{Name: name, Offset: at, Width: n, Opaque: true})
	}
	d.loaded = at + n
	return d.Bits.Slice(at, at+n), Window{}
}

// Rest reads all that is left.
func (d *Decoder) Rest(c Window, name string) (bitio.Bits, Window) {
	return d.Opaque(c, name, d.left(c))
}

// Ended reports whether nothing is left.
func (d *Decoder) Ended(c Window) bool { return d.left(c) <= 0 }

// OnlyFill reports whether all that is left is nothing, or a one and then zeros.
// As an M-bit that would open an element of length zero, which cannot be.
func (d *Decoder) OnlyFill(c Window) bool {
	for i := range d.left(c) {
		if v, _ := d.Bits.Uint(d.Offset(c)+i, 1); v != Bit(i == 0) {
			return false
		}
	}
	return true
}

// End refuses bits that are left inside an SS PDU's own length.
func (d *Decoder) End(c Window) {
	if !d.Ended(c) {
		d.fail("end of PDU", d.Offset(c), fmt.Errorf("%w: %s left inside its length", ErrMalformed, count(d.left(c), "bit is", "bits are")))
	}
}

// Refuse records that the field which began back bits ago holds v, not want.
func (d *Decoder) Refuse(c Window, name string, back int, v uint64, want string) {
	d.fail(name, d.Offset(c)-back, fmt.Errorf("%w: is %d, must be %s", ErrMalformed, v, want))
}

// Warn notes, on the traced field that lies back fields before the last, a rule
// for senders that the PDU breaks.
func (d *Decoder) Warn(back int, text string) {
	if d.Trace == nil || d.Fault != nil {
		return
	}
	field := &(*d.Trace)[len(*d.Trace)-1-back]
	if field.Warning != "" {
		field.Warning += "; "
	}
	field.Warning += text
}

// CheckElement warns of the type 3 element just read if the PDU does not define
// it, or if it is out of order. A set of zero defines all.
func (d *Decoder) CheckElement(id, previous uint8, defined uint16) {
	const identifier = 2 // the length and the contents come after it
	if defined != 0 && defined>>id&1 == 0 {
		d.Warn(identifier, "the PDU does not define this element")
	}
	if id < previous {
		d.Warn(identifier, "elements must be in order of identifier")
	}
}

func (d *Decoder) truncated(name string, at, width int) {
	if d.Fault == nil {
		d.fail(name, at, fmt.Errorf("%w: needs %s, %d left", ErrTruncated, count(width, "bit", "bits"), d.Bits.Len()-at))
	}
}

func count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprint(n, " ", many)
}

func (d *Decoder) fail(name string, at int, err error) {
	if d.Fault == nil {
		d.Fault = &Fault{Field: name, Offset: at, Err: err}
	}
}

// Failed returns the fault, under the PDU's name.
func (d *Decoder) Failed(pdu string) *Fault {
	d.Fault.PDU = pdu
	return d.Fault
}

// Undecodable explains why b selects no layout. The header ends in the PDU type.
func Undecodable(family string, b bitio.Bits, header Run) *Fault {
	d := Decoder{Bits: b}
	c := d.walk(0, &header)
	last := header[len(header)-1]
	at := c.avail - last.Width
	v, _ := b.Uint(at, last.Width)
	d.fail(last.Name, at, fmt.Errorf("%w: %d", ErrUnknownType, v))
	return d.Failed(family)
}
