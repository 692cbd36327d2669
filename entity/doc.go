// Package entity is the contract that every state machine keeps, and the events
// and effects that more than one of them has.
//
// A machine's state is a small comparable value, whose zero value is idle:
//
//	next, effects := state.Step(&config, now, input, effects[:0])
//
// Step is pure. It reads no clock, starts nothing and leaves the old state
// valid. The state holds its own deadlines: Next returns the earliest, and an
// [Expiry] for a timer that was stopped or restarted changes nothing.
//
// Events and effects are pointers. Step appends to the slice that it is given,
// and reuses the values that an earlier Step left beyond the slice's length. So
// passing effects[:0] allocates nothing once warm and overwrites the earlier
// effects; passing nil gives effects that stay valid.
//
// Most hosts do not step machines themselves. Package stack does it for them.
package entity
