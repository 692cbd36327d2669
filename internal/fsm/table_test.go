package fsm_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/timers"
)

const (
	idle = fsm.Idle << iota
	waiting
	done
	unnamed
)

type step struct {
	fsm.Step
	allowed bool
}

type table = fsm.Table[*step]

var roamed = new(entity.Roamed)

func allowed(x *step) bool { return x.allowed }

func build(declare func(*table)) *table {
	return fsm.New("toy", "none", []string{"idle", "waiting", "done"}, declare)
}

func TestAnIncompleteTableIsRefused(t *testing.T) {
	for want, declare := range map[string]func(*table){
		"roamed in [idle waiting done]": func(t *table) { t.On(roamed) },
		"roamed in [done]":              func(t *table) { t.On(roamed).Go(idle, waiting, "1").Ignore(waiting, "2") },
		"roamed in [idle]": func(t *table) { // its condition may fail
			t.On(roamed).If("allowed", allowed).Go(idle, waiting, "1").Refuse(waiting|done, "2")
		},
		"t3 expires in [done]": func(t *table) { t.OnExpiry(waiting|done, timers.CompletionRecall).Go(waiting, idle, "1") },
	} {
		assert.PanicsWithValue(t, "toy: no row for "+want, func() { build(declare) })
	}
}

func TestAnUnreachableRowIsRefused(t *testing.T) {
	for name, declare := range map[string]func(*table){
		"a second for one state":       func(t *table) { t.On(roamed).Go(idle, waiting, "1").Go(idle, done, "2") },
		"a condition that is too late": func(t *table) { t.On(roamed).Ignore(fsm.Rest, "1").If("allowed", allowed).Go(idle, done, "2") },
		"a rest that is empty":         func(t *table) { t.On(roamed).Ignore(idle|waiting|done, "1").Refuse(fsm.Rest, "2") },
		"a second list for the event": func(t *table) {
			t.On(roamed).Ignore(fsm.Rest, "1")
			t.On(roamed).Ignore(fsm.Rest, "2")
		},
		"a state that the table lacks": func(t *table) { t.On(roamed).Ignore(unnamed, "1") },
	} {
		assert.PanicsWithValue(t, "toy: a row for roamed can never be taken", func() { build(declare) }, name)
	}
	assert.PanicsWithValue(t, "toy: a row for t3 expires can never be taken", func() {
		build(func(t *table) { t.OnExpiry(waiting, timers.CompletionRecall).Ignore(idle, "1") })
	})
}

func TestTheFirstRowThatFitsIsTaken(t *testing.T) {
	toy := build(func(t *table) {
		t.On(roamed).If("allowed", allowed).Go(idle, waiting, "1").Go(idle, done, "2").Ignore(waiting, "3").Refuse(fsm.Rest, "4")
	})
	for _, c := range []struct {
		event     entity.Event
		allowed   bool
		from, to  fsm.Phase
		clause    string
		complaint string
	}{
		{roamed, true, 0, 1, "1", ""},
		{roamed, false, 0, 2, "2", ""},
		{roamed, true, 1, 1, "3", ""},
		{roamed, true, 2, 2, "4", "unexpected: roamed for toy in done"},
		{new(entity.Registered), true, 1, 1, "", "unexpected: registered for toy"},
		{nil, true, 1, 1, "", "unexpected: nil event for toy"},
	} {
		x, phase := fsm.Begin[step](0, &entity.Input[entity.NoFacts]{}, nil), c.from
		x.allowed = c.allowed
		toy.Fire(x, &phase, 0, c.event)
		var clause, complaint string
		for _, effect := range x.End() {
			switch e := effect.(type) {
			case *entity.Transitioned:
				clause = e.Machine.Transitions[e.Row].Clause
			case *entity.Fault:
				complaint = e.Err.Error()
			}
		}
		assert.Equal(t, []any{c.to, c.clause, c.complaint}, []any{phase, clause, complaint})
	}
	assert.NoError(t, toy.Check(2))
	assert.EqualError(t, toy.Check(3), "toy has no state 3")
	assert.Error(t, toy.Check(200))
}

func TestOnlyTheRunningTimerIsDueAndOnlyOnce(t *testing.T) {
	var d timers.Deadline
	x, expiry := fsm.Begin[step](0, &entity.Input[entity.NoFacts]{}, nil), &entity.Expiry{Timer: timers.CompletionRecall}
	x.StartFor(&d, expiry.Timer, time.Second)
	require.False(t, x.Due(expiry, &d), "early")
	x.Now = x.Now.Add(time.Second)
	require.False(t, x.Due(&entity.Expiry{Timer: timers.Margin}, &d), "another timer")
	require.True(t, x.Due(expiry, &d))
	require.False(t, x.Due(expiry, &d), "again")
}
