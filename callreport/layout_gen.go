// Code generated from layout.txt by internal/gen. DO NOT EDIT.

package callreport

import (
	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/wire"
	"github.com/tetrasup/tetrasup/pdu"
)

// CRI is a call report identifier (table 16): 1 to 5, with 0 as the dummy.
type CRI uint8

// Validity is how long the network tries to deliver a report (table 17).
type Validity uint8

// Spare is the reserved start of a time stamp, normally zero.
type Spare uint8

// Month is 1 to 12.
type Month uint8

// Day is 1 to 31.
type Day uint8

// Hour is 0 to 23.
type Hour uint8

// Minute is 0 to 59.
type Minute uint8

// Result says whether a request is accepted (table 10). Zero accepts, unlike
// in Call Hold.
type Result uint8

// Values of Result.
const (
	Accepted Result = 0
	Rejected Result = 1
)

var namesOfResult = []string{0: "accepted", 1: "rejected"}

// String returns the value's meaning.
func (v Result) String() string { return wire.Name(namesOfResult, uint8(v)) }

// Cause says why a request is rejected (table 18).
type Cause uint8

// Values of Cause.
const (
	CauseUnspecified       Cause = 0
	CauseNotSubscribed     Cause = 1
	CauseWithdrawn         Cause = 2
	CauseCompletionFailure Cause = 3
	CauseNotProvided       Cause = 4
	CauseInvalidPDU        Cause = 5
	CauseLimitReached      Cause = 6
	CauseRetentionExpired  Cause = 7
	CauseCongestion        Cause = 8
	CauseValidityExpired   Cause = 9
	CauseInteraction       Cause = 10
	CauseNoMatch           Cause = 11
)

var namesOfCause = []string{0: "any reason", 1: "not subscribed", 2: "withdrawn", 3: "completion failure", 4: "not provided remotely", 5: "invalid PDU contents", 6: "maximum exceeded", 7: "retention timer expired", 8: "congestion", 9: "validity timer expired", 10: "interaction not allowed", 11: "parameters cannot be matched"}

// String returns the value's meaning.
func (v Cause) String() string { return wire.Name(namesOfCause, uint8(v)) }

// TimeStamp is when a report was made (table 21).
type TimeStamp struct {
	Reserved Spare  // Reserved
	Month    Month  // Month
	Day      Day    // Day
	Hour     Hour   // Hour
	Minute   Minute // Minute
}

type serviceSet struct {
	mCallInfoRetention CallInfoRetention
	mRequest           Request
	mIndication        Indication
	mReporting         Reporting
	mAvailability      Availability
}

func (s *serviceSet) pick(b bitio.Bits) pdu.Message {
	t, _ := b.Uint(6, 5)
	switch t {
	case 5:
		return &s.mCallInfoRetention
	case 6:
		return &s.mRequest
	case 7:
		return &s.mIndication
	case 8:
		return &s.mReporting
	case 9:
		return &s.mAvailability
	}
	return nil
}

func servicePDUs() []pdu.Message {
	return []pdu.Message{
		new(CallInfoRetention),
		new(Request),
		new(Indication),
		new(Reporting),
		new(Availability),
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
		return nil, (*pdu.Error)(wire.Undecodable("CR PDU", b, wire.Run{{Name: "SS type", Width: 6}, {Name: "CR PDU type", Width: 5}}))
	}
	if _, err := m.Decode(b); err != nil {
		return nil, err
	}
	return m, nil
}

// Encode appends m to w.
func (*Codec) Encode(w *bitio.Writer, m pdu.Message) error { return m.Encode(w) }

// CallInfoRetention is the CALL-INFO-RETENTION PDU.
//
// Layout: standard (ETS 300 392-12-2, table 5).
type CallInfoRetention struct {
	Basic  pdu.BasicService // Basic service information
	Called pdu.TSI          // Called party
	pdu.Tail
}

// Name returns "CALL-INFO-RETENTION".
func (*CallInfoRetention) Name() string { return "CALL-INFO-RETENTION" }

// Layout says where the layout comes from.
func (m *CallInfoRetention) Layout() pdu.Layout {
	return pdu.Layout{Service: 2, Provenance: pdu.Standard, Source: "ETS 300 392-12-2, table 5"}
}

// Decode implements [pdu.Message].
func (m *CallInfoRetention) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("CALL-INFO-RETENTION"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *CallInfoRetention) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("CALL-INFO-RETENTION", b, m.decode)
}

