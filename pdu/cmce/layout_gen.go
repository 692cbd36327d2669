// Code generated from layout.txt by internal/gen. DO NOT EDIT.

package cmce

import (
	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/wire"
	"github.com/tetrasup/tetrasup/pdu"
)

// Type is a CMCE PDU type.
type Type uint8

// ShortNumber is a short number address.
type ShortNumber uint8

// Modify is a new duplex selection, in the top bit, and a new basic service.
type Modify uint16

// PollCount is a number of group members.
type PollCount uint8

// PollPercentage is a share of a group's members, in steps of 2 %.
type PollPercentage uint8

// Pointer is the position of a bit in a refused PDU. Zero means the whole PDU.
type Pointer uint8

// Timeout is the longest that a call may last (T310).
type Timeout uint8

// Values of Timeout.
const (
	TimeoutInfinite Timeout = 0
)

var namesOfTimeout = []string{0: "infinite", 1: "30 s", 2: "45 s", 3: "60 s", 4: "2 min", 5: "3 min", 6: "4 min", 7: "5 min", 8: "6 min", 9: "8 min", 10: "10 min", 11: "12 min", 12: "15 min", 13: "20 min", 14: "30 min"}

// String returns the value's meaning.
func (v Timeout) String() string { return wire.Name(namesOfTimeout, uint8(v)) }

// SetupTimeout is the longest that a set-up may last (T301, T302).
type SetupTimeout uint8

// Values of SetupTimeout.
const (
	SetupTimeoutPredefined SetupTimeout = 0
)

var namesOfSetupTimeout = []string{0: "predefined", 1: "1 s", 2: "2 s", 3: "5 s", 4: "10 s", 5: "20 s", 6: "30 s", 7: "60 s"}

// String returns the value's meaning.
func (v SetupTimeout) String() string { return wire.Name(namesOfSetupTimeout, uint8(v)) }

// Hook is the hook method selection.
type Hook uint8

// Values of Hook.
const (
	Direct         Hook = 0
	HookSignalling Hook = 1
)

var namesOfHook = []string{0: "direct", 1: "hook signalling"}

// String returns the value's meaning.
func (v Hook) String() string { return wire.Name(namesOfHook, uint8(v)) }

// Mode is the simplex/duplex selection.
type Mode uint8

// Values of Mode.
const (
	Simplex Mode = 0
	Duplex  Mode = 1
)

var namesOfMode = []string{0: "simplex", 1: "duplex"}

// String returns the value's meaning.
func (v Mode) String() string { return wire.Name(namesOfMode, uint8(v)) }

// Permission says whether an MS may ask to transmit. Zero allows it.
type Permission uint8

// Values of Permission.
const (
	Allowed    Permission = 0
	NotAllowed Permission = 1
)

var namesOfPermission = []string{0: "allowed", 1: "not allowed"}

// String returns the value's meaning.
func (v Permission) String() string { return wire.Name(namesOfPermission, uint8(v)) }

// TransmitRequest says who is to transmit first. Zero asks for the sender.
type TransmitRequest uint8

// Values of TransmitRequest.
const (
	AskToTransmit    TransmitRequest = 0
	OtherMayTransmit TransmitRequest = 1
)

var namesOfTransmitRequest = []string{0: "asks to transmit", 1: "other may transmit"}

// String returns the value's meaning.
func (v TransmitRequest) String() string { return wire.Name(namesOfTransmitRequest, uint8(v)) }

// DemandPriority is the priority of a request to transmit.
type DemandPriority uint8

// Values of DemandPriority.
const (
	DemandLow        DemandPriority = 0
	DemandHigh       DemandPriority = 1
	DemandPreemptive DemandPriority = 2
	DemandEmergency  DemandPriority = 3
)

var namesOfDemandPriority = []string{0: "low", 1: "high", 2: "pre-emptive", 3: "emergency"}

// String returns the value's meaning.
func (v DemandPriority) String() string { return wire.Name(namesOfDemandPriority, uint8(v)) }

// CLIR controls the presentation of the caller's identity.
type CLIR uint8

// Values of CLIR.
const (
	CLIRDefault       CLIR = 0
	CLIRNotRestricted CLIR = 2
	CLIRRestricted    CLIR = 3
)

var namesOfCLIR = []string{0: "default", 2: "not restricted", 3: "restricted"}

// String returns the value's meaning.
func (v CLIR) String() string { return wire.Name(namesOfCLIR, uint8(v)) }

// Status is a call status.
type Status uint8

// Values of Status.
const (
	StatusProceeding      Status = 0
	StatusQueued          Status = 1
	StatusPaged           Status = 2
	StatusContinue        Status = 3
	StatusHangTimeExpired Status = 4
)

var namesOfStatus = []string{0: "proceeding", 1: "queued", 2: "paged", 3: "continue", 4: "hang time expired"}

// String returns the value's meaning.
func (v Status) String() string { return wire.Name(namesOfStatus, uint8(v)) }

// AddressType says which form an address has.
type AddressType uint8

// Values of AddressType.
const (
	AddressShort AddressType = 0
	AddressSSI   AddressType = 1
	AddressTSI   AddressType = 2
)

var namesOfAddressType = []string{0: "short number", 1: "SSI", 2: "TSI"}

// String returns the value's meaning.
func (v AddressType) String() string { return wire.Name(namesOfAddressType, uint8(v)) }

// PartyType says which form a party's identity has.
type PartyType uint8

// Values of PartyType.
const (
	PartySSI PartyType = 1
	PartyTSI PartyType = 2
)

var namesOfPartyType = []string{1: "SSI", 2: "TSI"}

// String returns the value's meaning.
func (v PartyType) String() string { return wire.Name(namesOfPartyType, uint8(v)) }

// Routeing says which SwMI a U-FACILITY is for.
type Routeing uint8

// Values of Routeing.
const (
	ToSameSwMI  Routeing = 0
	ToHomeSwMI  Routeing = 1
	ToOtherSwMI Routeing = 3
)

var namesOfRouteing = []string{0: "same SwMI", 1: "home SwMI", 3: "by MNI"}

// String returns the value's meaning.
func (v Routeing) String() string { return wire.Name(namesOfRouteing, uint8(v)) }

// CallRouteing says which SwMI a Facility element is for.
type CallRouteing uint8

// Values of CallRouteing.
const (
	CallToSameSwMI   CallRouteing = 0
	CallToEndSwMI    CallRouteing = 1
	CallToCalledHome CallRouteing = 2
	CallToOtherSwMI  CallRouteing = 3
)

var namesOfCallRouteing = []string{0: "same SwMI", 1: "end SwMI", 2: "home SwMI of the called identity", 3: "by MNI"}

// String returns the value's meaning.
func (v CallRouteing) String() string { return wire.Name(namesOfCallRouteing, uint8(v)) }

// Address is the address of a called or other party.
type Address struct {
	Type      AddressType // type identifier
	Short     ShortNumber // short number; zero unless type identifier is 0
	SSI       pdu.SSI     // SSI; zero unless type identifier is 1 or type identifier is 2
	Extension pdu.MNI     // extension; zero unless type identifier is 2
}

// Party is the identity of a calling or transmitting party.
type Party struct {
	Type      PartyType // type identifier
	SSI       pdu.SSI   // SSI; zero unless type identifier is 1 or type identifier is 2
	Extension pdu.MNI   // extension; zero unless type identifier is 2
}

type downlinkSet struct {
	mDAlert              DAlert
	mDCallProceeding     DCallProceeding
	mDConnect            DConnect
	mDConnectAcknowledge DConnectAcknowledge
	mDDisconnect         DDisconnect
	mDInfo               DInfo
	mDRelease            DRelease
	mDSetup              DSetup
	mDStatus             DStatus
	mDTxCeased           DTxCeased
	mDTxContinue         DTxContinue
	mDTxGranted          DTxGranted
	mDTxWait             DTxWait
	mDTxInterrupt        DTxInterrupt
	mDCallRestore        DCallRestore
	mDSDSData            DSDSData
	mDFacility           DFacility
}

func (s *downlinkSet) pick(b bitio.Bits) pdu.Message {
	t, _ := b.Uint(0, 5)
	switch t {
	case 0:
		return &s.mDAlert
	case 1:
		return &s.mDCallProceeding
	case 2:
		return &s.mDConnect
	case 3:
		return &s.mDConnectAcknowledge
	case 4:
		return &s.mDDisconnect
	case 5:
		return &s.mDInfo
	case 6:
		return &s.mDRelease
	case 7:
		return &s.mDSetup
	case 8:
		return &s.mDStatus
	case 9:
		return &s.mDTxCeased
	case 10:
		return &s.mDTxContinue
	case 11:
		return &s.mDTxGranted
	case 12:
		return &s.mDTxWait
	case 13:
		return &s.mDTxInterrupt
	case 14:
		return &s.mDCallRestore
	case 15:
		return &s.mDSDSData
	case 16:
		return &s.mDFacility
	}
	return nil
}

func downlinkPDUs() []pdu.Message {
	return []pdu.Message{
		new(DAlert),
		new(DCallProceeding),
		new(DConnect),
		new(DConnectAcknowledge),
		new(DDisconnect),
		new(DInfo),
		new(DRelease),
		new(DSetup),
		new(DStatus),
		new(DTxCeased),
		new(DTxContinue),
		new(DTxGranted),
		new(DTxWait),
		new(DTxInterrupt),
		new(DCallRestore),
		new(DSDSData),
		new(DFacility),
	}
}

// DAlert is the D-ALERT PDU.
//
// Layout: standard (TS 100 392-2, 14.7.1).
type DAlert struct {
	Call         pdu.CallID                     // Call identifier
	SetupTimeout SetupTimeout                   // Call time-out, set-up phase
	ReservedZero bool                           // Reserved; true if the bit is not 1 as it should be
	Mode         Mode                           // Simplex/duplex selection
	Queued       bool                           // Call queued
	Basic        pdu.Optional[pdu.BasicService] // Basic service information
	Notification pdu.Optional[pdu.Notification] // Notification indicator
	pdu.Tail
}

// Name returns "D-ALERT".
func (*DAlert) Name() string { return "D-ALERT" }

// Layout says where the layout comes from.
func (m *DAlert) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.1"}
}

// Decode implements [pdu.Message].
func (m *DAlert) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("D-ALERT"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *DAlert) Annotate(b bitio.Bits) ([]pdu.Field, error) { return annotate("D-ALERT", b, m.decode) }

func (m *DAlert) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = DAlert{}
	m.Elements = keptElements
	v, c = d.Need(c, 26, &runs[0]).Take(26)
	if v>>21 != 0 {
		d.Refuse(c, "PDU type", 26, v>>21, "0")
	}
	m.Call = pdu.CallID(v >> 7 & 0x3fff)
	m.SetupTimeout = SetupTimeout(v >> 4 & 0x7)
	m.ReservedZero = v>>3&0x1 == 0
	m.Mode = Mode(v >> 2 & 0x1)
	m.Queued = v>>1&0x1 != 0
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[1]).Take(1)
		if v != 0 {
			m.Basic.Present = true
			v, c = d.Need(c, 8, &runs[2]).Take(8)
			m.Basic.Value = pdu.BasicService(v)
		}
		v, c = d.Need(c, 1, &runs[3]).Take(1)
		if v != 0 {
			m.Notification.Present = true
			v, c = d.Need(c, 6, &runs[4]).Take(6)
			m.Notification.Value = pdu.Notification(v)
		}
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x8008)
		}
		if used := len(m.Elements) > 0 || m.Basic.Present || m.Notification.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *DAlert) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "D-ALERT")
	options := m.EmptyOptions || len(m.Elements) > 0 || m.Basic.Present || m.Notification.Present
	if uint64(m.Call)>>14|uint64(m.SetupTimeout)>>3|uint64(m.Mode)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[0], 0, uint64(m.Call), uint64(m.SetupTimeout), wire.Bit(!m.ReservedZero), uint64(m.Mode), wire.Bit(m.Queued), wire.Bit(options)))
	}
	c = e.Room(c, 26).Put(0<<21|uint64(m.Call)<<7|uint64(m.SetupTimeout)<<4|wire.Bit(!m.ReservedZero)<<3|uint64(m.Mode)<<2|wire.Bit(m.Queued)<<1|wire.Bit(options), 26)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.Basic.Present), 1)
		if m.Basic.Present {
			if uint64(m.Basic.Value)>>8 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[2], uint64(m.Basic.Value)))
			}
			c = e.Room(c, 8).Put(uint64(m.Basic.Value), 8)
		} else if m.Basic.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Basic service information", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.Notification.Present), 1)
		if m.Notification.Present {
			if uint64(m.Notification.Value)>>6 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[4], uint64(m.Notification.Value)))
			}
			c = e.Room(c, 6).Put(uint64(m.Notification.Value), 6)
		} else if m.Notification.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.Basic.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Basic service information", "it is marked present"))
	} else if m.Notification.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *DAlert) Parts() Parts {
	return Parts{Call: m.Call, Notification: m.Notification, Elements: m.Elements}
}

// DCallProceeding is the D-CALL PROCEEDING PDU.
//
// Layout: standard (TS 100 392-2, 14.7.1).
type DCallProceeding struct {
	Call         pdu.CallID                     // Call identifier
	SetupTimeout SetupTimeout                   // Call time-out, set-up phase
	Hook         Hook                           // Hook method selection
	Mode         Mode                           // Simplex/duplex selection
	Basic        pdu.Optional[pdu.BasicService] // Basic service information
	Status       pdu.Optional[Status]           // Call status
	Notification pdu.Optional[pdu.Notification] // Notification indicator
	pdu.Tail
}

// Name returns "D-CALL PROCEEDING".
func (*DCallProceeding) Name() string { return "D-CALL PROCEEDING" }

// Layout says where the layout comes from.
func (m *DCallProceeding) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.1"}
}

// Decode implements [pdu.Message].
func (m *DCallProceeding) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("D-CALL PROCEEDING"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *DCallProceeding) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("D-CALL PROCEEDING", b, m.decode)
}

