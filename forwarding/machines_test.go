package forwarding_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/internal/suite"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

func at(d time.Duration) timers.Time { return timers.Time(0).Add(d) }

// served steps user B's home SwMI directly, and keeps every effect.
type served struct {
	state   forwarding.ServedSwMI
	facts   forwarding.ServedFacts
	effects []entity.Effect
}

func forwardingOn(kinds ...forwarding.Kind) *served {
	s := &served{facts: forwarding.ServedFacts{Leg: homeLeg(), Presence: reachable(userB)}}
	for _, kind := range kinds {
		s.facts.Targets[kind].Party.TSI = userC
	}
	return s
}

func (s *served) step(now time.Duration, e entity.Event) (effects []entity.Effect) {
	s.state, effects = s.state.Step(new(forwarding.Config), at(now), entity.Input[forwarding.ServedFacts]{Event: e, User: userB, Facts: s.facts}, nil)
	s.effects = append(s.effects, effects...)
	return effects
}

func stepMS(ms *forwarding.ManagingMS, now time.Duration, e entity.Event) (effects []entity.Effect) {
	*ms, effects = ms.Step(&ownPDUs.Forwarding, at(now), entity.Input[entity.NoFacts]{Event: e, User: userB, SwMI: north}, nil)
	return effects
}

func interrogation(handle uint32) *forwarding.ManageRequest {
	return &forwarding.ManageRequest{Handle: handle, Request: forwarding.Request{Operation: forwarding.Interrogate}}
}

func TestEveryTransitionIsTaken(t *testing.T) {
	var direct []entity.Effect
	settle := func(s forwarding.ManagingSwMI, e entity.Event, facts forwarding.ManagingFacts) (forwarding.ManagingSwMI, []entity.Effect) {
		s, effects := s.Step(&ownPDUs.Forwarding, 0, entity.Input[forwarding.ManagingFacts]{Event: e, User: userB, Facts: facts}, nil)
		direct = append(direct, effects...)
		return s, effects
	}
	subscribed := forwarding.ManagingFacts{By: userB, Subscribed: entity.Speech}

	t.Run("an operation that does not exist", func(t *testing.T) {
		s, effects := settle(forwarding.ManagingSwMI{}, &forwarding.Request{Operation: 7, Served: userB}, subscribed)
		assert.Zero(t, s)
		assert.Equal(t, forwarding.CauseUndefined, only[*entity.Send](t, effects).PDU.(*forwarding.Reply).Cause)
	})
	t.Run("a served user who is removed", func(t *testing.T) {
		s, _ := settle(forwarding.ManagingSwMI{}, &forwarding.Request{Operation: forwarding.Enable, Served: userB, User: userD}, subscribed)
		require.NotZero(t, s)
		s, effects := settle(s, new(entity.ProfileChanged), forwarding.ManagingFacts{Unknown: true, Reachable: true})
		assert.Zero(t, s)
		assert.Empty(t, each[*entity.Send](effects))
	})
	t.Run("a call that the host stops reporting", func(t *testing.T) {
		s := forwardingOn(forwarding.CFB)
		s.step(0, new(entity.Setup))
		require.Equal(t, timers.Deadline{At: at(75 * time.Second), Timer: timers.CallSetup}, s.state.Next())
		assert.Empty(t, each[*entity.Verdict](s.step(75*time.Second, &entity.Expiry{Timer: timers.CallSetup})))
		assert.Zero(t, s.state)
		assert.Empty(t, each[*entity.Verdict](s.step(76*time.Second, new(entity.Connected))))
		assert.Empty(t, each[*entity.Verdict](s.step(76*time.Second, &entity.Released{Cause: pdu.CauseBusy, By: entity.Terminating})))
		assert.Zero(t, s.state)
		direct = append(direct, s.effects...)
	})
	t.Run("a user who bars the one that forwarded to it", func(t *testing.T) {
		s := forwardingOn()
		s.facts.BarsForwarder = true
		assert.Equal(t, entity.Clear, only[*entity.Verdict](t, s.step(0, new(entity.Setup))).Action)
		assert.True(t, only[*forwarding.SDSRoute](t, s.step(0, new(forwarding.SDS))).Dropped)
		assert.Zero(t, s.state)
		direct = append(direct, s.effects...)
	})
	t.Run("a home SwMI that cannot be reached", func(t *testing.T) {
		var ms forwarding.ManagingMS
		stepMS(&ms, 0, interrogation(1))
		stepMS(&ms, time.Second, interrogation(2))
		effects := stepMS(&ms, time.Second, &entity.Rejected{Problem: entity.ISIProblem})
		assert.Equal(t, forwarding.ManageConfirm{Handle: 1, Reply: forwarding.Reply{Operation: forwarding.Interrogate, Served: userB, Cause: forwarding.CauseUnavailable}},
			*only[*forwarding.ManageConfirm](t, effects))
		assert.Equal(t, at(11*time.Second), ms.Next().At)
		direct = append(direct, effects...)
	})

	untaken, err := suite.Untaken(forwarding.Machines(), direct)
	require.NoError(t, err)
	assert.Empty(t, untaken)
}

