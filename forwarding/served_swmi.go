package forwarding

import (
	"errors"
	"slices"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// ServedSwMI is the state of one call to a served user or group, at its home
// SwMI (4.2.2.2). A call leaves it when it is forwarded, so nothing that the
// first attempt still reports can forward it again.
type ServedSwMI struct {
	phase fsm.Phase
	timer timers.Deadline
}

// ServedFacts are what the host knows when a [ServedSwMI] steps.
type ServedFacts struct {
	// Leg is the call, with an expiry too. One whose ID is zero is not forwarded.
	Leg      entity.Leg
	Presence entity.Presence // of the served user
	Group    bool            // the served user is a group
	Releases bool            // the served user's identity may be shown to the forwarded-to user
	Barred   bool            // the served user's BIC bars this caller
	// BarsForwarder is set if its BIC bars the user who forwarded the call to it.
	BarsForwarder bool
	// Targets has what is active for the basic service, by [Kind].
	Targets [4]Destination
}

// Destination is a forwarded-to party as it stands now. The zero value is none.
type Destination struct {
	Party   pdu.Party
	Fitness Fitness
	Group   bool
	Outside entity.Areas // the selectable areas that it is not in
}

type servedStep struct {
	fsm.Step
	cfg   *Config
	facts ServedFacts
	s     ServedSwMI
}

// Step takes [SDS], and Setup, Alerting, Connected, Released and Expiry of
// package entity.
func (s ServedSwMI) Step(cfg *Config, now timers.Time, in entity.Input[ServedFacts], effects []entity.Effect) (ServedSwMI, []entity.Effect) {
	x := fsm.Begin[servedStep](now, &in, effects)
	x.cfg, x.facts, x.s = cfg, in.Facts, s
	if e, expiry := in.Event.(*entity.Expiry); !expiry || x.Due(e, &x.s.timer) {
		servedTable.Fire(x, &x.s.phase, int(in.Facts.Leg.ID), in.Event)
	}
	if x.s.phase.In(idle) {
		x.Stop(&x.s.timer)
	}
	return x.s, x.End()
}

// Next returns the deadline.
func (s *ServedSwMI) Next() timers.Deadline { return s.timer }

// Check reports a state that no sequence of steps should lead to.
func (s *ServedSwMI) Check() error {
	if s.phase.In(idle) == s.timer.Running() {
		return errors.New("a call's forwarding state and timer disagree")
	}
	return servedTable.Check(s.phase)
}

// applies reports whether a kind of forwarding may take the call.
func (x *servedStep) applies(kind Kind) bool {
	call, to := &x.facts.Leg.Call, x.facts.Targets[kind].Party
	switch {
	case to == pdu.Party{}, x.facts.Leg.ID == 0:
		return false
	case call.Listening != entity.NotListening, call.Dispatcher == entity.AwaitingDispatcher: // 4.3.2, 4.3.15, 4.3.6
		return false
	case x.facts.Group && kind > CFB: // 4.1.4, 4.1.5
		return false
	case kind == CFNRy && call.Completion == pdu.CCNR && !x.cfg.ForwardCCNR:
		return false
	}
	return x.cfg.NoOverride || to != call.Calling
}

// busy is never so of a user who is not reachable (4.2.2.2.1).
func (x *servedStep) busy() bool {
	return x.facts.Presence.Busy && (x.facts.Presence.Reachable || x.facts.Group)
}

func (x *servedStep) clear(cause pdu.DisconnectCause, n pdu.Optional[pdu.Notification]) {
	fsm.Emit(x, entity.Verdict{Leg: x.facts.Leg, Action: entity.Clear, Cause: cause, Notification: n})
}

// forward redirects the call, or clears it if that is not allowed. A forwarding
// that fails is not followed by another (4.2.2.2.1).
func (x *servedStep) forward(kind Kind) {
	leg, to := x.facts.Leg, x.facts.Targets[kind]
	switch {
	case leg.Call.Forwarding.Count >= x.cfg.limit():
		x.clear(pdu.CauseSSSpecific, pdu.Optional[pdu.Notification]{})
	case to.Fitness == BarredIncoming:
		x.clear(pdu.CauseSSSpecific, pdu.Some(pdu.NotifyBarredIncoming))
	case to.Fitness == BarredOutgoing:
		x.clear(pdu.CauseSSSpecific, pdu.Some(pdu.NotifyBarredOutgoing))
	case to.Outside.Has(leg.Call.Area):
		x.clear(pdu.CauseSSSpecific, pdu.Some(pdu.NotifyOutsideArea))
	default:
		call := &leg.Call
		record(&call.Forwarding, entity.Hop{By: x.User, Cause: kind.notification(), Released: x.facts.Releases})
		call.Called, call.Basic = to.Party, call.Basic.ForGroup(to.Group)
		call.Completion, call.Completable = 0, false
		fsm.Emit(x, entity.Verdict{Leg: leg, Action: entity.Redirect})
	}
}

func record(h *entity.History, hop entity.Hop) {
	h.Count, h.Last = max(h.Count, 0)+1, hop
	// A call from another network can have a count and no hops.
	if h.Original.Cause == 0 {
		h.Original = hop
	}
	if h.Conditional.Cause == 0 && hop.Cause != pdu.NotifyCFU {
		h.Conditional = hop
	}
	if h.Reachable.Cause == 0 && hop.Cause != pdu.NotifyCFNRc {
		h.Reachable = hop
	}
}

const (
	offered fsm.Set = 2 << iota
	alerted
)

var servedTable = fsm.New("forwarding/served-swmi", standard, []string{"idle", "offered", "alerted"}, func(t *fsm.Table[*servedStep]) {
	type x = *servedStep
	forwards := func(kind Kind) func(x) { return fsm.With(x.forward, kind) }
	ended := func(kind Kind, cause pdu.DisconnectCause) func(x) bool {
		return func(x x) bool {
			e := fsm.Event[*entity.Released](x)
			return e.Cause == cause && e.By != entity.Originating && !e.Answered && x.applies(kind)
		}
	}
	guard := func(x x) { x.StartLate(&x.s.timer, timers.CallSetup) }
	onNoReply := func(x x) bool { return x.applies(CFNRy) }
	barredByBIC := func(x x) { x.clear(pdu.CauseSSSpecific, pdu.Some(pdu.NotifyBarredIncoming)) }
	barsForwarder := func(x x) bool { return x.facts.BarsForwarder }

	t.On(new(entity.Setup)).
		If("BIC bars the user who forwarded the call", barsForwarder).Go(fsm.Rest, idle, "4.3.4", barredByBIC).
		If("BIC bars a call that could be forwarded", func(x x) bool {
			return x.facts.Barred && slices.ContainsFunc([]Kind{CFU, CFB, CFNRy, CFNRc}, x.applies)
		}).
		Go(fsm.Rest, idle, "4.3.4", barredByBIC).
		If("CFU", func(x x) bool { return x.applies(CFU) }).Go(fsm.Rest, idle, "4.1.2", forwards(CFU)).
		If("CFNRc, and known not to be reachable", func(x x) bool { return !x.facts.Presence.Reachable && x.applies(CFNRc) }).
		Go(fsm.Rest, idle, "4.1.5", forwards(CFNRc)).
		If("CFB, known to be busy, and neither waiting nor pre-emption comes first", func(x x) bool {
			return x.busy() && !x.cfg.WaitingFirst && !x.facts.Leg.Call.Priority.IsPreemptive() && x.applies(CFB)
		}).Go(fsm.Rest, idle, "4.1.3", forwards(CFB)).
		Go(fsm.Rest, offered, "4.2.2.2.1", guard)
	t.On(new(entity.Alerting)).
		If("CFNRy", onNoReply).Go(offered, alerted, "4.1.4", func(x x) { x.Start(&x.s.timer, timers.ForwardingNoReply) }).
		Ignore(fsm.Rest, "4.3.12.2")
	t.On(new(entity.Connected)).Go(offered|alerted, idle, "4.2.2.2.1").Ignore(idle, "4.2.2.2.1")
	t.On(new(entity.Released)).
		Ignore(idle, "4.2.2.2.1").
		If("CFB, and busy", ended(CFB, pdu.CauseBusy)).Go(fsm.Rest, idle, "4.1.3", forwards(CFB)).
		If("CFNRc, and found not reachable", ended(CFNRc, pdu.CauseNotReachable)).Go(fsm.Rest, idle, "4.1.5", forwards(CFNRc)).
		If("CFNRy, and the called side's timer ran out first", ended(CFNRy, pdu.CauseTimerExpiry)).Go(alerted, idle, "4.3.12.4", forwards(CFNRy)).
		Go(fsm.Rest, idle, "4.1.4")
	t.OnExpiry(alerted, timers.ForwardingNoReply).
		If("CFNRy", onNoReply).Go(alerted, idle, "4.1.4", forwards(CFNRy)).
		Go(alerted, offered, fsm.Ours, guard)
	t.OnExpiry(offered, timers.CallSetup).Go(offered, idle, fsm.Ours)

	message := func(x x) *SDS { return fsm.Event[*SDS](x) }
	route := func(x x, r SDSRoute) {
		r.From = message(x).From
		fsm.Emit(x, r)
	}
	stays := func(dropped bool) func(x) {
		return func(x x) { route(x, SDSRoute{To: pdu.Party{TSI: x.User}, Count: message(x).Count, Dropped: dropped}) }
	}
	t.On(new(SDS)).
		If("BIC bars the user who forwarded it", barsForwarder).Go(fsm.Rest, fsm.Stay, "6.3.1", stays(true)).
		If("not forwarded, a report, or from the forwarded-to user", func(x x) bool {
			to := x.facts.Targets[CFU].Party
			return to == pdu.Party{} || message(x).Report || to == message(x).From && !x.cfg.NoOverride
		}).Go(fsm.Rest, fsm.Stay, "6.2", stays(false)).
		If("the limit is reached, or barred", func(x x) bool {
			return message(x).Count >= x.cfg.limit() || x.facts.Barred || x.facts.Targets[CFU].Fitness >= BarredOutgoing
		}).Go(fsm.Rest, fsm.Stay, "6.1", stays(true)).
		Go(fsm.Rest, fsm.Stay, "6.2", func(x x) {
			route(x, SDSRoute{To: x.facts.Targets[CFU].Party, Count: max(message(x).Count, 0) + 1, Forwarded: true})
		})
})
