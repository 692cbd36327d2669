package pdu

import (
	"fmt"
	"reflect"
	"strings"

	"github.com/tetrasup/tetrasup/bitio"
)

// Message is a pointer to a PDU of any layer.
type Message interface {
	// Name returns the standard's name for the PDU.
	Name() string
	// Layout says where the PDU's layout comes from.
	Layout() Layout
	// Decode reads the PDU from the start of b and returns its length in bits.
	// A carrier may be followed by padding; an SS PDU must fill b. Lists reuse
	// their memory, and fields of type bitio.Bits refer to b's. An error is an
	// [*Error], after which the value is not meaningful.
	Decode(b bitio.Bits) (int, error)
	// Annotate is Decode that also lists the fields, up to any error.
	Annotate(b bitio.Bits) ([]Field, error)
	// Encode appends the PDU to w. On an error, an [*Error], it appends nothing.
	Encode(w *bitio.Writer) error
}

// Codec turns one service's SS PDUs into that service's typed values and back.
// A host that holds the true text of a provisional layout supplies its own.
type Codec interface {
	// Decode decodes a whole SS PDU. The result need only be valid until the
	// next call. For a PDU type it lacks, the error wraps [ErrUnknownType].
	Decode(b bitio.Bits) (Message, error)
	// Encode appends m to w.
	Encode(w *bitio.Writer, m Message) error
}

// Layout tells a PDU's service and how far its layout can be trusted.
type Layout struct {
	Service    SSType // zero for a carrier
	Provenance Provenance
	Source     string // the clause or table
}

// Provenance says where a layout comes from. Larger values are weaker.
type Provenance uint8

// Values of Provenance.
const (
	Standard    Provenance = iota // the text gives the layout
	Interpreted                   // the text contradicts itself, and we chose
	Provisional                   // we lack the text, and the layout is ours
)

// String returns the provenance in lower case.
func (p Provenance) String() string {
	switch p {
	case Standard:
		return "standard"
	case Interpreted:
		return "interpreted"
	}
	return "provisional"
}

// Field is one field of a PDU as it lay on the wire.
type Field struct {
	Name    string
	Offset  int
	Width   int
	Value   uint32 // zero if Opaque
	Meaning string // empty for a plain number; begins "reserved" if it is
	Opaque  bool   // the layout does not look inside, as for a carried SS PDU
	Warning string // a rule for senders that the PDU has broken by the end of this field
}

// Optional is a type 2 element. The zero value is absent.
type Optional[T comparable] struct {
	Value   T
	Present bool
}

// Some returns a present element.
func Some[T comparable](v T) Optional[T] { return Optional[T]{Value: v, Present: true} }

// Tail is how any PDU may end.
type Tail struct {
	// Elements are the type 3 elements, in wire order.
	Elements []Element
	// EmptyOptions is set if the O-bit is 1 although nothing optional is present,
	// which a sender should avoid. It has no effect if something is present.
	EmptyOptions bool
}

// Validate reports the first thing in m that can be carried but that a sender
// must avoid: a reserved value ([ErrReserved]), or a broken rule such as type 3
// elements out of order ([ErrMalformed]). It does not look inside carried SS PDUs.
func Validate(m Message) error {
	var w bitio.Writer
	if err := m.Encode(&w); err != nil {
		return err
	}
	fields, err := blank(m).Annotate(w.Bits())
	if err != nil {
		return err
	}
	switch m.(type) {
	case *NotSupported, *ActionNotSupported, *ISIProblem:
		fields = fields[1:] // a reject must echo the SS type, even a reserved one
	}
	for _, f := range fields {
		switch {
		case strings.HasPrefix(f.Meaning, "reserved"):
			err = fmt.Errorf("%w: %d", ErrReserved, f.Value)
		case f.Warning != "":
			err = fmt.Errorf("%w: %s", ErrMalformed, f.Warning)
		default:
			continue
		}
		return &Error{PDU: m.Name(), Field: f.Name, Offset: f.Offset, Err: err}
	}
	return nil
}

func blank(m Message) Message {
	return reflect.New(reflect.TypeOf(m).Elem()).Interface().(Message)
}