func (m *DCallProceeding) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = DCallProceeding{}
	m.Elements = keptElements
	v, c = d.Need(c, 25, &runs[6]).Take(25)
	if v>>20 != 1 {
		d.Refuse(c, "PDU type", 25, v>>20, "1")
	}
	m.Call = pdu.CallID(v >> 6 & 0x3fff)
	m.SetupTimeout = SetupTimeout(v >> 3 & 0x7)
	m.Hook = Hook(v >> 2 & 0x1)
	m.Mode = Mode(v >> 1 & 0x1)
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[1]).Take(1)
		if v != 0 {
			m.Basic.Present = true
			v, c = d.Need(c, 8, &runs[2]).Take(8)
			m.Basic.Value = pdu.BasicService(v)
		}
		v, c = d.Need(c, 1, &runs[7]).Take(1)
		if v != 0 {
			m.Status.Present = true
			v, c = d.Need(c, 3, &runs[8]).Take(3)
			m.Status.Value = Status(v)
		}
		v, c = d.Need(c, 1, &runs[3]).Take(1)
		if v != 0 {
			m.Notification.Present = true
			v, c = d.Need(c, 6, &runs[4]).Take(6)
			m.Notification.Value = pdu.Notification(v)
		}
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x8008)
		}
		if used := len(m.Elements) > 0 || m.Basic.Present || m.Status.Present || m.Notification.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *DCallProceeding) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "D-CALL PROCEEDING")
	options := m.EmptyOptions || len(m.Elements) > 0 || m.Basic.Present || m.Status.Present || m.Notification.Present
	if uint64(m.Call)>>14|uint64(m.SetupTimeout)>>3|uint64(m.Hook)>>1|uint64(m.Mode)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[6], 1, uint64(m.Call), uint64(m.SetupTimeout), uint64(m.Hook), uint64(m.Mode), wire.Bit(options)))
	}
	c = e.Room(c, 25).Put(1<<20|uint64(m.Call)<<6|uint64(m.SetupTimeout)<<3|uint64(m.Hook)<<2|uint64(m.Mode)<<1|wire.Bit(options), 25)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.Basic.Present), 1)
		if m.Basic.Present {
			if uint64(m.Basic.Value)>>8 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[2], uint64(m.Basic.Value)))
			}
			c = e.Room(c, 8).Put(uint64(m.Basic.Value), 8)
		} else if m.Basic.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Basic service information", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.Status.Present), 1)
		if m.Status.Present {
			if uint64(m.Status.Value)>>3 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[8], uint64(m.Status.Value)))
			}
			c = e.Room(c, 3).Put(uint64(m.Status.Value), 3)
		} else if m.Status.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Call status", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.Notification.Present), 1)
		if m.Notification.Present {
			if uint64(m.Notification.Value)>>6 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[4], uint64(m.Notification.Value)))
			}
			c = e.Room(c, 6).Put(uint64(m.Notification.Value), 6)
		} else if m.Notification.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.Basic.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Basic service information", "it is marked present"))
	} else if m.Status.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Call status", "it is marked present"))
	} else if m.Notification.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *DCallProceeding) Parts() Parts {
	return Parts{Call: m.Call, Notification: m.Notification, Elements: m.Elements}
}

// DConnect is the D-CONNECT PDU.
//
// Layout: standard (TS 100 392-2, 14.7.1).
type DConnect struct {
	Call             pdu.CallID                     // Call identifier
	Timeout          Timeout                        // Call time-out
	Hook             Hook                           // Hook method selection
	Mode             Mode                           // Simplex/duplex selection
	Grant            pdu.Grant                      // Transmission grant
	Permission       Permission                     // Transmission request permission
	Owner            bool                           // Call ownership
	Priority         pdu.Optional[pdu.Priority]     // Call priority
	Basic            pdu.Optional[pdu.BasicService] // Basic service information
	TemporaryAddress pdu.Optional[pdu.SSI]          // Temporary address
	Notification     pdu.Optional[pdu.Notification] // Notification indicator
	pdu.Tail
}

// Name returns "D-CONNECT".
func (*DConnect) Name() string { return "D-CONNECT" }

// Layout says where the layout comes from.
func (m *DConnect) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.1"}
}

// Decode implements [pdu.Message].
func (m *DConnect) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("D-CONNECT"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *DConnect) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("D-CONNECT", b, m.decode)
}

func (m *DConnect) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = DConnect{}
	m.Elements = keptElements
	v, c = d.Need(c, 30, &runs[9]).Take(30)
	if v>>25 != 2 {
		d.Refuse(c, "PDU type", 30, v>>25, "2")
	}
	m.Call = pdu.CallID(v >> 11 & 0x3fff)
	m.Timeout = Timeout(v >> 7 & 0xf)
	m.Hook = Hook(v >> 6 & 0x1)
	m.Mode = Mode(v >> 5 & 0x1)
	m.Grant = pdu.Grant(v >> 3 & 0x3)
	m.Permission = Permission(v >> 2 & 0x1)
	m.Owner = v>>1&0x1 != 0
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[10]).Take(1)
		if v != 0 {
			m.Priority.Present = true
			v, c = d.Need(c, 4, &runs[11]).Take(4)
			m.Priority.Value = pdu.Priority(v)
		}
		v, c = d.Need(c, 1, &runs[1]).Take(1)
		if v != 0 {
			m.Basic.Present = true
			v, c = d.Need(c, 8, &runs[2]).Take(8)
			m.Basic.Value = pdu.BasicService(v)
		}
		v, c = d.Need(c, 1, &runs[12]).Take(1)
		if v != 0 {
			m.TemporaryAddress.Present = true
			v, c = d.Need(c, 24, &runs[13]).Take(24)
			m.TemporaryAddress.Value = pdu.SSI(v)
		}
		v, c = d.Need(c, 1, &runs[3]).Take(1)
		if v != 0 {
			m.Notification.Present = true
			v, c = d.Need(c, 6, &runs[4]).Take(6)
			m.Notification.Value = pdu.Notification(v)
		}
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x8008)
		}
		if used := len(m.Elements) > 0 || m.Priority.Present || m.Basic.Present || m.TemporaryAddress.Present || m.Notification.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *DConnect) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "D-CONNECT")
	options := m.EmptyOptions || len(m.Elements) > 0 || m.Priority.Present || m.Basic.Present || m.TemporaryAddress.Present || m.Notification.Present
	if uint64(m.Call)>>14|uint64(m.Timeout)>>4|uint64(m.Hook)>>1|uint64(m.Mode)>>1|uint64(m.Grant)>>2|uint64(m.Permission)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[9], 2, uint64(m.Call), uint64(m.Timeout), uint64(m.Hook), uint64(m.Mode), uint64(m.Grant), uint64(m.Permission), wire.Bit(m.Owner), wire.Bit(options)))
	}
	c = e.Room(c, 30).Put(2<<25|uint64(m.Call)<<11|uint64(m.Timeout)<<7|uint64(m.Hook)<<6|uint64(m.Mode)<<5|uint64(m.Grant)<<3|uint64(m.Permission)<<2|wire.Bit(m.Owner)<<1|wire.Bit(options), 30)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.Priority.Present), 1)
		if m.Priority.Present {
			if uint64(m.Priority.Value)>>4 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[11], uint64(m.Priority.Value)))
			}
			c = e.Room(c, 4).Put(uint64(m.Priority.Value), 4)
		} else if m.Priority.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Call priority", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.Basic.Present), 1)
		if m.Basic.Present {
			if uint64(m.Basic.Value)>>8 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[2], uint64(m.Basic.Value)))
			}
			c = e.Room(c, 8).Put(uint64(m.Basic.Value), 8)
		} else if m.Basic.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Basic service information", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.TemporaryAddress.Present), 1)
		if m.TemporaryAddress.Present {
			if uint64(m.TemporaryAddress.Value)>>24 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[13], uint64(m.TemporaryAddress.Value)))
			}
			c = e.Room(c, 24).Put(uint64(m.TemporaryAddress.Value), 24)
		} else if m.TemporaryAddress.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Temporary address", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.Notification.Present), 1)
		if m.Notification.Present {
			if uint64(m.Notification.Value)>>6 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[4], uint64(m.Notification.Value)))
			}
			c = e.Room(c, 6).Put(uint64(m.Notification.Value), 6)
		} else if m.Notification.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.Priority.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Call priority", "it is marked present"))
	} else if m.Basic.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Basic service information", "it is marked present"))
	} else if m.TemporaryAddress.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Temporary address", "it is marked present"))
	} else if m.Notification.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *DConnect) Parts() Parts {
	return Parts{Call: m.Call, Notification: m.Notification, Elements: m.Elements}
}

// DConnectAcknowledge is the D-CONNECT ACKNOWLEDGE PDU.
//
// Layout: standard (TS 100 392-2, 14.7.1).
type DConnectAcknowledge struct {
	Call         pdu.CallID                     // Call identifier
	Timeout      Timeout                        // Call time-out
	Grant        pdu.Grant                      // Transmission grant
	Permission   Permission                     // Transmission request permission
	Notification pdu.Optional[pdu.Notification] // Notification indicator
	pdu.Tail
}

// Name returns "D-CONNECT ACKNOWLEDGE".
func (*DConnectAcknowledge) Name() string { return "D-CONNECT ACKNOWLEDGE" }

// Layout says where the layout comes from.
func (m *DConnectAcknowledge) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.1"}
}

// Decode implements [pdu.Message].
func (m *DConnectAcknowledge) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("D-CONNECT ACKNOWLEDGE"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *DConnectAcknowledge) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("D-CONNECT ACKNOWLEDGE", b, m.decode)
}

func (m *DConnectAcknowledge) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = DConnectAcknowledge{}
	m.Elements = keptElements
	v, c = d.Need(c, 27, &runs[14]).Take(27)
	if v>>22 != 3 {
		d.Refuse(c, "PDU type", 27, v>>22, "3")
	}
	m.Call = pdu.CallID(v >> 8 & 0x3fff)
	m.Timeout = Timeout(v >> 4 & 0xf)
	m.Grant = pdu.Grant(v >> 2 & 0x3)
	m.Permission = Permission(v >> 1 & 0x1)
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[3]).Take(1)
		if v != 0 {
			m.Notification.Present = true
			v, c = d.Need(c, 6, &runs[4]).Take(6)
			m.Notification.Value = pdu.Notification(v)
		}
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x8008)
		}
		if used := len(m.Elements) > 0 || m.Notification.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *DConnectAcknowledge) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "D-CONNECT ACKNOWLEDGE")
	options := m.EmptyOptions || len(m.Elements) > 0 || m.Notification.Present
	if uint64(m.Call)>>14|uint64(m.Timeout)>>4|uint64(m.Grant)>>2|uint64(m.Permission)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[14], 3, uint64(m.Call), uint64(m.Timeout), uint64(m.Grant), uint64(m.Permission), wire.Bit(options)))
	}
	c = e.Room(c, 27).Put(3<<22|uint64(m.Call)<<8|uint64(m.Timeout)<<4|uint64(m.Grant)<<2|uint64(m.Permission)<<1|wire.Bit(options), 27)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.Notification.Present), 1)
		if m.Notification.Present {
			if uint64(m.Notification.Value)>>6 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[4], uint64(m.Notification.Value)))
			}
			c = e.Room(c, 6).Put(uint64(m.Notification.Value), 6)
		} else if m.Notification.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.Notification.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *DConnectAcknowledge) Parts() Parts {
	return Parts{Call: m.Call, Notification: m.Notification, Elements: m.Elements}
}

// DDisconnect is the D-DISCONNECT PDU.
//
// Layout: standard (TS 100 392-2, 14.7.1).
type DDisconnect struct {
	Call         pdu.CallID                     // Call identifier
	Cause        pdu.DisconnectCause            // Disconnect cause
	Notification pdu.Optional[pdu.Notification] // Notification indicator
	pdu.Tail
}

// Name returns "D-DISCONNECT".
func (*DDisconnect) Name() string { return "D-DISCONNECT" }

// Layout says where the layout comes from.
func (m *DDisconnect) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.1"}
}

// Decode implements [pdu.Message].
func (m *DDisconnect) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("D-DISCONNECT"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *DDisconnect) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("D-DISCONNECT", b, m.decode)
}

func (m *DDisconnect) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = DDisconnect{}
	m.Elements = keptElements
	v, c = d.Need(c, 25, &runs[15]).Take(25)
	if v>>20 != 4 {
		d.Refuse(c, "PDU type", 25, v>>20, "4")
	}
	m.Call = pdu.CallID(v >> 6 & 0x3fff)
	m.Cause = pdu.DisconnectCause(v >> 1 & 0x1f)
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[3]).Take(1)
		if v != 0 {
			m.Notification.Present = true
			v, c = d.Need(c, 6, &runs[4]).Take(6)
			m.Notification.Value = pdu.Notification(v)
		}
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x8008)
		}
		if used := len(m.Elements) > 0 || m.Notification.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *DDisconnect) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "D-DISCONNECT")
	options := m.EmptyOptions || len(m.Elements) > 0 || m.Notification.Present
	if uint64(m.Call)>>14|uint64(m.Cause)>>5 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[15], 4, uint64(m.Call), uint64(m.Cause), wire.Bit(options)))
	}
	c = e.Room(c, 25).Put(4<<20|uint64(m.Call)<<6|uint64(m.Cause)<<1|wire.Bit(options), 25)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.Notification.Present), 1)
		if m.Notification.Present {
			if uint64(m.Notification.Value)>>6 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[4], uint64(m.Notification.Value)))
			}
			c = e.Room(c, 6).Put(uint64(m.Notification.Value), 6)
		} else if m.Notification.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.Notification.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *DDisconnect) Parts() Parts {
	return Parts{Call: m.Call, Notification: m.Notification, Elements: m.Elements}
}

// DInfo is the D-INFO PDU.
//
// Layout: standard (TS 100 392-2, 14.7.1).
type DInfo struct {
	Call             pdu.CallID                     // Call identifier
	ResetTimeout     bool                           // Reset call time-out timer
	PollRequest      bool                           // Poll request
	NewCall          pdu.Optional[pdu.CallID]       // New call identifier
	Timeout          pdu.Optional[Timeout]          // Call time-out
	SetupTimeout     pdu.Optional[SetupTimeout]     // Call time-out, set-up phase
	Owner            pdu.Optional[bool]             // Call ownership
	Modify           pdu.Optional[Modify]           // Modify
	Status           pdu.Optional[Status]           // Call status
	TemporaryAddress pdu.Optional[pdu.SSI]          // Temporary address
	Notification     pdu.Optional[pdu.Notification] // Notification indicator
	PollPercentage   pdu.Optional[PollPercentage]   // Poll response percentage
	PollCount        pdu.Optional[PollCount]        // Poll response number
	pdu.Tail
}

// Name returns "D-INFO".
func (*DInfo) Name() string { return "D-INFO" }

// Layout says where the layout comes from.
func (m *DInfo) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.1"}
}

// Decode implements [pdu.Message].
func (m *DInfo) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("D-INFO"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *DInfo) Annotate(b bitio.Bits) ([]pdu.Field, error) { return annotate("D-INFO", b, m.decode) }

