package timers

import "time"

// Time is an instant, in nanoseconds since 1970 UTC. It is not negative. Only
// the time stamp of a call report depends on that origin, so a host whose wall
// clock may jump should add monotonic time to one reading of it.
type Time int64

// At converts a time of the standard library.
func At(t time.Time) Time { return Time(t.UnixNano()) }

// Add returns t+d.
func (t Time) Add(d time.Duration) Time { return t + Time(d) }

// Sub returns t-u.
func (t Time) Sub(u Time) time.Duration { return time.Duration(t - u) }

// UTC converts to a time of the standard library.
func (t Time) UTC() time.Time { return time.Unix(0, int64(t)).UTC() }

// Deadline is when a timer will expire. The zero value means that none runs.
type Deadline struct {
	At    Time
	Timer ID
}

// Running reports whether a timer runs.
func (d Deadline) Running() bool { return d.Timer != 0 }

// Earlier returns whichever of d and other expires first; d if they tie.
func (d Deadline) Earlier(other Deadline) Deadline {
	if other.Running() && (!d.Running() || other.At < d.At) {
		return other
	}
	return d
}
