package completion_test

import (
	"fmt"
	"testing"

	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/internal/wiretest"
	"github.com/tetrasup/tetrasup/pdu"
)

func TestLayoutsOfCCBS(t *testing.T) { layouts(pdu.CCBS, 13, pdu.Provisional).Run(t) }
func TestLayoutsOfCCNR(t *testing.T) { layouts(pdu.CCNR, 23, pdu.Interpreted).Run(t) }
func FuzzLayoutsOfCCBS(f *testing.F) { layouts(pdu.CCBS, 13, pdu.Provisional).Fuzz(f) }
func FuzzLayoutsOfCCNR(f *testing.F) { layouts(pdu.CCNR, 23, pdu.Interpreted).Fuzz(f) }

// The PDU types are those of EN 300 392-12-23, table 3, and USER-B-FREE is its
// table 2. Every other body is ours: these vectors pin it, and prove nothing
// about other equipment.
func layouts(s pdu.SSType, ssType int, userBFree pdu.Provenance) wiretest.Suite {
	a, b := pdu.TSI{SSI: 1001, MNI: 14761985}, pdu.TSI{SSI: 9000002, MNI: 14761986}
	calledRows := wiretest.TSI("Called party", b) + `Called party is external 1=0;`
	externalRows := wiretest.TSI("Called party", b) + `Called party is external 1=1` + wiretest.Digits("Called party external number", 12, 4, 9)
	external := completion.Address{TSI: b, External: true, Number: wiretest.Number("+49")}

	const serviceRows = `;Basic service information 8=177; Call priority 4=12; Area selection 4=9;`
	details := completion.Details{Basic: 177, Priority: 12, Area: 9, Called: completion.Address{TSI: b}}
	toExternal := completion.Details{Basic: 177, Priority: 12, Area: 9, Called: external}

	request := completion.Reference{ID: 4, Calling: completion.Address{TSI: a}, Called: completion.Address{TSI: b}}
	requestRows := `Identifier 3=4` + wiretest.TSI("Calling party", a) + `Calling party is external 1=0` + calledRows
	betweenExternals := completion.Reference{ID: 1, Calling: completion.Address{TSI: a, External: true, Number: wiretest.Number("7")}, Called: external}

	suite := wiretest.Suite{Types: completion.PDUs(), Decode: new(completion.Codec).Decode, Service: true}
	add := func(name string, pduType int, m pdu.Message, rows wiretest.Table) *wiretest.Vector {
		header := wiretest.Table(fmt.Sprintf("SS type 6=%d; SS PDU type 5=%d;", ssType, pduType))
		suite.Vectors = append(suite.Vectors, wiretest.Vector{PDU: name, Value: m, Table: header + rows, Provenance: pdu.Provisional})
		return &suite.Vectors[len(suite.Vectors)-1]
	}

	add("CALL-INFORMATION-RETENTION", 5, &completion.CallInfoRetention{Service: s, Call: 12345, Details: details, Calling: a},
		`TETRA call identifier 14=12345`+serviceRows+calledRows+wiretest.TSI("Calling party", a)+`O-bit 1=0`)
	add("CANCEL", 6, &completion.Cancel{Service: s, ID: completion.Last}, `Identifier 3=6; O-bit 1=0`)
	add("CANCEL", 6, &completion.Cancel{Service: s, ID: completion.All}, `Identifier 3=7; O-bit 1=0`)
	add("LIST", 7, &completion.List{Service: s, Format: completion.ListCount}, `List request 2=2; O-bit 1=0`)
	add("LIST", 7, &completion.List{Service: s, Format: 3}, `List request 2=3; O-bit 1=0`).Invalid = "List request at bit 11: reserved value: 3"
	add("MONITOR", 8, &completion.Monitor{Service: s, Request: request, Basic: 177, Priority: 12, Area: 9, CanRetain: true},
		requestRows+serviceRows+`Retain capability 1=1; O-bit 1=0`)
	add("RECALL", 9, &completion.Recall{Service: s, ID: 3, Details: toExternal}, `Identifier 3=3`+serviceRows+externalRows+`O-bit 1=0`)
	add("RECALL-ACCEPTED", 10, &completion.RecallAccepted{Service: s, ID: 1}, `Identifier 3=1; O-bit 1=0`)
	add("REQUEST", 11, &completion.Request{Service: s, Call: 12345}, `TETRA call identifier 14=12345; O-bit 1=0`)
	add("RESUME-COMPLETION", 12, &completion.Resume{Service: s, Request: request}, requestRows+`O-bit 1=0`)

	add("CANCEL ACK", 13, &completion.CancelAck{Service: s, ID: 3, Result: completion.Accepted}, `Identifier 3=3; Cancellation result 1=0; O-bit 1=0`)
	add("CANCEL ACK", 13, &completion.CancelAck{Service: s, ID: 4, Result: completion.Rejected, Cause: completion.RejectInvalidID},
		`Identifier 3=4; Cancellation result 1=1; Reject cause 5=9; O-bit 1=0`)

	add("LIST ACK", 14, &completion.ListAck{Service: s, Result: completion.Rejected, Cause: completion.RejectNoRequests},
		`Accept/Reject 1=1; Reject cause 5=10; O-bit 1=0`)
	add("LIST ACK", 14, &completion.ListAck{Service: s, Format: completion.ListCount, Count: 3},
		`Accept/Reject 1=0; List request 2=2; Number of requests 3=3; O-bit 1=0`)
	add("LIST ACK", 14, &completion.ListAck{Service: s, Format: completion.ListIdentifiers, IDs: []completion.ID{4, 1, 3}},
		`Accept/Reject 1=0; List request 2=1; Length of list 3=3; Identifier 3=4; Identifier 3=1; Identifier 3=3; O-bit 1=0`)
	add("LIST ACK", 14, &completion.ListAck{Service: s, Format: completion.ListDetails,
		Requests: []completion.Listed{{ID: 4, Details: toExternal}, {ID: 1, Details: details}}},
		`Accept/Reject 1=0; List request 2=0; Length of list 3=2
		Identifier 3=4`+serviceRows+externalRows+`Identifier 3=1`+serviceRows+calledRows+`O-bit 1=0`)

	add("MONITOR ACK", 15, &completion.MonitorAck{Service: s, Request: request, Retains: true},
		requestRows+`Accept/Reject 1=0; Request maintained 1=1; O-bit 1=0`)
	add("MONITOR ACK", 15, &completion.MonitorAck{Service: s, Request: request, Result: completion.Rejected, Cause: completion.RejectRemoteLimit},
		requestRows+`Accept/Reject 1=1; Reject cause 5=5; O-bit 1=0`)

	add("REQUEST ACK", 16, &completion.RequestAck{Service: s, Call: 12345, ID: 3},
		`TETRA call identifier 14=12345; Accept/Reject 1=0; Identifier 3=3; O-bit 1=0`)
	add("REQUEST ACK", 16, &completion.RequestAck{Service: s, Call: 12345, Result: completion.Rejected, Cause: completion.RejectShortTerm},
		`TETRA call identifier 14=12345; Accept/Reject 1=1; Reject cause 5=8; O-bit 1=0`)

	add("CALL-INFORMATION-RELEASE", 17, &completion.CallInfoRelease{Service: s, Call: 12345}, `TETRA call identifier 14=12345; O-bit 1=0`)
	add("CANCELLED", 18, &completion.Cancelled{Service: s, ID: 4, Cause: completion.CancelRecallExpired, Details: details},
		`Identifier 3=4; Cancellation cause 3=3`+serviceRows+calledRows+`O-bit 1=0`)
	add("FAILED", 19, &completion.Failed{Service: s, ID: 1, Cause: completion.RejectNoReply}, `Identifier 3=1; Failure cause 5=16; O-bit 1=0`)
	add("FREE-NOTIFICATION", 20, &completion.FreeNotification{Service: s, Request: betweenExternals}, `Identifier 3=1`+
		wiretest.TSI("Calling party", a)+`Calling party is external 1=1`+wiretest.Digits("Calling party external number", 7)+externalRows+`O-bit 1=0`)
	add("SUSPEND-COMPLETION", 21, &completion.Suspend{Service: s, Request: request}, requestRows+`O-bit 1=0`)
	add("USER-B-FREE", 22, &completion.UserBFree{Service: s, ID: 3}, `Identifier 3=3; O-bit 1=0`).Provenance = userBFree
	add("CANCELLATION", 23, &completion.Cancellation{Service: s, Request: request, FromTerminating: true, Cause: completion.CancelLocalDuration},
		requestRows+`From the terminating SwMI 1=1; Cancellation cause 3=1; O-bit 1=0`)
	add("IDENTIFIER", 24, &completion.Identifier{Service: s, ID: 4}, `Identifier 3=4; O-bit 1=0`)
	add("IDENTIFIER", 24, &completion.Identifier{Service: s, ID: completion.Dummy, Cause: pdu.Some(completion.RejectNoMatch)},
		`Identifier 3=0; O-bit 1=1; P-bit 1=1; Reject cause 5=14; M-bit 1=0`)
	return suite
}

