package callreport

import (
	"fmt"
	"time"

	"github.com/tetrasup/tetrasup/timers"
)

// The two values of Validity that are not periods.
const (
	// OneAttempt drops the report if the first attempt to deliver it fails.
	OneAttempt Validity = 0
	// Infinite keeps it for as long as the network allows.
	Infinite Validity = 31
)

// Duration returns the period (table 17). It reports false for [Infinite].
func (v Validity) Duration() (time.Duration, bool) {
	n := time.Duration(v)
	switch {
	case v <= 6:
		return n * 10 * time.Second, true
	case v <= 10:
		return (n - 5) * time.Minute, true
	case v <= 16:
		return (n - 10) * 10 * time.Minute, true
	case v <= 21:
		return (n - 15) * time.Hour, true
	case v <= 24:
		return (n - 20) * 6 * time.Hour, true
	case v <= 30:
		return (n - 24) * 48 * time.Hour, true
	}
	return 0, false
}

// ValidityOf returns the shortest period that is at least d. A negative d, or
// one above 12 days, is an error.
func ValidityOf(d time.Duration) (Validity, error) {
	for v := OneAttempt; v < Infinite && d >= 0; v++ {
		if period, _ := v.Duration(); period >= d {
			return v, nil
		}
	}
	return 0, fmt.Errorf("validity %v is outside 0 to 12 days", d)
}

// period is how long a SwMI keeps a report of validity v.
func (v Validity) period(settings *timers.Settings) time.Duration {
	if v == OneAttempt {
		return settings.Get(timers.ReportRetry)
	}
	if d, finite := v.Duration(); finite {
		return d
	}
	return settings.Get(timers.ReportMaxValidity)
}

// validityAround returns the values on either side of the time that is left. The
// nearest is never OneAttempt, which a home SwMI would not store.
func validityAround(left time.Duration) (below, nearest Validity) {
	above, err := ValidityOf(max(left, time.Nanosecond))
	if err != nil {
		return Infinite - 1, Infinite
	}
	upper, _ := above.Duration()
	lower, _ := (above - 1).Duration()
	switch {
	case upper == left:
		return above, above
	case left-lower < upper-left && lower > 0:
		return above - 1, above - 1
	}
	return above - 1, above
}

// String returns the period.
func (v Validity) String() string {
	d, finite := v.Duration()
	switch {
	case !finite:
		return "infinite"
	case d == 0:
		return "one attempt"
	case d <= time.Minute:
		return fmt.Sprintf("%d s", d/time.Second)
	case d <= time.Hour:
		return fmt.Sprintf("%d min", d/time.Minute)
	case d <= 24*time.Hour:
		return fmt.Sprintf("%d h", d/time.Hour)
	}
	return fmt.Sprintf("%d days", d/(24*time.Hour))
}

// StampOf returns the time stamp of t, in t's own zone.
func StampOf(t time.Time) TimeStamp {
	return TimeStamp{Month: Month(t.Month()), Day: Day(t.Day()), Hour: Hour(t.Hour()), Minute: Minute(t.Minute())}
}

func (c CRI) valid() bool { return c >= 1 && c <= maxQueue }

func (c CRI) orDummy() CRI {
	if c.valid() {
		return c
	}
	return 0
}

func ranged(v, low, high uint8) string {
	if v < low || v > high {
		return fmt.Sprintf("reserved %d", v)
	}
	return fmt.Sprint(v)
}

// String returns the number, or says that it is reserved.
func (c CRI) String() string { return ranged(uint8(c), 0, maxQueue) }

// String returns the number, or says that it is reserved.
func (m Month) String() string { return ranged(uint8(m), 1, 12) }

// String returns the number, or says that it is reserved.
func (d Day) String() string { return ranged(uint8(d), 1, 31) }

// String returns the number, or says that it is reserved.
func (h Hour) String() string { return ranged(uint8(h), 0, 23) }

// String returns the number, or says that it is reserved.
func (m Minute) String() string { return ranged(uint8(m), 0, 59) }
