package textfile

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf16"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func utf16Of(order binary.AppendByteOrder, text string) (b []byte) {
	for _, unit := range utf16.Encode([]rune(text)) {
		b = order.AppendUint16(b, unit)
	}
	return b
}

func utf32Of(order binary.AppendByteOrder, text string) (b []byte) {
	for _, r := range text {
		b = order.AppendUint32(b, uint32(r))
	}
	return b
}

// read returns each line as "number:text", or "number!error".
func read(r io.Reader) (lines []string) {
	for line, err := range Lines(r) {
		if err != nil {
			lines = append(lines, fmt.Sprintf("%d!%v", line.Number, err))
		} else {
			lines = append(lines, fmt.Sprintf("%d:%s", line.Number, line.Text))
		}
	}
	return lines
}

func TestEveryEncodingAndLineEndReadsAlike(t *testing.T) {
	encodings := map[string]func(string) []byte{
		"UTF-8":    func(s string) []byte { return []byte(s) },
		"UTF-16LE": func(s string) []byte { return utf16Of(binary.LittleEndian, s) },
		"UTF-16BE": func(s string) []byte { return utf16Of(binary.BigEndian, s) },
		"UTF-32LE": func(s string) []byte { return utf32Of(binary.LittleEndian, s) },
		"UTF-32BE": func(s string) []byte { return utf32Of(binary.BigEndian, s) },
	}
	// U+0A0D has the bytes of CR and LF, and the radio needs a surrogate pair.
	lines := []string{"# Zürich \u0a0d 📻", "", "0101", "last"}
	want := []string{"1:" + lines[0], "2:", "3:0101", "4:last"}
	for name, encode := range encodings {
		for _, mark := range []string{"", "\ufeff"} {
			for _, end := range []string{"\n", "\r\n", "\r"} {
				for _, last := range []string{"", end} {
					b := encode(mark + strings.Join(lines, end) + last)
					what := fmt.Sprintf("%s %q %q %q", name, mark, end, last)
					assert.Equal(t, want, read(bytes.NewReader(b)), what)
					assert.Equal(t, want, read(iotest.OneByteReader(bytes.NewReader(b))), what)
					assert.Equal(t, want, read(iotest.DataErrReader(bytes.NewReader(b))), what)
					assert.NoError(t, iotest.TestReader(NewReader(bytes.NewReader(encode(mark+"a"+end))), []byte("a\n")), what)
				}
			}
		}
	}
}

func TestOddTexts(t *testing.T) {
	for text, want := range map[string][]string{
		"":                       nil,
		"\ufeff":                 nil,
		"\xff\xfe":               nil,
		"1":                      {"1:1"},
		"1\x00":                  {"1:1"},
		"\n":                     {"1:"},
		"# Z\xfcrich\n1":         {"1:# Z\xfcrich", "2:1"},
		"\ufeffa\n\ufeffb\n":     {"1:a", "2:b"},
		"a\r\n\x1a":              {"1:a"},
		"a\x00\x3d\xd8b\x00":     {"1:a\ufffdb"},
		"a\x00\n\x00b\x00c":      {"1:a", "2!" + ErrCut.Error()},
		"a\x00\n\x00\x3d\xd8":    {"1:a", "2!" + ErrCut.Error()},
		"a\x00\x00\x00b\x00\x00": {"1!" + ErrCut.Error()},
	} {
		assert.Equal(t, want, read(strings.NewReader(text)), "%q", text)
	}
}

func TestTheLinesAfterALongOneAreRead(t *testing.T) {
	longest := strings.Repeat("1", MaxLine)
	lines := read(strings.NewReader(longest + "\r\n" + longest + "1\nnext\n" + longest + longest))
	require.Len(t, lines, 4)
	assert.True(t, lines[0] == "1:"+longest)
	assert.Equal(t, []string{"2!the line is longer than the limit of 4 MiB", "3:next", "4!" + ErrTooLong.Error()}, lines[1:])
}

type endless struct{ read int }

func (e *endless) Read(p []byte) (int, error) {
	e.read += len(p)
	return copy(p, bytes.Repeat([]byte("1"), len(p))), nil
}

func TestAnEndlessLineIsRefusedAtTheLimit(t *testing.T) {
	var in endless
	for _, err := range Lines(&in) {
		assert.ErrorIs(t, err, ErrTooLong)
		break
	}
	assert.InDelta(t, MaxLine, in.read, 256<<10)
}

func TestAReadErrorEndsTheLinesWithoutThePartialOne(t *testing.T) {
	in := io.MultiReader(strings.NewReader("01\n01"), iotest.ErrReader(errors.New("disk failed")))
	assert.Equal(t, []string{"1:01", "2!disk failed"}, read(in))
}

type forbidden struct{ t *testing.T }

func (f forbidden) Read([]byte) (int, error) {
	f.t.Error("read beyond the line")
	return 0, io.EOF
}

func TestALineComesWithoutWaitingForTheNext(t *testing.T) {
	for _, text := range []string{"01\n", "01\r", "0\x001\x00\r\x00"} {
		for line := range Lines(io.MultiReader(strings.NewReader(text), forbidden{t})) {
			assert.Equal(t, Line{1, "01"}, line)
			break
		}
	}
}

func FuzzReader(f *testing.F) {
	f.Add([]byte("a\r\nb"))
	f.Add(utf16Of(binary.BigEndian, "\ufeffa📻\r"))
	f.Fuzz(func(t *testing.T, b []byte) {
		whole := read(bytes.NewReader(b))
		require.Equal(t, whole, read(iotest.OneByteReader(bytes.NewReader(b))))
		require.NotContains(t, strings.Join(whole, ""), "\r")
	})
}
