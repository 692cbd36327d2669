// Code generated from layout.txt by internal/gen. DO NOT EDIT.

package hold

import (
	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/wire"
	"github.com/tetrasup/tetrasup/pdu"
)

// Result is the result of an invocation, a retrieval or an interrogation
// (tables 20, 22 and 25).
type Result uint8

// Values of Result.
const (
	Unsuccessful Result = 0
	Successful   Result = 1
)

var namesOfResult = []string{0: "unsuccessful", 1: "successful"}

// String returns the value's meaning.
func (v Result) String() string { return wire.Name(namesOfResult, uint8(v)) }

// InterrogationCause says why an interrogation failed (table 19).
type InterrogationCause uint8

// Values of InterrogationCause.
const (
	InterrogationRejected      InterrogationCause = 0
	InterrogationNotSubscribed InterrogationCause = 1
)

var namesOfInterrogationCause = []string{0: "rejected", 1: "not subscribed"}

// String returns the value's meaning.
func (v InterrogationCause) String() string { return wire.Name(namesOfInterrogationCause, uint8(v)) }

// InvocationCause says why an invocation failed (table 21).
type InvocationCause uint8

// Values of InvocationCause.
const (
	InvocationRejected      InvocationCause = 0
	InvocationNotSubscribed InvocationCause = 1
	InvocationLimitReached  InvocationCause = 3
)

var namesOfInvocationCause = []string{0: "rejected", 1: "not subscribed", 3: "maximum reached"}

// String returns the value's meaning.
func (v InvocationCause) String() string { return wire.Name(namesOfInvocationCause, uint8(v)) }

// RetrievalCause says why a retrieval failed (table 24).
type RetrievalCause uint8

// Values of RetrievalCause.
const (
	RetrievalRejected        RetrievalCause = 0
	RetrievalImpossible      RetrievalCause = 1
	RetrievalCongestion      RetrievalCause = 2
	RetrievalLocationChanged RetrievalCause = 3
	RetrievalCallCleared     RetrievalCause = 4
	RetrievalUnknownCall     RetrievalCause = 5
)

var namesOfRetrievalCause = []string{0: "retrievable", 1: "not retrievable", 2: "congestion", 3: "location change", 4: "call already cleared", 5: "unknown call identifier"}

// String returns the value's meaning.
func (v RetrievalCause) String() string { return wire.Name(namesOfRetrievalCause, uint8(v)) }

// AddressType says how the affected user is identified (table 16).
type AddressType uint8

// Values of AddressType.
const (
	AddressSSI          AddressType = 0
	AddressITSI         AddressType = 1
	AddressSSIExternal  AddressType = 2
	AddressITSIExternal AddressType = 3
	AddressRestricted   AddressType = 7
)

var namesOfAddressType = []string{0: "SSI", 1: "ITSI", 2: "SSI and external number", 3: "ITSI and external number", 7: "restricted"}

// String returns the value's meaning.
func (v AddressType) String() string { return wire.Name(namesOfAddressType, uint8(v)) }

// change says which lists a LOCATION CHANGE has (table 17).
type change uint8

// Values of change.
const ()

var namesOfchange = []string{0: "no change", 1: "identifiers changed", 2: "calls lost", 3: "identifiers changed and calls lost"}

// String returns the value's meaning.
func (v change) String() string { return wire.Name(namesOfchange, uint8(v)) }

// HeldCall is one call in an INTERROGATE ACK.
type HeldCall struct {
	Call      pdu.CallID  // Call identifier
	Type      AddressType // Address type of affected user
	SSI       pdu.SSI     // Affected user SSI; zero unless Address type of affected user < 4
	Extension pdu.MNI     // Affected user extension; zero unless Address type of affected user is 1 or Address type of affected user is 3
	Number    pdu.Number  // External subscriber number; zero unless Address type of affected user is 2 or Address type of affected user is 3
}

// Renaming is a changed call identifier.
type Renaming struct {
	Old pdu.CallID // Old call identifier
	New pdu.CallID // New call identifier
}

type serviceSet struct {
	mInterrogate    Interrogate
	mInterrogateAck InterrogateAck
	mInvoke         Invoke
	mInvokeAck      InvokeAck
	mLocationChange LocationChange
	mMigration      Migration
	mMigrationAck   MigrationAck
	mRetrieve       Retrieve
	mRetrieveAck    RetrieveAck
}

