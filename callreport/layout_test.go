package callreport_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/internal/wiretest"
	"github.com/tetrasup/tetrasup/pdu"
)

func TestLayouts(t *testing.T) { layouts.Run(t) }
func FuzzLayouts(f *testing.F) { layouts.Fuzz(f) }

var (
	wireUser    = pdu.TSI{SSI: 9000002, MNI: 14761986}
	calledRows  = wiretest.TSI("Called party", wireUser)
	callingRows = wiretest.TSI("Calling party", wireUser)
)

// ETS 300 392-12-2, tables 5 to 22, as docs/readings.md reads them.
var layouts = wiretest.Suite{Types: callreport.PDUs(), Decode: new(callreport.Codec).Decode, Service: true, Vectors: []wiretest.Vector{
	{PDU: "CALL-INFO-RETENTION", Value: &callreport.CallInfoRetention{Basic: 177, Called: wireUser}, Table: `
		SS type 6=2; CR PDU type 5=5; Basic service information 8=177; Called party SSI 24=9000002; Called party extension 24=14761986; O-bit 1=0`},

	{PDU: "CALL REPORT REQUEST", Provenance: pdu.Interpreted, Value: &callreport.Request{Basic: 177, Called: wireUser, CRI: 4}, Table: `
		SS type 6=2; CR PDU type 5=6; Basic service information 8=177` + calledRows + `CRI 3=4; O-bit 1=0`},
	{PDU: "CALL REPORT REQUEST", Provenance: pdu.Interpreted,
		Value: &callreport.Request{Called: wireUser, CRI: 1, Validity: pdu.Some[callreport.Validity](22)}, Table: `
		SS type 6=2; CR PDU type 5=6; Basic service information 8=0` + calledRows + `CRI 3=1
		O-bit 1=1; P-bit 1=1; Message validity timer 5=22; M-bit 1=0`},
	{PDU: "CALL REPORT REQUEST", Provenance: pdu.Interpreted,
		Value: &callreport.Request{Called: wireUser, CRI: 5, Validity: pdu.Some[callreport.Validity](0)}, Table: `
		SS type 6=2; CR PDU type 5=6; Basic service information 8=0` + calledRows + `CRI 3=5
		O-bit 1=1; P-bit 1=1; Message validity timer 5=0; M-bit 1=0`},

	{PDU: "CALL REPORT INDICATION", Provenance: pdu.Interpreted, Value: &callreport.Indication{CRI: 3, Result: callreport.Accepted}, Table: `
		SS type 6=2; CR PDU type 5=7; CRI 3=3; Accepted/Rejected 1=0; O-bit 1=0`},
	{PDU: "CALL REPORT INDICATION", Provenance: pdu.Interpreted,
		Value: &callreport.Indication{CRI: 4, Result: callreport.Rejected, Cause: callreport.CauseNoMatch}, Table: `
		SS type 6=2; CR PDU type 5=7; CRI 3=4; Accepted/Rejected 1=1; Reject cause 5=11; O-bit 1=0`},
	{PDU: "CALL REPORT INDICATION", Provenance: pdu.Interpreted, Value: &callreport.Indication{CRI: 6, Result: callreport.Rejected, Cause: 12}, Table: `
		SS type 6=2; CR PDU type 5=7; CRI 3=6; Accepted/Rejected 1=1; Reject cause 5=12; O-bit 1=0`, Invalid: "CRI at bit 11: reserved value: 6"},

	{PDU: "CALL REPORTING INDICATION", Provenance: pdu.Interpreted, Value: &callreport.Reporting{Calling: wireUser}, Table: `
		SS type 6=2; CR PDU type 5=8` + callingRows + `Time stamp used 1=0; O-bit 1=0`},
	{PDU: "CALL REPORTING INDICATION", Provenance: pdu.Interpreted,
		Value: &callreport.Reporting{Calling: wireUser, Stamped: true, Stamp: callreport.TimeStamp{Month: 12, Day: 30, Hour: 23, Minute: 58}}, Table: `
		SS type 6=2; CR PDU type 5=8` + callingRows + `Time stamp used 1=1; Reserved 4=0; Month 4=12; Day 5=30; Hour 5=23; Minute 6=58; O-bit 1=0`},
	{PDU: "CALL REPORTING INDICATION", Provenance: pdu.Interpreted,
		Value: &callreport.Reporting{Calling: wireUser, Stamped: true, Stamp: callreport.TimeStamp{Reserved: 9, Month: 13, Hour: 24, Minute: 60}}, Table: `
		SS type 6=2; CR PDU type 5=8` + callingRows + `Time stamp used 1=1; Reserved 4=9; Month 4=13; Day 5=0; Hour 5=24; Minute 6=60; O-bit 1=0`,
		Invalid: "Month at bit 64: reserved value: 13"},

	{PDU: "ISI-SS-CR", Provenance: pdu.Provisional, Value: &callreport.Availability{Called: wireUser}, Table: `
		SS type 6=2; CR PDU type 5=9` + calledRows + `O-bit 1=0`},
	{PDU: "ISI-SS-CR", Provenance: pdu.Provisional, Value: &callreport.Availability{Called: wireUser, Possible: pdu.Some(true)}, Table: `
		SS type 6=2; CR PDU type 5=9` + calledRows + `O-bit 1=1; P-bit 1=1; SS-CR invocation possible 1=1; M-bit 1=0`},
}}

func TestRejectCausesAreTable18(t *testing.T) {
	assert.Equal(t, []callreport.Cause{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}, []callreport.Cause{
		callreport.CauseUnspecified, callreport.CauseNotSubscribed, callreport.CauseWithdrawn, callreport.CauseCompletionFailure,
		callreport.CauseNotProvided, callreport.CauseInvalidPDU, callreport.CauseLimitReached, callreport.CauseRetentionExpired,
		callreport.CauseCongestion, callreport.CauseValidityExpired, callreport.CauseInteraction, callreport.CauseNoMatch})
}

func TestLayoutsRefuseBadValues(t *testing.T) {
	wiretest.Refused(t, &callreport.Reporting{Stamp: callreport.TimeStamp{Month: 1}}, pdu.ErrConflict,
		"CALL REPORTING INDICATION: Time stamp at bit 60: combination cannot be carried: is set, but is sent only if Time stamp used")
	wiretest.Refused(t, &callreport.Request{Called: pdu.TSI{SSI: 1 << 24}}, pdu.ErrTooWide,
		"CALL REPORT REQUEST: Called party SSI at bit 19: value too wide: 16777216 does not fit 24 bits")
}
