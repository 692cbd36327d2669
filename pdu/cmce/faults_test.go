package cmce_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/wiretest"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
)

// Each FieldFault test is a kind of fault that users of other TETRA software met.

func TestFieldFaultUnimplementedPDUGivesADecodeOrAnError(t *testing.T) {
	for pduType := range 32 {
		for _, body := range []string{"", "1", strings.Repeat("0", 100), strings.Repeat("1", 100), strings.Repeat("10", 50)} {
			bits := wiretest.Table("PDU type 5=" + strconv.Itoa(pduType) + "; Body rest=" + body).Bits()
			uplink.Check(t, bits)
			downlink.Check(t, bits)
		}
	}
	m, err := uplink.Decode(wiretest.Bits("00001 1011"))
	require.NoError(t, err)
	assert.IsType(t, &cmce.Unknown{}, m, "type 1 is D-CALL PROCEEDING, but reserved on the uplink")
}

func TestFieldFaultLongAndRepeatedFacilityElementsSurvive(t *testing.T) {
	pattern := strings.Repeat("1101000", 300)
	for _, n := range []int{1, 63, 64, 65, 128, 129, 1000, 2047} {
		first, second := pattern[:n], pattern[3:3+n]
		table := call(5) + `Poll response 1=0; O-bit 1=1; P-bit 1=0` + wiretest.Element(3, first) + wiretest.Element(3, second) + `M-bit 1=0`
		var m cmce.UInfo
		_, err := m.Decode(table.Bits())
		require.NoError(t, err)
		require.Len(t, m.Elements, 2)
		assert.Equal(t, first, m.Elements[0].Contents.String())
		assert.Equal(t, second, m.Elements[1].Contents.String())
		uplink.Check(t, table.Bits())
	}
}

// A round trip hides an inverted meaning, so this goes from the bit to its name.
func TestFieldFaultPermissionAndRequestAreNotInverted(t *testing.T) {
	meaning := func(m pdu.Message, table wiretest.Table, index int) string {
		fields, err := m.Annotate(table.Bits())
		require.NoError(t, err)
		return fields[index].Meaning
	}
	var ceased cmce.DTxCeased
	assert.Equal(t, "allowed", meaning(&ceased, call(9)+`Transmission request permission 1=0; O-bit 1=0`, 2))
	assert.Equal(t, cmce.Allowed, ceased.Permission)
	assert.Equal(t, "not allowed", meaning(&ceased, call(9)+`Transmission request permission 1=1; O-bit 1=0`, 2))
	assert.Equal(t, cmce.NotAllowed, ceased.Permission)

	var restore cmce.UCallRestore
	assert.Equal(t, "asks to transmit", meaning(&restore, call(14)+`Request to transmit 1=0; Other party type identifier 2=3; O-bit 1=0`, 2))
	assert.Equal(t, cmce.AskToTransmit, restore.Request)
}

// The suites do this for every vector; this one goes through the Decoder.
func TestFieldFaultFillBitsAreNotPresenceBits(t *testing.T) {
	var d cmce.Decoder
	for _, fill := range []string{"1", "1000000", "0000000"} {
		m, n, err := d.Downlink(wiretest.Bits((call(6) + `Disconnect cause 5=1; O-bit 1=0`).String() + fill))
		require.NoError(t, err)
		assert.Equal(t, 25, n)
		assert.Equal(t, &cmce.DRelease{Call: id, Cause: pdu.CauseUserRequested}, m)
	}
}

func TestFieldFaultDFacilityHasNoRouteingAndItsOwnOBit(t *testing.T) {
	var w bitio.Writer
	require.NoError(t, (&cmce.DFacility{PDUs: oneInvoke}).Encode(&w))
	assert.Equal(t, "10000"+"0001"+"00000001100"+"001100001110"+"0", w.Bits().String())

	_, err := downlink.Decode(wiretest.Table(`PDU type 5=16` + oneInvokeRows).Bits())
	assert.EqualError(t, err, "D-FACILITY: O-bit at bit 32: truncated: needs 1 bit, 0 left")
}

func TestFieldFaultCallRestoreWithoutItsMBitIsAcceptedWithAWarning(t *testing.T) {
	short := restoreRows.String()
	for _, fill := range []string{"", "1", "1000", "1" + strings.Repeat("0", 40)} {
		var m cmce.UCallRestore
		n, err := m.Decode(wiretest.Bits(short + fill))
		require.NoError(t, err)
		assert.Equal(t, len(short), n)
		assert.Equal(t, restore, m)

		fields, err := m.Annotate(wiretest.Bits(short + fill))
		require.NoError(t, err)
		assert.Equal(t, "the closing M-bit is missing", fields[len(fields)-1].Warning)

		var w bitio.Writer
		require.NoError(t, m.Encode(&w))
		assert.Equal(t, short+"0", w.Bits().String())
	}

	_, err := uplink.Decode((call(2) + `
		Hook method selection 1=0; Simplex/duplex selection 1=0; O-bit 1=1; P-bit 1=1; Basic service information 8=4`).Bits())
	assert.ErrorIs(t, err, pdu.ErrTruncated, "no other PDU may do the same")
}