func (m *CallInfoRetention) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = CallInfoRetention{}
	m.Elements = keptElements
	v, c = d.Need(c, 43, &runs[0]).Take(43)
	if v>>37 != 2 {
		d.Refuse(c, "SS type", 43, v>>37, "2")
	}
	if v>>32&0x1f != 5 {
		d.Refuse(c, "CR PDU type", 37, v>>32&0x1f, "5")
	}
	m.Basic = pdu.BasicService(v >> 24 & 0xff)
	m.Called.SSI = pdu.SSI(v & 0xffffff)
	v, c = d.Need(c, 25, &runs[1]).Take(25)
	m.Called.MNI = pdu.MNI(v >> 1)
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[2]).Take(1)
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
	c := e.Begin(w, "CALL-INFO-RETENTION")
	if uint64(m.Basic)>>8|uint64(m.Called.SSI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[0], 2, 5, uint64(m.Basic), uint64(m.Called.SSI)))
	}
	c = e.Room(c, 43).Put(2<<37|5<<32|uint64(m.Basic)<<24|uint64(m.Called.SSI), 43)
	options := m.EmptyOptions || len(m.Elements) > 0
	if uint64(m.Called.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[1], uint64(m.Called.MNI), wire.Bit(options)))
	}
	c = e.Room(c, 25).Put(uint64(m.Called.MNI)<<1|wire.Bit(options), 25)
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

// Request is the CALL REPORT REQUEST PDU.
//
// Layout: interpreted (ETS 300 392-12-2, table 6).
type Request struct {
	Basic    pdu.BasicService       // Basic service information
	Called   pdu.TSI                // Called party
	CRI      CRI                    // CRI
	Validity pdu.Optional[Validity] // Message validity timer
	pdu.Tail
}

// Name returns "CALL REPORT REQUEST".
func (*Request) Name() string { return "CALL REPORT REQUEST" }

// Layout says where the layout comes from.
func (m *Request) Layout() pdu.Layout {
	return pdu.Layout{Service: 2, Provenance: pdu.Interpreted, Source: "ETS 300 392-12-2, table 6"}
}

// Decode implements [pdu.Message].
func (m *Request) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("CALL REPORT REQUEST"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Request) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("CALL REPORT REQUEST", b, m.decode)
}

