package radio

import (
	"time"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/conformance"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

// adapter makes a conformance.Node of a Radio.
type adapter struct {
	radio   Radio
	effects []entity.Effect
	tick    timers.Time // the next
}

const tick = 100 * time.Millisecond

var failures = [...]hold.Failure{Done: hold.NoFailure, Refused: hold.Rejected, NotSubscribed: hold.NotSubscribed,
	TooMany: hold.LimitReached, Unsupported: hold.NotSupported, TimedOut: hold.NoAnswer}

func radioWith(patience time.Duration) func(pdu.TSI, pdu.MNI) (conformance.Node, error) {
	return func(user pdu.TSI, _ pdu.MNI) (conformance.Node, error) {
		a := &adapter{radio: Radio{Patience: patience}}
		a.radio.Transmit = func(b bitio.Bits) { a.effects = append(a.effects, &stack.Uplink{From: user, Bits: b}) }
		a.radio.Display = func(q Request, o Outcome) {
			if q.Retrieve {
				a.effects = append(a.effects, &hold.RetrieveConfirm{Call: q.Call, Failure: failures[o]})
			} else {
				a.effects = append(a.effects, &hold.InvokeConfirm{Call: q.Call, Failure: failures[o]})
			}
		}
		return a, nil
	}
}

func (a *adapter) Step(now timers.Time, event entity.Event, effects []entity.Effect) ([]entity.Effect, error) {
	var err error
	a.effects = effects
	switch e := event.(type) {
	case *stack.Downlink:
		err = a.radio.Receive(e.Bits)
	case *hold.InvokeRequest:
		err = a.radio.Ask(clock(now), Request{Call: e.Call})
	case *hold.RetrieveRequest:
		err = a.radio.Ask(clock(now), Request{Call: e.Call, Retrieve: true})
	}
	return a.effects, err
}

func (a *adapter) Expire(now timers.Time, effects []entity.Effect) []entity.Effect {
	a.effects, a.tick = effects, now.Add(tick)
	a.radio.Tick(clock(now))
	return a.effects
}

func (a *adapter) Deadline() (timers.Time, bool) { return a.tick, true }

func clock(now timers.Time) time.Time { return time.Unix(0, int64(now)) }
