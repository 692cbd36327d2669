package timers

import (
	"fmt"
	"time"
)

// ID names a timer. The numbers are stored in snapshots and never change.
type ID uint8

// The timers. [ID.Info] gives each one's purpose and range.
const (
	HoldInvocation ID = iota + 1
	HoldRetrieval
	HoldRepeat
	HoldRoamingChange
	HoldMigrationChange
	HoldLocationChange
	HoldInterrogation
	HoldLimit
	Retention
	ReportValidity
	ReportMaxValidity
	ReportRetry
	ReportShortTerm
	CompletionRequest
	CCBSDuration
	CCNRDuration
	CompletionRecall
	CompletionList
	CompletionGuard
	ForwardingNoReply
	ForwardingAnswer
	CallSetup
	Margin
	end
)

// Info describes a timer.
type Info struct {
	Name     string // as scenarios and traces write it
	Purpose  string
	Clause   string // empty if the timer is ours, added so that nothing waits for ever
	Default  time.Duration
	Min, Max time.Duration // inclusive
}

const (
	tick   = time.Millisecond
	second = time.Second
	minute = time.Minute
	hour   = time.Hour
	day    = 24 * hour
)

// The texts in hand give only these bounds: the minima of the five MS timers of
// Call Hold, the maximum of Tloc_change, the minimum of T321, and table 17.
var infos = [end]Info{
	HoldInvocation:      {"hold-invocation", "the MS waits for INVOKE ACK", "EN 300 392-12-12, 5.7.1", 5 * second, 5 * second, day},
	HoldRetrieval:       {"hold-retrieval", "the MS waits for RETRIEVE ACK", "EN 300 392-12-12, 5.7.2", 5 * second, 5 * second, day},
	HoldRepeat:          {"hold-repeat", "the MS pauses after a temporary retrieval failure", "EN 300 392-12-12, 5.7.5", 5 * second, 5 * second, day},
	HoldRoamingChange:   {"hold-roaming-change", "the MS waits for LOCATION CHANGE after roaming", "EN 300 392-12-12, 5.7.4", 10 * second, 10 * second, day},
	HoldMigrationChange: {"hold-migration-change", "the MS waits for LOCATION CHANGE after migrating", "EN 300 392-12-12, 5.7.3", 15 * second, 15 * second, day},
	HoldLocationChange:  {"tloc-change", "the SwMI gathers the held calls of a user who moved", "EN 300 392-12-12, 5.7.6", 8 * second, tick, 15*second - tick},
	HoldInterrogation:   {"hold-interrogation", "the MS waits for INTERROGATE ACK", "", 10 * second, second, day},
	HoldLimit:           {"hold-limit", "the longest that a call stays on hold", "", 6 * hour, minute, 30 * day},
	Retention:           {"t321", "the SwMI keeps a failed call's information", "ETS 300 392-12-2, 5.7", 30 * second, 15*second + tick, day},
	ReportValidity:      {"report-validity", "T2 of a report whose request gives none", "ETS 300 392-12-2, 5.7", hour, 10 * second, 12 * day},
	ReportMaxValidity:   {"report-max-validity", "T2 of a report of infinite validity", "ETS 300 392-12-2, 5.2.2.8", 14 * day, 12 * day, 365 * day},
	ReportRetry:         {"report-retry", "the SwMI waits for the layer 2 acknowledgement of a report", "", 10 * second, second, day},
	ReportShortTerm:     {"report-short-term", "the terminating SwMI waits for an unreachable user", "ETS 300 392-12-2, 5.4.3.1.3", 30 * second, tick, day},
	CompletionRequest:   {"t1", "a request or a cancellation waits for its answer", "EN 300 392-12-23, 5.4.3.1.1.2", 10 * second, second, day},
	CCBSDuration:        {"ccbs-t2", "a CCBS request stays in force", "EN 300 392-12-13, 3.1", 60 * minute, second, 30 * day},
	CCNRDuration:        {"ccnr-t2", "a CCNR request stays in force", "EN 300 392-12-23, 5.4.3.1.1.2", 180 * minute, second, 30 * day},
	CompletionRecall:    {"t3", "the SwMI waits for user A to accept a recall", "EN 300 392-12-23, 5.4.3.1.2.4", 20 * second, second, day},
	CompletionList:      {"t5", "the MS waits for LIST ACK", "EN 300 392-12-23, 5.4.3.1.4", 10 * second, second, day},
	CompletionGuard:     {"t6", "user B may make a call before user A is recalled", "EN 300 392-12-23, 5.4.4.1.4", 5 * second, tick, day},
	ForwardingNoReply:   {"no-reply", "user B is alerted before CFNRy; below call-setup", "EN 300 392-10-4, 4.1.4", 20 * second, second, day},
	ForwardingAnswer:    {"forwarding-answer", "the MS waits for the reply to a management request", "", 10 * second, second, day},
	CallSetup:           {"call-setup", "the longest that the host lets a call go unanswered", "", minute, 2 * second, day},
	Margin:              {"margin", "added where one side guards against the silence of the other's timer", "", 15 * second, second, day},
}

// All returns every timer, in order.
func All() []ID {
	var all []ID
	for id := ID(1); id < end; id++ {
		all = append(all, id)
	}
	return all
}

// Info describes the timer. It is zero if id names none.
func (id ID) Info() Info {
	if id >= end {
		return Info{}
	}
	return infos[id]
}

// String returns the timer's name.
func (id ID) String() string {
	if name := id.Info().Name; name != "" {
		return name
	}
	return fmt.Sprintf("timer %d", uint8(id))
}

// Settings holds a duration for each timer. The zero value, and a nil pointer,
// give the defaults.
type Settings struct{ set [end]time.Duration }

// Set changes one timer. It refuses a duration outside the timer's range.
func (s *Settings) Set(id ID, d time.Duration) error {
	info := id.Info()
	if info.Name == "" {
		return fmt.Errorf("there is no %v", id)
	}
	if d < info.Min || d > info.Max {
		return fmt.Errorf("timer %v: %v is outside %v to %v", id, d, info.Min, info.Max)
	}
	s.set[id] = d
	return nil
}

// Get returns a timer's duration.
func (s *Settings) Get(id ID) time.Duration {
	if id >= end {
		return 0
	}
	if s != nil && s.set[id] != 0 {
		return s.set[id]
	}
	return infos[id].Default
}

// Validate checks the rule that ties two timers together.
func (s *Settings) Validate() error {
	if noReply, setup := s.Get(ForwardingNoReply), s.Get(CallSetup); noReply >= setup {
		return fmt.Errorf("timer %v (%v) must be shorter than %v (%v)", ForwardingNoReply, noReply, CallSetup, setup)
	}
	return nil
}
