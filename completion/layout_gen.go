// Code generated from layout.txt by internal/gen. DO NOT EDIT.

package completion

import (
	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/wire"
	"github.com/tetrasup/tetrasup/pdu"
)

// ID identifies one of a user's requests of one service: the CCBSI or CCNRI
// (CCNR, table 4). A request has 1 to 5. The last two values are for CANCEL
// alone.
type ID uint8

// Values of ID.
const (
	Dummy ID = 0
	Last  ID = 6
	All   ID = 7
)

var namesOfID = []string{0: "dummy", 1: "1", 2: "2", 3: "3", 4: "4", 5: "5", 6: "last", 7: "all"}

// String returns the value's meaning.
func (v ID) String() string { return wire.Name(namesOfID, uint8(v)) }

// Count is a number of requests.
type Count uint8

// Result says whether a request is accepted. Its coding is provisional.
type Result uint8

// Values of Result.
const (
	Accepted Result = 0
	Rejected Result = 1
)

var namesOfResult = []string{0: "accepted", 1: "rejected"}

// String returns the value's meaning.
func (v Result) String() string { return wire.Name(namesOfResult, uint8(v)) }

// RejectCause says why a request, a cancellation, a list or a completing call
// is refused. Its numbers are provisional. "Not provided remotely" is a
// long-term denial, and "maximum exceeded remotely" a short-term one.
type RejectCause uint8

// Values of RejectCause.
const (
	RejectUnspecified     RejectCause = 0
	RejectNotSubscribed   RejectCause = 1
	RejectWrongCall       RejectCause = 2
	RejectWrongReason     RejectCause = 3
	RejectLocalLimit      RejectCause = 4
	RejectRemoteLimit     RejectCause = 5
	RejectInteraction     RejectCause = 6
	RejectNotProvided     RejectCause = 7
	RejectShortTerm       RejectCause = 8
	RejectInvalidID       RejectCause = 9
	RejectNoRequests      RejectCause = 10
	RejectNotReady        RejectCause = 11
	RejectNoResources     RejectCause = 12
	RejectAlreadyAccepted RejectCause = 13
	RejectNoMatch         RejectCause = 14
	RejectBusy            RejectCause = 15
	RejectNoReply         RejectCause = 16
)

var namesOfRejectCause = []string{0: "any reason", 1: "not subscribed", 2: "wrong call identifier", 3: "wrong call failure reason", 4: "maximum exceeded locally", 5: "maximum exceeded remotely", 6: "interaction not allowed", 7: "not provided remotely", 8: "short-term denial", 9: "invalid identifier", 10: "no requests exist", 11: "not ready for call", 12: "lack of resources at user A", 13: "already accepted", 14: "failure to match", 15: "user B busy", 16: "user B not replying"}

// String returns the value's meaning.
func (v RejectCause) String() string { return wire.Name(namesOfRejectCause, uint8(v)) }

// CancelCause says why a request has ended. Its numbers are provisional.
// "Normal" is for a completed call, and for a user's own cancellation.
type CancelCause uint8

// Values of CancelCause.
const (
	CancelNormal         CancelCause = 0
	CancelLocalDuration  CancelCause = 1
	CancelRemoteDuration CancelCause = 2
	CancelRecallExpired  CancelCause = 3
	CancelCallFailed     CancelCause = 4
	CancelArea           CancelCause = 5
	CancelNotProvided    CancelCause = 6
)

var namesOfCancelCause = []string{0: "normal", 1: "local service duration expired", 2: "remote service duration expired", 3: "recall timer expired", 4: "basic call failed", 5: "area selection", 6: "not provided"}

// String returns the value's meaning.
func (v CancelCause) String() string { return wire.Name(namesOfCancelCause, uint8(v)) }

// ListFormat says how much a list gives. Its coding is provisional.
type ListFormat uint8

// Values of ListFormat.
const (
	ListDetails     ListFormat = 0
	ListIdentifiers ListFormat = 1
	ListCount       ListFormat = 2
)

var namesOfListFormat = []string{0: "details", 1: "identifiers", 2: "number"}

// String returns the value's meaning.
func (v ListFormat) String() string { return wire.Name(namesOfListFormat, uint8(v)) }

// Address is a called or calling party. The TSI of an external one is its
// gateway's.
type Address struct {
	TSI      pdu.TSI    //
	External bool       // is external
	Number   pdu.Number // external number; zero unless is external
}

// Details is what a completing call is set up with.
type Details struct {
	Basic    pdu.BasicService // Basic service information
	Priority pdu.Priority     // Call priority
	Area     pdu.Area         // Area selection
	Called   Address          // Called party
}

// Listed is one request in a list.
type Listed struct {
	ID      ID      // Identifier
	Details Details // Call
}

// Reference names a request between SwMIs.
type Reference struct {
	ID      ID      // Identifier
	Calling Address // Calling party
	Called  Address // Called party
}

type serviceSet struct {
	mCallInfoRetention CallInfoRetention
	mCancel            Cancel
	mList              List
	mMonitor           Monitor
	mRecall            Recall
	mRecallAccepted    RecallAccepted
	mRequest           Request
	mResume            Resume
	mCancelAck         CancelAck
	mListAck           ListAck
	mMonitorAck        MonitorAck
	mRequestAck        RequestAck
	mCallInfoRelease   CallInfoRelease
	mCancelled         Cancelled
	mFailed            Failed
	mFreeNotification  FreeNotification
	mSuspend           Suspend
	mUserBFree         UserBFree
	mCancellation      Cancellation
	mIdentifier        Identifier
}

func (s *serviceSet) pick(b bitio.Bits) pdu.Message {
	t, _ := b.Uint(6, 5)
	switch t {
	case 5:
		return &s.mCallInfoRetention
	case 6:
		return &s.mCancel
	case 7:
		return &s.mList
	case 8:
		return &s.mMonitor
	case 9:
		return &s.mRecall
	case 10:
		return &s.mRecallAccepted
	case 11:
		return &s.mRequest
	case 12:
		return &s.mResume
	case 13:
		return &s.mCancelAck
	case 14:
		return &s.mListAck
	case 15:
		return &s.mMonitorAck
	case 16:
		return &s.mRequestAck
	case 17:
		return &s.mCallInfoRelease
	case 18:
		return &s.mCancelled
	case 19:
		return &s.mFailed
	case 20:
		return &s.mFreeNotification
	case 21:
		return &s.mSuspend
	case 22:
		return &s.mUserBFree
	case 23:
		return &s.mCancellation
	case 24:
		return &s.mIdentifier
	}
	return nil
}

func servicePDUs() []pdu.Message {
	return []pdu.Message{
		new(CallInfoRetention),
		new(Cancel),
		new(List),
		new(Monitor),
		new(Recall),
		new(RecallAccepted),
		new(Request),
		new(Resume),
		new(CancelAck),
		new(ListAck),
		new(MonitorAck),
		new(RequestAck),
		new(CallInfoRelease),
		new(Cancelled),
		new(Failed),
		new(FreeNotification),
		new(Suspend),
		new(UserBFree),
		new(Cancellation),
		new(Identifier),
	}
}

// PDUs returns a new, empty value of each of the package's PDU types.
func PDUs() []pdu.Message { return servicePDUs() }

// Codec is the built-in [pdu.Codec] of the service. The zero value is ready.
type Codec struct{ set serviceSet }

// Decode decodes one SS PDU. The result is valid until the next call.
func (c *Codec) Decode(b bitio.Bits) (pdu.Message, error) {
	m := c.set.pick(b)
	if m == nil {
		return nil, (*pdu.Error)(wire.Undecodable("CCBS or CCNR PDU", b, wire.Run{{Name: "SS type", Width: 6}, {Name: "SS PDU type", Width: 5}}))
	}
	if _, err := m.Decode(b); err != nil {
		return nil, err
	}
	return m, nil
}

// Encode appends m to w.
func (*Codec) Encode(w *bitio.Writer, m pdu.Message) error { return m.Encode(w) }

// CallInfoRetention is the CALL-INFORMATION-RETENTION PDU. The SwMI tells user
// A that completion may be asked for a call.
//
// Layout: provisional (EN 300 392-12-23, 5.2.1.2).
type CallInfoRetention struct {
	Service pdu.SSType // SS type
	Call    pdu.CallID // TETRA call identifier
	Details Details    // Call
	Calling pdu.TSI    // Calling party
	pdu.Tail
}

// Name returns "CALL-INFORMATION-RETENTION".
func (*CallInfoRetention) Name() string { return "CALL-INFORMATION-RETENTION" }

// Layout says where the layout comes from.
func (m *CallInfoRetention) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, 5.2.1.2"}
}

// Decode implements [pdu.Message].
func (m *CallInfoRetention) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("CALL-INFORMATION-RETENTION"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *CallInfoRetention) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("CALL-INFORMATION-RETENTION", b, m.decode)
}

func (m *CallInfoRetention) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = CallInfoRetention{}
	m.Elements = keptElements
	v, c = d.Need(c, 41, &runs[0]).Take(41)
	m.Service = pdu.SSType(v >> 35)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 41, v>>35, "13 or 23")
	}
	if v>>30&0x1f != 5 {
		d.Refuse(c, "SS PDU type", 35, v>>30&0x1f, "5")
	}
	m.Call = pdu.CallID(v >> 16 & 0x3fff)
	m.Details.Basic = pdu.BasicService(v >> 8 & 0xff)
	m.Details.Priority = pdu.Priority(v >> 4 & 0xf)
	m.Details.Area = pdu.Area(v & 0xf)
	v, c = d.Need(c, 49, &runs[1]).Take(49)
	m.Details.Called.TSI.SSI = pdu.SSI(v >> 25)
	m.Details.Called.TSI.MNI = pdu.MNI(v >> 1 & 0xffffff)
	m.Details.Called.External = v&0x1 != 0
	if m.Details.Called.External {
		v, c = d.Need(c, 5, &runs[2]).Take(5)
		if v < 1 || v > 24 {
			d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
			v = 0
		}
		for range v {
			v, c = d.Need(c, 4, &runs[3]).Take(4)
			m.Details.Called.Number, _ = m.Details.Called.Number.Append(pdu.Digit(v))
		}
	}
	v, c = d.Need(c, 49, &runs[4]).Take(49)
	m.Calling.SSI = pdu.SSI(v >> 25)
	m.Calling.MNI = pdu.MNI(v >> 1 & 0xffffff)
	v = v & 0x1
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
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *CallInfoRetention) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "CALL-INFORMATION-RETENTION")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	if uint64(m.Service)>>6|uint64(m.Call)>>14|uint64(m.Details.Basic)>>8|uint64(m.Details.Priority)>>4|uint64(m.Details.Area)>>4 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[0], uint64(m.Service), 5, uint64(m.Call), uint64(m.Details.Basic), uint64(m.Details.Priority), uint64(m.Details.Area)))
	}
	c = e.Room(c, 41).Put(uint64(m.Service)<<35|5<<30|uint64(m.Call)<<16|uint64(m.Details.Basic)<<8|uint64(m.Details.Priority)<<4|uint64(m.Details.Area), 41)
	if uint64(m.Details.Called.TSI.SSI)>>24|uint64(m.Details.Called.TSI.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[1], uint64(m.Details.Called.TSI.SSI), uint64(m.Details.Called.TSI.MNI), wire.Bit(m.Details.Called.External)))
	}
	c = e.Room(c, 49).Put(uint64(m.Details.Called.TSI.SSI)<<25|uint64(m.Details.Called.TSI.MNI)<<1|wire.Bit(m.Details.Called.External), 49)
	if m.Details.Called.External {
		if m.Details.Called.Number.Len() < 1 || m.Details.Called.Number.Len() > 24 {
			return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(m.Details.Called.Number.Len()), "1 to 24"))
		}
		c = e.Room(c, 5).Put(uint64(m.Details.Called.Number.Len()), 5)
		for i := range m.Details.Called.Number.Len() {
			c = e.Room(c, 4).Put(uint64(m.Details.Called.Number.Digit(i)), 4)
		}
	} else if m.Details.Called.Number != (pdu.Number{}) {
		return (*pdu.Error)(e.Absent(c, "Called party external number", "Called party is external"))
	}
	options := m.EmptyOptions || len(m.Elements) > 0
	if uint64(m.Calling.SSI)>>24|uint64(m.Calling.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[4], uint64(m.Calling.SSI), uint64(m.Calling.MNI), wire.Bit(options)))
	}
	c = e.Room(c, 49).Put(uint64(m.Calling.SSI)<<25|uint64(m.Calling.MNI)<<1|wire.Bit(options), 49)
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

