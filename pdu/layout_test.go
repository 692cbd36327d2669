package pdu_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/internal/wiretest"
	"github.com/tetrasup/tetrasup/pdu"
)

func TestGenericPDUs(t *testing.T) { generic.Run(t) }
func FuzzGenericPDUs(f *testing.F) { generic.Fuzz(f) }

// EN 300 392-9, 8.2, table 7 and 8.4.6.
var generic = wiretest.Suite{Types: pdu.PDUs(), Decode: new(pdu.GenericCodec).Decode, Service: true, Vectors: []wiretest.Vector{
	{PDU: "SUPPLEMENTARY SERVICE NOT SUPPORTED", Value: &pdu.NotSupported{Service: pdu.CCNR}, Table: `SS type 6=23; SS PDU type 5=0; O-bit 1=0`},
	{PDU: "SUPPLEMENTARY SERVICE NOT SUPPORTED", Value: &pdu.NotSupported{Service: 15}, Table: `SS type 6=15; SS PDU type 5=0; O-bit 1=0`},
	{PDU: "ACTION NOT SUPPORTED", Value: &pdu.ActionNotSupported{Service: pdu.CF, Requested: 19}, Table: `
		SS type 6=4; SS PDU type 5=1; Requested SS PDU type 5=19; O-bit 1=0`},
	{PDU: "ISI PROBLEM", Value: &pdu.ISIProblem{Service: pdu.CR}, Table: `SS type 6=2; SS PDU type 5=2; O-bit 1=0`},
	{PDU: "ISI PROBLEM", Value: &pdu.ISIProblem{Service: pdu.CCBS,
		Tail: pdu.Tail{Elements: []pdu.Element{{ID: pdu.ElementProprietary, Contents: wiretest.Bits("10110")}}}},
		Table: `SS type 6=13; SS PDU type 5=2; O-bit 1=1` + wiretest.Element(15, "10110") + `M-bit 1=0`},

	{PDU: "RAW", Value: &pdu.Raw{Service: pdu.CF, Type: 19, Body: wiretest.Bits("1101 0000")}, Table: `SS type 6=4; SS PDU type 5=19; Body rest=1101_0000`},
	{PDU: "RAW", Value: &pdu.Raw{Service: 40, Type: 31, Body: wiretest.Bits("0")}, Table: `SS type 6=40; SS PDU type 5=31; Body rest=0`,
		Invalid: "SS type at bit 0: reserved value: 40"},
	{PDU: "RAW", Value: &pdu.Raw{Service: pdu.HOLD, Type: 3, Body: wiretest.Bits("0")}, Table: `SS type 6=12; SS PDU type 5=3; Body rest=0`,
		Invalid: "Body at bit 11: malformed: the SS PDU type is reserved"},

	{PDU: "PROPRIETARY", Value: &pdu.Proprietary{Service: 63, Manufacturer: 201, Body: wiretest.Bits("0110")}, Table: `
		SS type 6=63; Manufacturer identifier 8=201; Body rest=0110`},
}}

func TestFieldFaultEverySSTypeAndPDUTypeDecodes(t *testing.T) {
	for service := range 64 {
		for pduType := range 32 {
			body := "10110100_0"
			want := "RAW"
			if pduType <= 2 {
				body = [3]string{"0", "00111_0", "0"}[pduType]
				want = [3]string{"SUPPLEMENTARY SERVICE NOT SUPPORTED", "ACTION NOT SUPPORTED", "ISI PROBLEM"}[pduType]
			} else if service >= 48 {
				want = "PROPRIETARY"
			}
			bits := wiretest.Table(fmt.Sprintf("SS type 6=%d; SS PDU type 5=%d; Body rest=%s", service, pduType, body)).Bits()
			m, err := generic.Decode(bits)
			require.NoError(t, err)
			require.Equal(t, want, m.Name(), "%v", bits)
			require.EqualValues(t, service, m.Layout().Service)
			generic.Check(t, bits)
		}
	}
}

func TestReadHeader(t *testing.T) {
	for bits, want := range map[string]pdu.Header{
		"001100 00111 0":       {Service: pdu.HOLD, Type: 7},
		"001100 00010 0":       {Service: pdu.HOLD, Type: 2, Reject: true},
		"001100 00011 0":       {Service: pdu.HOLD, Type: 3},
		"110000 00000 0":       {Service: 48, Reject: true},
		"110000 00001 00101 0": {Service: 48, Type: 1, Reject: true},
		// The identifiers of manufacturers 0 to 23 begin as a reject's PDU type does.
		"110000 00000001 00101 0": {Service: 48, Manufacturer: 1},
		"110000 00001001 011":     {Service: 48, Manufacturer: 9},
	} {
		got, err := pdu.ReadHeader(wiretest.Bits(bits))
		require.NoError(t, err, bits)
		assert.Equal(t, want, got, bits)
	}
	for bits, text := range map[string]string{
		"0011":           "SS PDU: SS type at bit 0: truncated: needs 6 bits, 4 left",
		"001100 0011":    "SS PDU: SS PDU type at bit 6: truncated: needs 5 bits, 4 left",
		"110000 1100100": "PROPRIETARY: Manufacturer identifier at bit 6: truncated: needs 8 bits, 7 left",
	} {
		_, err := pdu.ReadHeader(wiretest.Bits(bits))
		assert.EqualError(t, err, text)
	}
}

func TestProprietaryNeedsAProprietarySSType(t *testing.T) {
	wiretest.Refused(t, &pdu.Proprietary{Service: pdu.CF}, pdu.ErrConflict,
		"PROPRIETARY: SS type at bit 0: combination cannot be carried: is 4, must be at least 48")
	wiretest.Refused(t, &pdu.Proprietary{Service: 64}, pdu.ErrTooWide, "PROPRIETARY: SS type at bit 0: value too wide: 64 does not fit 6 bits")
	wiretest.Malformed(t, new(pdu.Proprietary), `SS type 6=47; Manufacturer identifier 8=1`,
		"PROPRIETARY: SS type at bit 0: malformed: is 47, must be at least 48")
}

func TestValidateGivesASentinel(t *testing.T) {
	assert.ErrorIs(t, pdu.Validate(&pdu.Raw{Service: 0, Type: 5}), pdu.ErrReserved)
	assert.ErrorIs(t, pdu.Validate(&pdu.Raw{Service: pdu.CR, Type: 4}), pdu.ErrMalformed)
	assert.ErrorIs(t, pdu.Validate(&pdu.Raw{Service: pdu.CR, Type: 32}), pdu.ErrTooWide)
}