func (m *DInfo) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = DInfo{}
	m.Elements = keptElements
	v, c = d.Need(c, 22, &runs[16]).Take(22)
	if v>>17 != 5 {
		d.Refuse(c, "PDU type", 22, v>>17, "5")
	}
	m.Call = pdu.CallID(v >> 3 & 0x3fff)
	m.ResetTimeout = v>>2&0x1 != 0
	m.PollRequest = v>>1&0x1 != 0
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[17]).Take(1)
		if v != 0 {
			m.NewCall.Present = true
			v, c = d.Need(c, 14, &runs[18]).Take(14)
			m.NewCall.Value = pdu.CallID(v)
		}
		v, c = d.Need(c, 1, &runs[19]).Take(1)
		if v != 0 {
			m.Timeout.Present = true
			v, c = d.Need(c, 4, &runs[20]).Take(4)
			m.Timeout.Value = Timeout(v)
		}
		v, c = d.Need(c, 1, &runs[21]).Take(1)
		if v != 0 {
			m.SetupTimeout.Present = true
			v, c = d.Need(c, 3, &runs[22]).Take(3)
			m.SetupTimeout.Value = SetupTimeout(v)
		}
		v, c = d.Need(c, 1, &runs[23]).Take(1)
		if v != 0 {
			m.Owner.Present = true
			v, c = d.Need(c, 1, &runs[24]).Take(1)
			m.Owner.Value = v != 0
		}
		v, c = d.Need(c, 1, &runs[25]).Take(1)
		if v != 0 {
			m.Modify.Present = true
			v, c = d.Need(c, 9, &runs[26]).Take(9)
			m.Modify.Value = Modify(v)
		}
		v, c = d.Need(c, 1, &runs[7]).Take(1)
		if v != 0 {
			m.Status.Present = true
			v, c = d.Need(c, 3, &runs[8]).Take(3)
			m.Status.Value = Status(v)
		}
		v, c = d.Need(c, 1, &runs[12]).Take(1)
		if v != 0 {
			m.TemporaryAddress.Present = true
			v, c = d.Need(c, 24, &runs[13]).Take(24)
			m.TemporaryAddress.Value = pdu.SSI(v)
		}
		v, c = d.Need(c, 1, &runs[3]).Take(1)
		if v != 0 {
			m.Notification.Present = true
			v, c = d.Need(c, 6, &runs[4]).Take(6)
			m.Notification.Value = pdu.Notification(v)
		}
		v, c = d.Need(c, 1, &runs[27]).Take(1)
		if v != 0 {
			m.PollPercentage.Present = true
			v, c = d.Need(c, 6, &runs[28]).Take(6)
			m.PollPercentage.Value = PollPercentage(v)
		}
		v, c = d.Need(c, 1, &runs[29]).Take(1)
		if v != 0 {
			m.PollCount.Present = true
			v, c = d.Need(c, 6, &runs[30]).Take(6)
			m.PollCount.Value = PollCount(v)
		}
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x801a)
		}
		if used := len(m.Elements) > 0 || m.NewCall.Present || m.Timeout.Present || m.SetupTimeout.Present || m.Owner.Present || m.Modify.Present || m.Status.Present || m.TemporaryAddress.Present || m.Notification.Present || m.PollPercentage.Present || m.PollCount.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *DInfo) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "D-INFO")
	options := m.EmptyOptions || len(m.Elements) > 0 || m.NewCall.Present || m.Timeout.Present || m.SetupTimeout.Present || m.Owner.Present || m.Modify.Present || m.Status.Present || m.TemporaryAddress.Present || m.Notification.Present || m.PollPercentage.Present || m.PollCount.Present
	if uint64(m.Call)>>14 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[16], 5, uint64(m.Call), wire.Bit(m.ResetTimeout), wire.Bit(m.PollRequest), wire.Bit(options)))
	}
	c = e.Room(c, 22).Put(5<<17|uint64(m.Call)<<3|wire.Bit(m.ResetTimeout)<<2|wire.Bit(m.PollRequest)<<1|wire.Bit(options), 22)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.NewCall.Present), 1)
		if m.NewCall.Present {
			if uint64(m.NewCall.Value)>>14 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[18], uint64(m.NewCall.Value)))
			}
			c = e.Room(c, 14).Put(uint64(m.NewCall.Value), 14)
		} else if m.NewCall.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "New call identifier", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.Timeout.Present), 1)
		if m.Timeout.Present {
			if uint64(m.Timeout.Value)>>4 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[20], uint64(m.Timeout.Value)))
			}
			c = e.Room(c, 4).Put(uint64(m.Timeout.Value), 4)
		} else if m.Timeout.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Call time-out", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.SetupTimeout.Present), 1)
		if m.SetupTimeout.Present {
			if uint64(m.SetupTimeout.Value)>>3 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[22], uint64(m.SetupTimeout.Value)))
			}
			c = e.Room(c, 3).Put(uint64(m.SetupTimeout.Value), 3)
		} else if m.SetupTimeout.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Call time-out, set-up phase", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.Owner.Present), 1)
		if m.Owner.Present {
			c = e.Room(c, 1).Put(wire.Bit(m.Owner.Value), 1)
		} else if m.Owner.Value {
			return (*pdu.Error)(e.Absent(c, "Call ownership", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.Modify.Present), 1)
		if m.Modify.Present {
			if uint64(m.Modify.Value)>>9 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[26], uint64(m.Modify.Value)))
			}
			c = e.Room(c, 9).Put(uint64(m.Modify.Value), 9)
		} else if m.Modify.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Modify", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.Status.Present), 1)
		if m.Status.Present {
			if uint64(m.Status.Value)>>3 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[8], uint64(m.Status.Value)))
			}
			c = e.Room(c, 3).Put(uint64(m.Status.Value), 3)
		} else if m.Status.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Call status", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.TemporaryAddress.Present), 1)
		if m.TemporaryAddress.Present {
			if uint64(m.TemporaryAddress.Value)>>24 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[13], uint64(m.TemporaryAddress.Value)))
			}
			c = e.Room(c, 24).Put(uint64(m.TemporaryAddress.Value), 24)
		} else if m.TemporaryAddress.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Temporary address", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.Notification.Present), 1)
		if m.Notification.Present {
			if uint64(m.Notification.Value)>>6 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[4], uint64(m.Notification.Value)))
			}
			c = e.Room(c, 6).Put(uint64(m.Notification.Value), 6)
		} else if m.Notification.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.PollPercentage.Present), 1)
		if m.PollPercentage.Present {
			if uint64(m.PollPercentage.Value)>>6 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[28], uint64(m.PollPercentage.Value)))
			}
			c = e.Room(c, 6).Put(uint64(m.PollPercentage.Value), 6)
		} else if m.PollPercentage.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Poll response percentage", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.PollCount.Present), 1)
		if m.PollCount.Present {
			if uint64(m.PollCount.Value)>>6 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[30], uint64(m.PollCount.Value)))
			}
			c = e.Room(c, 6).Put(uint64(m.PollCount.Value), 6)
		} else if m.PollCount.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Poll response number", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.NewCall.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "New call identifier", "it is marked present"))
	} else if m.Timeout.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Call time-out", "it is marked present"))
	} else if m.SetupTimeout.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Call time-out, set-up phase", "it is marked present"))
	} else if m.Owner.Value {
		return (*pdu.Error)(e.Absent(c, "Call ownership", "it is marked present"))
	} else if m.Modify.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Modify", "it is marked present"))
	} else if m.Status.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Call status", "it is marked present"))
	} else if m.TemporaryAddress.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Temporary address", "it is marked present"))
	} else if m.Notification.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
	} else if m.PollPercentage.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Poll response percentage", "it is marked present"))
	} else if m.PollCount.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Poll response number", "it is marked present"))
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *DInfo) Parts() Parts {
	return Parts{Call: m.Call, Notification: m.Notification, Elements: m.Elements}
}

// DRelease is the D-RELEASE PDU.
//
// Layout: standard (TS 100 392-2, 14.7.1).
type DRelease struct {
	Call         pdu.CallID                     // Call identifier
	Cause        pdu.DisconnectCause            // Disconnect cause
	Notification pdu.Optional[pdu.Notification] // Notification indicator
	pdu.Tail
}

// Name returns "D-RELEASE".
func (*DRelease) Name() string { return "D-RELEASE" }

// Layout says where the layout comes from.
func (m *DRelease) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.1"}
}

// Decode implements [pdu.Message].
func (m *DRelease) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("D-RELEASE"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *DRelease) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("D-RELEASE", b, m.decode)
}

func (m *DRelease) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = DRelease{}
	m.Elements = keptElements
	v, c = d.Need(c, 25, &runs[31]).Take(25)
	if v>>20 != 6 {
		d.Refuse(c, "PDU type", 25, v>>20, "6")
	}
	m.Call = pdu.CallID(v >> 6 & 0x3fff)
	m.Cause = pdu.DisconnectCause(v >> 1 & 0x1f)
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[3]).Take(1)
		if v != 0 {
			m.Notification.Present = true
			v, c = d.Need(c, 6, &runs[4]).Take(6)
			m.Notification.Value = pdu.Notification(v)
		}
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x8008)
		}
		if used := len(m.Elements) > 0 || m.Notification.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *DRelease) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "D-RELEASE")
	options := m.EmptyOptions || len(m.Elements) > 0 || m.Notification.Present
	if uint64(m.Call)>>14|uint64(m.Cause)>>5 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[31], 6, uint64(m.Call), uint64(m.Cause), wire.Bit(options)))
	}
	c = e.Room(c, 25).Put(6<<20|uint64(m.Call)<<6|uint64(m.Cause)<<1|wire.Bit(options), 25)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.Notification.Present), 1)
		if m.Notification.Present {
			if uint64(m.Notification.Value)>>6 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[4], uint64(m.Notification.Value)))
			}
			c = e.Room(c, 6).Put(uint64(m.Notification.Value), 6)
		} else if m.Notification.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.Notification.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *DRelease) Parts() Parts {
	return Parts{Call: m.Call, Notification: m.Notification, Elements: m.Elements}
}

// DSetup is the D-SETUP PDU.
//
// Layout: standard (TS 100 392-2, 14.7.1).
type DSetup struct {
	Call             pdu.CallID                     // Call identifier
	Timeout          Timeout                        // Call time-out
	Hook             Hook                           // Hook method selection
	Mode             Mode                           // Simplex/duplex selection
	Basic            pdu.BasicService               // Basic service information
	Grant            pdu.Grant                      // Transmission grant
	Permission       Permission                     // Transmission request permission
	Priority         pdu.Priority                   // Call priority
	Notification     pdu.Optional[pdu.Notification] // Notification indicator
	TemporaryAddress pdu.Optional[pdu.SSI]          // Temporary address
	Calling          pdu.Optional[Party]            // Calling party
	pdu.Tail
}

// Name returns "D-SETUP".
func (*DSetup) Name() string { return "D-SETUP" }

// Layout says where the layout comes from.
func (m *DSetup) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.1"}
}

// Decode implements [pdu.Message].
func (m *DSetup) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("D-SETUP"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *DSetup) Annotate(b bitio.Bits) ([]pdu.Field, error) { return annotate("D-SETUP", b, m.decode) }

func (m *DSetup) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = DSetup{}
	m.Elements = keptElements
	v, c = d.Need(c, 41, &runs[32]).Take(41)
	if v>>36 != 7 {
		d.Refuse(c, "PDU type", 41, v>>36, "7")
	}
	m.Call = pdu.CallID(v >> 22 & 0x3fff)
	m.Timeout = Timeout(v >> 18 & 0xf)
	m.Hook = Hook(v >> 17 & 0x1)
	m.Mode = Mode(v >> 16 & 0x1)
	m.Basic = pdu.BasicService(v >> 8 & 0xff)
	m.Grant = pdu.Grant(v >> 6 & 0x3)
	m.Permission = Permission(v >> 5 & 0x1)
	m.Priority = pdu.Priority(v >> 1 & 0xf)
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[3]).Take(1)
		if v != 0 {
			m.Notification.Present = true
			v, c = d.Need(c, 6, &runs[4]).Take(6)
			m.Notification.Value = pdu.Notification(v)
		}
		v, c = d.Need(c, 1, &runs[12]).Take(1)
		if v != 0 {
			m.TemporaryAddress.Present = true
			v, c = d.Need(c, 24, &runs[13]).Take(24)
			m.TemporaryAddress.Value = pdu.SSI(v)
		}
		v, c = d.Need(c, 1, &runs[33]).Take(1)
		if v != 0 {
			m.Calling.Present = true
			v, c = d.Need(c, 2, &runs[34]).Take(2)
			m.Calling.Value.Type = PartyType(v)
			if m.Calling.Value.Type == 1 || m.Calling.Value.Type == 2 {
				v, c = d.Need(c, 24, &runs[35]).Take(24)
				m.Calling.Value.SSI = pdu.SSI(v)
			}
			if m.Calling.Value.Type == 2 {
				v, c = d.Need(c, 24, &runs[36]).Take(24)
				m.Calling.Value.Extension = pdu.MNI(v)
			}
		}
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x804c)
		}
		if used := len(m.Elements) > 0 || m.Notification.Present || m.TemporaryAddress.Present || m.Calling.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *DSetup) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "D-SETUP")
	options := m.EmptyOptions || len(m.Elements) > 0 || m.Notification.Present || m.TemporaryAddress.Present || m.Calling.Present
	if uint64(m.Call)>>14|uint64(m.Timeout)>>4|uint64(m.Hook)>>1|uint64(m.Mode)>>1|uint64(m.Basic)>>8|uint64(m.Grant)>>2|uint64(m.Permission)>>1|uint64(m.Priority)>>4 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[32], 7, uint64(m.Call), uint64(m.Timeout), uint64(m.Hook), uint64(m.Mode), uint64(m.Basic), uint64(m.Grant), uint64(m.Permission), uint64(m.Priority), wire.Bit(options)))
	}
	c = e.Room(c, 41).Put(7<<36|uint64(m.Call)<<22|uint64(m.Timeout)<<18|uint64(m.Hook)<<17|uint64(m.Mode)<<16|uint64(m.Basic)<<8|uint64(m.Grant)<<6|uint64(m.Permission)<<5|uint64(m.Priority)<<1|wire.Bit(options), 41)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.Notification.Present), 1)
		if m.Notification.Present {
			if uint64(m.Notification.Value)>>6 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[4], uint64(m.Notification.Value)))
			}
			c = e.Room(c, 6).Put(uint64(m.Notification.Value), 6)
		} else if m.Notification.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.TemporaryAddress.Present), 1)
		if m.TemporaryAddress.Present {
			if uint64(m.TemporaryAddress.Value)>>24 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[13], uint64(m.TemporaryAddress.Value)))
			}
			c = e.Room(c, 24).Put(uint64(m.TemporaryAddress.Value), 24)
		} else if m.TemporaryAddress.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Temporary address", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.Calling.Present), 1)
		if m.Calling.Present {
			if uint64(m.Calling.Value.Type)>>2 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[34], uint64(m.Calling.Value.Type)))
			}
			c = e.Room(c, 2).Put(uint64(m.Calling.Value.Type), 2)
			if m.Calling.Value.Type == 1 || m.Calling.Value.Type == 2 {
				if uint64(m.Calling.Value.SSI)>>24 != 0 {
					return (*pdu.Error)(e.TooWide(c, &runs[35], uint64(m.Calling.Value.SSI)))
				}
				c = e.Room(c, 24).Put(uint64(m.Calling.Value.SSI), 24)
			} else if m.Calling.Value.SSI != 0 {
				return (*pdu.Error)(e.Absent(c, "Calling party SSI", "Calling party type identifier is 1 or Calling party type identifier is 2"))
			}
			if m.Calling.Value.Type == 2 {
				if uint64(m.Calling.Value.Extension)>>24 != 0 {
					return (*pdu.Error)(e.TooWide(c, &runs[36], uint64(m.Calling.Value.Extension)))
				}
				c = e.Room(c, 24).Put(uint64(m.Calling.Value.Extension), 24)
			} else if m.Calling.Value.Extension != 0 {
				return (*pdu.Error)(e.Absent(c, "Calling party extension", "Calling party type identifier is 2"))
			}
		} else if m.Calling.Value != (Party{}) {
			return (*pdu.Error)(e.Absent(c, "Calling party", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.Notification.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
	} else if m.TemporaryAddress.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Temporary address", "it is marked present"))
	} else if m.Calling.Value != (Party{}) {
		return (*pdu.Error)(e.Absent(c, "Calling party", "it is marked present"))
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *DSetup) Parts() Parts {
	return Parts{Call: m.Call, Notification: m.Notification, Elements: m.Elements}
}

// DStatus is the D-STATUS PDU. It carries no SS PDU, so its bits are kept as
// they are.
//
// Layout: standard (TS 100 392-2, 14.7.1).
type DStatus struct {
	Body bitio.Bits // Body
}

// Name returns "D-STATUS".
func (*DStatus) Name() string { return "D-STATUS" }

// Layout says where the layout comes from.
func (m *DStatus) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.1"}
}

// Decode implements [pdu.Message].
func (m *DStatus) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("D-STATUS"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *DStatus) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("D-STATUS", b, m.decode)
}

