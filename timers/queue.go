package timers

import "slices"

// Queue orders deadlines by time and then by key, so its order does not depend
// on its history. Every operation takes logarithmic time at most. The zero value
// is empty.
type Queue struct{ heap []item }

// Handle is one place in a [Queue]. Its owner keeps it at a fixed address and
// uses it with one queue. The zero value is in no queue.
type Handle struct{ place int } // the index in the heap, plus one

type item struct {
	at     Time
	key    uint64
	handle *Handle
}

// Four children share a cache line or two, and halve the depth of the heap.
const arity = 4

func (a item) before(b item) bool { return a.at < b.at || a.at == b.at && a.key < b.key }

// Len returns the number of deadlines.
func (q *Queue) Len() int { return len(q.heap) }

// First returns the earliest deadline and its key, or false if there is none.
func (q *Queue) First() (at Time, key uint64, ok bool) {
	if len(q.heap) == 0 {
		return 0, 0, false
	}
	return q.heap[0].at, q.heap[0].key, true
}

// Set adds the deadline of h, or moves it.
func (q *Queue) Set(h *Handle, at Time, key uint64) {
	if h.place == 0 {
		q.heap = append(q.heap, item{})
		h.place = len(q.heap)
	}
	q.settle(h.place-1, item{at, key, h})
}

// Remove takes out the deadline of h, if it has one.
func (q *Queue) Remove(h *Handle) {
	if h.place == 0 {
		return
	}
	i, last := h.place-1, len(q.heap)-1
	moved := q.heap[last]
	h.place, q.heap[last] = 0, item{}
	q.heap = q.heap[:last]
	if i < last {
		q.settle(i, moved)
	}
	if cap(q.heap) > 1024 && len(q.heap) < cap(q.heap)/4 {
		q.heap = slices.Clone(q.heap)
	}
}

// settle puts it where it belongs, starting from the free place i.
func (q *Queue) settle(i int, it item) {
	for i > 0 && it.before(q.heap[(i-1)/arity]) {
		i = q.fill(i, (i-1)/arity)
	}
	for first := i*arity + 1; first < len(q.heap); first = i*arity + 1 {
		least := first
		for child := first + 1; child < min(first+arity, len(q.heap)); child++ {
			if q.heap[child].before(q.heap[least]) {
				least = child
			}
		}
		if !q.heap[least].before(it) {
			break
		}
		i = q.fill(i, least)
	}
	q.heap[i] = it
	it.handle.place = i + 1
}

func (q *Queue) fill(free, from int) int {
	q.heap[free] = q.heap[from]
	q.heap[free].handle.place = free + 1
	return from
}
