package dissect

import (
	"encoding"
	"errors"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/pdu"
)

// filler sets the fields of one message from JSON.
type filler struct {
	*encoder
	m     pdu.Message
	given []part // in wire order, a whole before its parts
}

// part is a part of a message with the JSON that gave it.
type part struct {
	node
	v reflect.Value
}

func (f *filler) members(v reflect.Value, o *object) error {
	members := membersOf(v.Type())
	for _, m := range members {
		o.get(m.key)
	}
	if err := o.done(); err != nil {
		return err
	}
	for _, m := range members {
		if n, ok := o.get(m.key); ok {
			if err := f.value(v.FieldByIndex(m.index), m.key, n); err != nil {
				return err
			}
		}
	}
	return nil
}

func (f *filler) value(v reflect.Value, key string, n node) (err error) {
	if value, present, ok := optionalParts(v); ok {
		if string(n.raw) == "null" {
			return nil
		}
		present.SetBool(true)
		v = value
	}
	f.given = append(f.given, part{n, v})
	switch x := v.Addr().Interface().(type) {
	case *bitio.Bits:
		if key != keySS {
			return unmarshalText(n, x)
		}
		*x, err = f.ss(n)
		return err
	case *pdu.Number:
		return unmarshalText(n, x)
	case *pdu.Element:
		*x, err = f.element(f.m, n)
		return err
	case *bool:
		i := slices.Index([]string{"false", "true", "0", "1"}, string(n.raw))
		if *x = i%2 == 1; i < 0 {
			return n.mismatch("true or false")
		}
		return nil
	}
	switch v.Kind() {
	case reflect.Slice:
		items, err := n.list()
		if len(items) > maxItems {
			return n.errorf("%d items are more than a PDU of %d bits can hold", len(items), MaxBits)
		}
		v.Set(reflect.MakeSlice(v.Type(), len(items), len(items)))
		for i := 0; i < len(items) && err == nil; i++ {
			err = f.value(v.Index(i), key, items[i])
		}
		return err
	case reflect.Struct:
		o, err := n.object()
		if err != nil {
			return err
		}
		return f.members(v, o)
	}
	return setNumber(v, n)
}

// maxItems bounds a list. Only type 3 elements, of 17 bits or more, come near it.
const maxItems = MaxBits / 17

// blame finds the key behind an error of the codec, which knows fields but not
// keys: it is the last part without which the codec gets further.
func (f *filler) blame(err error, whole node) node {
	var fault, next *pdu.Error
	if !errors.As(err, &fault) {
		return whole
	}
	for _, part := range slices.Backward(f.given) {
		if !errors.As(encodeWith(f.m, part.v, reflect.Zero(part.v.Type())), &next) ||
			next.Offset > fault.Offset || next.Offset == fault.Offset && next.Error() != fault.Error() {
			return part.node
		}
	}
	return whole
}

func unmarshalText(n node, into encoding.TextUnmarshaler) error {
	s, ok := n.text()
	if !ok {
		return n.mismatch("a string of digits")
	}
	if err := into.UnmarshalText([]byte(s)); err != nil {
		return n.errorf("%w", err)
	}
	return nil
}

// setNumber sets v from a number or a meaning.
func setNumber(v reflect.Value, n node) error {
	s, isText := n.text()
	if isText && v.Type() == reflect.TypeFor[pdu.MNI]() {
		mni, err := pdu.ParseMNI(s)
		if err != nil {
			return n.errorf("%w", err)
		}
		v.SetUint(uint64(mni))
		return nil
	}
	meanings := meaningsOf(v.Type())
	if value, ok := meanings.values[Fold(s)]; ok && isText {
		v.SetUint(value)
		return nil
	}
	// Programs that hold all numbers as floats write 4 as 4.0.
	value, err := strconv.ParseUint(strings.TrimSuffix(string(n.raw), ".0"), 10, v.Type().Bits())
	if errors.Is(err, strconv.ErrRange) {
		return n.errorf("%w: %.40s", pdu.ErrTooWide, n.raw)
	}
	if err != nil {
		return n.mismatch(meanings.choices())
	}
	v.SetUint(value)
	return nil
}

// choices says what a key of this type takes.
func (m *meanings) choices() string {
	const most = 32
	var names []string
	for _, name := range m.names {
		if name != "" {
			names = append(names, strconv.Quote(name))
		}
	}
	switch {
	case len(names) == 0:
		return "a whole number from 0"
	case len(names) > most:
		return "a number or a meaning such as " + strings.Join(names[:4], ", ")
	}
	return "a number or one of " + strings.Join(names, ", ")
}