func (m *Request) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = Request{}
	m.Elements = keptElements
	v, c = d.Need(c, 43, &runs[3]).Take(43)
	if v>>37 != 2 {
		d.Refuse(c, "SS type", 43, v>>37, "2")
	}
	if v>>32&0x1f != 6 {
		d.Refuse(c, "CR PDU type", 37, v>>32&0x1f, "6")
	}
	m.Basic = pdu.BasicService(v >> 24 & 0xff)
	m.Called.SSI = pdu.SSI(v & 0xffffff)
	v, c = d.Need(c, 28, &runs[4]).Take(28)
	m.Called.MNI = pdu.MNI(v >> 4)
	m.CRI = CRI(v >> 1 & 0x7)
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[5]).Take(1)
		if v != 0 {
			m.Validity.Present = true
			v, c = d.Need(c, 5, &runs[6]).Take(5)
			m.Validity.Value = Validity(v)
		}
		v, c = d.Need(c, 1, &runs[2]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x0)
		}
		if used := len(m.Elements) > 0 || m.Validity.Present; !used {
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
	c := e.Begin(w, "CALL REPORT REQUEST")
	if uint64(m.Basic)>>8|uint64(m.Called.SSI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[3], 2, 6, uint64(m.Basic), uint64(m.Called.SSI)))
	}
	c = e.Room(c, 43).Put(2<<37|6<<32|uint64(m.Basic)<<24|uint64(m.Called.SSI), 43)
	options := m.EmptyOptions || len(m.Elements) > 0 || m.Validity.Present
	if uint64(m.Called.MNI)>>24|uint64(m.CRI)>>3 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[4], uint64(m.Called.MNI), uint64(m.CRI), wire.Bit(options)))
	}
	c = e.Room(c, 28).Put(uint64(m.Called.MNI)<<4|uint64(m.CRI)<<1|wire.Bit(options), 28)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.Validity.Present), 1)
		if m.Validity.Present {
			if uint64(m.Validity.Value)>>5 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[6], uint64(m.Validity.Value)))
			}
			c = e.Room(c, 5).Put(uint64(m.Validity.Value), 5)
		} else if m.Validity.Value != 0 {
			return (*pdu.Error)(e.Absent(c, "Message validity timer", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.Validity.Value != 0 {
		return (*pdu.Error)(e.Absent(c, "Message validity timer", "it is marked present"))
	}
	e.End(c)
	return nil
}

// Indication is the CALL REPORT INDICATION PDU.
//
// Layout: interpreted (ETS 300 392-12-2, table 7).
type Indication struct {
	CRI    CRI    // CRI
	Result Result // Accepted/Rejected
	Cause  Cause  // Reject cause; zero unless Accepted/Rejected is 1
	pdu.Tail
}

// Name returns "CALL REPORT INDICATION".
func (*Indication) Name() string { return "CALL REPORT INDICATION" }

// Layout says where the layout comes from.
func (m *Indication) Layout() pdu.Layout {
	return pdu.Layout{Service: 2, Provenance: pdu.Interpreted, Source: "ETS 300 392-12-2, table 7"}
}

// Decode implements [pdu.Message].
func (m *Indication) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("CALL REPORT INDICATION"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Indication) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("CALL REPORT INDICATION", b, m.decode)
}

func (m *Indication) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = Indication{}
	m.Elements = keptElements
	v, c = d.Need(c, 15, &runs[7]).Take(15)
	if v>>9 != 2 {
		d.Refuse(c, "SS type", 15, v>>9, "2")
	}
	if v>>4&0x1f != 7 {
		d.Refuse(c, "CR PDU type", 9, v>>4&0x1f, "7")
	}
	m.CRI = CRI(v >> 1 & 0x7)
	m.Result = Result(v & 0x1)
	if m.Result == 1 {
		v, c = d.Need(c, 5, &runs[8]).Take(5)
		m.Cause = Cause(v)
	}
	v, c = d.Need(c, 1, &runs[9]).Take(1)
	if v != 0 {
		v, c = d.Need(c, 1, &runs[2]).Take(1)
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
func (m *Indication) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "CALL REPORT INDICATION")
	if uint64(m.CRI)>>3|uint64(m.Result)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[7], 2, 7, uint64(m.CRI), uint64(m.Result)))
	}
	c = e.Room(c, 15).Put(2<<9|7<<4|uint64(m.CRI)<<1|uint64(m.Result), 15)
	if m.Result == 1 {
		if uint64(m.Cause)>>5 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[8], uint64(m.Cause)))
		}
		c = e.Room(c, 5).Put(uint64(m.Cause), 5)
	} else if m.Cause != 0 {
		return (*pdu.Error)(e.Absent(c, "Reject cause", "Accepted/Rejected is 1"))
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

// Reporting is the CALL REPORTING INDICATION PDU.
//
// Layout: interpreted (ETS 300 392-12-2, table 8).
type Reporting struct {
	Calling pdu.TSI   // Calling party
	Stamped bool      // Time stamp used
	Stamp   TimeStamp // Time stamp; zero unless Time stamp used
	pdu.Tail
}

// Name returns "CALL REPORTING INDICATION".
func (*Reporting) Name() string { return "CALL REPORTING INDICATION" }

// Layout says where the layout comes from.
func (m *Reporting) Layout() pdu.Layout {
	return pdu.Layout{Service: 2, Provenance: pdu.Interpreted, Source: "ETS 300 392-12-2, table 8"}
}

// Decode implements [pdu.Message].
func (m *Reporting) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("CALL REPORTING INDICATION"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Reporting) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("CALL REPORTING INDICATION", b, m.decode)
}

