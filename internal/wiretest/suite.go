package wiretest

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/pdu"
)

// Vector is one PDU, both as a value and as the table gives its bits.
type Vector struct {
	PDU        string
	Value      pdu.Message
	Table      Table
	Provenance pdu.Provenance
	Invalid    string // what pdu.Validate says of it, if a sender must avoid it
	Lenient    []int  // shorter lengths that decode on purpose
}

// Suite is the vectors of one link or service.
type Suite struct {
	// Types are the PDU types, each of which must have a vector.
	Types []pdu.Message
	// Decode chooses the type by the bits. It is nil if the caller must know.
	Decode func(bitio.Bits) (pdu.Message, error)
	// Service is set for SS PDUs, which must fill their length.
	Service bool
	Vectors []Vector
}

var equal = cmp.Options{cmpopts.EquateEmpty(), cmpopts.EquateComparable(pdu.Number{})}

func same(t testing.TB, want, got pdu.Message, options ...cmp.Option) {
	t.Helper()
	if diff := cmp.Diff(want, got, equal, cmp.Options(options)); diff != "" {
		t.Fatalf("%s differs (-want +got):\n%s", want.Name(), diff)
	}
}

func blank(m pdu.Message) pdu.Message {
	return reflect.New(reflect.TypeOf(m).Elem()).Interface().(pdu.Message)
}

func sameType(a, b pdu.Message) bool { return reflect.TypeOf(a) == reflect.TypeOf(b) }

// Run puts every vector through every check.
func (s Suite) Run(t *testing.T) {
	for _, m := range s.Types {
		assert.True(t, slices.ContainsFunc(s.Vectors, func(v Vector) bool { return sameType(v.Value, m) }), "%T has no vector", m)
	}
	for _, v := range s.Vectors {
		t.Run(v.PDU, func(t *testing.T) {
			for _, check := range []struct {
				name string
				run  func(*testing.T, Vector)
			}{
				{"decodes", s.decodes}, {"annotates", annotates}, {"encodes", encodes}, {"describes itself", s.describes},
				{"truncated", s.truncated}, {"fill bits", s.filled}, {"allocates nothing", s.allocatesNothing},
				{"one bit flipped", s.flipped}, {"one value changed", changed},
			} {
				t.Run(check.name, func(t *testing.T) { check.run(t, v) })
			}
		})
	}
}

func (s Suite) decodes(t *testing.T, v Vector) {
	digits := v.Table.String()
	for skip := range 9 {
		// The ones around the view would show if the decoder read outside it.
		bits := Bits(strings.Repeat("1", skip)+digits+strings.Repeat("1", 9*skip)).Slice(skip, skip+len(digits))
		m := blank(v.Value)
		n, err := m.Decode(bits)
		require.NoError(t, err)
		require.Equal(t, len(digits), n)
		same(t, v.Value, m)
	}
	if s.Decode != nil {
		m, err := s.Decode(v.Table.Bits())
		require.NoError(t, err)
		same(t, v.Value, m)
	}
	for _, other := range s.Vectors {
		if m := blank(v.Value); sameType(m, other.Value) {
			must(m.Decode(other.Table.Bits()))
			must(m.Decode(v.Table.Bits()))
			same(t, v.Value, m)
		}
	}
}

func annotates(t *testing.T, v Vector) {
	var want []pdu.Field
	for _, r := range v.Table.rows() {
		want = append(want, r.Field)
	}
	got, err := blank(v.Value).Annotate(v.Table.Bits())
	require.NoError(t, err)
	assert.Empty(t, cmp.Diff(want, got, cmpopts.IgnoreFields(pdu.Field{}, "Meaning", "Warning")))
}

func encodes(t *testing.T, v Vector) {
	for skip := range 9 {
		before := strings.Repeat("1", skip)
		var w bitio.Writer
		w.Append(Bits(before))
		require.NoError(t, v.Value.Encode(&w))
		require.Equal(t, before+v.Table.String(), w.Bits().String())
	}
}

