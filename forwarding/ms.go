package forwarding

import (
	"cmp"
	"errors"
	"slices"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// ManagingMS is the state of the MS of a served or an authorized user. It has up
// to four requests unanswered.
type ManagingMS struct {
	requests [4]asked
	last     Tag
}

type asked struct {
	phase     fsm.Phase
	tag       Tag
	handle    uint32
	operation Operation
	served    pdu.TSI
	timer     timers.Deadline
}

type managingStep struct {
	fsm.Step
	cfg   *Config
	ms    ManagingMS
	r     *asked
	spare asked
}

// Step takes [ManageRequest], [Reply], and Rejected and Expiry of package entity.
func (s ManagingMS) Step(cfg *Config, now timers.Time, in entity.Input[entity.NoFacts], effects []entity.Effect) (ManagingMS, []entity.Effect) {
	x := fsm.Begin[managingStep](now, &in, effects)
	x.cfg, x.ms = cfg, s
	x.r = x.locate()
	if _, expiry := in.Event.(*entity.Expiry); !expiry || x.r != &x.spare {
		managingTable.Fire(x, &x.r.phase, int(x.r.tag), in.Event)
	}
	if x.r.phase.In(idle) {
		x.Stop(&x.r.timer)
		*x.r = asked{}
	}
	return x.ms, x.End()
}

// Next returns the earliest deadline.
func (s *ManagingMS) Next() (next timers.Deadline) {
	for i := range s.requests {
		next = next.Earlier(s.requests[i].timer)
	}
	return next
}

// Check reports a state that no sequence of steps should lead to.
func (s *ManagingMS) Check() (err error) {
	for _, r := range s.requests {
		if err = errors.Join(err, managingTable.Check(r.phase)); r.phase.In(idle) == r.timer.Running() {
			return errors.New("a forwarding request's state and timer disagree")
		}
	}
	return err
}

func (x *managingStep) locate() *asked {
	for i := range x.ms.requests {
		r, found := &x.ms.requests[i], false
		switch e := x.Event.(type) {
		case *ManageRequest:
			found = r.phase.In(idle)
		case *Reply:
			found = r.phase.In(waiting) && r.tag == e.Tag && r.operation == e.Operation && r.served == e.Served
		case *entity.Rejected: // it names no request, so it is for the oldest
			found = r.phase.In(waiting) && r.timer == x.ms.Next()
		case *entity.Expiry:
			found = x.Due(e, &r.timer)
		}
		if found {
			return r
		}
	}
	return &x.spare
}

// nextTag passes over the tags of the other unanswered requests.
func (x *managingStep) nextTag() Tag {
	for taken := true; taken; {
		x.ms.last, taken = (x.ms.last+1)%16, false
		for i := range x.ms.requests {
			r := &x.ms.requests[i]
			taken = taken || r != x.r && r.phase.In(waiting) && r.tag == x.ms.last
		}
	}
	return x.ms.last
}

const waiting fsm.Set = 2

var managingTable = fsm.New("forwarding/managing-ms", standard, []string{"idle", "waiting"}, func(t *fsm.Table[*managingStep]) {
	type x = *managingStep
	note := func(x x) {
		e := fsm.Event[*ManageRequest](x)
		x.r.handle, x.r.operation, x.r.served = e.Handle, e.Request.Operation, cmp.Or(e.Request.Served, x.User)
	}
	fails := func(cause Cause) func(x) {
		return func(x x) {
			_, silent := x.Event.(*entity.Expiry)
			fsm.Emit(x, ManageConfirm{Handle: x.r.handle, Reply: Reply{Operation: x.r.operation, Served: x.r.served, Cause: cause}, NoAnswer: silent})
		}
	}

	t.On(new(ManageRequest)).
		If("four requests are unanswered", func(x x) bool { return x.r == &x.spare }).Go(idle, fsm.Stay, fsm.Ours, note, fails(CauseUnavailable)).
		Go(fsm.Rest, waiting, "4.2.2.1.1", note, func(x x) {
			m := fsm.Event[*ManageRequest](x).Request
			m.Service, m.Manufacturer, m.Tag, m.Served = x.cfg.Proprietary, x.cfg.Manufacturer, x.nextTag(), x.r.served
			x.r.tag = m.Tag
			fsm.Send(x, entity.Send{Via: entity.ViaHomeISI, To: m.Served}, m)
			x.Start(&x.r.timer, timers.ForwardingAnswer)
		})
	t.On(new(Reply)).
		Go(waiting, idle, "4.2.2.1.1", func(x x) {
			fsm.Emit(x, ManageConfirm{Handle: x.r.handle, Reply: fsm.Event[*Reply](x).clone()})
		}).
		Refuse(idle, fsm.Ours)
	t.On(new(entity.Rejected)).
		If("the ISI failed", func(x x) bool { return fsm.Event[*entity.Rejected](x).Problem == entity.ISIProblem }).
		Go(waiting, idle, "4.2.3.1", fails(CauseUnavailable)).
		Go(waiting, idle, "4.2.3.1", fails(CauseNotSubscribed)).
		Refuse(idle, fsm.Ours)
	t.OnExpiry(waiting, timers.ForwardingAnswer).Go(waiting, idle, fsm.Ours, fails(CauseUnavailable))
})

func (r *Reply) clone() Reply {
	return Reply{Tag: r.Tag, Operation: r.Operation, Served: r.Served, Cause: r.Cause, More: r.More,
		Rules: slices.Clone(r.Rules), Grantees: slices.Clone(r.Grantees), Users: slices.Clone(r.Users)}
}

// NotifiedMS is the MS of a caller, a forwarded-to user or a served user, as one
// who is only told things. It keeps no state.
type NotifiedMS struct{}

// NotifiedFacts say what else was in the carrier when a [NotifiedMS] steps.
type NotifiedFacts struct {
	Call      pdu.CallID
	Forwarded bool // a [Forwarded] came with the notification, and says more
}

type notifiedStep struct {
	fsm.Step
	facts NotifiedFacts
}

// Step takes [Notice], [Forwarded] and entity.Notified.
func (s NotifiedMS) Step(_ *Config, now timers.Time, in entity.Input[NotifiedFacts], effects []entity.Effect) (NotifiedMS, []entity.Effect) {
	x := fsm.Begin[notifiedStep](now, &in, effects)
	x.facts = in.Facts
	notifiedTable.FireIdle(x, 0, in.Event)
	return s, x.End()
}

var notifiedTable = fsm.New("forwarding/notified-ms", standard, []string{"idle"}, func(t *fsm.Table[*notifiedStep]) {
	type x = *notifiedStep
	notification := func(x x) pdu.Notification { return fsm.Event[*entity.Notified](x).Notification }

	t.On(new(Notice)).Go(idle, fsm.Stay, "4.2.2.1.1", func(x x) {
		e := fsm.Event[*Notice](x)
		fsm.Emit(x, NoticeIndication{Occasion: e.Occasion, Cause: e.Cause, Rules: slices.Clone(e.Rules)})
	})
	t.On(new(Forwarded)).Go(idle, fsm.Stay, "4.2.2.2.2", func(x x) {
		e := fsm.Event[*Forwarded](x)
		fsm.Emit(x, ForwardedIndication{Call: x.facts.Call, Original: pdu.Some(e.Original), Last: e.Last})
	})
	t.On(new(entity.Notified)).
		If("call is forwarded", func(x x) bool { return notification(x) == pdu.NotifyForwarded }).
		Go(idle, fsm.Stay, "4.2.2.2.3", func(x x) { fsm.Emit(x, DivertedIndication{Call: x.facts.Call}) }).
		If("forwarding activated", func(x x) bool { return notification(x) == pdu.NotifyForwardingActive }).
		Go(idle, fsm.Stay, "4.2.2.2.4", func(x x) { fsm.Emit(x, NoticeIndication{Occasion: Reminder}) }).
		If("a forwarding cause alone", func(x x) bool {
			_, ok := kindOf(notification(x))
			return ok && !x.facts.Forwarded
		}).
		Go(idle, fsm.Stay, "4.2.2.2.2", func(x x) {
			kind, _ := kindOf(notification(x))
			fsm.Emit(x, ForwardedIndication{Call: x.facts.Call, Last: Forwarder{Kind: kind}})
		}).
		Ignore(idle, "4.2.2.2.2")
})
