package main

import (
	"bytes"
	"cmp"
	"fmt"
	"runtime"
	"time"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/stack"
)

const (
	small, medium, national = 10_000, 100_000, 1_000_000

	// A turn is long enough for the caches to fill with that SwMI's state.
	turnInputs = 200_000
	turns      = 11
)

// started returns a load, and the heap that its SwMI takes.
func started(subscribers int) (*load, float64, error) {
	l, err := newLoad(subscribers)
	if err != nil {
		return nil, 0, err
	}
	before := heapBytes()
	l.start()
	return l, heapBytes() - before, l.check()
}

func (l *load) check() error {
	if users := l.swmi.Usage().Users; users != len(l.users) {
		return cmp.Or(l.err, fmt.Errorf("%d of %d subscribers have live state", users, len(l.users)))
	}
	return l.err
}

// turn returns the time of one input. The inputs are made a few at a time, so
// they are in the cache, as one that a host has just received would be.
func (l *load) turn(inputs int) float64 {
	var took time.Duration
	var batch [100]entity.Event
	for range inputs / len(batch) {
		l.prepare(batch[:])
		began := time.Now()
		for _, e := range batch {
			l.feed(e)
		}
		took += time.Since(began)
	}
	return float64(took) / float64(inputs)
}

// allocations returns those of one input.
func (l *load) allocations(inputs int) float64 {
	events := make([]entity.Event, inputs)
	l.prepare(events)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	for _, e := range events {
		l.feed(e)
	}
	runtime.ReadMemStats(&after)
	return float64(after.Mallocs-before.Mallocs) / float64(inputs)
}

func (t timing) mean() (sum float64) {
	for _, v := range t {
		sum += v
	}
	return sum / float64(len(t))
}

func swmiFigures() ([]figure, error) {
	// The garbage collector gets no second core either.
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	few, _, err := started(small)
	if err != nil {
		return nil, err
	}
	many, heap, err := started(national)
	if err != nil {
		return nil, err
	}
	many.inputs, many.pdus = 0, 0
	var fewTimes, manyTimes timing
	for range turns {
		fewTimes, manyTimes = append(fewTimes, few.turn(turnInputs)), append(manyTimes, many.turn(turnInputs))
	}
	allocations := many.allocations(turnInputs)
	if err := cmp.Or(few.check(), many.check(), many.swmi.Check()); err != nil {
		return nil, err
	}
	// Means, since a median would leave out the turns in which garbage was collected.
	figures := []figure{
		{"inputs a second, 1,000,000 subscribers", 1e9 / manyTimes.mean(), atLeast, 500_000, fmt.Sprintf("%.0f ns each, and %.2f PDUs out", manyTimes.mean(), float64(many.pdus)/float64(many.inputs))},
		{"input at 1,000,000 / at 10,000", manyTimes.mean() / fewTimes.mean(), atMost, 3, fmt.Sprintf("%.0f ns / %.0f ns", manyTimes.mean(), fewTimes.mean())},
		{"allocations an input", allocations, atMost, 2, ""},
		{"bytes a subscriber", heap / national, atMost, 600, fmt.Sprintf("%.0f MB of live heap", heap/1e6)},
	}
	fewExpiry := few.end()
	full := heapBytes()
	manyExpiry := many.end()
	left := heap - (full - heapBytes())
	if usage := many.swmi.Usage(); usage != (stack.Usage{}) {
		return nil, fmt.Errorf("at the end the SwMI keeps %+v", usage)
	}
	return append(figures,
		ratio("expiry at 1,000,000 / at 10,000", timing{manyExpiry}, timing{fewExpiry}, reported, 0),
		figure{"per cent of the heap left when all has ended", max(0, 100*left/heap), atMost, 1, ""},
	), cmp.Or(few.err, many.err)
}

func snapshotFigures() (figures []figure, err error) {
	var writes, reads [2]timing
	for i, subscribers := range []int{medium, national} {
		l, _, err := started(subscribers)
		if err != nil {
			return nil, err
		}
		var saved, again bytes.Buffer
		for range 3 {
			saved.Reset()
			writes[i] = append(writes[i], perSubscriber(subscribers, func() { err = cmp.Or(err, l.swmi.Snapshot(&saved)) }))
			reads[i] = append(reads[i], perSubscriber(subscribers, func() { err = cmp.Or(err, l.swmi.Restore(bytes.NewReader(saved.Bytes()))) }))
		}
		if err = cmp.Or(err, l.swmi.Snapshot(&again), l.check()); err == nil && !bytes.Equal(saved.Bytes(), again.Bytes()) {
			err = fmt.Errorf("%d subscribers: the restored state differs", subscribers)
		}
		if err != nil {
			return nil, err
		}
		size := fmt.Sprintf("%.1f MB", float64(saved.Len())/1e6)
		figures = append(figures,
			figure{name: fmt.Sprintf("seconds to snapshot %d", subscribers), value: writes[i].median() * float64(subscribers) / 1e9, detail: size},
			figure{name: fmt.Sprintf("seconds to restore %d", subscribers), value: reads[i].median() * float64(subscribers) / 1e9, detail: size})
	}
	// Linear growth is a ratio of 1, and quadratic one of 10.
	return append(figures,
		ratio("snapshot of a subscriber, at 1,000,000 / at 100,000", writes[1], writes[0], atMost, 2),
		ratio("restore of a subscriber, at 1,000,000 / at 100,000", reads[1], reads[0], atMost, 2)), nil
}

func perSubscriber(subscribers int, do func()) float64 {
	runtime.GC()
	began := time.Now()
	do()
	return float64(time.Since(began)) / float64(subscribers)
}
