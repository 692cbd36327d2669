package hold

import (
	"errors"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
)

const (
	standard = "EN 300 392-12-12"
	maxCalls = 7 // what the 3-bit count of table 23 can say

	// The PDU types of table 18 that an option can make unsupported.
	interrogateType    pdu.Type = 5
	locationChangeType pdu.Type = 9

	defaultAttempts = 3
	maxAttempts     = 100
)

// Config holds the options of an MS or a SwMI. The zero value supports every
// optional procedure.
type Config struct {
	// MaxCalls is how many calls a SwMI lets one user hold: 1 to 7, or 0 for 7.
	MaxCalls int
	// Attempts is how often an MS sends one INVOKE or RETRIEVE before it gives
	// up: 1 to 100, or 0 for 3.
	Attempts int

	NoInterrogation  bool
	NoLocationChange bool // held calls do not survive roaming, nor migration to here
	NoMigration      bool // held calls do not survive migration from or to here
	NoRepeat         bool // an MS does not try again after a temporary failure
}

// Validate reports a value outside its range.
func (c *Config) Validate() error {
	return errors.Join(fsm.CheckLimit("hold: MaxCalls", c.MaxCalls, maxCalls), fsm.CheckLimit("hold: Attempts", c.Attempts, maxAttempts))
}

func (c *Config) attempts() uint8 {
	if c.Attempts <= 0 {
		return defaultAttempts
	}
	return uint8(min(c.Attempts, maxAttempts))
}

// Machines returns the service's transition tables.
func Machines() []*entity.Machine {
	return []*entity.Machine{&msTable.Machine, &interrogationTable.Machine, &swmiTable.Machine, &userTable.Machine,
		&arrivalTable.Machine, &affectedMSTable.Machine, &affectedSwMITable.Machine}
}
