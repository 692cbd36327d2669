package sim

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/archive"
	"github.com/tetrasup/tetrasup/pdu"
)

// invariant names a rule that every run must keep. docs/verification.md gives each.
type invariant string

const (
	noPanic      invariant = "no panic"
	soundState   invariant = "sound state"
	bounded      invariant = "bounds"
	unique       invariant = "unique identifiers"
	noStranger   invariant = "no stranger"
	validPDUs    invariant = "valid PDUs"
	cleanRefusal invariant = "refusal changes nothing"
	oneOutcome   invariant = "one outcome"
	settles      invariant = "all settles"
	agreement    invariant = "agreement"
)

// violation is the error of a broken invariant.
type violation struct {
	rule   invariant
	format string // tells one way of breaking it from another
	detail string
}

func (v *violation) Error() string {
	return fmt.Sprintf("the invariant %q is broken: %s", v.rule, v.detail)
}

func violated(rule invariant, format string, args ...any) error {
	return &violation{rule, format, fmt.Sprintf(format, args...)}
}

func (n *network) violate(rule invariant, format string, args ...any) {
	n.fail(violated(rule, format, args...))
}

// watch checks the invariants. It sees only what any host sees: events, effects
// and snapshots.
type watch struct {
	history
	steps   int
	decoded map[wired]*reading
	buffer  bytes.Buffer
	// observe, if it is set, is shown the effects of each step.
	observe func(at nodeID, effects []entity.Effect)
	// wrap, if it is set, lets a test put a fault into each stack.
	wrap func(protocol) protocol
}

// history is the part of a watch that belongs to the network's state.
type history struct {
	ledger
	// What has befallen any message, and any about a call report between SwMIs.
	befallen, befallenReports troubles
	// given is the reserved values that stacks have been sent. It is replaced, and
	// never changed in place.
	given []string
}

// troubles is a set of the ways in which messages have gone wrong.
type troubles uint8

const (
	someLost troubles = 1 << iota
	someRepeated
	someForged // corrupted, or sent raw
	someOvertaken
	someLate // by a second or more, or by a step that moves time
)

func troubleOf(f *linkFault) troubles {
	if f.mishap == delayed && f.delay < time.Second { // the margin between timers is no less
		return 0
	}
	return [...]troubles{dropped: someLost, duplicated: someRepeated, delayed: someLate, corrupted: someForged}[f.mishap]
}

// suffer notes what has befallen a message.
func (n *network) suffer(m *message, t troubles) {
	if t == 0 {
		return
	}
	n.watch.befallen |= t &^ someRepeated // which excuses nothing
	if between := n.nodes[m.from].kind&n.nodes[m.to].kind == isSwMI; between && (t == someForged || n.read(m.body).has(pdu.CR)) {
		n.watch.befallenReports |= t
	}
}

// stepped is one step of one stack.
type stepped struct {
	at      nodeID
	event   entity.Event // nil for an expiry
	effects []entity.Effect
	changed []pdu.TSI // whose state
}

func (s *stepped) String() string {
	if s.event == nil {
		return "an expiry"
	}
	return s.event.Name()
}

// checkedStep is Step, with the invariants checked.
func (n *network) checkedStep(id nodeID, e entity.Event) ([]entity.Effect, error) {
	effects, err := n.nodes[id].stack.Step(n.now, e, nil)
	s := n.inspect(id, e, effects)
	if err != nil && (len(effects) > 0 || len(s.changed) > 0) {
		n.violate(cleanRefusal, "%s refuses %s (%v), and yet has effects or a new state", n.nodes[id].name, s, err)
	}
	if err == nil {
		n.judge(s)
	}
	return effects, err
}

// checkedExpire is Expire, with the invariants checked.
func (n *network) checkedExpire(id nodeID) []entity.Effect {
	d := n.nodes[id]
	effects := d.stack.Expire(n.now, nil)
	n.judge(n.inspect(id, nil, effects))
	if at, running := d.stack.Deadline(); running && at <= n.now {
		n.violate(soundState, "%s has a timer that is due and does not expire", d.name)
	}
	return effects
}

// save renews the copy of a stack's state, and reports whether it has changed.
func (n *network) save(id nodeID) bool {
	d, buffer := n.nodes[id], &n.watch.buffer
	buffer.Reset()
	n.fail(d.stack.Snapshot(buffer))
	if bytes.Equal(buffer.Bytes(), d.saved) {
		return false
	}
	d.saved = bytes.Clone(buffer.Bytes())
	return true
}

func (n *network) inspect(id nodeID, e entity.Event, effects []entity.Effect) *stepped {
	d, s := n.nodes[id], &stepped{at: id, event: e, effects: effects}
	if n.watch.steps++; n.watch.observe != nil {
		n.watch.observe(id, effects)
	}
	if err := d.stack.Check(); err != nil {
		n.violate(soundState, "%s, after %s: %v", d.name, s, err)
	}
	switch before := d.saved; {
	case !n.save(id):
	case d.kind == isRadio:
		s.changed = []pdu.TSI{d.party.TSI}
	default:
		s.changed = differing(recordsOf(before), recordsOf(d.saved))
	}
	return s
}

// recordsOf splits a SwMI's snapshot by user, as docs/snapshots.md gives it.
func recordsOf(snapshot []byte) map[pdu.TSI][]byte {
	const head, length, checksum = 22, 4, 4
	records := map[pdu.TSI][]byte{}
	for rest := snapshot[head : len(snapshot)-checksum]; len(rest) > 0; {
		var user pdu.TSI
		end := length + int(binary.BigEndian.Uint32(rest))
		record, _ := archive.Read(rest[length:end], &user) // the stack has just written it
		records[user], rest = record, rest[end:]
	}
	return records
}

func differing(before, after map[pdu.TSI][]byte) []pdu.TSI {
	for user, record := range after {
		if bytes.Equal(before[user], record) {
			delete(before, user)
		} else {
			before[user] = record
		}
	}
	return slices.SortedFunc(maps.Keys(before), compareUsers)
}

func (n *network) judge(s *stepped) {
	in := n.read(s.event)
	n.noteGiven(in)
	n.checkChanges(s, in)
	for _, effect := range s.effects {
		n.checkSent(s, in, effect)
	}
	if n.nodes[s.at].kind == isSwMI {
		n.accountSwMI(s, in)
	} else {
		n.accountMS(s)
	}
}

// checkChanges requires that a transition has handled each PDU that changes a
// user's state, and each other event that one has refused. Its sender must have
// had the right, too.
func (n *network) checkChanges(s *stepped, in *reading) {
	for _, user := range s.changed {
		var took [entity.Refused + 1]bool
		for _, effect := range s.effects {
			if t, ok := effect.(*entity.Transitioned); ok && t.User == user {
				how := t.Machine.Transitions[t.Row].Handling
				if took[how] = true; how == entity.Handled {
					n.checkRight(s, in, t)
				}
			}
		}
		if !took[entity.Handled] && (in != nil || took[entity.Refused]) {
			n.violate(cleanRefusal, "%s ignores or refuses %s, and yet the state of %s changes", n.nodes[s.at].name, s, n.nameOfUser(user))
		}
	}
}

func (n *network) nameOfUser(user pdu.TSI) string {
	if id := n.userOf(user); id != 0 {
		return n.nodes[id].name
	}
	return user.String()
}

// perform runs a statement, and turns a panic into a broken invariant.
func (n *network) perform(st *statement) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = violated(noPanic, "%v", cause)
		}
	}()
	err = st.do(n)
	n.settle()
	return errors.Join(err, n.err)
}
