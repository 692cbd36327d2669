package hold

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// ServedSwMI is a SwMI's state for one user who holds calls (5.4.2), or who
// arrives with them from another SwMI (5.4.3).
type ServedSwMI struct {
	calls    [maxCalls]swmiCall
	gather   timers.Deadline // Tloc_change
	expected uint8           // how many calls a migration brings
}

type swmiCall struct {
	id    pdu.CallID // zero if the place is free
	old   pdu.CallID // the identifier before the user last moved, if it changed
	phase fsm.Phase
	move  move
	timer timers.Deadline
	// retrieved marks an idle call that was held, so that a repeated RETRIEVE is
	// answered as the first was.
	retrieved bool
	next      pdu.MNI // the SwMI that the user left for
	previous  pdu.MNI // the SwMI through which the call still reaches the affected user
	loop      pdu.MNI // the SwMI whose part of the path is not needed any more
}

// move is how far a call has followed its user.
type move uint8

const (
	settled  move = iota
	roaming       // the host is carrying it to the new area
	arriving      // the host is preparing it, and this is the new served user SwMI
	untold        // its new identifier is yet to be sent
	lost          // its loss is yet to be sent
)

// SwMIFacts are what the host knows when a [ServedSwMI] steps.
type SwMIFacts struct {
	Via        entity.Carrier // how a PDU from the MS came
	Call       pdu.CallID     // in which call
	Signal     Signal         // what a MIGRATION or its ACK came with
	Subscribed bool
	Full       bool // the SwMI has room for no more users
	// Calls is the host's view of Call and of each of [ServedSwMI.Calls]. Others
	// count as unknown.
	Calls []KnownCall
}

// KnownCall is the host's view of one call.
type KnownCall struct {
	ID pdu.CallID
	CallFacts
}

type swmiStep struct {
	fsm.Step
	cfg   *Config
	facts SwMIFacts
	swmi  ServedSwMI
	call  *swmiCall
	spare swmiCall // stands in for a call that has no place
}

// Step takes the PDUs of an MS and of another SwMI, [Signal], [Relocated],
// [ExternalHold], and Released, Roamed, Migrated and Expiry of package entity.
func (s ServedSwMI) Step(cfg *Config, now timers.Time, in entity.Input[SwMIFacts], effects []entity.Effect) (ServedSwMI, []entity.Effect) {
	x := fsm.Begin[swmiStep](now, &in, effects)
	x.cfg, x.facts, x.swmi = cfg, in.Facts, s
	x.route()
	if x.swmi.gather.Running() && x.gathered() {
		userTable.FireIdle(x, 0, new(allCallsMoved))
	}
	return x.swmi, x.End()
}

// Next returns the earliest deadline.
func (s *ServedSwMI) Next() timers.Deadline {
	next := s.gather
	for i := range s.calls {
		next = next.Earlier(s.calls[i].timer)
	}
	return next
}

// Calls appends the identifiers of the calls that the state is about.
func (s *ServedSwMI) Calls(ids []pdu.CallID) []pdu.CallID {
	for i := range s.calls {
		if id := s.calls[i].id; id != 0 {
			ids = append(ids, id)
		}
	}
	return ids
}

// Check reports a state that no sequence of steps should lead to.
func (s *ServedSwMI) Check() error {
	for i, c := range s.calls {
		if err := swmiTable.Check(c.phase); err != nil {
			return err
		}
		switch {
		case c == swmiCall{}:
		case c.id == 0 || c.move > lost:
			return fmt.Errorf("held call %d is not valid", c.id)
		case c.move != settled && !s.gather.Running(), c.move == settled && !c.timer.Running():
			return fmt.Errorf("held call %d waits with no timer", c.id)
		case c.move != lost && slices.ContainsFunc(s.calls[:i], func(o swmiCall) bool { return o.id == c.id && o.move != lost }):
			return fmt.Errorf("call %d is held twice", c.id)
		}
	}
	return nil
}

func (x *swmiStep) route() {
	switch e := x.Event.(type) {
	case *Invoke:
		x.fire(x.findAsTold(x.facts.Call), e)
	case *Retrieve:
		x.fire(x.findAsTold(x.facts.Call), e)
	case *Migration:
		x.arrive(x.find(x.facts.Signal.Call), e)
	case *MigrationAck:
		x.fire(x.find(x.facts.Signal.Call), e)
	case *Signal:
		x.facts.Signal = *e
		x.fire(x.find(e.Call), signalEvents[min(int(e.Kind), len(signalEvents)-1)])
	case *Relocated:
		x.fire(x.find(e.Call), e)
	case *entity.Released:
		x.fire(x.find(e.ID), e)
	case *entity.Roamed:
		x.each(e)
	case *entity.Migrated:
		x.expect(0)
		x.each(e)
	case *entity.Expiry:
		x.expire(e)
	default:
		userTable.FireIdle(x, 0, e)
	}
}

