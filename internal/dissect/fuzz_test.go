package dissect

import (
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/pdu"
)

// checkInvariants checks what holds of any bits, and returns their picture.
func checkInvariants(t *testing.T, link Link, b bitio.Bits, o Options) PDU {
	t.Helper()
	p, err := Decode(link, b, o)
	if b.Len() > MaxBits {
		require.Error(t, err)
		return p
	}
	at := 0
	for _, f := range p.Fields {
		v, ok := b.Uint(f.Offset, f.Width)
		if !ok || f.Offset != at || f.Width < 1 || f.Width > 32 || v != uint64(f.Value) || f.Name == "" {
			t.Fatalf("%v %v: field %+v, expected at bit %d", link, b, f, at)
		}
		at += f.Width
	}
	require.Equal(t, p.Bits.Len(), at, "%v %v", link, b)
	require.Equal(t, b.Len(), at+p.Trailing)
	for _, s := range p.SS {
		require.True(t, s.Bits.Equal(b.Slice(s.Offset, s.Offset+s.Bits.Len())))
		require.True(t, s.Bits.Len() == 0 || s.Fields[0].Offset == s.Offset && end(s.Fields) == s.Offset+s.Bits.Len())
		require.True(t, (s.Message == nil) == (s.Fault != nil))
		require.LessOrEqual(t, s.Provenance, p.Provenance)
	}
	if err != nil {
		require.ErrorAs(t, err, new(*pdu.Error))
		require.Nil(t, p.Message)
		return p
	}

	want := p.Bits.String()
	if slices.ContainsFunc(p.Warnings, func(w string) bool { return strings.Contains(w, "lacks its closing") }) {
		require.True(t, link == ISI || link == ISICall || p.Name == "U-CALL RESTORE", "%v %v", link, b)
		want += "0"
	}
	text := p.AppendJSON(nil, 1)
	require.True(t, json.Valid(text))
	var w bitio.Writer
	require.NoError(t, p.Message.Encode(&w))
	require.Equal(t, want, w.Bits().String())
	if len(want) <= MaxBits {
		gotLink, got, err := Encode(text, Options{})
		require.NoError(t, err, "%s", text)
		require.Equal(t, link, gotLink)
		require.Equal(t, want, got.String(), "%s", text)
	}
	return p
}

// randomPDU returns the bits of some PDU of a kind. It draws again whatever the
// codec refuses, so it needs no knowledge of the layout.
func randomPDU(r *rand.Rand, k kind) string {
	digits := make([]byte, 1500)
	draw := func(digits []byte) {
		ones := []float64{0.1, 0.5, 0.5, 0.9}[r.IntN(4)] // zero values are where JSON leaves things out
		for i := range digits {
			if digits[i] = '0'; r.Float64() < ones {
				digits[i] = '1'
			}
		}
	}
	draw(digits)
	var header string
	if k.namesService() {
		header = fmt.Sprintf("%06b", k.service)
	} else if k.service == pdu.CF {
		header = "11111111111111"
	}
	for {
		copy(digits, header)
		fields, err := k.blank().Annotate(bitsOf(string(digits)))
		own := string(digits[:end(fields)])
		var fault *pdu.Error
		if _, refused := k.blank().Decode(bitsOf(own)); refused == nil || !errors.As(err, &fault) {
			return own
		}
		if errors.Is(err, pdu.ErrTruncated) {
			fault.Offset = r.IntN(fault.Offset)
		}
		draw(digits[fault.Offset:])
	}
}

func TestEveryKindOfPDUSurvivesJSON(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for link, all := range kinds() {
		for _, k := range all {
			recognized := false
			for i := 0; i < 8 || !recognized && i < 200; i++ {
				bits := randomPDU(r, k)
				recognized = checkInvariants(t, Link(link), bitsOf(bits), simulator).Name == k.name || recognized
				checkInvariants(t, Link(link), bitsOf(bits[:r.IntN(len(bits))]), simulator)
				if Link(link) == SS {
					checkInvariants(t, Up, bitsOf(uInfo+element(3, "01"+bits)+"0"), simulator)
					checkInvariants(t, Down, bitsOf(dFacility(bits, bits[:r.IntN(len(bits))])), simulator)
				}
			}
			assert.True(t, recognized, k.name)
		}
	}
}

func fuzzLink(f *testing.F, link Link) {
	add := func(text string) {
		b := bitsOf(text)
		f.Add(b.Bytes(), uint8(-b.Len()&7))
	}
	r := rand.New(rand.NewPCG(3, 4))
	for _, k := range kinds()[link] {
		add(randomPDU(r, k))
	}
	for _, c := range messages {
		if c.link == link {
			add(c.bits)
		}
	}
	f.Fuzz(func(t *testing.T, data []byte, unused uint8) {
		checkInvariants(t, link, bitio.FromBytes(data).Slice(0, 8*len(data)-int(unused&7)), simulator)
	})
}

func FuzzUp(f *testing.F)      { fuzzLink(f, Up) }
func FuzzDown(f *testing.F)    { fuzzLink(f, Down) }
func FuzzSS(f *testing.F)      { fuzzLink(f, SS) }
func FuzzISI(f *testing.F)     { fuzzLink(f, ISI) }
func FuzzISICall(f *testing.F) { fuzzLink(f, ISICall) }

func FuzzEncode(f *testing.F) {
	for _, c := range messages {
		f.Add(line(c.link, c.name, c.message))
	}
	for _, c := range refusals {
		if len(c.line) < 500 {
			f.Add(c.line)
		}
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		link, bits, err := Encode(text, simulator)
		if err != nil {
			require.Zero(t, bits.Len())
			return
		}
		p := checkInvariants(t, link, bits, simulator)
		// Only the kinds with a free body can be made to say something else.
		var asked struct{ PDU string }
		require.NoError(t, json.Unmarshal(text, &asked))
		if k, _ := findKind(link, asked.PDU); !slices.Contains([]string{"RAW", "PROPRIETARY", "UNKNOWN"}, k.name) && link != SS {
			require.NotNil(t, p.Message)
			require.Equal(t, k.name, p.Name)
			require.Zero(t, p.Trailing)
		}
	})
}
