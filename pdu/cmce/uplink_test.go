package cmce_test

import (
	"testing"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/wiretest"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
)

func TestUplink(t *testing.T)   { uplink.Run(t) }
func FuzzUplink(f *testing.F)   { uplink.Fuzz(f) }
func TestFacility(t *testing.T) { facility.Run(t) }
func FuzzFacility(f *testing.F) { facility.Fuzz(f) }

var oneInvoke = []bitio.Bits{wiretest.Bits(invoke)}

const oneInvokeRows = `;Number of SS PDUs 4=1; Length indicator 11=12; SS PDU bits=` + invoke + `;`

// TS 100 392-2, tables 14.21 to 14.32, and EN 300 392-9, table 4.
var uplink = suite(cmce.UplinkPDUs(), (*cmce.Decoder).Uplink, []wiretest.Vector{
	{PDU: "U-ALERT", Value: &cmce.UAlert{Call: id}, Table: call(0) + `Reserved 1=1; Simplex/duplex selection 1=0; O-bit 1=0`},
	{PDU: "U-ALERT", Value: &cmce.UAlert{Call: id, Mode: cmce.Duplex, Basic: pdu.Some(pdu.CircuitData), Tail: tail(3, 15)}, Table: call(0) + `
		Reserved 1=1; Simplex/duplex selection 1=1; O-bit 1=1; P-bit 1=1; Basic service information 8=32` + elements(3, 15)},

	{PDU: "U-CONNECT", Value: &cmce.UConnect{Call: id, Hook: cmce.HookSignalling}, Table: call(2) + `
		Hook method selection 1=1; Simplex/duplex selection 1=0; O-bit 1=0`},
	{PDU: "U-CONNECT", Value: &cmce.UConnect{Call: id, Hook: cmce.Direct, Mode: cmce.Duplex, Basic: pdu.Some(pdu.Speech), Tail: tail(3, 15)}, Table: call(2) + `
		Hook method selection 1=0; Simplex/duplex selection 1=1; O-bit 1=1; P-bit 1=1; Basic service information 8=0` + elements(3, 15)},

	{PDU: "U-DISCONNECT", Value: &cmce.UDisconnect{Call: id, Cause: pdu.CauseUserRequested}, Table: call(4) + `Disconnect cause 5=1; O-bit 1=0`},
	{PDU: "U-DISCONNECT", Value: &cmce.UDisconnect{Call: id, Cause: pdu.CauseRejected, Tail: tail(3, 15)}, Table: call(4) + `
		Disconnect cause 5=11; O-bit 1=1` + elements(3, 15)},

	{PDU: "U-INFO", Value: &cmce.UInfo{Call: id, PollResponse: true}, Table: call(5) + `Poll response 1=1; O-bit 1=0`},
	{PDU: "U-INFO", Value: &cmce.UInfo{Call: id, Modify: pdu.Some[cmce.Modify](288), Tail: tail(1, 3, 15)}, Table: call(5) + `
		Poll response 1=0; O-bit 1=1; P-bit 1=1; Modify 9=288` + elements(1, 3, 15)},

	{PDU: "U-RELEASE", Value: &cmce.URelease{Call: id, Cause: pdu.CauseSwMIRequested}, Table: call(6) + `Disconnect cause 5=14; O-bit 1=0`},
	{PDU: "U-RELEASE", Value: &cmce.URelease{Call: id, Cause: pdu.CauseInvalidCallID, Tail: tail(3, 15)}, Table: call(6) + `
		Disconnect cause 5=10; O-bit 1=1` + elements(3, 15)},

	{PDU: "U-SETUP", Value: &cmce.USetup{Area: 9, Hook: cmce.HookSignalling, Basic: pdu.GroupSpeech, Request: cmce.AskToTransmit, Priority: 12,
		CLIR: cmce.CLIRDefault, Called: cmce.Address{Type: cmce.AddressShort, Short: 201}}, Table: `
		PDU type 5=7; Area selection 4=9; Hook method selection 1=1; Simplex/duplex selection 1=0; Basic service information 8=4
		Request to transmit 1=0; Call priority 4=12; CLIR control 2=0
		Called party type identifier 2=0; Called party short number 8=201; O-bit 1=0`},
	{PDU: "U-SETUP", Value: &cmce.USetup{Mode: cmce.Duplex, Request: cmce.OtherMayTransmit, Priority: 1, CLIR: cmce.CLIRNotRestricted,
		Called: cmce.Address{Type: cmce.AddressSSI, SSI: 16777214}}, Table: `
		PDU type 5=7; Area selection 4=0; Hook method selection 1=0; Simplex/duplex selection 1=1; Basic service information 8=0
		Request to transmit 1=1; Call priority 4=1; CLIR control 2=2
		Called party type identifier 2=1; Called party SSI 24=16777214; O-bit 1=0`},
	{PDU: "U-SETUP", Value: &cmce.USetup{Area: 1, Basic: 177, CLIR: cmce.CLIRRestricted,
		Called: cmce.Address{Type: cmce.AddressTSI, SSI: 1002, Extension: 14761986}, Tail: tail(2, 3, 6, 15)}, Table: `
		PDU type 5=7; Area selection 4=1; Hook method selection 1=0; Simplex/duplex selection 1=0; Basic service information 8=177
		Request to transmit 1=0; Call priority 4=0; CLIR control 2=3
		Called party type identifier 2=2; Called party SSI 24=1002; Called party extension 24=14761986; O-bit 1=1` + elements(2, 3, 6, 15)},
	{PDU: "U-SETUP", Value: &cmce.USetup{CLIR: 1, Called: cmce.Address{Type: 3}}, Table: `
		PDU type 5=7; Area selection 4=0; Hook method selection 1=0; Simplex/duplex selection 1=0; Basic service information 8=0
		Request to transmit 1=0; Call priority 4=0; CLIR control 2=1; Called party type identifier 2=3; O-bit 1=0`,
		Invalid: "CLIR control at bit 24: reserved value: 1"},

	{PDU: "U-STATUS", Value: &cmce.UStatus{Body: wiretest.Bits("0110100")}, Table: `PDU type 5=8; Body rest=0110100`},
	{PDU: "U-SDS-DATA", Value: &cmce.USDSData{Body: wiretest.Bits("0110100")}, Table: `PDU type 5=15; Body rest=0110100`},

	{PDU: "U-TX CEASED", Value: &cmce.UTxCeased{Call: id}, Table: call(9) + `O-bit 1=0`},
	{PDU: "U-TX CEASED", Value: &cmce.UTxCeased{Call: id, Tail: tail(3, 6, 15)}, Table: call(9) + `O-bit 1=1` + elements(3, 6, 15)},

	{PDU: "U-TX DEMAND", Value: &cmce.UTxDemand{Call: id, Priority: cmce.DemandPreemptive, Encrypted: true}, Table: call(10) + `
		TX demand priority 2=2; Encryption control 1=1; Reserved 1=0; O-bit 1=0`},
	{PDU: "U-TX DEMAND", Value: &cmce.UTxDemand{Call: id, Priority: cmce.DemandHigh, Tail: tail(3, 6, 15)}, Table: call(10) + `
		TX demand priority 2=1; Encryption control 1=0; Reserved 1=0; O-bit 1=1` + elements(3, 6, 15)},

	{PDU: "U-CALL RESTORE", Value: &restore, Table: restoreRows + `M-bit 1=0`, Lenient: []int{56}},
	// Cut in the first bits of an element, it cannot be told from one with no M-bit and fill bits.
	{PDU: "U-CALL RESTORE", Value: &cmce.UCallRestore{Call: id, Other: cmce.Address{Type: cmce.AddressTSI, SSI: 1002, Extension: 14761986},
		Basic: pdu.Some(pdu.Speech), Tail: tail(3, 6, 15)}, Table: call(14) + `
		Request to transmit 1=0; Other party type identifier 2=2; Other party SSI 24=1002; Other party extension 24=14761986
		O-bit 1=1; P-bit 1=1; Basic service information 8=0` + elements(3, 6, 15), Lenient: []int{80, 81, 82, 83}},
	{PDU: "U-CALL RESTORE", Value: &cmce.UCallRestore{Call: id, Other: cmce.Address{Short: 201}}, Table: call(14) + `
		Request to transmit 1=0; Other party type identifier 2=0; Other party short number 8=201; O-bit 1=0`,
		Invalid: "O-bit at bit 30: malformed: the basic service information is missing"},

	{PDU: "U-FACILITY", Value: &cmce.UFacility{Routeing: cmce.ToSameSwMI, PDUs: oneInvoke}, Table: `
		PDU type 5=16; Routeing 2=0` + oneInvokeRows + `O-bit 1=0`},
	{PDU: "U-FACILITY", Value: &cmce.UFacility{Routeing: cmce.ToHomeSwMI, PDUs: oneInvoke, Tail: tail(15)}, Table: `
		PDU type 5=16; Routeing 2=1` + oneInvokeRows + `O-bit 1=1` + elements(15)},
	{PDU: "U-FACILITY", Value: &cmce.UFacility{Routeing: 2, PDUs: oneInvoke}, Table: `
		PDU type 5=16; Routeing 2=2` + oneInvokeRows + `O-bit 1=0`, Invalid: "Routeing at bit 5: reserved value: 2"},
	{PDU: "U-FACILITY", Value: &cmce.UFacility{Routeing: cmce.ToOtherSwMI, MNI: 14761986, PDUs: oneInvoke}, Table: `
		PDU type 5=16; Routeing 2=3; MNI 24=14761986` + oneInvokeRows + `O-bit 1=0`},
	{PDU: "U-FACILITY", Value: &cmce.UFacility{}, Table: `PDU type 5=16; Routeing 2=0; Number of SS PDUs 4=0; O-bit 1=0`,
		Invalid: "O-bit at bit 11: malformed: it has neither an SS PDU nor a Proprietary element"},
})

