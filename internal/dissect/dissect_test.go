package dissect

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
)

// Pieces of PDUs, field by field from the standards' tables.
const (
	call1       = " 00000000000001 "
	invoke      = " 001100 00111 0 "       // HOLD, INVOKE, O-bit
	retrieveAck = " 001100 01111 0 010 0 " // HOLD, RETRIEVE ACK, unsuccessful, congestion, O-bit
	cutAck      = " 001100 01111 0 01 "    // the same, cut inside its cause
	userBFree   = " 010111 10110 011 0 "   // CCNR, USER-B-FREE, identifier 3, O-bit
	// SS type 63, manufacturer 255, NOTICE, reminder, no rules, O-bit
	notice = " 111111 11111111 00111 00 0000 0 "
	// The type, call identifier, poll response, O-bit and P-bit.
	uInfo = "00101" + call1 + "0 1 0"
	// The type, call identifier, time-out, hook, duplex, basic service, grant,
	// permission, priority, O-bit and three P-bits.
	dSetup = "00111" + call1 + "0000 0 0 00000000 00 0 0000 1 000"
)

var simulator = Options{ForwardingType: 63, Manufacturer: 255}

func bitsOf(text string) bitio.Bits {
	b, err := bitio.Parse(text)
	if err != nil {
		panic(err)
	}
	return b
}

// sized puts the 11-bit length indicator before some bits.
func sized(text string) string { return fmt.Sprintf(" %011b %s", bitsOf(text).Len(), text) }

// element gives an M-bit and a type 3 element.
func element(id int, contents string) string { return fmt.Sprintf(" 1 %04b%s ", id, sized(contents)) }

// dFacility gives a D-FACILITY.
func dFacility(carried ...string) string {
	text := fmt.Sprintf("10000 %04b", len(carried))
	for _, ss := range carried {
		text += sized(ss)
	}
	return text + " 0"
}

func decoded(t *testing.T, link Link, text string, o Options) PDU {
	t.Helper()
	p, err := Decode(link, bitsOf(text), o)
	require.NoError(t, err)
	checkInvariants(t, link, bitsOf(text), o)
	return p
}

func brief(fields []pdu.Field) (lines []string) {
	for _, f := range fields {
		lines = append(lines, strings.TrimSpace(fmt.Sprintf("%d+%d %s=%d %s", f.Offset, f.Width, f.Name, f.Value, f.Meaning)))
	}
	return lines
}

func TestFieldsReachIntoFacilityElementsAndSSPDUs(t *testing.T) {
	p := decoded(t, Up, uInfo+element(3, "11 1110000101 00000000000010"+invoke)+"0", Options{})
	assert.Equal(t, []string{
		"0+5 PDU type=5 U-INFO",
		"5+14 Call identifier=1",
		"19+1 Poll response=0 no",
		"20+1 O-bit=1 optional elements follow",
		"21+1 P-bit=0 Modify absent",
		"22+1 M-bit=1 an element follows",
		"23+4 Type 3 element identifier=3 facility",
		"27+11 Length indicator=38",
		"38+2 Routeing=3 by MNI",
		"40+24 MNI=14761986 901-2",
		"64+6 SS type=12 HOLD",
		"70+5 HOLD PDU type=7 INVOKE",
		"75+1 O-bit=0 the PDU ends",
		"76+1 M-bit=0 no more elements",
	}, brief(p.Fields))
	assert.IsType(t, new(cmce.UInfo), p.Message)
	require.Len(t, p.SS, 1)
	assert.Equal(t, p.Fields[10:13], p.SS[0].Fields)
	assert.Equal(t, 64, p.SS[0].Offset)
	assert.Equal(t, pdu.HOLD, p.SS[0].Service)
	assert.IsType(t, new(hold.Invoke), p.SS[0].Message)
	assert.Empty(t, p.Warnings)
}

