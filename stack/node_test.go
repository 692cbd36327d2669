package stack_test

import (
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

func subscriber(n int) pdu.TSI { return pdu.TSI{MNI: here, SSI: pdu.SSI(100_000 + n)} }

func TestAHostMayFilterItsEffectsInPlace(t *testing.T) {
	for _, users := range []int{1, 3, 40, 200} {
		reusing, fresh := swmiRig(t, stack.Config{}), swmiRig(t, stack.Config{})
		var effects []entity.Effect
		for round := range 4 {
			var want []string
			effects = effects[:0]
			for n := range users {
				e := uFacility(subscriber(round*users+n), sameSwMI, foreign, interrogate)
				var err error
				effects, err = reusing.Step(epoch, e, effects)
				require.NoError(t, err)
				want = append(want, allSpelled(fresh.step(e))...)
			}
			require.Equal(t, want, allSpelled(effects))
			// This leaves the last half in the slice twice.
			effects = append(effects[:0], effects[len(effects)/2:]...)
		}
	}
}

func TestAWarmStepAllocatesNothing(t *testing.T) {
	r, e := swmiRig(t, stack.Config{}), uFacility(ann, sameSwMI, interrogate)
	var effects []entity.Effect
	assert.Zero(t, testing.AllocsPerRun(100, func() { effects, _ = r.Step(epoch, e, effects[:0]) }))
	assert.Equal(t, []string{spelled(dFacility(ann, noneHeld))}, allSpelled(effects))
}

func TestThereIsOneNextDeadline(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		cfg := ownPDUs
		cfg.Trace = true
		r := k.rig(t, cfg)
		_, running := r.Deadline()
		require.False(t, running)
		require.NoError(t, r.restore(k.full(t).saved()))

		fired := map[timers.ID]bool{}
		for at, running := r.Deadline(); running; at, running = r.Deadline() {
			require.Greater(t, at, r.now)
			before := r.saved()
			require.Empty(t, r.Expire(at-1, nil))
			require.Equal(t, before, r.saved())

			r.now = at
			expired := only[*entity.TimerExpired](r.Expire(at, nil))
			require.NotEmpty(t, expired)
			for _, e := range expired {
				fired[e.Timer] = true
			}
		}
		assert.GreaterOrEqual(t, len(fired), 4, "%v", fired)
	})
}

func TestTimersFireInOrderOfTimeAndThenOfUser(t *testing.T) {
	r := swmiRig(t, stack.Config{Trace: true})
	r.step(foundBusy(subscriber(3)))
	r.now = r.now.Add(time.Second)
	r.step(foundBusy(subscriber(2)), foundBusy(subscriber(1)))
	at, _ := r.Deadline()
	assert.Equal(t, epoch.Add(30*time.Second), at)

	var users []pdu.TSI
	for _, e := range only[*entity.TimerExpired](r.Expire(epoch.Add(time.Hour), nil)) {
		users = append(users, e.User)
	}
	assert.Equal(t, []pdu.TSI{subscriber(3), subscriber(1), subscriber(2)}, users)
}

func TestAnIdleSubscriberCostsNothing(t *testing.T) {
	r := swmiRig(t, stack.Config{})
	empty := r.saved()
	for n := range 2000 {
		u := subscriber(n)
		call := leg(entity.Originating, u, u, bob, localCall)
		r.step(&entity.Registered{User: u}, &entity.Roamed{User: u}, &entity.StatusChanged{User: u}, &entity.ProfileChanged{User: u},
			&entity.Setup{Leg: call}, &entity.Connected{Leg: call}, &entity.Released{Leg: call, Answered: true},
			uFacility(u, sameSwMI, interrogate, foreign))
	}
	require.Zero(t, r.usage())

	for n := range 2000 {
		r.step(foundBusy(subscriber(n)))
	}
	require.Equal(t, stack.Usage{Users: 2000, Timers: 2000}, r.usage())
	r.settle()
	assert.Zero(t, r.usage())
	assert.Equal(t, empty, r.saved())
}

func TestMaxUsersRefusesNewcomersAlone(t *testing.T) {
	r := swmiRig(t, stack.Config{MaxUsers: 2, Forwarding: ownPDUs.Forwarding})
	r.step(invokeHold(subscriber(1)), invokeHold(subscriber(2)))
	full := r.saved()
	for _, story := range swmiStories() {
		r.step(story...)
		require.Equal(t, full, r.saved())
	}
	result := func(user pdu.TSI, fields table) *stack.Downlink {
		return dInfo(user, remoteCall, "SS type 6=12; SS PDU type 5=8;"+fields+"O-bit 1=0")
	}
	second := func(user pdu.TSI) entity.Event { return uInfo(user, remoteCall, sameSwMI+bare(pdu.HOLD, 7)) }
	r.sends(second(ann), result(ann, "Result 1=0; Cause 2=3;"))
	r.sends(second(subscriber(1)), result(subscriber(1), "Result 1=1;"))

	r.step(&entity.Released{Leg: leg(entity.Originating, subscriber(2), subscriber(2), bob, localCall), Answered: true})
	assert.Len(t, only[*hold.Channel](r.sends(second(ann), result(ann, "Result 1=1;"))), 1)
}

func TestMaxReportsRefusesWithTheStandardsCause(t *testing.T) {
	r := swmiRig(t, stack.Config{MaxReports: 2})
	report := func(n int) entity.Event {
		return fromRemote(subscriber(n), &callreport.Request{Called: subscriber(n), CRI: 1})
	}
	first := only[*stack.Downlink](r.step(report(1), report(2)))[0]
	r.sends(report(3), unrelated(here, there, between(remote, subscriber(3)), "SS type 6=2; SS PDU type 5=7; CRI 3=1; Rejected 1=1; Cause 5=6; O-bit 1=0;"))
	require.Equal(t, 2, r.usage().Reports)

	r.step(&entity.Acknowledged{User: first.To, Receipt: first.Receipt})
	assert.True(t, slices.ContainsFunc(only[*callreport.Progress](r.step(report(3))), func(p *callreport.Progress) bool { return p.Stage == callreport.Stored }))
	assert.Equal(t, 2, r.usage().Reports)
}