// Cancel is the CANCEL PDU. User A withdraws one request, the last or all.
//
// Layout: provisional (EN 300 392-12-23, 5.2.1.3).
type Cancel struct {
	Service pdu.SSType // SS type
	ID      ID         // Identifier
	pdu.Tail
}

// Name returns "CANCEL".
func (*Cancel) Name() string { return "CANCEL" }

// Layout says where the layout comes from.
func (m *Cancel) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, 5.2.1.3"}
}

// Decode implements [pdu.Message].
func (m *Cancel) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("CANCEL"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Cancel) Annotate(b bitio.Bits) ([]pdu.Field, error) { return annotate("CANCEL", b, m.decode) }

func (m *Cancel) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = Cancel{}
	m.Elements = keptElements
	v, c = d.Need(c, 15, &runs[6]).Take(15)
	m.Service = pdu.SSType(v >> 9)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 15, v>>9, "13 or 23")
	}
	if v>>4&0x1f != 6 {
		d.Refuse(c, "SS PDU type", 9, v>>4&0x1f, "6")
	}
	m.ID = ID(v >> 1 & 0x7)
	v = v & 0x1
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
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *Cancel) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "CANCEL")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	options := m.EmptyOptions || len(m.Elements) > 0
	if uint64(m.Service)>>6|uint64(m.ID)>>3 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[6], uint64(m.Service), 6, uint64(m.ID), wire.Bit(options)))
	}
	c = e.Room(c, 15).Put(uint64(m.Service)<<9|6<<4|uint64(m.ID)<<1|wire.Bit(options), 15)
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

// List is the LIST PDU. User A asks for the outstanding requests.
//
// Layout: provisional (EN 300 392-12-23, 5.2.1.10).
type List struct {
	Service pdu.SSType // SS type
	Format  ListFormat // List request
	pdu.Tail
}

// Name returns "LIST".
func (*List) Name() string { return "LIST" }

// Layout says where the layout comes from.
func (m *List) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, 5.2.1.10"}
}

// Decode implements [pdu.Message].
func (m *List) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("LIST"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *List) Annotate(b bitio.Bits) ([]pdu.Field, error) { return annotate("LIST", b, m.decode) }

func (m *List) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = List{}
	m.Elements = keptElements
	v, c = d.Need(c, 14, &runs[7]).Take(14)
	m.Service = pdu.SSType(v >> 8)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 14, v>>8, "13 or 23")
	}
	if v>>3&0x1f != 7 {
		d.Refuse(c, "SS PDU type", 8, v>>3&0x1f, "7")
	}
	m.Format = ListFormat(v >> 1 & 0x3)
	v = v & 0x1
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
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *List) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "LIST")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	options := m.EmptyOptions || len(m.Elements) > 0
	if uint64(m.Service)>>6|uint64(m.Format)>>2 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[7], uint64(m.Service), 7, uint64(m.Format), wire.Bit(options)))
	}
	c = e.Room(c, 14).Put(uint64(m.Service)<<8|7<<3|uint64(m.Format)<<1|wire.Bit(options), 14)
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

// Monitor is the MONITOR PDU. The originating SwMI asks the terminating one to
// watch user B.
//
// Layout: provisional (EN 300 392-12-23, 5.2.1.12).
type Monitor struct {
	Service   pdu.SSType       // SS type
	Request   Reference        // Request
	Basic     pdu.BasicService // Basic service information
	Priority  pdu.Priority     // Call priority
	Area      pdu.Area         // Area selection
	CanRetain bool             // Retain capability
	pdu.Tail
}

// Name returns "MONITOR".
func (*Monitor) Name() string { return "MONITOR" }

// Layout says where the layout comes from.
func (m *Monitor) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, 5.2.1.12"}
}

// Decode implements [pdu.Message].
func (m *Monitor) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("MONITOR"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Monitor) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("MONITOR", b, m.decode)
}

func (m *Monitor) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = Monitor{}
	m.Elements = keptElements
	v, c = d.Need(c, 38, &runs[8]).Take(38)
	m.Service = pdu.SSType(v >> 32)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 38, v>>32, "13 or 23")
	}
	if v>>27&0x1f != 8 {
		d.Refuse(c, "SS PDU type", 32, v>>27&0x1f, "8")
	}
	m.Request.ID = ID(v >> 24 & 0x7)
	m.Request.Calling.TSI.SSI = pdu.SSI(v & 0xffffff)
	v, c = d.Need(c, 25, &runs[9]).Take(25)
	m.Request.Calling.TSI.MNI = pdu.MNI(v >> 1)
	m.Request.Calling.External = v&0x1 != 0
	if m.Request.Calling.External {
		v, c = d.Need(c, 5, &runs[2]).Take(5)
		if v < 1 || v > 24 {
			d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
			v = 0
		}
		for range v {
			v, c = d.Need(c, 4, &runs[10]).Take(4)
			m.Request.Calling.Number, _ = m.Request.Calling.Number.Append(pdu.Digit(v))
		}
	}
	v, c = d.Need(c, 49, &runs[1]).Take(49)
	m.Request.Called.TSI.SSI = pdu.SSI(v >> 25)
	m.Request.Called.TSI.MNI = pdu.MNI(v >> 1 & 0xffffff)
	m.Request.Called.External = v&0x1 != 0
	if m.Request.Called.External {
		v, c = d.Need(c, 5, &runs[2]).Take(5)
		if v < 1 || v > 24 {
			d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
			v = 0
		}
		for range v {
			v, c = d.Need(c, 4, &runs[3]).Take(4)
			m.Request.Called.Number, _ = m.Request.Called.Number.Append(pdu.Digit(v))
		}
	}
	v, c = d.Need(c, 18, &runs[11]).Take(18)
	m.Basic = pdu.BasicService(v >> 10)
	m.Priority = pdu.Priority(v >> 6 & 0xf)
	m.Area = pdu.Area(v >> 2 & 0xf)
	m.CanRetain = v>>1&0x1 != 0
	v = v & 0x1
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
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *Monitor) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "MONITOR")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	if uint64(m.Service)>>6|uint64(m.Request.ID)>>3|uint64(m.Request.Calling.TSI.SSI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[8], uint64(m.Service), 8, uint64(m.Request.ID), uint64(m.Request.Calling.TSI.SSI)))
	}
	c = e.Room(c, 38).Put(uint64(m.Service)<<32|8<<27|uint64(m.Request.ID)<<24|uint64(m.Request.Calling.TSI.SSI), 38)
	if uint64(m.Request.Calling.TSI.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[9], uint64(m.Request.Calling.TSI.MNI), wire.Bit(m.Request.Calling.External)))
	}
	c = e.Room(c, 25).Put(uint64(m.Request.Calling.TSI.MNI)<<1|wire.Bit(m.Request.Calling.External), 25)
	if m.Request.Calling.External {
		if m.Request.Calling.Number.Len() < 1 || m.Request.Calling.Number.Len() > 24 {
			return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(m.Request.Calling.Number.Len()), "1 to 24"))
		}
		c = e.Room(c, 5).Put(uint64(m.Request.Calling.Number.Len()), 5)
		for i := range m.Request.Calling.Number.Len() {
			c = e.Room(c, 4).Put(uint64(m.Request.Calling.Number.Digit(i)), 4)
		}
	} else if m.Request.Calling.Number != (pdu.Number{}) {
		return (*pdu.Error)(e.Absent(c, "Calling party external number", "Calling party is external"))
	}
	if uint64(m.Request.Called.TSI.SSI)>>24|uint64(m.Request.Called.TSI.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[1], uint64(m.Request.Called.TSI.SSI), uint64(m.Request.Called.TSI.MNI), wire.Bit(m.Request.Called.External)))
	}
	c = e.Room(c, 49).Put(uint64(m.Request.Called.TSI.SSI)<<25|uint64(m.Request.Called.TSI.MNI)<<1|wire.Bit(m.Request.Called.External), 49)
	if m.Request.Called.External {
		if m.Request.Called.Number.Len() < 1 || m.Request.Called.Number.Len() > 24 {
			return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(m.Request.Called.Number.Len()), "1 to 24"))
		}
		c = e.Room(c, 5).Put(uint64(m.Request.Called.Number.Len()), 5)
		for i := range m.Request.Called.Number.Len() {
			c = e.Room(c, 4).Put(uint64(m.Request.Called.Number.Digit(i)), 4)
		}
	} else if m.Request.Called.Number != (pdu.Number{}) {
		return (*pdu.Error)(e.Absent(c, "Called party external number", "Called party is external"))
	}
	options := m.EmptyOptions || len(m.Elements) > 0
	if uint64(m.Basic)>>8|uint64(m.Priority)>>4|uint64(m.Area)>>4 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[11], uint64(m.Basic), uint64(m.Priority), uint64(m.Area), wire.Bit(m.CanRetain), wire.Bit(options)))
	}
	c = e.Room(c, 18).Put(uint64(m.Basic)<<10|uint64(m.Priority)<<6|uint64(m.Area)<<2|wire.Bit(m.CanRetain)<<1|wire.Bit(options), 18)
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

// Recall is the RECALL PDU. The SwMI tells user A that user B is free, and
// waits T3 for the call.
//
// Layout: provisional (EN 300 392-12-23, 5.2.1.14).
type Recall struct {
	Service pdu.SSType // SS type
	ID      ID         // Identifier
	Details Details    // Call
	pdu.Tail
}

// Name returns "RECALL".
func (*Recall) Name() string { return "RECALL" }

