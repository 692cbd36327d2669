package bitio

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

// String returns the bits as the digits 0 and 1.
func (b Bits) String() string {
	text := make([]byte, b.Len())
	for i := range text {
		at := b.skip() + i
		text[i] = '0' + b.data[at>>3]>>(7-at&7)&1
	}
	return string(text)
}

// MarshalText returns the form of [Bits.String].
func (b Bits) MarshalText() ([]byte, error) { return []byte(b.String()), nil }

// UnmarshalText accepts the forms of [Parse]. It leaves b alone on an error.
func (b *Bits) UnmarshalText(text []byte) error {
	parsed, err := Parse(string(text))
	if err == nil {
		*b = parsed
	}
	return err
}

// Parse reads a bit string. The text is binary if it has only the digits 0 and
// 1, and otherwise hexadecimal as [ParseHex] reads it. White space, '_', '|'
// and ':' are ignored. It refuses seven or more binary digits that could be
// either: those after 0b, and those before a /LENGTH that they reach as binary.
func Parse(text string) (Bits, error) {
	digits := strip(text)
	if mark := ambiguity(digits); mark != "" {
		// Both readings are plausible, and a wrong guess would decode as another PDU.
		return Bits{}, fmt.Errorf("%w: drop the %s for binary, or put 0x first for hex", ErrSyntax, mark)
	}
	if strings.Trim(digits, "01") != "" {
		return ParseHex(digits)
	}
	var w Writer
	for i := range len(digits) {
		w.put(uint64(digits[i]-'0'), 1)
	}
	return w.Bits(), nil
}

// ambiguity returns what makes hex of digits that look binary, or "".
func ambiguity(text string) string {
	text, length, sized := strings.Cut(text, "/")
	digits, marked := strings.CutPrefix(text, "0b")
	n, err := strconv.Atoi(length)
	switch {
	case len(digits) <= 6 || strings.Trim(digits, "01") != "":
		return ""
	case sized && (err != nil || n < 0 || n > len(digits)):
		return ""
	case marked:
		return "0b"
	case sized:
		return "length"
	}
	return ""
}

// ParseHex reads a hexadecimal bit string with an optional 0x before it and an
// optional /LENGTH, in bits, after it: "0x29a/10". It ignores what [Parse] does.
func ParseHex(text string) (Bits, error) {
	digits, length, sized := strings.Cut(strip(text), "/")
	if len(digits) >= 2 && strings.EqualFold(digits[:2], "0x") {
		digits = digits[2:]
	}
	var w Writer
	for _, r := range digits {
		v, err := strconv.ParseUint(string(r), 16, 4)
		if err != nil {
			return Bits{}, fmt.Errorf("%w: %q is neither a binary nor a hex digit", ErrSyntax, r)
		}
		w.put(v, 4)
	}
	if !sized {
		return w.Bits(), nil
	}
	n, err := strconv.ParseUint(length, 10, 31)
	if err != nil {
		return Bits{}, fmt.Errorf("%w: length %.20q is not a number of bits", ErrSyntax, length)
	}
	if int(n) > w.Len() {
		return Bits{}, fmt.Errorf("%w: length is %d bits but the digits give %d", ErrSyntax, n, w.Len())
	}
	return w.Bits().Slice(0, int(n)), nil
}

func strip(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '_' || r == '|' || r == ':' || unicode.IsSpace(r) {
			return -1
		}
		return r
	}, text)
}
