// Code generated from layout.txt by internal/gen. DO NOT EDIT.

package forwarding

import (
	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/wire"
	"github.com/tetrasup/tetrasup/pdu"
)

// Tag ties a reply to its request.
type Tag uint8

// Operation is what a request asks for.
type Operation uint8

// Values of Operation.
const (
	Activate    Operation = 0
	Deactivate  Operation = 1
	Interrogate Operation = 2
	Enable      Operation = 3
	Disable     Operation = 4
	ListServed  Operation = 5
)

var namesOfOperation = []string{0: "activate", 1: "deactivate", 2: "interrogate", 3: "enable", 4: "disable", 5: "list served users"}

// String returns the value's meaning.
func (v Operation) String() string { return wire.Name(namesOfOperation, uint8(v)) }

// Kind is the condition on which calls are forwarded.
type Kind uint8

// Values of Kind.
const (
	CFU   Kind = 0
	CFB   Kind = 1
	CFNRy Kind = 2
	CFNRc Kind = 3
)

var namesOfKind = []string{0: "CFU", 1: "CFB", 2: "CFNRy", 3: "CFNRc"}

// String returns the value's meaning.
func (v Kind) String() string { return wire.Name(namesOfKind, uint8(v)) }

// Scope is one basic service, or all collectively.
type Scope uint8

// Values of Scope.
const (
	AllBasicServices Scope = 0
	Speech           Scope = 1
	Data             Scope = 2
	ShortData        Scope = 3
)

var namesOfScope = []string{0: "all", 1: "speech", 2: "data", 3: "SDS"}

// String returns the value's meaning.
func (v Scope) String() string { return wire.Name(namesOfScope, uint8(v)) }

// Cause is the result of a request (4.2.3), or why the network deactivated a
// forwarding.
type Cause uint8

// Values of Cause.
const (
	Accepted             Cause = 0
	CauseNotSubscribed   Cause = 1
	CauseNotAuthorized   Cause = 2
	CauseSpecialCode     Cause = 3
	CauseInvalidTarget   Cause = 4
	CauseIncorrectServed Cause = 5
	CauseInvalidUser     Cause = 6
	CausePartlyFailed    Cause = 7
	CauseUnavailable     Cause = 8
	CauseUndefined       Cause = 9
	CauseIncompatible    Cause = 10
	CauseNotActivated    Cause = 11
	CauseActivatedForAll Cause = 12
)

var namesOfCause = []string{0: "accepted", 1: "not subscribed", 2: "not authorized", 3: "special service code", 4: "invalid forwarded-to number", 5: "incorrect served user", 6: "invalid authorized user", 7: "partly failed", 8: "temporarily unavailable", 9: "undefined reason", 10: "incompatible supplementary service", 11: "not activated", 12: "activated for all basic services"}

// String returns the value's meaning.
func (v Cause) String() string { return wire.Name(namesOfCause, uint8(v)) }

// Occasion says why a served user is told of its settings.
type Occasion uint8

// Values of Occasion.
const (
	Reminder         Occasion = 0
	ChangedByOther   Occasion = 1
	ChangedByNetwork Occasion = 2
)

var namesOfOccasion = []string{0: "reminder", 1: "changed by another user", 2: "deactivated by the network"}

// String returns the value's meaning.
func (v Occasion) String() string { return wire.Name(namesOfOccasion, uint8(v)) }

// Target is a forwarded-to user, group or external number.
type Target struct {
	TSI      pdu.TSI    //
	External bool       // is external
	Number   pdu.Number // external number; zero unless is external
}

// Rule is one activated forwarding.
type Rule struct {
	Kind      Kind   // Forwarding type
	Scope     Scope  // Basic service
	Permanent bool   // Permanent activation
	To        Target // Forwarded-to
}

// Grantee is a user whose right a served user or an authorized user has
// changed.
type Grantee struct {
	User    pdu.TSI // Authorized user
	Enabled bool    // Enabled
}

// Forwarder is one stage of a call's forwarding.
type Forwarder struct {
	Kind     Kind    // cause
	Released bool    // number released
	User     pdu.TSI // number; zero unless number released
}

type serviceSet struct {
	mRequest   Request
	mReply     Reply
	mNotice    Notice
	mForwarded Forwarded
}

func (s *serviceSet) pick(b bitio.Bits) pdu.Message {
	t, _ := b.Uint(14, 5)
	switch t {
	case 5:
		return &s.mRequest
	case 6:
		return &s.mReply
	case 7:
		return &s.mNotice
	case 8:
		return &s.mForwarded
	}
	return nil
}