func (m *DStatus) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	*m = DStatus{}
	v, c = d.Need(c, 5, &runs[37]).Take(5)
	if v != 8 {
		d.Refuse(c, "PDU type", 5, v, "8")
	}
	m.Body, c = d.Rest(c, "Body")
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *DStatus) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "D-STATUS")
	c = e.Room(c, 5).Put(8, 5)
	c = e.Opaque(c, m.Body)
	e.End(c)
	return nil
}

// DTxCeased is the D-TX CEASED PDU.
//
// Layout: standard (TS 100 392-2, 14.7.1).
type DTxCeased struct {
	Call         pdu.CallID                     // Call identifier
	Permission   Permission                     // Transmission request permission
	Notification pdu.Optional[pdu.Notification] // Notification indicator
	pdu.Tail
}

// Name returns "D-TX CEASED".
func (*DTxCeased) Name() string { return "D-TX CEASED" }

// Layout says where the layout comes from.
func (m *DTxCeased) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.1"}
}

// Decode implements [pdu.Message].
func (m *DTxCeased) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("D-TX CEASED"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *DTxCeased) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("D-TX CEASED", b, m.decode)
}

func (m *DTxCeased) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = DTxCeased{}
	m.Elements = keptElements
	v, c = d.Need(c, 21, &runs[38]).Take(21)
	if v>>16 != 9 {
		d.Refuse(c, "PDU type", 21, v>>16, "9")
	}
	m.Call = pdu.CallID(v >> 2 & 0x3fff)
	m.Permission = Permission(v >> 1 & 0x1)
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[3]).Take(1)
		if v != 0 {
			m.Notification.Present = true
			v, c = d.Need(c, 6, &runs[4]).Take(6)
			m.Notification.Value = pdu.Notification(v)
		}
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x8048)
		}
		if used := len(m.Elements) > 0 || m.Notification.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *DTxCeased) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "D-TX CEASED")
	options := m.EmptyOptions || len(m.Elements) > 0 || m.Notification.Present
	if uint64(m.Call)>>14|uint64(m.Permission)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[38], 9, uint64(m.Call), uint64(m.Permission), wire.Bit(options)))
	}
	c = e.Room(c, 21).Put(9<<16|uint64(m.Call)<<2|uint64(m.Permission)<<1|wire.Bit(options), 21)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.Notification.Present), 1)
		if m.Notification.Present {
			if uint64(m.Notification.Value)>>6 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[4], uint64(m.Notification.Value)))
			}
			c = e.Room(c, 6).Put(uint64(m.Notification.Value), 6)
		} else if m.Notification.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.Notification.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *DTxCeased) Parts() Parts {
	return Parts{Call: m.Call, Notification: m.Notification, Elements: m.Elements}
}

// DTxContinue is the D-TX CONTINUE PDU.
//
// Layout: standard (TS 100 392-2, 14.7.1).
type DTxContinue struct {
	Call         pdu.CallID                     // Call identifier
	Continue     bool                           // Continue
	Permission   Permission                     // Transmission request permission
	Notification pdu.Optional[pdu.Notification] // Notification indicator
	pdu.Tail
}

// Name returns "D-TX CONTINUE".
func (*DTxContinue) Name() string { return "D-TX CONTINUE" }

// Layout says where the layout comes from.
func (m *DTxContinue) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.1"}
}

// Decode implements [pdu.Message].
func (m *DTxContinue) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("D-TX CONTINUE"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *DTxContinue) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("D-TX CONTINUE", b, m.decode)
}

func (m *DTxContinue) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = DTxContinue{}
	m.Elements = keptElements
	v, c = d.Need(c, 22, &runs[39]).Take(22)
	if v>>17 != 10 {
		d.Refuse(c, "PDU type", 22, v>>17, "10")
	}
	m.Call = pdu.CallID(v >> 3 & 0x3fff)
	m.Continue = v>>2&0x1 != 0
	m.Permission = Permission(v >> 1 & 0x1)
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[3]).Take(1)
		if v != 0 {
			m.Notification.Present = true
			v, c = d.Need(c, 6, &runs[4]).Take(6)
			m.Notification.Value = pdu.Notification(v)
		}
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x8048)
		}
		if used := len(m.Elements) > 0 || m.Notification.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *DTxContinue) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "D-TX CONTINUE")
	options := m.EmptyOptions || len(m.Elements) > 0 || m.Notification.Present
	if uint64(m.Call)>>14|uint64(m.Permission)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[39], 10, uint64(m.Call), wire.Bit(m.Continue), uint64(m.Permission), wire.Bit(options)))
	}
	c = e.Room(c, 22).Put(10<<17|uint64(m.Call)<<3|wire.Bit(m.Continue)<<2|uint64(m.Permission)<<1|wire.Bit(options), 22)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.Notification.Present), 1)
		if m.Notification.Present {
			if uint64(m.Notification.Value)>>6 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[4], uint64(m.Notification.Value)))
			}
			c = e.Room(c, 6).Put(uint64(m.Notification.Value), 6)
		} else if m.Notification.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.Notification.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *DTxContinue) Parts() Parts {
	return Parts{Call: m.Call, Notification: m.Notification, Elements: m.Elements}
}

// DTxGranted is the D-TX GRANTED PDU.
//
// Layout: standard (TS 100 392-2, 14.7.1).
type DTxGranted struct {
	Call         pdu.CallID                     // Call identifier
	Grant        pdu.Grant                      // Transmission grant
	Permission   Permission                     // Transmission request permission
	Encrypted    bool                           // Encryption control
	Reserved     bool                           // Reserved; true if the bit is not 0 as it should be
	Notification pdu.Optional[pdu.Notification] // Notification indicator
	Transmitting pdu.Optional[Party]            // Transmitting party
	pdu.Tail
}

// Name returns "D-TX GRANTED".
func (*DTxGranted) Name() string { return "D-TX GRANTED" }

// Layout says where the layout comes from.
func (m *DTxGranted) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.1"}
}

// Decode implements [pdu.Message].
func (m *DTxGranted) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("D-TX GRANTED"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *DTxGranted) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("D-TX GRANTED", b, m.decode)
}

func (m *DTxGranted) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = DTxGranted{}
	m.Elements = keptElements
	v, c = d.Need(c, 25, &runs[40]).Take(25)
	if v>>20 != 11 {
		d.Refuse(c, "PDU type", 25, v>>20, "11")
	}
	m.Call = pdu.CallID(v >> 6 & 0x3fff)
	m.Grant = pdu.Grant(v >> 4 & 0x3)
	m.Permission = Permission(v >> 3 & 0x1)
	m.Encrypted = v>>2&0x1 != 0
	m.Reserved = v>>1&0x1 != 0
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[3]).Take(1)
		if v != 0 {
			m.Notification.Present = true
			v, c = d.Need(c, 6, &runs[4]).Take(6)
			m.Notification.Value = pdu.Notification(v)
		}
		v, c = d.Need(c, 1, &runs[41]).Take(1)
		if v != 0 {
			m.Transmitting.Present = true
			v, c = d.Need(c, 2, &runs[42]).Take(2)
			m.Transmitting.Value.Type = PartyType(v)
			if m.Transmitting.Value.Type == 1 || m.Transmitting.Value.Type == 2 {
				v, c = d.Need(c, 24, &runs[43]).Take(24)
				m.Transmitting.Value.SSI = pdu.SSI(v)
			}
			if m.Transmitting.Value.Type == 2 {
				v, c = d.Need(c, 24, &runs[44]).Take(24)
				m.Transmitting.Value.Extension = pdu.MNI(v)
			}
		}
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x804c)
		}
		if used := len(m.Elements) > 0 || m.Notification.Present || m.Transmitting.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *DTxGranted) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "D-TX GRANTED")
	options := m.EmptyOptions || len(m.Elements) > 0 || m.Notification.Present || m.Transmitting.Present
	if uint64(m.Call)>>14|uint64(m.Grant)>>2|uint64(m.Permission)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[40], 11, uint64(m.Call), uint64(m.Grant), uint64(m.Permission), wire.Bit(m.Encrypted), wire.Bit(m.Reserved), wire.Bit(options)))
	}
	c = e.Room(c, 25).Put(11<<20|uint64(m.Call)<<6|uint64(m.Grant)<<4|uint64(m.Permission)<<3|wire.Bit(m.Encrypted)<<2|wire.Bit(m.Reserved)<<1|wire.Bit(options), 25)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.Notification.Present), 1)
		if m.Notification.Present {
			if uint64(m.Notification.Value)>>6 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[4], uint64(m.Notification.Value)))
			}
			c = e.Room(c, 6).Put(uint64(m.Notification.Value), 6)
		} else if m.Notification.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.Transmitting.Present), 1)
		if m.Transmitting.Present {
			if uint64(m.Transmitting.Value.Type)>>2 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[42], uint64(m.Transmitting.Value.Type)))
			}
			c = e.Room(c, 2).Put(uint64(m.Transmitting.Value.Type), 2)
			if m.Transmitting.Value.Type == 1 || m.Transmitting.Value.Type == 2 {
				if uint64(m.Transmitting.Value.SSI)>>24 != 0 {
					return (*pdu.Error)(e.TooWide(c, &runs[43], uint64(m.Transmitting.Value.SSI)))
				}
				c = e.Room(c, 24).Put(uint64(m.Transmitting.Value.SSI), 24)
			} else if m.Transmitting.Value.SSI != 0 {
				return (*pdu.Error)(e.Absent(c, "Transmitting party SSI", "Transmitting party type identifier is 1 or Transmitting party type identifier is 2"))
			}
			if m.Transmitting.Value.Type == 2 {
				if uint64(m.Transmitting.Value.Extension)>>24 != 0 {
					return (*pdu.Error)(e.TooWide(c, &runs[44], uint64(m.Transmitting.Value.Extension)))
				}
				c = e.Room(c, 24).Put(uint64(m.Transmitting.Value.Extension), 24)
			} else if m.Transmitting.Value.Extension != 0 {
				return (*pdu.Error)(e.Absent(c, "Transmitting party extension", "Transmitting party type identifier is 2"))
			}
		} else if m.Transmitting.Value != (Party{}) {
			return (*pdu.Error)(e.Absent(c, "Transmitting party", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.Notification.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
	} else if m.Transmitting.Value != (Party{}) {
		return (*pdu.Error)(e.Absent(c, "Transmitting party", "it is marked present"))
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *DTxGranted) Parts() Parts {
	return Parts{Call: m.Call, Notification: m.Notification, Elements: m.Elements}
}

// DTxWait is the D-TX WAIT PDU.
//
// Layout: standard (TS 100 392-2, 14.7.1).
type DTxWait struct {
	Call         pdu.CallID                     // Call identifier
	Permission   Permission                     // Transmission request permission
	Notification pdu.Optional[pdu.Notification] // Notification indicator
	pdu.Tail
}

// Name returns "D-TX WAIT".
func (*DTxWait) Name() string { return "D-TX WAIT" }

// Layout says where the layout comes from.
func (m *DTxWait) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.1"}
}

// Decode implements [pdu.Message].
func (m *DTxWait) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("D-TX WAIT"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *DTxWait) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("D-TX WAIT", b, m.decode)
}

func (m *DTxWait) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = DTxWait{}
	m.Elements = keptElements
	v, c = d.Need(c, 21, &runs[45]).Take(21)
	if v>>16 != 12 {
		d.Refuse(c, "PDU type", 21, v>>16, "12")
	}
	m.Call = pdu.CallID(v >> 2 & 0x3fff)
	m.Permission = Permission(v >> 1 & 0x1)
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[3]).Take(1)
		if v != 0 {
			m.Notification.Present = true
			v, c = d.Need(c, 6, &runs[4]).Take(6)
			m.Notification.Value = pdu.Notification(v)
		}
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x8048)
		}
		if used := len(m.Elements) > 0 || m.Notification.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *DTxWait) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "D-TX WAIT")
	options := m.EmptyOptions || len(m.Elements) > 0 || m.Notification.Present
	if uint64(m.Call)>>14|uint64(m.Permission)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[45], 12, uint64(m.Call), uint64(m.Permission), wire.Bit(options)))
	}
	c = e.Room(c, 21).Put(12<<16|uint64(m.Call)<<2|uint64(m.Permission)<<1|wire.Bit(options), 21)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.Notification.Present), 1)
		if m.Notification.Present {
			if uint64(m.Notification.Value)>>6 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[4], uint64(m.Notification.Value)))
			}
			c = e.Room(c, 6).Put(uint64(m.Notification.Value), 6)
		} else if m.Notification.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.Notification.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *DTxWait) Parts() Parts {
	return Parts{Call: m.Call, Notification: m.Notification, Elements: m.Elements}
}

// DTxInterrupt is the D-TX INTERRUPT PDU.
//
// Layout: standard (TS 100 392-2, 14.7.1).
type DTxInterrupt struct {
	Call         pdu.CallID                     // Call identifier
	Grant        pdu.Grant                      // Transmission grant
	Permission   Permission                     // Transmission request permission
	Encrypted    bool                           // Encryption control
	Reserved     bool                           // Reserved; true if the bit is not 0 as it should be
	Notification pdu.Optional[pdu.Notification] // Notification indicator
	Transmitting pdu.Optional[Party]            // Transmitting party
	pdu.Tail
}

// Name returns "D-TX INTERRUPT".
func (*DTxInterrupt) Name() string { return "D-TX INTERRUPT" }

// Layout says where the layout comes from.
func (m *DTxInterrupt) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.1"}
}

// Decode implements [pdu.Message].
func (m *DTxInterrupt) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("D-TX INTERRUPT"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *DTxInterrupt) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("D-TX INTERRUPT", b, m.decode)
}