// A U-CALL RESTORE up to its closing M-bit.
var (
	restore = cmce.UCallRestore{Call: id, Request: cmce.OtherMayTransmit, Other: cmce.Address{Type: cmce.AddressSSI, SSI: 1002},
		Basic: pdu.Some(pdu.GroupSpeech)}
	restoreRows = call(14) + `
		Request to transmit 1=1; Other party type identifier 2=1; Other party SSI 24=1002
		O-bit 1=1; P-bit 1=1; Basic service information 8=4;`
)

// EN 300 392-9, table 2.
var facility = wiretest.Suite{Types: []pdu.Message{new(cmce.Facility)}, Vectors: []wiretest.Vector{
	{PDU: "Facility element", Value: &cmce.Facility{Routeing: cmce.CallToSameSwMI, PDU: oneInvoke[0]}, Table: `Routeing 2=0; SS PDU rest=` + invoke},
	{PDU: "Facility element", Value: &cmce.Facility{Routeing: cmce.CallToEndSwMI, PDU: oneInvoke[0]}, Table: `Routeing 2=1; SS PDU rest=` + invoke},
	{PDU: "Facility element", Value: &cmce.Facility{Routeing: cmce.CallToCalledHome, PDU: oneInvoke[0]}, Table: `Routeing 2=2; SS PDU rest=` + invoke},
	{PDU: "Facility element", Value: &cmce.Facility{Routeing: cmce.CallToOtherSwMI, MNI: 14761986, PDU: oneInvoke[0]}, Table: `
		Routeing 2=3; MNI 24=14761986; SS PDU rest=` + invoke},
}}
