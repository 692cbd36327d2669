// Code generated from layout.txt by internal/gen. DO NOT EDIT.

package pdu

import (
	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/wire"
)

// SSI is a short subscriber identity, of 24 bits.
type SSI uint32

// MNI is a mobile network identity: a 10-bit country code and a 14-bit network
// code. It names a SwMI, and is the extension of an address.
type MNI uint32

// CallID is a call identifier, of 14 bits. Zero is the dummy.
type CallID uint16

// BasicService is the basic service information (TS 100 392-2, 14.8.2).
type BasicService uint8

// Priority is a call priority: 0 undefined, 1 to 11 ordinary, 12 to 15
// pre-emptive.
type Priority uint8

// Area is an area selection. Zero selects none.
type Area uint8

// Digit is one digit of an external number: 0 to 9, then *, # and +.
type Digit uint8

// Type is an SS PDU type. Each service gives its own meaning to 5 and above.
type Type uint8

// Manufacturer identifies the owner of a proprietary SS PDU.
type Manufacturer uint8

// SSType identifies a supplementary service (EN 300 392-9, table 5).
type SSType uint8

// ElementID identifies a type 3 element.
type ElementID uint8

// Values of ElementID.
const (
	ElementDTMF             ElementID = 1
	ElementExternalNumber   ElementID = 2
	ElementFacility         ElementID = 3
	ElementPollAddresses    ElementID = 4
	ElementTemporaryAddress ElementID = 5
	ElementDMAddress        ElementID = 6
	ElementProprietary      ElementID = 15
)

var namesOfElementID = []string{1: "DTMF", 2: "external subscriber number", 3: "facility", 4: "poll response addresses", 5: "temporary address", 6: "DM-MS address", 15: "proprietary"}

// String returns the value's meaning.
func (v ElementID) String() string { return wire.Name(namesOfElementID, uint8(v)) }

// Grant is a transmission grant.
type Grant uint8

// Values of Grant.
const (
	Granted          Grant = 0
	NotGranted       Grant = 1
	GrantQueued      Grant = 2
	GrantedToAnother Grant = 3
)

var namesOfGrant = []string{0: "granted", 1: "not granted", 2: "queued", 3: "granted to another user"}

// String returns the value's meaning.
func (v Grant) String() string { return wire.Name(namesOfGrant, uint8(v)) }

// Notification is a notification indicator (EN 300 392-9, table 3).
type Notification uint8

// Values of Notification.
const (
	NotifyBarredIncoming   Notification = 4
	NotifyBarredOutgoing   Notification = 5
	NotifyForwarded        Notification = 6
	NotifyForwardingActive Notification = 7
	NotifyCallWaiting      Notification = 10
	NotifyHeld             Notification = 11
	NotifyRetrieved        Notification = 12
	NotifyOutsideArea      Notification = 16
	NotifyCFU              Notification = 21
	NotifyCFB              Notification = 22
	NotifyCFNRy            Notification = 23
	NotifyCFNRc            Notification = 24
)

var namesOfNotification = []string{0: "LE broadcast", 1: "LE acknowledgement", 2: "LE paging", 3: "AL operation", 4: "barred by BIC", 5: "barred by BOC", 6: "call is forwarded", 7: "forwarding activated", 8: "identity presentation restricted", 9: "presentation restriction overridden", 10: "call waiting invoked", 11: "put on hold", 12: "retrieved", 13: "include call", 14: "multiparty call", 15: "LSC invoked", 16: "rejected by AS", 17: "AS not invoked", 18: "called user alerted", 19: "called user connected", 20: "call proceeding", 21: "CFU invoked", 22: "CFB invoked", 23: "CFNRy invoked", 24: "CFNRc invoked", 25: "AL call or speech item", 26: "imminent call disconnection", 27: "limited group coverage"}

// String returns the value's meaning.
func (v Notification) String() string { return wire.Name(namesOfNotification, uint8(v)) }

// DisconnectCause is the reason why a call ends (TS 100 392-2, 14.8.18).
type DisconnectCause uint8

// Values of DisconnectCause.
const (
	CauseUnknown             DisconnectCause = 0
	CauseUserRequested       DisconnectCause = 1
	CauseBusy                DisconnectCause = 2
	CauseNotReachable        DisconnectCause = 3
	CauseCongestion          DisconnectCause = 5
	CauseNotAllowed          DisconnectCause = 6
	CauseIncompatible        DisconnectCause = 7
	CauseServiceNotAvailable DisconnectCause = 8
	CausePreempted           DisconnectCause = 9
	CauseInvalidCallID       DisconnectCause = 10
	CauseRejected            DisconnectCause = 11
	CauseTimerExpiry         DisconnectCause = 13
	CauseSwMIRequested       DisconnectCause = 14
	CauseUnknownIdentity     DisconnectCause = 16
	CauseSSSpecific          DisconnectCause = 17
	CauseRestorationFailed   DisconnectCause = 19
)

