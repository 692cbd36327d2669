package cmce_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/internal/wiretest"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
)

func TestAddressesAreShortestAndResolve(t *testing.T) {
	const here, there = 100, 200
	local, foreign := pdu.TSI{SSI: 1001, MNI: here}, pdu.TSI{SSI: 1002, MNI: there}
	assert.Equal(t, cmce.Address{Type: cmce.AddressSSI, SSI: 1001}, cmce.AddressOf(local, here))
	assert.Equal(t, cmce.Address{Type: cmce.AddressTSI, SSI: 1002, Extension: there}, cmce.AddressOf(foreign, here))
	assert.Equal(t, cmce.Party{Type: cmce.PartySSI, SSI: 1001}, cmce.PartyOf(local, here))
	for _, want := range []pdu.TSI{local, foreign} {
		got, ok := cmce.PartyOf(want, here).TSI(here)
		assert.True(t, ok)
		assert.Equal(t, want, got)
	}
	for _, none := range []cmce.Address{{Type: cmce.AddressShort, Short: 5}, {Type: 3}} {
		_, ok := none.TSI(here)
		assert.False(t, ok)
	}
}

// TS 100 392-2, table 14.59.
func TestExternalNumberElement(t *testing.T) {
	number := wiretest.Number("+49*0#")
	element := cmce.NumberElement(number)
	assert.EqualValues(t, 2, element.ID)
	assert.Equal(t, "1100"+"0100"+"1001"+"1010"+"0000"+"1011", element.Contents.String())

	got, err := cmce.ExternalNumber(append(tail(1).Elements, element))
	require.NoError(t, err)
	assert.Equal(t, number, got)

	got, err = cmce.ExternalNumber(tail(3, 15).Elements)
	require.NoError(t, err)
	assert.Zero(t, got)

	for bits, text := range map[string]string{
		"0001 01":                  "digit at bit 4: malformed: 6 bits are not 1 to 24 digits",
		strings.Repeat("0001", 25): "digit at bit 96: malformed: 100 bits are not 1 to 24 digits",
	} {
		_, err = cmce.ExternalNumber([]pdu.Element{{ID: pdu.ElementExternalNumber, Contents: wiretest.Bits(bits)}})
		assert.EqualError(t, err, "External subscriber number: "+text)
	}
}

func TestPartsOfEveryCallPDU(t *testing.T) {
	without := map[string]bool{}
	for _, v := range append(uplink.Vectors[:len(uplink.Vectors):len(uplink.Vectors)], downlink.Vectors...) {
		m, ok := v.Value.(cmce.CallPDU)
		if !ok {
			without[v.PDU] = true
			continue
		}
		parts := m.Parts()
		assert.EqualValues(t, id, parts.Call, v.PDU)
		assert.Equal(t, strings.Contains(string(v.Table), "Notification indicator"), parts.Notification.Present, v.PDU)
		assert.Len(t, parts.Elements, strings.Count(string(v.Table), "M-bit 1=1"), v.PDU)
	}
	assert.Equal(t, map[string]bool{"U-SETUP": true, "U-FACILITY": true, "D-FACILITY": true, "U-STATUS": true, "D-STATUS": true,
		"U-SDS-DATA": true, "D-SDS-DATA": true, "CMCE FUNCTION NOT SUPPORTED": true, "UNKNOWN": true}, without)
}

func TestElementsPrint(t *testing.T) {
	assert.Equal(t, "speech, multipoint, duplex", cmce.Modify(0b1_000_0_01_00).String())
	assert.Equal(t, "100 %", cmce.PollPercentage(50).String())
	assert.Equal(t, "reserved 51", cmce.PollPercentage(51).String())
	assert.Equal(t, "5 min", cmce.Timeout(7).String())
}
