package bitio

import (
	"encoding/binary"
	"fmt"
	"math/bits"
	"slices"
)

// Writer builds a bit string. The zero value is empty and ready, and one that
// is reused after [Writer.Reset] allocates nothing once it is large enough.
type Writer struct {
	data []byte // the bits after the last one written are zero
	n    int
}

// Uint appends v as width bits. If v does not fit, it appends nothing.
func (w *Writer) Uint(v uint64, width int) error {
	if uint(width) > 64 || bits.Len64(v) > width {
		return rangeError(v, width)
	}
	at, used := w.n>>3, uint(w.n&7)
	if cap(w.data) < at+9 {
		w.grow()
	}
	room := w.data[at : at+9 : at+9]
	v <<= uint(64-width) & 63 // a width of 0 leaves v, which is then 0
	if used != 0 {
		room[8] = byte(v << (8 - used))
		v = uint64(room[0])<<56 | v>>used
	}
	binary.BigEndian.PutUint64(room, v)
	w.n += width
	w.data = w.data[:(w.n+7)>>3]
	return nil
}

func rangeError(v uint64, width int) error {
	return fmt.Errorf("%d in %d bits: %w", v, width, ErrRange)
}

func (w *Writer) grow() { w.data = slices.Grow(w.data, 16) }

// put appends a value that is known to fit.
func (w *Writer) put(v uint64, width int) { _ = w.Uint(v, width) }

// Append appends a bit string.
func (w *Writer) Append(b Bits) {
	for at := 0; at < b.Len(); at += 64 {
		width := min(64, b.Len()-at)
		v, _ := b.Uint(at, width)
		w.put(v, width)
	}
}

// Pad appends zeros up to the next octet boundary.
func (w *Writer) Pad() { w.n = 8 * len(w.data) }

// Len returns the number of bits written.
func (w *Writer) Len() int { return w.n }

// Truncate keeps the first n bits, or all if there are fewer.
func (w *Writer) Truncate(n int) {
	w.n = min(max(n, 0), w.n)
	w.data = w.data[:(w.n+7)>>3]
	if used := w.n & 7; used != 0 {
		w.data[w.n>>3] &^= 0xff >> used
	}
}

// Reset empties the writer and keeps its memory.
func (w *Writer) Reset() { w.data, w.n = w.data[:0], 0 }

// Bits returns what was written. It is valid until the writer is reset or
// truncated.
func (w *Writer) Bits() Bits { return view(w.data, 0, w.n) }