var namesOfDisconnectCause = []string{0: "unknown", 1: "user requested", 2: "busy", 3: "not reachable", 4: "encryption not supported", 5: "congestion", 6: "traffic case not allowed", 7: "incompatible traffic case", 8: "service not available", 9: "pre-emption", 10: "invalid call identifier", 11: "rejected", 12: "no idle CC entity", 13: "timer expiry", 14: "SwMI requested", 15: "acknowledged service not completed", 16: "unknown identity", 17: "SS-specific", 18: "unknown external identity", 19: "restoration of the other user failed", 20: "encryption required", 21: "concurrent set-up not supported", 22: "under the same DM-GATE", 23: "non-owner requested"}

// String returns the value's meaning.
func (v DisconnectCause) String() string { return wire.Name(namesOfDisconnectCause, uint8(v)) }

// Element is a type 3 element. Its contents are not decoded with the PDU, so
// bad ones cannot spoil it.
type Element struct {
	ID       ElementID  // Type 3 element identifier
	Contents bitio.Bits // Element contents
}

// TSI is a full TETRA subscriber identity, of a user (ITSI) or a group (GTSI).
type TSI struct {
	SSI SSI // SSI
	MNI MNI // extension
}

type genericSet struct {
	mNotSupported       NotSupported
	mActionNotSupported ActionNotSupported
	mISIProblem         ISIProblem
}

func (s *genericSet) pick(b bitio.Bits) Message {
	t, _ := b.Uint(6, 5)
	switch t {
	case 0:
		return &s.mNotSupported
	case 1:
		return &s.mActionNotSupported
	case 2:
		return &s.mISIProblem
	}
	return nil
}

func genericPDUs() []Message {
	return []Message{
		new(NotSupported),
		new(ActionNotSupported),
		new(ISIProblem),
	}
}

// NotSupported is the SUPPLEMENTARY SERVICE NOT SUPPORTED PDU.
//
// Layout: standard (EN 300 392-9, 8.2).
type NotSupported struct {
	Service SSType // SS type
	Tail
}

// Name returns "SUPPLEMENTARY SERVICE NOT SUPPORTED".
func (*NotSupported) Name() string { return "SUPPLEMENTARY SERVICE NOT SUPPORTED" }

// Layout says where the layout comes from.
func (m *NotSupported) Layout() Layout {
	return Layout{Service: m.Service, Provenance: Standard, Source: "EN 300 392-9, 8.2"}
}

// Decode implements [Message].
func (m *NotSupported) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*Error)(d.Failed("SUPPLEMENTARY SERVICE NOT SUPPORTED"))
	}
	return n, nil
}

// Annotate implements [Message].
func (m *NotSupported) Annotate(b bitio.Bits) ([]Field, error) {
	return annotate("SUPPLEMENTARY SERVICE NOT SUPPORTED", b, m.decode)
}

func (m *NotSupported) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = NotSupported{}
	m.Elements = keptElements
	v, c = d.Need(c, 12, &runs[0]).Take(12)
	m.Service = SSType(v >> 6)
	if v>>1&0x1f != 0 {
		d.Refuse(c, "SS PDU type", 6, v>>1&0x1f, "0")
	}
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[1]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x0)
		}
		if used := len(m.Elements) > 0; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	d.End(c)
	return d.Offset(c)
}

// Encode implements [Message].
func (m *NotSupported) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "SUPPLEMENTARY SERVICE NOT SUPPORTED")
	options := m.EmptyOptions || len(m.Elements) > 0
	if uint64(m.Service)>>6 != 0 {
		return (*Error)(e.TooWide(c, &runs[0], uint64(m.Service), 0, wire.Bit(options)))
	}
	c = e.Room(c, 12).Put(uint64(m.Service)<<6|0<<1|wire.Bit(options), 12)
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

// ActionNotSupported is the ACTION NOT SUPPORTED PDU.
//
// Layout: standard (EN 300 392-9, table 7).
type ActionNotSupported struct {
	Service   SSType // SS type
	Requested Type   // Requested SS PDU type
	Tail
}

// Name returns "ACTION NOT SUPPORTED".
func (*ActionNotSupported) Name() string { return "ACTION NOT SUPPORTED" }

// Layout says where the layout comes from.
func (m *ActionNotSupported) Layout() Layout {
	return Layout{Service: m.Service, Provenance: Standard, Source: "EN 300 392-9, table 7"}
}

// Decode implements [Message].
func (m *ActionNotSupported) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*Error)(d.Failed("ACTION NOT SUPPORTED"))
	}
	return n, nil
}

// Annotate implements [Message].
func (m *ActionNotSupported) Annotate(b bitio.Bits) ([]Field, error) {
	return annotate("ACTION NOT SUPPORTED", b, m.decode)
}

