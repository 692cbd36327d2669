package cmce_test

import (
	"testing"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/wiretest"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
)

func TestDownlink(t *testing.T) { downlink.Run(t) }
func FuzzDownlink(f *testing.F) { downlink.Fuzz(f) }

var held = pdu.Some(pdu.NotifyHeld)

// TS 100 392-2, tables 14.4 to 14.20, and EN 300 392-9, table 4.
var downlink = suite(cmce.DownlinkPDUs(), (*cmce.Decoder).Downlink, []wiretest.Vector{
	{PDU: "D-ALERT", Value: &cmce.DAlert{Call: id, SetupTimeout: 6, Queued: true}, Table: call(0) + `
		Call time-out, set-up phase 3=6; Reserved 1=1; Simplex/duplex selection 1=0; Call queued 1=1; O-bit 1=0`},
	{PDU: "D-ALERT", Value: &cmce.DAlert{Call: id, SetupTimeout: 1, Mode: cmce.Duplex,
		Basic: pdu.Some(pdu.CircuitData), Notification: pdu.Some(pdu.NotifyCallWaiting), Tail: tail(3, 15)}, Table: call(0) + `
		Call time-out, set-up phase 3=1; Reserved 1=1; Simplex/duplex selection 1=1; Call queued 1=0; O-bit 1=1
		P-bit 1=1; Basic service information 8=32
		P-bit 1=1; Notification indicator 6=10` + elements(3, 15)},
	{PDU: "D-ALERT", Value: &cmce.DAlert{Call: id, ReservedZero: true}, Table: call(0) + `
		Call time-out, set-up phase 3=0; Reserved 1=0; Simplex/duplex selection 1=0; Call queued 1=0; O-bit 1=0`,
		Invalid: "Reserved at bit 22: reserved value: 0"},

	{PDU: "D-CALL PROCEEDING", Value: &cmce.DCallProceeding{Call: id, SetupTimeout: 3, Hook: cmce.HookSignalling}, Table: call(1) + `
		Call time-out, set-up phase 3=3; Hook method selection 1=1; Simplex/duplex selection 1=0; O-bit 1=0`},
	{PDU: "D-CALL PROCEEDING", Value: &cmce.DCallProceeding{Call: id, SetupTimeout: 4, Mode: cmce.Duplex, Basic: pdu.Some(pdu.GroupSpeech),
		Status: pdu.Some(cmce.StatusQueued), Notification: pdu.Some(pdu.NotifyForwarded), Tail: tail(3, 15)}, Table: call(1) + `
		Call time-out, set-up phase 3=4; Hook method selection 1=0; Simplex/duplex selection 1=1; O-bit 1=1
		P-bit 1=1; Basic service information 8=4
		P-bit 1=1; Call status 3=1
		P-bit 1=1; Notification indicator 6=6` + elements(3, 15)},

	{PDU: "D-CONNECT", Value: &cmce.DConnect{Call: id, Timeout: 13, Hook: cmce.HookSignalling, Grant: pdu.GrantQueued, Owner: true}, Table: call(2) + `
		Call time-out 4=13; Hook method selection 1=1; Simplex/duplex selection 1=0; Transmission grant 2=2
		Transmission request permission 1=0; Call ownership 1=1; O-bit 1=0`},
	{PDU: "D-CONNECT", Value: &cmce.DConnect{Call: id, Timeout: 2, Mode: cmce.Duplex, Grant: pdu.NotGranted, Permission: cmce.NotAllowed,
		Priority: pdu.Some[pdu.Priority](14), Basic: pdu.Some(pdu.Speech), TemporaryAddress: pdu.Some[pdu.SSI](9000001),
		Notification: pdu.Some(pdu.NotifyForwardingActive), Tail: tail(3, 15)}, Table: call(2) + `
		Call time-out 4=2; Hook method selection 1=0; Simplex/duplex selection 1=1; Transmission grant 2=1
		Transmission request permission 1=1; Call ownership 1=0; O-bit 1=1
		P-bit 1=1; Call priority 4=14
		P-bit 1=1; Basic service information 8=0
		P-bit 1=1; Temporary address 24=9000001
		P-bit 1=1; Notification indicator 6=7` + elements(3, 15)},

	{PDU: "D-CONNECT ACKNOWLEDGE", Value: &cmce.DConnectAcknowledge{Call: id, Timeout: 14, Grant: pdu.Granted, Permission: cmce.NotAllowed}, Table: call(3) + `
		Call time-out 4=14; Transmission grant 2=0; Transmission request permission 1=1; O-bit 1=0`},
	{PDU: "D-CONNECT ACKNOWLEDGE", Value: &cmce.DConnectAcknowledge{Call: id, Timeout: cmce.TimeoutInfinite, Grant: pdu.GrantedToAnother,
		Permission: cmce.Allowed, Notification: held, Tail: tail(3, 15)}, Table: call(3) + `
		Call time-out 4=0; Transmission grant 2=3; Transmission request permission 1=0; O-bit 1=1
		P-bit 1=1; Notification indicator 6=11` + elements(3, 15)},
	{PDU: "D-CONNECT ACKNOWLEDGE", Value: &cmce.DConnectAcknowledge{Call: id, Timeout: 15}, Table: call(3) + `
		Call time-out 4=15; Transmission grant 2=0; Transmission request permission 1=0; O-bit 1=0`,
		Invalid: "Call time-out at bit 19: reserved value: 15"},

	{PDU: "D-DISCONNECT", Value: &cmce.DDisconnect{Call: id, Cause: pdu.CauseBusy}, Table: call(4) + `Disconnect cause 5=2; O-bit 1=0`},
	{PDU: "D-DISCONNECT", Value: &cmce.DDisconnect{Call: id, Cause: pdu.CauseSSSpecific, Notification: pdu.Some(pdu.NotifyBarredIncoming),
		Tail: tail(3, 15)}, Table: call(4) + `
		Disconnect cause 5=17; O-bit 1=1; P-bit 1=1; Notification indicator 6=4` + elements(3, 15)},

	{PDU: "D-INFO", Value: &cmce.DInfo{Call: id, ResetTimeout: true}, Table: call(5) + `
		Reset call time-out timer 1=1; Poll request 1=0; O-bit 1=0`},
	{PDU: "D-INFO", Value: &cmce.DInfo{Call: id, Notification: held}, Table: call(5) + `
		Reset call time-out timer 1=0; Poll request 1=0; O-bit 1=1
		P-bit 1=0; P-bit 1=0; P-bit 1=0; P-bit 1=0; P-bit 1=0; P-bit 1=0; P-bit 1=0
		P-bit 1=1; Notification indicator 6=11; P-bit 1=0; P-bit 1=0; M-bit 1=0`},
	{PDU: "D-INFO", Value: &cmce.DInfo{Call: id, PollRequest: true, NewCall: pdu.Some[pdu.CallID](8193), Timeout: pdu.Some[cmce.Timeout](9),
		SetupTimeout: pdu.Some[cmce.SetupTimeout](5), Owner: pdu.Some(false), Modify: pdu.Some[cmce.Modify](260),
		Status: pdu.Some(cmce.StatusContinue), TemporaryAddress: pdu.Some[pdu.SSI](9000001), Notification: pdu.Some(pdu.NotifyRetrieved),
		PollPercentage: pdu.Some[cmce.PollPercentage](50), PollCount: pdu.Some[cmce.PollCount](33), Tail: tail(1, 3, 3, 4, 15)}, Table: call(5) + `
		Reset call time-out timer 1=0; Poll request 1=1; O-bit 1=1
		P-bit 1=1; New call identifier 14=8193
		P-bit 1=1; Call time-out 4=9
		P-bit 1=1; Call time-out, set-up phase 3=5
		P-bit 1=1; Call ownership 1=0
		P-bit 1=1; Modify 9=260
		P-bit 1=1; Call status 3=3
		P-bit 1=1; Temporary address 24=9000001
		P-bit 1=1; Notification indicator 6=12
		P-bit 1=1; Poll response percentage 6=50
		P-bit 1=1; Poll response number 6=33` + elements(1, 3, 3, 4, 15)},

	{PDU: "D-RELEASE", Value: &cmce.DRelease{Call: id, Cause: pdu.CauseNotReachable}, Table: call(6) + `Disconnect cause 5=3; O-bit 1=0`},
	{PDU: "D-RELEASE", Value: &cmce.DRelease{Call: id, Cause: pdu.CauseTimerExpiry, Notification: pdu.Some(pdu.NotifyBarredOutgoing),
		Tail: tail(3, 15)}, Table: call(6) + `
		Disconnect cause 5=13; O-bit 1=1; P-bit 1=1; Notification indicator 6=5` + elements(3, 15)},
	{PDU: "D-RELEASE", Value: &cmce.DRelease{Call: id, Cause: 24}, Table: call(6) + `Disconnect cause 5=24; O-bit 1=0`,
		Invalid: "Disconnect cause at bit 19: reserved value: 24"},
	{PDU: "D-RELEASE", Value: &cmce.DRelease{Call: id, Tail: pdu.Tail{EmptyOptions: true}}, Table: call(6) + `
		Disconnect cause 5=0; O-bit 1=1; P-bit 1=0; M-bit 1=0`,
		Invalid: "M-bit at bit 26: malformed: the O-bit is 1, but nothing optional follows"},
	{PDU: "D-RELEASE", Value: &cmce.DRelease{Call: id, Tail: tail(9)}, Table: call(6) + `Disconnect cause 5=0; O-bit 1=1; P-bit 1=0` + elements(9),
		Invalid: "Type 3 element identifier at bit 27: reserved value: 9"},
	{PDU: "D-RELEASE", Value: &cmce.DRelease{Call: id, Tail: tail(1)}, Table: call(6) + `Disconnect cause 5=0; O-bit 1=1; P-bit 1=0` + elements(1),
		Invalid: "Type 3 element identifier at bit 27: malformed: the PDU does not define this element"},
	{PDU: "D-RELEASE", Value: &cmce.DRelease{Call: id, Tail: tail(15, 3)}, Table: call(6) + `Disconnect cause 5=0; O-bit 1=1; P-bit 1=0` + elements(15, 3),
		Invalid: "Type 3 element identifier at bit 53: malformed: elements must be in order of identifier"},

	{PDU: "D-SETUP", Value: &cmce.DSetup{Call: id, Timeout: 7, Basic: pdu.GroupSpeech, Grant: pdu.GrantedToAnother, Priority: 5,
		Calling: pdu.Some(cmce.Party{Type: cmce.PartySSI, SSI: 1234567})}, Table: call(7) + `
		Call time-out 4=7; Hook method selection 1=0; Simplex/duplex selection 1=0; Basic service information 8=4
		Transmission grant 2=3; Transmission request permission 1=0; Call priority 4=5; O-bit 1=1
		P-bit 1=0; P-bit 1=0; P-bit 1=1; Calling party type identifier 2=1; Calling party SSI 24=1234567; M-bit 1=0`},
	{PDU: "D-SETUP", Value: &cmce.DSetup{Call: id, Timeout: 8, Hook: cmce.HookSignalling, Basic: 177, Grant: pdu.NotGranted,
		Permission: cmce.NotAllowed, Priority: 15, Notification: pdu.Some(pdu.NotifyCFNRy), TemporaryAddress: pdu.Some[pdu.SSI](9000001),
		Calling: pdu.Some(cmce.Party{Type: cmce.PartyTSI, SSI: 1001, Extension: 14761985}), Tail: tail(2, 3, 6, 15)}, Table: call(7) + `
		Call time-out 4=8; Hook method selection 1=1; Simplex/duplex selection 1=0; Basic service information 8=177
		Transmission grant 2=1; Transmission request permission 1=1; Call priority 4=15; O-bit 1=1
		P-bit 1=1; Notification indicator 6=23
		P-bit 1=1; Temporary address 24=9000001
		P-bit 1=1; Calling party type identifier 2=2; Calling party SSI 24=1001; Calling party extension 24=14761985` + elements(2, 3, 6, 15)},
	{PDU: "D-SETUP", Value: &cmce.DSetup{Call: id, Mode: cmce.Duplex, Calling: pdu.Some(cmce.Party{Type: 3})}, Table: call(7) + `
		Call time-out 4=0; Hook method selection 1=0; Simplex/duplex selection 1=1; Basic service information 8=0
		Transmission grant 2=0; Transmission request permission 1=0; Call priority 4=0; O-bit 1=1
		P-bit 1=0; P-bit 1=0; P-bit 1=1; Calling party type identifier 2=3; M-bit 1=0`,
		Invalid: "Calling party type identifier at bit 44: reserved value: 3"},

	{PDU: "D-STATUS", Value: &cmce.DStatus{Body: wiretest.Bits("0110100")}, Table: `PDU type 5=8; Body rest=0110100`},
	{PDU: "D-SDS-DATA", Value: &cmce.DSDSData{Body: wiretest.Bits("0110100")}, Table: `PDU type 5=15; Body rest=0110100`},

	{PDU: "D-TX CEASED", Value: &cmce.DTxCeased{Call: id, Permission: cmce.Allowed}, Table: call(9) + `Transmission request permission 1=0; O-bit 1=0`},
	{PDU: "D-TX CEASED", Value: &cmce.DTxCeased{Call: id, Permission: cmce.NotAllowed, Notification: held, Tail: tail(3, 6, 15)}, Table: call(9) + `
		Transmission request permission 1=1; O-bit 1=1; P-bit 1=1; Notification indicator 6=11` + elements(3, 6, 15)},

	{PDU: "D-TX CONTINUE", Value: &cmce.DTxContinue{Call: id, Continue: true}, Table: call(10) + `
		Continue 1=1; Transmission request permission 1=0; O-bit 1=0`},
	{PDU: "D-TX CONTINUE", Value: &cmce.DTxContinue{Call: id, Permission: cmce.NotAllowed, Notification: held, Tail: tail(3, 6, 15)}, Table: call(10) + `
		Continue 1=0; Transmission request permission 1=1; O-bit 1=1; P-bit 1=1; Notification indicator 6=11` + elements(3, 6, 15)},

	{PDU: "D-TX GRANTED", Value: &cmce.DTxGranted{Call: id, Grant: pdu.GrantQueued, Encrypted: true}, Table: call(11) + `
		Transmission grant 2=2; Transmission request permission 1=0; Encryption control 1=1; Reserved 1=0; O-bit 1=0`},
	{PDU: "D-TX GRANTED", Value: &cmce.DTxGranted{Call: id, Grant: pdu.GrantedToAnother, Permission: cmce.NotAllowed, Notification: held,
		Transmitting: pdu.Some(cmce.Party{Type: cmce.PartyTSI, SSI: 1001, Extension: 14761985}), Tail: tail(2, 3, 6, 15)}, Table: call(11) + `
		Transmission grant 2=3; Transmission request permission 1=1; Encryption control 1=0; Reserved 1=0; O-bit 1=1
		P-bit 1=1; Notification indicator 6=11
		P-bit 1=1; Transmitting party type identifier 2=2; Transmitting party SSI 24=1001; Transmitting party extension 24=14761985` + elements(2, 3, 6, 15)},
	{PDU: "D-TX GRANTED", Value: &cmce.DTxGranted{Call: id, Reserved: true}, Table: call(11) + `
		Transmission grant 2=0; Transmission request permission 1=0; Encryption control 1=0; Reserved 1=1; O-bit 1=0`,
		Invalid: "Reserved at bit 23: reserved value: 1"},

	{PDU: "D-TX WAIT", Value: &cmce.DTxWait{Call: id}, Table: call(12) + `Transmission request permission 1=0; O-bit 1=0`},
	{PDU: "D-TX WAIT", Value: &cmce.DTxWait{Call: id, Permission: cmce.NotAllowed, Notification: held, Tail: tail(3, 6, 15)}, Table: call(12) + `
		Transmission request permission 1=1; O-bit 1=1; P-bit 1=1; Notification indicator 6=11` + elements(3, 6, 15)},

	{PDU: "D-TX INTERRUPT", Value: &cmce.DTxInterrupt{Call: id, Grant: pdu.NotGranted, Encrypted: true}, Table: call(13) + `
		Transmission grant 2=1; Transmission request permission 1=0; Encryption control 1=1; Reserved 1=0; O-bit 1=0`},
	{PDU: "D-TX INTERRUPT", Value: &cmce.DTxInterrupt{Call: id, Grant: pdu.GrantedToAnother, Permission: cmce.NotAllowed, Notification: held,
		Transmitting: pdu.Some(cmce.Party{Type: cmce.PartySSI, SSI: 1001}), Tail: tail(2, 3, 6, 15)}, Table: call(13) + `
		Transmission grant 2=3; Transmission request permission 1=1; Encryption control 1=0; Reserved 1=0; O-bit 1=1
		P-bit 1=1; Notification indicator 6=11
		P-bit 1=1; Transmitting party type identifier 2=1; Transmitting party SSI 24=1001` + elements(2, 3, 6, 15)},

	{PDU: "D-CALL RESTORE", Value: &cmce.DCallRestore{Call: id, Grant: pdu.GrantQueued, ResetTimeout: true}, Table: call(14) + `
		Transmission grant 2=2; Transmission request permission 1=0; Reset call time-out timer 1=1; O-bit 1=0`},
	{PDU: "D-CALL RESTORE", Value: &cmce.DCallRestore{Call: id, Grant: pdu.NotGranted, Permission: cmce.NotAllowed,
		NewCall: pdu.Some[pdu.CallID](8193), Timeout: pdu.Some[cmce.Timeout](9), Status: pdu.Some(cmce.StatusHangTimeExpired),
		Modify: pdu.Some[cmce.Modify](260), Notification: held, Tail: tail(3, 5, 6, 15)}, Table: call(14) + `
		Transmission grant 2=1; Transmission request permission 1=1; Reset call time-out timer 1=0; O-bit 1=1
		P-bit 1=1; New call identifier 14=8193
		P-bit 1=1; Call time-out 4=9
		P-bit 1=1; Call status 3=4
		P-bit 1=1; Modify 9=260
		P-bit 1=1; Notification indicator 6=11` + elements(3, 5, 6, 15)},

	{PDU: "D-FACILITY", Value: &cmce.DFacility{PDUs: []bitio.Bits{wiretest.Bits(invoke), wiretest.Bits(refusal)}}, Table: `
		PDU type 5=16; Number of SS PDUs 4=2
		Length indicator 11=12; SS PDU bits=` + invoke + `
		Length indicator 11=17; SS PDU bits=` + refusal + `
		O-bit 1=0`},
	{PDU: "D-FACILITY", Value: &cmce.DFacility{Tail: tail(15)}, Table: `PDU type 5=16; Number of SS PDUs 4=0; O-bit 1=1` + elements(15)},
	{PDU: "D-FACILITY", Value: &cmce.DFacility{}, Table: `PDU type 5=16; Number of SS PDUs 4=0; O-bit 1=0`,
		Invalid: "O-bit at bit 9: malformed: it has neither an SS PDU nor a Proprietary element"},
})
