package dissect

import (
	"errors"
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/pdu"
)

// The keys that no struct field gives.
const (
	keyPDU    = "pdu"
	keySS     = "ss"
	keyBits   = "bits"
	keyNumber = "number"
)

// member is a struct field under its JSON key.
type member struct {
	key   string
	index []int
}

var memberCache sync.Map // reflect.Type to []member

// membersOf lists the fields of a generated struct in wire order.
func membersOf(t reflect.Type) []member {
	if members, ok := memberCache.Load(t); ok {
		return members.([]member)
	}
	var members []member
	for _, f := range reflect.VisibleFields(t) {
		switch {
		case f.Anonymous || !f.IsExported():
		case f.Name == "PDU" || f.Name == "PDUs":
			members = append(members, member{keySS, f.Index})
		default:
			members = append(members, member{snakeCase(f.Name), f.Index})
		}
	}
	memberCache.Store(t, members)
	return members
}

// snakeCase turns NewCall into new_call, and IDs into ids.
func snakeCase(name string) string {
	var key strings.Builder
	for i, r := range name {
		if i > 0 && unicode.IsUpper(r) && unicode.IsLower(rune(name[i-1])) {
			key.WriteByte('_')
		}
		key.WriteRune(unicode.ToLower(r))
	}
	return key.String()
}

// optionalParts returns the two fields of v if it is a pdu.Optional.
func optionalParts(v reflect.Value) (value, present reflect.Value, ok bool) {
	if v.Kind() != reflect.Struct || !strings.HasPrefix(v.Type().Name(), "Optional[") {
		return value, present, false
	}
	return v.FieldByName("Value"), v.FieldByName("Present"), true
}

// meanings are the names of one type's values, where a name is unambiguous.
type meanings struct {
	names  []string // by value; empty if only the number will do
	values map[string]uint64
}

var meaningCache sync.Map // reflect.Type to *meanings

// namedValues covers the widest element that names each of its values: Modify.
const namedValues = 1 << 9

func meaningsOf(t reflect.Type) *meanings {
	if m, ok := meaningCache.Load(t); ok {
		return m.(*meanings)
	}
	m := &meanings{values: map[string]uint64{}}
	v := reflect.New(t).Elem()
	for n := uint64(0); n < namedValues && !v.OverflowUint(n) && t.Implements(reflect.TypeFor[fmt.Stringer]()); n++ {
		v.SetUint(n)
		name := v.Interface().(fmt.Stringer).String()
		_, taken := m.values[Fold(name)]
		if _, err := strconv.Atoi(name); err == nil || taken || isReserved(name) {
			name = ""
		} else {
			m.values[Fold(name)] = n
		}
		m.names = append(m.names, name)
	}
	meaningCache.Store(t, m)
	return m
}

// encodeWith returns the error of encoding m while its part v holds another value.
func encodeWith(m pdu.Message, v, other reflect.Value) error {
	kept := reflect.New(v.Type()).Elem()
	kept.Set(v)
	defer v.Set(kept)
	v.Set(other)
	return m.Encode(new(bitio.Writer))
}

// leftOut returns the reason why m, which encodes, does not send its number v,
// or nil if it does. Only the codec knows the conditions, so we ask it: with all
// bits set, a field that is sent is at worst too wide, and any other is a conflict.
func leftOut(m pdu.Message, v reflect.Value) error {
	if !v.IsZero() {
		return nil
	}
	full := reflect.New(v.Type()).Elem()
	full.SetUint(1<<v.Type().Bits() - 1)
	if err := encodeWith(m, v, full); errors.Is(err, pdu.ErrConflict) {
		return err
	}
	return nil
}