func TestBadSSPDUSpoilsNeitherCarrierNorNeighbour(t *testing.T) {
	var m cmce.DFacility
	_, err := m.Decode(wiretest.Table(`
		PDU type 5=16; Number of SS PDUs 4=3
		Length indicator 11=0
		Length indicator 11=8; SS PDU bits=001100_00
		Length indicator 11=17; SS PDU bits=` + refusal + `; O-bit 1=0`).Bits())
	require.NoError(t, err)
	require.Len(t, m.PDUs, 3)
	var codec pdu.GenericCodec
	for _, bad := range m.PDUs[:2] {
		_, err = codec.Decode(bad)
		assert.ErrorIs(t, err, pdu.ErrTruncated)
	}
	good, err := codec.Decode(m.PDUs[2])
	require.NoError(t, err)
	assert.Equal(t, &pdu.ActionNotSupported{Service: pdu.HOLD, Requested: 7}, good)
}

func TestDecodeRefuses(t *testing.T) {
	wiretest.Malformed(t, new(cmce.DRelease), call(4)+`Disconnect cause 5=1; O-bit 1=0`,
		"D-RELEASE: PDU type at bit 0: malformed: is 4, must be 6")
	wiretest.Malformed(t, new(cmce.UTxCeased), call(9)+`O-bit 1=1; M-bit 1=1; Type 3 element identifier 4=3; Length indicator 11=0; M-bit 1=0`,
		"U-TX CEASED: Length indicator at bit 25: malformed: is 0, must be 1 to 2047")
	_, err := uplink.Decode(wiretest.Bits("0011"))
	assert.EqualError(t, err, "CMCE PDU: PDU type at bit 0: truncated: needs 5 bits, 4 left")
}

func TestEncodeRefusesValuesTooWide(t *testing.T) {
	for text, m := range map[string]pdu.Message{
		"D-SETUP: Call identifier at bit 5: value too wide: 16384 does not fit 14 bits": &cmce.DSetup{Call: 1 << 14},
		"D-SETUP: Call priority at bit 36: value too wide: 16 does not fit 4 bits":      &cmce.DSetup{Priority: 16},
		"D-SETUP: Calling party extension at bit 70: value too wide: 16777216 does not fit 24 bits": &cmce.DSetup{
			Calling: pdu.Some(cmce.Party{Type: cmce.PartyTSI, Extension: 1 << 24})},
		"U-TX CEASED: Type 3 element identifier at bit 21: value too wide: 16 does not fit 4 bits": &cmce.UTxCeased{
			Tail: pdu.Tail{Elements: []pdu.Element{{ID: 16, Contents: oneInvoke[0]}}}},
	} {
		wiretest.Refused(t, m, pdu.ErrTooWide, text)
	}
}

func TestEncodeRefusesWhatTheWireCannotCarry(t *testing.T) {
	const cannot = ": combination cannot be carried: "
	unmarked := pdu.Optional[pdu.SSI]{Value: 1}
	for text, m := range map[string]pdu.Message{
		"U-FACILITY: MNI at bit 7" + cannot + "is set, but is sent only if Routeing is 3": &cmce.UFacility{MNI: 1},
		"D-FACILITY: Number of SS PDUs at bit 5" + cannot + "is 16, must be 0 to 15":      &cmce.DFacility{PDUs: make([]bitio.Bits, 16)},
		"D-FACILITY: Length indicator at bit 9" + cannot + "is 2048, must be 0 to 2047": &cmce.DFacility{
			PDUs: []bitio.Bits{bitio.FromBytes(make([]byte, 256))}},
		"U-TX CEASED: Length indicator at bit 25" + cannot + "is 0, must be 1 to 2047": &cmce.UTxCeased{
			Tail: pdu.Tail{Elements: []pdu.Element{{ID: pdu.ElementFacility}}}},
		"U-SETUP: Called party SSI at bit 36" + cannot + "is set, but is sent only if Called party type identifier is 1 or Called party type identifier is 2": &cmce.USetup{
			Called: cmce.Address{SSI: 1001}},
		"D-SETUP: Temporary address at bit 41" + cannot + "is set, but is sent only if it is marked present": &cmce.DSetup{TemporaryAddress: unmarked},
		"D-SETUP: Temporary address at bit 49" + cannot + "is set, but is sent only if it is marked present": &cmce.DSetup{
			Notification: held, TemporaryAddress: unmarked},
	} {
		wiretest.Refused(t, m, pdu.ErrConflict, text)
	}
}