func (s *serviceSet) pick(b bitio.Bits) pdu.Message {
	t, _ := b.Uint(6, 5)
	switch t {
	case 5:
		return &s.mInterrogate
	case 6:
		return &s.mInterrogateAck
	case 7:
		return &s.mInvoke
	case 8:
		return &s.mInvokeAck
	case 9:
		return &s.mLocationChange
	case 10:
		return &s.mMigration
	case 11:
		return &s.mMigrationAck
	case 14:
		return &s.mRetrieve
	case 15:
		return &s.mRetrieveAck
	}
	return nil
}

func servicePDUs() []pdu.Message {
	return []pdu.Message{
		new(Interrogate),
		new(InterrogateAck),
		new(Invoke),
		new(InvokeAck),
		new(LocationChange),
		new(Migration),
		new(MigrationAck),
		new(Retrieve),
		new(RetrieveAck),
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
		return nil, (*pdu.Error)(wire.Undecodable("HOLD PDU", b, wire.Run{{Name: "SS type", Width: 6}, {Name: "HOLD PDU type", Width: 5}}))
	}
	if _, err := m.Decode(b); err != nil {
		return nil, err
	}
	return m, nil
}

// Encode appends m to w.
func (*Codec) Encode(w *bitio.Writer, m pdu.Message) error { return m.Encode(w) }

// Interrogate is the INTERROGATE PDU.
//
// Layout: standard (EN 300 392-12-12, table 7).
type Interrogate struct {
	pdu.Tail
}

// Name returns "INTERROGATE".
func (*Interrogate) Name() string { return "INTERROGATE" }

// Layout says where the layout comes from.
func (m *Interrogate) Layout() pdu.Layout {
	return pdu.Layout{Service: 12, Provenance: pdu.Standard, Source: "EN 300 392-12-12, table 7"}
}

// Decode implements [pdu.Message].
func (m *Interrogate) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("INTERROGATE"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Interrogate) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("INTERROGATE", b, m.decode)
}

func (m *Interrogate) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = Interrogate{}
	m.Elements = keptElements
	v, c = d.Need(c, 12, &runs[0]).Take(12)
	if v>>6 != 12 {
		d.Refuse(c, "SS type", 12, v>>6, "12")
	}
	if v>>1&0x1f != 5 {
		d.Refuse(c, "HOLD PDU type", 6, v>>1&0x1f, "5")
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

// Encode implements [pdu.Message].
func (m *Interrogate) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "INTERROGATE")
	options := m.EmptyOptions || len(m.Elements) > 0
	c = e.Room(c, 12).Put(12<<6|5<<1|wire.Bit(options), 12)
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

// InterrogateAck is the INTERROGATE ACK PDU.
//
// Layout: standard (EN 300 392-12-12, table 8).
type InterrogateAck struct {
	Result Result             // Interrogation result
	Cause  InterrogationCause // Interrogation failure cause; zero unless Interrogation result is 0
	Calls  []HeldCall         // Call on hold
	pdu.Tail
}

// Name returns "INTERROGATE ACK".
func (*InterrogateAck) Name() string { return "INTERROGATE ACK" }

// Layout says where the layout comes from.
func (m *InterrogateAck) Layout() pdu.Layout {
	return pdu.Layout{Service: 12, Provenance: pdu.Standard, Source: "EN 300 392-12-12, table 8"}
}

// Decode implements [pdu.Message].
func (m *InterrogateAck) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("INTERROGATE ACK"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *InterrogateAck) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("INTERROGATE ACK", b, m.decode)
}

