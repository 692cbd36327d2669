// Package archive writes a machine's state as bytes, and reads it back.
//
// A state is a tree of structs and arrays whose leaves are integers and flags.
// The leaves are numbered in order of declaration, and those that are not zero
// are written as varints. So the bytes depend on no word size, byte order or
// padding, and equal states give equal bytes. They do depend on the order of the
// fields, which a test of package stack pins.
package archive

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"reflect"
	"sync"
	"time"
	"unsafe"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/timers"
)

// ErrInvalid means that bytes are not a state.
var ErrInvalid = errors.New("not a valid state")

type leaf struct {
	offset uintptr
	kind   reflect.Kind
}

type plan struct {
	leaves    []leaf
	deadlines []uintptr
}

var plans sync.Map // reflect.Type to *plan

func planOf[S any]() *plan {
	t := reflect.TypeFor[S]()
	p, ok := plans.Load(t)
	if !ok {
		p, _ = plans.LoadOrStore(t, new(plan).add(t, 0))
	}
	return p.(*plan)
}

// A bit string is never part of a state, though a struct in one may have room for it.
var skipped = reflect.TypeFor[bitio.Bits]()

func (p *plan) add(t reflect.Type, offset uintptr) *plan {
	if t == reflect.TypeFor[timers.Deadline]() {
		p.deadlines = append(p.deadlines, offset)
	}
	switch t.Kind() {
	case reflect.Struct:
		for i := 0; i < t.NumField() && t != skipped; i++ {
			p.add(t.Field(i).Type, offset+t.Field(i).Offset)
		}
	case reflect.Array:
		for i := range t.Len() {
			p.add(t.Elem(), offset+uintptr(i)*t.Elem().Size())
		}
	case reflect.Bool, reflect.Uint8, reflect.Uint16, reflect.Uint32, reflect.Int, reflect.Int64:
		p.leaves = append(p.leaves, leaf{offset, t.Kind()})
	default:
		panic(fmt.Sprintf("archive: a state cannot hold a %v", t))
	}
	return p
}

func (l leaf) get(state unsafe.Pointer) uint64 {
	switch at := unsafe.Add(state, l.offset); l.kind {
	case reflect.Uint16:
		return uint64(*(*uint16)(at))
	case reflect.Uint32:
		return uint64(*(*uint32)(at))
	case reflect.Int:
		return uint64(*(*int)(at))
	case reflect.Int64:
		return uint64(*(*int64)(at))
	default:
		return uint64(*(*uint8)(at))
	}
}

// set reports false if v does not fit.
func (l leaf) set(state unsafe.Pointer, v uint64) bool {
	switch at := unsafe.Add(state, l.offset); l.kind {
	case reflect.Bool:
		*(*bool)(at) = v == 1
	case reflect.Uint8:
		*(*uint8)(at) = uint8(v)
	case reflect.Uint16:
		*(*uint16)(at) = uint16(v)
	case reflect.Uint32:
		*(*uint32)(at) = uint32(v)
	case reflect.Int: // the same on every machine
		*(*int)(at) = int(v & math.MaxInt32)
	case reflect.Int64:
		*(*int64)(at) = int64(v & math.MaxInt64)
	}
	return l.get(state) == v
}

// Append appends a state: for each leaf that is not zero, how far its number is
// past the previous one's and its value, and then a zero.
func Append[S any](b []byte, state *S) []byte {
	previous := -1
	for i, l := range planOf[S]().leaves {
		if v := l.get(unsafe.Pointer(state)); v != 0 {
			b = binary.AppendUvarint(binary.AppendUvarint(b, uint64(i-previous)), v)
			previous = i
		}
	}
	return append(b, 0)
}

// Read reads what [Append] wrote into a zero state, and returns the rest of b.
func Read[S any](b []byte, state *S) ([]byte, error) {
	p := planOf[S]()
	for leaves := p.leaves; ; {
		gap, rest, err := Uvarint(b)
		if err != nil {
			return nil, err
		}
		if gap == 0 {
			return rest, p.checkDeadlines(unsafe.Pointer(state))
		}
		var v uint64
		if v, b, err = Uvarint(rest); err != nil {
			return nil, err
		}
		if gap > uint64(len(leaves)) {
			return nil, fmt.Errorf("%w: %T has too many values", ErrInvalid, *state)
		}
		if v == 0 || !leaves[gap-1].set(unsafe.Pointer(state), v) {
			return nil, fmt.Errorf("%w: value %d of %T cannot be %d", ErrInvalid, len(p.leaves)-len(leaves)+int(gap), *state, v)
		}
		leaves = leaves[gap:]
	}
}

// Uvarint reads a number in its shortest form, and returns the rest of b.
func Uvarint(b []byte) (uint64, []byte, error) {
	v, n := binary.Uvarint(b)
	if n <= 0 || n > 1 && b[n-1] == 0 {
		return 0, nil, fmt.Errorf("%w: a number is cut short or too long", ErrInvalid)
	}
	return v, b[n:], nil
}

func (p *plan) checkDeadlines(state unsafe.Pointer) error {
	for _, offset := range p.deadlines {
		d := *(*timers.Deadline)(unsafe.Add(state, offset))
		if d != (timers.Deadline{}) && d.Timer.Info().Name == "" {
			return fmt.Errorf("%w: there is no %v", ErrInvalid, d.Timer)
		}
	}
	return nil
}

// Shift moves each running deadline in a state, to no earlier than time zero and
// no later than the last time there is.
func Shift[S any](state *S, by time.Duration) {
	for _, offset := range planOf[S]().deadlines {
		if d := (*timers.Deadline)(unsafe.Add(unsafe.Pointer(state), offset)); d.Running() {
			d.At = max(0, min(d.At, math.MaxInt64-timers.Time(max(by, 0))).Add(by))
		}
	}
}
