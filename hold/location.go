package hold

import (
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// Roaming and migration end alike: the SwMI gathers what became of each held
// call, for Tloc_change at most, and sends one LOCATION CHANGE.

func (x *swmiStep) startGathering() {
	if !x.swmi.gather.Running() {
		x.Start(&x.swmi.gather, timers.HoldLocationChange)
	}
}

func (x *swmiStep) expect(calls Count) { x.swmi.expected = uint8(calls) }

func (x *swmiStep) gathered() bool {
	pending := x.count(func(c *swmiCall) bool { return c.move == roaming || c.move == arriving })
	done := x.count(func(c *swmiCall) bool { return c.phase.In(swmiOnHold) || c.move == lost })
	return pending == 0 && done >= int(x.swmi.expected)
}

// told returns the identifier by which the MS knows the call.
func (c *swmiCall) told() pdu.CallID {
	if c.move != settled && c.old != 0 {
		return c.old
	}
	return c.id
}

// KnownAs returns the identifier by which the MS knows a call. That is an earlier
// one while the call's LOCATION CHANGE waits for the user's other held calls.
func (s *ServedSwMI) KnownAs(call pdu.CallID) pdu.CallID {
	for i := range s.calls {
		if c := &s.calls[i]; c.id == call && c.move != lost {
			return c.told()
		}
	}
	return call
}

func (x *swmiStep) relocate() {
	c := x.call
	if c.move == settled {
		c.old = 0
	}
	c.move = roaming
	x.startGathering()
	fsm.Emit(x, Relocate{User: x.User, Call: c.id})
}

// usable reports whether the call can take an identifier that the host gave it.
func (x *swmiStep) usable(id pdu.CallID) bool {
	return id != 0 && id < 1<<14 && x.first(func(c *swmiCall) bool { return c != x.call && c.id == id && c.move != lost }) == nil
}

func (x *swmiStep) renumber() {
	c := x.call
	c.old, c.id, c.move = c.told(), fsm.Event[*Relocated](x).New, untold
	if c.old == c.id && x.swmi.expected == 0 {
		c.old, c.move = 0, settled
	}
}

func (x *swmiStep) markLost() {
	x.Stop(&x.call.timer)
	*x.call = swmiCall{id: x.call.told(), move: lost}
}

func (x *swmiStep) sendLocationChange() {
	var change LocationChange
	for i := range x.swmi.calls {
		switch c := &x.swmi.calls[i]; c.move {
		case untold:
			change.Changed, c.move = append(change.Changed, Renaming{Old: c.old, New: c.id}), settled
		case lost:
			change.Lost, *c = append(change.Lost, c.id), swmiCall{}
		}
	}
	x.Stop(&x.swmi.gather)
	x.expect(0)
	if change.Changed != nil || change.Lost != nil {
		fsm.Send(x, entity.Send{To: x.User}, change)
	}
}

// retell repeats a change that the MS has missed. One that is still being
// gathered will reach it anyway.
func (x *swmiStep) retell() {
	if x.call.move == settled {
		fsm.Send(x, entity.Send{To: x.User}, LocationChange{Changed: []Renaming{{Old: x.call.old, New: x.call.id}}})
	}
}

func (x *swmiStep) sendMigration() {
	c := x.call
	c.next = fsm.Event[*entity.Migrated](x).To
	old := c.told()
	c.move, c.old = settled, 0
	x.Start(&c.timer, timers.HoldMigrationChange)
	calls := x.count(func(o *swmiCall) bool {
		return o.phase.In(swmiOnHold) || o.phase.In(migration) && o.next == c.next
	})
	fsm.Send(x, entity.Send{Via: entity.ViaCallISI, Call: c.id}, Migration{Calls: Count(calls)})
	fsm.Emit(x, Signal{Kind: Prepare, Peer: c.next, User: x.User, Call: c.id, OldCall: old})
}