func (s Suite) describes(t *testing.T, v Vector) {
	layout := v.Value.Layout()
	assert.Equal(t, v.PDU, v.Value.Name())
	assert.Equal(t, v.Provenance, layout.Provenance)
	assert.NotEmpty(t, layout.Source)
	if s.Service {
		assert.EqualValues(t, v.Table.rows()[0].Value, layout.Service)
	} else {
		assert.Zero(t, layout.Service)
	}
	if err := pdu.Validate(v.Value); v.Invalid == "" {
		assert.NoError(t, err)
	} else {
		assert.EqualError(t, err, v.PDU+": "+v.Invalid)
	}
}

func (s Suite) truncated(t *testing.T, v Vector) {
	bits := v.Table.Bits()
	for _, r := range v.Table.rows() {
		for cut := r.Offset; cut < r.Offset+r.Width; cut++ {
			short := bits.Slice(0, cut)
			_, err := blank(v.Value).Decode(short)
			if r.rest || slices.Contains(v.Lenient, cut) {
				require.NoError(t, err, "cut to %d bits", cut)
				continue
			}
			var fault *pdu.Error
			require.ErrorAs(t, err, &fault, "cut to %d bits", cut)
			require.ErrorIs(t, err, pdu.ErrTruncated, "cut to %d bits", cut)
			require.Equal(t, pdu.Error{PDU: v.PDU, Field: r.Name, Offset: r.Offset, Err: fault.Err}, *fault, "cut to %d bits", cut)
			if s.Decode != nil {
				_, err = s.Decode(short)
				require.ErrorIs(t, err, pdu.ErrTruncated, "cut to %d bits", cut)
				require.ErrorAs(t, err, &fault)
				require.Equal(t, r.Offset, fault.Offset, "cut to %d bits", cut)
			}
		}
	}
}

// filled checks that bits after a carrier are never read as fields, and that
// bits left inside an SS PDU's length are an error.
func (s Suite) filled(t *testing.T, v Vector) {
	rows, digits := v.Table.rows(), v.Table.String()
	for _, fill := range []string{"0", "1", "1000", "0000000", "1" + strings.Repeat("0", 70), strings.Repeat("1", 70)} {
		m := blank(v.Value)
		n, err := m.Decode(Bits(digits + fill))
		switch {
		case rows[len(rows)-1].rest:
			require.NoError(t, err)
			require.Equal(t, len(digits+fill), n)
		case s.Service:
			require.ErrorIs(t, err, pdu.ErrMalformed)
			require.Equal(t, len(digits), err.(*pdu.Error).Offset)
		default:
			require.NoError(t, err)
			require.Equal(t, len(digits), n)
			same(t, v.Value, m)
		}
	}
}

func (s Suite) allocatesNothing(t *testing.T, v Vector) {
	bits, m := v.Table.Bits(), blank(v.Value)
	var w bitio.Writer
	assert.Zero(t, testing.AllocsPerRun(20, func() { must(m.Decode(bits)) }), "Decode")
	assert.Zero(t, testing.AllocsPerRun(20, func() { w.Reset(); must(0, m.Encode(&w)) }), "Encode")
	if s.Decode != nil {
		assert.Zero(t, testing.AllocsPerRun(20, func() { must(s.Decode(bits)) }), "the decoder that chooses the type")
	}
}

// Refused checks that m does not encode, says why, and leaves the writer alone.
func Refused(t *testing.T, m pdu.Message, sentinel error, text string) {
	t.Helper()
	err := encodeAfter(t, m, new(bitio.Writer))
	assert.ErrorIs(t, err, sentinel)
	assert.EqualError(t, err, text)
}

// Malformed checks that m refuses the bits of table, and says why.
func Malformed(t *testing.T, m pdu.Message, table Table, text string) {
	t.Helper()
	_, err := m.Decode(table.Bits())
	assert.ErrorIs(t, err, pdu.ErrMalformed)
	assert.EqualError(t, err, text)
}

const marker = "101"

// encodeAfter encodes m after the marker, which is all that an error may leave.
func encodeAfter(t *testing.T, m pdu.Message, w *bitio.Writer) error {
	t.Helper()
	w.Append(Bits(marker))
	err := m.Encode(w)
	if err != nil {
		require.IsType(t, &pdu.Error{}, err)
		require.Equal(t, len(marker), w.Len(), "%v", err)
		w.Pad()
		require.Equal(t, marker+"00000", w.Bits().String(), "%v", err)
	}
	return err
}
