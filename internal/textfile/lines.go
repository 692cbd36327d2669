package textfile

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"iter"
)

// MaxLine is the length of the longest line, in bytes of UTF-8 without its end.
// The JSON of the longest PDU fits.
const MaxLine = 4 << 20

// ErrTooLong is the error of a line that is longer than [MaxLine].
var ErrTooLong = fmt.Errorf("the line is longer than the limit of %d MiB", MaxLine>>20)

// Line is one line of a text.
type Line struct {
	Number int    // from 1
	Text   string // without its end; empty if the line has an error
}

// Lines yields each line of r, blank ones too, as [NewReader] converts it.
//
// An error comes with the number of its line. [ErrTooLong] comes as soon as the
// limit is passed, and the lines after it follow. Any other error is the last.
func Lines(r io.Reader) iter.Seq2[Line, error] {
	return func(yield func(Line, error) bool) {
		in := bufio.NewReaderSize(NewReader(r), 64<<10)
		var text []byte
		number, refused := 1, false
		for {
			part, err := in.ReadSlice('\n')
			if !refused {
				text = append(text, bytes.TrimSuffix(part, []byte("\n"))...)
				if refused = len(text) > MaxLine; refused && !yield(Line{Number: number}, ErrTooLong) {
					return
				}
			}
			if err == bufio.ErrBufferFull {
				continue
			}
			if err != nil && err != io.EOF {
				yield(Line{Number: number}, err)
				return
			}
			// Joining files leaves a byte order mark at the start of each.
			line := bytes.TrimPrefix(text, []byte("\ufeff"))
			if err == io.EOF {
				line = bytes.TrimSuffix(line, []byte("\x1a")) // the end mark of DOS
			}
			if !refused && (err == nil || len(line) > 0) && !yield(Line{number, string(line)}, nil) || err != nil {
				return
			}
			text, number, refused = text[:0], number+1, false
		}
	}
}
