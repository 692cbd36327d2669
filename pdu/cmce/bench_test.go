package cmce_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
)

// The 71-bit D-SETUP of a group call. make bench sets the same work against baselines.
func groupSetup(b *testing.B) (bitio.Bits, cmce.DSetup) {
	bits, err := bitio.Parse("00111 00000001100101 0111 0 0 00000100 11 0 0101 1 0 0 1 01 000100101101011010000111 0")
	require.NoError(b, err)
	b.ReportAllocs()
	return bits, cmce.DSetup{Call: 101, Timeout: 7, Basic: pdu.GroupSpeech, Grant: pdu.GrantedToAnother, Priority: 5,
		Calling: pdu.Some(cmce.Party{Type: cmce.PartySSI, SSI: 1234567})}
}

func BenchmarkDecodeDSetup(b *testing.B) {
	bits, want := groupSetup(b)
	var m cmce.DSetup
	for b.Loop() {
		if _, err := m.Decode(bits); err != nil {
			b.Fatal(err)
		}
	}
	require.Equal(b, want, m)
}

func BenchmarkEncodeDSetup(b *testing.B) {
	want, m := groupSetup(b)
	var w bitio.Writer
	for b.Loop() {
		w.Reset()
		if err := m.Encode(&w); err != nil {
			b.Fatal(err)
		}
	}
	require.Equal(b, want.String(), w.Bits().String())
}
