package dissect

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
)

// derivedKeys are those of [PDU.AppendJSON] that follow from the message.
var derivedKeys = []string{keyBits, "trailing_bits", "provenance", "fields", "warnings", "errors", "line"}

// Encode returns the link and the bits of the PDU that a JSON object describes,
// in the form of [PDU.AppendJSON]. An error names the key at fault. The options
// give the SS type and manufacturer of a forwarding PDU that leaves them out.
func Encode(text []byte, options Options) (Link, bitio.Bits, error) {
	e := encoder{options: options}
	b, err := e.top(text)
	if err == nil && b.Len() > MaxBits {
		return e.link, bitio.Bits{}, fmt.Errorf("message: %w", tooLong(b))
	}
	return e.link, b, err
}

type encoder struct {
	link    Link
	options Options
}

func (e *encoder) top(text []byte) (bitio.Bits, error) {
	if s := string(text); s == "{" || s == "[" {
		return bitio.Bits{}, errors.New("want each JSON object whole on one line, as jq -c prints it")
	}
	var root node
	if err := json.Unmarshal(text, &root.raw); err != nil {
		if syntax := (*json.SyntaxError)(nil); errors.As(err, &syntax) {
			err = fmt.Errorf("%w at byte %d", err, syntax.Offset)
		}
		return bitio.Bits{}, fmt.Errorf("want one JSON object on the line: %w", err)
	}
	o, err := root.object()
	if err != nil {
		return bitio.Bits{}, err
	}
	for _, key := range slices.Concat([]string{"link", keyPDU, "message"}, derivedKeys) {
		o.get(key)
	}
	if err := o.done(); err != nil {
		return bitio.Bits{}, err
	}
	n, link, err := o.requireText("link")
	if err != nil {
		return bitio.Bits{}, err
	}
	if err := e.link.UnmarshalText([]byte(link)); err != nil {
		return bitio.Bits{}, n.errorf("%w", err)
	}
	k, err := kindIn(o, e.link)
	if err != nil {
		return bitio.Bits{}, err
	}
	n, ok := o.get("message")
	if !ok {
		return bitio.Bits{}, errors.New(`key "message" is missing; a PDU without fields takes {}`)
	}
	if o, err = n.object(); err != nil {
		return bitio.Bits{}, err
	}
	return e.named(k, o)
}

// kindIn returns the kind that the key "pdu" names.
func kindIn(o *object, link Link) (kind, error) {
	n, name, err := o.requireText(keyPDU)
	if err != nil {
		return kind{}, err
	}
	if k, ok := findKind(link, name); ok {
		return k, nil
	}
	// There are many SS PDUs, so offer those that begin or end alike, if any do.
	all := Names(link)
	first, _, _ := strings.Cut(Fold(name), "-")
	near := slices.DeleteFunc(slices.Clone(all), func(other string) bool {
		return !strings.HasPrefix(Fold(other), first+"-") && !strings.HasSuffix(Fold(other), "-"+Fold(name))
	})
	if len(near) == 0 {
		near = all
	}
	return kind{}, n.errorf("link %v has no PDU %.40q; it has %s", link, name, strings.Join(near, ", "))
}

// named encodes a PDU whose members o holds.
func (e *encoder) named(k kind, o *object) (bitio.Bits, error) {
	m := k.blank()
	v := reflect.ValueOf(m).Elem()
	if k.service == pdu.CF {
		if e.options.ForwardingType == 0 && !(o.has("service") && o.has("manufacturer")) {
			return bitio.Bits{}, o.errorf(`%s needs "service" and "manufacturer": it travels under a proprietary SS type`, k.name)
		}
		v.FieldByName("Service").SetUint(uint64(e.options.ForwardingType))
		v.FieldByName("Manufacturer").SetUint(uint64(e.options.Manufacturer))
	}
	b, err := e.message(m, o)
	if err == nil && k.namesService() && m.Layout().Service != k.service {
		n, _ := o.get("service")
		return bitio.Bits{}, n.errorf("%w: %s is not a PDU of %v", pdu.ErrConflict, k.name, m.Layout().Service)
	}
	return b, err
}

// message fills m from o and encodes it.
func (e *encoder) message(m pdu.Message, o *object) (bitio.Bits, error) {
	f := filler{encoder: e, m: m}
	if err := f.members(reflect.ValueOf(m).Elem(), o); err != nil {
		return bitio.Bits{}, err
	}
	var w bitio.Writer
	if err := m.Encode(&w); err != nil {
		return bitio.Bits{}, keyError(f.blame(err, o.node), err)
	}
	// To the codec a zero is no value at all, but here it was asked for.
	for _, part := range f.given {
		if part.v.CanUint() {
			if err := leftOut(m, part.v); err != nil {
				return bitio.Bits{}, keyError(part.node, err)
			}
		}
	}
	return w.Bits(), nil
}

// keyError gives a codec's error with the key in place of the bit offset.
func keyError(n node, err error) error {
	if fault := (*pdu.Error)(nil); errors.As(err, &fault) {
		return n.errorf("%s: %w", fault.Field, fault.Err)
	}
	return n.errorf("%w", err)
}

// ss encodes a carried SS PDU: a typed one, or {"bits": …}.
func (e *encoder) ss(n node) (bitio.Bits, error) {
	o, err := n.object()
	if err != nil {
		return bitio.Bits{}, err
	}
	if o.has(keyBits) && !o.has(keyPDU) {
		var b bitio.Bits
		n, _ = o.get(keyBits)
		if err := unmarshalText(n, &b); err != nil {
			return b, err
		}
		return b, o.done()
	}
	k, err := kindIn(o, SS)
	if err != nil {
		return bitio.Bits{}, err
	}
	return e.named(k, o)
}

// element builds a type 3 element of m. Typed contents imply the identifier.
func (e *encoder) element(m pdu.Message, n node) (element pdu.Element, err error) {
	o, err := n.object()
	if err != nil {
		return element, err
	}
	var id pdu.ElementID
	idNode, hasID := o.get("id")
	if hasID {
		if err := setNumber(reflect.ValueOf(&id).Elem(), idNode); err != nil {
			return element, err
		}
	}
	typed := hasKnownElements(m) && !o.has("contents")
	switch {
	case typed && o.has(keySS) && e.link == Up:
		element.ID = pdu.ElementFacility
		element.Contents, err = e.message(new(cmce.Facility), o)
	case typed && o.has(keySS):
		n, _ = o.get(keySS)
		element.ID = pdu.ElementFacility
		element.Contents, err = e.ss(n)
	case typed && o.has(keyNumber):
		var number pdu.Number
		n, _ = o.get(keyNumber)
		err = unmarshalText(n, &number)
		element = cmce.NumberElement(number)
	case hasID && o.has("contents"):
		n, _ = o.get("contents")
		element.ID = id
		err = unmarshalText(n, &element.Contents)
	case typed:
		err = o.errorf(`an element needs "ss", "number", or "id" and "contents"`)
	default:
		err = o.errorf(`an element of %s needs "id" and "contents"`, m.Name())
	}
	if err != nil {
		return element, err
	}
	if element.Contents.Len() == 0 {
		return element, o.errorf("%w: an element cannot be empty", pdu.ErrConflict)
	}
	if hasID && id != element.ID {
		return element, idNode.errorf("%w: is %v, but the contents are those of %v", pdu.ErrConflict, id, element.ID)
	}
	return element, o.done()
}
