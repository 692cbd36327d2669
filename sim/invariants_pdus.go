package sim

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

// wired is some bits on one link.
type wired struct {
	link   dissect.Link
	octets string
	length int
}

// reading is what the bits of an event or an effect say. Nil stands for no bits.
type reading struct {
	name    string
	message pdu.Message
	ss      []dissect.SSPDU
	flaws   []string // all that "tetrasup decode" would complain of
}

// maxReadings bounds the memory of readings, which only save time.
const maxReadings = 1 << 14

func (n *network) read(e entity.Event) *reading {
	switch e := e.(type) {
	case *stack.Uplink:
		return n.readBits(dissect.Up, e.Bits)
	case *stack.Downlink:
		return n.readBits(dissect.Down, e.Bits)
	case *stack.ISI:
		return n.readBits(linkOf(e), e.Bits)
	case *stack.ISIError:
		return n.readBits(linkOf(&e.ISI), e.Bits)
	case *hold.Signal:
		return n.readAttached(dissect.ISICall, e.Attachment)
	case *entity.Verdict:
		if e.Facility.Len() > 0 {
			return n.readBits(dissect.SS, e.Facility)
		}
		return n.readAttached(dissect.ISICall, e.Call.Attachment)
	}
	return nil
}

func (n *network) readAttached(link dissect.Link, b bitio.Bits) *reading {
	if b.Len() == 0 {
		return nil
	}
	return n.readBits(link, b)
}

func (n *network) readBits(link dissect.Link, b bitio.Bits) *reading {
	w, key := &n.watch, wired{link, string(b.Bytes()), b.Len()}
	if r := w.decoded[key]; r != nil {
		return r
	}
	p, err := dissect.Decode(link, b.Clone(), dissect.Options{ForwardingType: forwardingType, Manufacturer: manufacturer})
	r := &reading{name: p.Name, message: p.Message, ss: p.SS, flaws: p.Warnings}
	if err != nil {
		r.flaws = append(r.flaws, err.Error())
	}
	for _, fault := range p.Faults {
		r.flaws = append(r.flaws, fault.Error())
	}
	for i := range r.ss {
		r.ss[i].Fields = nil
	}
	if w.decoded == nil {
		w.decoded = map[wired]*reading{}
	} else if len(w.decoded) == maxReadings {
		clear(w.decoded)
	}
	w.decoded[key] = r
	return r
}

func (r *reading) has(service pdu.SSType) bool {
	return r != nil && slices.ContainsFunc(r.ss, func(ss dissect.SSPDU) bool { return ss.Service == service })
}

// carried returns the SS PDUs of one type.
func carried[M pdu.Message](r *reading) (found []M) {
	for i := 0; r != nil && i < len(r.ss); i++ {
		if m, ok := r.ss[i].Message.(M); ok {
			found = append(found, m)
		}
	}
	return found
}

// relays reports whether a PDU just passes on the SS PDUs of another, or refuses
// them with a generic reject. Neither is the sender's own word.
func (r *reading) relays(in *reading) bool {
	return in != nil && len(r.ss) > 0 && r.message != nil && !slices.ContainsFunc(r.ss, func(out dissect.SSPDU) bool {
		header, _ := pdu.ReadHeader(out.Bits)
		return !slices.ContainsFunc(in.ss, func(got dissect.SSPDU) bool {
			return got.Bits.Equal(out.Bits) || header.Reject && got.Service == out.Service && out.Fault == nil
		})
	})
}

// reservedValue returns a flaw without its offset, if it is a reserved value.
func reservedValue(flaw string) (string, bool) {
	field, rest, _ := strings.Cut(flaw, " at bit ")
	_, value, ok := strings.Cut(rest, " holds the reserved value ")
	// Forwarding to a group changes the communication type, which has no reserved value.
	if basic, err := strconv.ParseUint(value, 10, 8); err == nil && field == "Basic service information" {
		value = pdu.BasicService(basic).ForGroup(false).String()
	}
	return field + " " + value, ok
}

func (n *network) noteGiven(in *reading) {
	for i := 0; in != nil && i < len(in.flaws); i++ {
		if value, ok := reservedValue(in.flaws[i]); ok && !slices.Contains(n.watch.given, value) {
			n.watch.given = append(slices.Clip(n.watch.given), value)
		}
	}
}

// checkSent requires that a PDU decodes whole, and has no reserved value but one
// that it echoes, such as the basic service of a call that the host has let pass.
func (n *network) checkSent(s *stepped, in *reading, effect entity.Effect) {
	name := n.nodes[s.at].name
	if out := n.read(effect); out != nil && len(out.flaws) > 0 && !out.relays(in) {
		for _, flaw := range out.flaws {
			if value, ok := reservedValue(flaw); !ok || !slices.Contains(n.watch.given, value) {
				n.violate(validPDUs, "%s sends %s after %s: %s", name, out.name, s, flaw)
			}
		}
	}
	if fault, ok := effect.(*entity.Fault); ok && isUnencodable(fault.Err) {
		n.violate(validPDUs, "%s cannot encode a PDU after %s: %v", name, s, fault.Err)
	}
}

// isUnencodable tells an encoder's error from a decoder's.
func isUnencodable(err error) bool {
	return errors.Is(err, pdu.ErrTooWide) || errors.Is(err, pdu.ErrConflict)
}