func (m *InterrogateAck) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptCalls := m.Calls[:0]
	keptElements := m.Elements[:0]
	*m = InterrogateAck{}
	m.Calls = keptCalls
	m.Elements = keptElements
	v, c = d.Need(c, 12, &runs[2]).Take(12)
	if v>>6 != 12 {
		d.Refuse(c, "SS type", 12, v>>6, "12")
	}
	if v>>1&0x1f != 6 {
		d.Refuse(c, "HOLD PDU type", 6, v>>1&0x1f, "6")
	}
	m.Result = Result(v & 0x1)
	if m.Result == 0 {
		v, c = d.Need(c, 1, &runs[3]).Take(1)
		m.Cause = InterrogationCause(v)
	}
	v, c = d.Need(c, 3, &runs[4]).Take(3)
	if v > 7 {
		d.Refuse(c, "Number of calls on hold", 3, v, "0 to 7")
		v = 0
	}
	for range v {
		var item1 HeldCall
		v, c = d.Need(c, 17, &runs[5]).Take(17)
		item1.Call = pdu.CallID(v >> 3)
		item1.Type = AddressType(v & 0x7)
		if item1.Type < 4 {
			v, c = d.Need(c, 24, &runs[6]).Take(24)
			item1.SSI = pdu.SSI(v)
		}
		if item1.Type == 1 || item1.Type == 3 {
			v, c = d.Need(c, 24, &runs[7]).Take(24)
			item1.Extension = pdu.MNI(v)
		}
		if item1.Type == 2 || item1.Type == 3 {
			v, c = d.Need(c, 5, &runs[8]).Take(5)
			if v < 1 || v > 24 {
				d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
				v = 0
			}
			for range v {
				v, c = d.Need(c, 4, &runs[9]).Take(4)
				item1.Number, _ = item1.Number.Append(pdu.Digit(v))
			}
		}
		m.Calls = append(m.Calls, item1)
	}
	v, c = d.Need(c, 1, &runs[10]).Take(1)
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
	if m.Result == 0 && len(m.Calls) > 0 {
		d.Warn(0, "an unsuccessful result lists calls")
	}
	return d.Offset(c)
}

// Encode implements [pdu.Message].
func (m *InterrogateAck) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "INTERROGATE ACK")
	if uint64(m.Result)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[2], 12, 6, uint64(m.Result)))
	}
	c = e.Room(c, 12).Put(12<<6|6<<1|uint64(m.Result), 12)
	if m.Result == 0 {
		if uint64(m.Cause)>>1 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[3], uint64(m.Cause)))
		}
		c = e.Room(c, 1).Put(uint64(m.Cause), 1)
	} else if m.Cause != 0 {
		return (*pdu.Error)(e.Absent(c, "Interrogation failure cause", "Interrogation result is 0"))
	}
	if len(m.Calls) > 7 {
		return (*pdu.Error)(e.Refuse(c, "Number of calls on hold", uint64(len(m.Calls)), "0 to 7"))
	}
	c = e.Room(c, 3).Put(uint64(len(m.Calls)), 3)
	for _, item1 := range m.Calls {
		if uint64(item1.Call)>>14|uint64(item1.Type)>>3 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[5], uint64(item1.Call), uint64(item1.Type)))
		}
		c = e.Room(c, 17).Put(uint64(item1.Call)<<3|uint64(item1.Type), 17)
		if item1.Type < 4 {
			if uint64(item1.SSI)>>24 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[6], uint64(item1.SSI)))
			}
			c = e.Room(c, 24).Put(uint64(item1.SSI), 24)
		} else if item1.SSI != 0 {
			return (*pdu.Error)(e.Absent(c, "Affected user SSI", "Address type of affected user < 4"))
		}
		if item1.Type == 1 || item1.Type == 3 {
			if uint64(item1.Extension)>>24 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[7], uint64(item1.Extension)))
			}
			c = e.Room(c, 24).Put(uint64(item1.Extension), 24)
		} else if item1.Extension != 0 {
			return (*pdu.Error)(e.Absent(c, "Affected user extension", "Address type of affected user is 1 or Address type of affected user is 3"))
		}
		if item1.Type == 2 || item1.Type == 3 {
			if item1.Number.Len() < 1 || item1.Number.Len() > 24 {
				return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(item1.Number.Len()), "1 to 24"))
			}
			c = e.Room(c, 5).Put(uint64(item1.Number.Len()), 5)
			for i := range item1.Number.Len() {
				c = e.Room(c, 4).Put(uint64(item1.Number.Digit(i)), 4)
			}
		} else if item1.Number != (pdu.Number{}) {
			return (*pdu.Error)(e.Absent(c, "External subscriber number", "Address type of affected user is 2 or Address type of affected user is 3"))
		}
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

// Invoke is the INVOKE PDU.
//
// Layout: standard (EN 300 392-12-12, table 9).
type Invoke struct {
	pdu.Tail
}

// Name returns "INVOKE".
func (*Invoke) Name() string { return "INVOKE" }

// Layout says where the layout comes from.
func (m *Invoke) Layout() pdu.Layout {
	return pdu.Layout{Service: 12, Provenance: pdu.Standard, Source: "EN 300 392-12-12, table 9"}
}

