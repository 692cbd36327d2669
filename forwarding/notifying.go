package forwarding

import (
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// OriginatingSwMI is the caller's SwMI. It keeps no state.
type OriginatingSwMI struct{}

// OriginatingFacts are what the host knows when an [OriginatingSwMI] steps.
type OriginatingFacts struct {
	Forwards bool // the caller forwards its own calls of this basic service
}

// ForwardedToSwMI is the SwMI of the party that a call reaches. It keeps no state.
type ForwardedToSwMI struct{}

type notifyingStep struct {
	fsm.Step
	cfg   *Config
	facts OriginatingFacts
}

// Step takes Setup and Redirected of package entity.
func (s OriginatingSwMI) Step(cfg *Config, now timers.Time, in entity.Input[OriginatingFacts], effects []entity.Effect) (OriginatingSwMI, []entity.Effect) {
	x := fsm.Begin[notifyingStep](now, &in, effects)
	x.cfg, x.facts = cfg, in.Facts
	originatingTable.FireIdle(x, 0, in.Event)
	return s, x.End()
}

// Step takes entity.Setup.
func (s ForwardedToSwMI) Step(cfg *Config, now timers.Time, in entity.Input[entity.NoFacts], effects []entity.Effect) (ForwardedToSwMI, []entity.Effect) {
	x := fsm.Begin[notifyingStep](now, &in, effects)
	x.cfg = cfg
	forwardedToTable.FireIdle(x, 0, in.Event)
	return s, x.End()
}

func (x *notifyingStep) setup() *entity.Leg { return &fsm.Event[*entity.Setup](x).Leg }

var originatingTable = fsm.New("forwarding/originating-swmi", standard, []string{"idle"}, func(t *fsm.Table[*notifyingStep]) {
	type x = *notifyingStep
	leg := func(x x) *entity.Leg { return &fsm.Event[*entity.Redirected](x).Leg }

	t.On(new(entity.Setup)).
		If("the caller forwards such calls", func(x x) bool { return x.facts.Forwards && !x.cfg.NoReminder }).
		Go(idle, fsm.Stay, "4.2.2.2.4", func(x x) { x.Notify(entity.Send{Via: entity.ViaSetup}, pdu.NotifyForwardingActive) }).
		Ignore(idle, "4.2.2.2.4")
	t.On(new(entity.Redirected)).
		If("this SwMI's limit is passed", func(x x) bool { return leg(x).Call.Forwarding.Count > x.cfg.limit() }).
		Go(idle, fsm.Stay, "4.3.24", func(x x) { fsm.Emit(x, entity.Verdict{Leg: *leg(x), Action: entity.Clear, Cause: pdu.CauseSSSpecific}) }).
		If("the caller is external", func(x x) bool { return leg(x).Call.Calling.IsExternal() }).
		Go(idle, fsm.Stay, "4.4", func(x x) { x.Notify(entity.Send{Via: entity.ViaSetup}, pdu.NotifyForwarded) }).
		Go(idle, fsm.Stay, "4.2.2.2.3", func(x x) {
			x.Notify(entity.Send{Via: entity.ViaInfo, To: x.User, Call: leg(x).ID}, pdu.NotifyForwarded)
		})
})

var forwardedToTable = fsm.New("forwarding/forwarded-to-swmi", standard, []string{"idle"}, func(t *fsm.Table[*notifyingStep]) {
	type x = *notifyingStep
	t.On(new(entity.Setup)).
		If("the call was forwarded", func(x x) bool {
			_, ok := kindOf(x.setup().Call.Forwarding.Last.Cause)
			return ok
		}).
		Go(idle, fsm.Stay, "4.2.2.2.2", func(x x) {
			h := x.setup().Call.Forwarding
			fsm.Send(x, entity.Send{Via: entity.ViaSetup, Notification: pdu.Some(h.Last.Cause)},
				Forwarded{Service: x.cfg.Proprietary, Manufacturer: x.cfg.Manufacturer, Original: forwarderOf(h.Original), Last: forwarderOf(h.Last)})
		}).
		Ignore(idle, "4.2.2.2.2")
})

func forwarderOf(hop entity.Hop) Forwarder {
	kind, _ := kindOf(hop.Cause)
	if !hop.Released {
		return Forwarder{Kind: kind}
	}
	return Forwarder{Kind: kind, Released: true, User: hop.By}
}
