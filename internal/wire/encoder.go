package wire

import (
	"fmt"

	"github.com/tetrasup/tetrasup/bitio"
)

// Encoder appends one PDU to a writer, or nothing if any part of it is wrong.
type Encoder struct {
	w     *bitio.Writer
	start int
	fault *Fault
}

// Pending holds the bits that are put and not yet written. It is passed by
// value so that it stays in registers.
type Pending struct {
	word uint64 // right-aligned
	n    int
}

// Begin starts a PDU at the end of w.
func (e *Encoder) Begin(w *bitio.Writer) Pending {
	e.w, e.start = w, w.Len()
	return Pending{}
}

// Room prepares for a Put of width bits.
func (e *Encoder) Room(c Pending, width int) Pending {
	if c.n+width <= 64 {
		return c
	}
	// This fails only after TooWide, and the PDU is then taken back.
	_ = e.w.Uint(c.word, c.n)
	return Pending{}
}

// Put appends v, which the caller has checked against a width of 1 to 63.
func (c Pending) Put(v uint64, width int) Pending {
	return Pending{c.word<<(uint(width)&63) | v, c.n + width}
}

// Opaque appends bits that the layout does not look into.
func (e *Encoder) Opaque(c Pending, b bitio.Bits) Pending {
	_ = e.w.Uint(c.word, c.n)
	e.w.Append(b)
	return Pending{}
}

// TooWide records the first of a run's values that exceeds its field.
func (e *Encoder) TooWide(c Pending, run *Run, values ...uint64) {
	for i, spec := range *run {
		if values[i]>>spec.Width != 0 {
			e.fail(c, spec.Name, fmt.Errorf("%w: %d does not fit %d bits", ErrTooWide, values[i], spec.Width))
		}
		c.n += spec.Width
	}
}

// Refuse records that the next field would hold v, not want.
func (e *Encoder) Refuse(c Pending, name string, v uint64, want string) {
	e.fail(c, name, fmt.Errorf("%w: is %d, must be %s", ErrConflict, v, want))
}

// Absent records that a field is set although its condition leaves it out.
func (e *Encoder) Absent(c Pending, name, condition string) {
	e.fail(c, name, fmt.Errorf("%w: is set, but is sent only if %s", ErrConflict, condition))
}

func (e *Encoder) fail(c Pending, name string, err error) {
	if e.fault == nil {
		e.fault = &Fault{Field: name, Offset: e.w.Len() - e.start + c.n, Err: err}
	}
}

// End completes the PDU, and reports whether it is sound.
func (e *Encoder) End(c Pending) bool {
	_ = e.w.Uint(c.word, c.n)
	return e.fault == nil
}

// Failed takes the PDU back, and returns the fault under the PDU's name.
func (e *Encoder) Failed(pdu string) *Fault {
	e.w.Truncate(e.start)
	e.fault.PDU = pdu
	return e.fault
}
