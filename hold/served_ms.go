package hold

import (
	"fmt"
	"slices"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// ServedMS is the state of the MS of a user who holds calls (5.4.1).
type ServedMS struct {
	// The eighth lets the SwMI be the one that refuses a call too many.
	calls [maxCalls + 1]msCall
	// asked has the live calls for which INVOKE was ever sent. The SwMI may turn
	// out to hold these, and no others, while the MS thinks that it does not.
	asked         callSet
	interrogation fsm.Phase
	answer        timers.Deadline
}

type msCall struct {
	phase    fsm.Phase
	id       pdu.CallID
	attempts uint8
	transmit bool
	unsure   bool            // RETRIEVE went unanswered, so the call may be active
	timer    timers.Deadline // invocation, retrieval, repeat or the hold limit
	change   timers.Deadline // roaming or migration change
}

// MSFacts say how a PDU reached an MS.
type MSFacts struct {
	Via  entity.Carrier
	Call pdu.CallID
}

type msStep struct {
	fsm.Step
	cfg   *Config
	facts MSFacts
	ms    ServedMS
	call  *msCall
	spare msCall // stands in for a call when all places are taken
}

// Step takes the three requests, the PDUs from the SwMI, and Rejected,
// CallCleared, CallRenamed, Roamed, Migrated and Expiry of package entity.
func (s ServedMS) Step(cfg *Config, now timers.Time, in entity.Input[MSFacts], effects []entity.Effect) (ServedMS, []entity.Effect) {
	x := fsm.Begin[msStep](now, &in, effects)
	x.cfg, x.facts, x.ms = cfg, in.Facts, s
	x.route()
	return x.ms, x.End()
}

// Next returns the earliest deadline.
func (s *ServedMS) Next() timers.Deadline {
	next := s.answer
	for i := range s.calls {
		next = next.Earlier(s.calls[i].change).Earlier(s.calls[i].timer)
	}
	return next
}

// Check reports a state that no sequence of steps should lead to.
func (s *ServedMS) Check() error {
	for _, c := range s.calls {
		if err := msTable.Check(c.phase); err != nil {
			return err
		}
		if c.timer.Timer != c.ownTimer() || c.change.Running() != c.phase.In(changing) {
			return fmt.Errorf("held call %d: its state and its timers disagree", c.id)
		}
	}
	return interrogationTable.Check(s.interrogation)
}

// ownTimer returns the timer that the state runs, apart from that of a move.
func (c *msCall) ownTimer() timers.ID {
	switch {
	case c.phase.In(invoked):
		return timers.HoldInvocation
	case c.phase.In(onHold | moving):
		return timers.HoldLimit
	case c.phase.In(toReattempt):
		return timers.HoldRepeat
	case c.phase.In(retrieving|movingRetrieving) && c.change.Timer != timers.HoldMigrationChange:
		return timers.HoldRetrieval
	}
	return 0
}

func (x *msStep) route() {
	switch e := x.Event.(type) {
	case *InvokeRequest:
		x.fire(x.find(e.Call), e)
	case *RetrieveRequest:
		x.fire(x.find(e.Call), e)
	case *entity.CallCleared:
		x.ms.asked.remove(e.Call)
		x.fire(x.find(e.Call), e)
	case *entity.CallRenamed:
		x.ms.asked.rename(Renaming(*e))
		x.fire(x.find(e.Old), e)
	case *LocationChange:
		x.locationChange(e)
	case *entity.Roamed, *entity.Migrated:
		for i := range x.ms.calls {
			if c := &x.ms.calls[i]; c.phase.In(^idle) {
				x.fire(c, e)
			}
		}
	case *entity.Expiry:
		x.expire(e)
	case *InterrogateRequest, *InterrogateAck:
		interrogationTable.Fire(x, &x.ms.interrogation, 0, e)
	default:
		if _, rejected := e.(*entity.Rejected); rejected && x.facts.Via == entity.ViaFacility {
			interrogationTable.Fire(x, &x.ms.interrogation, 0, e)
		} else {
			x.fire(x.find(x.facts.Call), e)
		}
	}
}

func (x *msStep) expire(e *entity.Expiry) {
	if x.Due(e, &x.ms.answer) {
		interrogationTable.Fire(x, &x.ms.interrogation, 0, e)
		return
	}
	for i := range x.ms.calls {
		if c := &x.ms.calls[i]; x.Due(e, &c.timer) || x.Due(e, &c.change) {
			x.fire(c, e)
			return
		}
	}
}

func (x *msStep) index(id pdu.CallID) int {
	return slices.IndexFunc(x.ms.calls[:], func(c msCall) bool { return c.phase.In(^idle) && c.id == id })
}

// find returns the call, or an idle place for it.
func (x *msStep) find(id pdu.CallID) *msCall {
	if i := x.index(id); i >= 0 {
		return &x.ms.calls[i]
	}
	c := &x.spare
	if i := slices.Index(x.ms.calls[:], msCall{}); i >= 0 {
		c = &x.ms.calls[i]
	}
	c.id = id
	return c
}

func (x *msStep) fire(c *msCall, e entity.Event) {
	x.call = c
	msTable.Fire(x, &c.phase, int(c.id), e)
	if c.phase.In(idle) {
		x.Stop(&c.timer)
		x.Stop(&c.change)
		*c = msCall{}
	}
}

func (x *msStep) noPlace() bool { return x.call == &x.spare }

// invalidID reports an identifier that is the dummy, or wider than 14 bits.
func (x *msStep) invalidID() bool { return x.call.id == 0 || x.call.id >= 1<<14 }

func (x *msStep) attemptsLeft() bool { return x.call.attempts < x.cfg.attempts() }

func (x *msStep) migrating() bool { return x.call.change.Timer == timers.HoldMigrationChange }

func (x *msStep) sendInvoke() {
	x.call.attempts++
	x.ms.asked.add(x.call.id)
	fsm.Send(x, entity.Send{Via: entity.ViaInfo, Call: x.call.id}, Invoke{})
	x.Start(&x.call.timer, timers.HoldInvocation)
}

func (x *msStep) noteRetrieval() {
	x.afresh()
	x.call.transmit = fsm.Event[*RetrieveRequest](x).Transmit
}

func (x *msStep) sendRetrieve() {
	how := entity.Send{Via: entity.ViaInfo, Call: x.call.id}
	if x.call.transmit {
		how.Via = entity.ViaFloor
	}
	x.call.attempts = min(x.call.attempts+1, maxAttempts)
	fsm.Send(x, how, Retrieve{})
	x.Start(&x.call.timer, timers.HoldRetrieval)
}

func (x *msStep) rest()       { x.StartLate(&x.call.timer, timers.HoldLimit) }
func (x *msStep) stopTimer()  { x.Stop(&x.call.timer) }
func (x *msStep) stopChange() { x.Stop(&x.call.change) }
func (x *msStep) afresh()     { x.call.attempts, x.call.unsure = 0, false }
func (x *msStep) doubt()      { x.call.unsure = true }

func (x *msStep) lose() {
	x.ms.asked.remove(x.call.id)
	fsm.Emit(x, Lost{Call: x.call.id})
}

// startChange never lets roaming cut short the wait that a migration began,
// because only that wait ends with the call being given up.
func (x *msStep) startChange() {
	if _, migrated := x.Event.(*entity.Migrated); migrated {
		x.Start(&x.call.change, timers.HoldMigrationChange)
	} else if !x.migrating() {
		x.Start(&x.call.change, timers.HoldRoamingChange)
	}
}

func (x *msStep) confirmInvoke(f Failure) { fsm.Emit(x, InvokeConfirm{Call: x.call.id, Failure: f}) }

func (x *msStep) confirmRetrieve(f Failure) {
	fsm.Emit(x, RetrieveConfirm{Call: x.call.id, Failure: f})
}

func (x *msStep) invocationRefused() {
	switch fsm.Event[*InvokeAck](x).Cause {
	case InvocationNotSubscribed:
		x.confirmInvoke(NotSubscribed)
	case InvocationLimitReached:
		x.confirmInvoke(LimitReached)
	default:
		x.confirmInvoke(Rejected)
	}
}

func (x *msStep) retrieveAck() *RetrieveAck { return fsm.Event[*RetrieveAck](x) }

func (x *msStep) inClearing() bool {
	return x.facts.Via == entity.ViaRelease || x.facts.Via == entity.ViaDisconnect
}

func (x *msStep) retrievalFailure() Failure {
	switch x.retrieveAck().Cause {
	case RetrievalCongestion:
		return Congestion
	case RetrievalCallCleared:
		return CallCleared
	case RetrievalUnknownCall:
		return ProtocolProblem
	}
	return Rejected
}

func (x *msStep) retrievalRefused() { x.confirmRetrieve(x.retrievalFailure()) }

func (x *msStep) retryLater() {
	fsm.Emit(x, RetrieveConfirm{Call: x.call.id, Failure: x.retrievalFailure(), Retrying: true})
	x.Start(&x.call.timer, timers.HoldRepeat)
}
