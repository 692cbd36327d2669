package forwarding

import (
	"slices"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// Fitness is whether one party may call another, or forward to it. It is the answer
// of a host's screening.
type Fitness uint8

// Values of Fitness.
const (
	Fit            Fitness = iota // it may
	Nonexistent                   // there is no such party, or it lacks the basic service
	SpecialService                // the number is a special service code
	BarredOutgoing                // the BOC of the one who calls or forwards bars it
	BarredIncoming                // the other party's BIC bars it
)

// ManagingFacts are what the host knows when [ManagingSwMI] steps.
type ManagingFacts struct {
	// Of the served user or group.
	Unknown     bool // it is no user or group of this SwMI
	Group       bool
	Reachable   bool
	Disabled    bool         // under EN 300 392-7
	Subscribed  entity.Media // the basic services that forwarding is subscribed for
	BarredIn    entity.Media // those for which BIC bars every call
	Unavailable bool         // its settings cannot be read or changed now
	Full        bool         // the SwMI has room for no more users

	// Of a request.
	By             pdu.TSI // who sent a [Request]
	Predefined     bool    // the subscription authorizes the sender
	Target         Fitness // of the party to forward to
	UserUnknown    bool    // the user to enable or disable does not exist
	UserPredefined bool    // the subscription authorizes that user
	// Forwarders answers ListServed: in order, the served users after
	// [Request.User] who forward to the sender. A reply takes 15, and a 16th sets
	// [Reply.More].
	Forwarders []pdu.TSI

	// Barred, with ProfileChanged, is the rules that BOC now conflicts with.
	Barred []Rule
}

type settingsStep struct {
	fsm.Step
	cfg     *Config
	facts   ManagingFacts
	s       ManagingSwMI
	request *Request
	manage  *Manage // nil if the request came as a PDU
}

// Step takes [Request], [Manage], and Registered and ProfileChanged of package
// entity.
func (s ManagingSwMI) Step(cfg *Config, now timers.Time, in entity.Input[ManagingFacts], effects []entity.Effect) (ManagingSwMI, []entity.Effect) {
	x := fsm.Begin[settingsStep](now, &in, effects)
	x.cfg, x.facts, x.s = cfg, in.Facts, s
	event := in.Event
	if e, ok := event.(*Manage); ok {
		x.manage, x.facts.By, event = e, e.By, &e.Request
	}
	x.request, _ = event.(*Request)
	settingsTable.FireIdle(x, 0, event)
	return x.s, x.End()
}

// The roles of table 1.

func (x *settingsStep) operator() bool { return x.manage != nil && x.manage.Operator }
func (x *settingsStep) served() bool   { return x.facts.By == x.User && !x.facts.Group }

func (x *settingsStep) granted(enabled bool) bool {
	i := x.s.grantee(x.facts.By)
	return x.facts.By != pdu.TSI{} && i >= 0 && x.s.grantees[i].Enabled == enabled
}

func (x *settingsStep) mayEnable() bool {
	return x.operator() || x.served() || x.facts.Predefined && !x.granted(false)
}

func (x *settingsStep) mayChange() bool { return x.mayEnable() || x.granted(true) }

// mayRead includes a disabled predefined user: disabling is about making changes
// (4.2.2.1.2).
func (x *settingsStep) mayRead() bool { return x.mayChange() || x.facts.Predefined }

// named returns the slots that the request is about.
func (x *settingsStep) named() slotSet {
	if x.request.Operation == Interrogate {
		return slotsIn(x.request.Scope.Media())
	}
	return slotsOf(x.request.Kind, x.request.Scope.Media())
}

// within narrows those to the ones that forward to the sender, unless the sender
// has the full right.
func (x *settingsStep) within(full bool) slotSet {
	if full {
		return x.named()
	}
	return x.named() & x.s.towards(x.facts.By)
}

func (x *settingsStep) authorized() bool {
	switch x.request.Operation {
	case Activate:
		return x.mayChange() && (x.manage == nil || x.manage.Operator || !x.manage.Permanent)
	case Deactivate:
		return x.mayChange() || x.within(false) != 0
	case Interrogate:
		return x.mayRead() || x.within(false) != 0
	}
	return x.mayEnable()
}

func (x *settingsStep) locked() slotSet {
	if x.operator() {
		return 0
	}
	return x.s.permanent
}

func (x *settingsStep) subscribed() slotSet {
	set := slotsIn(x.facts.Subscribed)
	if x.facts.Group { // 4.1.4 and 4.1.5
		set &^= slotsOf(CFNRy, x.facts.Subscribed) | slotsOf(CFNRc, x.facts.Subscribed)
	}
	return set
}

func (x *settingsStep) reply(r Reply) {
	r.Tag, r.Operation, r.Served = x.request.Tag, x.request.Operation, x.request.Served
	if x.manage != nil {
		fsm.Emit(x, Managed{To: x.facts.By, Reply: r})
		return
	}
	r.Service, r.Manufacturer = x.cfg.Proprietary, x.cfg.Manufacturer
	fsm.Send(x, entity.Send{Via: entity.ViaAnySwMI, To: x.facts.By}, r)
}

func (x *settingsStep) answer(cause Cause) { x.reply(Reply{Cause: cause}) }

func (x *settingsStep) activate() {
	before := x.s
	x.s.remove(x.named())
	set := x.named() & x.subscribed()
	for i := range slots {
		if set.has(i) {
			x.s.to[i] = x.request.To.Party()
		}
	}
	x.s.active |= set
	if x.request.Scope == AllBasicServices {
		x.s.all |= set
	}
	if x.operator() && x.manage.Permanent {
		x.s.permanent |= set
	}
	x.reply(Reply{Rules: x.s.rules(nil, set)})
	if x.s != before {
		x.changed()
	}
}

func (x *settingsStep) removable() slotSet { return x.within(x.mayChange()) & x.s.active }

func (x *settingsStep) deactivate(cause Cause) {
	set := x.removable() &^ x.locked()
	x.s.remove(set)
	x.answer(cause)
	if set != 0 {
		x.changed()
	}
}

func (x *settingsStep) interrogate() {
	r := Reply{Rules: x.s.rules(nil, x.within(x.mayRead()))}
	if n := x.s.grantee(pdu.TSI{}); x.mayEnable() {
		if n < 0 {
			n = len(x.s.grantees)
		}
		r.Grantees = append(r.Grantees, x.s.grantees[:n]...)
	}
	x.reply(r)
}

// needsEntry reports whether enabling or disabling departs from the subscription.
func (x *settingsStep) needsEntry() bool {
	return (x.request.Operation == Enable) != x.facts.UserPredefined
}

func (x *settingsStep) grant() {
	x.s.revoke(func(g Grantee) bool { return g.User == x.request.User })
	if x.needsEntry() {
		x.s.grantees[x.s.grantee(pdu.TSI{})] = Grantee{User: x.request.User, Enabled: x.request.Operation == Enable}
	}
	x.answer(Accepted)
}

func (x *settingsStep) listServed() {
	users := x.facts.Forwarders
	x.reply(Reply{Users: slices.Clone(users[:min(len(users), 15)]), More: len(users) > 15})
}

func (x *settingsStep) changed() {
	if !x.served() && !x.cfg.NoNotice {
		x.owe(ChangedByOther, Accepted)
	}
}

// owe tells the served user now, or once it is reachable. A group is not told.
func (x *settingsStep) owe(occasion Occasion, cause Cause) {
	if x.facts.Group {
		return
	}
	if occasion >= x.s.owed {
		x.s.owed, x.s.cause = occasion, cause
	}
	if x.facts.Reachable {
		x.notice()
	}
}

func (x *settingsStep) notice() {
	fsm.Send(x, entity.Send{Via: entity.ViaAnySwMI, To: x.User}, Notice{Service: x.cfg.Proprietary, Manufacturer: x.cfg.Manufacturer,
		Occasion: x.s.owed, Cause: x.s.cause, Rules: x.s.Rules(nil)})
	x.s.owed, x.s.cause = Reminder, Accepted
}

func (x *settingsStep) conflicting() slotSet {
	set := slotsIn(x.facts.BarredIn)
	for _, rule := range x.facts.Barred {
		set |= slotsOf(rule.Kind, rule.Scope.Media())
	}
	return set & x.s.active
}

func (x *settingsStep) withdraw(set slotSet, cause Cause) {
	x.s.remove(set)
	for kind := range CFNRc + 1 {
		if set&kind.slots() != 0 { // what is left of it is no longer for all
			x.s.all &^= kind.slots()
		}
	}
	x.owe(ChangedByNetwork, cause)
}

// reviewRights ends every grant with the subscription, and lifts the disablings
// of a served user who is itself disabled (4.2.2.1.2).
func (x *settingsStep) reviewRights() {
	if x.facts.Subscribed == 0 {
		clear(x.s.grantees[:])
	} else if x.facts.Disabled {
		x.s.revoke(func(g Grantee) bool { return !g.Enabled })
	}
}
