package wire

import (
	"fmt"

	"github.com/tetrasup/tetrasup/bitio"
)

// Decoder is a cursor over one PDU. After a fault it yields zeros, which end
// every loop and option, so generated code checks for a fault once.
type Decoder struct {
	Bits  bitio.Bits
	Trace *[]Field // if not nil, every field read is appended
	Fault *Fault

	word   uint64 // the next bits, left-aligned
	avail  int    // how many of word's bits are valid
	loaded int    // the offset of the bit after them
}

// Need makes the next width bits, which are the fields of run, ready to take.
func (d *Decoder) Need(width int, run *Run) {
	if d.avail < width {
		d.load(width, run)
	}
}

// Take returns bits that Need made ready.
func (d *Decoder) Take(width int) uint64 {
	v := d.word >> (uint(64-width) & 63)
	d.word <<= uint(width) & 63
	d.avail -= width
	return v
}

// Offset returns the number of bits read.
func (d *Decoder) Offset() int { return d.loaded - d.avail }

func (d *Decoder) left() int { return d.Bits.Len() - d.Offset() }

func (d *Decoder) load(width int, run *Run) {
	at := d.Offset()
	n := min(64, d.Bits.Len()-at)
	if n < width || d.Trace != nil || d.Fault != nil {
		d.walk(run)
		if d.Fault != nil {
			d.word, d.avail, d.loaded = 0, width, at+width
			return
		}
		n = width // so that the next run comes here too
	}
	v, _ := d.Bits.Uint(at, n)
	d.word, d.avail, d.loaded = v<<(uint(64-n)&63), n, at+n
}

func (d *Decoder) walk(run *Run) {
	at := d.Offset()
	for _, spec := range *run {
		v, ok := d.Bits.Uint(at, spec.Width)
		if !ok {
			d.truncated(spec.Name, at, spec.Width)
		}
		if d.Fault != nil {
			return
		}
		if d.Trace != nil {
			field := Field{Name: spec.Name, Offset: at, Width: spec.Width, Value: uint32(v)}
			if spec.Meaning != nil {
				field.Meaning = spec.Meaning(field.Value)
			}
			*d.Trace = append(*d.Trace, field)
		}
		at += spec.Width
	}
}

// Opaque reads n bits that the layout does not look into.
func (d *Decoder) Opaque(name string, n int) bitio.Bits {
	at := d.Offset()
	if n > d.left() {
		d.truncated(name, at, n)
	}
	if d.Fault != nil || n == 0 {
		return bitio.Bits{}
	}
	if d.Trace != nil {
		*d.Trace = append(*d.Trace, Field{Name: name, Offset: at, Width: n, Opaque: true})
	}
	d.avail, d.loaded = 0, at+n
	return d.Bits.Slice(at, at+n)
}

// Rest reads all that is left.
func (d *Decoder) Rest(name string) bitio.Bits { return d.Opaque(name, d.left()) }

// Ended reports whether nothing is left.
func (d *Decoder) Ended() bool { return d.left() <= 0 }

// OnlyFill reports whether all that is left is nothing, or a one and then zeros.
// As an M-bit that would open an element of length zero, which cannot be.
func (d *Decoder) OnlyFill() bool {
	for i := range d.left() {
		if v, _ := d.Bits.Uint(d.Offset()+i, 1); v != Bit(i == 0) {
			return false
		}
	}
	return true
}

// End refuses bits that are left inside an SS PDU's own length.
func (d *Decoder) End() {
	if !d.Ended() {
		d.fail("end of PDU", d.Offset(), fmt.Errorf("%w: %d bits are left inside its length", ErrMalformed, d.left()))
	}
}

// Refuse records that the field which began back bits ago holds v, not want.
func (d *Decoder) Refuse(name string, back int, v uint64, want string) {
	d.fail(name, d.Offset()-back, fmt.Errorf("%w: is %d, must be %s", ErrMalformed, v, want))
}

func (d *Decoder) truncated(name string, at, width int) {
	d.fail(name, at, fmt.Errorf("%w: needs %d bits, %d left", ErrTruncated, width, d.Bits.Len()-at))
}

func (d *Decoder) fail(name string, at int, err error) {
	if d.Fault == nil {
		d.Fault = &Fault{Field: name, Offset: at, Err: err}
	}
	d.word = 0
}

// Failed returns the fault, under the PDU's name.
func (d *Decoder) Failed(pdu string) *Fault {
	d.Fault.PDU = pdu
	return d.Fault
}

// Undecodable explains why the PDU type at offset selects no layout.
func Undecodable(family string, b bitio.Bits, offset int) *Fault {
	fault := &Fault{PDU: family, Field: "PDU type", Offset: offset}
	if v, ok := b.Uint(offset, 5); ok {
		fault.Err = fmt.Errorf("%w: %d", ErrUnknownType, v)
	} else {
		fault.Err = fmt.Errorf("%w: the PDU has %d bits", ErrTruncated, b.Len())
	}
	return fault
}
