package pdu

import (
	"errors"
	"fmt"

	"github.com/tetrasup/tetrasup/internal/wire"
)

// An [Error] wraps one of these.
var (
	// ErrTruncated means that the bits end inside a field.
	ErrTruncated = wire.ErrTruncated
	// ErrMalformed means that the bits break the layout.
	ErrMalformed = wire.ErrMalformed
	// ErrUnknownType means that the codec has no layout for the PDU type.
	ErrUnknownType = wire.ErrUnknownType
	// ErrTooWide means that a value does not fit its field.
	ErrTooWide = wire.ErrTooWide
	// ErrConflict means that the wire cannot carry a combination of values.
	ErrConflict = wire.ErrConflict
	// ErrReserved means that a field holds a reserved value.
	ErrReserved = errors.New("reserved value")
)

// Error is a fault in a PDU.
type Error struct {
	PDU    string
	Field  string
	Offset int // of the field's first bit, from the start of that PDU
	Err    error
}

// Error names the PDU, the field, its offset and the cause.
func (e *Error) Error() string {
	return fmt.Sprintf("%s: %s at bit %d: %v", e.PDU, e.Field, e.Offset, e.Err)
}

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Err }