func (m *Reporting) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = Reporting{}
	m.Elements = keptElements
	v, c = d.Need(c, 35, &runs[10]).Take(35)
	if v>>29 != 2 {
		d.Refuse(c, "SS type", 35, v>>29, "2")
	}
	if v>>24&0x1f != 8 {
		d.Refuse(c, "CR PDU type", 29, v>>24&0x1f, "8")
	}
	m.Calling.SSI = pdu.SSI(v & 0xffffff)
	v, c = d.Need(c, 25, &runs[11]).Take(25)
	m.Calling.MNI = pdu.MNI(v >> 1)
	m.Stamped = v&0x1 != 0
	if m.Stamped {
		v, c = d.Need(c, 24, &runs[12]).Take(24)
		m.Stamp.Reserved = Spare(v >> 20)
		m.Stamp.Month = Month(v >> 16 & 0xf)
		m.Stamp.Day = Day(v >> 11 & 0x1f)
		m.Stamp.Hour = Hour(v >> 6 & 0x1f)
		m.Stamp.Minute = Minute(v & 0x3f)
	}
	v, c = d.Need(c, 1, &runs[9]).Take(1)
	if v != 0 {
		v, c = d.Need(c, 1, &runs[2]).Take(1)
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
func (m *Reporting) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "CALL REPORTING INDICATION")
	if uint64(m.Calling.SSI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[10], 2, 8, uint64(m.Calling.SSI)))
	}
	c = e.Room(c, 35).Put(2<<29|8<<24|uint64(m.Calling.SSI), 35)
	if uint64(m.Calling.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[11], uint64(m.Calling.MNI), wire.Bit(m.Stamped)))
	}
	c = e.Room(c, 25).Put(uint64(m.Calling.MNI)<<1|wire.Bit(m.Stamped), 25)
	if m.Stamped {
		if uint64(m.Stamp.Reserved)>>4|uint64(m.Stamp.Month)>>4|uint64(m.Stamp.Day)>>5|uint64(m.Stamp.Hour)>>5|uint64(m.Stamp.Minute)>>6 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[12], uint64(m.Stamp.Reserved), uint64(m.Stamp.Month), uint64(m.Stamp.Day), uint64(m.Stamp.Hour), uint64(m.Stamp.Minute)))
		}
		c = e.Room(c, 24).Put(uint64(m.Stamp.Reserved)<<20|uint64(m.Stamp.Month)<<16|uint64(m.Stamp.Day)<<11|uint64(m.Stamp.Hour)<<6|uint64(m.Stamp.Minute), 24)
	} else if m.Stamp != (TimeStamp{}) {
		return (*pdu.Error)(e.Absent(c, "Time stamp", "Time stamp used"))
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

// Availability is the ISI-SS-CR PDU.
//
// Layout: provisional (ETS 300 392-12-2, table 9; table 15 gives it no PDU type).
type Availability struct {
	Called   pdu.TSI            // Called party
	Possible pdu.Optional[bool] // SS-CR invocation possible
	pdu.Tail
}

// Name returns "ISI-SS-CR".
func (*Availability) Name() string { return "ISI-SS-CR" }

// Layout says where the layout comes from.
func (m *Availability) Layout() pdu.Layout {
	return pdu.Layout{Service: 2, Provenance: pdu.Provisional, Source: "ETS 300 392-12-2, table 9; table 15 gives it no PDU type"}
}

// Decode implements [pdu.Message].
func (m *Availability) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("ISI-SS-CR"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Availability) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("ISI-SS-CR", b, m.decode)
}

func (m *Availability) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = Availability{}
	m.Elements = keptElements
	v, c = d.Need(c, 35, &runs[13]).Take(35)
	if v>>29 != 2 {
		d.Refuse(c, "SS type", 35, v>>29, "2")
	}
	if v>>24&0x1f != 9 {
		d.Refuse(c, "CR PDU type", 29, v>>24&0x1f, "9")
	}
	m.Called.SSI = pdu.SSI(v & 0xffffff)
	v, c = d.Need(c, 25, &runs[1]).Take(25)
	m.Called.MNI = pdu.MNI(v >> 1)
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[14]).Take(1)
		if v != 0 {
			m.Possible.Present = true
			v, c = d.Need(c, 1, &runs[15]).Take(1)
			m.Possible.Value = v != 0
		}
		v, c = d.Need(c, 1, &runs[2]).Take(1)
		if v != 0 {
			m.Elements, c = decodeElements(d, c, m.Elements, 0x0)
		}
		if used := len(m.Elements) > 0 || m.Possible.Present; !used {
			m.EmptyOptions = true
			d.Warn(0, "the O-bit is 1, but nothing optional follows")
		}
	}
	d.End(c)
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *Availability) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "ISI-SS-CR")
	if uint64(m.Called.SSI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[13], 2, 9, uint64(m.Called.SSI)))
	}
	c = e.Room(c, 35).Put(2<<29|9<<24|uint64(m.Called.SSI), 35)
	options := m.EmptyOptions || len(m.Elements) > 0 || m.Possible.Present
	if uint64(m.Called.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[1], uint64(m.Called.MNI), wire.Bit(options)))
	}
	c = e.Room(c, 25).Put(uint64(m.Called.MNI)<<1|wire.Bit(options), 25)
	if options {
		c = e.Room(c, 1).Put(wire.Bit(m.Possible.Present), 1)
		if m.Possible.Present {
			c = e.Room(c, 1).Put(wire.Bit(m.Possible.Value), 1)
		} else if m.Possible.Value {
			return (*pdu.Error)(e.Absent(c, "SS-CR invocation possible", "it is marked present"))
		}
		if len(m.Elements) > 0 {
			var err error
			if c, err = encodeElements(&e, c, m.Elements); err != nil {
				return err
			}
		}
		c = e.Room(c, 1).Put(0, 1)
	} else if m.Possible.Value {
		return (*pdu.Error)(e.Absent(c, "SS-CR invocation possible", "it is marked present"))
	}
	e.End(c)
	return nil
}

