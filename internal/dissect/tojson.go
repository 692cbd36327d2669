package dissect

import (
	"encoding/json"
	"reflect"
	"strconv"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
)

// AppendJSON appends p, which must have a Message, as one JSON object. A line
// number above zero is included. It must not run twice at once on one PDU.
func (p *PDU) AppendJSON(b []byte, line int) []byte {
	w := jsonWriter{b: b, link: p.Link, options: p.options}
	w.open('{')
	w.key("link").text(p.Link.String())
	w.key(keyPDU).text(p.Name)
	w.key(keyBits).text(p.Bits.String())
	w.key("trailing_bits").number(uint64(p.Trailing))
	w.key("provenance").text(p.Provenance.String())
	w.key("message").open('{')
	k, _ := findKind(p.Link, p.Name)
	w.message(k, p.Message)
	w.close('}')
	w.key("fields").open('[')
	for _, f := range p.Fields {
		w.open('{')
		w.key("name").text(f.Name)
		w.key("offset").number(uint64(f.Offset))
		w.key("width").number(uint64(f.Width))
		w.key("value").number(uint64(f.Value))
		w.key("meaning").text(f.Meaning)
		w.close('}')
	}
	w.close(']')
	if len(p.Warnings) > 0 {
		w.key("warnings").open('[')
		for _, warning := range p.Warnings {
			w.text(warning)
		}
		w.close(']')
	}
	if len(p.Faults) > 0 {
		w.key("errors").open('[')
		for _, fault := range p.Faults {
			w.open('{')
			w.key(keyPDU).text(fault.PDU)
			w.key("field").text(fault.Field)
			w.key("offset").number(uint64(fault.Offset))
			w.key("error").text(fault.Err.Error())
			w.close('}')
		}
		w.close(']')
	}
	if line > 0 {
		w.key("line").number(uint64(line))
	}
	w.close('}')
	return w.b
}

// jsonWriter keeps keys in wire order, and puts in the commas.
type jsonWriter struct {
	b       []byte
	follows bool // a value has just ended
	link    Link
	options Options
}

func (w *jsonWriter) begin() {
	if w.follows {
		w.b = append(w.b, ',')
	}
	w.follows = true
}

func (w *jsonWriter) open(bracket byte) {
	w.begin()
	w.b, w.follows = append(w.b, bracket), false
}

func (w *jsonWriter) close(bracket byte) { w.b, w.follows = append(w.b, bracket), true }

func (w *jsonWriter) key(key string) *jsonWriter {
	w.begin()
	w.b, w.follows = append(append(append(w.b, '"'), key...), '"', ':'), false
	return w
}

func (w *jsonWriter) number(n uint64) {
	w.begin()
	w.b = strconv.AppendUint(w.b, n, 10)
}

func (w *jsonWriter) text(s string) {
	w.begin()
	for i := range len(s) {
		if c := s[i]; c < ' ' || c > '~' || c == '"' || c == '\\' {
			quoted, _ := json.Marshal(s) // a string cannot fail
			w.b = append(w.b, quoted...)
			return
		}
	}
	w.b = append(append(append(w.b, '"'), s...), '"')
}

// message writes the members of m, without braces.
func (w *jsonWriter) message(k kind, m pdu.Message) {
	v := reflect.ValueOf(m).Elem()
	for _, f := range membersOf(v.Type()) {
		if f.key != "service" || !k.namesService() {
			w.member(m, f.key, v.FieldByIndex(f.index))
		}
	}
}

// member writes a part of m, unless it is absent, false or empty.
func (w *jsonWriter) member(m pdu.Message, key string, v reflect.Value) {
	before := *w
	if !w.key(key).value(m, key, v) {
		w.b, w.follows = w.b[:len(before.b)], before.follows
	}
}

// value writes v, and reports whether it says anything.
func (w *jsonWriter) value(m pdu.Message, key string, v reflect.Value) bool {
	if value, present, ok := optionalParts(v); ok {
		if present.Bool() {
			w.value(m, key, value)
		}
		return present.Bool()
	}
	switch x := v.Addr().Interface().(type) {
	case *bitio.Bits:
		if key == keySS {
			w.ss(*x)
			return true
		}
		w.text(x.String())
		return x.Len() > 0
	case *pdu.Number:
		w.text(x.String())
		return x.Len() > 0
	case *pdu.Element:
		w.element(m, *x)
		return true
	case *bool:
		w.begin()
		w.b = strconv.AppendBool(w.b, *x)
		return *x
	}
	switch v.Kind() {
	case reflect.Slice:
		w.open('[')
		for i := range v.Len() {
			w.value(m, key, v.Index(i))
		}
		w.close(']')
		return v.Len() > 0
	case reflect.Struct:
		w.open('{')
		for _, f := range membersOf(v.Type()) {
			w.member(m, f.key, v.FieldByIndex(f.index))
		}
		said := w.follows
		w.close('}')
		return said
	}
	w.scalar(v)
	return leftOut(m, v) == nil
}

func (w *jsonWriter) scalar(v reflect.Value) {
	n := v.Uint()
	if v.Type() == reflect.TypeFor[pdu.MNI]() {
		w.text(pdu.MNI(n).String())
	} else if names := meaningsOf(v.Type()).names; n < uint64(len(names)) && names[n] != "" {
		w.text(names[n])
	} else {
		w.number(n)
	}
}

func (w *jsonWriter) ss(b bitio.Bits) {
	w.open('{')
	if k, m, err := w.options.readSS(b); err != nil {
		w.key(keyBits).text(b.String())
	} else {
		w.key(keyPDU).text(k.name)
		w.message(k, m)
	}
	w.close('}')
}

func (w *jsonWriter) element(m pdu.Message, e pdu.Element) {
	w.open('{')
	w.key("id").scalar(reflect.ValueOf(e.ID))
	if !hasKnownElements(m) || !w.knownElement(e) {
		w.key("contents").text(e.Contents.String())
	}
	w.close('}')
}

// knownElement writes the contents of e as typed members, if it can.
func (w *jsonWriter) knownElement(e pdu.Element) bool {
	switch {
	case e.ID == pdu.ElementFacility && w.link == Down:
		w.key(keySS).ss(e.Contents)
		return true
	case e.ID == pdu.ElementFacility:
		var facility cmce.Facility
		_, err := facility.Decode(e.Contents)
		if err == nil {
			w.message(kind{}, &facility)
		}
		return err == nil
	case e.ID == pdu.ElementExternalNumber:
		n, err := numberIn(e.Contents)
		if err == nil {
			w.key(keyNumber).text(n.String())
		}
		return err == nil
	}
	return false
}