// Layout says where the layout comes from.
func (m *Recall) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, 5.2.1.14"}
}

// Decode implements [pdu.Message].
func (m *Recall) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("RECALL"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Recall) Annotate(b bitio.Bits) ([]pdu.Field, error) { return annotate("RECALL", b, m.decode) }

func (m *Recall) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = Recall{}
	m.Elements = keptElements
	v, c = d.Need(c, 54, &runs[12]).Take(54)
	m.Service = pdu.SSType(v >> 48)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 54, v>>48, "13 or 23")
	}
	if v>>43&0x1f != 9 {
		d.Refuse(c, "SS PDU type", 48, v>>43&0x1f, "9")
	}
	m.ID = ID(v >> 40 & 0x7)
	m.Details.Basic = pdu.BasicService(v >> 32 & 0xff)
	m.Details.Priority = pdu.Priority(v >> 28 & 0xf)
	m.Details.Area = pdu.Area(v >> 24 & 0xf)
	m.Details.Called.TSI.SSI = pdu.SSI(v & 0xffffff)
	v, c = d.Need(c, 25, &runs[13]).Take(25)
	m.Details.Called.TSI.MNI = pdu.MNI(v >> 1)
	m.Details.Called.External = v&0x1 != 0
	if m.Details.Called.External {
		v, c = d.Need(c, 5, &runs[2]).Take(5)
		if v < 1 || v > 24 {
			d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
			v = 0
		}
		for range v {
			v, c = d.Need(c, 4, &runs[3]).Take(4)
			m.Details.Called.Number, _ = m.Details.Called.Number.Append(pdu.Digit(v))
		}
	}
	v, c = d.Need(c, 1, &runs[14]).Take(1)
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
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *Recall) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "RECALL")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	if uint64(m.Service)>>6|uint64(m.ID)>>3|uint64(m.Details.Basic)>>8|uint64(m.Details.Priority)>>4|uint64(m.Details.Area)>>4|uint64(m.Details.Called.TSI.SSI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[12], uint64(m.Service), 9, uint64(m.ID), uint64(m.Details.Basic), uint64(m.Details.Priority), uint64(m.Details.Area), uint64(m.Details.Called.TSI.SSI)))
	}
	c = e.Room(c, 54).Put(uint64(m.Service)<<48|9<<43|uint64(m.ID)<<40|uint64(m.Details.Basic)<<32|uint64(m.Details.Priority)<<28|uint64(m.Details.Area)<<24|uint64(m.Details.Called.TSI.SSI), 54)
	if uint64(m.Details.Called.TSI.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[13], uint64(m.Details.Called.TSI.MNI), wire.Bit(m.Details.Called.External)))
	}
	c = e.Room(c, 25).Put(uint64(m.Details.Called.TSI.MNI)<<1|wire.Bit(m.Details.Called.External), 25)
	if m.Details.Called.External {
		if m.Details.Called.Number.Len() < 1 || m.Details.Called.Number.Len() > 24 {
			return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(m.Details.Called.Number.Len()), "1 to 24"))
		}
		c = e.Room(c, 5).Put(uint64(m.Details.Called.Number.Len()), 5)
		for i := range m.Details.Called.Number.Len() {
			c = e.Room(c, 4).Put(uint64(m.Details.Called.Number.Digit(i)), 4)
		}
	} else if m.Details.Called.Number != (pdu.Number{}) {
		return (*pdu.Error)(e.Absent(c, "Called party external number", "Called party is external"))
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

// RecallAccepted is the RECALL-ACCEPTED PDU. The message of that name is a
// U-SETUP with an [Identifier]. This SS PDU type is never sent, and is taken
// as an Identifier if it comes.
//
// Layout: provisional (EN 300 392-12-23, table 3).
type RecallAccepted struct {
	Service pdu.SSType // SS type
	ID      ID         // Identifier
	pdu.Tail
}

// Name returns "RECALL-ACCEPTED".
func (*RecallAccepted) Name() string { return "RECALL-ACCEPTED" }

// Layout says where the layout comes from.
func (m *RecallAccepted) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, table 3"}
}

// Decode implements [pdu.Message].
func (m *RecallAccepted) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("RECALL-ACCEPTED"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *RecallAccepted) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("RECALL-ACCEPTED", b, m.decode)
}

func (m *RecallAccepted) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = RecallAccepted{}
	m.Elements = keptElements
	v, c = d.Need(c, 15, &runs[15]).Take(15)
	m.Service = pdu.SSType(v >> 9)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 15, v>>9, "13 or 23")
	}
	if v>>4&0x1f != 10 {
		d.Refuse(c, "SS PDU type", 9, v>>4&0x1f, "10")
	}
	m.ID = ID(v >> 1 & 0x7)
	v = v & 0x1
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
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *RecallAccepted) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "RECALL-ACCEPTED")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	options := m.EmptyOptions || len(m.Elements) > 0
	if uint64(m.Service)>>6|uint64(m.ID)>>3 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[15], uint64(m.Service), 10, uint64(m.ID), wire.Bit(options)))
	}
	c = e.Room(c, 15).Put(uint64(m.Service)<<9|10<<4|uint64(m.ID)<<1|wire.Bit(options), 15)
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

// Request is the REQUEST PDU. User A asks for the completion of a retained
// call.
//
// Layout: provisional (EN 300 392-12-23, 5.2.1.17).
type Request struct {
	Service pdu.SSType // SS type
	Call    pdu.CallID // TETRA call identifier
	pdu.Tail
}

// Name returns "REQUEST".
func (*Request) Name() string { return "REQUEST" }

// Layout says where the layout comes from.
func (m *Request) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, 5.2.1.17"}
}

// Decode implements [pdu.Message].
func (m *Request) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("REQUEST"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Request) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("REQUEST", b, m.decode)
}

func (m *Request) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = Request{}
	m.Elements = keptElements
	v, c = d.Need(c, 26, &runs[16]).Take(26)
	m.Service = pdu.SSType(v >> 20)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 26, v>>20, "13 or 23")
	}
	if v>>15&0x1f != 11 {
		d.Refuse(c, "SS PDU type", 20, v>>15&0x1f, "11")
	}
	m.Call = pdu.CallID(v >> 1 & 0x3fff)
	v = v & 0x1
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
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *Request) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "REQUEST")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	options := m.EmptyOptions || len(m.Elements) > 0
	if uint64(m.Service)>>6|uint64(m.Call)>>14 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[16], uint64(m.Service), 11, uint64(m.Call), wire.Bit(options)))
	}
	c = e.Room(c, 26).Put(uint64(m.Service)<<20|11<<15|uint64(m.Call)<<1|wire.Bit(options), 26)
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

// Resume is the RESUME-COMPLETION PDU. The originating SwMI tells the
// terminating one that user A is free again.
//
// Layout: provisional (EN 300 392-12-23, 5.2.1.19).
type Resume struct {
	Service pdu.SSType // SS type
	Request Reference  // Request
	pdu.Tail
}

// Name returns "RESUME-COMPLETION".
func (*Resume) Name() string { return "RESUME-COMPLETION" }

// Layout says where the layout comes from.
func (m *Resume) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, 5.2.1.19"}
}

// Decode implements [pdu.Message].
func (m *Resume) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("RESUME-COMPLETION"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Resume) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("RESUME-COMPLETION", b, m.decode)
}

func (m *Resume) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = Resume{}
	m.Elements = keptElements
	v, c = d.Need(c, 38, &runs[17]).Take(38)
	m.Service = pdu.SSType(v >> 32)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 38, v>>32, "13 or 23")
	}
	if v>>27&0x1f != 12 {
		d.Refuse(c, "SS PDU type", 32, v>>27&0x1f, "12")
	}
	m.Request.ID = ID(v >> 24 & 0x7)
	m.Request.Calling.TSI.SSI = pdu.SSI(v & 0xffffff)
	v, c = d.Need(c, 25, &runs[9]).Take(25)
	m.Request.Calling.TSI.MNI = pdu.MNI(v >> 1)
	m.Request.Calling.External = v&0x1 != 0
	if m.Request.Calling.External {
		v, c = d.Need(c, 5, &runs[2]).Take(5)
		if v < 1 || v > 24 {
			d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
			v = 0
		}
		for range v {
			v, c = d.Need(c, 4, &runs[10]).Take(4)
			m.Request.Calling.Number, _ = m.Request.Calling.Number.Append(pdu.Digit(v))
		}
	}
	v, c = d.Need(c, 49, &runs[1]).Take(49)
	m.Request.Called.TSI.SSI = pdu.SSI(v >> 25)
	m.Request.Called.TSI.MNI = pdu.MNI(v >> 1 & 0xffffff)
	m.Request.Called.External = v&0x1 != 0
	if m.Request.Called.External {
		v, c = d.Need(c, 5, &runs[2]).Take(5)
		if v < 1 || v > 24 {
			d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
			v = 0
		}
		for range v {
			v, c = d.Need(c, 4, &runs[3]).Take(4)
			m.Request.Called.Number, _ = m.Request.Called.Number.Append(pdu.Digit(v))
		}
	}
	v, c = d.Need(c, 1, &runs[14]).Take(1)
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
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *Resume) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "RESUME-COMPLETION")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	if uint64(m.Service)>>6|uint64(m.Request.ID)>>3|uint64(m.Request.Calling.TSI.SSI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[17], uint64(m.Service), 12, uint64(m.Request.ID), uint64(m.Request.Calling.TSI.SSI)))
	}
	c = e.Room(c, 38).Put(uint64(m.Service)<<32|12<<27|uint64(m.Request.ID)<<24|uint64(m.Request.Calling.TSI.SSI), 38)
	if uint64(m.Request.Calling.TSI.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[9], uint64(m.Request.Calling.TSI.MNI), wire.Bit(m.Request.Calling.External)))
	}
	c = e.Room(c, 25).Put(uint64(m.Request.Calling.TSI.MNI)<<1|wire.Bit(m.Request.Calling.External), 25)
	if m.Request.Calling.External {
		if m.Request.Calling.Number.Len() < 1 || m.Request.Calling.Number.Len() > 24 {
			return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(m.Request.Calling.Number.Len()), "1 to 24"))
		}
		c = e.Room(c, 5).Put(uint64(m.Request.Calling.Number.Len()), 5)
		for i := range m.Request.Calling.Number.Len() {
			c = e.Room(c, 4).Put(uint64(m.Request.Calling.Number.Digit(i)), 4)
		}
	} else if m.Request.Calling.Number != (pdu.Number{}) {
		return (*pdu.Error)(e.Absent(c, "Calling party external number", "Calling party is external"))
	}
	if uint64(m.Request.Called.TSI.SSI)>>24|uint64(m.Request.Called.TSI.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[1], uint64(m.Request.Called.TSI.SSI), uint64(m.Request.Called.TSI.MNI), wire.Bit(m.Request.Called.External)))
	}
	c = e.Room(c, 49).Put(uint64(m.Request.Called.TSI.SSI)<<25|uint64(m.Request.Called.TSI.MNI)<<1|wire.Bit(m.Request.Called.External), 49)
	if m.Request.Called.External {
		if m.Request.Called.Number.Len() < 1 || m.Request.Called.Number.Len() > 24 {
			return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(m.Request.Called.Number.Len()), "1 to 24"))
		}
		c = e.Room(c, 5).Put(uint64(m.Request.Called.Number.Len()), 5)
		for i := range m.Request.Called.Number.Len() {
			c = e.Room(c, 4).Put(uint64(m.Request.Called.Number.Digit(i)), 4)
		}
	} else if m.Request.Called.Number != (pdu.Number{}) {
		return (*pdu.Error)(e.Absent(c, "Called party external number", "Called party is external"))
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

// CancelAck is the CANCEL ACK PDU. It answers CANCEL, and has its identifier.
//
// Layout: provisional (EN 300 392-12-23, 5.2.1.4).
type CancelAck struct {
	Service pdu.SSType  // SS type
	ID      ID          // Identifier
	Result  Result      // Cancellation result
	Cause   RejectCause // Reject cause; zero unless Cancellation result is 1
	pdu.Tail
}

// Name returns "CANCEL ACK".
func (*CancelAck) Name() string { return "CANCEL ACK" }

// Layout says where the layout comes from.
func (m *CancelAck) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, 5.2.1.4"}
}

