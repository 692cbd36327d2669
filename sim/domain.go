package sim

import (
	"reflect"
	"slices"
	"strconv"
	"unicode"
	"unicode/utf8"

	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/internal/wire"
)

// domain is a field with the values that it can have.
type domain struct {
	name     string   // folded
	meanings []string // folded
	width    int      // in a PDU, and otherwise zero
	text     bool     // it holds free text
}

// has reports whether the field can have a value. What is neither a word nor a
// whole number, as an MNI or an external number, is taken on trust.
func (d *domain) has(value string) bool {
	if d.text || slices.Contains(d.meanings, dissect.Fold(value)) {
		return true
	}
	if number, err := strconv.ParseUint(value, 10, 64); err == nil {
		return d.width == 0 || number>>d.width == 0
	}
	return !startsWithLetter(value) && (d.width == 0 || d.width > meaningBits)
}

func (d *domain) add(meaning string) {
	if meaning = dissect.Fold(meaning); !slices.Contains(d.meanings, meaning) {
		d.meanings = append(d.meanings, meaning)
	}
}

func startsWithLetter(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return unicode.IsLetter(r)
}

// meaningBits is the width of the widest enumeration.
const meaningBits = 8

func wireDomains(specs []wire.Spec) (domains []domain) {
	for _, s := range specs {
		d := domain{name: dissect.Fold(s.Name), width: s.Width}
		for v := uint32(0); s.Meaning != nil && v < 1<<min(s.Width, meaningBits); v++ {
			d.add(s.Meaning(v))
		}
		domains = append(domains, d)
	}
	return domains
}

// structDomains flattens a struct as the trace does, once with each small number
// in all its fields.
func structDomains(t reflect.Type) (domains []domain) {
	empty := network{nodes: []*node{{}}} // the first stands for no node
	for number := range uint64(1 << meaningBits) {
		v := reflect.New(t)
		fill(v.Elem(), number)
		for _, f := range empty.fieldsOf(v.Interface()) {
			i := slices.IndexFunc(domains, func(d domain) bool { return d.name == f.Name })
			if i < 0 {
				i, domains = len(domains), append(domains, domain{name: f.Name, text: f.Value == anyText})
			}
			domains[i].add(f.Value)
		}
	}
	return domains
}

const anyText = "…"

// fill gives every list one item, and makes every option present.
func fill(v reflect.Value, number uint64) {
	switch kind := v.Kind(); {
	case !v.CanSet():
	case v.CanUint():
		v.SetUint(number)
	case v.CanInt():
		v.SetInt(int64(number))
	case kind == reflect.Bool:
		v.SetBool(number&1 != 0)
	case kind == reflect.String:
		v.SetString(anyText)
	case kind == reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		fill(v.Index(0), number)
	case kind == reflect.Struct:
		for i := range v.NumField() {
			fill(v.Field(i), number)
		}
		if present := v.FieldByName("Present"); present.IsValid() {
			present.SetBool(true)
		}
	}
}
