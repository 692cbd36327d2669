package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/tetrasup/tetrasup/internal/progress"
	"github.com/tetrasup/tetrasup/internal/textfile"
)

// batch is a pass over PDUs, one a line, in which a bad one does not stop the rest.
type batch struct {
	out    *bufio.Writer
	meter  *progress.Meter // messages go through it
	source string          // the input's name
	line   int             // zero for a PDU on the command line
	failed bool
}

func newBatch(s *streams) *batch {
	return &batch{out: bufio.NewWriterSize(s.out, 64<<10), meter: progress.New(s.errors)}
}

// each calls handle with the lines of a file, or else of standard input, that
// are neither blank nor a comment.
func (b *batch) each(s *streams, file string, handle func(line string)) error {
	in := &input{r: s.in, out: b.out}
	b.source = "standard input"
	if file != "" && file != "-" {
		f, err := os.Open(file)
		if err != nil {
			return usageError{err}
		}
		defer f.Close()
		in.r, b.source = f, file
	}
	var size int64
	if f, ok := in.r.(*os.File); ok {
		if info, err := f.Stat(); err == nil && info.IsDir() {
			return usageError{fmt.Errorf("%s is a folder, not a file", b.source)}
		} else if err == nil && info.Mode().IsRegular() {
			size = info.Size()
		}
	}
	// Typing, or results that scroll by, would run into the meter's line.
	metered := !progress.IsTerminal(in.r) && !progress.IsTerminal(s.out)
	for line, err := range textfile.Lines(in) {
		b.line = line.Number
		if in.outErr != nil {
			break
		}
		if text := strings.TrimSpace(line.Text); err != nil {
			b.fail(err)
		} else if text != "" && text[0] != '#' {
			handle(text)
		}
		if metered {
			b.meter.Update(int64(b.line), "lines", in.read, size)
		}
	}
	return b.end()
}

func (b *batch) fail(err error) {
	b.failed = true
	b.say(err.Error())
}

func (b *batch) warn(warning string) { b.say("warning: " + warning) }

func (b *batch) say(message string) {
	_ = b.out.Flush() // keeps the order on a terminal; end reports a failure
	if b.line > 0 {
		message = fmt.Sprintf("%s: line %d: %s", b.source, b.line, message)
	}
	fmt.Fprintf(b.meter, "tetrasup: %s\n", message)
}

func (b *batch) end() error {
	b.meter.Clear()
	if err := b.out.Flush(); err != nil {
		return errors.New("cannot write the results: " + err.Error())
	}
	if b.failed {
		return errReported
	}
	return nil
}

// input counts the bytes read. It flushes the results before each read, which
// may wait, so that a live log is answered line by line.
type input struct {
	r      io.Reader
	read   int64
	out    *bufio.Writer
	outErr error
}

func (in *input) Read(p []byte) (int, error) {
	if in.outErr = in.out.Flush(); in.outErr != nil {
		return 0, in.outErr
	}
	n, err := in.r.Read(p)
	in.read += int64(n)
	return n, err
}
