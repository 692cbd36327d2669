package sim

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

// epoch is when each scenario begins: 1 January 2026, 00:00 UTC.
const epoch = timers.Time(1767225600 * time.Second)

// The SS type and the manufacturer under which Call Forwarding's PDUs travel.
const (
	forwardingType pdu.SSType       = 63
	manufacturer   pdu.Manufacturer = 255
)

// nodeID is a SwMI or a subscriber, in order of declaration from 1. Zero is none.
type nodeID int

type kind uint8

const (
	isSwMI kind = 1 << iota
	isRadio
	isGroup
	isExternal
)

// node is a SwMI, a radio, a group or an external party.
type node struct {
	name  string
	kind  kind
	party pdu.Party // of a SwMI, just the MNI
	cfg   stack.Config
	stack protocol // nil for a group or an external party
	saved []byte   // the stack's snapshot; replaced, and never changed in place

	// Of a SwMI.
	blind bool // it does not know how its users stand while they are elsewhere

	// Of a subscriber.
	subscriber
}

// protocol is what stack.MS and stack.SwMI have in common.
type protocol interface {
	Step(timers.Time, entity.Event, []entity.Effect) ([]entity.Effect, error)
	Expire(timers.Time, []entity.Effect) []entity.Effect
	Deadline() (timers.Time, bool)
	Snapshot(io.Writer) error
	Restore(io.Reader) error
	Check() error
}

// network is a whole simulation. Apart from the stacks it is plain data, and
// refers to nodes and calls by number.
type network struct {
	now   timers.Time
	nodes []*node // nodes[0] is not used
	calls []call  // calls[0] is not used
	legs  []*leg
	ends  []*end

	lastID  pdu.CallID
	cleared []callAt // the identifiers of the last few legs that ended

	flight []message // between nodes, in order of sending
	local  []message // within one SwMI
	faults []linkFault
	// stepping is set while nothing is delivered but by a step statement.
	stepping bool

	guest *guest // if there is one, no invariant is checked
	watch watch
	trace *recorder
	err   error // the first thing that went wrong in the simulation itself
}

func newNetwork(calls int) *network {
	return &network{now: epoch, nodes: []*node{{}}, calls: make([]call, calls+1), trace: new(recorder)}
}

func (n *network) fail(err error) {
	if n.err == nil {
		n.err = err
	}
}

func (n *network) add(declared node) {
	n.nodes = append(n.nodes, &declared)
	id := nodeID(len(n.nodes) - 1)
	declared.reported = n.presence(declared.at, id)
	if n.build(id); declared.stack != nil && n.err == nil {
		n.save(id)
	}
}

// build gives a node a stack with no state.
func (n *network) build(id nodeID) {
	var err error
	switch d := n.nodes[id]; d.kind {
	case isSwMI:
		d.stack, err = stack.NewSwMI(n.mni(id), n.host(id), d.cfg)
	case isRadio:
		d.stack, err = stack.NewMS(d.party.TSI, n.mni(d.at), d.cfg)
	}
	if err == nil && n.guest != nil {
		err = n.guest.replace(id)
	}
	if n.fail(err); n.watch.wrap != nil && n.nodes[id].stack != nil {
		n.nodes[id].stack = n.watch.wrap(n.nodes[id].stack)
	}
}

func (n *network) restart(id nodeID) {
	var saved bytes.Buffer
	n.fail(n.nodes[id].stack.Snapshot(&saved))
	if n.build(id); n.err == nil {
		n.fail(n.nodes[id].stack.Restore(&saved))
	}
	if n.err == nil && n.save(id) {
		n.violate(soundState, "%s has another state after its restart", n.nodes[id].name)
	}
}

func (n *network) mni(swmi nodeID) pdu.MNI { return n.nodes[swmi].party.TSI.MNI }
func (n *network) tsi(user nodeID) pdu.TSI { return n.nodes[user].party.TSI }

func (n *network) first(is func(*node) bool) nodeID {
	return nodeID(slices.IndexFunc(n.nodes[1:], is) + 1)
}

func (n *network) swmiOf(mni pdu.MNI) nodeID {
	return n.first(func(d *node) bool { return d.kind == isSwMI && d.party.TSI.MNI == mni })
}

func (n *network) partyOf(p pdu.Party) nodeID {
	return n.first(func(d *node) bool { return d.kind != isSwMI && d.party == p })
}

