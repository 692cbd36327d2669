package isiss_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/wiretest"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/isiss"
)

func TestCallUnrelated(t *testing.T) { unrelated.Run(t) }
func FuzzCallUnrelated(f *testing.F) { unrelated.Fuzz(f) }
func TestCallRelated(t *testing.T)   { related.Run(t) }
func FuzzCallRelated(f *testing.F)   { related.Fuzz(f) }

var (
	one   = []bitio.Bits{wiretest.Bits("001100 01011 0")}
	short = isiss.Address{Type: isiss.AddressSSI, SSI: 1001}
	full  = isiss.Address{Type: isiss.AddressTSI, SSI: 9000002, Extension: 14761986}
)

const oneRows = `;Number of SS PDUs 4=1; Length indicator 11=12; SS PDU bits=001100_01011_0;`

// vector closes the rows with the O-bit, which a receiver also does without.
func vector(m pdu.Message, name string, rows wiretest.Table, invalid string) wiretest.Vector {
	return wiretest.Vector{PDU: "ANF-ISISS CALL " + name, Value: m, Table: rows + `;O-bit 1=0`, Provenance: pdu.Interpreted,
		Lenient: []int{len(rows.String())}, Invalid: invalid}
}

func table27(m isiss.CallUnrelated, rows wiretest.Table, invalid string) wiretest.Vector {
	m.PDUs = one
	return vector(&m, "UNRELATED", rows+oneRows, invalid)
}

// EN 300 392-9, table 27.
var unrelated = wiretest.Suite{Types: []pdu.Message{new(isiss.CallUnrelated)}, Vectors: []wiretest.Vector{
	table27(isiss.CallUnrelated{Routeing: isiss.BetweenSwMIs}, `Routeing 3=0`, ""),
	table27(isiss.CallUnrelated{Routeing: isiss.ToServingSwMI, Destination: short}, `Routeing 3=1
		Destination MS address type 2=1; Destination MS SSI 24=1001`, ""),
	table27(isiss.CallUnrelated{Routeing: isiss.FromServingSwMI, Source: full}, `Routeing 3=2
		Source MS address type 2=2; Source MS SSI 24=9000002; Source MS extension 24=14761986`, ""),
	table27(isiss.CallUnrelated{Routeing: isiss.BetweenServingSwMIs, Destination: full, Source: short}, `Routeing 3=3
		Destination MS address type 2=2; Destination MS SSI 24=9000002; Destination MS extension 24=14761986
		Source MS address type 2=1; Source MS SSI 24=1001`, ""),
	table27(isiss.CallUnrelated{Routeing: 4}, `Routeing 3=4`, "Routeing at bit 0: reserved value: 4"),
	table27(isiss.CallUnrelated{Routeing: isiss.ToMS, Destination: full}, `Routeing 3=5
		Destination MS address type 2=2; Destination MS SSI 24=9000002; Destination MS extension 24=14761986`, ""),
	table27(isiss.CallUnrelated{Routeing: isiss.FromMS, Source: short}, `Routeing 3=6
		Source MS address type 2=1; Source MS SSI 24=1001`, ""),
	table27(isiss.CallUnrelated{Routeing: 7}, `Routeing 3=7`, "Routeing at bit 0: reserved value: 7"),
	table27(isiss.CallUnrelated{Routeing: isiss.ToMS}, `Routeing 3=5; Destination MS address type 2=0`,
		"Destination MS address type at bit 3: reserved value: 0"),
}}

// EN 300 392-9, table 26.
var related = wiretest.Suite{Types: []pdu.Message{new(isiss.CallRelated)}, Vectors: []wiretest.Vector{
	vector(&isiss.CallRelated{Routeing: isiss.CallToSwMI, PDUs: one}, "RELATED", `Routeing 1=0`+oneRows, ""),
	vector(&isiss.CallRelated{Routeing: isiss.CallToMSs, PDUs: []bitio.Bits{wiretest.Bits("001100 01010 011 0"), one[0]}}, "RELATED", `
		Routeing 1=1; Number of SS PDUs 4=2
		Length indicator 11=15; SS PDU bits=001100_01010_011_0
		Length indicator 11=12; SS PDU bits=001100_01011_0`, ""),
}}

func TestClosingOBitMayBeMissing(t *testing.T) {
	rows := wiretest.Table(`Routeing 1=1` + oneRows).String()
	for _, padding := range []string{"", "0000"} {
		var m isiss.CallRelated
		_, err := m.Decode(wiretest.Bits(rows + padding))
		require.NoError(t, err)
		var w bitio.Writer
		require.NoError(t, m.Encode(&w))
		assert.Equal(t, rows+"0", w.Bits().String())
	}
}

func TestAtLeastOneSSPDU(t *testing.T) {
	wiretest.Malformed(t, new(isiss.CallRelated), `Routeing 1=0; Number of SS PDUs 4=0; O-bit 1=0`,
		"ANF-ISISS CALL RELATED: Number of SS PDUs at bit 1: malformed: is 0, must be 1 to 15")
	wiretest.Refused(t, new(isiss.CallUnrelated), pdu.ErrConflict,
		"ANF-ISISS CALL UNRELATED: Number of SS PDUs at bit 3: combination cannot be carried: is 0, must be 1 to 15")
}

func TestAddressThatTheRouteingLeavesOutIsRefused(t *testing.T) {
	wiretest.Refused(t, &isiss.CallUnrelated{Routeing: isiss.ToMS, Destination: short, Source: short, PDUs: one}, pdu.ErrConflict,
		"ANF-ISISS CALL UNRELATED: Source MS at bit 29: combination cannot be carried: "+
			"is set, but is sent only if Routeing is 2 or Routeing is 3 or Routeing is 6")
}

func TestBareSSITakesTheReceiversMNI(t *testing.T) {
	user, ok := short.TSI(7)
	assert.True(t, ok)
	assert.Equal(t, pdu.TSI{SSI: 1001, MNI: 7}, user)
	user, ok = full.TSI(7)
	assert.True(t, ok)
	assert.Equal(t, full, isiss.AddressOf(user))
	_, ok = isiss.Address{}.TSI(7)
	assert.False(t, ok)
}