func TestLayoutsBelongToTheTwoServices(t *testing.T) {
	wiretest.Refused(t, &completion.Cancel{ID: 1}, pdu.ErrConflict, "CANCEL: SS type at bit 0: combination cannot be carried: is 0, must be 13 or 23")
	wiretest.Malformed(t, new(completion.Cancel), `SS type 6=12; SS PDU type 5=6; Identifier 3=1; O-bit 1=0`,
		"CANCEL: SS type at bit 0: malformed: is 12, must be 13 or 23")
}

func TestForeignLayoutFailsClearly(t *testing.T) {
	wiretest.Malformed(t, new(completion.Request), `SS type 6=13; SS PDU type 5=11; Some other body 24=0`,
		"REQUEST: end of PDU at bit 26: malformed: 9 bits are left inside its length")
}

func TestListHoldsAtMostFive(t *testing.T) {
	wiretest.Refused(t, &completion.ListAck{Service: pdu.CCNR, Format: completion.ListIdentifiers, IDs: make([]completion.ID, 6)}, pdu.ErrConflict,
		"LIST ACK: Length of list at bit 14: combination cannot be carried: is 6, must be 1 to 5")
	wiretest.Malformed(t, new(completion.ListAck), `SS type 6=23; SS PDU type 5=14; Accept/Reject 1=0; List request 2=1; Length of list 3=6; Identifiers 19=0`,
		"LIST ACK: Length of list at bit 14: malformed: is 6, must be 1 to 5")
}
