// Package fsm runs transition tables. Each service declares its tables with it,
// and package entity shows them to users.
package fsm

import (
	"fmt"
	"time"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/reuse"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// Step is the part of a step's working memory that every machine has. A machine
// embeds it in a struct with its configuration, its facts and a copy of its state.
type Step struct {
	Now    timers.Time
	User   pdu.TSI
	SwMI   pdu.MNI
	Timers *timers.Settings
	Event  entity.Event // the event of the row that is running

	out      []entity.Effect
	self     int // where the working memory lies in out
	idle     Phase
	untraced bool
}

// Name lets working memory rest among the spare effects between steps, which is
// how a step avoids allocating it.
func (*Step) Name() string { return "step" }

func (s *Step) step() *Step { return s }

// Stepper is a pointer to a struct that embeds Step.
type Stepper interface {
	entity.Effect
	step() *Step
}

// Begin returns zeroed working memory for one step.
func Begin[X any, P interface {
	*X
	Stepper
}, F any](now timers.Time, in *entity.Input[F], effects []entity.Effect) P {
	x := reuse.Add[X, P](&effects)
	var zero X
	*x = zero
	s := x.step()
	s.Now, s.User, s.SwMI, s.Timers, s.Event, s.untraced = now, in.User, in.SwMI, in.Timers, in.Event, in.Untraced
	s.out, s.self = effects, len(effects)-1
	return x
}

// End returns the effects.
func (s *Step) End() []entity.Effect {
	out, last := s.out, len(s.out)-1
	for i := s.self; i < last; i++ {
		out[i], out[i+1] = out[i+1], out[i]
	}
	s.out, s.Event = nil, nil
	return out[:last]
}

// Emit adds an effect.
func Emit[T any, P interface {
	*T
	entity.Effect
}](x Stepper, effect T) {
	*reuse.Add[T, P](&x.step().out) = effect
}

func trace[T any, P interface {
	*T
	entity.Effect
}](s *Step, effect T) {
	if !s.untraced {
		Emit[T, P](s, effect)
	}
}

// Send adds the effect of sending m.
func Send[T any, P interface {
	*T
	pdu.Message
}](x Stepper, how entity.Send, m T) {
	out := &x.step().out
	for i, e := range reuse.Spare(*out) {
		if send, ok := e.(*entity.Send); ok {
			if p, ok := send.PDU.(P); ok && !reuse.Has(*out, send) {
				reuse.Take(out, i)
				*p, *send = m, how
				send.PDU = p
				return
			}
		} else if e == nil {
			break
		}
	}
	p, send := P(new(T)), new(entity.Send)
	*p, *send = m, how
	send.PDU = p
	reuse.Push(out, send)
}

// Notify adds the effect of sending a notification with no SS PDU.
func (s *Step) Notify(how entity.Send, n pdu.Notification) {
	how.Notification = pdu.Some(n)
	for i, e := range reuse.Spare(s.out) {
		if send, ok := e.(*entity.Send); ok && send.PDU == nil && !reuse.Has(s.out, send) {
			reuse.Take(&s.out, i)
			*send = how
			return
		}
	}
	send := how
	reuse.Push(&s.out, &send)
}

// Event returns the event of the running row, which was declared for type E.
func Event[E entity.Event](x Stepper) E { return x.step().Event.(E) }

// Start starts a timer, for its configured duration, in place of any other in d.
func (s *Step) Start(d *timers.Deadline, id timers.ID) { s.StartFor(d, id, s.Timers.Get(id)) }

// StartLate starts a timer that must outlast the same timer at the other side.
func (s *Step) StartLate(d *timers.Deadline, id timers.ID) {
	s.StartFor(d, id, s.Timers.Get(id)+s.Timers.Get(timers.Margin))
}

// StartFor starts a timer for a given duration.
func (s *Step) StartFor(d *timers.Deadline, id timers.ID, duration time.Duration) {
	if d.Timer != id {
		s.Stop(d)
	}
	*d = timers.Deadline{At: s.Now.Add(duration), Timer: id}
	trace(s, entity.TimerStarted{User: s.User, Timer: id, Duration: duration})
}

// Stop stops the timer in d, if one runs.
func (s *Step) Stop(d *timers.Deadline) {
	if d.Running() {
		trace(s, entity.TimerStopped{User: s.User, Timer: d.Timer})
		*d = timers.Deadline{}
	}
}

// Due reports whether e is the expiry of d, and if so clears d.
func (s *Step) Due(e *entity.Expiry, d *timers.Deadline) bool {
	if !d.Running() || d.Timer != e.Timer || d.At > s.Now {
		return false
	}
	trace(s, entity.TimerExpired{User: s.User, Timer: d.Timer})
	*d = timers.Deadline{}
	return true
}

// Unexpected reports an event that changed nothing.
func (s *Step) Unexpected(where string) {
	name := "nil event"
	if s.Event != nil {
		name = s.Event.Name()
	}
	Emit(s, entity.Fault{User: s.User, Err: fmt.Errorf("%w: %s %s", entity.ErrUnexpected, name, where)})
}
