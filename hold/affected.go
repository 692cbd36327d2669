package hold

import (
	"cmp"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// AffectedMS is the state of an MS whose calls the other party holds (5.4.4).
// It remembers which they are, because other services clear calls with the
// cause that would otherwise mean INFORM 3.
type AffectedMS struct{ held callSet }

type affectedMSStep struct {
	fsm.Step
	ms AffectedMS
}

// Step takes [Renumbered], and Notified, CallCleared and CallRenamed of package
// entity.
func (s AffectedMS) Step(_ *Config, now timers.Time, in entity.Input[entity.NoFacts], effects []entity.Effect) (AffectedMS, []entity.Effect) {
	x := fsm.Begin[affectedMSStep](now, &in, effects)
	x.ms = s
	affectedMSTable.FireIdle(x, 0, in.Event)
	return x.ms, x.End()
}

// Next returns the zero deadline: the machine has no timer.
func (*AffectedMS) Next() timers.Deadline { return timers.Deadline{} }

// Check returns nil: every state is possible.
func (*AffectedMS) Check() error { return nil }

var affectedMSTable = fsm.New("hold/affected-ms", standard, []string{"idle"}, func(t *fsm.Table[*affectedMSStep]) {
	type x = *affectedMSStep
	notified := func(x x) *entity.Notified { return fsm.Event[*entity.Notified](x) }
	cleared := func(x x) *entity.CallCleared { return fsm.Event[*entity.CallCleared](x) }
	forgetCleared := func(x x) { x.ms.held.remove(cleared(x).Call) }

	t.On(new(entity.Notified)).
		If("put on hold", func(x x) bool { return notified(x).Notification == pdu.NotifyHeld }).
		Go(idle, fsm.Stay, "5.4.4", func(x x) {
			id := notified(x).Call
			x.ms.held.add(id)
			fsm.Emit(x, HeldIndication{Call: id})
		}).
		If("retrieved", func(x x) bool { return notified(x).Notification == pdu.NotifyRetrieved }).
		Go(idle, fsm.Stay, "5.4.4", func(x x) {
			x.ms.held.remove(notified(x).Call)
			fsm.Emit(x, RetrievedIndication{Call: notified(x).Call})
		}).
		Ignore(idle, "5.4.4")
	t.On(new(entity.CallCleared)).
		If("held, and the cause is SS-specific", func(x x) bool {
			e := cleared(x)
			return e.Cause == pdu.CauseSSSpecific && x.ms.held.has(e.Call)
		}).
		Go(idle, fsm.Stay, "5.4.4", forgetCleared, func(x x) { fsm.Emit(x, ClearedIndication{Call: cleared(x).Call}) }).
		Go(idle, fsm.Stay, "5.4.4", forgetCleared)
	t.On(new(entity.CallRenamed)).
		Go(idle, fsm.Stay, fsm.Ours, func(x x) { x.ms.held.rename(Renaming(*fsm.Event[*entity.CallRenamed](x))) })
	t.On(new(Renumbered)).
		Go(idle, fsm.Stay, fsm.Ours, func(x x) { x.ms.held.rename(fsm.Event[*Renumbered](x).Calls...) })
})

// AffectedSwMI is the SwMI of the party who is put on hold (5.4.5). It keeps no
// state, and is needed even where Call Hold is not offered.
type AffectedSwMI struct{}

// AffectedFacts are what the host knows when an [AffectedSwMI] steps.
type AffectedFacts struct {
	Call    CallFacts // the affected user's call
	Gateway bool      // the affected user is beyond a gateway
	// KnownAs is [ServedSwMI.KnownAs], if the affected user holds calls too.
	KnownAs pdu.CallID
}

type affectedSwMIStep struct {
	fsm.Step
	facts AffectedFacts
}

// Step takes a [Signal] that is for the affected user.
func (s AffectedSwMI) Step(_ *Config, now timers.Time, in entity.Input[AffectedFacts], effects []entity.Effect) (AffectedSwMI, []entity.Effect) {
	x := fsm.Begin[affectedSwMIStep](now, &in, effects)
	x.facts = in.Facts
	affectedSwMITable.FireIdle(x, 0, in.Event)
	return s, x.End()
}

var affectedSwMITable = fsm.New("hold/affected-swmi", standard, []string{"idle"}, func(t *fsm.Table[*affectedSwMIStep]) {
	type x = *affectedSwMIStep
	signal := func(x x) *Signal { return fsm.Event[*Signal](x) }
	channel := func(x x) {
		fsm.Emit(x, Channel{User: x.User, Call: signal(x).Call, Held: signal(x).Notification == pdu.NotifyHeld, Remote: true})
	}
	notify := func(x x) {
		s := signal(x)
		how := entity.Send{Via: entity.ViaInfo, To: x.User, Call: cmp.Or(x.facts.KnownAs, s.Call)}
		if s.Kind == TxGranted || s.Kind == TxDemand {
			how.Via, how.Grant = entity.ViaFloor, pdu.NotGranted
			if s.Grant == pdu.Granted {
				how.Grant = pdu.GrantedToAnother
			}
		}
		x.Notify(how, s.Notification)
	}

	t.On(new(Signal)).
		If("no such call, or no notification of Call Hold", func(x x) bool {
			n := signal(x).Notification
			return x.facts.Call.State < SettingUp || n != pdu.NotifyHeld && n != pdu.NotifyRetrieved
		}).Refuse(idle, fsm.Ours).
		If("the user is external", func(x x) bool { return x.facts.Gateway }).Go(idle, fsm.Stay, "5.5.2", channel).
		Go(idle, fsm.Stay, "5.4.5", channel, notify)
})
