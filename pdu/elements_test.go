package pdu_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/internal/wiretest"
	"github.com/tetrasup/tetrasup/pdu"
)

func TestMNIIsCountryThenNetwork(t *testing.T) {
	mni, err := pdu.ParseMNI("901-1")
	require.NoError(t, err)
	assert.EqualValues(t, 0b1110000101_00000000000001, mni)
	assert.Equal(t, []int{901, 1}, []int{mni.MCC(), mni.MNC()})

	mni, err = pdu.NewMNI(1023, 16383)
	require.NoError(t, err)
	assert.EqualValues(t, 1<<24-1, mni)

	for _, text := range []string{"1024-1", "1-16384", "1--1"} {
		_, err = pdu.ParseMNI(text)
		assert.ErrorIs(t, err, pdu.ErrTooWide, text)
	}
	for _, text := range []string{"", "901", "901-", "-1-1", "901-1-1", "a-1"} {
		_, err = pdu.ParseMNI(text)
		assert.ErrorContains(t, err, "want MCC-MNC", text)
	}
}

func TestNumber(t *testing.T) {
	n := wiretest.Number("0123456789*#+DEF")
	require.Equal(t, 16, n.Len())
	for i := range 16 {
		assert.EqualValues(t, i, n.Digit(i))
	}
	assert.Zero(t, n.Digit(-1))
	assert.Zero(t, n.Digit(24))
	assert.NotEqual(t, wiretest.Number("1"), wiretest.Number("10"))

	full := wiretest.Number(strings.Repeat("987", 8))
	same, ok := full.Append(1)
	assert.False(t, ok)
	assert.Equal(t, full, same)
	_, ok = n.Append(16)
	assert.False(t, ok)

	assert.ErrorIs(t, n.UnmarshalText([]byte(full.String()+"1")), pdu.ErrTooWide)
	assert.EqualError(t, n.UnmarshalText([]byte("12x")), `external number "12x": 'x' is not one of 0-9 * # +`)
	text, err := n.MarshalText()
	require.NoError(t, err)
	assert.Equal(t, "0123456789*#+DEF", string(text), "a failure changes nothing")
	require.NoError(t, n.UnmarshalText([]byte("112")))
	assert.Equal(t, "112", n.String())
}

// TS 100 392-2, table 14.35: circuit mode 3, encryption 1, communication type 2, and 2 more.
func TestBasicService(t *testing.T) {
	for _, c := range []struct {
		value                    pdu.BasicService
		speech, encrypted, group bool
		text                     string
	}{
		{0b000_0_00_00, true, false, false, "speech, point-to-point"},
		{0b000_1_01_00, true, true, true, "speech, multipoint, encrypted"},
		{0b000_0_10_11, true, false, true, "proprietary speech, acknowledged multipoint"},
		{0b000_0_00_01, true, false, false, "reserved codec 1 speech, point-to-point"},
		{0b001_0_00_00, false, false, false, "data 7.2 1-slot, point-to-point"},
		{0b110_0_11_11, false, false, true, "data 2.4 N=4 4-slot, broadcast"},
	} {
		assert.Equal(t, c.text, c.value.String())
		assert.Equal(t, []bool{c.speech, c.encrypted, c.group}, []bool{c.value.IsSpeech(), c.value.IsEncrypted(), c.value.IsGroup()}, c.text)
	}
	assert.Equal(t, pdu.GroupSpeech, pdu.Speech.ForGroup(true))
	assert.EqualValues(t, 0b110_1_11_11, pdu.BasicService(0b110_1_11_11).ForGroup(true))
	assert.EqualValues(t, 0b110_1_00_11, pdu.BasicService(0b110_1_11_11).ForGroup(false))
}

func TestElementsPrint(t *testing.T) {
	user := pdu.TSI{SSI: 1001, MNI: 901<<14 | 1}
	for text, value := range map[string]fmt.Stringer{
		"undefined": pdu.Priority(0), "priority 11": pdu.Priority(11), "pre-emptive 1": pdu.Priority(12), "emergency": pdu.Priority(15),
		"HOLD": pdu.SSType(12), "reserved 15": pdu.SSType(15), "reserved 47": pdu.SSType(47), "proprietary 48": pdu.SSType(48),
		"+": pdu.Digit(12), "reserved 13": pdu.Digit(13),
		"put on hold": pdu.Notification(11), "CFNRc invoked": pdu.Notification(24), "reserved 28": pdu.Notification(28),
		"901-1-1001": pdu.Party{TSI: user}, "901-1-1001/112": pdu.Party{TSI: user, Number: wiretest.Number("112")},
		"standard": pdu.Standard, "interpreted": pdu.Interpreted, "provisional": pdu.Provisional,
	} {
		assert.Equal(t, text, value.String())
	}
}
