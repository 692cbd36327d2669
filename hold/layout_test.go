package hold_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/internal/wiretest"
	"github.com/tetrasup/tetrasup/pdu"
)

func TestLayouts(t *testing.T) { layouts.Run(t) }
func FuzzLayouts(f *testing.F) { layouts.Fuzz(f) }

// EN 300 392-12-12, tables 7 to 25.
var layouts = wiretest.Suite{Types: hold.PDUs(), Decode: new(hold.Codec).Decode, Service: true, Vectors: []wiretest.Vector{
	{PDU: "INTERROGATE", Value: &hold.Interrogate{}, Table: `SS type 6=12; HOLD PDU type 5=5; O-bit 1=0`},

	{PDU: "INTERROGATE ACK", Value: &hold.InterrogateAck{Result: hold.Unsuccessful, Cause: hold.InterrogationNotSubscribed}, Table: `
		SS type 6=12; HOLD PDU type 5=6; Interrogation result 1=0; Interrogation failure cause 1=1; Number of calls on hold 3=0; O-bit 1=0`},
	{PDU: "INTERROGATE ACK", Value: &hold.InterrogateAck{Result: hold.Successful}, Table: `
		SS type 6=12; HOLD PDU type 5=6; Interrogation result 1=1; Number of calls on hold 3=0; O-bit 1=0`},
	{PDU: "INTERROGATE ACK", Value: &hold.InterrogateAck{Result: hold.Successful, Calls: []hold.HeldCall{
		{Call: 1, Type: hold.AddressSSI, SSI: 1001},
		{Call: 8194, Type: hold.AddressITSI, SSI: 9000002, Extension: 14761986},
		{Call: 3, Type: hold.AddressSSIExternal, SSI: 16777184, Number: wiretest.Number("112")},
		{Call: 4, Type: hold.AddressITSIExternal, SSI: 16777185, Extension: 14761987, Number: wiretest.Number("+49*0#")},
		{Call: 16383, Type: hold.AddressRestricted},
	}}, Table: `
		SS type 6=12; HOLD PDU type 5=6; Interrogation result 1=1; Number of calls on hold 3=5
		Call identifier 14=1; Address type of affected user 3=0; Affected user SSI 24=1001
		Call identifier 14=8194; Address type of affected user 3=1; Affected user SSI 24=9000002; Affected user extension 24=14761986
		Call identifier 14=3; Address type of affected user 3=2; Affected user SSI 24=16777184` +
		wiretest.Digits("External subscriber number", 1, 1, 2) + `
		Call identifier 14=4; Address type of affected user 3=3; Affected user SSI 24=16777185; Affected user extension 24=14761987` +
		wiretest.Digits("External subscriber number", 12, 4, 9, 10, 0, 11) + `
		Call identifier 14=16383; Address type of affected user 3=7; O-bit 1=0`},
	{PDU: "INTERROGATE ACK", Value: &hold.InterrogateAck{Result: hold.Successful, Calls: []hold.HeldCall{{Call: 1, Type: 4}}}, Table: `
		SS type 6=12; HOLD PDU type 5=6; Interrogation result 1=1; Number of calls on hold 3=1
		Call identifier 14=1; Address type of affected user 3=4; O-bit 1=0`,
		Invalid: "Address type of affected user at bit 29: reserved value: 4"},
	{PDU: "INTERROGATE ACK", Value: &hold.InterrogateAck{Cause: hold.InterrogationRejected, Calls: []hold.HeldCall{{Call: 1, Type: 7}}}, Table: `
		SS type 6=12; HOLD PDU type 5=6; Interrogation result 1=0; Interrogation failure cause 1=0; Number of calls on hold 3=1
		Call identifier 14=1; Address type of affected user 3=7; O-bit 1=0`,
		Invalid: "O-bit at bit 33: malformed: an unsuccessful result lists calls"},

	{PDU: "INVOKE", Value: &hold.Invoke{}, Table: `SS type 6=12; HOLD PDU type 5=7; O-bit 1=0`},
	{PDU: "INVOKE", Value: &hold.Invoke{Tail: pdu.Tail{Elements: []pdu.Element{{ID: 9, Contents: wiretest.Bits("101")}}}},
		Table:   `SS type 6=12; HOLD PDU type 5=7; O-bit 1=1` + wiretest.Element(9, "101") + `M-bit 1=0`,
		Invalid: "Type 3 element identifier at bit 13: reserved value: 9"},

	{PDU: "INVOKE ACK", Value: &hold.InvokeAck{Result: hold.Successful}, Table: `SS type 6=12; HOLD PDU type 5=8; Invocation result 1=1; O-bit 1=0`},
	{PDU: "INVOKE ACK", Value: &hold.InvokeAck{Result: hold.Unsuccessful, Cause: hold.InvocationNotSubscribed}, Table: `
		SS type 6=12; HOLD PDU type 5=8; Invocation result 1=0; Invocation failure cause 2=1; O-bit 1=0`},
	{PDU: "INVOKE ACK", Value: &hold.InvokeAck{Cause: hold.InvocationLimitReached}, Table: `
		SS type 6=12; HOLD PDU type 5=8; Invocation result 1=0; Invocation failure cause 2=3; O-bit 1=0`},
	{PDU: "INVOKE ACK", Value: &hold.InvokeAck{Cause: 2}, Table: `
		SS type 6=12; HOLD PDU type 5=8; Invocation result 1=0; Invocation failure cause 2=2; O-bit 1=0`,
		Invalid: "Invocation failure cause at bit 12: reserved value: 2"},

	{PDU: "LOCATION CHANGE", Value: &hold.LocationChange{}, Table: `SS type 6=12; HOLD PDU type 5=9; Call on hold change 2=0; O-bit 1=0`},
	{PDU: "LOCATION CHANGE", Value: &hold.LocationChange{Changed: []hold.Renaming{{Old: 1, New: 8194}}}, Table: `
		SS type 6=12; HOLD PDU type 5=9; Call on hold change 2=1
		Number of call identifiers changed 3=1; Old call identifier 14=1; New call identifier 14=8194; O-bit 1=0`},
	{PDU: "LOCATION CHANGE", Value: &hold.LocationChange{Lost: []pdu.CallID{3}}, Table: `
		SS type 6=12; HOLD PDU type 5=9; Call on hold change 2=2; Number of calls on hold lost 3=1; Lost call identifier 14=3; O-bit 1=0`},
	{PDU: "LOCATION CHANGE", Value: &hold.LocationChange{Changed: []hold.Renaming{{Old: 1, New: 2}, {Old: 3, New: 4}}, Lost: []pdu.CallID{5, 6, 7}}, Table: `
		SS type 6=12; HOLD PDU type 5=9; Call on hold change 2=3
		Number of call identifiers changed 3=2
		Old call identifier 14=1; New call identifier 14=2; Old call identifier 14=3; New call identifier 14=4
		Number of calls on hold lost 3=3; Lost call identifier 14=5; Lost call identifier 14=6; Lost call identifier 14=7; O-bit 1=0`},

	{PDU: "MIGRATION", Value: &hold.Migration{Calls: 6}, Table: `SS type 6=12; HOLD PDU type 5=10; Number of calls on hold 3=6; O-bit 1=0`},
	{PDU: "MIGRATION ACK", Value: &hold.MigrationAck{}, Table: `SS type 6=12; HOLD PDU type 5=11; O-bit 1=0`},
	{PDU: "RETRIEVE", Value: &hold.Retrieve{}, Table: `SS type 6=12; HOLD PDU type 5=14; O-bit 1=0`},

	{PDU: "RETRIEVE ACK", Value: &hold.RetrieveAck{Result: hold.Successful}, Table: `SS type 6=12; HOLD PDU type 5=15; Retrieval result 1=1; O-bit 1=0`},
	{PDU: "RETRIEVE ACK", Value: &hold.RetrieveAck{Result: hold.Unsuccessful, Cause: hold.RetrievalCallCleared}, Table: `
		SS type 6=12; HOLD PDU type 5=15; Retrieval result 1=0; Retrieval failure cause 3=4; O-bit 1=0`},
}}

