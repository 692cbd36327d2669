// Package keyed has a hash table for a SwMI's users. With a million of them a
// look-up is all cache misses: a Go map takes three or four in a row, and this
// takes one. It also gives memory back, which a map never does.
package keyed

import "iter"

// Table maps numbers to values. The zero value is empty.
type Table[K ~uint64, V any] struct {
	// Each shard grows and shrinks by itself, so no step moves them all.
	shards *[1 << shardBits]shard[V]
	n      int
}

const (
	shardBits = 6
	fewest    = 4 // slots of a shard that has any
)

// shard is probed linearly. Its length is a power of two, and a slot is always free.
type shard[V any] struct {
	slots []slot[V]
	n     int
}

type slot[V any] struct {
	tag   uint64 // the key plus one; zero if the slot is free
	value V
}

func tagOf[K ~uint64](key K) uint64 { return uint64(key) + 1 }

// hash spreads runs and strides of identities alike.
func hash(tag uint64) uint64 {
	const odd = 0x9e3779b97f4a7c15
	h := tag * odd
	h = (h ^ h>>32) * odd
	return h ^ h>>32
}

func (t *Table[K, V]) shardOf(tag uint64) *shard[V] { return &t.shards[hash(tag)>>(64-shardBits)] }

// place returns the slot that has the tag, or else the free one that would.
func (s *shard[V]) place(tag uint64) int {
	mask := len(s.slots) - 1
	i := int(hash(tag)) & mask
	for s.slots[i].tag != tag && s.slots[i].tag != 0 {
		i = (i + 1) & mask
	}
	return i
}

// Len returns the number of keys.
func (t *Table[K, V]) Len() int { return t.n }

// Get returns the value of a key, or the zero value. The largest number is no key.
func (t *Table[K, V]) Get(key K) (value V) {
	if t.n == 0 {
		return value
	}
	if s := t.shardOf(tagOf(key)); s.n > 0 {
		return s.slots[s.place(tagOf(key))].value
	}
	return value
}

// Set adds a key, or replaces its value.
func (t *Table[K, V]) Set(key K, value V) {
	if t.shards == nil {
		t.shards = new([1 << shardBits]shard[V])
	}
	s := t.shardOf(tagOf(key))
	if 4*(s.n+1) > 3*len(s.slots) {
		s.resize(max(2*len(s.slots), fewest))
	}
	at := &s.slots[s.place(tagOf(key))]
	if at.tag == 0 {
		s.n++
		t.n++
	}
	*at = slot[V]{tagOf(key), value}
}

// Delete removes a key, if it is there.
func (t *Table[K, V]) Delete(key K) {
	if t.n == 0 {
		return
	}
	s := t.shardOf(tagOf(key))
	if s.n == 0 {
		return
	}
	free, mask := s.place(tagOf(key)), len(s.slots)-1
	if s.slots[free].tag == 0 {
		return
	}
	// Move up each later slot of the run that a search would no longer reach.
	for i := (free + 1) & mask; s.slots[i].tag != 0; i = (i + 1) & mask {
		if (i-int(hash(s.slots[i].tag)))&mask >= (i-free)&mask {
			s.slots[free], free = s.slots[i], i
		}
	}
	s.slots[free] = slot[V]{}
	s.n--
	t.n--
	if len(s.slots) > 4*fewest && 8*s.n < len(s.slots) {
		s.resize(len(s.slots) / 2)
	}
}

func (s *shard[V]) resize(slots int) {
	old := s.slots
	s.slots = make([]slot[V], slots)
	for _, kept := range old {
		if kept.tag != 0 {
			s.slots[s.place(kept.tag)] = kept
		}
	}
}

// All yields every key and value, in an order that depends on the table's history.
func (t *Table[K, V]) All() iter.Seq2[K, V] {
	return func(yield func(K, V) bool) {
		for i := 0; t.n > 0 && i < len(t.shards); i++ {
			for _, s := range t.shards[i].slots {
				if s.tag != 0 && !yield(K(s.tag-1), s.value) {
					return
				}
			}
		}
	}
}
