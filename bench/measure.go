package main

import (
	"fmt"
	"slices"
	"testing"
	"time"
)

// A loop does one operation n times.
type loop func(n int)

// timing is the time of one operation, in nanoseconds, in each round.
type timing []float64

const (
	rounds = 301
	turn   = time.Millisecond
)

// race times the loops in short turns, one after another, so that a change in
// the machine's speed falls on all of them alike.
func race(loops ...loop) []timing {
	counts := make([]int, len(loops))
	for i, l := range loops {
		// Timing twice keeps one pause of the machine from ending the search early.
		for counts[i] = 1; min(elapsed(l, counts[i]), elapsed(l, counts[i])) < turn; {
			counts[i] *= 2
		}
	}
	timings := make([]timing, len(loops))
	for range rounds {
		for i, l := range loops {
			timings[i] = append(timings[i], float64(elapsed(l, counts[i]))/float64(counts[i]))
		}
	}
	return timings
}

func elapsed(l loop, n int) time.Duration {
	start := time.Now()
	l(n)
	return time.Since(start)
}

func (t timing) median() float64 { return slices.Sorted(slices.Values(t))[len(t)/2] }

// ratio is the figure for the median of t over the median of base.
func ratio(name string, t, base timing, b bound, target float64) figure {
	ours, theirs := t.median(), base.median()
	return figure{name, ours / theirs, b, target, fmt.Sprintf("%.1f ns / %.1f ns", ours, theirs)}
}

// allocations is the figure for the heap allocations of one warm operation.
func allocations(name string, l loop, most float64) figure {
	const n = 1000
	return figure{name: name, value: testing.AllocsPerRun(10, func() { l(n) }) / n, bound: atMost, target: most}
}
