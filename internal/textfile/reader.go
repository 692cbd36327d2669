// Package textfile reads text however an editor or a shell has saved it: UTF-8,
// UTF-16 or UTF-32, with or without a byte order mark, and with any line end.
// It streams, and its memory does not grow with the input.
package textfile

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"unicode/utf16"
	"unicode/utf8"
)

// ErrCut means that UTF-16 or UTF-32 text ends inside a character.
var ErrCut = errors.New("the text ends inside a character")

// NewReader returns the text of r as UTF-8 whose lines end in LF, without its
// byte order mark. UTF-16 and UTF-32 without a mark must begin with a Latin-1
// character. Bytes of a legacy code page pass unchanged, so they do no harm in a
// comment. A read never waits for input beyond the line that is there.
func NewReader(r io.Reader) io.Reader { return &reader{in: bufio.NewReaderSize(r, 64<<10)} }

type reader struct {
	in      *bufio.Reader
	unit    int // bytes in a code unit; zero until detected
	order   binary.ByteOrder
	afterCR bool
	ready   bytes.Buffer
	err     error
}

func (r *reader) Read(p []byte) (int, error) {
	if r.unit == 0 {
		r.detect()
	}
	for r.ready.Len() == 0 {
		if r.err != nil {
			return 0, r.err
		}
		r.fill()
	}
	return r.ready.Read(p)
}

// peek remembers the end or failure of the input, which a terminal reports once.
func (r *reader) peek(n int) []byte {
	if r.err != nil {
		n = min(n, r.in.Buffered())
	}
	b, err := r.in.Peek(n)
	if err != nil {
		r.err = err
	}
	return b
}

func (r *reader) detect() {
	r.unit = 1
	head := r.peek(2)
	if len(head) == 2 && (head[0] == 0 || head[1] == 0 || head[0] >= 0xef) {
		head = r.peek(4)
		r.unit, r.order = encoding(head)
	}
	mark := []byte("\ufeff")
	switch r.unit {
	case 2:
		mark = mark[:2]
		r.order.PutUint16(mark, 0xfeff)
	case 4:
		mark = make([]byte, 4)
		r.order.PutUint32(mark, 0xfeff)
	}
	if bytes.HasPrefix(head, mark) {
		_, _ = r.in.Discard(len(mark)) // it is buffered
	}
	if r.err != nil {
		r.fill()
	}
}

func encoding(head []byte) (unit int, order binary.ByteOrder) {
	opens := func(c uint32) bool { return c == 0xfeff || c > 0 && c <= 0xff }
	orders := []binary.ByteOrder{binary.LittleEndian, binary.BigEndian}
	for _, order := range orders {
		if len(head) == 4 && opens(order.Uint32(head)) {
			return 4, order
		}
	}
	for _, order := range orders {
		if opens(uint32(order.Uint16(head))) {
			return 2, order
		}
	}
	return 1, nil
}

// fill converts what is buffered, and waits only if that is not a character.
func (r *reader) fill() {
	if r.peek(r.unit); r.unit == 2 && r.in.Buffered() >= 2 && isHighSurrogate(r.order.Uint16(r.peek(2))) {
		r.peek(4)
	}
	b := r.peek(r.in.Buffered())
	out, rest := r.ready.AvailableBuffer(), b
	for len(rest) > 0 {
		c, size := rune(rest[0]), 1
		if r.unit > 1 {
			if c, size = r.wide(rest); size == 0 {
				break
			}
		}
		rest = rest[size:]
		switch {
		case c == '\n' && r.afterCR:
		case c == '\r':
			out = append(out, '\n')
		case r.unit == 1:
			out = append(out, byte(c))
		default:
			out = utf8.AppendRune(out, c)
		}
		r.afterCR = c == '\r'
	}
	r.ready.Write(out)
	_, _ = r.in.Discard(len(b) - len(rest)) // it is buffered
	if r.err == io.EOF && len(rest) > 0 {
		r.err = ErrCut
	}
}

// wide returns the first character of b, or size zero if it is not all there.
func (r *reader) wide(b []byte) (c rune, size int) {
	switch {
	case len(b) < r.unit:
		return 0, 0
	case r.unit == 4:
		return rune(r.order.Uint32(b)), 4
	case !isHighSurrogate(r.order.Uint16(b)):
		return rune(r.order.Uint16(b)), 2
	case len(b) < 4:
		return 0, 0
	}
	if c = utf16.DecodeRune(rune(r.order.Uint16(b)), rune(r.order.Uint16(b[2:]))); c == utf8.RuneError {
		return c, 2
	}
	return c, 4
}

func isHighSurrogate(unit uint16) bool { return unit&0xfc00 == 0xd800 }