// Decode implements [pdu.Message].
func (m *CancelAck) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("CANCEL ACK"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *CancelAck) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("CANCEL ACK", b, m.decode)
}

func (m *CancelAck) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = CancelAck{}
	m.Elements = keptElements
	v, c = d.Need(c, 15, &runs[18]).Take(15)
	m.Service = pdu.SSType(v >> 9)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 15, v>>9, "13 or 23")
	}
	if v>>4&0x1f != 13 {
		d.Refuse(c, "SS PDU type", 9, v>>4&0x1f, "13")
	}
	m.ID = ID(v >> 1 & 0x7)
	m.Result = Result(v & 0x1)
	if m.Result == 1 {
		v, c = d.Need(c, 5, &runs[19]).Take(5)
		m.Cause = RejectCause(v)
	}
	v, c = d.Need(c, 1, &runs[14]).Take(1)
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
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *CancelAck) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "CANCEL ACK")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	if uint64(m.Service)>>6|uint64(m.ID)>>3|uint64(m.Result)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[18], uint64(m.Service), 13, uint64(m.ID), uint64(m.Result)))
	}
	c = e.Room(c, 15).Put(uint64(m.Service)<<9|13<<4|uint64(m.ID)<<1|uint64(m.Result), 15)
	if m.Result == 1 {
		if uint64(m.Cause)>>5 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[19], uint64(m.Cause)))
		}
		c = e.Room(c, 5).Put(uint64(m.Cause), 5)
	} else if m.Cause != 0 {
		return (*pdu.Error)(e.Absent(c, "Reject cause", "Cancellation result is 1"))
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

// ListAck is the LIST ACK PDU. It answers LIST. An empty list is always given
// as the number 0.
//
// Layout: provisional (EN 300 392-12-23, 5.2.1.11).
type ListAck struct {
	Service  pdu.SSType  // SS type
	Result   Result      // Accept/Reject
	Cause    RejectCause // Reject cause; zero unless Accept/Reject is 1
	Format   ListFormat  // List request; zero unless Accept/Reject is 0
	Count    Count       // Number of requests; zero unless Accept/Reject is 0 and List request is 2
	IDs      []ID        // Identifier; zero unless Accept/Reject is 0 and List request is 1
	Requests []Listed    // Request; zero unless Accept/Reject is 0 and List request is 0
	pdu.Tail
}

// Name returns "LIST ACK".
func (*ListAck) Name() string { return "LIST ACK" }

// Layout says where the layout comes from.
func (m *ListAck) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, 5.2.1.11"}
}

// Decode implements [pdu.Message].
func (m *ListAck) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("LIST ACK"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *ListAck) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("LIST ACK", b, m.decode)
}

func (m *ListAck) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptIDs := m.IDs[:0]
	keptRequests := m.Requests[:0]
	keptElements := m.Elements[:0]
	*m = ListAck{}
	m.IDs = keptIDs
	m.Requests = keptRequests
	m.Elements = keptElements
	v, c = d.Need(c, 12, &runs[20]).Take(12)
	m.Service = pdu.SSType(v >> 6)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 12, v>>6, "13 or 23")
	}
	if v>>1&0x1f != 14 {
		d.Refuse(c, "SS PDU type", 6, v>>1&0x1f, "14")
	}
	m.Result = Result(v & 0x1)
	if m.Result == 1 {
		v, c = d.Need(c, 5, &runs[19]).Take(5)
		m.Cause = RejectCause(v)
	}
	if m.Result == 0 {
		v, c = d.Need(c, 2, &runs[21]).Take(2)
		m.Format = ListFormat(v)
	}
	if m.Result == 0 && m.Format == 2 {
		v, c = d.Need(c, 3, &runs[22]).Take(3)
		m.Count = Count(v)
	}
	if m.Result == 0 && m.Format == 1 {
		v, c = d.Need(c, 3, &runs[23]).Take(3)
		if v < 1 || v > 5 {
			d.Refuse(c, "Length of list", 3, v, "1 to 5")
			v = 0
		}
		for range v {
			var item1 ID
			v, c = d.Need(c, 3, &runs[24]).Take(3)
			item1 = ID(v)
			m.IDs = append(m.IDs, item1)
		}
	}
	if m.Result == 0 && m.Format == 0 {
		v, c = d.Need(c, 3, &runs[23]).Take(3)
		if v < 1 || v > 5 {
			d.Refuse(c, "Length of list", 3, v, "1 to 5")
			v = 0
		}
		for range v {
			var item2 Listed
			v, c = d.Need(c, 43, &runs[25]).Take(43)
			item2.ID = ID(v >> 40)
			item2.Details.Basic = pdu.BasicService(v >> 32 & 0xff)
			item2.Details.Priority = pdu.Priority(v >> 28 & 0xf)
			item2.Details.Area = pdu.Area(v >> 24 & 0xf)
			item2.Details.Called.TSI.SSI = pdu.SSI(v & 0xffffff)
			v, c = d.Need(c, 25, &runs[13]).Take(25)
			item2.Details.Called.TSI.MNI = pdu.MNI(v >> 1)
			item2.Details.Called.External = v&0x1 != 0
			if item2.Details.Called.External {
				v, c = d.Need(c, 5, &runs[2]).Take(5)
				if v < 1 || v > 24 {
					d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
					v = 0
				}
				for range v {
					v, c = d.Need(c, 4, &runs[3]).Take(4)
					item2.Details.Called.Number, _ = item2.Details.Called.Number.Append(pdu.Digit(v))
				}
			}
			m.Requests = append(m.Requests, item2)
		}
	}
	v, c = d.Need(c, 1, &runs[14]).Take(1)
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
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *ListAck) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "LIST ACK")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	if uint64(m.Service)>>6|uint64(m.Result)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[20], uint64(m.Service), 14, uint64(m.Result)))
	}
	c = e.Room(c, 12).Put(uint64(m.Service)<<6|14<<1|uint64(m.Result), 12)
	if m.Result == 1 {
		if uint64(m.Cause)>>5 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[19], uint64(m.Cause)))
		}
		c = e.Room(c, 5).Put(uint64(m.Cause), 5)
	} else if m.Cause != 0 {
		return (*pdu.Error)(e.Absent(c, "Reject cause", "Accept/Reject is 1"))
	}
	if m.Result == 0 {
		if uint64(m.Format)>>2 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[21], uint64(m.Format)))
		}
		c = e.Room(c, 2).Put(uint64(m.Format), 2)
	} else if m.Format != 0 {
		return (*pdu.Error)(e.Absent(c, "List request", "Accept/Reject is 0"))
	}
	if m.Result == 0 && m.Format == 2 {
		if uint64(m.Count)>>3 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[22], uint64(m.Count)))
		}
		c = e.Room(c, 3).Put(uint64(m.Count), 3)
	} else if m.Count != 0 {
		return (*pdu.Error)(e.Absent(c, "Number of requests", "Accept/Reject is 0 and List request is 2"))
	}
	if m.Result == 0 && m.Format == 1 {
		if len(m.IDs) < 1 || len(m.IDs) > 5 {
			return (*pdu.Error)(e.Refuse(c, "Length of list", uint64(len(m.IDs)), "1 to 5"))
		}
		c = e.Room(c, 3).Put(uint64(len(m.IDs)), 3)
		for _, item1 := range m.IDs {
			if uint64(item1)>>3 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[24], uint64(item1)))
			}
			c = e.Room(c, 3).Put(uint64(item1), 3)
		}
	} else if len(m.IDs) != 0 {
		return (*pdu.Error)(e.Absent(c, "Identifier", "Accept/Reject is 0 and List request is 1"))
	}
	if m.Result == 0 && m.Format == 0 {
		if len(m.Requests) < 1 || len(m.Requests) > 5 {
			return (*pdu.Error)(e.Refuse(c, "Length of list", uint64(len(m.Requests)), "1 to 5"))
		}
		c = e.Room(c, 3).Put(uint64(len(m.Requests)), 3)
		for _, item2 := range m.Requests {
			if uint64(item2.ID)>>3|uint64(item2.Details.Basic)>>8|uint64(item2.Details.Priority)>>4|uint64(item2.Details.Area)>>4|uint64(item2.Details.Called.TSI.SSI)>>24 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[25], uint64(item2.ID), uint64(item2.Details.Basic), uint64(item2.Details.Priority), uint64(item2.Details.Area), uint64(item2.Details.Called.TSI.SSI)))
			}
			c = e.Room(c, 43).Put(uint64(item2.ID)<<40|uint64(item2.Details.Basic)<<32|uint64(item2.Details.Priority)<<28|uint64(item2.Details.Area)<<24|uint64(item2.Details.Called.TSI.SSI), 43)
			if uint64(item2.Details.Called.TSI.MNI)>>24 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[13], uint64(item2.Details.Called.TSI.MNI), wire.Bit(item2.Details.Called.External)))
			}
			c = e.Room(c, 25).Put(uint64(item2.Details.Called.TSI.MNI)<<1|wire.Bit(item2.Details.Called.External), 25)
			if item2.Details.Called.External {
				if item2.Details.Called.Number.Len() < 1 || item2.Details.Called.Number.Len() > 24 {
					return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(item2.Details.Called.Number.Len()), "1 to 24"))
				}
				c = e.Room(c, 5).Put(uint64(item2.Details.Called.Number.Len()), 5)
				for i := range item2.Details.Called.Number.Len() {
					c = e.Room(c, 4).Put(uint64(item2.Details.Called.Number.Digit(i)), 4)
				}
			} else if item2.Details.Called.Number != (pdu.Number{}) {
				return (*pdu.Error)(e.Absent(c, "Called party external number", "Called party is external"))
			}
		}
	} else if len(m.Requests) != 0 {
		return (*pdu.Error)(e.Absent(c, "Request", "Accept/Reject is 0 and List request is 0"))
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

// MonitorAck is the MONITOR ACK PDU. It answers MONITOR.
//
// Layout: provisional (EN 300 392-12-23, 5.2.1.13).
type MonitorAck struct {
	Service pdu.SSType  // SS type
	Request Reference   // Request
	Result  Result      // Accept/Reject
	Cause   RejectCause // Reject cause; zero unless Accept/Reject is 1
	Retains bool        // Request maintained; zero unless Accept/Reject is 0
	pdu.Tail
}

// Name returns "MONITOR ACK".
func (*MonitorAck) Name() string { return "MONITOR ACK" }

// Layout says where the layout comes from.
func (m *MonitorAck) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, 5.2.1.13"}
}

