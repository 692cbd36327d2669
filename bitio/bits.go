package bitio

import (
	"encoding/binary"
	"errors"
	"fmt"
)

var (
	// ErrShort means that fewer bits are there than were asked for.
	ErrShort = errors.New("too few bits")
	// ErrRange means that a width is not 0 to 64, or a value exceeds its width.
	ErrRange = errors.New("out of range")
	// ErrSyntax means that a text is not a bit string.
	ErrSyntax = errors.New("not a bit string")
)

// Bits is a string of bits with its length. The zero value is empty.
type Bits struct {
	data []byte
	// The length times eight, plus the bits to skip in the first octet. Sharing
	// one word keeps a Bits small enough for the compiler to hold in registers.
	span int64
}

func view(data []byte, skip, n int) Bits { return Bits{data, int64(n)<<3 | int64(skip)} }

func (b Bits) skip() int { return int(b.span & 7) }

// New returns the first n bits of data, which it refers to.
func New(data []byte, n int) (Bits, error) {
	if n < 0 || n > 8*len(data) {
		return Bits{}, fmt.Errorf("%w: %d asked of %d", ErrShort, n, 8*len(data))
	}
	return view(data, 0, n), nil
}

// FromBytes returns all the bits of data, which it refers to.
func FromBytes(data []byte) Bits { return view(data, 0, 8*len(data)) }

// Len returns the number of bits.
func (b Bits) Len() int { return int(b.span >> 3) }

// Slice returns the bits in [from, to). Both are clamped to the string.
func (b Bits) Slice(from, to int) Bits {
	to = min(max(to, 0), b.Len())
	from = min(max(from, 0), to)
	at := b.skip() + from
	return view(b.data[at>>3:], at&7, to-from)
}

// Uint returns the width bits at offset as a number. It reports false if they
// do not all lie in the string, or if width is not 0 to 64.
func (b Bits) Uint(offset, width int) (uint64, bool) {
	if uint(width) > 64 || offset < 0 || offset > b.Len()-width {
		return 0, false
	}
	at := uint(b.skip() + offset)
	rest, skip := b.data[at>>3:], at&7
	var word uint64
	switch {
	case len(rest) > 8:
		word = binary.BigEndian.Uint64(rest)<<skip | uint64(rest[8])<<skip>>8
	case len(b.data) >= 8:
		word = binary.BigEndian.Uint64(b.data[len(b.data)-8:]) << ((uint(8-len(rest))*8 + skip) & 63)
	case len(rest) >= 4: // two loads that overlap
		last := len(rest) - 4
		word = (uint64(binary.BigEndian.Uint32(rest))<<32 | uint64(binary.BigEndian.Uint32(rest[last:]))<<(uint(32-8*last)&63)) << skip
	default:
		for i, octet := range rest {
			word |= uint64(octet) << (uint(56-8*i) & 63)
		}
		word <<= skip
	}
	return word >> uint(64-width), true
}

// Equal reports whether both strings have the same length and bits.
func (b Bits) Equal(other Bits) bool {
	if b.Len() != other.Len() {
		return false
	}
	for at := 0; at < b.Len(); at += 64 {
		width := min(64, b.Len()-at)
		x, _ := b.Uint(at, width)
		y, _ := other.Uint(at, width)
		if x != y {
			return false
		}
	}
	return true
}

// Clone returns a copy that shares no memory with b.
func (b Bits) Clone() Bits {
	var w Writer
	w.Append(b)
	return w.Bits()
}

// Bytes returns a copy of the bits, padded with zeros to a whole octet.
func (b Bits) Bytes() []byte { return b.Clone().data }