func (m *ActionNotSupported) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = ActionNotSupported{}
	m.Elements = keptElements
	v, c = d.Need(c, 17, &runs[2]).Take(17)
	m.Service = SSType(v >> 11)
	if v>>6&0x1f != 1 {
		d.Refuse(c, "SS PDU type", 11, v>>6&0x1f, "1")
	}
	m.Requested = Type(v >> 1 & 0x1f)
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[1]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x0)
		}
		if used := len(m.Elements) > 0; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	d.End(c)
	return d.Offset(c)
}

// Encode implements [Message].
func (m *ActionNotSupported) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "ACTION NOT SUPPORTED")
	options := m.EmptyOptions || len(m.Elements) > 0
	if uint64(m.Service)>>6|uint64(m.Requested)>>5 != 0 {
		return (*Error)(e.TooWide(c, &runs[2], uint64(m.Service), 1, uint64(m.Requested), wire.Bit(options)))
	}
	c = e.Room(c, 17).Put(uint64(m.Service)<<11|1<<6|uint64(m.Requested)<<1|wire.Bit(options), 17)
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

// ISIProblem is the ISI PROBLEM PDU.
//
// Layout: standard (EN 300 392-9, 8.2).
type ISIProblem struct {
	Service SSType // SS type
	Tail
}

// Name returns "ISI PROBLEM".
func (*ISIProblem) Name() string { return "ISI PROBLEM" }

// Layout says where the layout comes from.
func (m *ISIProblem) Layout() Layout {
	return Layout{Service: m.Service, Provenance: Standard, Source: "EN 300 392-9, 8.2"}
}

// Decode implements [Message].
func (m *ISIProblem) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*Error)(d.Failed("ISI PROBLEM"))
	}
	return n, nil
}

// Annotate implements [Message].
func (m *ISIProblem) Annotate(b bitio.Bits) ([]Field, error) {
	return annotate("ISI PROBLEM", b, m.decode)
}

func (m *ISIProblem) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = ISIProblem{}
	m.Elements = keptElements
	v, c = d.Need(c, 12, &runs[3]).Take(12)
	m.Service = SSType(v >> 6)
	if v>>1&0x1f != 2 {
		d.Refuse(c, "SS PDU type", 6, v>>1&0x1f, "2")
	}
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[1]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x0)
		}
		if used := len(m.Elements) > 0; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	d.End(c)
	return d.Offset(c)
}

// Encode implements [Message].
func (m *ISIProblem) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "ISI PROBLEM")
	options := m.EmptyOptions || len(m.Elements) > 0
	if uint64(m.Service)>>6 != 0 {
		return (*Error)(e.TooWide(c, &runs[3], uint64(m.Service), 2, wire.Bit(options)))
	}
	c = e.Room(c, 12).Put(uint64(m.Service)<<6|2<<1|wire.Bit(options), 12)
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

// Raw is the RAW PDU. It holds any SS PDU whose body we cannot read.
//
// Layout: standard (EN 300 392-9, 8.0).
type Raw struct {
	Service SSType     // SS type
	Type    Type       // SS PDU type
	Body    bitio.Bits // Body
}

// Name returns "RAW".
func (*Raw) Name() string { return "RAW" }

// Layout says where the layout comes from.
func (m *Raw) Layout() Layout {
	return Layout{Service: m.Service, Provenance: Standard, Source: "EN 300 392-9, 8.0"}
}

// Decode implements [Message].
func (m *Raw) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*Error)(d.Failed("RAW"))
	}
	return n, nil
}

// Annotate implements [Message].
func (m *Raw) Annotate(b bitio.Bits) ([]Field, error) { return annotate("RAW", b, m.decode) }

func (m *Raw) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	*m = Raw{}
	v, c = d.Need(c, 11, &runs[4]).Take(11)
	m.Service = SSType(v >> 5)
	m.Type = Type(v & 0x1f)
	m.Body, c = d.Rest(c, "Body")
	if !m.Service.IsProprietary() && (m.Type == 3 || m.Type == 4) {
		d.Warn(0, "the SS PDU type is reserved")
	}
	return d.Offset(c)
}

// Encode implements [Message].
func (m *Raw) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "RAW")
	if uint64(m.Service)>>6|uint64(m.Type)>>5 != 0 {
		return (*Error)(e.TooWide(c, &runs[4], uint64(m.Service), uint64(m.Type)))
	}
	c = e.Room(c, 11).Put(uint64(m.Service)<<5|uint64(m.Type), 11)
	c = e.Opaque(c, m.Body)
	e.End(c)
	return nil
}

// Proprietary is the PROPRIETARY PDU.
//
// Layout: standard (EN 300 392-9, 8.4.6).
type Proprietary struct {
	Service      SSType       // SS type
	Manufacturer Manufacturer // Manufacturer identifier
	Body         bitio.Bits   // Body
}