// Decode implements [pdu.Message].
func (m *Invoke) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("INVOKE"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Invoke) Annotate(b bitio.Bits) ([]pdu.Field, error) { return annotate("INVOKE", b, m.decode) }

func (m *Invoke) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = Invoke{}
	m.Elements = keptElements
	v, c = d.Need(c, 12, &runs[11]).Take(12)
	if v>>6 != 12 {
		d.Refuse(c, "SS type", 12, v>>6, "12")
	}
	if v>>1&0x1f != 7 {
		d.Refuse(c, "HOLD PDU type", 6, v>>1&0x1f, "7")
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

// Encode implements [pdu.Message].
func (m *Invoke) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "INVOKE")
	options := m.EmptyOptions || len(m.Elements) > 0
	c = e.Room(c, 12).Put(12<<6|7<<1|wire.Bit(options), 12)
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

// InvokeAck is the INVOKE ACK PDU.
//
// Layout: standard (EN 300 392-12-12, table 10).
type InvokeAck struct {
	Result Result          // Invocation result
	Cause  InvocationCause // Invocation failure cause; zero unless Invocation result is 0
	pdu.Tail
}

// Name returns "INVOKE ACK".
func (*InvokeAck) Name() string { return "INVOKE ACK" }

// Layout says where the layout comes from.
func (m *InvokeAck) Layout() pdu.Layout {
	return pdu.Layout{Service: 12, Provenance: pdu.Standard, Source: "EN 300 392-12-12, table 10"}
}

// Decode implements [pdu.Message].
func (m *InvokeAck) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("INVOKE ACK"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *InvokeAck) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("INVOKE ACK", b, m.decode)
}

func (m *InvokeAck) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = InvokeAck{}
	m.Elements = keptElements
	v, c = d.Need(c, 12, &runs[12]).Take(12)
	if v>>6 != 12 {
		d.Refuse(c, "SS type", 12, v>>6, "12")
	}
	if v>>1&0x1f != 8 {
		d.Refuse(c, "HOLD PDU type", 6, v>>1&0x1f, "8")
	}
	m.Result = Result(v & 0x1)
	if m.Result == 0 {
		v, c = d.Need(c, 2, &runs[13]).Take(2)
		m.Cause = InvocationCause(v)
	}
	v, c = d.Need(c, 1, &runs[10]).Take(1)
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

// Encode implements [pdu.Message].
func (m *InvokeAck) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "INVOKE ACK")
	if uint64(m.Result)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[12], 12, 8, uint64(m.Result)))
	}
	c = e.Room(c, 12).Put(12<<6|8<<1|uint64(m.Result), 12)
	if m.Result == 0 {
		if uint64(m.Cause)>>2 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[13], uint64(m.Cause)))
		}
		c = e.Room(c, 2).Put(uint64(m.Cause), 2)
	} else if m.Cause != 0 {
		return (*pdu.Error)(e.Absent(c, "Invocation failure cause", "Invocation result is 0"))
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

// LocationChange is the LOCATION CHANGE PDU.
//
// Layout: standard (EN 300 392-12-12, table 11).
type LocationChange struct {
	Changed []Renaming   // Changed identifier
	Lost    []pdu.CallID // Lost call identifier
	pdu.Tail
}

// Name returns "LOCATION CHANGE".
func (*LocationChange) Name() string { return "LOCATION CHANGE" }

// Layout says where the layout comes from.
func (m *LocationChange) Layout() pdu.Layout {
	return pdu.Layout{Service: 12, Provenance: pdu.Standard, Source: "EN 300 392-12-12, table 11"}
}

// Decode implements [pdu.Message].
func (m *LocationChange) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("LOCATION CHANGE"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *LocationChange) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("LOCATION CHANGE", b, m.decode)
}