func TestStepLeavesTheOldStateValid(t *testing.T) {
	s := forwardingOn(forwarding.CFNRy)
	s.step(0, new(entity.Setup))
	s.step(0, new(entity.Alerting))
	alerted := s.state
	s.step(time.Second, new(entity.Connected))
	require.Zero(t, s.state)
	s.state = alerted
	assert.Equal(t, entity.Redirect, only[*entity.Verdict](t, s.step(20*time.Second, &entity.Expiry{Timer: timers.ForwardingNoReply})).Action)

	activate := func(old forwarding.ManagingSwMI, to pdu.TSI) forwarding.ManagingSwMI {
		r := activation(userB, forwarding.CFU, forwarding.Speech, to)
		next, _ := old.Step(new(forwarding.Config), 0, entity.Input[forwarding.ManagingFacts]{Event: &r, User: userB,
			Facts: forwarding.ManagingFacts{By: userB, Subscribed: entity.Speech}}, nil)
		return next
	}
	toC := activate(forwarding.ManagingSwMI{}, userC)
	toD := activate(toC, userD)
	assert.Equal(t, userC, toC.Rules(nil)[0].To.TSI)
	assert.Equal(t, userD, toD.Rules(nil)[0].To.TSI)
}

func TestAStoppedOrRestartedTimerChangesNothing(t *testing.T) {
	noReply := &entity.Expiry{Timer: timers.ForwardingNoReply}
	s := forwardingOn(forwarding.CFNRy)
	s.step(0, new(entity.Setup))
	s.step(0, new(entity.Alerting))
	s.step(time.Second, new(entity.Connected))
	assert.Empty(t, s.step(20*time.Second, noReply))
	assert.Zero(t, s.state)

	s.step(5*time.Second, new(entity.Setup))
	s.step(5*time.Second, new(entity.Alerting))
	before := s.state
	assert.Empty(t, s.step(20*time.Second, noReply))
	assert.Empty(t, s.step(time.Hour, &entity.Expiry{Timer: timers.CallSetup}))
	assert.Equal(t, before, s.state)

	var ms forwarding.ManagingMS
	stepMS(&ms, 0, interrogation(0))
	stepMS(&ms, time.Second, new(entity.Rejected))
	stepMS(&ms, time.Second, interrogation(0))
	waiting := ms
	assert.Empty(t, stepMS(&ms, 10*time.Second, &entity.Expiry{Timer: timers.ForwardingAnswer}))
	assert.Equal(t, waiting, ms)
}

func TestAReplyConfirmsItsOwnRequest(t *testing.T) {
	var ms forwarding.ManagingMS
	send := func(handle uint32) *forwarding.Reply {
		r := only[*entity.Send](t, stepMS(&ms, 0, interrogation(handle))).PDU.(*forwarding.Request)
		return &forwarding.Reply{Tag: r.Tag, Operation: r.Operation, Served: r.Served}
	}
	confirmed := func(r *forwarding.Reply) uint32 { return only[*forwarding.ManageConfirm](t, stepMS(&ms, 0, r)).Handle }

	slow := send(100)
	for handle := range uint32(40) { // the 16 tags come round twice
		require.Equal(t, handle, confirmed(send(handle)))
	}
	for _, other := range []forwarding.Reply{{Tag: slow.Tag, Operation: forwarding.Activate, Served: userB}, {Tag: slow.Tag, Operation: slow.Operation, Served: userC}} {
		assert.ErrorIs(t, only[*entity.Fault](t, stepMS(&ms, 0, &other)).Err, entity.ErrUnexpected)
	}
	assert.EqualValues(t, 100, confirmed(slow))
	assert.False(t, ms.Next().Running())
}

func TestValidate(t *testing.T) {
	for _, cfg := range []forwarding.Config{{}, {Limit: 1, Proprietary: 48}, {Limit: 29, Proprietary: 63}} {
		assert.NoError(t, cfg.Validate())
	}
	for _, limit := range []int{-1, 30} {
		assert.ErrorContains(t, (&forwarding.Config{Limit: limit}).Validate(), "1 to 29")
	}
	for _, service := range []pdu.SSType{pdu.CF, 47, 64} {
		assert.ErrorContains(t, (&forwarding.Config{Proprietary: service}).Validate(), "48 to 63")
	}
}
