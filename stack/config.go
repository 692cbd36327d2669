package stack

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/retention"
	"github.com/tetrasup/tetrasup/timers"
)

const defaultLimit = 4_000_000

// Config holds the options of an [MS] or a [SwMI]. The zero value supports every
// service, with its defaults.
type Config struct {
	Without entity.Services // the services that are not supported
	// Hosted is the SS types that the host runs itself. Their PDUs are routed as
	// any other, and then given to it as [Hosted] where they would be rejected.
	Hosted []pdu.SSType
	Timers timers.Settings

	Hold       hold.Config
	CallReport callreport.Config
	Completion completion.Config
	Forwarding forwarding.Config
	Codecs     Codecs

	// MaxUsers is how many users a SwMI keeps state for, and MaxReports how many
	// call reports it stores: 4,000,000 each if zero. Past them it refuses new
	// requests, and drops nothing that it or another SwMI has accepted.
	MaxUsers, MaxReports int

	// Trace adds entity.Transitioned, and the starts, stops and expiries of
	// timers, to the effects.
	Trace bool
}

// Codecs replaces the wire format of a service, and keeps its machines. Nil
// keeps ours. A codec for Forwarding is given the PDUs of SS type 4.
type Codecs struct{ Hold, CallReport, CCBS, CCNR, Forwarding pdu.Codec }

// Validate reports each value that is outside its range.
func (c *Config) Validate() error {
	var limits error
	if c.MaxUsers < 0 || c.MaxReports < 0 {
		limits = fmt.Errorf("MaxUsers is %d and MaxReports %d: neither may be negative", c.MaxUsers, c.MaxReports)
	}
	var formats error
	if c.Forwarding.Proprietary != 0 && c.Codecs.Forwarding != nil {
		formats = errors.New("both Forwarding.Proprietary and Codecs.Forwarding are set: Call Forwarding has one wire format at a time")
	}
	var hosted error
	for _, service := range c.Hosted {
		if service > 63 || c.supports(service) {
			hosted = fmt.Errorf("SS type %d is in Hosted: it must be 0 to 63, and in Without if it is one of the five", uint8(service))
		}
	}
	return errors.Join(limits, formats, hosted, c.Timers.Validate(), c.Hold.Validate(), c.CallReport.Validate(), c.Completion.Validate(), c.Forwarding.Validate())
}

func (c *Config) supports(service pdu.SSType) bool {
	return (entity.AllServices &^ c.Without).Has(service)
}

func (c *Config) maxUsers() int   { return cmp.Or(c.MaxUsers, defaultLimit) }
func (c *Config) maxReports() int { return cmp.Or(c.MaxReports, defaultLimit) }

// Machines returns every transition table that an [MS] or a [SwMI] runs from.
func Machines() []*entity.Machine {
	var all []*entity.Machine
	for _, of := range []func() []*entity.Machine{hold.Machines, retention.Machines, callreport.Machines, completion.Machines, forwarding.Machines} {
		all = append(all, of()...)
	}
	return all
}
