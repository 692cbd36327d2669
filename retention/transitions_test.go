package retention_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/suite"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/retention"
	"github.com/tetrasup/tetrasup/timers"
)

func offered(id pdu.CallID, reason retention.Reason) retention.Record {
	offer := retention.Offer{Called: pdu.Party{TSI: pdu.TSI{SSI: 1002, MNI: 1}}, Standing: retention.Offered}
	return retention.Record{ID: id, Reason: reason, Report: offer, Completion: offer}
}

func TestEveryTransitionIsTaken(t *testing.T) {
	var direct []entity.Effect
	var idle retention.OriginatingSwMI
	step := func(s retention.OriginatingSwMI, at time.Duration, e entity.Event, call retention.Record) (retention.OriginatingSwMI, []entity.Effect) {
		next, effects := s.Step(nil, timers.Time(at), entity.Input[retention.Record]{Event: e, Facts: call}, nil)
		require.NoError(t, next.Check())
		direct = append(direct, effects...)
		return next, effects
	}
	busy := &entity.Released{By: entity.Terminating, Cause: pdu.CauseBusy}
	retained, _ := step(idle, 0, busy, offered(1, retention.Busy))

	t.Run("another call, or a request for one, leaves the record alone", func(t *testing.T) {
		for _, e := range []entity.Event{new(entity.Connected), &entity.Released{Answered: true}, &retention.Invoked{Service: pdu.CR, Call: 2}} {
			next, _ := step(retained, time.Second, e, retention.Record{ID: 2})
			assert.Equal(t, retained, next, e.Name())
		}
	})
	t.Run("a call whose end is never reported is let go", func(t *testing.T) {
		s, _ := step(idle, 0, new(entity.Alerting), offered(1, retention.NoReply))
		assert.Equal(t, timers.Time(75*time.Second), s.Next().At)
		s, effects := step(s, 75*time.Second, &entity.Expiry{Timer: timers.CallSetup}, retention.Record{})
		assert.Zero(t, s)
		assert.Contains(t, effects, &retention.Withdraw{Service: pdu.CCNR, Call: 1})
	})
	t.Run("a later call restarts T321, and the old state stays valid", func(t *testing.T) {
		s, effects := step(retained, 20*time.Second, busy, offered(2, retention.Busy))
		assert.Contains(t, effects, &retention.Withdraw{Service: pdu.CCBS, Call: 1})
		next, effects := step(s, 30*time.Second, &entity.Expiry{Timer: timers.Retention}, retention.Record{})
		assert.Equal(t, s, next)
		assert.Empty(t, effects)
		assert.Equal(t, offered(1, retention.Busy), retained.Record())
	})

	untaken, err := suite.Untaken(retention.Machines(), direct)
	require.NoError(t, err)
	assert.Empty(t, untaken)
}

func TestT321RunsWhileTheOtherServiceMayBeInvoked(t *testing.T) {
	for _, used := range []pdu.SSType{pdu.CR, pdu.CCBS} {
		for other := range retention.Secret + 1 {
			call := offered(1, retention.Busy)
			if used == pdu.CR {
				call.Completion.Standing = other
			} else {
				call.Report.Standing = other
			}
			var s retention.OriginatingSwMI
			for _, e := range []entity.Event{&entity.Released{By: entity.Terminating, Cause: pdu.CauseBusy}, &retention.Invoked{Service: used, Call: 1}} {
				s, _ = s.Step(nil, 0, entity.Input[retention.Record]{Event: e, Facts: call}, nil)
			}
			assert.Equal(t, other == retention.Offered || other == retention.Unannounced, s.Next().Running(), "%v is used, and the other %v", used, other)
		}
	}
}
