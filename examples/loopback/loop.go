package main

import (
	"context"
	"time"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/timers"
)

// timed is the part of stack.MS and stack.SwMI that needs a clock.
type timed interface {
	Deadline() (timers.Time, bool)
	Expire(now timers.Time, effects []entity.Effect) []entity.Effect
}

// A loop is the one goroutine that touches a node. Others post work to it.
type loop struct {
	ctx   context.Context
	start time.Time
	work  chan func()
}

func newLoop(ctx context.Context) loop { return loop{ctx, time.Now(), make(chan func())} }

// now adds monotonic time to one reading of the wall clock, so it never jumps.
func (l loop) now() timers.Time { return timers.At(l.start).Add(time.Since(l.start)) }

func (l loop) post(f func()) {
	select {
	case l.work <- f:
	case <-l.ctx.Done():
	}
}

// run does what is posted and fires the node's timers, until the context ends.
func (l loop) run(node timed, obey func([]entity.Effect)) {
	alarm := time.NewTimer(0)
	defer alarm.Stop()
	for {
		if at, ok := node.Deadline(); ok {
			alarm.Reset(at.Sub(l.now()))
		} else {
			alarm.Stop()
		}
		select {
		case f := <-l.work:
			f()
		case <-alarm.C:
			obey(node.Expire(l.now(), nil))
		case <-l.ctx.Done():
			return
		}
	}
}