// Decode implements [pdu.Message].
func (m *MonitorAck) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("MONITOR ACK"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *MonitorAck) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("MONITOR ACK", b, m.decode)
}

func (m *MonitorAck) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = MonitorAck{}
	m.Elements = keptElements
	v, c = d.Need(c, 38, &runs[26]).Take(38)
	m.Service = pdu.SSType(v >> 32)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 38, v>>32, "13 or 23")
	}
	if v>>27&0x1f != 15 {
		d.Refuse(c, "SS PDU type", 32, v>>27&0x1f, "15")
	}
	m.Request.ID = ID(v >> 24 & 0x7)
	m.Request.Calling.TSI.SSI = pdu.SSI(v & 0xffffff)
	v, c = d.Need(c, 25, &runs[9]).Take(25)
	m.Request.Calling.TSI.MNI = pdu.MNI(v >> 1)
	m.Request.Calling.External = v&0x1 != 0
	if m.Request.Calling.External {
		v, c = d.Need(c, 5, &runs[2]).Take(5)
		if v < 1 || v > 24 {
			d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
			v = 0
		}
		for range v {
			v, c = d.Need(c, 4, &runs[10]).Take(4)
			m.Request.Calling.Number, _ = m.Request.Calling.Number.Append(pdu.Digit(v))
		}
	}
	v, c = d.Need(c, 49, &runs[1]).Take(49)
	m.Request.Called.TSI.SSI = pdu.SSI(v >> 25)
	m.Request.Called.TSI.MNI = pdu.MNI(v >> 1 & 0xffffff)
	m.Request.Called.External = v&0x1 != 0
	if m.Request.Called.External {
		v, c = d.Need(c, 5, &runs[2]).Take(5)
		if v < 1 || v > 24 {
			d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
			v = 0
		}
		for range v {
			v, c = d.Need(c, 4, &runs[3]).Take(4)
			m.Request.Called.Number, _ = m.Request.Called.Number.Append(pdu.Digit(v))
		}
	}
	v, c = d.Need(c, 1, &runs[27]).Take(1)
	m.Result = Result(v)
	if m.Result == 1 {
		v, c = d.Need(c, 5, &runs[19]).Take(5)
		m.Cause = RejectCause(v)
	}
	if m.Result == 0 {
		v, c = d.Need(c, 1, &runs[28]).Take(1)
		m.Retains = v != 0
	}
	v, c = d.Need(c, 1, &runs[14]).Take(1)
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
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *MonitorAck) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "MONITOR ACK")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	if uint64(m.Service)>>6|uint64(m.Request.ID)>>3|uint64(m.Request.Calling.TSI.SSI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[26], uint64(m.Service), 15, uint64(m.Request.ID), uint64(m.Request.Calling.TSI.SSI)))
	}
	c = e.Room(c, 38).Put(uint64(m.Service)<<32|15<<27|uint64(m.Request.ID)<<24|uint64(m.Request.Calling.TSI.SSI), 38)
	if uint64(m.Request.Calling.TSI.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[9], uint64(m.Request.Calling.TSI.MNI), wire.Bit(m.Request.Calling.External)))
	}
	c = e.Room(c, 25).Put(uint64(m.Request.Calling.TSI.MNI)<<1|wire.Bit(m.Request.Calling.External), 25)
	if m.Request.Calling.External {
		if m.Request.Calling.Number.Len() < 1 || m.Request.Calling.Number.Len() > 24 {
			return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(m.Request.Calling.Number.Len()), "1 to 24"))
		}
		c = e.Room(c, 5).Put(uint64(m.Request.Calling.Number.Len()), 5)
		for i := range m.Request.Calling.Number.Len() {
			c = e.Room(c, 4).Put(uint64(m.Request.Calling.Number.Digit(i)), 4)
		}
	} else if m.Request.Calling.Number != (pdu.Number{}) {
		return (*pdu.Error)(e.Absent(c, "Calling party external number", "Calling party is external"))
	}
	if uint64(m.Request.Called.TSI.SSI)>>24|uint64(m.Request.Called.TSI.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[1], uint64(m.Request.Called.TSI.SSI), uint64(m.Request.Called.TSI.MNI), wire.Bit(m.Request.Called.External)))
	}
	c = e.Room(c, 49).Put(uint64(m.Request.Called.TSI.SSI)<<25|uint64(m.Request.Called.TSI.MNI)<<1|wire.Bit(m.Request.Called.External), 49)
	if m.Request.Called.External {
		if m.Request.Called.Number.Len() < 1 || m.Request.Called.Number.Len() > 24 {
			return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(m.Request.Called.Number.Len()), "1 to 24"))
		}
		c = e.Room(c, 5).Put(uint64(m.Request.Called.Number.Len()), 5)
		for i := range m.Request.Called.Number.Len() {
			c = e.Room(c, 4).Put(uint64(m.Request.Called.Number.Digit(i)), 4)
		}
	} else if m.Request.Called.Number != (pdu.Number{}) {
		return (*pdu.Error)(e.Absent(c, "Called party external number", "Called party is external"))
	}
	if uint64(m.Result)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[27], uint64(m.Result)))
	}
	c = e.Room(c, 1).Put(uint64(m.Result), 1)
	if m.Result == 1 {
		if uint64(m.Cause)>>5 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[19], uint64(m.Cause)))
		}
		c = e.Room(c, 5).Put(uint64(m.Cause), 5)
	} else if m.Cause != 0 {
		return (*pdu.Error)(e.Absent(c, "Reject cause", "Accept/Reject is 1"))
	}
	if m.Result == 0 {
		c = e.Room(c, 1).Put(wire.Bit(m.Retains), 1)
	} else if m.Retains {
		return (*pdu.Error)(e.Absent(c, "Request maintained", "Accept/Reject is 0"))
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

// RequestAck is the REQUEST ACK PDU. It answers REQUEST.
//
// Layout: provisional (EN 300 392-12-23, 5.2.1.18).
type RequestAck struct {
	Service pdu.SSType  // SS type
	Call    pdu.CallID  // TETRA call identifier
	Result  Result      // Accept/Reject
	Cause   RejectCause // Reject cause; zero unless Accept/Reject is 1
	ID      ID          // Identifier; zero unless Accept/Reject is 0
	pdu.Tail
}

// Name returns "REQUEST ACK".
func (*RequestAck) Name() string { return "REQUEST ACK" }

// Layout says where the layout comes from.
func (m *RequestAck) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, 5.2.1.18"}
}

// Decode implements [pdu.Message].
func (m *RequestAck) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("REQUEST ACK"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *RequestAck) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("REQUEST ACK", b, m.decode)
}

func (m *RequestAck) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = RequestAck{}
	m.Elements = keptElements
	v, c = d.Need(c, 26, &runs[29]).Take(26)
	m.Service = pdu.SSType(v >> 20)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 26, v>>20, "13 or 23")
	}
	if v>>15&0x1f != 16 {
		d.Refuse(c, "SS PDU type", 20, v>>15&0x1f, "16")
	}
	m.Call = pdu.CallID(v >> 1 & 0x3fff)
	m.Result = Result(v & 0x1)
	if m.Result == 1 {
		v, c = d.Need(c, 5, &runs[19]).Take(5)
		m.Cause = RejectCause(v)
	}
	if m.Result == 0 {
		v, c = d.Need(c, 3, &runs[24]).Take(3)
		m.ID = ID(v)
	}
	v, c = d.Need(c, 1, &runs[14]).Take(1)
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
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *RequestAck) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "REQUEST ACK")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	if uint64(m.Service)>>6|uint64(m.Call)>>14|uint64(m.Result)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[29], uint64(m.Service), 16, uint64(m.Call), uint64(m.Result)))
	}
	c = e.Room(c, 26).Put(uint64(m.Service)<<20|16<<15|uint64(m.Call)<<1|uint64(m.Result), 26)
	if m.Result == 1 {
		if uint64(m.Cause)>>5 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[19], uint64(m.Cause)))
		}
		c = e.Room(c, 5).Put(uint64(m.Cause), 5)
	} else if m.Cause != 0 {
		return (*pdu.Error)(e.Absent(c, "Reject cause", "Accept/Reject is 1"))
	}
	if m.Result == 0 {
		if uint64(m.ID)>>3 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[24], uint64(m.ID)))
		}
		c = e.Room(c, 3).Put(uint64(m.ID), 3)
	} else if m.ID != 0 {
		return (*pdu.Error)(e.Absent(c, "Identifier", "Accept/Reject is 0"))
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

// CallInfoRelease is the CALL-INFORMATION-RELEASE PDU. The SwMI tells user A
// that completion may no longer be asked for a call.
//
// Layout: provisional (EN 300 392-12-23, 5.2.1.1).
type CallInfoRelease struct {
	Service pdu.SSType // SS type
	Call    pdu.CallID // TETRA call identifier
	pdu.Tail
}

// Name returns "CALL-INFORMATION-RELEASE".
func (*CallInfoRelease) Name() string { return "CALL-INFORMATION-RELEASE" }

// Layout says where the layout comes from.
func (m *CallInfoRelease) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, 5.2.1.1"}
}

// Decode implements [pdu.Message].
func (m *CallInfoRelease) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("CALL-INFORMATION-RELEASE"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *CallInfoRelease) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("CALL-INFORMATION-RELEASE", b, m.decode)
}

func (m *CallInfoRelease) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = CallInfoRelease{}
	m.Elements = keptElements
	v, c = d.Need(c, 26, &runs[30]).Take(26)
	m.Service = pdu.SSType(v >> 20)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 26, v>>20, "13 or 23")
	}
	if v>>15&0x1f != 17 {
		d.Refuse(c, "SS PDU type", 20, v>>15&0x1f, "17")
	}
	m.Call = pdu.CallID(v >> 1 & 0x3fff)
	v = v & 0x1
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
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *CallInfoRelease) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "CALL-INFORMATION-RELEASE")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	options := m.EmptyOptions || len(m.Elements) > 0
	if uint64(m.Service)>>6|uint64(m.Call)>>14 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[30], uint64(m.Service), 17, uint64(m.Call), wire.Bit(options)))
	}
	c = e.Room(c, 26).Put(uint64(m.Service)<<20|17<<15|uint64(m.Call)<<1|wire.Bit(options), 26)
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