func (m *LocationChange) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptChanged := m.Changed[:0]
	keptLost := m.Lost[:0]
	keptElements := m.Elements[:0]
	*m = LocationChange{}
	m.Changed = keptChanged
	m.Lost = keptLost
	m.Elements = keptElements
	v, c = d.Need(c, 13, &runs[14]).Take(13)
	if v>>7 != 12 {
		d.Refuse(c, "SS type", 13, v>>7, "12")
	}
	if v>>2&0x1f != 9 {
		d.Refuse(c, "HOLD PDU type", 7, v>>2&0x1f, "9")
	}
	lists := v & 0x3
	if lists&1 != 0 {
		v, c = d.Need(c, 3, &runs[15]).Take(3)
		if v < 1 || v > 7 {
			d.Refuse(c, "Number of call identifiers changed", 3, v, "1 to 7")
			v = 0
		}
		for range v {
			var item1 Renaming
			v, c = d.Need(c, 28, &runs[16]).Take(28)
			item1.Old = pdu.CallID(v >> 14)
			item1.New = pdu.CallID(v & 0x3fff)
			m.Changed = append(m.Changed, item1)
		}
	}
	if lists&2 != 0 {
		v, c = d.Need(c, 3, &runs[17]).Take(3)
		if v < 1 || v > 7 {
			d.Refuse(c, "Number of calls on hold lost", 3, v, "1 to 7")
			v = 0
		}
		for range v {
			var item2 pdu.CallID
			v, c = d.Need(c, 14, &runs[18]).Take(14)
			item2 = pdu.CallID(v)
			m.Lost = append(m.Lost, item2)
		}
	}
	v, c = d.Need(c, 1, &runs[10]).Take(1)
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

// Encode implements [pdu.Message].
func (m *LocationChange) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "LOCATION CHANGE")
	c = e.Room(c, 11).Put(12<<5|9, 11)
	lists := wire.Bit(len(m.Changed) > 0) + 2*wire.Bit(len(m.Lost) > 0)
	c = e.Room(c, 2).Put(lists, 2)
	if lists&1 != 0 {
		if len(m.Changed) < 1 || len(m.Changed) > 7 {
			return (*pdu.Error)(e.Refuse(c, "Number of call identifiers changed", uint64(len(m.Changed)), "1 to 7"))
		}
		c = e.Room(c, 3).Put(uint64(len(m.Changed)), 3)
		for _, item1 := range m.Changed {
			if uint64(item1.Old)>>14|uint64(item1.New)>>14 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[16], uint64(item1.Old), uint64(item1.New)))
			}
			c = e.Room(c, 28).Put(uint64(item1.Old)<<14|uint64(item1.New), 28)
		}
	}
	if lists&2 != 0 {
		if len(m.Lost) < 1 || len(m.Lost) > 7 {
			return (*pdu.Error)(e.Refuse(c, "Number of calls on hold lost", uint64(len(m.Lost)), "1 to 7"))
		}
		c = e.Room(c, 3).Put(uint64(len(m.Lost)), 3)
		for _, item2 := range m.Lost {
			if uint64(item2)>>14 != 0 {
				return (*pdu.Error)(e.TooWide(c, &runs[18], uint64(item2)))
			}
			c = e.Room(c, 14).Put(uint64(item2), 14)
		}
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

// Count is a number of calls on hold.
type Count uint8

// Migration is the MIGRATION PDU.
//
// Layout: standard (EN 300 392-12-12, table 12).
type Migration struct {
	Calls Count // Number of calls on hold
	pdu.Tail
}

// Name returns "MIGRATION".
func (*Migration) Name() string { return "MIGRATION" }

// Layout says where the layout comes from.
func (m *Migration) Layout() pdu.Layout {
	return pdu.Layout{Service: 12, Provenance: pdu.Standard, Source: "EN 300 392-12-12, table 12"}
}

// Decode implements [pdu.Message].
func (m *Migration) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("MIGRATION"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Migration) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("MIGRATION", b, m.decode)
}

func (m *Migration) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = Migration{}
	m.Elements = keptElements
	v, c = d.Need(c, 15, &runs[21]).Take(15)
	if v>>9 != 12 {
		d.Refuse(c, "SS type", 15, v>>9, "12")
	}
	if v>>4&0x1f != 10 {
		d.Refuse(c, "HOLD PDU type", 9, v>>4&0x1f, "10")
	}
	m.Calls = Count(v >> 1 & 0x7)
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

// Encode implements [pdu.Message].
func (m *Migration) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "MIGRATION")
	options := m.EmptyOptions || len(m.Elements) > 0
	if uint64(m.Calls)>>3 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[21], 12, 10, uint64(m.Calls), wire.Bit(options)))
	}
	c = e.Room(c, 15).Put(12<<9|10<<4|uint64(m.Calls)<<1|wire.Bit(options), 15)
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

