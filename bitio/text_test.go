package bitio_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
)

var spellings = map[string]string{
	"":                     "",
	"10":                   "10",
	" 00_1|1:\t0\u00a01\r": "001101",
	"12":                   "00010010",
	"0x10":                 "00010000",
	"0XaF":                 "10101111",
	"de:ad":                "1101111010101101",
	"0x29a/10":             "0010100110",
	"10 / 5":               "00010",
	"1000000/25":           "0001000000000000000000000",
	"0x1000000/7":          "0001000",
	"f/0":                  "",
	"0b01":                 "0000101100000001",
	"0x0b1010101":          "000010110001000000010000000100000001",
}

func TestParse(t *testing.T) {
	for text, want := range spellings {
		b, err := bitio.Parse(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, b.String(), text)
	}
}

func TestParseHexTakesAnyDigitsAsHex(t *testing.T) {
	for text, want := range map[string]string{"10": "00010000", "0b1010101/12": "000010110001", "0b1000000": "000010110001000000000000000000000000"} {
		b, err := bitio.ParseHex(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, b.String(), text)
	}
}

func TestParseNamesTheFault(t *testing.T) {
	for text, want := range map[string]string{
		"01g":            `'g' is neither a binary nor a hex digit`,
		"0x0x1":          `'x' is neither a binary nor a hex digit`,
		"ff/9":           "length is 9 bits but the digits give 8",
		"ff/":            `length "" is not a number of bits`,
		"ff/-1":          `length "-1" is not a number of bits`,
		"ff/99999999999": `length "99999999999" is not a number of bits`,
		"0b1010101":      "drop the 0b for binary, or put 0x first for hex",
		"0b1010101/7":    "drop the 0b for binary, or put 0x first for hex",
		"10101010/8":     "drop the length for binary, or put 0x first for hex",
		"10101010/7":     "drop the length for binary, or put 0x first for hex",
	} {
		_, err := bitio.Parse(text)
		assert.ErrorIs(t, err, bitio.ErrSyntax, text)
		assert.EqualError(t, err, "not a bit string: "+want)
	}
}

func TestFailedUnmarshalChangesNothing(t *testing.T) {
	var b bitio.Bits
	require.NoError(t, b.UnmarshalText([]byte("0xa/3")))
	require.Error(t, b.UnmarshalText([]byte("1x")))
	text, err := b.MarshalText()
	require.NoError(t, err)
	assert.Equal(t, "101", string(text))
}

func FuzzParse(f *testing.F) {
	for text := range spellings {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		b, err := bitio.Parse(text)
		if err != nil {
			require.ErrorIs(t, err, bitio.ErrSyntax)
			return
		}
		again, err := bitio.Parse(b.String())
		require.NoError(t, err)
		require.True(t, b.Equal(again))
	})
}