func decodeElements(d *wire.Decoder, c wire.Window, list []pdu.Element, defined uint16) ([]pdu.Element, wire.Window) {
	var previous pdu.ElementID
	for v := uint64(1); v != 0; {
		var item pdu.Element
		v, c = d.Need(c, 15, &runs[16]).Take(15)
		item.ID = pdu.ElementID(v >> 11)
		v = v & 0x7ff
		if v < 1 || v > 2047 {
			d.Refuse(c, "Length indicator", 11, v, "1 to 2047")
			v = 0
		}
		item.Contents, c = d.Opaque(c, "Element contents", int(v))
		d.CheckElement(uint8(item.ID), uint8(previous), defined)
		list, previous = append(list, item), item.ID
		v, c = d.Need(c, 1, &runs[2]).Take(1)
	}
	return list, c
}

func encodeElements(e *wire.Encoder, c wire.Pending, list []pdu.Element) (wire.Pending, error) {
	for _, item := range list {
		if uint64(item.ID)>>4 != 0 {
			return c, (*pdu.Error)(e.TooWide(c, &runs[17], 1, uint64(item.ID)))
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
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "CR PDU type", Width: 5, Meaning: wire.Is("CALL-INFO-RETENTION")}, {Name: "Basic service information", Width: 8, Meaning: wire.Meaning[pdu.BasicService]}, {Name: "Called party SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "Called party extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "M-bit", Width: 1, Meaning: wire.Either("no more elements", "an element follows")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "CR PDU type", Width: 5, Meaning: wire.Is("CALL REPORT REQUEST")}, {Name: "Basic service information", Width: 8, Meaning: wire.Meaning[pdu.BasicService]}, {Name: "Called party SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "Called party extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}, {Name: "CRI", Width: 3, Meaning: wire.Meaning[CRI]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "P-bit", Width: 1, Meaning: wire.Either("Message validity timer absent", "Message validity timer present")}},
	{{Name: "Message validity timer", Width: 5, Meaning: wire.Meaning[Validity]}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "CR PDU type", Width: 5, Meaning: wire.Is("CALL REPORT INDICATION")}, {Name: "CRI", Width: 3, Meaning: wire.Meaning[CRI]}, {Name: "Accepted/Rejected", Width: 1, Meaning: wire.Meaning[Result]}},
	{{Name: "Reject cause", Width: 5, Meaning: wire.Meaning[Cause]}},
	{{Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "CR PDU type", Width: 5, Meaning: wire.Is("CALL REPORTING INDICATION")}, {Name: "Calling party SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "Calling party extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}, {Name: "Time stamp used", Width: 1, Meaning: wire.Either("no", "yes")}},
	{{Name: "Reserved", Width: 4, Meaning: wire.Meaning[Spare]}, {Name: "Month", Width: 4, Meaning: wire.Meaning[Month]}, {Name: "Day", Width: 5, Meaning: wire.Meaning[Day]}, {Name: "Hour", Width: 5, Meaning: wire.Meaning[Hour]}, {Name: "Minute", Width: 6, Meaning: wire.Meaning[Minute]}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "CR PDU type", Width: 5, Meaning: wire.Is("ISI-SS-CR")}, {Name: "Called party SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "P-bit", Width: 1, Meaning: wire.Either("SS-CR invocation possible absent", "SS-CR invocation possible present")}},
	{{Name: "SS-CR invocation possible", Width: 1, Meaning: wire.Either("no", "yes")}},
	{{Name: "Type 3 element identifier", Width: 4, Meaning: wire.Meaning[pdu.ElementID]}, {Name: "Length indicator", Width: 11, Meaning: nil}},
	{{Name: "M-bit", Width: 1, Meaning: wire.Either("no more elements", "an element follows")}, {Name: "Type 3 element identifier", Width: 4, Meaning: wire.Meaning[pdu.ElementID]}},
	{{Name: "Length indicator", Width: 11, Meaning: nil}},
}
