package wiretest

import (
	"errors"
	"reflect"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/pdu"
)

// Fuzz starts from the vectors, and holds every input to [Suite.Check].
func (s Suite) Fuzz(f *testing.F) {
	for _, v := range s.Vectors {
		bits := v.Table.Bits()
		f.Add(bits.Bytes(), uint8(-bits.Len()&7))
	}
	f.Fuzz(func(t *testing.T, data []byte, spare uint8) {
		s.Check(t, bitio.FromBytes(data).Slice(0, 8*len(data)-int(spare&7)))
	})
}

// Check decodes any bits. They must give an error that places the fault, or a
// value that encodes to the same bits and whose fields cover each bit once.
func (s Suite) Check(t testing.TB, bits bitio.Bits) {
	if s.Decode == nil {
		for _, m := range s.Types {
			checkAs(t, blank(m), bits)
		}
		return
	}
	m, err := s.Decode(bits)
	if err != nil {
		placed(t, err, bits)
		return
	}
	typed := blank(m)
	require.True(t, checkAs(t, typed, bits), "%v", bits)
	same(t, m, typed)
}

func placed(t testing.TB, err error, bits bitio.Bits) {
	var fault *pdu.Error
	require.ErrorAs(t, err, &fault, "%v", bits)
	known := errors.Is(err, pdu.ErrTruncated) || errors.Is(err, pdu.ErrMalformed) || errors.Is(err, pdu.ErrUnknownType)
	require.True(t, known && fault.PDU != "" && fault.Field != "" && fault.Offset >= 0 && fault.Offset <= bits.Len(), "%v: %v", bits, err)
}

// The PDUs whose closing bit may be missing on receipt. They gain it when encoded.
var mayEndEarly = map[string]bool{"U-CALL RESTORE": true, "ANF-ISISS CALL RELATED": true, "ANF-ISISS CALL UNRELATED": true}

func checkAs(t testing.TB, m pdu.Message, bits bitio.Bits) (decoded bool) {
	n, err := m.Decode(bits)
	annotated := blank(m)
	fields, slowErr := annotated.Annotate(bits)
	if err != nil {
		placed(t, err, bits)
		require.EqualError(t, slowErr, err.Error(), "%v", bits)
		return false
	}
	require.NoError(t, slowErr, "%v", bits)
	same(t, m, annotated)
	at := 0
	for _, f := range fields {
		if v, _ := bits.Uint(at, f.Width); f.Offset != at || !f.Opaque && v != uint64(f.Value) {
			t.Fatalf("%v: %+v is not what lies at bit %d", bits, f, at)
		}
		at += f.Width
	}
	require.Equal(t, n, at, "%v", bits)
	var w bitio.Writer
	require.NoError(t, m.Encode(&w), "%v", bits)
	want := bits.Slice(0, n).String()
	if mayEndEarly[m.Name()] && w.Len() == n+1 {
		want += "0"
	}
	require.Equal(t, want, w.Bits().String())
	return true
}

func (s Suite) flipped(t *testing.T, v Vector) {
	digits := []byte(v.Table.String())
	for i := range min(len(digits), 400) {
		digits[i] ^= 1
		s.Check(t, Bits(string(digits)))
		digits[i] ^= 1
	}
}

// changed alters each part of the value in turn. Either the wire carries the
// new value exactly, or encoding refuses it: nothing is ever cut or dropped.
func changed(t *testing.T, v Vector) {
	m := blank(v.Value)
	must(m.Decode(v.Table.Bits()))
	vary(reflect.ValueOf(m).Elem(), func() {
		var w bitio.Writer
		if err := encodeAfter(t, m, &w); err != nil {
			require.True(t, errors.Is(err, pdu.ErrTooWide) || errors.Is(err, pdu.ErrConflict), "%v", err)
			return
		}
		back := blank(m)
		_, err := back.Decode(w.Bits().Slice(len(marker), w.Len()))
		require.NoError(t, err, "%+v", m)
		if !reflect.DeepEqual(m, back) {
			same(t, m, back, cmpopts.IgnoreFields(pdu.Tail{}, "EmptyOptions"))
		}
	})
}

// vary calls try with each of several values in each part of v, and restores it.
func vary(v reflect.Value, try func()) {
	old := reflect.ValueOf(v.Interface())
	with := func(other reflect.Value) {
		v.Set(other.Convert(v.Type()))
		try()
		v.Set(old)
	}
	with(reflect.Zero(v.Type()))
	switch v.Interface().(type) {
	case bitio.Bits:
		for _, n := range []int{1, 255, 256, 2047, 2048} {
			with(reflect.ValueOf(Bits(strings.Repeat("1", n))))
		}
		return
	case pdu.Number:
		with(reflect.ValueOf(Number("+0123456789*#0123456789F")))
		return
	}
	switch v.Kind() {
	case reflect.Bool:
		with(reflect.ValueOf(true))
	case reflect.Struct:
		for i := range v.NumField() {
			vary(v.Field(i), try)
		}
	case reflect.Slice:
		item := reflect.Zero(v.Type().Elem())
		for i := range v.Len() {
			item = v.Index(i)
			vary(item, try)
		}
		for list := reflect.Zero(v.Type()); list.Len() <= 16; {
			list = reflect.Append(list, item)
			with(list)
		}
	default:
		for bit := range v.Type().Bits() {
			with(reflect.ValueOf(v.Uint() ^ 1<<bit))
		}
	}
}