func servicePDUs() []pdu.Message {
	return []pdu.Message{
		new(Request),
		new(Reply),
		new(Notice),
		new(Forwarded),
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
		return nil, (*pdu.Error)(wire.Undecodable("forwarding PDU", b, wire.Run{{Name: "SS type", Width: 6}, {Name: "Manufacturer identifier", Width: 8}, {Name: "CF PDU type", Width: 5}}))
	}
	if _, err := m.Decode(b); err != nil {
		return nil, err
	}
	return m, nil
}

// Encode appends m to w.
func (*Codec) Encode(w *bitio.Writer, m pdu.Message) error { return m.Encode(w) }

// Request is the REQUEST PDU. For ListServed, Served names any identity in the
// SwMI that is asked, and User the last one seen.
//
// Layout: provisional (ours, for EN 300 392-10-4, 4.2.2.1).
type Request struct {
	Service      pdu.SSType       // SS type
	Manufacturer pdu.Manufacturer // Manufacturer identifier
	Tag          Tag              // Tag
	Operation    Operation        // Operation
	Served       pdu.TSI          // Served user
	Kind         Kind             // Forwarding type; zero unless Operation <= 1
	Scope        Scope            // Basic service; zero unless Operation <= 2
	To           Target           // Forwarded-to; zero unless Operation is 0
	User         pdu.TSI          // User; zero unless Operation >= 3
	pdu.Tail
}

// Name returns "REQUEST".
func (*Request) Name() string { return "REQUEST" }