func (m *DTxInterrupt) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = DTxInterrupt{}
	m.Elements = keptElements
	v, c = d.Need(c, 25, &runs[46]).Take(25)
	if v>>20 != 13 {
		d.Refuse(c, "PDU type", 25, v>>20, "13")
	}
	m.Call = pdu.CallID(v >> 6 & 0x3fff)
	m.Grant = pdu.Grant(v >> 4 & 0x3)
	m.Permission = Permission(v >> 3 & 0x1)
	m.Encrypted = v>>2&0x1 != 0
	m.Reserved = v>>1&0x1 != 0
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[3]).Take(1)
		if v != 0 {
			m.Notification.Present = true
			v, c = d.Need(c, 6, &runs[4]).Take(6)
			m.Notification.Value = pdu.Notification(v)
		}
		v, c = d.Need(c, 1, &runs[41]).Take(1)
		if v != 0 {
			m.Transmitting.Present = true
			v, c = d.Need(c, 2, &runs[42]).Take(2)
			m.Transmitting.Value.Type = PartyType(v)
			if m.Transmitting.Value.Type == 1 || m.Transmitting.Value.Type == 2 {
				v, c = d.Need(c, 24, &runs[43]).Take(24)
				m.Transmitting.Value.SSI = pdu.SSI(v)
			}
			if m.Transmitting.Value.Type == 2 {
				v, c = d.Need(c, 24, &runs[44]).Take(24)
				m.Transmitting.Value.Extension = pdu.MNI(v)
			}
		}
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x804c)
		}
		if used := len(m.Elements) > 0 || m.Notification.Present || m.Transmitting.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *DTxInterrupt) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "D-TX INTERRUPT")
	options := m.EmptyOptions || len(m.Elements) > 0 || m.Notification.Present || m.Transmitting.Present
	if uint64(m.Call)>>14|uint64(m.Grant)>>2|uint64(m.Permission)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[46], 13, uint64(m.Call), uint64(m.Grant), uint64(m.Permission), wire.Bit(m.Encrypted), wire.Bit(m.Reserved), wire.Bit(options)))
	}
	c = e.Room(c, 25).Put(13<<20|uint64(m.Call)<<6|uint64(m.Grant)<<4|uint64(m.Permission)<<3|wire.Bit(m.Encrypted)<<2|wire.Bit(m.Reserved)<<1|wire.Bit(options), 25)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.Notification.Present), 1)
		if m.Notification.Present {
			if uint64(m.Notification.Value)>>6 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[4], uint64(m.Notification.Value)))
			}
			c = e.Room(c, 6).Put(uint64(m.Notification.Value), 6)
		} else if m.Notification.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.Transmitting.Present), 1)
		if m.Transmitting.Present {
			if uint64(m.Transmitting.Value.Type)>>2 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[42], uint64(m.Transmitting.Value.Type)))
			}
			c = e.Room(c, 2).Put(uint64(m.Transmitting.Value.Type), 2)
			if m.Transmitting.Value.Type == 1 || m.Transmitting.Value.Type == 2 {
				if uint64(m.Transmitting.Value.SSI)>>24 != 0 {
					return (*pdu.Error)(e.TooWide(c, &runs[43], uint64(m.Transmitting.Value.SSI)))
				}
				c = e.Room(c, 24).Put(uint64(m.Transmitting.Value.SSI), 24)
			} else if m.Transmitting.Value.SSI != 0 {
				return (*pdu.Error)(e.Absent(c, "Transmitting party SSI", "Transmitting party type identifier is 1 or Transmitting party type identifier is 2"))
			}
			if m.Transmitting.Value.Type == 2 {
				if uint64(m.Transmitting.Value.Extension)>>24 != 0 {
					return (*pdu.Error)(e.TooWide(c, &runs[44], uint64(m.Transmitting.Value.Extension)))
				}
				c = e.Room(c, 24).Put(uint64(m.Transmitting.Value.Extension), 24)
			} else if m.Transmitting.Value.Extension != 0 {
				return (*pdu.Error)(e.Absent(c, "Transmitting party extension", "Transmitting party type identifier is 2"))
			}
		} else if m.Transmitting.Value != (Party{}) {
			return (*pdu.Error)(e.Absent(c, "Transmitting party", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.Notification.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
	} else if m.Transmitting.Value != (Party{}) {
		return (*pdu.Error)(e.Absent(c, "Transmitting party", "it is marked present"))
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *DTxInterrupt) Parts() Parts {
	return Parts{Call: m.Call, Notification: m.Notification, Elements: m.Elements}
}

// DCallRestore is the D-CALL RESTORE PDU.
//
// Layout: standard (TS 100 392-2, 14.7.1).
type DCallRestore struct {
	Call         pdu.CallID                     // Call identifier
	Grant        pdu.Grant                      // Transmission grant
	Permission   Permission                     // Transmission request permission
	ResetTimeout bool                           // Reset call time-out timer
	NewCall      pdu.Optional[pdu.CallID]       // New call identifier
	Timeout      pdu.Optional[Timeout]          // Call time-out
	Status       pdu.Optional[Status]           // Call status
	Modify       pdu.Optional[Modify]           // Modify
	Notification pdu.Optional[pdu.Notification] // Notification indicator
	pdu.Tail
}

// Name returns "D-CALL RESTORE".
func (*DCallRestore) Name() string { return "D-CALL RESTORE" }

// Layout says where the layout comes from.
func (m *DCallRestore) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.1"}
}

// Decode implements [pdu.Message].
func (m *DCallRestore) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("D-CALL RESTORE"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *DCallRestore) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("D-CALL RESTORE", b, m.decode)
}

func (m *DCallRestore) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = DCallRestore{}
	m.Elements = keptElements
	v, c = d.Need(c, 24, &runs[47]).Take(24)
	if v>>19 != 14 {
		d.Refuse(c, "PDU type", 24, v>>19, "14")
	}
	m.Call = pdu.CallID(v >> 5 & 0x3fff)
	m.Grant = pdu.Grant(v >> 3 & 0x3)
	m.Permission = Permission(v >> 2 & 0x1)
	m.ResetTimeout = v>>1&0x1 != 0
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[17]).Take(1)
		if v != 0 {
			m.NewCall.Present = true
			v, c = d.Need(c, 14, &runs[18]).Take(14)
			m.NewCall.Value = pdu.CallID(v)
		}
		v, c = d.Need(c, 1, &runs[19]).Take(1)
		if v != 0 {
			m.Timeout.Present = true
			v, c = d.Need(c, 4, &runs[20]).Take(4)
			m.Timeout.Value = Timeout(v)
		}
		v, c = d.Need(c, 1, &runs[7]).Take(1)
		if v != 0 {
			m.Status.Present = true
			v, c = d.Need(c, 3, &runs[8]).Take(3)
			m.Status.Value = Status(v)
		}
		v, c = d.Need(c, 1, &runs[25]).Take(1)
		if v != 0 {
			m.Modify.Present = true
			v, c = d.Need(c, 9, &runs[26]).Take(9)
			m.Modify.Value = Modify(v)
		}
		v, c = d.Need(c, 1, &runs[3]).Take(1)
		if v != 0 {
			m.Notification.Present = true
			v, c = d.Need(c, 6, &runs[4]).Take(6)
			m.Notification.Value = pdu.Notification(v)
		}
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x8068)
		}
		if used := len(m.Elements) > 0 || m.NewCall.Present || m.Timeout.Present || m.Status.Present || m.Modify.Present || m.Notification.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *DCallRestore) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "D-CALL RESTORE")
	options := m.EmptyOptions || len(m.Elements) > 0 || m.NewCall.Present || m.Timeout.Present || m.Status.Present || m.Modify.Present || m.Notification.Present
	if uint64(m.Call)>>14|uint64(m.Grant)>>2|uint64(m.Permission)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[47], 14, uint64(m.Call), uint64(m.Grant), uint64(m.Permission), wire.Bit(m.ResetTimeout), wire.Bit(options)))
	}
	c = e.Room(c, 24).Put(14<<19|uint64(m.Call)<<5|uint64(m.Grant)<<3|uint64(m.Permission)<<2|wire.Bit(m.ResetTimeout)<<1|wire.Bit(options), 24)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.NewCall.Present), 1)
		if m.NewCall.Present {
			if uint64(m.NewCall.Value)>>14 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[18], uint64(m.NewCall.Value)))
			}
			c = e.Room(c, 14).Put(uint64(m.NewCall.Value), 14)
		} else if m.NewCall.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "New call identifier", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.Timeout.Present), 1)
		if m.Timeout.Present {
			if uint64(m.Timeout.Value)>>4 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[20], uint64(m.Timeout.Value)))
			}
			c = e.Room(c, 4).Put(uint64(m.Timeout.Value), 4)
		} else if m.Timeout.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Call time-out", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.Status.Present), 1)
		if m.Status.Present {
			if uint64(m.Status.Value)>>3 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[8], uint64(m.Status.Value)))
			}
			c = e.Room(c, 3).Put(uint64(m.Status.Value), 3)
		} else if m.Status.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Call status", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.Modify.Present), 1)
		if m.Modify.Present {
			if uint64(m.Modify.Value)>>9 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[26], uint64(m.Modify.Value)))
			}
			c = e.Room(c, 9).Put(uint64(m.Modify.Value), 9)
		} else if m.Modify.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Modify", "it is marked present"))
		}
		c = e.Room(c, 1).Put(wire.Bit(m.Notification.Present), 1)
		if m.Notification.Present {
			if uint64(m.Notification.Value)>>6 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[4], uint64(m.Notification.Value)))
			}
			c = e.Room(c, 6).Put(uint64(m.Notification.Value), 6)
		} else if m.Notification.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.NewCall.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "New call identifier", "it is marked present"))
	} else if m.Timeout.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Call time-out", "it is marked present"))
	} else if m.Status.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Call status", "it is marked present"))
	} else if m.Modify.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Modify", "it is marked present"))
	} else if m.Notification.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Notification indicator", "it is marked present"))
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *DCallRestore) Parts() Parts {
	return Parts{Call: m.Call, Notification: m.Notification, Elements: m.Elements}
}

// DSDSData is the D-SDS-DATA PDU. It carries no SS PDU, so its bits are kept
// as they are.
//
// Layout: standard (TS 100 392-2, 14.7.1).
type DSDSData struct {
	Body bitio.Bits // Body
}

// Name returns "D-SDS-DATA".
func (*DSDSData) Name() string { return "D-SDS-DATA" }

// Layout says where the layout comes from.
func (m *DSDSData) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.1"}
}

// Decode implements [pdu.Message].
func (m *DSDSData) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("D-SDS-DATA"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *DSDSData) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("D-SDS-DATA", b, m.decode)
}

func (m *DSDSData) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	*m = DSDSData{}
	v, c = d.Need(c, 5, &runs[48]).Take(5)
	if v != 15 {
		d.Refuse(c, "PDU type", 5, v, "15")
	}
	m.Body, c = d.Rest(c, "Body")
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *DSDSData) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "D-SDS-DATA")
	c = e.Room(c, 5).Put(15, 5)
	c = e.Opaque(c, m.Body)
	e.End(c)
	return nil
}

// DFacility is the D-FACILITY PDU. Without an SS PDU it needs a Proprietary
// element.
//
// Layout: standard (EN 300 392-9, table 4).
type DFacility struct {
	PDUs []bitio.Bits // SS PDU
	pdu.Tail
}

// Name returns "D-FACILITY".
func (*DFacility) Name() string { return "D-FACILITY" }

// Layout says where the layout comes from.
func (m *DFacility) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "EN 300 392-9, table 4"}
}

// Decode implements [pdu.Message].
func (m *DFacility) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("D-FACILITY"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *DFacility) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("D-FACILITY", b, m.decode)
}

func (m *DFacility) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptPDUs := m.PDUs[:0]
	keptElements := m.Elements[:0]
	*m = DFacility{}
	m.PDUs = keptPDUs
	m.Elements = keptElements
	v, c = d.Need(c, 9, &runs[49]).Take(9)
	if v>>4 != 16 {
		d.Refuse(c, "PDU type", 9, v>>4, "16")
	}
	v = v & 0xf
	if v > 15 {
		d.Refuse(c, "Number of SS PDUs", 4, v, "0 to 15")
		v = 0
	}
	for range v {
		var item1 bitio.Bits
		v, c = d.Need(c, 11, &runs[50]).Take(11)
		if v > 2047 {
			d.Refuse(c, "Length indicator", 11, v, "0 to 2047")
			v = 0
		}
		item1, c = d.Opaque(c, "SS PDU", int(v))
		m.PDUs = append(m.PDUs, item1)
	}
	v, c = d.Need(c, 1, &runs[51]).Take(1)
	if v != 0 {
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x8000)
		}
		if used := len(m.Elements) > 0; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	if len(m.PDUs) == 0 && len(m.Elements) == 0 {
		d.Warn(0, "it has neither an SS PDU nor a Proprietary element")
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *DFacility) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "D-FACILITY")
	c = e.Room(c, 5).Put(16, 5)
	if len(m.PDUs) > 15 {
		return (*pdu.Error)(e.Refuse(c, "Number of SS PDUs", uint64(len(m.PDUs)), "0 to 15"))
	}
	c = e.Room(c, 4).Put(uint64(len(m.PDUs)), 4)
	for _, item1 := range m.PDUs {
		if item1.Len() > 2047 {
			return (*pdu.Error)(e.Refuse(c, "Length indicator", uint64(item1.Len()), "0 to 2047"))
		}
		c = e.Room(c, 11).Put(uint64(item1.Len()), 11)
		c = e.Opaque(c, item1)
	}
	options := m.EmptyOptions || len(m.Elements) > 0
	c = e.Room(c, 1).Put(wire.Bit(options), 1)
	if options {
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	}
	e.End(c)
	return nil
}

type uplinkSet struct {
	mUAlert       UAlert
	mUConnect     UConnect
	mUDisconnect  UDisconnect
	mUInfo        UInfo
	mURelease     URelease
	mUSetup       USetup
	mUStatus      UStatus
	mUTxCeased    UTxCeased
	mUTxDemand    UTxDemand
	mUCallRestore UCallRestore
	mUSDSData     USDSData
	mUFacility    UFacility
}

func (s *uplinkSet) pick(b bitio.Bits) pdu.Message {
	t, _ := b.Uint(0, 5)
	switch t {
	case 0:
		return &s.mUAlert
	case 2:
		return &s.mUConnect
	case 4:
		return &s.mUDisconnect
	case 5:
		return &s.mUInfo
	case 6:
		return &s.mURelease
	case 7:
		return &s.mUSetup
	case 8:
		return &s.mUStatus
	case 9:
		return &s.mUTxCeased
	case 10:
		return &s.mUTxDemand
	case 14:
		return &s.mUCallRestore
	case 15:
		return &s.mUSDSData
	case 16:
		return &s.mUFacility
	}
	return nil
}

func uplinkPDUs() []pdu.Message {
	return []pdu.Message{
		new(UAlert),
		new(UConnect),
		new(UDisconnect),
		new(UInfo),
		new(URelease),
		new(USetup),
		new(UStatus),
		new(UTxCeased),
		new(UTxDemand),
		new(UCallRestore),
		new(USDSData),
		new(UFacility),
	}
}

// UAlert is the U-ALERT PDU.
//
// Layout: standard (TS 100 392-2, 14.7.2).
type UAlert struct {
	Call         pdu.CallID                     // Call identifier
	ReservedZero bool                           // Reserved; true if the bit is not 1 as it should be
	Mode         Mode                           // Simplex/duplex selection
	Basic        pdu.Optional[pdu.BasicService] // Basic service information
	pdu.Tail
}

// Name returns "U-ALERT".
func (*UAlert) Name() string { return "U-ALERT" }

// Layout says where the layout comes from.
func (m *UAlert) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.2"}
}

// Decode implements [pdu.Message].
func (m *UAlert) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("U-ALERT"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *UAlert) Annotate(b bitio.Bits) ([]pdu.Field, error) { return annotate("U-ALERT", b, m.decode) }

func (m *UAlert) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = UAlert{}
	m.Elements = keptElements
	v, c = d.Need(c, 22, &runs[54]).Take(22)
	if v>>17 != 0 {
		d.Refuse(c, "PDU type", 22, v>>17, "0")
	}
	m.Call = pdu.CallID(v >> 3 & 0x3fff)
	m.ReservedZero = v>>2&0x1 == 0
	m.Mode = Mode(v >> 1 & 0x1)
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[1]).Take(1)
		if v != 0 {
			m.Basic.Present = true
			v, c = d.Need(c, 8, &runs[2]).Take(8)
			m.Basic.Value = pdu.BasicService(v)
		}
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x8008)
		}
		if used := len(m.Elements) > 0 || m.Basic.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *UAlert) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "U-ALERT")
	options := m.EmptyOptions || len(m.Elements) > 0 || m.Basic.Present
	if uint64(m.Call)>>14|uint64(m.Mode)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[54], 0, uint64(m.Call), wire.Bit(!m.ReservedZero), uint64(m.Mode), wire.Bit(options)))
	}
	c = e.Room(c, 22).Put(0<<17|uint64(m.Call)<<3|wire.Bit(!m.ReservedZero)<<2|uint64(m.Mode)<<1|wire.Bit(options), 22)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.Basic.Present), 1)
		if m.Basic.Present {
			if uint64(m.Basic.Value)>>8 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[2], uint64(m.Basic.Value)))
			}
			c = e.Room(c, 8).Put(uint64(m.Basic.Value), 8)
		} else if m.Basic.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Basic service information", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.Basic.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Basic service information", "it is marked present"))
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *UAlert) Parts() Parts { return Parts{Call: m.Call, Elements: m.Elements} }