// Name returns "PROPRIETARY".
func (*Proprietary) Name() string { return "PROPRIETARY" }

// Layout says where the layout comes from.
func (m *Proprietary) Layout() Layout {
	return Layout{Service: m.Service, Provenance: Standard, Source: "EN 300 392-9, 8.4.6"}
}

// Decode implements [Message].
func (m *Proprietary) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*Error)(d.Failed("PROPRIETARY"))
	}
	return n, nil
}

// Annotate implements [Message].
func (m *Proprietary) Annotate(b bitio.Bits) ([]Field, error) {
	return annotate("PROPRIETARY", b, m.decode)
}

func (m *Proprietary) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	*m = Proprietary{}
	v, c = d.Need(c, 14, &runs[5]).Take(14)
	m.Service = SSType(v >> 8)
	if ok := m.Service >= 48; !ok {
		d.Refuse(c, "SS type", 14, v>>8, "at least 48")
	}
	m.Manufacturer = Manufacturer(v & 0xff)
	m.Body, c = d.Rest(c, "Body")
	return d.Offset(c)
}

// Encode implements [Message].
func (m *Proprietary) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "PROPRIETARY")
	if ok := m.Service >= 48; !ok {
		return (*Error)(e.Refuse(c, "SS type", uint64(m.Service), "at least 48"))
	}
	if uint64(m.Service)>>6|uint64(m.Manufacturer)>>8 != 0 {
		return (*Error)(e.TooWide(c, &runs[5], uint64(m.Service), uint64(m.Manufacturer)))
	}
	c = e.Room(c, 14).Put(uint64(m.Service)<<8|uint64(m.Manufacturer), 14)
	c = e.Opaque(c, m.Body)
	e.End(c)
	return nil
}

func decodeElements(d *wire.Decoder, c wire.Window, list []Element, defined uint16) ([]Element, wire.Window) {
	var previous ElementID
	for v := uint64(1); v != 0; {
		var item Element
		v, c = d.Need(c, 15, &runs[6]).Take(15)
		item.ID = ElementID(v >> 11)
		v = v & 0x7ff
		if v < 1 || v > 2047 {
			d.Refuse(c, "Length indicator", 11, v, "1 to 2047")
			v = 0
		}
		item.Contents, c = d.Opaque(c, "Element contents", int(v))
		d.CheckElement(uint8(item.ID), uint8(previous), defined)
		list, previous = append(list, item), item.ID
		v, c = d.Need(c, 1, &runs[1]).Take(1)
	}
	return list, c
}

func encodeElements(e *wire.Encoder, c wire.Pending, list []Element) (wire.Pending, error) {
	for _, item := range list {
		if uint64(item.ID)>>4 != 0 {
			return c, (*Error)(e.TooWide(c, &runs[7], 1, uint64(item.ID)))
		}
		c = e.Room(c, 5).Put(1<<4|uint64(item.ID), 5)
		if item.Contents.Len() < 1 || item.Contents.Len() > 2047 {
			return c, (*Error)(e.Refuse(c, "Length indicator", uint64(item.Contents.Len()), "1 to 2047"))
		}
		c = e.Room(c, 11).Put(uint64(item.Contents.Len()), 11)
		c = e.Opaque(c, item.Contents)
	}
	return c, nil
}

func annotate(name string, b bitio.Bits, decode func(*wire.Decoder) int) ([]Field, error) {
	var trace []wire.Field
	d := wire.Decoder{Bits: b, Trace: &trace}
	decode(&d)
	fields := make([]Field, len(trace))
	for i, field := range trace {
		fields[i] = field
	}
	if d.Fault != nil {
		return fields, (*Error)(d.Failed(name))
	}
	return fields, nil
}

var runs = [...]wire.Run{
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("SUPPLEMENTARY SERVICE NOT SUPPORTED")}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "M-bit", Width: 1, Meaning: wire.Either("no more elements", "an element follows")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("ACTION NOT SUPPORTED")}, {Name: "Requested SS PDU type", Width: 5, Meaning: wire.Meaning[Type]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("ISI PROBLEM")}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Meaning[Type]}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[SSType]}, {Name: "Manufacturer identifier", Width: 8, Meaning: wire.Meaning[Manufacturer]}},
	{{Name: "Type 3 element identifier", Width: 4, Meaning: wire.Meaning[ElementID]}, {Name: "Length indicator", Width: 11, Meaning: nil}},
	{{Name: "M-bit", Width: 1, Meaning: wire.Either("no more elements", "an element follows")}, {Name: "Type 3 element identifier", Width: 4, Meaning: wire.Meaning[ElementID]}},
	{{Name: "Length indicator", Width: 11, Meaning: nil}},
}