func TestNumbersAreDigitsAndOpaqueBitsAreSplit(t *testing.T) {
	p := decoded(t, Down, dSetup+element(2, "1100 0100")+element(15, strings.Repeat("1", 32)+"101")+"0", Options{})
	assert.Subset(t, brief(p.Fields), []string{
		"60+4 External subscriber number digit=12 +",
		"64+4 External subscriber number digit=4 4",
		"84+32 Element contents=4294967295",
		"116+3 Element contents=5",
	})
}

func TestABadSSPDUSpoilsNothingElse(t *testing.T) {
	p := decoded(t, Down, dFacility(invoke, cutAck, "", "0011", retrieveAck), Options{})
	require.Len(t, p.SS, 5)
	require.Len(t, p.Faults, 3)
	assert.EqualError(t, p.Faults[0], "HOLD RETRIEVE ACK: Retrieval failure cause at bit 55: truncated: needs 3 bits, 2 left")
	assert.Equal(t, []int{68, 79}, []int{p.Faults[1].Offset, p.Faults[2].Offset})
	for i, s := range p.SS[1:4] {
		assert.Same(t, p.Faults[i], s.Fault)
		assert.ErrorIs(t, s.Fault, pdu.ErrTruncated)
		assert.Nil(t, s.Message)
	}
	assert.Equal(t, bitsOf(cutAck).String(), p.SS[1].Bits.String())
	assert.Equal(t, "HOLD INVOKE", p.SS[0].Name)
	last := p.SS[4].Message.(*hold.RetrieveAck)
	assert.Equal(t, hold.RetrievalCongestion, last.Cause)
}

func TestBadElementsAreFaults(t *testing.T) {
	p := decoded(t, Up, uInfo+element(2, "0001 01")+element(3, "11 0101")+element(3, "00"+invoke)+"0", Options{})
	require.Len(t, p.Faults, 2)
	assert.ErrorContains(t, p.Faults[0], "digit at bit 42")
	assert.ErrorContains(t, p.Faults[1], "Facility element: MNI at bit 62")
	require.Len(t, p.SS, 1)
	assert.NoError(t, pdu.Validate(p.SS[0].Message))
}

func TestABadCarrierKeepsWhatWasRead(t *testing.T) {
	p, err := Decode(Down, bitsOf("00110"+call1+"000"), Options{})
	assert.EqualError(t, err, "D-RELEASE: Disconnect cause at bit 19: truncated: needs 5 bits, 3 left")
	assert.Nil(t, p.Message)
	assert.Equal(t, []string{"0+5 PDU type=6 D-RELEASE", "5+14 Call identifier=1", "19+3 Undecoded bits=0"}, brief(p.Fields))
}

func TestSSNamesAndProvenance(t *testing.T) {
	for _, c := range []struct {
		bits       string
		options    Options
		name, full string
		provenance pdu.Provenance
	}{
		{retrieveAck, Options{}, "HOLD RETRIEVE ACK", "HOLD RETRIEVE ACK", pdu.Standard},
		{userBFree, Options{}, "CCNR USER-B-FREE", "CCNR USER-B-FREE", pdu.Interpreted},
		{"001101 10110 011 0", Options{}, "CCBS USER-B-FREE", "CCBS USER-B-FREE", pdu.Provisional},
		{"000010 00111 001 0 0", Options{}, "CR CALL REPORT INDICATION", "CR CALL REPORT INDICATION", pdu.Interpreted},
		{"001100 11111 101", Options{}, "RAW", "HOLD RAW", pdu.Standard},
		{"101000 00101 101", Options{}, "RAW", "reserved 40 RAW", pdu.Standard},
		{"000100 00111 00 0000 0", simulator, "RAW", "CF RAW", pdu.Standard},
		{"000100 00111 00 0000 0", Options{ForwardingType: 4}, "RAW", "CF RAW", pdu.Standard},
		{"000100 00001 10011 0", Options{}, "ACTION NOT SUPPORTED", "CF ACTION NOT SUPPORTED", pdu.Standard},
		{"111111 00001 00101 0", simulator, "ACTION NOT SUPPORTED", "CF ACTION NOT SUPPORTED", pdu.Standard},
		{notice, simulator, "CF NOTICE", "CF NOTICE", pdu.Provisional},
		{notice, Options{}, "PROPRIETARY", "PROPRIETARY", pdu.Standard},
		{notice, Options{ForwardingType: 63, Manufacturer: 254}, "PROPRIETARY", "PROPRIETARY", pdu.Standard},
		{notice, Options{ForwardingType: 62, Manufacturer: 255}, "PROPRIETARY", "PROPRIETARY", pdu.Standard},
		{"111111 11111111 11111 0", simulator, "PROPRIETARY", "PROPRIETARY", pdu.Standard},
	} {
		p := decoded(t, Down, dFacility(c.bits, invoke), c.options)
		s := p.SS[0]
		assert.Empty(t, p.Faults, c.bits)
		assert.Equal(t, []string{c.name, c.full}, []string{s.Name, s.String()}, c.bits)
		assert.Equal(t, c.provenance, p.Provenance, c.bits)
		assert.True(t, s.Is(strings.ToLower(c.name)) && s.Is(strings.ReplaceAll(c.full, " ", "-")), c.bits)
		assert.False(t, s.Is("HOLD RETRIEVE"), c.bits)
	}
}