// UConnect is the U-CONNECT PDU.
//
// Layout: standard (TS 100 392-2, 14.7.2).
type UConnect struct {
	Call  pdu.CallID                     // Call identifier
	Hook  Hook                           // Hook method selection
	Mode  Mode                           // Simplex/duplex selection
	Basic pdu.Optional[pdu.BasicService] // Basic service information
	pdu.Tail
}

// Name returns "U-CONNECT".
func (*UConnect) Name() string { return "U-CONNECT" }

// Layout says where the layout comes from.
func (m *UConnect) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.2"}
}

// Decode implements [pdu.Message].
func (m *UConnect) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("U-CONNECT"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *UConnect) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("U-CONNECT", b, m.decode)
}

func (m *UConnect) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = UConnect{}
	m.Elements = keptElements
	v, c = d.Need(c, 22, &runs[55]).Take(22)
	if v>>17 != 2 {
		d.Refuse(c, "PDU type", 22, v>>17, "2")
	}
	m.Call = pdu.CallID(v >> 3 & 0x3fff)
	m.Hook = Hook(v >> 2 & 0x1)
	m.Mode = Mode(v >> 1 & 0x1)
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[1]).Take(1)
		if v != 0 {
			m.Basic.Present = true
			v, c = d.Need(c, 8, &runs[2]).Take(8)
			m.Basic.Value = pdu.BasicService(v)
		}
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x8008)
		}
		if used := len(m.Elements) > 0 || m.Basic.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *UConnect) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "U-CONNECT")
	options := m.EmptyOptions || len(m.Elements) > 0 || m.Basic.Present
	if uint64(m.Call)>>14|uint64(m.Hook)>>1|uint64(m.Mode)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[55], 2, uint64(m.Call), uint64(m.Hook), uint64(m.Mode), wire.Bit(options)))
	}
	c = e.Room(c, 22).Put(2<<17|uint64(m.Call)<<3|uint64(m.Hook)<<2|uint64(m.Mode)<<1|wire.Bit(options), 22)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.Basic.Present), 1)
		if m.Basic.Present {
			if uint64(m.Basic.Value)>>8 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[2], uint64(m.Basic.Value)))
			}
			c = e.Room(c, 8).Put(uint64(m.Basic.Value), 8)
		} else if m.Basic.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Basic service information", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.Basic.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Basic service information", "it is marked present"))
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *UConnect) Parts() Parts { return Parts{Call: m.Call, Elements: m.Elements} }

// UDisconnect is the U-DISCONNECT PDU.
//
// Layout: standard (TS 100 392-2, 14.7.2).
type UDisconnect struct {
	Call  pdu.CallID          // Call identifier
	Cause pdu.DisconnectCause // Disconnect cause
	pdu.Tail
}

// Name returns "U-DISCONNECT".
func (*UDisconnect) Name() string { return "U-DISCONNECT" }

// Layout says where the layout comes from.
func (m *UDisconnect) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.2"}
}

// Decode implements [pdu.Message].
func (m *UDisconnect) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("U-DISCONNECT"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *UDisconnect) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("U-DISCONNECT", b, m.decode)
}

func (m *UDisconnect) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = UDisconnect{}
	m.Elements = keptElements
	v, c = d.Need(c, 25, &runs[56]).Take(25)
	if v>>20 != 4 {
		d.Refuse(c, "PDU type", 25, v>>20, "4")
	}
	m.Call = pdu.CallID(v >> 6 & 0x3fff)
	m.Cause = pdu.DisconnectCause(v >> 1 & 0x1f)
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x8008)
		}
		if used := len(m.Elements) > 0; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *UDisconnect) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "U-DISCONNECT")
	options := m.EmptyOptions || len(m.Elements) > 0
	if uint64(m.Call)>>14|uint64(m.Cause)>>5 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[56], 4, uint64(m.Call), uint64(m.Cause), wire.Bit(options)))
	}
	c = e.Room(c, 25).Put(4<<20|uint64(m.Call)<<6|uint64(m.Cause)<<1|wire.Bit(options), 25)
	if options {
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *UDisconnect) Parts() Parts { return Parts{Call: m.Call, Elements: m.Elements} }

// UInfo is the U-INFO PDU.
//
// Layout: standard (TS 100 392-2, 14.7.2).
type UInfo struct {
	Call         pdu.CallID           // Call identifier
	PollResponse bool                 // Poll response
	Modify       pdu.Optional[Modify] // Modify
	pdu.Tail
}

// Name returns "U-INFO".
func (*UInfo) Name() string { return "U-INFO" }

// Layout says where the layout comes from.
func (m *UInfo) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.2"}
}

// Decode implements [pdu.Message].
func (m *UInfo) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("U-INFO"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *UInfo) Annotate(b bitio.Bits) ([]pdu.Field, error) { return annotate("U-INFO", b, m.decode) }

func (m *UInfo) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = UInfo{}
	m.Elements = keptElements
	v, c = d.Need(c, 21, &runs[57]).Take(21)
	if v>>16 != 5 {
		d.Refuse(c, "PDU type", 21, v>>16, "5")
	}
	m.Call = pdu.CallID(v >> 2 & 0x3fff)
	m.PollResponse = v>>1&0x1 != 0
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[25]).Take(1)
		if v != 0 {
			m.Modify.Present = true
			v, c = d.Need(c, 9, &runs[26]).Take(9)
			m.Modify.Value = Modify(v)
		}
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x800a)
		}
		if used := len(m.Elements) > 0 || m.Modify.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *UInfo) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "U-INFO")
	options := m.EmptyOptions || len(m.Elements) > 0 || m.Modify.Present
	if uint64(m.Call)>>14 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[57], 5, uint64(m.Call), wire.Bit(m.PollResponse), wire.Bit(options)))
	}
	c = e.Room(c, 21).Put(5<<16|uint64(m.Call)<<2|wire.Bit(m.PollResponse)<<1|wire.Bit(options), 21)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.Modify.Present), 1)
		if m.Modify.Present {
			if uint64(m.Modify.Value)>>9 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[26], uint64(m.Modify.Value)))
			}
			c = e.Room(c, 9).Put(uint64(m.Modify.Value), 9)
		} else if m.Modify.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Modify", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.Modify.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Modify", "it is marked present"))
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *UInfo) Parts() Parts { return Parts{Call: m.Call, Elements: m.Elements} }

// URelease is the U-RELEASE PDU.
//
// Layout: standard (TS 100 392-2, 14.7.2).
type URelease struct {
	Call  pdu.CallID          // Call identifier
	Cause pdu.DisconnectCause // Disconnect cause
	pdu.Tail
}

// Name returns "U-RELEASE".
func (*URelease) Name() string { return "U-RELEASE" }

// Layout says where the layout comes from.
func (m *URelease) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.2"}
}

// Decode implements [pdu.Message].
func (m *URelease) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("U-RELEASE"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *URelease) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("U-RELEASE", b, m.decode)
}

func (m *URelease) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = URelease{}
	m.Elements = keptElements
	v, c = d.Need(c, 25, &runs[58]).Take(25)
	if v>>20 != 6 {
		d.Refuse(c, "PDU type", 25, v>>20, "6")
	}
	m.Call = pdu.CallID(v >> 6 & 0x3fff)
	m.Cause = pdu.DisconnectCause(v >> 1 & 0x1f)
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x8008)
		}
		if used := len(m.Elements) > 0; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *URelease) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "U-RELEASE")
	options := m.EmptyOptions || len(m.Elements) > 0
	if uint64(m.Call)>>14|uint64(m.Cause)>>5 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[58], 6, uint64(m.Call), uint64(m.Cause), wire.Bit(options)))
	}
	c = e.Room(c, 25).Put(6<<20|uint64(m.Call)<<6|uint64(m.Cause)<<1|wire.Bit(options), 25)
	if options {
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *URelease) Parts() Parts { return Parts{Call: m.Call, Elements: m.Elements} }

// USetup is the U-SETUP PDU.
//
// Layout: standard (TS 100 392-2, 14.7.2).
type USetup struct {
	Area     pdu.Area         // Area selection
	Hook     Hook             // Hook method selection
	Mode     Mode             // Simplex/duplex selection
	Basic    pdu.BasicService // Basic service information
	Request  TransmitRequest  // Request to transmit
	Priority pdu.Priority     // Call priority
	CLIR     CLIR             // CLIR control
	Called   Address          // Called party
	pdu.Tail
}

// Name returns "U-SETUP".
func (*USetup) Name() string { return "U-SETUP" }

// Layout says where the layout comes from.
func (m *USetup) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.2"}
}

// Decode implements [pdu.Message].
func (m *USetup) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("U-SETUP"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *USetup) Annotate(b bitio.Bits) ([]pdu.Field, error) { return annotate("U-SETUP", b, m.decode) }

func (m *USetup) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = USetup{}
	m.Elements = keptElements
	v, c = d.Need(c, 28, &runs[59]).Take(28)
	if v>>23 != 7 {
		d.Refuse(c, "PDU type", 28, v>>23, "7")
	}
	m.Area = pdu.Area(v >> 19 & 0xf)
	m.Hook = Hook(v >> 18 & 0x1)
	m.Mode = Mode(v >> 17 & 0x1)
	m.Basic = pdu.BasicService(v >> 9 & 0xff)
	m.Request = TransmitRequest(v >> 8 & 0x1)
	m.Priority = pdu.Priority(v >> 4 & 0xf)
	m.CLIR = CLIR(v >> 2 & 0x3)
	m.Called.Type = AddressType(v & 0x3)
	if m.Called.Type == 0 {
		v, c = d.Need(c, 8, &runs[60]).Take(8)
		m.Called.Short = ShortNumber(v)
	}
	if m.Called.Type == 1 || m.Called.Type == 2 {
		v, c = d.Need(c, 24, &runs[61]).Take(24)
		m.Called.SSI = pdu.SSI(v)
	}
	if m.Called.Type == 2 {
		v, c = d.Need(c, 24, &runs[62]).Take(24)
		m.Called.Extension = pdu.MNI(v)
	}
	v, c = d.Need(c, 1, &runs[51]).Take(1)
	if v != 0 {
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x804c)
		}
		if used := len(m.Elements) > 0; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *USetup) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "U-SETUP")
	if uint64(m.Area)>>4|uint64(m.Hook)>>1|uint64(m.Mode)>>1|uint64(m.Basic)>>8|uint64(m.Request)>>1|uint64(m.Priority)>>4|uint64(m.CLIR)>>2|uint64(m.Called.Type)>>2 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[59], 7, uint64(m.Area), uint64(m.Hook), uint64(m.Mode), uint64(m.Basic), uint64(m.Request), uint64(m.Priority), uint64(m.CLIR), uint64(m.Called.Type)))
	}
	c = e.Room(c, 28).Put(7<<23|uint64(m.Area)<<19|uint64(m.Hook)<<18|uint64(m.Mode)<<17|uint64(m.Basic)<<9|uint64(m.Request)<<8|uint64(m.Priority)<<4|uint64(m.CLIR)<<2|uint64(m.Called.Type), 28)
	if m.Called.Type == 0 {
		if uint64(m.Called.Short)>>8 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[60], uint64(m.Called.Short)))
		}
		c = e.Room(c, 8).Put(uint64(m.Called.Short), 8)
	} else if m.Called.Short != 0 {
		return (*pdu.Error)(e.Absent(c, "Called party short number", "Called party type identifier is 0"))
	}
	if m.Called.Type == 1 || m.Called.Type == 2 {
		if uint64(m.Called.SSI)>>24 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[61], uint64(m.Called.SSI)))
		}
		c = e.Room(c, 24).Put(uint64(m.Called.SSI), 24)
	} else if m.Called.SSI != 0 {
		return (*pdu.Error)(e.Absent(c, "Called party SSI", "Called party type identifier is 1 or Called party type identifier is 2"))
	}
	if m.Called.Type == 2 {
		if uint64(m.Called.Extension)>>24 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[62], uint64(m.Called.Extension)))
		}
		c = e.Room(c, 24).Put(uint64(m.Called.Extension), 24)
	} else if m.Called.Extension != 0 {
		return (*pdu.Error)(e.Absent(c, "Called party extension", "Called party type identifier is 2"))
	}
	options := m.EmptyOptions || len(m.Elements) > 0
	c = e.Room(c, 1).Put(wire.Bit(options), 1)
	if options {
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	}
	e.End(c)
	return nil
}

// UStatus is the U-STATUS PDU. It carries no SS PDU, so its bits are kept as
// they are.
//
// Layout: standard (TS 100 392-2, 14.7.2).
type UStatus struct {
	Body bitio.Bits // Body
}

// Name returns "U-STATUS".
func (*UStatus) Name() string { return "U-STATUS" }

// Layout says where the layout comes from.
func (m *UStatus) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.2"}
}

// Decode implements [pdu.Message].
func (m *UStatus) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("U-STATUS"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *UStatus) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("U-STATUS", b, m.decode)
}

func (m *UStatus) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	*m = UStatus{}
	v, c = d.Need(c, 5, &runs[63]).Take(5)
	if v != 8 {
		d.Refuse(c, "PDU type", 5, v, "8")
	}
	m.Body, c = d.Rest(c, "Body")
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *UStatus) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "U-STATUS")
	c = e.Room(c, 5).Put(8, 5)
	c = e.Opaque(c, m.Body)
	e.End(c)
	return nil
}

// UTxCeased is the U-TX CEASED PDU.
//
// Layout: standard (TS 100 392-2, 14.7.2).
type UTxCeased struct {
	Call pdu.CallID // Call identifier
	pdu.Tail
}

// Name returns "U-TX CEASED".
func (*UTxCeased) Name() string { return "U-TX CEASED" }

// Layout says where the layout comes from.
func (m *UTxCeased) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.2"}
}

// Decode implements [pdu.Message].
func (m *UTxCeased) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("U-TX CEASED"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *UTxCeased) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("U-TX CEASED", b, m.decode)
}

func (m *UTxCeased) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = UTxCeased{}
	m.Elements = keptElements
	v, c = d.Need(c, 20, &runs[64]).Take(20)
	if v>>15 != 9 {
		d.Refuse(c, "PDU type", 20, v>>15, "9")
	}
	m.Call = pdu.CallID(v >> 1 & 0x3fff)
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x8048)
		}
		if used := len(m.Elements) > 0; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *UTxCeased) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "U-TX CEASED")
	options := m.EmptyOptions || len(m.Elements) > 0
	if uint64(m.Call)>>14 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[64], 9, uint64(m.Call), wire.Bit(options)))
	}
	c = e.Room(c, 20).Put(9<<15|uint64(m.Call)<<1|wire.Bit(options), 20)
	if options {
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *UTxCeased) Parts() Parts { return Parts{Call: m.Call, Elements: m.Elements} }

// UTxDemand is the U-TX DEMAND PDU.
//
// Layout: standard (TS 100 392-2, 14.7.2).
type UTxDemand struct {
	Call      pdu.CallID     // Call identifier
	Priority  DemandPriority // TX demand priority
	Encrypted bool           // Encryption control
	Reserved  bool           // Reserved; true if the bit is not 0 as it should be
	pdu.Tail
}

// Name returns "U-TX DEMAND".
func (*UTxDemand) Name() string { return "U-TX DEMAND" }

