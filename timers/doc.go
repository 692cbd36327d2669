// Package timers names every timer of the five services, with its default and
// its legal range, and has the deadline queue that orders them.
//
// Nothing here reads a clock. The host passes a [Time] in with each input.
package timers
