package hold

import (
	"slices"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// tookOver is the moment when the new served user SwMI becomes the served one.
type tookOver struct{}

// arrivalTable has a call from its MIGRATION until the host has prepared it.
var arrivalTable = fsm.New("hold/new-served-swmi", standard, []string{"idle"}, func(t *fsm.Table[*swmiStep]) {
	type x = *swmiStep
	refuse := func(x x) { x.signal(Refusal, x.facts.Signal.Peer) }
	giveUp := func(x x) {
		x.clear(pdu.CauseSSSpecific, true)
		x.markLost()
	}

	t.On(new(Migration)).
		If("migration is not supported", func(x x) bool { return x.cfg.NoMigration || x.cfg.NoLocationChange }).
		Go(idle, fsm.Stay, "5.4.3.2", refuse).
		If("a repeat, while preparing", func(x x) bool { return x.call.move == arriving }).Ignore(idle, fsm.Ours).
		If("a repeat", func(x x) bool { return x.call.phase.In(swmiOnHold) || x.call.retrieved }).
		Go(idle, fsm.Stay, fsm.Ours, func(x x) { x.acknowledge(x.facts.Signal.Peer, x.facts.Signal.Path) }).
		If("no call is named, or there is no room to note it", func(x x) bool {
			return x.call.id == 0 || x.facts.Signal.OldCall == 0 || x.noRoom()
		}).Go(idle, fsm.Stay, "5.4.3.2", refuse).
		If("the maximum is reached", x.full).Go(idle, fsm.Stay, "5.4.3.1", refuse, x.turnAway).
		Go(idle, fsm.Stay, "5.4.3.1", x.admit)
	t.On(new(Relocated)).
		If("lost", func(x x) bool { return !x.usable(fsm.Event[*Relocated](x).New) }).Go(idle, fsm.Stay, "5.4.3.2", giveUp).
		Go(idle, fsm.Stay, "5.4.3.1", x.takeOver)
	t.On(new(Retrieve)).
		If("possible now", func(x x) bool { return x.host().State == ConnectedCall && x.host().Resumption == Resumable }).
		Go(idle, fsm.Stay, "5.4.3.1", x.retrieveOnArrival).
		Go(idle, fsm.Stay, "5.4.2.1.1.4", func(x x) { x.refuseRetrieve(entity.ViaInfo, RetrievalRejected, 0) })
	t.On(new(Invoke)).Go(idle, fsm.Stay, fsm.Ours, x.acceptInvoke)
	t.On(new(entity.Released)).Go(idle, fsm.Stay, "5.2.2.4", x.markLost)
	t.On(new(entity.Roamed)).Ignore(idle, fsm.Ours)
	t.On(new(entity.Migrated)).Go(idle, fsm.Stay, fsm.Ours, clears(pdu.CauseSSSpecific, true), x.forget)
	t.OnExpiry(idle, timers.HoldLocationChange).Go(idle, fsm.Stay, "5.4.3.2", giveUp)
})

func (x *swmiStep) admit() {
	c, signal := x.call, x.facts.Signal
	x.Stop(&c.timer)
	// If the call has been here before, it keeps that way back to the affected user.
	*c = swmiCall{id: c.id, old: signal.OldCall, move: arriving, next: signal.Peer, previous: c.previous, loop: signal.Peer}
	switch signal.Path {
	case OffPath:
		c.previous, c.loop = signal.Peer, 0
	case EndOfPath:
		c.previous = 0
	}
	x.expectArrivals()
	fsm.Emit(x, Relocate{User: x.User, Call: c.id})
}

func (x *swmiStep) expectArrivals() {
	x.expect(max(1, fsm.Event[*Migration](x).Calls))
	x.startGathering()
}

// turnAway counts a refused call as lost, once, so that the others need not wait
// for Tloc_change.
func (x *swmiStep) turnAway() {
	gone := swmiCall{id: x.facts.Signal.OldCall, move: lost}
	if !slices.Contains(x.swmi.calls[:], gone) {
		x.Stop(&x.call.timer)
		*x.call = gone
		x.expectArrivals()
	}
}

func (x *swmiStep) acknowledge(peer pdu.MNI, path Path) {
	fsm.Send(x, entity.Send{Via: entity.ViaCallISI, Call: x.call.id}, MigrationAck{})
	fsm.Emit(x, Signal{Kind: Prepared, Peer: peer, User: x.User, Call: x.call.id, Path: path})
}

func (x *swmiStep) takeOver() {
	c, path := x.call, OnPath
	if c.loop == 0 {
		path = OffPath
	} else if x.host().OtherSwMI == x.SwMI {
		path = EndOfPath
	}
	c.id, c.move = fsm.Event[*Relocated](x).New, untold
	x.acknowledge(c.next, path)
	c.next = 0
	swmiTable.Fire(x, &c.phase, int(c.id), new(tookOver))
}

// retrieveOnArrival skips PREPARED and MIGRATION ACK. The MS learns the new
// identifier first, since the answer must use it.
func (x *swmiStep) retrieveOnArrival() {
	c := x.call
	fsm.Send(x, entity.Send{To: x.User}, LocationChange{Changed: []Renaming{{Old: c.old, New: c.id}}})
	x.facts.Call = c.id
	x.acceptRetrieve()
	x.retrieve()
	x.expect(Count(max(x.swmi.expected, 1) - 1))
}