// Layout says where the layout comes from.
func (m *UTxDemand) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.2"}
}

// Decode implements [pdu.Message].
func (m *UTxDemand) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("U-TX DEMAND"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *UTxDemand) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("U-TX DEMAND", b, m.decode)
}

func (m *UTxDemand) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = UTxDemand{}
	m.Elements = keptElements
	v, c = d.Need(c, 24, &runs[65]).Take(24)
	if v>>19 != 10 {
		d.Refuse(c, "PDU type", 24, v>>19, "10")
	}
	m.Call = pdu.CallID(v >> 5 & 0x3fff)
	m.Priority = DemandPriority(v >> 3 & 0x3)
	m.Encrypted = v>>2&0x1 != 0
	m.Reserved = v>>1&0x1 != 0
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x8048)
		}
		if used := len(m.Elements) > 0; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *UTxDemand) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "U-TX DEMAND")
	options := m.EmptyOptions || len(m.Elements) > 0
	if uint64(m.Call)>>14|uint64(m.Priority)>>2 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[65], 10, uint64(m.Call), uint64(m.Priority), wire.Bit(m.Encrypted), wire.Bit(m.Reserved), wire.Bit(options)))
	}
	c = e.Room(c, 24).Put(10<<19|uint64(m.Call)<<5|uint64(m.Priority)<<3|wire.Bit(m.Encrypted)<<2|wire.Bit(m.Reserved)<<1|wire.Bit(options), 24)
	if options {
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *UTxDemand) Parts() Parts { return Parts{Call: m.Call, Elements: m.Elements} }

// UCallRestore is the U-CALL RESTORE PDU. A sender must give the basic
// service, although it is of type 2. Some radios leave out the closing M-bit:
// Decode accepts that, and Encode adds it.
//
// Layout: standard (TS 100 392-2, 14.7.2).
type UCallRestore struct {
	Call    pdu.CallID                     // Call identifier
	Request TransmitRequest                // Request to transmit
	Other   Address                        // Other party
	Basic   pdu.Optional[pdu.BasicService] // Basic service information
	pdu.Tail
}

// Name returns "U-CALL RESTORE".
func (*UCallRestore) Name() string { return "U-CALL RESTORE" }

// Layout says where the layout comes from.
func (m *UCallRestore) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.2"}
}

// Decode implements [pdu.Message].
func (m *UCallRestore) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("U-CALL RESTORE"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *UCallRestore) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("U-CALL RESTORE", b, m.decode)
}

func (m *UCallRestore) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = UCallRestore{}
	m.Elements = keptElements
	v, c = d.Need(c, 22, &runs[66]).Take(22)
	if v>>17 != 14 {
		d.Refuse(c, "PDU type", 22, v>>17, "14")
	}
	m.Call = pdu.CallID(v >> 3 & 0x3fff)
	m.Request = TransmitRequest(v >> 2 & 0x1)
	m.Other.Type = AddressType(v & 0x3)
	if m.Other.Type == 0 {
		v, c = d.Need(c, 8, &runs[67]).Take(8)
		m.Other.Short = ShortNumber(v)
	}
	if m.Other.Type == 1 || m.Other.Type == 2 {
		v, c = d.Need(c, 24, &runs[68]).Take(24)
		m.Other.SSI = pdu.SSI(v)
	}
	if m.Other.Type == 2 {
		v, c = d.Need(c, 24, &runs[69]).Take(24)
		m.Other.Extension = pdu.MNI(v)
	}
	v, c = d.Need(c, 1, &runs[51]).Take(1)
	if v != 0 {
		v, c = d.Need(c, 1, &runs[1]).Take(1)
		if v != 0 {
			m.Basic.Present = true
			v, c = d.Need(c, 8, &runs[2]).Take(8)
			m.Basic.Value = pdu.BasicService(v)
		}
		if d.OnlyFill(c) {
			d.Warn(0, "the closing M-bit is missing")
		} else {
			v, c = d.Need(c, 1, &runs[5]).Take(1)
			if v != 0 {
				m.Elements, c = decodeElements(d, c, m.Elements, 0x8048)
			}
		}
		if used := len(m.Elements) > 0 || m.Basic.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	if !m.Basic.Present {
		d.Warn(0, "the basic service information is missing")
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *UCallRestore) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "U-CALL RESTORE")
	if uint64(m.Call)>>14|uint64(m.Request)>>1|uint64(m.Other.Type)>>2 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[66], 14, uint64(m.Call), uint64(m.Request), uint64(m.Other.Type)))
	}
	c = e.Room(c, 22).Put(14<<17|uint64(m.Call)<<3|uint64(m.Request)<<2|uint64(m.Other.Type), 22)
	if m.Other.Type == 0 {
		if uint64(m.Other.Short)>>8 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[67], uint64(m.Other.Short)))
		}
		c = e.Room(c, 8).Put(uint64(m.Other.Short), 8)
	} else if m.Other.Short != 0 {
		return (*pdu.Error)(e.Absent(c, "Other party short number", "Other party type identifier is 0"))
	}
	if m.Other.Type == 1 || m.Other.Type == 2 {
		if uint64(m.Other.SSI)>>24 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[68], uint64(m.Other.SSI)))
		}
		c = e.Room(c, 24).Put(uint64(m.Other.SSI), 24)
	} else if m.Other.SSI != 0 {
		return (*pdu.Error)(e.Absent(c, "Other party SSI", "Other party type identifier is 1 or Other party type identifier is 2"))
	}
	if m.Other.Type == 2 {
		if uint64(m.Other.Extension)>>24 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[69], uint64(m.Other.Extension)))
		}
		c = e.Room(c, 24).Put(uint64(m.Other.Extension), 24)
	} else if m.Other.Extension != 0 {
		return (*pdu.Error)(e.Absent(c, "Other party extension", "Other party type identifier is 2"))
	}
	options := m.EmptyOptions || len(m.Elements) > 0 || m.Basic.Present
	c = e.Room(c, 1).Put(wire.Bit(options), 1)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.Basic.Present), 1)
		if m.Basic.Present {
			if uint64(m.Basic.Value)>>8 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[2], uint64(m.Basic.Value)))
			}
			c = e.Room(c, 8).Put(uint64(m.Basic.Value), 8)
		} else if m.Basic.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Basic service information", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.Basic.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Basic service information", "it is marked present"))
	}
	e.End(c)
	return nil
}

// Parts implements [CallPDU].
func (m *UCallRestore) Parts() Parts { return Parts{Call: m.Call, Elements: m.Elements} }

// USDSData is the U-SDS-DATA PDU. It carries no SS PDU, so its bits are kept
// as they are.
//
// Layout: standard (TS 100 392-2, 14.7.2).
type USDSData struct {
	Body bitio.Bits // Body
}

// Name returns "U-SDS-DATA".
func (*USDSData) Name() string { return "U-SDS-DATA" }

// Layout says where the layout comes from.
func (m *USDSData) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.2"}
}

// Decode implements [pdu.Message].
func (m *USDSData) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("U-SDS-DATA"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *USDSData) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("U-SDS-DATA", b, m.decode)
}

func (m *USDSData) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	*m = USDSData{}
	v, c = d.Need(c, 5, &runs[70]).Take(5)
	if v != 15 {
		d.Refuse(c, "PDU type", 5, v, "15")
	}
	m.Body, c = d.Rest(c, "Body")
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *USDSData) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "U-SDS-DATA")
	c = e.Room(c, 5).Put(15, 5)
	c = e.Opaque(c, m.Body)
	e.End(c)
	return nil
}

// UFacility is the U-FACILITY PDU. Without an SS PDU it needs a Proprietary
// element.
//
// Layout: standard (EN 300 392-9, table 4).
type UFacility struct {
	Routeing Routeing     // Routeing
	MNI      pdu.MNI      // MNI; zero unless Routeing is 3
	PDUs     []bitio.Bits // SS PDU
	pdu.Tail
}

// Name returns "U-FACILITY".
func (*UFacility) Name() string { return "U-FACILITY" }

// Layout says where the layout comes from.
func (m *UFacility) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "EN 300 392-9, table 4"}
}

// Decode implements [pdu.Message].
func (m *UFacility) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("U-FACILITY"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *UFacility) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("U-FACILITY", b, m.decode)
}

func (m *UFacility) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptPDUs := m.PDUs[:0]
	keptElements := m.Elements[:0]
	*m = UFacility{}
	m.PDUs = keptPDUs
	m.Elements = keptElements
	v, c = d.Need(c, 7, &runs[71]).Take(7)
	if v>>2 != 16 {
		d.Refuse(c, "PDU type", 7, v>>2, "16")
	}
	m.Routeing = Routeing(v & 0x3)
	if m.Routeing == 3 {
		v, c = d.Need(c, 24, &runs[72]).Take(24)
		m.MNI = pdu.MNI(v)
	}
	v, c = d.Need(c, 4, &runs[53]).Take(4)
	if v > 15 {
		d.Refuse(c, "Number of SS PDUs", 4, v, "0 to 15")
		v = 0
	}
	for range v {
		var item1 bitio.Bits
		v, c = d.Need(c, 11, &runs[50]).Take(11)
		if v > 2047 {
			d.Refuse(c, "Length indicator", 11, v, "0 to 2047")
			v = 0
		}
		item1, c = d.Opaque(c, "SS PDU", int(v))
		m.PDUs = append(m.PDUs, item1)
	}
	v, c = d.Need(c, 1, &runs[51]).Take(1)
	if v != 0 {
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x8000)
		}
		if used := len(m.Elements) > 0; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	if len(m.PDUs) == 0 && len(m.Elements) == 0 {
		d.Warn(0, "it has neither an SS PDU nor a Proprietary element")
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *UFacility) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "U-FACILITY")
	if uint64(m.Routeing)>>2 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[71], 16, uint64(m.Routeing)))
	}
	c = e.Room(c, 7).Put(16<<2|uint64(m.Routeing), 7)
	if m.Routeing == 3 {
		if uint64(m.MNI)>>24 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[72], uint64(m.MNI)))
		}
		c = e.Room(c, 24).Put(uint64(m.MNI), 24)
	} else if m.MNI != 0 {
		return (*pdu.Error)(e.Absent(c, "MNI", "Routeing is 3"))
	}
	if len(m.PDUs) > 15 {
		return (*pdu.Error)(e.Refuse(c, "Number of SS PDUs", uint64(len(m.PDUs)), "0 to 15"))
	}
	c = e.Room(c, 4).Put(uint64(len(m.PDUs)), 4)
	for _, item1 := range m.PDUs {
		if item1.Len() > 2047 {
			return (*pdu.Error)(e.Refuse(c, "Length indicator", uint64(item1.Len()), "0 to 2047"))
		}
		c = e.Room(c, 11).Put(uint64(item1.Len()), 11)
		c = e.Opaque(c, item1)
	}
	options := m.EmptyOptions || len(m.Elements) > 0
	c = e.Room(c, 1).Put(wire.Bit(options), 1)
	if options {
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	}
	e.End(c)
	return nil
}

// FunctionNotSupported is the CMCE FUNCTION NOT SUPPORTED PDU. It is the same
// in both directions.
//
// Layout: standard (TS 100 392-2, 14.7.3).
type FunctionNotSupported struct {
	Refused Type       // Not-supported PDU type
	HasCall bool       // Call identifier present
	Call    pdu.CallID // Call identifier; zero unless Call identifier present
	Pointer Pointer    // Function-not-supported pointer
	Extract bitio.Bits // Received PDU extract; zero unless Function-not-supported pointer is not 0
	pdu.Tail
}

// Name returns "CMCE FUNCTION NOT SUPPORTED".
func (*FunctionNotSupported) Name() string { return "CMCE FUNCTION NOT SUPPORTED" }

// Layout says where the layout comes from.
func (m *FunctionNotSupported) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.7.3"}
}

// Decode implements [pdu.Message].
func (m *FunctionNotSupported) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("CMCE FUNCTION NOT SUPPORTED"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *FunctionNotSupported) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("CMCE FUNCTION NOT SUPPORTED", b, m.decode)
}

func (m *FunctionNotSupported) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = FunctionNotSupported{}
	m.Elements = keptElements
	v, c = d.Need(c, 11, &runs[73]).Take(11)
	if v>>6 != 31 {
		d.Refuse(c, "PDU type", 11, v>>6, "31")
	}
	m.Refused = Type(v >> 1 & 0x1f)
	m.HasCall = v&0x1 != 0
	if m.HasCall {
		v, c = d.Need(c, 14, &runs[74]).Take(14)
		m.Call = pdu.CallID(v)
	}
	v, c = d.Need(c, 8, &runs[75]).Take(8)
	m.Pointer = Pointer(v)
	if m.Pointer != 0 {
		v, c = d.Need(c, 8, &runs[76]).Take(8)
		if v > 255 {
			d.Refuse(c, "Length indicator", 8, v, "0 to 255")
			v = 0
		}
		m.Extract, c = d.Opaque(c, "Received PDU extract", int(v))
	}
	v, c = d.Need(c, 1, &runs[51]).Take(1)
	if v != 0 {
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x0)
		}
		if used := len(m.Elements) > 0; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *FunctionNotSupported) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "CMCE FUNCTION NOT SUPPORTED")
	if uint64(m.Refused)>>5 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[73], 31, uint64(m.Refused), wire.Bit(m.HasCall)))
	}
	c = e.Room(c, 11).Put(31<<6|uint64(m.Refused)<<1|wire.Bit(m.HasCall), 11)
	if m.HasCall {
		if uint64(m.Call)>>14 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[74], uint64(m.Call)))
		}
		c = e.Room(c, 14).Put(uint64(m.Call), 14)
	} else if m.Call != 0 {
		return (*pdu.Error)(e.Absent(c, "Call identifier", "Call identifier present"))
	}
	if uint64(m.Pointer)>>8 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[75], uint64(m.Pointer)))
	}
	c = e.Room(c, 8).Put(uint64(m.Pointer), 8)
	if m.Pointer != 0 {
		if m.Extract.Len() > 255 {
			return (*pdu.Error)(e.Refuse(c, "Length indicator", uint64(m.Extract.Len()), "0 to 255"))
		}
		c = e.Room(c, 8).Put(uint64(m.Extract.Len()), 8)
		c = e.Opaque(c, m.Extract)
	} else if m.Extract.Len() != 0 {
		return (*pdu.Error)(e.Absent(c, "Received PDU extract", "Function-not-supported pointer is not 0"))
	}
	options := m.EmptyOptions || len(m.Elements) > 0
	c = e.Room(c, 1).Put(wire.Bit(options), 1)
	if options {
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	}
	e.End(c)
	return nil
}

// Unknown is the UNKNOWN PDU. It keeps the bits of a PDU whose type is
// reserved.
//
// Layout: standard (TS 100 392-2, 14.8.28).
type Unknown struct {
	Type Type       // PDU type
	Body bitio.Bits // Body
}

// Name returns "UNKNOWN".
func (*Unknown) Name() string { return "UNKNOWN" }

// Layout says where the layout comes from.
func (m *Unknown) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "TS 100 392-2, 14.8.28"}
}

// Decode implements [pdu.Message].
func (m *Unknown) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("UNKNOWN"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Unknown) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("UNKNOWN", b, m.decode)
}