func (x *swmiStep) each(e entity.Event) {
	for i := range x.swmi.calls {
		if c := &x.swmi.calls[i]; c.id != 0 {
			x.fire(c, e)
		}
	}
}

func (x *swmiStep) expire(e *entity.Expiry) {
	if x.Due(e, &x.swmi.gather) {
		x.each(e)
		userTable.FireIdle(x, 0, e)
		return
	}
	for i := range x.swmi.calls {
		if c := &x.swmi.calls[i]; x.Due(e, &c.timer) {
			x.fire(c, e)
			return
		}
	}
}

func (x *swmiStep) first(is func(*swmiCall) bool) *swmiCall {
	for i := range x.swmi.calls {
		if c := &x.swmi.calls[i]; is(c) {
			return c
		}
	}
	return nil
}

func (x *swmiStep) count(is func(*swmiCall) bool) (n int) {
	for i := range x.swmi.calls {
		if is(&x.swmi.calls[i]) {
			n++
		}
	}
	return n
}

// find returns the call, or else the spare place, so that a refusal displaces nothing.
func (x *swmiStep) find(id pdu.CallID) *swmiCall {
	if c := x.first(func(c *swmiCall) bool { return id != 0 && c.id == id && c.move != lost }); c != nil {
		return c
	}
	x.spare = swmiCall{id: id}
	return &x.spare
}

// findAsTold also knows a call by its identifier before the last move,
// unless another of the user's calls has that one now.
func (x *swmiStep) findAsTold(id pdu.CallID) *swmiCall {
	c := x.find(id)
	if c == &x.spare && id != 0 && x.known(id).State < SettingUp {
		if former := x.first(func(c *swmiCall) bool { return c.old == id && c.move != lost }); former != nil {
			return former
		}
	}
	return c
}

// free returns a place for one more held call, or nil. What only remembers a
// retrieval gives way to it, and failing that a path that the user has left.
func (x *swmiStep) free() *swmiCall {
	return cmp.Or(
		x.first(func(c *swmiCall) bool { return c.id == 0 }),
		x.first(func(c *swmiCall) bool { return c.retrieved }),
		x.first(func(c *swmiCall) bool { return c.phase.In(left) }))
}

func (x *swmiStep) fire(c *swmiCall, e entity.Event) {
	if c.move == arriving {
		x.arrive(c, e)
		return
	}
	x.call = c
	swmiTable.Fire(x, &c.phase, int(c.id), e)
	x.tidy(c)
}

func (x *swmiStep) arrive(c *swmiCall, e entity.Event) {
	x.call = c
	arrivalTable.FireIdle(x, int(c.id), e)
	x.tidy(c)
}

// tidy frees the place of a call that is over, and finds one for a new call.
func (x *swmiStep) tidy(c *swmiCall) {
	if c.phase.In(idle) && c.move != arriving && c.move != lost && !c.retrieved {
		x.Stop(&c.timer)
		*c = swmiCall{}
	} else if c == &x.spare {
		place := x.free()
		x.Stop(&place.timer)
		*place, *c = *c, swmiCall{}
	}
}

func (x *swmiStep) known(id pdu.CallID) CallFacts {
	for i := range x.facts.Calls {
		if x.facts.Calls[i].ID == id {
			return x.facts.Calls[i].CallFacts
		}
	}
	return CallFacts{}
}

func (x *swmiStep) host() CallFacts { return x.known(x.call.id) }

func isHeld(c *swmiCall) bool { return c.phase.In(swmiOnHold) || c.move == arriving }

func (x *swmiStep) noRoom() bool { return x.facts.Full || x.call == &x.spare && x.free() == nil }

func (x *swmiStep) full() bool {
	return x.noRoom() || x.count(isHeld) >= fsm.Limit(x.cfg.MaxCalls, maxCalls)
}

func (x *swmiStep) answer(via entity.Carrier) entity.Send {
	return entity.Send{Via: via, To: x.User, Call: x.facts.Call}
}

func (x *swmiStep) acceptInvoke() {
	fsm.Send(x, x.answer(entity.ViaInfo), InvokeAck{Result: Successful})
}

