package bitio

import "fmt"

// Reader reads a bit string from its start. After a failed read every read
// gives zero, so a codec can check [Reader.Err] once, at its end.
type Reader struct {
	bits Bits
	at   int
	err  error
}

// NewReader returns a reader at the first bit of b.
func NewReader(b Bits) *Reader { return &Reader{bits: b} }

// Uint reads a number of 0 to 64 bits.
func (r *Reader) Uint(width int) uint64 {
	if width > 64 && r.err == nil {
		r.err = fmt.Errorf("width %d at bit %d: %w", width, r.at, ErrRange)
	}
	v, _ := r.Bits(width).Uint(0, width)
	return v
}

// Bits reads the next n bits as a view of the reader's string.
func (r *Reader) Bits(n int) Bits {
	switch {
	case r.err != nil:
	case n < 0:
		r.err = fmt.Errorf("width %d at bit %d: %w", n, r.at, ErrRange)
	case n > r.Len():
		r.err = fmt.Errorf("%w: %d wanted at bit %d, %d left", ErrShort, n, r.at, r.Len())
	default:
		r.at += n
		return r.bits.Slice(r.at-n, r.at)
	}
	return Bits{}
}

// Offset returns the number of bits read.
func (r *Reader) Offset() int { return r.at }

// Len returns the number of bits not yet read.
func (r *Reader) Len() int { return r.bits.Len() - r.at }

// Err returns the first failure, or nil.
func (r *Reader) Err() error { return r.err }