// Cancelled is the CANCELLED PDU. The SwMI tells user A that a request has
// ended.
//
// Layout: provisional (EN 300 392-12-23, 5.2.1.6).
type Cancelled struct {
	Service pdu.SSType  // SS type
	ID      ID          // Identifier
	Cause   CancelCause // Cancellation cause
	Details Details     // Call
	pdu.Tail
}

// Name returns "CANCELLED".
func (*Cancelled) Name() string { return "CANCELLED" }

// Layout says where the layout comes from.
func (m *Cancelled) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, 5.2.1.6"}
}

// Decode implements [pdu.Message].
func (m *Cancelled) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("CANCELLED"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Cancelled) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("CANCELLED", b, m.decode)
}

func (m *Cancelled) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = Cancelled{}
	m.Elements = keptElements
	v, c = d.Need(c, 33, &runs[31]).Take(33)
	m.Service = pdu.SSType(v >> 27)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 33, v>>27, "13 or 23")
	}
	if v>>22&0x1f != 18 {
		d.Refuse(c, "SS PDU type", 27, v>>22&0x1f, "18")
	}
	m.ID = ID(v >> 19 & 0x7)
	m.Cause = CancelCause(v >> 16 & 0x7)
	m.Details.Basic = pdu.BasicService(v >> 8 & 0xff)
	m.Details.Priority = pdu.Priority(v >> 4 & 0xf)
	m.Details.Area = pdu.Area(v & 0xf)
	v, c = d.Need(c, 49, &runs[1]).Take(49)
	m.Details.Called.TSI.SSI = pdu.SSI(v >> 25)
	m.Details.Called.TSI.MNI = pdu.MNI(v >> 1 & 0xffffff)
	m.Details.Called.External = v&0x1 != 0
	if m.Details.Called.External {
		v, c = d.Need(c, 5, &runs[2]).Take(5)
		if v < 1 || v > 24 {
			d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
			v = 0
		}
		for range v {
			v, c = d.Need(c, 4, &runs[3]).Take(4)
			m.Details.Called.Number, _ = m.Details.Called.Number.Append(pdu.Digit(v))
		}
	}
	v, c = d.Need(c, 1, &runs[14]).Take(1)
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
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *Cancelled) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "CANCELLED")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	if uint64(m.Service)>>6|uint64(m.ID)>>3|uint64(m.Cause)>>3|uint64(m.Details.Basic)>>8|uint64(m.Details.Priority)>>4|uint64(m.Details.Area)>>4 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[31], uint64(m.Service), 18, uint64(m.ID), uint64(m.Cause), uint64(m.Details.Basic), uint64(m.Details.Priority), uint64(m.Details.Area)))
	}
	c = e.Room(c, 33).Put(uint64(m.Service)<<27|18<<22|uint64(m.ID)<<19|uint64(m.Cause)<<16|uint64(m.Details.Basic)<<8|uint64(m.Details.Priority)<<4|uint64(m.Details.Area), 33)
	if uint64(m.Details.Called.TSI.SSI)>>24|uint64(m.Details.Called.TSI.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[1], uint64(m.Details.Called.TSI.SSI), uint64(m.Details.Called.TSI.MNI), wire.Bit(m.Details.Called.External)))
	}
	c = e.Room(c, 49).Put(uint64(m.Details.Called.TSI.SSI)<<25|uint64(m.Details.Called.TSI.MNI)<<1|wire.Bit(m.Details.Called.External), 49)
	if m.Details.Called.External {
		if m.Details.Called.Number.Len() < 1 || m.Details.Called.Number.Len() > 24 {
			return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(m.Details.Called.Number.Len()), "1 to 24"))
		}
		c = e.Room(c, 5).Put(uint64(m.Details.Called.Number.Len()), 5)
		for i := range m.Details.Called.Number.Len() {
			c = e.Room(c, 4).Put(uint64(m.Details.Called.Number.Digit(i)), 4)
		}
	} else if m.Details.Called.Number != (pdu.Number{}) {
		return (*pdu.Error)(e.Absent(c, "Called party external number", "Called party is external"))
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

// Failed is the FAILED PDU. The completing call has failed, and the request
// stays in force.
//
// Layout: provisional (EN 300 392-12-23, 5.2.1.8).
type Failed struct {
	Service pdu.SSType  // SS type
	ID      ID          // Identifier
	Cause   RejectCause // Failure cause
	pdu.Tail
}

// Name returns "FAILED".
func (*Failed) Name() string { return "FAILED" }

// Layout says where the layout comes from.
func (m *Failed) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, 5.2.1.8"}
}

// Decode implements [pdu.Message].
func (m *Failed) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("FAILED"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Failed) Annotate(b bitio.Bits) ([]pdu.Field, error) { return annotate("FAILED", b, m.decode) }

func (m *Failed) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = Failed{}
	m.Elements = keptElements
	v, c = d.Need(c, 20, &runs[32]).Take(20)
	m.Service = pdu.SSType(v >> 14)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 20, v>>14, "13 or 23")
	}
	if v>>9&0x1f != 19 {
		d.Refuse(c, "SS PDU type", 14, v>>9&0x1f, "19")
	}
	m.ID = ID(v >> 6 & 0x7)
	m.Cause = RejectCause(v >> 1 & 0x1f)
	v = v & 0x1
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
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *Failed) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "FAILED")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	options := m.EmptyOptions || len(m.Elements) > 0
	if uint64(m.Service)>>6|uint64(m.ID)>>3|uint64(m.Cause)>>5 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[32], uint64(m.Service), 19, uint64(m.ID), uint64(m.Cause), wire.Bit(options)))
	}
	c = e.Room(c, 20).Put(uint64(m.Service)<<14|19<<9|uint64(m.ID)<<6|uint64(m.Cause)<<1|wire.Bit(options), 20)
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

// FreeNotification is the FREE-NOTIFICATION PDU. The terminating SwMI tells
// the originating one that user B is free.
//
// Layout: provisional (EN 300 392-12-23, 5.2.1.9).
type FreeNotification struct {
	Service pdu.SSType // SS type
	Request Reference  // Request
	pdu.Tail
}

// Name returns "FREE-NOTIFICATION".
func (*FreeNotification) Name() string { return "FREE-NOTIFICATION" }

// Layout says where the layout comes from.
func (m *FreeNotification) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, 5.2.1.9"}
}

// Decode implements [pdu.Message].
func (m *FreeNotification) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("FREE-NOTIFICATION"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *FreeNotification) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("FREE-NOTIFICATION", b, m.decode)
}

func (m *FreeNotification) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = FreeNotification{}
	m.Elements = keptElements
	v, c = d.Need(c, 38, &runs[33]).Take(38)
	m.Service = pdu.SSType(v >> 32)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 38, v>>32, "13 or 23")
	}
	if v>>27&0x1f != 20 {
		d.Refuse(c, "SS PDU type", 32, v>>27&0x1f, "20")
	}
	m.Request.ID = ID(v >> 24 & 0x7)
	m.Request.Calling.TSI.SSI = pdu.SSI(v & 0xffffff)
	v, c = d.Need(c, 25, &runs[9]).Take(25)
	m.Request.Calling.TSI.MNI = pdu.MNI(v >> 1)
	m.Request.Calling.External = v&0x1 != 0
	if m.Request.Calling.External {
		v, c = d.Need(c, 5, &runs[2]).Take(5)
		if v < 1 || v > 24 {
			d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
			v = 0
		}
		for range v {
			v, c = d.Need(c, 4, &runs[10]).Take(4)
			m.Request.Calling.Number, _ = m.Request.Calling.Number.Append(pdu.Digit(v))
		}
	}
	v, c = d.Need(c, 49, &runs[1]).Take(49)
	m.Request.Called.TSI.SSI = pdu.SSI(v >> 25)
	m.Request.Called.TSI.MNI = pdu.MNI(v >> 1 & 0xffffff)
	m.Request.Called.External = v&0x1 != 0
	if m.Request.Called.External {
		v, c = d.Need(c, 5, &runs[2]).Take(5)
		if v < 1 || v > 24 {
			d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
			v = 0
		}
		for range v {
			v, c = d.Need(c, 4, &runs[3]).Take(4)
			m.Request.Called.Number, _ = m.Request.Called.Number.Append(pdu.Digit(v))
		}
	}
	v, c = d.Need(c, 1, &runs[14]).Take(1)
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
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *FreeNotification) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "FREE-NOTIFICATION")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	if uint64(m.Service)>>6|uint64(m.Request.ID)>>3|uint64(m.Request.Calling.TSI.SSI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[33], uint64(m.Service), 20, uint64(m.Request.ID), uint64(m.Request.Calling.TSI.SSI)))
	}
	c = e.Room(c, 38).Put(uint64(m.Service)<<32|20<<27|uint64(m.Request.ID)<<24|uint64(m.Request.Calling.TSI.SSI), 38)
	if uint64(m.Request.Calling.TSI.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[9], uint64(m.Request.Calling.TSI.MNI), wire.Bit(m.Request.Calling.External)))
	}
	c = e.Room(c, 25).Put(uint64(m.Request.Calling.TSI.MNI)<<1|wire.Bit(m.Request.Calling.External), 25)
	if m.Request.Calling.External {
		if m.Request.Calling.Number.Len() < 1 || m.Request.Calling.Number.Len() > 24 {
			return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(m.Request.Calling.Number.Len()), "1 to 24"))
		}
		c = e.Room(c, 5).Put(uint64(m.Request.Calling.Number.Len()), 5)
		for i := range m.Request.Calling.Number.Len() {
			c = e.Room(c, 4).Put(uint64(m.Request.Calling.Number.Digit(i)), 4)
		}
	} else if m.Request.Calling.Number != (pdu.Number{}) {
		return (*pdu.Error)(e.Absent(c, "Calling party external number", "Calling party is external"))
	}
	if uint64(m.Request.Called.TSI.SSI)>>24|uint64(m.Request.Called.TSI.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[1], uint64(m.Request.Called.TSI.SSI), uint64(m.Request.Called.TSI.MNI), wire.Bit(m.Request.Called.External)))
	}
	c = e.Room(c, 49).Put(uint64(m.Request.Called.TSI.SSI)<<25|uint64(m.Request.Called.TSI.MNI)<<1|wire.Bit(m.Request.Called.External), 49)
	if m.Request.Called.External {
		if m.Request.Called.Number.Len() < 1 || m.Request.Called.Number.Len() > 24 {
			return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(m.Request.Called.Number.Len()), "1 to 24"))
		}
		c = e.Room(c, 5).Put(uint64(m.Request.Called.Number.Len()), 5)
		for i := range m.Request.Called.Number.Len() {
			c = e.Room(c, 4).Put(uint64(m.Request.Called.Number.Digit(i)), 4)
		}
	} else if m.Request.Called.Number != (pdu.Number{}) {
		return (*pdu.Error)(e.Absent(c, "Called party external number", "Called party is external"))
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

// Suspend is the SUSPEND-COMPLETION PDU. The originating SwMI tells the
// terminating one that user A is busy.
//
// Layout: provisional (EN 300 392-12-23, 5.2.1.20).
type Suspend struct {
	Service pdu.SSType // SS type
	Request Reference  // Request
	pdu.Tail
}

// Name returns "SUSPEND-COMPLETION".
func (*Suspend) Name() string { return "SUSPEND-COMPLETION" }

// Layout says where the layout comes from.
func (m *Suspend) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, 5.2.1.20"}
}

