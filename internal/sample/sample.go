// Package sample makes valid PDUs from a seed. It holds no layout: it gives a codec
// random bits, and draws again those that the codec objects to.
package sample

import (
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
)

// Source makes the PDUs of one link.
type Source struct {
	random   *rand.Rand
	link     dissect.Link
	options  dissect.Options
	carriers []pdu.Message
	carried  []kind
	facility cmce.Facility
	headers  map[pdu.Message]bitio.Bits // up to the PDU type, once that has been found
}

// New returns a source of the PDUs whose layouts are no weaker than weakest.
func New(link dissect.Link, weakest pdu.Provenance, o dissect.Options, seed uint64) *Source {
	s := &Source{random: rand.New(rand.NewPCG(seed, uint64(link))), link: link, options: o, headers: map[pdu.Message]bitio.Bits{}}
	if s.carriers = carriersOf(link); link == dissect.SS || len(s.carriers) > 0 && s.carriers[0].Layout().Provenance <= weakest {
		s.carried = slices.DeleteFunc(kindsOf(link, o), func(k kind) bool { return k.provenance() > weakest })
	}
	return s
}

// Each returns each carrier that can stand alone, and each SS PDU in each carrier.
func (s *Source) Each() (all []bitio.Bits) {
	for i := 0; i < len(s.carried) && s.link == dissect.SS; i++ {
		all = append(all, s.ss(s.carried[i]))
	}
	for i := 0; i < len(s.carriers) && len(s.carried) > 0; i++ {
		m := s.carriers[i]
		if !field(m, "PDUs").IsValid() {
			all = append(all, s.carrier(m, nil))
		}
		for j := 0; j < len(s.carried) && carries(m); j++ {
			all = append(all, s.carrier(m, s.carried[j:j+1]))
		}
	}
	return all
}

// Next returns a random PDU, or false if the source has none.
func (s *Source) Next() (bitio.Bits, bool) {
	if len(s.carried) == 0 {
		return bitio.Bits{}, false
	}
	if s.link == dissect.SS {
		return s.ss(pick(s, s.carried)), true
	}
	m, count := pick(s, s.carriers), s.random.IntN(3)
	if listed := field(m, "PDUs").IsValid(); listed && s.random.IntN(8) == 0 {
		count = 1 + s.random.IntN(15)
	} else if listed {
		count++
	}
	var load []kind
	for len(load) < count && carries(m) {
		load = append(load, pick(s, s.carried))
	}
	return s.carrier(m, load), true
}

func pick[T any](s *Source, from []T) T { return from[s.random.IntN(len(from))] }

func field(m pdu.Message, name string) reflect.Value {
	return reflect.ValueOf(m).Elem().FieldByName(name)
}

// carries reports whether a carrier has room for SS PDUs.
func carries(m pdu.Message) bool { return field(m, "PDUs").IsValid() || field(m, "Elements").IsValid() }

func (s *Source) ss(k kind) bitio.Bits {
	service := k.service
	if service == 0 { // a generic reject
		service = pick(s, []pdu.SSType{pdu.HOLD, pdu.CR, pdu.CCBS, pdu.CCNR, pdu.CF})
	}
	if p, ok := k.message.(*pdu.Proprietary); ok {
		// With 19 bits or more it cannot be taken for a reject, and it is not Call Forwarding's.
		*p = pdu.Proprietary{Service: 48 + pdu.SSType(s.random.IntN(16)), Body: s.bits(5 + s.random.IntN(64))}
		p.Manufacturer = s.options.Manufacturer + pdu.Manufacturer(1+s.random.IntN(255))
		return encoded(p)
	}
	s.draw(k.message, map[string]uint64{"SS type": uint64(service), "Manufacturer identifier": uint64(s.options.Manufacturer), "M-bit": 0})
	return encoded(k.message)
}

// carrier draws a carrier's own fields with nothing in it, and then loads it.
func (s *Source) carrier(m pdu.Message, load []kind) bitio.Bits {
	if body := field(m, "Body"); body.IsValid() {
		body.Set(reflect.ValueOf(s.shortData(m)))
		return encoded(m)
	}
	s.draw(m, map[string]uint64{"M-bit": 0, "Number of SS PDUs": 1, "Length indicator": 12})
	if refusal, ok := m.(*cmce.FunctionNotSupported); ok {
		refusal.Refused = cmce.Type(pick(s, []int{0, 2, 4, 5, 6, 7, 9, 10, 14})) // those that both directions have
	}
	var pdus []bitio.Bits
	for _, k := range load {
		pdus = append(pdus, s.ss(k))
	}
	if list := field(m, "PDUs"); list.IsValid() {
		list.Set(reflect.ValueOf(pdus))
		pdus = nil
	}
	if list := field(m, "Elements"); list.IsValid() {
		list.Set(reflect.ValueOf(s.elements(m, pdus)))
	}
	if empty := field(m, "EmptyOptions"); empty.IsValid() {
		empty.SetBool(false)
	}
	return encoded(m)
}