// Layout says where the layout comes from.
func (m *Request) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "ours, for EN 300 392-10-4, 4.2.2.1"}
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
	v, c = d.Need(c, 50, &runs[0]).Take(50)
	m.Service = pdu.SSType(v >> 44)
	if ok := m.Service >= 48; !ok {
		d.Refuse(c, "SS type", 50, v>>44, "at least 48")
	}
	m.Manufacturer = pdu.Manufacturer(v >> 36 & 0xff)
	if v>>31&0x1f != 5 {
		d.Refuse(c, "CF PDU type", 36, v>>31&0x1f, "5")
	}
	m.Tag = Tag(v >> 27 & 0xf)
	m.Operation = Operation(v >> 24 & 0x7)
	m.Served.SSI = pdu.SSI(v & 0xffffff)
	v, c = d.Need(c, 24, &runs[1]).Take(24)
	m.Served.MNI = pdu.MNI(v)
	if m.Operation <= 1 {
		v, c = d.Need(c, 2, &runs[2]).Take(2)
		m.Kind = Kind(v)
	}
	if m.Operation <= 2 {
		v, c = d.Need(c, 2, &runs[3]).Take(2)
		m.Scope = Scope(v)
	}
	if m.Operation == 0 {
		v, c = d.Need(c, 49, &runs[4]).Take(49)
		m.To.TSI.SSI = pdu.SSI(v >> 25)
		m.To.TSI.MNI = pdu.MNI(v >> 1 & 0xffffff)
		m.To.External = v&0x1 != 0
		if m.To.External {
			v, c = d.Need(c, 5, &runs[5]).Take(5)
			if v < 1 || v > 24 {
				d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
				v = 0
			}
			for range v {
				v, c = d.Need(c, 4, &runs[6]).Take(4)
				m.To.Number, _ = m.To.Number.Append(pdu.Digit(v))
			}
		}
	}
	if m.Operation >= 3 {
		v, c = d.Need(c, 48, &runs[7]).Take(48)
		m.User.SSI = pdu.SSI(v >> 24)
		m.User.MNI = pdu.MNI(v & 0xffffff)
	}
	v, c = d.Need(c, 1, &runs[8]).Take(1)
	if v != 0 {
		v, c = d.Need(c, 1, &runs[9]).Take(1)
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
	if ok := m.Service >= 48; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "at least 48"))
	}
	if uint64(m.Service)>>6|uint64(m.Manufacturer)>>8|uint64(m.Tag)>>4|uint64(m.Operation)>>3|uint64(m.Served.SSI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[0], uint64(m.Service), uint64(m.Manufacturer), 5, uint64(m.Tag), uint64(m.Operation), uint64(m.Served.SSI)))
	}
	c = e.Room(c, 50).Put(uint64(m.Service)<<44|uint64(m.Manufacturer)<<36|5<<31|uint64(m.Tag)<<27|uint64(m.Operation)<<24|uint64(m.Served.SSI), 50)
	if uint64(m.Served.MNI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[1], uint64(m.Served.MNI)))
	}
	c = e.Room(c, 24).Put(uint64(m.Served.MNI), 24)
	if m.Operation <= 1 {
		if uint64(m.Kind)>>2 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[2], uint64(m.Kind)))
		}
		c = e.Room(c, 2).Put(uint64(m.Kind), 2)
	} else if m.Kind != 0 {
		return (*pdu.Error)(e.Absent(c, "Forwarding type", "Operation <= 1"))
	}
	if m.Operation <= 2 {
		if uint64(m.Scope)>>2 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[3], uint64(m.Scope)))
		}
		c = e.Room(c, 2).Put(uint64(m.Scope), 2)
	} else if m.Scope != 0 {
		return (*pdu.Error)(e.Absent(c, "Basic service", "Operation <= 2"))
	}
	if m.Operation == 0 {
		if uint64(m.To.TSI.SSI)>>24|uint64(m.To.TSI.MNI)>>24 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[4], uint64(m.To.TSI.SSI), uint64(m.To.TSI.MNI), wire.Bit(m.To.External)))
		}
		c = e.Room(c, 49).Put(uint64(m.To.TSI.SSI)<<25|uint64(m.To.TSI.MNI)<<1|wire.Bit(m.To.External), 49)
		if m.To.External {
			if m.To.Number.Len() < 1 || m.To.Number.Len() > 24 {
				return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(m.To.Number.Len()), "1 to 24"))
			}
			c = e.Room(c, 5).Put(uint64(m.To.Number.Len()), 5)
			for i := range m.To.Number.Len() {
				c = e.Room(c, 4).Put(uint64(m.To.Number.Digit(i)), 4)
			}
		} else if m.To.Number != (pdu.Number{}) {
			return (*pdu.Error)(e.Absent(c, "Forwarded-to external number", "Forwarded-to is external"))
		}
	} else if m.To != (Target{}) {
		return (*pdu.Error)(e.Absent(c, "Forwarded-to", "Operation is 0"))
	}
	if m.Operation >= 3 {
		if uint64(m.User.SSI)>>24|uint64(m.User.MNI)>>24 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[7], uint64(m.User.SSI), uint64(m.User.MNI)))
		}
		c = e.Room(c, 48).Put(uint64(m.User.SSI)<<24|uint64(m.User.MNI), 48)
	} else if m.User != (pdu.TSI{}) {
		return (*pdu.Error)(e.Absent(c, "User", "Operation >= 3"))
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

// Reply is the REPLY PDU. Rules has what was activated or is interrogated, and
// Users the answer to ListServed.
//
// Layout: provisional (ours, for EN 300 392-10-4, 4.2.2.1).
type Reply struct {
	Service      pdu.SSType       // SS type
	Manufacturer pdu.Manufacturer // Manufacturer identifier
	Tag          Tag              // Tag
	Operation    Operation        // Operation
	Served       pdu.TSI          // Served user
	Cause        Cause            // Result
	Rules        []Rule           // Rule
	Grantees     []Grantee        // Authorized user
	Users        []pdu.TSI        // Forwarding user
	More         bool             // More follow
	pdu.Tail
}

// Name returns "REPLY".
func (*Reply) Name() string { return "REPLY" }

// Layout says where the layout comes from.
func (m *Reply) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "ours, for EN 300 392-10-4, 4.2.2.1"}
}

// Decode implements [pdu.Message].
func (m *Reply) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("REPLY"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Reply) Annotate(b bitio.Bits) ([]pdu.Field, error) { return annotate("REPLY", b, m.decode) }