func (m *Unknown) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	*m = Unknown{}
	v, c = d.Need(c, 5, &runs[77]).Take(5)
	m.Type = Type(v)
	m.Body, c = d.Rest(c, "Body")
	d.Warn(0, "the PDU type is reserved")
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *Unknown) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "UNKNOWN")
	if uint64(m.Type)>>5 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[77], uint64(m.Type)))
	}
	c = e.Room(c, 5).Put(uint64(m.Type), 5)
	c = e.Opaque(c, m.Body)
	e.End(c)
	return nil
}

// Facility is the Facility element PDU. It is the contents of an uplink
// Facility element. On the downlink, the contents are the SS PDU alone.
//
// Layout: standard (EN 300 392-9, table 2).
type Facility struct {
	Routeing CallRouteing // Routeing
	MNI      pdu.MNI      // MNI; zero unless Routeing is 3
	PDU      bitio.Bits   // SS PDU
}

// Name returns "Facility element".
func (*Facility) Name() string { return "Facility element" }

// Layout says where the layout comes from.
func (m *Facility) Layout() pdu.Layout {
	return pdu.Layout{Service: 0, Provenance: pdu.Standard, Source: "EN 300 392-9, table 2"}
}

// Decode implements [pdu.Message].
func (m *Facility) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("Facility element"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Facility) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("Facility element", b, m.decode)
}

func (m *Facility) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	*m = Facility{}
	v, c = d.Need(c, 2, &runs[78]).Take(2)
	m.Routeing = CallRouteing(v)
	if m.Routeing == 3 {
		v, c = d.Need(c, 24, &runs[72]).Take(24)
		m.MNI = pdu.MNI(v)
	}
	m.PDU, c = d.Rest(c, "SS PDU")
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *Facility) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "Facility element")
	if uint64(m.Routeing)>>2 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[78], uint64(m.Routeing)))
	}
	c = e.Room(c, 2).Put(uint64(m.Routeing), 2)
	if m.Routeing == 3 {
		if uint64(m.MNI)>>24 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[72], uint64(m.MNI)))
		}
		c = e.Room(c, 24).Put(uint64(m.MNI), 24)
	} else if m.MNI != 0 {
		return (*pdu.Error)(e.Absent(c, "MNI", "Routeing is 3"))
	}
	c = e.Opaque(c, m.PDU)
	e.End(c)
	return nil
}

func decodeElements(d *wire.Decoder, c wire.Window, list []pdu.Element, defined uint16) ([]pdu.Element, wire.Window) {
	var previous pdu.ElementID
	for v := uint64(1); v != 0; {
		var item pdu.Element
		v, c = d.Need(c, 15, &runs[79]).Take(15)
		item.ID = pdu.ElementID(v >> 11)
		v = v & 0x7ff
		if v < 1 || v > 2047 {
			d.Refuse(c, "Length indicator", 11, v, "1 to 2047")
			v = 0
		}
		item.Contents, c = d.Opaque(c, "Element contents", int(v))
		d.CheckElement(uint8(item.ID), uint8(previous), defined)
		list, previous = append(list, item), item.ID
		v, c = d.Need(c, 1, &runs[5]).Take(1)
	}
	return list, c
}

func encodeElements(e *wire.Encoder, c wire.Pending, list []pdu.Element) (wire.Pending, error) {
	for _, item := range list {
		if uint64(item.ID)>>4 != 0 {
			return c, (*pdu.Error)(e.TooWide(c, &runs[80], 1, uint64(item.ID)))
		}
		c = e.Room(c, 5).Put(1<<4|uint64(item.ID), 5)
		if item.Contents.Len() < 1 || item.Contents.Len() > 2047 {
			return c, (*pdu.Error)(e.Refuse(c, "Length indicator", uint64(item.Contents.Len()), "1 to 2047"))
		}
		c = e.Room(c, 11).Put(uint64(item.Contents.Len()), 11)
		c = e.Opaque(c, item.Contents)
	}
	return c, nil
}

func annotate(name string, b bitio.Bits, decode func(*wire.Decoder) int) ([]pdu.Field, error) {
	var trace []wire.Field
	d := wire.Decoder{Bits: b, Trace: &trace}
	decode(&d)
	fields := make([]pdu.Field, len(trace))
	for i, field := range trace {
		fields[i] = field
	}
	if d.Fault != nil {
		return fields, (*pdu.Error)(d.Failed(name))
	}
	return fields, nil
}

var runs = [...]wire.Run{
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("D-ALERT")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Call time-out, set-up phase", Width: 3, Meaning: wire.Meaning[SetupTimeout]}, {Name: "Reserved", Width: 1, Meaning: wire.Either("reserved 0", "")}, {Name: "Simplex/duplex selection", Width: 1, Meaning: wire.Meaning[Mode]}, {Name: "Call queued", Width: 1, Meaning: wire.Either("no", "yes")}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "P-bit", Width: 1, Meaning: wire.Either("Basic service information absent", "Basic service information present")}},
	{{Name: "Basic service information", Width: 8, Meaning: wire.Meaning[pdu.BasicService]}},
	{{Name: "P-bit", Width: 1, Meaning: wire.Either("Notification indicator absent", "Notification indicator present")}},
	{{Name: "Notification indicator", Width: 6, Meaning: wire.Meaning[pdu.Notification]}},
	{{Name: "M-bit", Width: 1, Meaning: wire.Either("no more elements", "an element follows")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("D-CALL PROCEEDING")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Call time-out, set-up phase", Width: 3, Meaning: wire.Meaning[SetupTimeout]}, {Name: "Hook method selection", Width: 1, Meaning: wire.Meaning[Hook]}, {Name: "Simplex/duplex selection", Width: 1, Meaning: wire.Meaning[Mode]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "P-bit", Width: 1, Meaning: wire.Either("Call status absent", "Call status present")}},
	{{Name: "Call status", Width: 3, Meaning: wire.Meaning[Status]}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("D-CONNECT")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Call time-out", Width: 4, Meaning: wire.Meaning[Timeout]}, {Name: "Hook method selection", Width: 1, Meaning: wire.Meaning[Hook]}, {Name: "Simplex/duplex selection", Width: 1, Meaning: wire.Meaning[Mode]}, {Name: "Transmission grant", Width: 2, Meaning: wire.Meaning[pdu.Grant]}, {Name: "Transmission request permission", Width: 1, Meaning: wire.Meaning[Permission]}, {Name: "Call ownership", Width: 1, Meaning: wire.Either("no", "yes")}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "P-bit", Width: 1, Meaning: wire.Either("Call priority absent", "Call priority present")}},
	{{Name: "Call priority", Width: 4, Meaning: wire.Meaning[pdu.Priority]}},
	{{Name: "P-bit", Width: 1, Meaning: wire.Either("Temporary address absent", "Temporary address present")}},
	{{Name: "Temporary address", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("D-CONNECT ACKNOWLEDGE")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Call time-out", Width: 4, Meaning: wire.Meaning[Timeout]}, {Name: "Transmission grant", Width: 2, Meaning: wire.Meaning[pdu.Grant]}, {Name: "Transmission request permission", Width: 1, Meaning: wire.Meaning[Permission]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("D-DISCONNECT")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Disconnect cause", Width: 5, Meaning: wire.Meaning[pdu.DisconnectCause]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("D-INFO")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Reset call time-out timer", Width: 1, Meaning: wire.Either("no", "yes")}, {Name: "Poll request", Width: 1, Meaning: wire.Either("no", "yes")}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "P-bit", Width: 1, Meaning: wire.Either("New call identifier absent", "New call identifier present")}},
	{{Name: "New call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}},
	{{Name: "P-bit", Width: 1, Meaning: wire.Either("Call time-out absent", "Call time-out present")}},
	{{Name: "Call time-out", Width: 4, Meaning: wire.Meaning[Timeout]}},
	{{Name: "P-bit", Width: 1, Meaning: wire.Either("Call time-out, set-up phase absent", "Call time-out, set-up phase present")}},
	{{Name: "Call time-out, set-up phase", Width: 3, Meaning: wire.Meaning[SetupTimeout]}},
	{{Name: "P-bit", Width: 1, Meaning: wire.Either("Call ownership absent", "Call ownership present")}},
	{{Name: "Call ownership", Width: 1, Meaning: wire.Either("no", "yes")}},
	{{Name: "P-bit", Width: 1, Meaning: wire.Either("Modify absent", "Modify present")}},
	{{Name: "Modify", Width: 9, Meaning: wire.Meaning[Modify]}},
	{{Name: "P-bit", Width: 1, Meaning: wire.Either("Poll response percentage absent", "Poll response percentage present")}},
	{{Name: "Poll response percentage", Width: 6, Meaning: wire.Meaning[PollPercentage]}},
	{{Name: "P-bit", Width: 1, Meaning: wire.Either("Poll response number absent", "Poll response number present")}},
	{{Name: "Poll response number", Width: 6, Meaning: wire.Meaning[PollCount]}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("D-RELEASE")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Disconnect cause", Width: 5, Meaning: wire.Meaning[pdu.DisconnectCause]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("D-SETUP")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Call time-out", Width: 4, Meaning: wire.Meaning[Timeout]}, {Name: "Hook method selection", Width: 1, Meaning: wire.Meaning[Hook]}, {Name: "Simplex/duplex selection", Width: 1, Meaning: wire.Meaning[Mode]}, {Name: "Basic service information", Width: 8, Meaning: wire.Meaning[pdu.BasicService]}, {Name: "Transmission grant", Width: 2, Meaning: wire.Meaning[pdu.Grant]}, {Name: "Transmission request permission", Width: 1, Meaning: wire.Meaning[Permission]}, {Name: "Call priority", Width: 4, Meaning: wire.Meaning[pdu.Priority]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "P-bit", Width: 1, Meaning: wire.Either("Calling party absent", "Calling party present")}},
	{{Name: "Calling party type identifier", Width: 2, Meaning: wire.Meaning[PartyType]}},
	{{Name: "Calling party SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "Calling party extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("D-STATUS")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("D-TX CEASED")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Transmission request permission", Width: 1, Meaning: wire.Meaning[Permission]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("D-TX CONTINUE")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Continue", Width: 1, Meaning: wire.Either("no", "yes")}, {Name: "Transmission request permission", Width: 1, Meaning: wire.Meaning[Permission]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("D-TX GRANTED")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Transmission grant", Width: 2, Meaning: wire.Meaning[pdu.Grant]}, {Name: "Transmission request permission", Width: 1, Meaning: wire.Meaning[Permission]}, {Name: "Encryption control", Width: 1, Meaning: wire.Either("no", "yes")}, {Name: "Reserved", Width: 1, Meaning: wire.Either("", "reserved 1")}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "P-bit", Width: 1, Meaning: wire.Either("Transmitting party absent", "Transmitting party present")}},
	{{Name: "Transmitting party type identifier", Width: 2, Meaning: wire.Meaning[PartyType]}},
	{{Name: "Transmitting party SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "Transmitting party extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("D-TX WAIT")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Transmission request permission", Width: 1, Meaning: wire.Meaning[Permission]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("D-TX INTERRUPT")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Transmission grant", Width: 2, Meaning: wire.Meaning[pdu.Grant]}, {Name: "Transmission request permission", Width: 1, Meaning: wire.Meaning[Permission]}, {Name: "Encryption control", Width: 1, Meaning: wire.Either("no", "yes")}, {Name: "Reserved", Width: 1, Meaning: wire.Either("", "reserved 1")}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("D-CALL RESTORE")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Transmission grant", Width: 2, Meaning: wire.Meaning[pdu.Grant]}, {Name: "Transmission request permission", Width: 1, Meaning: wire.Meaning[Permission]}, {Name: "Reset call time-out timer", Width: 1, Meaning: wire.Either("no", "yes")}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("D-SDS-DATA")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("D-FACILITY")}, {Name: "Number of SS PDUs", Width: 4, Meaning: nil}},
	{{Name: "Length indicator", Width: 11, Meaning: nil}},
	{{Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("D-FACILITY")}},
	{{Name: "Number of SS PDUs", Width: 4, Meaning: nil}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("U-ALERT")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Reserved", Width: 1, Meaning: wire.Either("reserved 0", "")}, {Name: "Simplex/duplex selection", Width: 1, Meaning: wire.Meaning[Mode]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("U-CONNECT")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Hook method selection", Width: 1, Meaning: wire.Meaning[Hook]}, {Name: "Simplex/duplex selection", Width: 1, Meaning: wire.Meaning[Mode]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("U-DISCONNECT")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Disconnect cause", Width: 5, Meaning: wire.Meaning[pdu.DisconnectCause]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("U-INFO")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Poll response", Width: 1, Meaning: wire.Either("no", "yes")}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("U-RELEASE")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Disconnect cause", Width: 5, Meaning: wire.Meaning[pdu.DisconnectCause]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("U-SETUP")}, {Name: "Area selection", Width: 4, Meaning: wire.Meaning[pdu.Area]}, {Name: "Hook method selection", Width: 1, Meaning: wire.Meaning[Hook]}, {Name: "Simplex/duplex selection", Width: 1, Meaning: wire.Meaning[Mode]}, {Name: "Basic service information", Width: 8, Meaning: wire.Meaning[pdu.BasicService]}, {Name: "Request to transmit", Width: 1, Meaning: wire.Meaning[TransmitRequest]}, {Name: "Call priority", Width: 4, Meaning: wire.Meaning[pdu.Priority]}, {Name: "CLIR control", Width: 2, Meaning: wire.Meaning[CLIR]}, {Name: "Called party type identifier", Width: 2, Meaning: wire.Meaning[AddressType]}},
	{{Name: "Called party short number", Width: 8, Meaning: wire.Meaning[ShortNumber]}},
	{{Name: "Called party SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "Called party extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("U-STATUS")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("U-TX CEASED")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("U-TX DEMAND")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "TX demand priority", Width: 2, Meaning: wire.Meaning[DemandPriority]}, {Name: "Encryption control", Width: 1, Meaning: wire.Either("no", "yes")}, {Name: "Reserved", Width: 1, Meaning: wire.Either("", "reserved 1")}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("U-CALL RESTORE")}, {Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Request to transmit", Width: 1, Meaning: wire.Meaning[TransmitRequest]}, {Name: "Other party type identifier", Width: 2, Meaning: wire.Meaning[AddressType]}},
	{{Name: "Other party short number", Width: 8, Meaning: wire.Meaning[ShortNumber]}},
	{{Name: "Other party SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "Other party extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("U-SDS-DATA")}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("U-FACILITY")}, {Name: "Routeing", Width: 2, Meaning: wire.Meaning[Routeing]}},
	{{Name: "MNI", Width: 24, Meaning: wire.Meaning[pdu.MNI]}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Is("CMCE FUNCTION NOT SUPPORTED")}, {Name: "Not-supported PDU type", Width: 5, Meaning: wire.Meaning[Type]}, {Name: "Call identifier present", Width: 1, Meaning: wire.Either("no", "yes")}},
	{{Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}},
	{{Name: "Function-not-supported pointer", Width: 8, Meaning: wire.Meaning[Pointer]}},
	{{Name: "Length indicator", Width: 8, Meaning: nil}},
	{{Name: "PDU type", Width: 5, Meaning: wire.Meaning[Type]}},
	{{Name: "Routeing", Width: 2, Meaning: wire.Meaning[CallRouteing]}},
	{{Name: "Type 3 element identifier", Width: 4, Meaning: wire.Meaning[pdu.ElementID]}, {Name: "Length indicator", Width: 11, Meaning: nil}},
	{{Name: "M-bit", Width: 1, Meaning: wire.Either("no more elements", "an element follows")}, {Name: "Type 3 element identifier", Width: 4, Meaning: wire.Meaning[pdu.ElementID]}},
}
