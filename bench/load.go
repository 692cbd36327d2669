package main

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"time"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

// load drives one SwMI with the mix.
type load struct {
	swmi    *stack.SwMI
	now     timers.Time
	effects []entity.Effect
	users   []progress
	random  *rand.Rand

	starting     bool
	inputs, pdus int
	err          error // the first error or fault
}

// progress is how far a subscriber is in its script.
type progress struct {
	step uint8
	// The receipts of the two callers' reports. Each is the same whenever its report
	// comes round, so inputs can be made in advance.
	receipts [2]entity.Receipt
}

func userAt(i int) pdu.TSI { return pdu.TSI{MNI: here, SSI: pdu.SSI(i + 1)} }

func newLoad(subscribers int) (*load, error) {
	swmi, err := stack.NewSwMI(here, host, config)
	return &load{swmi: swmi, now: timers.Time(time.Hour), users: make([]progress, subscribers), random: rand.New(rand.NewPCG(1, 2))}, err
}

// start gives each subscriber its state, and takes it some way into its round.
func (l *load) start() {
	l.starting = true
	defer func() { l.starting = false }()
	for i := range l.users {
		s := &scripts[scriptOf(userAt(i))]
		for _, step := range s.start {
			l.feed(step(userAt(i)))
		}
		for range len(s.round) + l.random.IntN(len(s.round)) {
			l.feed(l.next(i))
		}
	}
}

func (l *load) next(i int) entity.Event {
	p, round := &l.users[i], scripts[scriptOf(userAt(i))].round
	e := round[p.step](userAt(i))
	p.step = (p.step + 1) % uint8(len(round))
	if ack, ok := e.(*entity.Acknowledged); ok {
		ack.Receipt, p.receipts = p.receipts[0], [2]entity.Receipt{p.receipts[1], p.receipts[0]}
	}
	return e
}

// feed is the host's loop for one input.
func (l *load) feed(e entity.Event) {
	var err error
	l.now += timers.Time(100 * time.Nanosecond)
	l.effects, err = l.swmi.Step(l.now, e, l.effects[:0])
	l.inputs++
	for _, effect := range l.effects {
		switch e := effect.(type) {
		case *stack.Downlink:
			if l.pdus++; e.Receipt != 0 && l.starting {
				l.noteReceipt(e)
			}
		case *stack.ISI:
			l.pdus++
		case *entity.Fault:
			err = e.Err
		}
	}
	if at, ok := l.swmi.Deadline(); ok && at <= l.now {
		err = fmt.Errorf("a timer has run out after %d inputs", l.inputs)
	}
	if l.err == nil {
		l.err = err
	}
}

func (l *load) noteReceipt(e *stack.Downlink) {
	receipts := &l.users[e.To.SSI-1].receipts
	if receipts[0] == 0 {
		receipts[0] = e.Receipt
	} else if receipts[1] == 0 {
		receipts[1] = e.Receipt
	}
}

// prepare makes inputs for subscribers picked at random, so that making them is
// not measured.
func (l *load) prepare(events []entity.Event) {
	for i := range events {
		events[i] = l.next(l.random.IntN(len(l.users)))
	}
}

// end withdraws the forwardings, and lets every timer run out. It returns the
// time of one expiry, in nanoseconds.
func (l *load) end() float64 {
	for i := range l.users {
		if &scripts[scriptOf(userAt(i))].start[0] == &diverting.start[0] {
			l.feed(manage(forwarding.Deactivate, forwarding.CFU)(userAt(i)))
			l.feed(manage(forwarding.Deactivate, forwarding.CFB)(userAt(i)))
		}
	}
	// The reports that wait would be presented 360 times each.
	for i := range l.users {
		for _, receipt := range l.users[i].receipts {
			if receipt != 0 {
				l.feed(&entity.Acknowledged{User: userAt(i), Receipt: receipt})
			}
		}
	}
	expiries, began := 0, time.Now()
	for at, ok := l.swmi.Deadline(); ok; at, ok = l.swmi.Deadline() {
		l.effects = l.swmi.Expire(at, l.effects[:0])
		expiries++
	}
	return float64(time.Since(began)) / float64(expiries)
}

func heapBytes() float64 {
	var m runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&m)
	return float64(m.HeapAlloc)
}
