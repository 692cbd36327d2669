package dissect

import (
	"errors"
	"slices"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
)

// SSPDU is one SS PDU. Offsets count from the first bit of its carrier.
type SSPDU struct {
	// Service is the SS type on the wire: for a forwarding PDU, a proprietary one.
	Service pdu.SSType
	// Name is as "HOLD RETRIEVE ACK", "CCBS REQUEST" or "CF REPLY". Those of no one
	// service have no prefix: "ACTION NOT SUPPORTED", "RAW", "PROPRIETARY".
	Name       string
	Provenance pdu.Provenance
	// Message is the typed value, or nil if there is a Fault.
	Message pdu.Message
	Fault   *pdu.Error
	Offset  int
	Bits    bitio.Bits
	// Fields are the part of the carrier's Fields that covers Bits.
	Fields []pdu.Field

	label string // the service, if Name lacks it
}

// String returns the name, always with the service: "HOLD ACTION NOT SUPPORTED".
func (s SSPDU) String() string {
	if s.label == "" {
		return s.Name
	}
	return s.label + " " + s.Name
}

// Is reports whether name is that of Name or String, as [Fold] compares them.
func (s SSPDU) Is(name string) bool {
	name = Fold(name)
	return name == Fold(s.Name) || name == Fold(s.String())
}

// service is one that has typed PDUs. CF stands for our proprietary PDUs: those
// of SS type 4 itself are never read.
type service struct {
	id    pdu.SSType
	pdus  func() []pdu.Message
	codec func() pdu.Codec
}

var services = []service{
	{pdu.HOLD, hold.PDUs, func() pdu.Codec { return new(hold.Codec) }},
	{pdu.CR, callreport.PDUs, func() pdu.Codec { return new(callreport.Codec) }},
	{pdu.CCBS, completion.PDUs, func() pdu.Codec { return new(completion.Codec) }},
	{pdu.CCNR, completion.PDUs, func() pdu.Codec { return new(completion.Codec) }},
	{pdu.CF, forwarding.PDUs, func() pdu.Codec { return new(forwarding.Codec) }},
}

// serviceOf returns the service whose layouts apply, or nil.
func (o Options) serviceOf(h pdu.Header) *service {
	id := h.Service
	switch {
	case h.Reject || id == pdu.CF:
		return nil
	case id.IsProprietary() && id == o.ForwardingType && h.Manufacturer == o.Manufacturer:
		id = pdu.CF
	}
	if i := slices.IndexFunc(services, func(s service) bool { return s.id == id }); i >= 0 {
		return &services[i]
	}
	return nil
}

// readSS decodes an SS PDU. The kind is zero if the header is bad.
func (o Options) readSS(b bitio.Bits) (kind, pdu.Message, error) {
	h, err := pdu.ReadHeader(b)
	if err != nil {
		return kind{}, nil, err
	}
	var m pdu.Message
	var prefix string
	s := o.serviceOf(h)
	if s != nil {
		m, err = s.codec().Decode(b)
		prefix = s.id.String() + " "
	}
	if s == nil || errors.Is(err, pdu.ErrUnknownType) {
		m, err = new(pdu.GenericCodec).Decode(b)
		prefix = ""
	}
	var name string
	if fault := (*pdu.Error)(nil); errors.As(err, &fault) {
		name = fault.PDU
	} else if err == nil {
		name = m.Name()
	}
	k, _ := findKind(SS, prefix+name)
	return k, m, err
}

// ss appends the SS PDU that lies in [from, to), and its fields.
func (p *PDU) ss(from, to int) {
	s := SSPDU{Name: fieldSS, Offset: from, Bits: p.Bits.Slice(from, to)}
	if v, ok := s.Bits.Uint(0, 6); ok {
		s.Service = pdu.SSType(v)
		s.label = s.Service.String()
	}
	k, m, err := p.options.readSS(s.Bits)
	var fields []pdu.Field
	if k.name != "" {
		s.Name, s.Provenance = k.name, k.blank().Layout().Provenance
		fields, _ = k.blank().Annotate(s.Bits)
	}
	switch {
	case k.service != 0 || k.name == new(pdu.Proprietary).Name():
		s.label = ""
	case s.Service.IsProprietary() && s.Service == p.options.ForwardingType:
		s.label = pdu.CF.String()
	}
	first := len(p.Fields)
	for _, f := range fields {
		p.add(from, f)
	}
	if s.Message = m; err != nil {
		s.Fault = p.fault(err, from)
		s.Fault.PDU = s.String()
		p.opaque(undecoded, from+end(fields), to)
	}
	s.Fields = slices.Clip(p.Fields[first:])
	p.Provenance = max(p.Provenance, s.Provenance)
	p.SS = append(p.SS, s)
}

func (p *PDU) bareSS() error {
	// No length indicator says where a bare SS PDU ends. Only padding up to a hex
	// digit or an octet may follow it, so that a foreign layout still fails.
	if k, _, err := p.options.readSS(p.Bits); err != nil && k.name != "" && p.Bits.Len()%4 == 0 {
		fields, _ := k.blank().Annotate(p.Bits)
		own, rest := p.Bits.Slice(0, end(fields)), p.Bits.Slice(end(fields), p.Bits.Len())
		if _, err := k.blank().Decode(own); err == nil && rest.Len() < 8 && isPadding(rest) {
			p.Bits = own
			p.warn("the last %d bits are taken as padding; in a carrier they would be an error", rest.Len())
		}
	}
	p.ss(0, p.Bits.Len())
	s := p.SS[0]
	p.Name, p.Message, p.Faults = s.Name, s.Message, nil
	if s.Fault != nil {
		return s.Fault
	}
	return nil
}