func (m *Reply) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptRules := m.Rules[:0]
	keptGrantees := m.Grantees[:0]
	keptUsers := m.Users[:0]
	keptElements := m.Elements[:0]
	*m = Reply{}
	m.Rules = keptRules
	m.Grantees = keptGrantees
	m.Users = keptUsers
	m.Elements = keptElements
	v, c = d.Need(c, 50, &runs[10]).Take(50)
	m.Service = pdu.SSType(v >> 44)
	if ok := m.Service >= 48; !ok {
		d.Refuse(c, "SS type", 50, v>>44, "at least 48")
	}
	m.Manufacturer = pdu.Manufacturer(v >> 36 & 0xff)
	if v>>31&0x1f != 6 {
		d.Refuse(c, "CF PDU type", 36, v>>31&0x1f, "6")
	}
	m.Tag = Tag(v >> 27 & 0xf)
	m.Operation = Operation(v >> 24 & 0x7)
	m.Served.SSI = pdu.SSI(v & 0xffffff)
	v, c = d.Need(c, 32, &runs[11]).Take(32)
	m.Served.MNI = pdu.MNI(v >> 8)
	m.Cause = Cause(v >> 4 & 0xf)
	v = v & 0xf
	if v > 9 {
		d.Refuse(c, "Number of rules", 4, v, "0 to 9")
		v = 0
	}
	for range v {
		var item1 Rule
		v, c = d.Need(c, 54, &runs[12]).Take(54)
		item1.Kind = Kind(v >> 52)
		item1.Scope = Scope(v >> 50 & 0x3)
		item1.Permanent = v>>49&0x1 != 0
		item1.To.TSI.SSI = pdu.SSI(v >> 25 & 0xffffff)
		item1.To.TSI.MNI = pdu.MNI(v >> 1 & 0xffffff)
		item1.To.External = v&0x1 != 0
		if item1.To.External {
			v, c = d.Need(c, 5, &runs[5]).Take(5)
			if v < 1 || v > 24 {
				d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
				v = 0
			}
			for range v {
				v, c = d.Need(c, 4, &runs[6]).Take(4)
				item1.To.Number, _ = item1.To.Number.Append(pdu.Digit(v))
			}
		}
		m.Rules = append(m.Rules, item1)
	}
	v, c = d.Need(c, 4, &runs[13]).Take(4)
	if v > 8 {
		d.Refuse(c, "Number of authorized users", 4, v, "0 to 8")
		v = 0
	}
	for range v {
		var item2 Grantee
		v, c = d.Need(c, 49, &runs[14]).Take(49)
		item2.User.SSI = pdu.SSI(v >> 25)
		item2.User.MNI = pdu.MNI(v >> 1 & 0xffffff)
		item2.Enabled = v&0x1 != 0
		m.Grantees = append(m.Grantees, item2)
	}
	v, c = d.Need(c, 4, &runs[15]).Take(4)
	if v > 15 {
		d.Refuse(c, "Number of forwarding users", 4, v, "0 to 15")
		v = 0
	}
	for range v {
		var item3 pdu.TSI
		v, c = d.Need(c, 48, &runs[16]).Take(48)
		item3.SSI = pdu.SSI(v >> 24)
		item3.MNI = pdu.MNI(v & 0xffffff)
		m.Users = append(m.Users, item3)
	}
	v, c = d.Need(c, 2, &runs[17]).Take(2)
	m.More = v>>1 != 0
	v = v & 0x1
	if v != 0 {
		v, c = d.Need(c, 1, &runs[9]).Take(1)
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
func (m *Reply) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "REPLY")
	if ok := m.Service >= 48; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "at least 48"))
	}
	if uint64(m.Service)>>6|uint64(m.Manufacturer)>>8|uint64(m.Tag)>>4|uint64(m.Operation)>>3|uint64(m.Served.SSI)>>24 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[10], uint64(m.Service), uint64(m.Manufacturer), 6, uint64(m.Tag), uint64(m.Operation), uint64(m.Served.SSI)))
	}
	c = e.Room(c, 50).Put(uint64(m.Service)<<44|uint64(m.Manufacturer)<<36|6<<31|uint64(m.Tag)<<27|uint64(m.Operation)<<24|uint64(m.Served.SSI), 50)
	if uint64(m.Served.MNI)>>24|uint64(m.Cause)>>4 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[18], uint64(m.Served.MNI), uint64(m.Cause)))
	}
	c = e.Room(c, 28).Put(uint64(m.Served.MNI)<<4|uint64(m.Cause), 28)
	if len(m.Rules) > 9 {
		return (*pdu.Error)(e.Refuse(c, "Number of rules", uint64(len(m.Rules)), "0 to 9"))
	}
	c = e.Room(c, 4).Put(uint64(len(m.Rules)), 4)
	for _, item1 := range m.Rules {
		if uint64(item1.Kind)>>2|uint64(item1.Scope)>>2|uint64(item1.To.TSI.SSI)>>24|uint64(item1.To.TSI.MNI)>>24 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[12], uint64(item1.Kind), uint64(item1.Scope), wire.Bit(item1.Permanent), uint64(item1.To.TSI.SSI), uint64(item1.To.TSI.MNI), wire.Bit(item1.To.External)))
		}
		c = e.Room(c, 54).Put(uint64(item1.Kind)<<52|uint64(item1.Scope)<<50|wire.Bit(item1.Permanent)<<49|uint64(item1.To.TSI.SSI)<<25|uint64(item1.To.TSI.MNI)<<1|wire.Bit(item1.To.External), 54)
		if item1.To.External {
			if item1.To.Number.Len() < 1 || item1.To.Number.Len() > 24 {
				return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(item1.To.Number.Len()), "1 to 24"))
			}
			c = e.Room(c, 5).Put(uint64(item1.To.Number.Len()), 5)
			for i := range item1.To.Number.Len() {
				c = e.Room(c, 4).Put(uint64(item1.To.Number.Digit(i)), 4)
			}
		} else if item1.To.Number != (pdu.Number{}) {
			return (*pdu.Error)(e.Absent(c, "Forwarded-to external number", "Forwarded-to is external"))
		}
	}
	if len(m.Grantees) > 8 {
		return (*pdu.Error)(e.Refuse(c, "Number of authorized users", uint64(len(m.Grantees)), "0 to 8"))
	}
	c = e.Room(c, 4).Put(uint64(len(m.Grantees)), 4)
	for _, item2 := range m.Grantees {
		if uint64(item2.User.SSI)>>24|uint64(item2.User.MNI)>>24 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[14], uint64(item2.User.SSI), uint64(item2.User.MNI), wire.Bit(item2.Enabled)))
		}
		c = e.Room(c, 49).Put(uint64(item2.User.SSI)<<25|uint64(item2.User.MNI)<<1|wire.Bit(item2.Enabled), 49)
	}
	if len(m.Users) > 15 {
		return (*pdu.Error)(e.Refuse(c, "Number of forwarding users", uint64(len(m.Users)), "0 to 15"))
	}
	c = e.Room(c, 4).Put(uint64(len(m.Users)), 4)
	for _, item3 := range m.Users {
		if uint64(item3.SSI)>>24|uint64(item3.MNI)>>24 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[16], uint64(item3.SSI), uint64(item3.MNI)))
		}
		c = e.Room(c, 48).Put(uint64(item3.SSI)<<24|uint64(item3.MNI), 48)
	}
	options := m.EmptyOptions || len(m.Elements) > 0
	c = e.Room(c, 2).Put(wire.Bit(m.More)<<1|wire.Bit(options), 2)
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

