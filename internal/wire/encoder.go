package wire

import (
	"fmt"

	"github.com/tetrasup/tetrasup/bitio"
)

// Encoder appends one PDU to a writer, or nothing if any part of it is wrong.
type Encoder struct {
	w     *bitio.Writer
	start int
	pdu   string
}

// Pending holds the bits that are put and not yet written. It is passed by
// value so that it stays in registers. Writing it cannot fail, because each
// value was checked.
type Pending struct {
	word uint64 // right-aligned
	n    int
}

// Begin starts a PDU at the end of w.
func (e *Encoder) Begin(w *bitio.Writer, pdu string) Pending {
	e.w, e.start, e.pdu = w, w.Len(), pdu
	return Pending{}
}

// Room prepares for a Put of width bits.
func (e *Encoder) Room(c Pending, width int) Pending {
	if c.n+width <= 64 {
		return c
	}
	_ = e.w.Uint(c.word, c.n)
	return Pending{}
}

// Put appends v, which the caller has checked against a width of 0 to 63.
func (c Pending) Put(v uint64, width int) Pending {
	return Pending{c.word<<(uint(width)&63) | v, c.n + width}
}

// Opaque appends bits that the layout does not look into.
func (e *Encoder) Opaque(c Pending, b bitio.Bits) Pending {
	if n := b.Len(); n < 64 { // as most SS PDUs are
		v, _ := b.Uint(0, n)
		return e.Room(c, n).Put(v, n)
	}
	_ = e.w.Uint(c.word, c.n)
	e.w.Append(b)
	return Pending{}
}

// End completes the PDU.
func (e *Encoder) End(c Pending) { _ = e.w.Uint(c.word, c.n) }

// TooWide fails at the first of a run's values that exceeds its field. One must.
func (e *Encoder) TooWide(c Pending, run *Run, values ...uint64) *Fault {
	i := 0
	for ; values[i]>>(*run)[i].Width == 0; i++ {
		c.n += (*run)[i].Width
	}
	return e.fail(c, (*run)[i].Name, fmt.Errorf("%w: %d does not fit %d bits", ErrTooWide, values[i], (*run)[i].Width))
}

// Refuse fails because the next field would hold v, not want.
func (e *Encoder) Refuse(c Pending, name string, v uint64, want string) *Fault {
	return e.fail(c, name, fmt.Errorf("%w: is %d, must be %s", ErrConflict, v, want))
}

// Absent fails because a field is set although its condition leaves it out.
func (e *Encoder) Absent(c Pending, name, condition string) *Fault {
	return e.fail(c, name, fmt.Errorf("%w: is set, but is sent only if %s", ErrConflict, condition))
}

// fail takes the PDU back.
func (e *Encoder) fail(c Pending, name string, err error) *Fault {
	fault := &Fault{PDU: e.pdu, Field: name, Offset: e.w.Len() - e.start + c.n, Err: err}
	e.w.Truncate(e.start)
	return fault
}
