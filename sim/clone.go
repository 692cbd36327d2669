package sim

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"reflect"
	"slices"
	"unsafe"

	"github.com/tetrasup/tetrasup/bitio"
)

// frozen is all that can change in a network that is being stepped.
type frozen struct {
	plain   network // without its nodes and its watch
	nodes   []frozenNode
	history history
}

type frozenNode struct {
	subscriber
	saved []byte
}

func clonePointers[T any](from []*T) []*T {
	values, to := make([]T, len(from)), make([]*T, len(from))
	for i, p := range from {
		values[i], to[i] = *p, &values[i]
	}
	return to
}

// detach gives a copy of a network its own of each list that is changed in place.
// It may use the memory of an old one.
func (n *network) detach(old *network) {
	n.calls, n.flight, n.faults = append(old.calls[:0], n.calls...), append(old.flight[:0], n.flight...), slices.Clone(n.faults)
	n.legs, n.ends, n.local = clonePointers(n.legs), clonePointers(n.ends), nil
}

// glance fills f with the state, and shares memory with the network.
func (n *network) glance(f *frozen) {
	// A step cannot tell when a message was sent, nor the order of two on different links.
	for i := range n.flight {
		n.flight[i].due = 0
	}
	slices.SortStableFunc(n.flight, func(a, b message) int { return cmp.Or(cmp.Compare(a.from, b.from), cmp.Compare(a.to, b.to)) })
	f.plain, f.history, f.nodes = *n, n.watch.history, f.nodes[:0]
	f.plain.nodes, f.plain.watch = nil, watch{}
	for _, d := range n.nodes {
		f.nodes = append(f.nodes, frozenNode{d.subscriber, d.saved})
	}
}

func (n *network) freeze() *frozen {
	f := &frozen{nodes: make([]frozenNode, 0, len(n.nodes))}
	n.glance(f)
	f.plain.detach(new(network))
	f.history.entries = slices.Clone(f.history.entries)
	return f
}

// thaw puts a network back into a state that it was frozen in. The stacks stay,
// since their hosts are this network, and restore their snapshots.
func (n *network) thaw(f *frozen) {
	old := *n
	*n = f.plain
	n.detach(&old)
	n.nodes, n.watch = old.nodes, old.watch
	n.watch.history = f.history
	n.watch.entries = append(old.watch.entries[:0], f.history.entries...)
	for i, d := range n.nodes {
		if d.subscriber = f.nodes[i].subscriber; !bytes.Equal(d.saved, f.nodes[i].saved) {
			d.saved = f.nodes[i].saved
			n.fail(d.stack.Restore(bytes.NewReader(d.saved)))
		}
	}
}

// digest names a state. Among a million states, the chance that two share one is
// below 1 in 10^26.
type digest [16]byte

// imprinter writes out all of a value. It goes by reflection, so that no field
// that the host gains can be forgotten, and plans each type once.
type imprinter struct {
	plans map[reflect.Type][]stretch
	bytes []byte
}

// stretch is a run of numbers and flags with no padding, or else one value that
// points elsewhere.
type stretch struct {
	offset, size uintptr
	indirect     reflect.Type
}

func plan(stretches []stretch, t reflect.Type, offset uintptr) []stretch {
	switch last, kind := len(stretches)-1, t.Kind(); {
	case t == reflect.TypeFor[bitio.Writer](): // only where a PDU's bits lie
	case kind == reflect.Struct:
		for i := range t.NumField() {
			stretches = plan(stretches, t.Field(i).Type, offset+t.Field(i).Offset)
		}
	case kind == reflect.Array:
		for i := range t.Len() {
			stretches = plan(stretches, t.Elem(), offset+uintptr(i)*t.Elem().Size())
		}
	case kind > reflect.Uintptr:
		stretches = append(stretches, stretch{offset: offset, indirect: t})
	case last >= 0 && stretches[last].indirect == nil && stretches[last].offset+stretches[last].size == offset:
		stretches[last].size += t.Size()
	default:
		stretches = append(stretches, stretch{offset: offset, size: t.Size()})
	}
	return stretches
}

// digest returns the name of what a pointer leads to.
func (p *imprinter) digest(pointer any) digest {
	p.bytes = p.bytes[:0]
	p.follow(reflect.ValueOf(pointer))
	sum := sha256.Sum256(p.bytes)
	return digest(sum[:len(digest{})])
}

// values writes count values of one type that lie in a row.
func (p *imprinter) values(t reflect.Type, at unsafe.Pointer, count int) {
	stretches, planned := p.plans[t]
	if !planned {
		stretches = plan(nil, t, 0)
		p.plans[t] = stretches
	}
	size := t.Size()
	if p.bytes = binary.AppendUvarint(p.bytes, uint64(count)); len(stretches) == 1 && stretches[0].size == size {
		p.bytes = append(p.bytes, unsafe.Slice((*byte)(at), size*uintptr(count))...)
		return
	}
	for i := range uintptr(count) {
		for _, s := range stretches {
			if field := unsafe.Add(at, i*size+s.offset); s.indirect == nil {
				p.bytes = append(p.bytes, unsafe.Slice((*byte)(field), s.size)...)
			} else {
				p.follow(reflect.NewAt(s.indirect, field).Elem())
			}
		}
	}
}

func (p *imprinter) follow(v reflect.Value) {
	switch kind := v.Kind(); {
	case v.IsZero(), kind == reflect.Slice && v.Len() == 0:
		p.bytes = append(p.bytes, 0)
	case kind == reflect.Slice:
		p.values(v.Type().Elem(), v.UnsafePointer(), v.Len())
	case kind == reflect.Pointer:
		p.values(v.Type().Elem(), v.UnsafePointer(), 1)
	case kind == reflect.String:
		p.bytes = append(binary.AppendUvarint(p.bytes, uint64(v.Len())), v.String()...)
	case kind == reflect.Interface:
		p.follow(reflect.ValueOf(v.Elem().Type().String()))
		p.follow(v.Elem())
	default:
		panic(fmt.Sprintf("a network's state cannot hold a %v", v.Type()))
	}
}