func (x *swmiStep) refuseInvoke(cause InvocationCause) {
	fsm.Send(x, x.answer(entity.ViaInfo), InvokeAck{Cause: cause})
}

func (x *swmiStep) hold() {
	x.call.retrieved, x.call.old = false, 0
	x.Start(&x.call.timer, timers.HoldLimit)
	fsm.Emit(x, Channel{User: x.User, Call: x.call.id, Held: true})
	x.notifyAffected(x.call.id, InfoDemand, pdu.NotifyHeld)
}

func (x *swmiStep) notifyAffected(id pdu.CallID, kind SignalKind, n pdu.Notification) {
	host := x.known(id)
	signal := Signal{Kind: kind, Peer: host.OtherSwMI, User: x.User, Call: id, ForAffected: true, Notification: n, Grant: host.Grant}
	if host.OtherSwMI == x.SwMI {
		signal.User, signal.Call = host.Other.TSI, host.OtherCall
	}
	fsm.Emit(x, signal)
}

func (x *swmiStep) signal(kind SignalKind, peer pdu.MNI) {
	s := Signal{Kind: kind, Peer: peer, User: x.User, Call: x.call.id}
	if kind == Restoration {
		s.Notification = pdu.NotifyRetrieved
	}
	fsm.Emit(x, s)
}

func (x *swmiStep) acceptRetrieve() {
	how := x.answer(entity.ViaInfo)
	if x.facts.Via == entity.ViaFloor {
		how.Via, how.Grant = entity.ViaFloor, x.host().Grant
	}
	fsm.Send(x, how, RetrieveAck{Result: Successful})
}

func (x *swmiStep) retrieve() {
	c, floor := x.call, x.facts.Via == entity.ViaFloor
	fsm.Emit(x, Channel{User: x.User, Call: c.id, Transmit: floor})
	kind := InfoDemand
	switch {
	case c.previous != 0 || c.loop != 0 && x.host().OtherSwMI != x.SwMI:
		kind = Restoration
	case floor && x.host().Caller:
		kind = TxGranted
	case floor:
		kind = TxDemand
	}
	x.passRetrieval(kind)
	*c = swmiCall{id: c.id, retrieved: true, timer: c.timer}
	x.Start(&c.timer, timers.HoldLimit)
}

// passRetrieval tells the affected user, back along any path that migrations
// have left, and clears the part of that path that is a loop (5.4.2.1.1.4).
func (x *swmiStep) passRetrieval(kind SignalKind) {
	if x.call.previous != 0 {
		x.signal(Restoration, x.call.previous)
	} else {
		x.notifyAffected(x.call.id, kind, pdu.NotifyRetrieved)
	}
	x.clearLoop()
}

func (x *swmiStep) clearLoop() {
	if x.call.loop != 0 {
		x.signal(PathClearing, x.call.loop)
		x.call.loop = 0
	}
}

func (x *swmiStep) refuseRetrieve(via entity.Carrier, cause RetrievalCause, why pdu.DisconnectCause) {
	how := x.answer(via)
	how.Cause = why
	fsm.Send(x, how, RetrieveAck{Cause: cause})
}

func (x *swmiStep) clear(cause pdu.DisconnectCause, told bool) {
	fsm.Emit(x, entity.Verdict{Leg: entity.Leg{User: x.User, ID: x.call.id}, Action: entity.Clear, Cause: cause, UserTold: told})
}

func (x *swmiStep) forget() { x.call.retrieved, x.call.move = false, settled }

func (x *swmiStep) interrogated() {
	ack := InterrogateAck{Result: Successful}
	for _, c := range x.swmi.calls {
		if c.phase.In(swmiOnHold) {
			ack.Calls = append(ack.Calls, x.describe(c.id))
		}
	}
	fsm.Send(x, x.answer(entity.ViaFacility), ack)
}

func (x *swmiStep) describe(id pdu.CallID) HeldCall {
	host := x.known(id)
	if host.Restricted || host.State < SettingUp {
		return HeldCall{Call: id, Type: AddressRestricted}
	}
	held := HeldCall{Call: id, SSI: host.Other.TSI.SSI, Number: host.Other.Number}
	// Table 8, note 5 compares with the served user's MNI, but a radio completes
	// a bare SSI with that of the SwMI. Both must agree for it to be left out.
	if mni := host.Other.TSI.MNI; mni != x.User.MNI || mni != x.SwMI {
		held.Type, held.Extension = AddressITSI, mni
	}
	if host.Other.IsExternal() {
		held.Type += AddressSSIExternal
	}
	return held
}
