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

// SwMI is the supplementary services of one network, in every role. A user with
// nothing outstanding costs it no memory.
type SwMI struct {
	node
	host  Host
	users users

	// Working memory, which is empty between steps.
	sender pdu.TSI // the radio whose PDU is in hand
	isi    isiWork
	call   callWork
	known  []hold.KnownCall
	ids    []pdu.CallID
	rules  [2][]forwarding.Rule
	status entity.StatusChanged
}

// NewSwMI returns a SwMI with no state.
func NewSwMI(mni pdu.MNI, host Host, cfg Config) (*SwMI, error) {
	if host.Profile == nil || host.Presence == nil {
		return nil, errors.New("the host must give Profile and Presence")
	}
	if err := errors.Join(checkSwMIs(mni), cfg.Validate()); err != nil {
		return nil, err
	}
	return &SwMI{node: newNode(mni, cfg), host: host}, nil
}

// Step takes one event and appends its effects.
//
// The events are [Uplink], [ISI], [ISIError] and [Transfer]; the call events,
// the events about a user, and Acknowledged of package entity; hold.Signal,
// Relocated and ExternalHold; completion.ISDN; and forwarding.Manage and SDS.
//
// The effects are [Downlink], [ISI], [ISIError], [Transfer], [Hosted] and
// [ForwardingChanged]; entity.Verdict and Fault; hold.Signal, Channel and
// Relocate; callreport.BareNotification and Progress; completion.ISDN and
// Progress; and forwarding.Managed, UnsentNotice and SDSRoute.
func (s *SwMI) Step(now timers.Time, event entity.Event, effects []entity.Effect) ([]entity.Effect, error) {
	if err := s.admit(now, event); err != nil {
		return effects, err
	}
	s.begin(now, effects)
	err := s.take(event)
	s.sender = pdu.TSI{}
	s.loopBack()
	if s.call.judging {
		s.giveVerdict()
	} else if e, ok := event.(*entity.Migrated); ok && err == nil {
		s.handOn(e)
	}
	return s.end(), err
}

// take checks an event, and acts on it only if it is sound.
func (s *SwMI) take(event entity.Event) error {
	switch e := event.(type) {
	case *Uplink:
		return s.uplink(e)
	case *ISI:
		return s.receiveISI(e)
	case *ISIError:
		return s.receiveISIError(e)
	case *Transfer:
		return s.takeOver(e)
	case *entity.Setup:
		return s.callEvent(e, &e.Leg)
	case *entity.Alerting:
		return s.callEvent(e, &e.Leg)
	case *entity.Connected:
		return s.callEvent(e, &e.Leg)
	case *entity.Redirected:
		return s.callEvent(e, &e.Leg)
	case *entity.Released:
		return s.callEvent(e, &e.Leg)
	case *entity.StatusChanged:
		return s.userEvent(e, e.User)
	case *entity.Registered:
		return s.userEvent(e, e.User)
	case *entity.Roamed:
		return s.userEvent(e, e.User)
	case *entity.Migrated:
		return s.userEvent(e, e.User)
	case *entity.ProfileChanged:
		return s.userEvent(e, e.User)
	case *entity.Acknowledged:
		return s.userEvent(e, e.User)
	case *hold.Signal:
		return s.receiveSignal(e)
	case *hold.Relocated:
		if err := checkCallOrDummy(e.New); err != nil {
			return err
		}
		return s.holdEvent(e, e.User, e.Call)
	case *hold.ExternalHold:
		return s.holdEvent(e, e.Gateway, e.Call)
	case *completion.ISDN:
		return s.fromISDN(e)
	case *forwarding.Manage:
		return s.manage(e)
	case *forwarding.SDS:
		return s.routeMessage(e)
	}
	return notTaken(event, "a SwMI")
}

// update steps one of a user's machines, and closes u.
func update[S interface {
	comparable
	machine[S, C, F]
}, C, F any](s *SwMI, u *user, part partID, at **S, cfg *C, e entity.Event, facts *F) (effects []entity.Effect) {
	var idle S
	if *at != nil {
		if effects = advance(&s.node, part, *at, cfg, u.id, e, facts); **at == idle {
			*at = nil
		}
	} else {
		var state S
		if effects = advance(&s.node, part, &state, cfg, u.id, e, facts); state != idle {
			*at = new(S)
			**at = state
		}
	}
	s.users.close(u)
	return effects
}

