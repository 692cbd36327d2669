package stack

import (
	"errors"
	"fmt"
	"slices"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/internal/reuse"
	"github.com/tetrasup/tetrasup/pdu"
)

// codecs are our own. Each holds the last PDU that it decoded.
type codecs struct {
	hold       hold.Codec
	report     callreport.Codec
	completion completion.Codec
	forwarding forwarding.Codec
}

func (n *node) codec(service pdu.SSType) pdu.Codec {
	switch given := &n.cfg.Codecs; service {
	case pdu.HOLD:
		return orElse(given.Hold, &n.codecs.hold)
	case pdu.CR:
		return orElse(given.CallReport, &n.codecs.report)
	case pdu.CCBS:
		return orElse(given.CCBS, &n.codecs.completion)
	case pdu.CCNR:
		return orElse(given.CCNR, &n.codecs.completion)
	default:
		return orElse(given.Forwarding, &n.codecs.forwarding)
	}
}

// forwardsByPDU reports whether Call Forwarding has any wire format.
func (n *node) forwardsByPDU() bool {
	return n.cfg.Forwarding.Proprietary != 0 || n.cfg.Codecs.Forwarding != nil
}

// received is an SS PDU, as far as it could be read.
type received struct {
	pdu.Header
	bits bitio.Bits
	// service is the header's, but CF for our own proprietary PDUs.
	service pdu.SSType
	message pdu.Message // nil for a generic reject, and with an error
	err     error
	// problem is what a generic reject says, or what the answer should if refused.
	problem entity.Problem
	refused bool
	hosted  bool // it is the host's, and was not decoded
}

// read decodes an SS PDU. The message is valid until the next is read.
func (n *node) read(b bitio.Bits) received {
	r := received{bits: b}
	if r.Header, r.err = pdu.ReadHeader(b); r.err != nil {
		return r
	}
	r.service = r.Service
	if own := &n.cfg.Forwarding; r.Service.IsProprietary() && r.Service == own.Proprietary && (r.Reject || r.Manufacturer == own.Manufacturer) {
		r.service = pdu.CF
	}
	switch {
	case !n.cfg.supports(r.service) && slices.Contains(n.cfg.Hosted, r.Service):
		r.hosted = true
	case r.Reject:
		var generic pdu.GenericCodec
		_, r.err = generic.Decode(b)
		r.problem = entity.Problem(r.Type)
	case !n.cfg.supports(r.service):
		r.refuse(entity.ServiceNotSupported)
	case r.Service == pdu.CF && n.cfg.Codecs.Forwarding == nil:
		r.refuse(entity.ActionNotSupported)
	default:
		if r.message, r.err = n.codec(r.service).Decode(b); errors.Is(r.err, pdu.ErrUnknownType) {
			r.refuse(entity.ActionNotSupported)
		} else if r.err != nil {
			r.message = nil
		} else if isNil(r.message) {
			r.message, r.err = nil, fmt.Errorf("the codec of %v gave neither a PDU nor an error", r.service)
		}
	}
	return r
}

func (n *node) toHost(b bitio.Bits, user pdu.TSI, call pdu.CallID, from pdu.MNI) {
	*reuse.Add[Hosted](&n.out) = Hosted{User: user, Call: call, From: from, Bits: b.Clone()}
}

func (r *received) refuse(problem entity.Problem) {
	switch {
	case problem == entity.ServiceNotSupported:
		r.err = fmt.Errorf("%w: SS type %v", ErrUnsupported, r.Service)
	case r.message != nil && r.err == nil:
		r.err = fmt.Errorf("%w: %v %s, by this route", ErrUnsupported, r.Service, r.message.Name())
	default:
		r.err = fmt.Errorf("%w: %v PDU type %d", ErrUnsupported, r.Service, typeOf(r.bits))
	}
	r.message, r.problem, r.refused = nil, problem, true
}

// typeOf returns an SS PDU's type. Ours follows the manufacturer identifier.
func typeOf(b bitio.Bits) pdu.Type {
	offset := 6
	if service, _ := b.Uint(0, 6); pdu.SSType(service).IsProprietary() {
		offset += 8
	}
	t, _ := b.Uint(offset, 5)
	return pdu.Type(t)
}

// rejectOf returns the generic reject of the SS PDU b (EN 300 392-9, 11.2).
func rejectOf(b bitio.Bits, problem entity.Problem) pdu.Message {
	v, _ := b.Uint(0, 6)
	switch service := pdu.SSType(v); problem {
	case entity.ServiceNotSupported:
		return &pdu.NotSupported{Service: service}
	case entity.ActionNotSupported:
		return &pdu.ActionNotSupported{Service: service, Requested: typeOf(b)}
	default:
		return &pdu.ISIProblem{Service: service}
	}
}

// encode returns the bits of an SS PDU, which are valid until the step ends.
func (n *node) encode(m pdu.Message) (b bitio.Bits, err error) {
	start := n.scratch.Len()
	switch m.(type) {
	case nil:
	case *pdu.NotSupported, *pdu.ActionNotSupported, *pdu.ISIProblem:
		err = m.Encode(&n.scratch)
	default:
		err = n.codec(m.Layout().Service).Encode(&n.scratch, m)
		if err == nil && n.scratch.Len() <= start {
			err = fmt.Errorf("the codec wrote no bits for %s", m.Name())
		}
	}
	return n.written(start), err
}

func (n *node) written(start int) bitio.Bits { return n.scratch.Bits().Slice(start, n.scratch.Len()) }

// facility returns the elements that carry the contents, if there are any.
func facility(room *[1]pdu.Element, contents bitio.Bits) pdu.Tail {
	if contents.Len() == 0 {
		return pdu.Tail{}
	}
	room[0] = pdu.Element{ID: pdu.ElementFacility, Contents: contents}
	return pdu.Tail{Elements: room[:]}
}

func orElse(given, ours pdu.Codec) pdu.Codec {
	if given != nil {
		return given
	}
	return ours
}