func TestRetrievalCausesAreTable24(t *testing.T) {
	assert.Equal(t, []hold.RetrievalCause{0, 1, 2, 3, 4, 5}, []hold.RetrievalCause{hold.RetrievalRejected, hold.RetrievalImpossible,
		hold.RetrievalCongestion, hold.RetrievalLocationChanged, hold.RetrievalCallCleared, hold.RetrievalUnknownCall})
}

func TestLayoutsRefuseBadBits(t *testing.T) {
	const external = `SS type 6=12; HOLD PDU type 5=6; Interrogation result 1=1; Number of calls on hold 3=1
		Call identifier 14=3; Address type of affected user 3=2; Affected user SSI 24=1;`
	wiretest.Malformed(t, new(hold.InterrogateAck), external+`External number length indicator 5=0; O-bit 1=0`,
		"INTERROGATE ACK: External number length indicator at bit 56: malformed: is 0, must be 1 to 24")
	wiretest.Malformed(t, new(hold.InterrogateAck), external+wiretest.Digits("Number", make([]int, 25)...)+`O-bit 1=0`,
		"INTERROGATE ACK: External number length indicator at bit 56: malformed: is 25, must be 1 to 24")
	wiretest.Malformed(t, new(hold.LocationChange), `SS type 6=12; HOLD PDU type 5=9; Call on hold change 2=2; Number of calls on hold lost 3=0; O-bit 1=0`,
		"LOCATION CHANGE: Number of calls on hold lost at bit 13: malformed: is 0, must be 1 to 7")
	wiretest.Malformed(t, new(hold.Invoke), `SS type 6=11; HOLD PDU type 5=7; O-bit 1=0`, "INVOKE: SS type at bit 0: malformed: is 11, must be 12")

	_, err := layouts.Decode(wiretest.Table(`SS type 6=12; HOLD PDU type 5=12; O-bit 1=0`).Bits())
	assert.ErrorIs(t, err, pdu.ErrUnknownType)
	assert.EqualError(t, err, "HOLD PDU: HOLD PDU type at bit 6: unknown PDU type: 12")
}

func TestLayoutsRefuseBadValues(t *testing.T) {
	wiretest.Refused(t, &hold.InvokeAck{Result: hold.Successful, Cause: hold.InvocationLimitReached}, pdu.ErrConflict,
		"INVOKE ACK: Invocation failure cause at bit 12: combination cannot be carried: is set, but is sent only if Invocation result is 0")
	wiretest.Refused(t, &hold.InterrogateAck{Result: hold.Successful, Calls: make([]hold.HeldCall, 8)}, pdu.ErrConflict,
		"INTERROGATE ACK: Number of calls on hold at bit 12: combination cannot be carried: is 8, must be 0 to 7")
	wiretest.Refused(t, &hold.Migration{Calls: 8}, pdu.ErrTooWide, "MIGRATION: Number of calls on hold at bit 11: value too wide: 8 does not fit 3 bits")
}