// Decode implements [pdu.Message].
func (m *Suspend) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("SUSPEND-COMPLETION"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Suspend) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("SUSPEND-COMPLETION", b, m.decode)
}

func (m *Suspend) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = Suspend{}
	m.Elements = keptElements
	v, c = d.Need(c, 38, &runs[34]).Take(38)
	m.Service = pdu.SSType(v >> 32)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 38, v>>32, "13 or 23")
	}
	if v>>27&0x1f != 21 {
		d.Refuse(c, "SS PDU type", 32, v>>27&0x1f, "21")
	}
	m.Request.ID = ID(v >> 24 & 0x7)
	m.Request.Calling.TSI.SSI = pdu.SSI(v & 0xffffff)
	v, c = d.Need(c, 25, &runs[9]).Take(25)
	m.Request.Calling.TSI.MNI = pdu.MNI(v >> 1)
	m.Request.Calling.External = v&0x1 != 0
	if m.Request.Calling.External {
		v, c = d.Need(c, 5, &runs[2]).Take(5)
		if v < 1 || v > 24 {
			d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
			v = 0
		}
		for range v {
			v, c = d.Need(c, 4, &runs[10]).Take(4)
			m.Request.Calling.Number, _ = m.Request.Calling.Number.Append(pdu.Digit(v))
		}
	}
	v, c = d.Need(c, 49, &runs[1]).Take(49)
	m.Request.Called.TSI.SSI = pdu.SSI(v >> 25)
	m.Request.Called.TSI.MNI = pdu.MNI(v >> 1 & 0xffffff)
	m.Request.Called.External = v&0x1 != 0
	if m.Request.Called.External {
		v, c = d.Need(c, 5, &runs[2]).Take(5)
		if v < 1 || v > 24 {
			d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
			v = 0
		}
		for range v {
			v, c = d.Need(c, 4, &runs[3]).Take(4)
			m.Request.Called.Number, _ = m.Request.Called.Number.Append(pdu.Digit(v))
		}
	}
	v, c = d.Need(c, 1, &runs[14]).Take(1)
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
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *Suspend) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "SUSPEND-COMPLETION")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	if uint64(m.Service)>>6|uint64(m.Request.ID)>>3|uint64(m.Request.Calling.TSI.SSI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[34], uint64(m.Service), 21, uint64(m.Request.ID), uint64(m.Request.Calling.TSI.SSI)))
	}
	c = e.Room(c, 38).Put(uint64(m.Service)<<32|21<<27|uint64(m.Request.ID)<<24|uint64(m.Request.Calling.TSI.SSI), 38)
	if uint64(m.Request.Calling.TSI.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[9], uint64(m.Request.Calling.TSI.MNI), wire.Bit(m.Request.Calling.External)))
	}
	c = e.Room(c, 25).Put(uint64(m.Request.Calling.TSI.MNI)<<1|wire.Bit(m.Request.Calling.External), 25)
	if m.Request.Calling.External {
		if m.Request.Calling.Number.Len() < 1 || m.Request.Calling.Number.Len() > 24 {
			return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(m.Request.Calling.Number.Len()), "1 to 24"))
		}
		c = e.Room(c, 5).Put(uint64(m.Request.Calling.Number.Len()), 5)
		for i := range m.Request.Calling.Number.Len() {
			c = e.Room(c, 4).Put(uint64(m.Request.Calling.Number.Digit(i)), 4)
		}
	} else if m.Request.Calling.Number != (pdu.Number{}) {
		return (*pdu.Error)(e.Absent(c, "Calling party external number", "Calling party is external"))
	}
	if uint64(m.Request.Called.TSI.SSI)>>24|uint64(m.Request.Called.TSI.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[1], uint64(m.Request.Called.TSI.SSI), uint64(m.Request.Called.TSI.MNI), wire.Bit(m.Request.Called.External)))
	}
	c = e.Room(c, 49).Put(uint64(m.Request.Called.TSI.SSI)<<25|uint64(m.Request.Called.TSI.MNI)<<1|wire.Bit(m.Request.Called.External), 49)
	if m.Request.Called.External {
		if m.Request.Called.Number.Len() < 1 || m.Request.Called.Number.Len() > 24 {
			return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(m.Request.Called.Number.Len()), "1 to 24"))
		}
		c = e.Room(c, 5).Put(uint64(m.Request.Called.Number.Len()), 5)
		for i := range m.Request.Called.Number.Len() {
			c = e.Room(c, 4).Put(uint64(m.Request.Called.Number.Digit(i)), 4)
		}
	} else if m.Request.Called.Number != (pdu.Number{}) {
		return (*pdu.Error)(e.Absent(c, "Called party external number", "Called party is external"))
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

// UserBFree is the USER-B-FREE PDU. The SwMI tells a busy user A that user B
// is free.
//
// Layout: interpreted, but provisional if SS type is CCBS (EN 300 392-12-23, table 2).
type UserBFree struct {
	Service pdu.SSType // SS type
	ID      ID         // Identifier
	pdu.Tail
}

// Name returns "USER-B-FREE".
func (*UserBFree) Name() string { return "USER-B-FREE" }

// Layout says where the layout comes from.
func (m *UserBFree) Layout() pdu.Layout {
	if m.Service == pdu.CCBS {
		return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, table 2"}
	}
	return pdu.Layout{Service: m.Service, Provenance: pdu.Interpreted, Source: "EN 300 392-12-23, table 2"}
}

// Decode implements [pdu.Message].
func (m *UserBFree) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("USER-B-FREE"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *UserBFree) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("USER-B-FREE", b, m.decode)
}

func (m *UserBFree) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = UserBFree{}
	m.Elements = keptElements
	v, c = d.Need(c, 15, &runs[35]).Take(15)
	m.Service = pdu.SSType(v >> 9)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 15, v>>9, "13 or 23")
	}
	if v>>4&0x1f != 22 {
		d.Refuse(c, "SS PDU type", 9, v>>4&0x1f, "22")
	}
	m.ID = ID(v >> 1 & 0x7)
	v = v & 0x1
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
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *UserBFree) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "USER-B-FREE")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	options := m.EmptyOptions || len(m.Elements) > 0
	if uint64(m.Service)>>6|uint64(m.ID)>>3 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[35], uint64(m.Service), 22, uint64(m.ID), wire.Bit(options)))
	}
	c = e.Room(c, 15).Put(uint64(m.Service)<<9|22<<4|uint64(m.ID)<<1|wire.Bit(options), 15)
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

// Cancellation is the CANCELLATION PDU. Either SwMI tells the other that a
// request has ended.
//
// Layout: provisional (EN 300 392-12-23, 5.2.1.5).
type Cancellation struct {
	Service         pdu.SSType  // SS type
	Request         Reference   // Request
	FromTerminating bool        // From the terminating SwMI
	Cause           CancelCause // Cancellation cause
	pdu.Tail
}

// Name returns "CANCELLATION".
func (*Cancellation) Name() string { return "CANCELLATION" }

// Layout says where the layout comes from.
func (m *Cancellation) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, 5.2.1.5"}
}

// Decode implements [pdu.Message].
func (m *Cancellation) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("CANCELLATION"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Cancellation) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("CANCELLATION", b, m.decode)
}

func (m *Cancellation) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = Cancellation{}
	m.Elements = keptElements
	v, c = d.Need(c, 38, &runs[36]).Take(38)
	m.Service = pdu.SSType(v >> 32)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 38, v>>32, "13 or 23")
	}
	if v>>27&0x1f != 23 {
		d.Refuse(c, "SS PDU type", 32, v>>27&0x1f, "23")
	}
	m.Request.ID = ID(v >> 24 & 0x7)
	m.Request.Calling.TSI.SSI = pdu.SSI(v & 0xffffff)
	v, c = d.Need(c, 25, &runs[9]).Take(25)
	m.Request.Calling.TSI.MNI = pdu.MNI(v >> 1)
	m.Request.Calling.External = v&0x1 != 0
	if m.Request.Calling.External {
		v, c = d.Need(c, 5, &runs[2]).Take(5)
		if v < 1 || v > 24 {
			d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
			v = 0
		}
		for range v {
			v, c = d.Need(c, 4, &runs[10]).Take(4)
			m.Request.Calling.Number, _ = m.Request.Calling.Number.Append(pdu.Digit(v))
		}
	}
	v, c = d.Need(c, 49, &runs[1]).Take(49)
	m.Request.Called.TSI.SSI = pdu.SSI(v >> 25)
	m.Request.Called.TSI.MNI = pdu.MNI(v >> 1 & 0xffffff)
	m.Request.Called.External = v&0x1 != 0
	if m.Request.Called.External {
		v, c = d.Need(c, 5, &runs[2]).Take(5)
		if v < 1 || v > 24 {
			d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
			v = 0
		}
		for range v {
			v, c = d.Need(c, 4, &runs[3]).Take(4)
			m.Request.Called.Number, _ = m.Request.Called.Number.Append(pdu.Digit(v))
		}
	}
	v, c = d.Need(c, 5, &runs[37]).Take(5)
	m.FromTerminating = v>>4 != 0
	m.Cause = CancelCause(v >> 1 & 0x7)
	v = v & 0x1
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
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *Cancellation) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "CANCELLATION")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	if uint64(m.Service)>>6|uint64(m.Request.ID)>>3|uint64(m.Request.Calling.TSI.SSI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[36], uint64(m.Service), 23, uint64(m.Request.ID), uint64(m.Request.Calling.TSI.SSI)))
	}
	c = e.Room(c, 38).Put(uint64(m.Service)<<32|23<<27|uint64(m.Request.ID)<<24|uint64(m.Request.Calling.TSI.SSI), 38)
	if uint64(m.Request.Calling.TSI.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[9], uint64(m.Request.Calling.TSI.MNI), wire.Bit(m.Request.Calling.External)))
	}
	c = e.Room(c, 25).Put(uint64(m.Request.Calling.TSI.MNI)<<1|wire.Bit(m.Request.Calling.External), 25)
	if m.Request.Calling.External {
		if m.Request.Calling.Number.Len() < 1 || m.Request.Calling.Number.Len() > 24 {
			return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(m.Request.Calling.Number.Len()), "1 to 24"))
		}
		c = e.Room(c, 5).Put(uint64(m.Request.Calling.Number.Len()), 5)
		for i := range m.Request.Calling.Number.Len() {
			c = e.Room(c, 4).Put(uint64(m.Request.Calling.Number.Digit(i)), 4)
		}
	} else if m.Request.Calling.Number != (pdu.Number{}) {
		return (*pdu.Error)(e.Absent(c, "Calling party external number", "Calling party is external"))
	}
	if uint64(m.Request.Called.TSI.SSI)>>24|uint64(m.Request.Called.TSI.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[1], uint64(m.Request.Called.TSI.SSI), uint64(m.Request.Called.TSI.MNI), wire.Bit(m.Request.Called.External)))
	}
	c = e.Room(c, 49).Put(uint64(m.Request.Called.TSI.SSI)<<25|uint64(m.Request.Called.TSI.MNI)<<1|wire.Bit(m.Request.Called.External), 49)
	if m.Request.Called.External {
		if m.Request.Called.Number.Len() < 1 || m.Request.Called.Number.Len() > 24 {
			return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(m.Request.Called.Number.Len()), "1 to 24"))
		}
		c = e.Room(c, 5).Put(uint64(m.Request.Called.Number.Len()), 5)
		for i := range m.Request.Called.Number.Len() {
			c = e.Room(c, 4).Put(uint64(m.Request.Called.Number.Digit(i)), 4)
		}
	} else if m.Request.Called.Number != (pdu.Number{}) {
		return (*pdu.Error)(e.Absent(c, "Called party external number", "Called party is external"))
	}
	options := m.EmptyOptions || len(m.Elements) > 0
	if uint64(m.Cause)>>3 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[37], wire.Bit(m.FromTerminating), uint64(m.Cause), wire.Bit(options)))
	}
	c = e.Room(c, 5).Put(wire.Bit(m.FromTerminating)<<4|uint64(m.Cause)<<1|wire.Bit(options), 5)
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

