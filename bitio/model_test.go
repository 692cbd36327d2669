package bitio_test

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/seeded"
)

// The model of a bit string is a Go string of the digits 0 and 1.

func digitsOf(data []byte) (digits string) {
	for _, octet := range data {
		digits += fmt.Sprintf("%08b", octet)
	}
	return digits
}

func number(digits string) uint64 {
	v, _ := strconv.ParseUint("0"+digits, 2, 64)
	return v
}

func padded(digits string) string { return digits + strings.Repeat("0", -len(digits)&7) }

// drawBits gives a view into the middle of other bits, and its model.
func drawBits(t *rapid.T) (bitio.Bits, string) {
	data := rapid.SliceOfN(rapid.Byte(), 0, 40).Draw(t, "data")
	from := rapid.IntRange(0, 8*len(data)).Draw(t, "from")
	to := 8*len(data) - rapid.IntRange(0, 8*len(data)-from).Draw(t, "spare")
	return bitio.FromBytes(data).Slice(from, to), digitsOf(data)[from:to]
}

// Each size of buffer takes its own path through Uint, so this tries them all.
func TestUintAtEveryOffsetAndWidth(t *testing.T) {
	data := []byte("\xa7\x3c\xe9\x15\xd2\x6b\x8f\x41\xfe\x97\x2d\xc3\x5a\xb1\x7e\x09\xed\x63")
	for size := range len(data) + 1 {
		for skip := range min(9, 8*size+1) {
			b, model := bitio.FromBytes(data[:size]).Slice(skip, 8*size), digitsOf(data[:size])[skip:]
			for offset := -1; offset <= len(model)+1; offset++ {
				for width := -1; width <= 65; width++ {
					var want uint64
					inside := offset >= 0 && width >= 0 && width <= 64 && offset+width <= len(model)
					if inside {
						want = number(model[offset : offset+width])
					}
					if got, ok := b.Uint(offset, width); got != want || ok != inside {
						t.Fatalf("%s at %d, %d wide: got %b, %v", model, offset, width, got, ok)
					}
				}
			}
		}
	}
	_, ok := bitio.FromBytes(data).Uint(math.MaxInt, 8)
	assert.False(t, ok)
}

func TestBitsAgreeWithTheModel(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		b, model := drawBits(t)
		require.Equal(t, len(model), b.Len())
		require.Equal(t, model, b.String())
		require.Equal(t, padded(model), digitsOf(b.Bytes()))

		from, to := rapid.IntRange(-9, 330).Draw(t, "from"), rapid.IntRange(-9, 330).Draw(t, "to")
		end := min(max(to, 0), len(model))
		require.Equal(t, model[min(max(from, 0), end):end], b.Slice(from, to).String())

		parsed, err := bitio.Parse(model)
		require.NoError(t, err)
		require.True(t, b.Equal(parsed))
		hex, err := bitio.Parse(fmt.Sprintf("0x%x/%d", b.Bytes(), b.Len()))
		require.NoError(t, err)
		require.Equal(t, model, hex.String())

		if len(model) > 0 {
			flipped := []byte(model)
			flipped[rapid.IntRange(0, len(model)-1).Draw(t, "flip")] ^= 1
			other, _ := bitio.Parse(string(flipped))
			require.False(t, b.Equal(other))
			require.False(t, b.Slice(0, b.Len()-1).Equal(b))
		}
	})
}

func TestReaderAgreesWithTheModel(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		b, model := drawBits(t)
		r, at := bitio.NewReader(b), 0
		var failure error
		next := func(n, most int) string {
			switch {
			case failure != nil:
			case n < 0 || n > most:
				failure = bitio.ErrRange
			case at+n > len(model):
				failure = bitio.ErrShort
			default:
				at += n
				return model[at-n : at]
			}
			return ""
		}
		t.Repeat(map[string]func(*rapid.T){
			"Uint": func(t *rapid.T) {
				width := rapid.IntRange(-1, 65).Draw(t, "width")
				require.Equal(t, number(next(width, 64)), r.Uint(width))
			},
			"Bits": func(t *rapid.T) {
				n := rapid.IntRange(-1, 100).Draw(t, "n")
				require.Equal(t, next(n, 100), r.Bits(n).String())
			},
			"": func(t *rapid.T) {
				require.ErrorIs(t, r.Err(), failure)
				require.Equal(t, []int{at, len(model) - at}, []int{r.Offset(), r.Len()})
			},
		})
	})
}

func TestWriterAgreesWithTheModel(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		var w bitio.Writer
		var model string
		t.Repeat(map[string]func(*rapid.T){
			"Uint": func(t *rapid.T) {
				width := rapid.IntRange(0, 64).Draw(t, "width")
				v := ^rapid.Uint64().Draw(t, "inverse") >> (64 - width)
				require.NoError(t, w.Uint(v, width))
				model += fmt.Sprintf("%064b", v)[64-width:]
			},
			"too wide": func(t *rapid.T) {
				width := rapid.IntRange(0, 63).Draw(t, "width")
				require.ErrorIs(t, w.Uint(1<<rapid.IntRange(width, 63).Draw(t, "bit"), width), bitio.ErrRange)
				require.ErrorIs(t, w.Uint(0, 65), bitio.ErrRange)
				require.ErrorIs(t, w.Uint(0, -1), bitio.ErrRange)
			},
			"Append": func(t *rapid.T) {
				b, digits := drawBits(t)
				w.Append(b)
				model += digits
			},
			"Append itself": func(*rapid.T) {
				w.Append(w.Bits().Slice(0, 200))
				model += model[:min(200, len(model))]
			},
			"Pad": func(*rapid.T) {
				w.Pad()
				model = padded(model)
			},
			"Truncate": func(t *rapid.T) {
				n := len(model) - rapid.IntRange(-2, len(model)+2).Draw(t, "dropped")
				w.Truncate(n)
				model = model[:min(max(n, 0), len(model))]
			},
			"Reset": func(*rapid.T) {
				w.Reset()
				model = ""
			},
			"": func(t *rapid.T) {
				require.Equal(t, len(model), w.Len())
				require.Equal(t, model, w.Bits().String())
			},
		})
	})
}

func TestViewsShareMemoryAndCopiesDoNot(t *testing.T) {
	data := []byte{0xff, 0xff}
	view, err := bitio.New(data, 10)
	require.NoError(t, err)
	clone, octets := view.Clone(), view.Bytes()
	data[0] = 0
	assert.Equal(t, "0000000011", view.String())
	assert.Equal(t, "1111111111", clone.String())
	assert.Equal(t, []byte{0xff, 0xc0}, octets)

	for _, n := range []int{-1, 17} {
		_, err = bitio.New(data, n)
		assert.ErrorIs(t, err, bitio.ErrShort)
	}
}

func TestWarmReaderAndWriterAllocateNothing(t *testing.T) {
	b := bitio.FromBytes(make([]byte, 300))
	var w bitio.Writer
	assert.Zero(t, testing.AllocsPerRun(10, func() {
		r := bitio.NewReader(b)
		w.Reset()
		_ = w.Uint(r.Uint(13), 13)
		w.Append(r.Bits(2047))
		w.Pad()
	}))
	assert.Equal(t, 2064, w.Len())
}