// Notice is the NOTICE PDU. It gives a served user all the rules now in force.
//
// Layout: provisional (ours, for EN 300 392-10-4, 4.2.2.1.1).
type Notice struct {
	Service      pdu.SSType       // SS type
	Manufacturer pdu.Manufacturer // Manufacturer identifier
	Occasion     Occasion         // Occasion
	Cause        Cause            // Cause; zero unless Occasion is 2
	Rules        []Rule           // Rule
	pdu.Tail
}

// Name returns "NOTICE".
func (*Notice) Name() string { return "NOTICE" }

// Layout says where the layout comes from.
func (m *Notice) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "ours, for EN 300 392-10-4, 4.2.2.1.1"}
}

// Decode implements [pdu.Message].
func (m *Notice) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("NOTICE"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Notice) Annotate(b bitio.Bits) ([]pdu.Field, error) { return annotate("NOTICE", b, m.decode) }

func (m *Notice) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptRules := m.Rules[:0]
	keptElements := m.Elements[:0]
	*m = Notice{}
	m.Rules = keptRules
	m.Elements = keptElements
	v, c = d.Need(c, 21, &runs[20]).Take(21)
	m.Service = pdu.SSType(v >> 15)
	if ok := m.Service >= 48; !ok {
		d.Refuse(c, "SS type", 21, v>>15, "at least 48")
	}
	m.Manufacturer = pdu.Manufacturer(v >> 7 & 0xff)
	if v>>2&0x1f != 7 {
		d.Refuse(c, "CF PDU type", 7, v>>2&0x1f, "7")
	}
	m.Occasion = Occasion(v & 0x3)
	if m.Occasion == 2 {
		v, c = d.Need(c, 4, &runs[21]).Take(4)
		m.Cause = Cause(v)
	}
	v, c = d.Need(c, 4, &runs[19]).Take(4)
	if v > 9 {
		d.Refuse(c, "Number of rules", 4, v, "0 to 9")
		v = 0
	}
	for range v {
		var item1 Rule
		v, c = d.Need(c, 54, &runs[12]).Take(54)
		item1.Kind = Kind(v >> 52)
		item1.Scope = Scope(v >> 50 & 0x3)
		item1.Permanent = v>>49&0x1 != 0
		item1.To.TSI.SSI = pdu.SSI(v >> 25 & 0xffffff)
		item1.To.TSI.MNI = pdu.MNI(v >> 1 & 0xffffff)
		item1.To.External = v&0x1 != 0
		if item1.To.External {
			v, c = d.Need(c, 5, &runs[5]).Take(5)
			if v < 1 || v > 24 {
				d.Refuse(c, "External number length indicator", 5, v, "1 to 24")
				v = 0
			}
			for range v {
				v, c = d.Need(c, 4, &runs[6]).Take(4)
				item1.To.Number, _ = item1.To.Number.Append(pdu.Digit(v))
			}
		}
		m.Rules = append(m.Rules, item1)
	}
	v, c = d.Need(c, 1, &runs[8]).Take(1)
	if v != 0 {
		v, c = d.Need(c, 1, &runs[9]).Take(1)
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
func (m *Notice) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "NOTICE")
	if ok := m.Service >= 48; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "at least 48"))
	}
	if uint64(m.Service)>>6|uint64(m.Manufacturer)>>8|uint64(m.Occasion)>>2 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[20], uint64(m.Service), uint64(m.Manufacturer), 7, uint64(m.Occasion)))
	}
	c = e.Room(c, 21).Put(uint64(m.Service)<<15|uint64(m.Manufacturer)<<7|7<<2|uint64(m.Occasion), 21)
	if m.Occasion == 2 {
		if uint64(m.Cause)>>4 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[21], uint64(m.Cause)))
		}
		c = e.Room(c, 4).Put(uint64(m.Cause), 4)
	} else if m.Cause != 0 {
		return (*pdu.Error)(e.Absent(c, "Cause", "Occasion is 2"))
	}
	if len(m.Rules) > 9 {
		return (*pdu.Error)(e.Refuse(c, "Number of rules", uint64(len(m.Rules)), "0 to 9"))
	}
	c = e.Room(c, 4).Put(uint64(len(m.Rules)), 4)
	for _, item1 := range m.Rules {
		if uint64(item1.Kind)>>2|uint64(item1.Scope)>>2|uint64(item1.To.TSI.SSI)>>24|uint64(item1.To.TSI.MNI)>>24 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[12], uint64(item1.Kind), uint64(item1.Scope), wire.Bit(item1.Permanent), uint64(item1.To.TSI.SSI), uint64(item1.To.TSI.MNI), wire.Bit(item1.To.External)))
		}
		c = e.Room(c, 54).Put(uint64(item1.Kind)<<52|uint64(item1.Scope)<<50|wire.Bit(item1.Permanent)<<49|uint64(item1.To.TSI.SSI)<<25|uint64(item1.To.TSI.MNI)<<1|wire.Bit(item1.To.External), 54)
		if item1.To.External {
			if item1.To.Number.Len() < 1 || item1.To.Number.Len() > 24 {
				return (*pdu.Error)(e.Refuse(c, "External number length indicator", uint64(item1.To.Number.Len()), "1 to 24"))
			}
			c = e.Room(c, 5).Put(uint64(item1.To.Number.Len()), 5)
			for i := range item1.To.Number.Len() {
				c = e.Room(c, 4).Put(uint64(item1.To.Number.Digit(i)), 4)
			}
		} else if item1.To.Number != (pdu.Number{}) {
			return (*pdu.Error)(e.Absent(c, "Forwarded-to external number", "Forwarded-to is external"))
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

// Forwarded is the FORWARDED PDU. It is in the D-SETUP of a forwarded call.
//
// Layout: provisional (ours, for EN 300 392-10-4, 4.2.2.2.2).
type Forwarded struct {
	Service      pdu.SSType       // SS type
	Manufacturer pdu.Manufacturer // Manufacturer identifier
	Original     Forwarder        // Original forwarding
	Last         Forwarder        // Last forwarding
	pdu.Tail
}

// Name returns "FORWARDED".
func (*Forwarded) Name() string { return "FORWARDED" }

// Layout says where the layout comes from.
func (m *Forwarded) Layout() pdu.Layout {
	return pdu.Layout{Service: m.Service, Provenance: pdu.Provisional, Source: "ours, for EN 300 392-10-4, 4.2.2.2.2"}
}

// Decode implements [pdu.Message].
func (m *Forwarded) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*pdu.Error)(d.Failed("FORWARDED"))
	}
	return n, nil
}

