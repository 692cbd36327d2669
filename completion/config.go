package completion

import (
	"errors"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

const (
	standard = "EN 300 392-12-23"
	maxQueue = 5 // table 4
)

// Config holds a SwMI's options for both services. The zero value is the defaults.
type Config struct {
	// QueueA is how many requests one user may have, and QueueB how many may wait
	// for one user, of both services together: 1 to 5, or 0 for 5.
	QueueA, QueueB int
	// NoQueueB makes the length of queue B zero: this SwMI's users can ask for
	// completion, but no one can ask for it against them.
	NoQueueB bool
	// NoRetention gives a request one completing call: it ends when that call
	// alerts or fails, even if user B is busy or silent again (5.5).
	NoRetention bool
	// EndOnAlerting ends a CCNR request when its completing call alerts, as a
	// CCBS request does, rather than when it is answered.
	EndOnAlerting bool
	// NoGateway refuses requests to and from the public ISDN.
	NoGateway bool
}

// Validate reports a value outside its range.
func (c *Config) Validate() error {
	return errors.Join(fsm.CheckLimit("completion: QueueA", c.QueueA, maxQueue), fsm.CheckLimit("completion: QueueB", c.QueueB, maxQueue))
}

// Machines returns the transition tables.
func Machines() []*entity.Machine {
	return []*entity.Machine{&msTable.Machine, &retentionTable.Machine, &listTable.Machine, &cancelTable.Machine,
		&originatingTable.Machine, &originatingUserTable.Machine, &terminatingTable.Machine, &groupTable.Machine,
		&incomingTable.Machine, &outgoingTable.Machine}
}

// What differs between the two services.

func durationTimer(service pdu.SSType) timers.ID {
	if service == pdu.CCNR {
		return timers.CCNRDuration
	}
	return timers.CCBSDuration
}

// needsActivity: a silent user is not free until they have used their radio (3.1).
func needsActivity(service pdu.SSType) bool { return service == pdu.CCNR }

// endsOnAlerting: 5.4.3.1.2.1 ends a request at alerting, but 3.1 retains one
// whose call is not answered. Both can hold only for CCBS.
func (c *Config) endsOnAlerting(service pdu.SSType, retained bool) bool {
	return service == pdu.CCBS || !retained || c.EndOnAlerting
}

func isCompletion(service pdu.SSType) bool { return service == pdu.CCBS || service == pdu.CCNR }