// runStateless steps a machine that keeps nothing.
func runStateless[S machine[S, C, F], C, F any](s *SwMI, state S, cfg *C, user pdu.TSI, e entity.Event, facts F) {
	s.carryOut(advance(&s.node, otherPart, &state, cfg, user, e, &facts))
}

// carryOut acts on the effects of a machine: some are for other machines, and
// the rest for the host.
func (s *SwMI) carryOut(effects []entity.Effect) {
	s.depth++
	for _, effect := range effects {
		switch e := effect.(type) {
		case *entity.Send:
			s.send(e)
		case *entity.Verdict:
			s.judge(e)
		case *hold.Signal:
			s.sendSignal(e)
		case *retention.Announce:
			s.tellService(e.Service, e)
		case *retention.Withdraw:
			s.tellService(e.Service, e)
		case *retention.Invoked:
			s.stepRetention(s.subject(), e, retention.Record{})
		case *callreport.HandOver:
			s.handOver(e)
		case *callreport.Progress:
			s.pass(e)
			if s.users.find(e.Calling).reported != nil {
				s.stepReported(e.Calling, e, pdu.TSI{})
			}
		default:
			s.pass(e)
		}
	}
	s.depth--
}

// full reports whether there is no room for a user who has no state yet.
func (s *SwMI) full(id pdu.TSI) bool {
	return s.users.byKey.Len() >= s.cfg.maxUsers() && s.users.find(id) == &nobody
}

// where returns the SwMI that PDUs for a user go to.
func (s *SwMI) where(id pdu.TSI) pdu.MNI { return cmp.Or(s.host.Presence(id).SwMI, id.MNI) }

// Deadline returns when [SwMI.Expire] is next due, or false if no timer runs.
func (s *SwMI) Deadline() (timers.Time, bool) {
	at, _, ok := s.users.deadlines.First()
	return at, ok
}

// Expire fires every timer that is due, earliest first, and appends the effects.
func (s *SwMI) Expire(now timers.Time, effects []entity.Effect) []entity.Effect {
	for {
		s.begin(min(now, lastTime), effects)
		at, k, ok := s.users.deadlines.First()
		if !ok || at > s.now {
			return s.end()
		}
		s.expire(key(k).tsi())
		s.loopBack()
		effects = s.end()
	}
}

func (s *SwMI) expire(id pdu.TSI) {
	next, owner := s.users.find(id).next()
	switch e := s.expired(next); owner {
	case partHold:
		s.stepHold(id, e, hold.SwMIFacts{})
	case partRetained:
		s.stepRetention(id, e, retention.Record{})
	case partReported:
		s.stepReported(id, e, pdu.TSI{})
	case partPresenting, partStored:
		s.stepStore(owner, id, e, callreport.StoreFacts{})
	case partQueueA:
		s.stepQueueA(id, e, completion.OriginatingFacts{})
	case partQueueB:
		s.stepQueueB(id, e, completion.TerminatingFacts{})
	case partIncoming, partOutgoing:
		s.stepGateway(owner, id, e)
	case partOffers:
		s.expireOffer(id, e, next)
	}
}

// Usage is how much a [SwMI] keeps.
type Usage struct {
	Users   int // users and groups with any state
	Timers  int // those of them with a timer running
	Reports int // stored call reports
}

// Usage returns how much the SwMI keeps.
func (s *SwMI) Usage() Usage {
	return Usage{Users: s.users.byKey.Len(), Timers: s.users.deadlines.Len(), Reports: s.users.reports}
}

// Check reports a state that no sequence of steps should lead to. It visits
// every user.
func (s *SwMI) Check() error {
	var found Usage
	for u := range s.users.inOrder() {
		if err := u.check(); err != nil {
			return fmt.Errorf("user %v: %w", u.id, err)
		}
		if !u.idle() {
			found.Users++
		}
		if next, _ := u.next(); next.Running() {
			found.Timers++
		}
		found.Reports += u.reports()
	}
	if found != s.Usage() {
		return fmt.Errorf("the SwMI counts %+v, and has %+v", s.Usage(), found)
	}
	return nil
}
