package callreport

import (
	"errors"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
)

const (
	standard = "ETS 300 392-12-2"
	maxQueue = 5 // table 16
)

// Config holds a SwMI's options. The zero value is the defaults.
type Config struct {
	// QueueA is how many reports one user may have outstanding, and QueueB how
	// many are stored for one user: 1 to 5, or 0 for 5.
	QueueA, QueueB int

	NoAcceptance       bool // only a reject is indicated to user A
	NoTimeStamp        bool
	NoBareNotification bool // an MS that cannot display a report gets it all the same
}

// Validate reports a value outside its range.
func (c *Config) Validate() error {
	return errors.Join(fsm.CheckLimit("callreport: QueueA", c.QueueA, maxQueue), fsm.CheckLimit("callreport: QueueB", c.QueueB, maxQueue))
}

// Machines returns the service's transition tables.
func Machines() []*entity.Machine {
	return []*entity.Machine{&callingTable.Machine, &originatingTable.Machine, &terminatingTable.Machine,
		&homeTable.Machine, &calledTable.Machine}
}
