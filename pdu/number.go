package pdu

import (
	"fmt"
	"strings"
)

const (
	maxDigits = 24
	// The reserved values 13 to 15 print as their hex digits.
	digitSymbols = "0123456789*#+DEF"
)

// String returns the digit as it is dialled.
func (d Digit) String() string {
	if d > 12 {
		return fmt.Sprintf("reserved %d", uint8(d))
	}
	return digitSymbols[d : d+1]
}

// Number is an external subscriber number of up to 24 digits. It is comparable,
// and the zero value is empty.
type Number struct {
	n      uint8
	packed [maxDigits / 2]uint8
}

// ParseNumber reads a number made of 0 to 9, *, # and +. D, E and F stand for
// the three reserved digits.
func ParseNumber(text string) (Number, error) {
	var n Number
	for _, r := range text {
		d := strings.IndexRune(digitSymbols, r)
		if d < 0 {
			return Number{}, fmt.Errorf("external number %.40q: %q is not one of 0-9 * # +", text, r)
		}
		var ok bool
		if n, ok = n.Append(Digit(d)); !ok {
			return Number{}, fmt.Errorf("external number %.40q: %w: more than %d digits", text, ErrTooWide, maxDigits)
		}
	}
	return n, nil
}

// Len returns the number of digits.
func (n Number) Len() int { return min(int(n.n), maxDigits) }

// Digit returns the digit at index i, or zero if there is none.
func (n Number) Digit(i int) Digit {
	if i < 0 || i >= n.Len() {
		return 0
	}
	return Digit(n.packed[i/2] >> (i % 2 * 4) & 15)
}

// Append returns the number with d after it. It reports false, and returns n,
// if the number is full or d is wider than four bits.
func (n Number) Append(d Digit) (Number, bool) {
	if n.n >= maxDigits || d > 15 {
		return n, false
	}
	n.packed[n.n/2] |= uint8(d) << (n.n % 2 * 4)
	n.n++
	return n, true
}

// String returns the form that [ParseNumber] reads.
func (n Number) String() string {
	text := make([]byte, n.Len())
	for i := range text {
		text[i] = digitSymbols[n.Digit(i)]
	}
	return string(text)
}

// MarshalText returns the form of [Number.String].
func (n Number) MarshalText() ([]byte, error) { return []byte(n.String()), nil }

// UnmarshalText accepts the form of [ParseNumber]. It leaves n alone on an error.
func (n *Number) UnmarshalText(text []byte) error {
	parsed, err := ParseNumber(string(text))
	if err == nil {
		*n = parsed
	}
	return err
}
