package forwarding

import (
	"fmt"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
)

const (
	standard     = "EN 300 392-10-4"
	defaultLimit = 5
	maxLimit     = 29 // 4.2.2.2.1

	idle = fsm.Idle
)

// Config holds the options of an MS or a SwMI. The zero value is the defaults,
// with no PDUs of our own.
type Config struct {
	// Proprietary is the SS type, 48 to 63, under which our PDUs travel with the
	// host's Manufacturer identifier. Zero switches them off.
	Proprietary  pdu.SSType
	Manufacturer pdu.Manufacturer

	// Limit is how often one call may be forwarded: 1 to 29, or 0 for 5.
	Limit int

	NoOverride bool // forward even a call from the forwarded-to user (4.2.3.3)
	NoNotice   bool // do not tell a served user of changes that others make
	NoReminder bool // do not remind a served user that it forwards (4.2.2.2.4)
	// WaitingFirst offers a call to a busy user, as Call Waiting, before CFB
	// (4.3.12.3).
	WaitingFirst bool
	// ForwardCCNR lets CFNRy take a completing call of CCNR, which ends its
	// request (EN 300 392-12-23, 5.6.4).
	ForwardCCNR bool
	// Stage1, in the caller's SwMI, applies Call Report and CCNR to the forwarded-to
	// user always, as 4.3.7 and 4.3.13 do, where the stage 3 texts choose otherwise.
	Stage1 bool
}

// Validate reports a value outside its range.
func (c *Config) Validate() error {
	if c.Proprietary != 0 && !c.Proprietary.IsProprietary() {
		return fmt.Errorf("forwarding: Proprietary is SS type %d: it must be 48 to 63, or 0 for none", c.Proprietary)
	}
	return fsm.CheckLimit("forwarding: Limit", c.Limit, maxLimit)
}

func (c *Config) limit() int {
	if c.Limit <= 0 {
		return defaultLimit
	}
	return min(c.Limit, maxLimit)
}

// Machines returns the service's transition tables.
func Machines() []*entity.Machine {
	return []*entity.Machine{&managingTable.Machine, &settingsTable.Machine, &servedTable.Machine,
		&originatingTable.Machine, &forwardedToTable.Machine, &notifiedTable.Machine}
}

// TargetOf returns a party as the target of a [Request].
func TargetOf(p pdu.Party) Target {
	return Target{TSI: p.TSI, External: p.IsExternal(), Number: p.Number}
}

// Party returns the target as a party of a call.
func (t Target) Party() pdu.Party { return pdu.Party{TSI: t.TSI, Number: t.Number} }

// Media returns the basic services in the scope.
func (s Scope) Media() entity.Media {
	if s == AllBasicServices {
		return entity.Speech | entity.Data | entity.ShortData
	}
	return 1 << (s - 1)
}

// notification returns the indicator that names the kind.
func (k Kind) notification() pdu.Notification { return pdu.NotifyCFU + pdu.Notification(k) }

func kindOf(n pdu.Notification) (Kind, bool) {
	return Kind(n-pdu.NotifyCFU) & 3, n >= pdu.NotifyCFU && n <= pdu.NotifyCFNRc
}
