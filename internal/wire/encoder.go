package wire

import (
	"fmt"

	"github.com/tetrasup/tetrasup/bitio"
)

// Encoder appends one PDU to a writer, or nothing if any part of it is wrong.
type Encoder struct {
	w     *bitio.Writer
	start int
	word  uint64
	n     int
	fault *Fault
}

// Begin starts a PDU at the end of w.
func (e *Encoder) Begin(w *bitio.Writer) { e.w, e.start = w, w.Len() }

// Room prepares for a Put of width bits.
func (e *Encoder) Room(width int) {
	if e.n+width > 64 {
		e.flush()
	}
}

// Put appends v, which the caller has checked against width.
func (e *Encoder) Put(v uint64, width int) {
	e.word = e.word<<(uint(width)&63) | v
	e.n += width
}

func (e *Encoder) flush() {
	// It fails only after TooWide, and End then discards the PDU.
	_ = e.w.Uint(e.word, e.n)
	e.word, e.n = 0, 0
}

// Opaque appends bits that the layout does not look into.
func (e *Encoder) Opaque(b bitio.Bits) {
	e.flush()
	e.w.Append(b)
}

// TooWide records the first of a run's values that exceeds its field.
func (e *Encoder) TooWide(run *Run, values ...uint64) {
	ahead := 0
	for i, spec := range *run {
		if values[i]>>spec.Width != 0 {
			e.fail(spec.Name, ahead, fmt.Errorf("%w: %d does not fit %d bits", ErrTooWide, values[i], spec.Width))
		}
		ahead += spec.Width
	}
}

// Refuse records that the next field would hold v, not want.
func (e *Encoder) Refuse(name string, v uint64, want string) {
	e.fail(name, 0, fmt.Errorf("%w: is %d, must be %s", ErrConflict, v, want))
}

// Absent records that a field is set although its condition leaves it out.
func (e *Encoder) Absent(name, condition string) {
	e.fail(name, 0, fmt.Errorf("%w: is set, but is sent only if %s", ErrConflict, condition))
}

func (e *Encoder) fail(name string, ahead int, err error) {
	if e.fault == nil {
		e.fault = &Fault{Field: name, Offset: e.w.Len() - e.start + e.n + ahead, Err: err}
	}
}

// End completes the PDU, or takes it back and returns the fault.
func (e *Encoder) End(pdu string) *Fault {
	if e.fault == nil {
		e.flush()
		return nil
	}
	e.w.Truncate(e.start)
	e.fault.PDU = pdu
	return e.fault
}