// Identifier is the IDENTIFIER PDU. The standards call it the CCBSI or CCNRI
// PDU. It marks a completing call, and gives the cause when one is refused.
//
// Layout: provisional (EN 300 392-12-23, 5.2.1.7).
type Identifier struct {
	Service pdu.SSType                // SS type
	ID      ID                        // Identifier
	Cause   pdu.Optional[RejectCause] // Reject cause
	pdu.Tail
}

// Name returns "IDENTIFIER".
func (*Identifier) Name() string { return "IDENTIFIER" }

// Layout says where the layout comes from.
func (m *Identifier) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "EN 300 392-12-23, 5.2.1.7"}
}

// Decode implements [pdu.Message].
func (m *Identifier) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("IDENTIFIER"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Identifier) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("IDENTIFIER", b, m.decode)
}

func (m *Identifier) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = Identifier{}
	m.Elements = keptElements
	v, c = d.Need(c, 15, &runs[38]).Take(15)
	m.Service = pdu.SSType(v >> 9)
	if ok := m.Service == 13 || m.Service == 23; !ok {
		d.Refuse(c, "SS type", 15, v>>9, "13 or 23")
	}
	if v>>4&0x1f != 24 {
		d.Refuse(c, "SS PDU type", 9, v>>4&0x1f, "24")
	}
	m.ID = ID(v >> 1 & 0x7)
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[39]).Take(1)
		if v != 0 {
			m.Cause.Present = true
			v, c = d.Need(c, 5, &runs[19]).Take(5)
			m.Cause.Value = RejectCause(v)
		}
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x0)
		}
		if used := len(m.Elements) > 0 || m.Cause.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *Identifier) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "IDENTIFIER")
	if ok := m.Service == 13 || m.Service == 23; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "13 or 23"))
	}
	options := m.EmptyOptions || len(m.Elements) > 0 || m.Cause.Present
	if uint64(m.Service)>>6|uint64(m.ID)>>3 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[38], uint64(m.Service), 24, uint64(m.ID), wire.Bit(options)))
	}
	c = e.Room(c, 15).Put(uint64(m.Service)<<9|24<<4|uint64(m.ID)<<1|wire.Bit(options), 15)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.Cause.Present), 1)
		if m.Cause.Present {
			if uint64(m.Cause.Value)>>5 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[19], uint64(m.Cause.Value)))
			}
			c = e.Room(c, 5).Put(uint64(m.Cause.Value), 5)
		} else if m.Cause.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Reject cause", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.Cause.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Reject cause", "it is marked present"))
	}
	e.End(c)
	return nil
}

func decodeElements(d *wire.Decoder, c wire.Window, list []pdu.Element, defined uint16) ([]pdu.Element, wire.Window) {
	var previous pdu.ElementID
	for v := uint64(1); v != 0; {
		var item pdu.Element
		v, c = d.Need(c, 15, &runs[40]).Take(15)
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
			return c, (*pdu.Error)(e.TooWide(c, &runs[41], 1, uint64(item.ID)))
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
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("CALL-INFORMATION-RETENTION")}, {Name: "TETRA call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Basic service information", Width: 8, Meaning: wire.Meaning[pdu.BasicService]}, {Name: "Call priority", Width: 4, Meaning: wire.Meaning[pdu.Priority]}, {Name: "Area selection", Width: 4, Meaning: wire.Meaning[pdu.Area]}},
	{{Name: "Called party SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}, {Name: "Called party extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}, {Name: "Called party is external", Width: 1, Meaning: wire.Either("no", "yes")}},
	{{Name: "External number length indicator", Width: 5, Meaning: nil}},
	{{Name: "Called party external number digit", Width: 4, Meaning: wire.Meaning[pdu.Digit]}},
	{{Name: "Calling party SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}, {Name: "Calling party extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "M-bit", Width: 1, Meaning: wire.Either("no more elements", "an element follows")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("CANCEL")}, {Name: "Identifier", Width: 3, Meaning: wire.Meaning[ID]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("LIST")}, {Name: "List request", Width: 2, Meaning: wire.Meaning[ListFormat]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("MONITOR")}, {Name: "Identifier", Width: 3, Meaning: wire.Meaning[ID]}, {Name: "Calling party SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "Calling party extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}, {Name: "Calling party is external", Width: 1, Meaning: wire.Either("no", "yes")}},
	{{Name: "Calling party external number digit", Width: 4, Meaning: wire.Meaning[pdu.Digit]}},
	{{Name: "Basic service information", Width: 8, Meaning: wire.Meaning[pdu.BasicService]}, {Name: "Call priority", Width: 4, Meaning: wire.Meaning[pdu.Priority]}, {Name: "Area selection", Width: 4, Meaning: wire.Meaning[pdu.Area]}, {Name: "Retain capability", Width: 1, Meaning: wire.Either("no", "yes")}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("RECALL")}, {Name: "Identifier", Width: 3, Meaning: wire.Meaning[ID]}, {Name: "Basic service information", Width: 8, Meaning: wire.Meaning[pdu.BasicService]}, {Name: "Call priority", Width: 4, Meaning: wire.Meaning[pdu.Priority]}, {Name: "Area selection", Width: 4, Meaning: wire.Meaning[pdu.Area]}, {Name: "Called party SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "Called party extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}, {Name: "Called party is external", Width: 1, Meaning: wire.Either("no", "yes")}},
	{{Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("RECALL-ACCEPTED")}, {Name: "Identifier", Width: 3, Meaning: wire.Meaning[ID]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("REQUEST")}, {Name: "TETRA call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("RESUME-COMPLETION")}, {Name: "Identifier", Width: 3, Meaning: wire.Meaning[ID]}, {Name: "Calling party SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("CANCEL ACK")}, {Name: "Identifier", Width: 3, Meaning: wire.Meaning[ID]}, {Name: "Cancellation result", Width: 1, Meaning: wire.Meaning[Result]}},
	{{Name: "Reject cause", Width: 5, Meaning: wire.Meaning[RejectCause]}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("LIST ACK")}, {Name: "Accept/Reject", Width: 1, Meaning: wire.Meaning[Result]}},
	{{Name: "List request", Width: 2, Meaning: wire.Meaning[ListFormat]}},
	{{Name: "Number of requests", Width: 3, Meaning: wire.Meaning[Count]}},
	{{Name: "Length of list", Width: 3, Meaning: nil}},
	{{Name: "Identifier", Width: 3, Meaning: wire.Meaning[ID]}},
	{{Name: "Identifier", Width: 3, Meaning: wire.Meaning[ID]}, {Name: "Basic service information", Width: 8, Meaning: wire.Meaning[pdu.BasicService]}, {Name: "Call priority", Width: 4, Meaning: wire.Meaning[pdu.Priority]}, {Name: "Area selection", Width: 4, Meaning: wire.Meaning[pdu.Area]}, {Name: "Called party SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("MONITOR ACK")}, {Name: "Identifier", Width: 3, Meaning: wire.Meaning[ID]}, {Name: "Calling party SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "Accept/Reject", Width: 1, Meaning: wire.Meaning[Result]}},
	{{Name: "Request maintained", Width: 1, Meaning: wire.Either("no", "yes")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("REQUEST ACK")}, {Name: "TETRA call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Accept/Reject", Width: 1, Meaning: wire.Meaning[Result]}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("CALL-INFORMATION-RELEASE")}, {Name: "TETRA call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("CANCELLED")}, {Name: "Identifier", Width: 3, Meaning: wire.Meaning[ID]}, {Name: "Cancellation cause", Width: 3, Meaning: wire.Meaning[CancelCause]}, {Name: "Basic service information", Width: 8, Meaning: wire.Meaning[pdu.BasicService]}, {Name: "Call priority", Width: 4, Meaning: wire.Meaning[pdu.Priority]}, {Name: "Area selection", Width: 4, Meaning: wire.Meaning[pdu.Area]}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("FAILED")}, {Name: "Identifier", Width: 3, Meaning: wire.Meaning[ID]}, {Name: "Failure cause", Width: 5, Meaning: wire.Meaning[RejectCause]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("FREE-NOTIFICATION")}, {Name: "Identifier", Width: 3, Meaning: wire.Meaning[ID]}, {Name: "Calling party SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("SUSPEND-COMPLETION")}, {Name: "Identifier", Width: 3, Meaning: wire.Meaning[ID]}, {Name: "Calling party SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("USER-B-FREE")}, {Name: "Identifier", Width: 3, Meaning: wire.Meaning[ID]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("CANCELLATION")}, {Name: "Identifier", Width: 3, Meaning: wire.Meaning[ID]}, {Name: "Calling party SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "From the terminating SwMI", Width: 1, Meaning: wire.Either("no", "yes")}, {Name: "Cancellation cause", Width: 3, Meaning: wire.Meaning[CancelCause]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "SS PDU type", Width: 5, Meaning: wire.Is("IDENTIFIER")}, {Name: "Identifier", Width: 3, Meaning: wire.Meaning[ID]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "P-bit", Width: 1, Meaning: wire.Either("Reject cause absent", "Reject cause present")}},
	{{Name: "Type 3 element identifier", Width: 4, Meaning: wire.Meaning[pdu.ElementID]}, {Name: "Length indicator", Width: 11, Meaning: nil}},
	{{Name: "M-bit", Width: 1, Meaning: wire.Either("no more elements", "an element follows")}, {Name: "Type 3 element identifier", Width: 4, Meaning: wire.Meaning[pdu.ElementID]}},
	{{Name: "Length indicator", Width: 11, Meaning: nil}},
}