// elements returns type 3 elements in their order: Facility for the SS PDUs, and
// sometimes the two others whose contents we know.
func (s *Source) elements(m pdu.Message, pdus []bitio.Bits) (all []pdu.Element) {
	switch m.(type) {
	case *cmce.USetup, *cmce.DSetup:
		var number pdu.Number
		for range s.random.IntN(2) * (1 + s.random.IntN(24)) {
			number, _ = number.Append(pdu.Digit(s.random.IntN(13)))
		}
		if number.Len() > 0 {
			all = append(all, cmce.NumberElement(number))
		}
	}
	for _, b := range pdus {
		if s.link == dissect.Up {
			s.draw(&s.facility, nil)
			s.facility.PDU = b
			b = encoded(&s.facility)
		}
		all = append(all, pdu.Element{ID: pdu.ElementFacility, Contents: b})
	}
	if (s.link == dissect.Up || s.link == dissect.Down) && s.random.IntN(8) == 0 {
		all = append(all, pdu.Element{ID: pdu.ElementProprietary, Contents: s.bits(8 + s.random.IntN(40))})
	}
	return all
}

// shortData returns the body of a status or an SDS PDU, which the codecs keep as
// bits: an SSI and 16 bits for the user (TS 100 392-2, 14.7.1 and 14.7.2).
func (s *Source) shortData(m pdu.Message) bitio.Bits {
	var w bitio.Writer
	if s.link == dissect.Up {
		put(&w, 0, 4) // area selection
	}
	put(&w, uint64(cmce.AddressSSI), 2)
	w.Append(s.bits(24))
	if strings.HasSuffix(m.Name(), "SDS-DATA") {
		put(&w, 0, 2) // short data type identifier
	}
	w.Append(s.bits(16))
	put(&w, 0, 1) // O-bit
	return w.Bits()
}

// room is the bits of the longest SS PDU that is drawn. Any carrier can take it.
const room = 2000

// draw gives m a random valid value, in which some fields are fixed by name. Each
// round keeps the bits before the first objection.
func (s *Source) draw(m pdu.Message, fixed map[string]uint64) {
	var w bitio.Writer
	w.Append(s.headers[m])
	for round := 1; ; round++ {
		w.Append(s.bits(room - w.Len()))
		fields, err := m.Annotate(w.Bits())
		bad := slices.IndexFunc(fields, func(f pdu.Field) bool {
			want, isFixed := fixed[f.Name]
			return isFixed && uint64(f.Value) != want || strings.HasPrefix(f.Meaning, "reserved")
		})
		if bad >= 0 {
			w.Truncate(fields[bad].Offset)
			if want, isFixed := fixed[fields[bad].Name]; isFixed {
				put(&w, want, fields[bad].Width)
			}
			continue
		}
		// An SS PDU objects to the bits after its end, so it is tried without them.
		_, unread := m.Decode(w.Bits().Slice(0, end(fields)))
		if unread == nil && pdu.Validate(m) == nil {
			typed := slices.IndexFunc(fields, func(f pdu.Field) bool { return strings.HasSuffix(f.Name, "PDU type") })
			s.headers[m] = w.Bits().Slice(0, end(fields[:typed+1]))
			return
		}
		if fault := (*pdu.Error)(nil); unread != nil && errors.As(err, &fault) && round%1000 != 0 {
			w.Truncate(fault.Offset)
		} else { // a rule is broken, and the cause may lie anywhere
			w.Truncate(s.headers[m].Len())
		}
	}
}

func end(fields []pdu.Field) int {
	if len(fields) == 0 {
		return 0
	}
	return fields[len(fields)-1].Offset + fields[len(fields)-1].Width
}

func (s *Source) bits(n int) bitio.Bits {
	var w bitio.Writer
	for w.Len() < n {
		put(&w, s.random.Uint64(), 64)
	}
	return w.Bits().Slice(0, n)
}

func put(w *bitio.Writer, v uint64, width int) { _ = w.Uint(v, width) } // every value here fits

func encoded(m pdu.Message) bitio.Bits {
	var w bitio.Writer
	if err := m.Encode(&w); err != nil {
		panic(err) // the value is one that was decoded, or is built to fit
	}
	return w.Bits()
}
