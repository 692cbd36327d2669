// Package wire is the run-time support of the generated codecs.
//
// The generator merges neighbouring fixed fields into a [Run], which moves as
// one machine word. Errors and annotation need single fields, so they live on
// the slow path, which takes the run apart again.
package wire

import (
	"errors"
	"fmt"
)

// The sentinels that package pdu exports.
var (
	ErrTruncated   = errors.New("truncated")
	ErrMalformed   = errors.New("malformed")
	ErrUnknownType = errors.New("unknown PDU type")
	ErrTooWide     = errors.New("value too wide")
	ErrConflict    = errors.New("combination cannot be carried")
)

// Fault has the fields of pdu.Error, which cannot be named from here.
type Fault struct {
	PDU    string
	Field  string
	Offset int
	Err    error
}

// Field has the fields of pdu.Field.
type Field = struct {
	Name    string
	Offset  int
	Width   int
	Value   uint32
	Meaning string
	Opaque  bool
	Warning string
}

// Spec describes one fixed field.
type Spec struct {
	Name    string
	Width   int
	Meaning func(uint32) string
}

// Run is a sequence of fixed fields, of at most 64 bits in all.
type Run []Spec

// Meaning returns what a value of T prints as, if T names its values.
func Meaning[T ~uint8 | ~uint16 | ~uint32](v uint32) string {
	if s, ok := any(T(v)).(fmt.Stringer); ok {
		return s.String()
	}
	return ""
}

// Is returns the meaning of a field whose value is fixed.
func Is(meaning string) func(uint32) string {
	return func(uint32) string { return meaning }
}

// Either returns the meaning of a one-bit field.
func Either(zero, one string) func(uint32) string {
	return func(v uint32) string { return [2]string{zero, one}[v&1] }
}

// Name looks a value up in a generated table of names.
func Name(names []string, v uint8) string {
	if int(v) < len(names) && names[v] != "" {
		return names[v]
	}
	return fmt.Sprintf("reserved %d", v)
}

// Bit returns 1 for true and 0 for false.
func Bit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