// MigrationAck is the MIGRATION ACK PDU.
//
// Layout: standard (EN 300 392-12-12, table 13).
type MigrationAck struct {
	pdu.Tail
}

// Name returns "MIGRATION ACK".
func (*MigrationAck) Name() string { return "MIGRATION ACK" }

// Layout says where the layout comes from.
func (m *MigrationAck) Layout() pdu.Layout {
	return pdu.Layout{Service: 12, Provenance: pdu.Standard, Source: "EN 300 392-12-12, table 13"}
}

// Decode implements [pdu.Message].
func (m *MigrationAck) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("MIGRATION ACK"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *MigrationAck) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("MIGRATION ACK", b, m.decode)
}

func (m *MigrationAck) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = MigrationAck{}
	m.Elements = keptElements
	v, c = d.Need(c, 12, &runs[22]).Take(12)
	if v>>6 != 12 {
		d.Refuse(c, "SS type", 12, v>>6, "12")
	}
	if v>>1&0x1f != 11 {
		d.Refuse(c, "HOLD PDU type", 6, v>>1&0x1f, "11")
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

// Encode implements [pdu.Message].
func (m *MigrationAck) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "MIGRATION ACK")
	options := m.EmptyOptions || len(m.Elements) > 0
	c = e.Room(c, 12).Put(12<<6|11<<1|wire.Bit(options), 12)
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

// Retrieve is the RETRIEVE PDU.
//
// Layout: standard (EN 300 392-12-12, table 14).
type Retrieve struct {
	pdu.Tail
}

// Name returns "RETRIEVE".
func (*Retrieve) Name() string { return "RETRIEVE" }

// Layout says where the layout comes from.
func (m *Retrieve) Layout() pdu.Layout {
	return pdu.Layout{Service: 12, Provenance: pdu.Standard, Source: "EN 300 392-12-12, table 14"}
}

// Decode implements [pdu.Message].
func (m *Retrieve) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("RETRIEVE"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Retrieve) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("RETRIEVE", b, m.decode)
}

func (m *Retrieve) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = Retrieve{}
	m.Elements = keptElements
	v, c = d.Need(c, 12, &runs[23]).Take(12)
	if v>>6 != 12 {
		d.Refuse(c, "SS type", 12, v>>6, "12")
	}
	if v>>1&0x1f != 14 {
		d.Refuse(c, "HOLD PDU type", 6, v>>1&0x1f, "14")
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

// Encode implements [pdu.Message].
func (m *Retrieve) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "RETRIEVE")
	options := m.EmptyOptions || len(m.Elements) > 0
	c = e.Room(c, 12).Put(12<<6|14<<1|wire.Bit(options), 12)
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

// RetrieveAck is the RETRIEVE ACK PDU.
//
// Layout: standard (EN 300 392-12-12, table 15).
type RetrieveAck struct {
	Result Result         // Retrieval result
	Cause  RetrievalCause // Retrieval failure cause; zero unless Retrieval result is 0
	pdu.Tail
}

// Name returns "RETRIEVE ACK".
func (*RetrieveAck) Name() string { return "RETRIEVE ACK" }

// Layout says where the layout comes from.
func (m *RetrieveAck) Layout() pdu.Layout {
	return pdu.Layout{Service: 12, Provenance: pdu.Standard, Source: "EN 300 392-12-12, table 15"}
}

// Decode implements [pdu.Message].
func (m *RetrieveAck) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("RETRIEVE ACK"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *RetrieveAck) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("RETRIEVE ACK", b, m.decode)
}

func (m *RetrieveAck) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = RetrieveAck{}
	m.Elements = keptElements
	v, c = d.Need(c, 12, &runs[24]).Take(12)
	if v>>6 != 12 {
		d.Refuse(c, "SS type", 12, v>>6, "12")
	}
	if v>>1&0x1f != 15 {
		d.Refuse(c, "HOLD PDU type", 6, v>>1&0x1f, "15")
	}
	m.Result = Result(v & 0x1)
	if m.Result == 0 {
		v, c = d.Need(c, 3, &runs[25]).Take(3)
		m.Cause = RetrievalCause(v)
	}
	v, c = d.Need(c, 1, &runs[10]).Take(1)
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