func TestWarningsAndTrailingBits(t *testing.T) {
	const ceased = "01001" + call1 + "0 0"
	restore := "01110" + call1 + "0 00 00000111 1 1 00000000"
	for _, c := range []struct {
		link     Link
		bits     string
		trailing int
		warning  string
	}{
		{Down, ceased + "000", 3, ""},
		{Down, ceased + "1000 0000 0000", 12, ""},
		{Down, ceased + "0110", 4, "the 4 bits after the PDU are not padding"},
		{Up, restore + "0", 0, ""},
		{Up, restore, 0, "U-CALL RESTORE lacks its closing M-bit"},
		{Up, restore + "1000", 4, "U-CALL RESTORE lacks its closing M-bit"},
		{ISI, "000 0001" + sized(invoke) + "0 0", 1, ""},
		{ISI, "000 0001" + sized(invoke), 0, "lacks its closing O-bit"},
		{ISICall, "0 0001" + sized(invoke), 0, "lacks its closing O-bit"},
		{Down, "00110" + call1 + "11111 0", 0, "Disconnect cause at bit 19 holds the reserved value 31"},
		{Up, uInfo + element(15, "1") + element(1, "1") + "0", 0, "element 1 at bit 40 is out of order"},
		{SS, invoke + "0000", 4, "the last 4 bits are taken as padding"},
	} {
		p := decoded(t, c.link, c.bits, Options{})
		assert.Equal(t, c.trailing, p.Trailing, c.bits)
		if c.warning == "" {
			assert.Empty(t, p.Warnings, c.bits)
		} else if assert.Len(t, p.Warnings, 1, c.bits) {
			assert.Contains(t, p.Warnings[0], c.warning)
		}
	}
}

func TestABareSSPDUIsFollowedByPaddingAtMost(t *testing.T) {
	for _, after := range []string{"0", "0100", "0000 0000"} {
		_, err := Decode(SS, bitsOf(invoke+after), Options{})
		assert.ErrorIs(t, err, pdu.ErrMalformed, after)
	}
	assert.Len(t, decoded(t, Down, dFacility(invoke+"0000"), Options{}).Faults, 1)
}

func TestLinkNames(t *testing.T) {
	for want, name := range []string{"up", "down", "ss", "isi", "isi-call"} {
		var link Link
		require.NoError(t, link.UnmarshalText([]byte(strings.ToUpper(name))))
		assert.Equal(t, Link(want), link)
		assert.Equal(t, name, link.String())
	}
	_, err := Decode(9, bitsOf(invoke), Options{})
	assert.EqualError(t, err, "unknown link 9")
}