// userOf returns the subscriber with an identity. For a gateway, that is the
// first external party behind it.
func (n *network) userOf(t pdu.TSI) nodeID {
	return n.first(func(d *node) bool { return d.kind != isSwMI && d.party.TSI == t })
}

// step gives a node's stack an event, and returns the effects. Bad bits and
// requests that a node lacks are faults in the trace. Anything else that a stack
// refuses is a mistake of this host's.
func (n *network) step(id nodeID, e entity.Event) []entity.Effect {
	var effects []entity.Effect
	var err error
	if n.guest != nil {
		effects, err = n.nodes[id].stack.Step(n.now, e, nil)
	} else {
		effects, err = n.checkedStep(id, e)
	}
	switch _, carried := e.(*stack.ISI); {
	case err == nil:
	case n.nodes[id].kind == isRadio, carried, errors.As(err, new(*pdu.Error)), errors.Is(err, stack.ErrUnsupported):
		n.noteFault(id, err)
	default:
		n.fail(fmt.Errorf("%s refuses %s: %w", n.nodes[id].name, e.Name(), err))
	}
	return effects
}

func (n *network) expire(id nodeID) []entity.Effect {
	if n.guest != nil {
		return n.nodes[id].stack.Expire(n.now, nil)
	}
	return n.checkedExpire(id)
}

// tell gives a node's stack an event, and carries out the effects.
func (n *network) tell(id nodeID, e entity.Event) { n.carryOut(id, n.step(id, e)) }

func (n *network) carryOut(id nodeID, effects []entity.Effect) {
	for _, e := range effects {
		n.noteEffect(id, e)
		if n.nodes[id].kind == isSwMI {
			n.obeySwMI(id, e)
		} else {
			n.obeyMS(id, e)
		}
	}
}

// finish does all that follows at once from what one node has just done.
func (n *network) finish() {
	for busy := true; busy && n.err == nil; busy = n.reportStatus() {
		for len(n.local) > 0 {
			m := n.local[0]
			n.local = n.local[1:]
			n.arrive(&m)
		}
	}
	if n.audit(); n.guest == nil {
		n.checkCalls()
	}
}

// maxBurst is how many messages may be delivered without time passing.
const maxBurst = 100_000

// settle runs the network until it is quiet.
func (n *network) settle() {
	n.finish()
	for count := 0; n.err == nil && !n.stepping; count++ {
		i := slices.IndexFunc(n.flight, func(m message) bool { return m.due <= n.now })
		if i < 0 {
			return
		}
		if n.deliver(i); count == maxBurst {
			n.fail(fmt.Errorf("the network is not quiet after %d messages", maxBurst))
		}
	}
}

// alarm is something that is due at a time.
type alarm struct {
	at   timers.Time
	ring func()
}

// nextAlarm returns the earliest timer of a stack or of the host.
func (n *network) nextAlarm() (next alarm, ok bool) {
	n.eachAlarm(func(a alarm) {
		if !ok || a.at < next.at {
			next, ok = a, true
		}
	})
	return next, ok
}

func (n *network) eachAlarm(visit func(alarm)) {
	consider := func(at timers.Time, ring func()) {
		if at != 0 {
			visit(alarm{at, ring})
		}
	}
	for i, d := range n.nodes {
		if d.stack != nil {
			at, _ := d.stack.Deadline()
			consider(at, func() { n.carryOut(nodeID(i), n.expire(nodeID(i))) })
		}
	}
	for _, l := range n.legs {
		consider(l.giveUp, func() { n.timeOut(l) })
		consider(l.relocation.due, func() { n.relocated(l) })
		consider(l.orphaned, func() { n.release(l, ending{cause: pdu.CauseTimerExpiry, by: l.role}) })
	}
	for _, e := range n.ends {
		consider(e.orphaned, func() { n.forsake(e) })
	}
}

// wait moves time on, and lets all happen that is due.
func (n *network) wait(d time.Duration) {
	until := n.now.Add(d)
	n.stepping = false
	for n.err == nil {
		next, ok := n.nextAlarm()
		for _, m := range n.flight {
			if !ok || m.due <= next.at {
				next, ok = alarm{m.due, func() {}}, true
			}
		}
		if !ok || next.at > until {
			break
		}
		n.now = max(n.now, next.at)
		next.ring()
		n.settle()
	}
	n.now = until
}