// Annotate implements [pdu.Message].
func (m *Forwarded) Annotate(b bitio.Bits) ([]pdu.Field, error) {
	return annotate("FORWARDED", b, m.decode)
}

func (m *Forwarded) decode(d *wire.Decoder) int {
	var v uint64
	var c wire.Window
	keptElements := m.Elements[:0]
	*m = Forwarded{}
	m.Elements = keptElements
	v, c = d.Need(c, 22, &runs[22]).Take(22)
	m.Service = pdu.SSType(v >> 16)
	if ok := m.Service >= 48; !ok {
		d.Refuse(c, "SS type", 22, v>>16, "at least 48")
	}
	m.Manufacturer = pdu.Manufacturer(v >> 8 & 0xff)
	if v>>3&0x1f != 8 {
		d.Refuse(c, "CF PDU type", 8, v>>3&0x1f, "8")
	}
	m.Original.Kind = Kind(v >> 1 & 0x3)
	m.Original.Released = v&0x1 != 0
	if m.Original.Released {
		v, c = d.Need(c, 48, &runs[23]).Take(48)
		m.Original.User.SSI = pdu.SSI(v >> 24)
		m.Original.User.MNI = pdu.MNI(v & 0xffffff)
	}
	v, c = d.Need(c, 3, &runs[24]).Take(3)
	m.Last.Kind = Kind(v >> 1)
	m.Last.Released = v&0x1 != 0
	if m.Last.Released {
		v, c = d.Need(c, 48, &runs[25]).Take(48)
		m.Last.User.SSI = pdu.SSI(v >> 24)
		m.Last.User.MNI = pdu.MNI(v & 0xffffff)
	}
	v, c = d.Need(c, 1, &runs[8]).Take(1)
	if v != 0 {
		v, c = d.Need(c, 1, &runs[9]).Take(1)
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
func (m *Forwarded) Encode(w *bitio.Writer) error {
	var e wire.Encoder
	c := e.Begin(w, "FORWARDED")
	if ok := m.Service >= 48; !ok {
		return (*pdu.Error)(e.Refuse(c, "SS type", uint64(m.Service), "at least 48"))
	}
	if uint64(m.Service)>>6|uint64(m.Manufacturer)>>8|uint64(m.Original.Kind)>>2 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[22], uint64(m.Service), uint64(m.Manufacturer), 8, uint64(m.Original.Kind), wire.Bit(m.Original.Released)))
	}
	c = e.Room(c, 22).Put(uint64(m.Service)<<16|uint64(m.Manufacturer)<<8|8<<3|uint64(m.Original.Kind)<<1|wire.Bit(m.Original.Released), 22)
	if m.Original.Released {
		if uint64(m.Original.User.SSI)>>24|uint64(m.Original.User.MNI)>>24 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[23], uint64(m.Original.User.SSI), uint64(m.Original.User.MNI)))
		}
		c = e.Room(c, 48).Put(uint64(m.Original.User.SSI)<<24|uint64(m.Original.User.MNI), 48)
	} else if m.Original.User != (pdu.TSI{}) {
		return (*pdu.Error)(e.Absent(c, "Original forwarding number", "Original forwarding number released"))
	}
	if uint64(m.Last.Kind)>>2 != 0 {
		return (*pdu.Error)(e.TooWide(c, &runs[24], uint64(m.Last.Kind), wire.Bit(m.Last.Released)))
	}
	c = e.Room(c, 3).Put(uint64(m.Last.Kind)<<1|wire.Bit(m.Last.Released), 3)
	if m.Last.Released {
		if uint64(m.Last.User.SSI)>>24|uint64(m.Last.User.MNI)>>24 != 0 {
			return (*pdu.Error)(e.TooWide(c, &runs[25], uint64(m.Last.User.SSI), uint64(m.Last.User.MNI)))
		}
		c = e.Room(c, 48).Put(uint64(m.Last.User.SSI)<<24|uint64(m.Last.User.MNI), 48)
	} else if m.Last.User != (pdu.TSI{}) {
		return (*pdu.Error)(e.Absent(c, "Last forwarding number", "Last forwarding number released"))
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
		v, c = d.Need(c, 1, &runs[9]).Take(1)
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
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "Manufacturer identifier", Width: 8, Meaning: wire.Meaning[pdu.Manufacturer]}, {Name: "CF PDU type", Width: 5, Meaning: wire.Is("REQUEST")}, {Name: "Tag", Width: 4, Meaning: wire.Meaning[Tag]}, {Name: "Operation", Width: 3, Meaning: wire.Meaning[Operation]}, {Name: "Served user SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "Served user extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}},
	{{Name: "Forwarding type", Width: 2, Meaning: wire.Meaning[Kind]}},
	{{Name: "Basic service", Width: 2, Meaning: wire.Meaning[Scope]}},
	{{Name: "Forwarded-to SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}, {Name: "Forwarded-to extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}, {Name: "Forwarded-to is external", Width: 1, Meaning: wire.Either("no", "yes")}},
	{{Name: "External number length indicator", Width: 5, Meaning: nil}},
	{{Name: "Forwarded-to external number digit", Width: 4, Meaning: wire.Meaning[pdu.Digit]}},
	{{Name: "User SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}, {Name: "User extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}},
	{{Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "M-bit", Width: 1, Meaning: wire.Either("no more elements", "an element follows")}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "Manufacturer identifier", Width: 8, Meaning: wire.Meaning[pdu.Manufacturer]}, {Name: "CF PDU type", Width: 5, Meaning: wire.Is("REPLY")}, {Name: "Tag", Width: 4, Meaning: wire.Meaning[Tag]}, {Name: "Operation", Width: 3, Meaning: wire.Meaning[Operation]}, {Name: "Served user SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}},
	{{Name: "Served user extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}, {Name: "Result", Width: 4, Meaning: wire.Meaning[Cause]}, {Name: "Number of rules", Width: 4, Meaning: nil}},
	{{Name: "Forwarding type", Width: 2, Meaning: wire.Meaning[Kind]}, {Name: "Basic service", Width: 2, Meaning: wire.Meaning[Scope]}, {Name: "Permanent activation", Width: 1, Meaning: wire.Either("no", "yes")}, {Name: "Forwarded-to SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}, {Name: "Forwarded-to extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}, {Name: "Forwarded-to is external", Width: 1, Meaning: wire.Either("no", "yes")}},
	{{Name: "Number of authorized users", Width: 4, Meaning: nil}},
	{{Name: "Authorized user SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}, {Name: "Authorized user extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}, {Name: "Enabled", Width: 1, Meaning: wire.Either("no", "yes")}},
	{{Name: "Number of forwarding users", Width: 4, Meaning: nil}},
	{{Name: "Forwarding user SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}, {Name: "Forwarding user extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}},
	{{Name: "More follow", Width: 1, Meaning: wire.Either("no", "yes")}, {Name: "O-bit", Width: 1, Meaning: wire.Either("the PDU ends", "optional elements follow")}},
	{{Name: "Served user extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}, {Name: "Result", Width: 4, Meaning: wire.Meaning[Cause]}},
	{{Name: "Number of rules", Width: 4, Meaning: nil}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "Manufacturer identifier", Width: 8, Meaning: wire.Meaning[pdu.Manufacturer]}, {Name: "CF PDU type", Width: 5, Meaning: wire.Is("NOTICE")}, {Name: "Occasion", Width: 2, Meaning: wire.Meaning[Occasion]}},
	{{Name: "Cause", Width: 4, Meaning: wire.Meaning[Cause]}},
	{{Name: "SS type", Width: 6, Meaning: wire.Meaning[pdu.SSType]}, {Name: "Manufacturer identifier", Width: 8, Meaning: wire.Meaning[pdu.Manufacturer]}, {Name: "CF PDU type", Width: 5, Meaning: wire.Is("FORWARDED")}, {Name: "Original forwarding cause", Width: 2, Meaning: wire.Meaning[Kind]}, {Name: "Original forwarding number released", Width: 1, Meaning: wire.Either("no", "yes")}},
	{{Name: "Original forwarding number SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}, {Name: "Original forwarding number extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}},
	{{Name: "Last forwarding cause", Width: 2, Meaning: wire.Meaning[Kind]}, {Name: "Last forwarding number released", Width: 1, Meaning: wire.Either("no", "yes")}},
	{{Name: "Last forwarding number SSI", Width: 24, Meaning: wire.Meaning[pdu.SSI]}, {Name: "Last forwarding number extension", Width: 24, Meaning: wire.Meaning[pdu.MNI]}},
	{{Name: "Type 3 element identifier", Width: 4, Meaning: wire.Meaning[pdu.ElementID]}, {Name: "Length indicator", Width: 11, Meaning: nil}},
	{{Name: "M-bit", Width: 1, Meaning: wire.Either("no more elements", "an element follows")}, {Name: "Type 3 element identifier", Width: 4, Meaning: wire.Meaning[pdu.ElementID]}},
	{{Name: "Length indicator", Width: 11, Meaning: nil}},
}