// Encode implements [pdu.Message].
func (m *RetrieveAck) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "RETRIEVE ACK")
	if uint64(m.Result)>>1 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[24], 12, 15, uint64(m.Result)))
	}
	c = e.Room(c, 12).Put(12<<6|15<<1|uint64(m.Result), 12)
	if m.Result == 0 {
		if uint64(m.Cause)>>3 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[25], uint64(m.Cause)))
		}
		c = e.Room(c, 3).Put(uint64(m.Cause), 3)
	} else if m.Cause != 0 {
		return (*pdu.Error)(e.Absent(c, "Retrieval failure cause", "Retrieval result is 0"))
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

func decodeElements(d *wire.Decoder, c wire.Window, list []pdu.Element, defined uint16) ([]pdu.Element, wire.Window) {
	var previous pdu.ElementID
	for v := uint64(1); v != 0; {
		var item pdu.Element
		v, c = d.Need(c, 15, &runs[26]).Take(15)
		item.ID = pdu.ElementID(v >> 11)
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

func encodeElements(e *wire.Encoder, c wire.Pending, list []pdu.Element) (wire.Pending, error) {
	for _, item := range list {
		if uint64(item.ID)>>4 != 0 {
			return c, (*pdu.Error)(e.TooWide(c, &runs[27], 1, uint64(item.ID)))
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
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "HOLD PDU type", Width: 5, Meaning: wire.Is("INTERROGATE")}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "M-bit", Width: 1, Meaning: wire.Either("no more elements", "an element follows")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "HOLD PDU type", Width: 5, Meaning: wire.Is("INTERROGATE ACK")}, {Name: "Interrogation result", Width: 1, Meaning: wire.Meaning[Result]}},
	{{Name: "Interrogation failure cause", Width: 1, Meaning: wire.Meaning[InterrogationCause]}},
	{{Name: "Number of calls on hold", Width: 3, Meaning: nil}},
	{{Name: "Call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "Address type of affected user", Width: 3, Meaning: wire.Meaning[AddressType]}},
	{{Name: "Affected user SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "Affected user extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}},
	{{Name: "External number length indicator", Width: 5, Meaning: nil}},
	{{Name: "External subscriber number digit", Width: 4, Meaning: wire.Meaning[pdu.Digit]}},
	{{Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "HOLD PDU type", Width: 5, Meaning: wire.Is("INVOKE")}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "HOLD PDU type", Width: 5, Meaning: wire.Is("INVOKE ACK")}, {Name: "Invocation result", Width: 1, Meaning: wire.Meaning[Result]}},
	{{Name: "Invocation failure cause", Width: 2, Meaning: wire.Meaning[InvocationCause]}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "HOLD PDU type", Width: 5, Meaning: wire.Is("LOCATION CHANGE")}, {Name: "Call on hold change", Width: 2, Meaning: wire.Meaning[change]}},
	{{Name: "Number of call identifiers changed", Width: 3, Meaning: nil}},
	{{Name: "Old call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}, {Name: "New call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}},
	{{Name: "Number of calls on hold lost", Width: 3, Meaning: nil}},
	{{Name: "Lost call identifier", Width: 14, Meaning: wire.Meaning[pdu.CallID]}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "HOLD PDU type", Width: 5, Meaning: wire.Is("LOCATION CHANGE")}},
	{{Name: "Call on hold change", Width: 2, Meaning: wire.Meaning[change]}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "HOLD PDU type", Width: 5, Meaning: wire.Is("MIGRATION")}, {Name: "Number of calls on hold", Width: 3, Meaning: wire.Meaning[Count]}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "HOLD PDU type", Width: 5, Meaning: wire.Is("MIGRATION ACK")}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "HOLD PDU type", Width: 5, Meaning: wire.Is("RETRIEVE")}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "HOLD PDU type", Width: 5, Meaning: wire.Is("RETRIEVE ACK")}, {Name: "Retrieval result", Width: 1, Meaning: wire.Meaning[Result]}},
	{{Name: "Retrieval failure cause", Width: 3, Meaning: wire.Meaning[RetrievalCause]}},
	{{Name: "Type 3 element identifier", Width: 4, Meaning: wire.Meaning[pdu.ElementID]}, {Name: "Length indicator", Width: 11, Meaning: nil}},
	{{Name: "M-bit", Width: 1, Meaning: wire.Either("no more elements", "an element follows")}, {Name: "Type 3 element identifier", Width: 4, Meaning: wire.Meaning[pdu.ElementID]}},
	{{Name: "Length indicator", Width: 11, Meaning: nil}},
}
