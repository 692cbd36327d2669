package stack

import (
	"cmp"
	"errors"
	"iter"
	"slices"

	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/internal/archive"
	"github.com/tetrasup/tetrasup/internal/keyed"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/retention"
	"github.com/tetrasup/tetrasup/timers"
)

// key is a TSI as one number, which orders users by SwMI and then by SSI.
type key uint64

func keyOf(t pdu.TSI) key  { return key(t.MNI)<<32 | key(t.SSI) }
func (k key) tsi() pdu.TSI { return pdu.TSI{MNI: pdu.MNI(k >> 32), SSI: pdu.SSI(k)} }

// user is all that a SwMI keeps for one user or group. An idle machine is nil.
type user struct {
	id    pdu.TSI
	timer timers.Handle
	due   timers.Time // the deadline of timer, while that is in the queue

	hold       *hold.ServedSwMI
	retained   *retention.OriginatingSwMI
	reported   *callreport.OriginatingSwMI
	presenting *callreport.TerminatingSwMI
	stored     *callreport.HomeSwMI
	queueA     *completion.OriginatingSwMI
	queueB     *completion.TerminatingSwMI
	incoming   *completion.IncomingGateway
	outgoing   *completion.OutgoingGateway
	settings   *forwarding.ManagingSwMI
	offers     *offers
}

// partID names one of a user's machines. The numbers are stored in snapshots.
type partID uint8

const (
	partHold partID = iota
	partRetained
	partReported
	partPresenting
	partStored
	partQueueA
	partQueueB
	partIncoming
	partOutgoing
	partSettings
	partOffers
	partCount
	otherPart = partCount // a machine that is no part of a user at a SwMI
)

// part is the place of one machine's state.
type part interface {
	idle() bool
	check() error
	append(b []byte) []byte
	read(b []byte) (rest []byte, err error)
}

func (u *user) parts() [partCount]part {
	return [...]part{slotOf(&u.hold), slotOf(&u.retained), slotOf(&u.reported), slotOf(&u.presenting), slotOf(&u.stored),
		slotOf(&u.queueA), slotOf(&u.queueB), slotOf(&u.incoming), slotOf(&u.outgoing), slotOf(&u.settings), offersSlot{&u.offers}}
}

func (u *user) idle() bool { return *u == user{id: u.id, timer: u.timer, due: u.due} }

// next returns the earliest deadline, and the first machine that has it. It runs
// after every step, so it does not go through parts.
func (u *user) next() (timers.Deadline, partID) {
	var e earliest
	if u.hold != nil {
		e.consider(u.hold.Next(), partHold)
	}
	if u.retained != nil {
		e.consider(u.retained.Next(), partRetained)
	}
	if u.reported != nil {
		e.consider(u.reported.Next(), partReported)
	}
	if u.presenting != nil {
		e.consider(u.presenting.Next(), partPresenting)
	}
	if u.stored != nil {
		e.consider(u.stored.Next(), partStored)
	}
	if u.queueA != nil {
		e.consider(u.queueA.Next(), partQueueA)
	}
	if u.queueB != nil {
		e.consider(u.queueB.Next(), partQueueB)
	}
	if u.incoming != nil {
		e.consider(u.incoming.Next(), partIncoming)
	}
	if u.outgoing != nil {
		e.consider(u.outgoing.Next(), partOutgoing)
	}
	if u.offers != nil {
		e.consider(u.offers.next(), partOffers)
	}
	return e.deadline, e.owner
}

type earliest struct {
	deadline timers.Deadline
	owner    partID
}

func (e *earliest) consider(d timers.Deadline, owner partID) {
	if d.Running() && (!e.deadline.Running() || d.At < e.deadline.At) {
		*e = earliest{d, owner}
	}
}

func (u *user) check() (err error) {
	for _, p := range u.parts() {
		if !p.idle() {
			err = errors.Join(err, p.check())
		}
	}
	return err
}

func (u *user) reports() (n int) {
	if u.presenting != nil {
		n = u.presenting.Len()
	}
	if u.stored != nil {
		n += u.stored.Len()
	}
	return n
}

type state[S any] interface {
	*S
	Check() error
}

type slot[S comparable, P state[S]] struct{ at **S }

func slotOf[S comparable, P state[S]](at **S) slot[S, P] { return slot[S, P]{at} }

func (s slot[S, P]) idle() bool             { return *s.at == nil }
func (s slot[S, P]) append(b []byte) []byte { return archive.Append(b, *s.at) }

func (s slot[S, P]) check() error {
	if **s.at == *new(S) {
		return errors.New("an idle machine is kept")
	}
	return P(*s.at).Check()
}

func (s slot[S, P]) read(b []byte) ([]byte, error) {
	*s.at = new(S)
	return archive.Read(b, *s.at)
}

// users finds each user's state, and orders their deadlines.
type users struct {
	byKey     keyed.Table[key, *user]
	deadlines timers.Queue
	reports   int // how many are stored, for all users
	// forwarders has, for a forwarded-to user, those who forward to it, in order.
	forwarders keyed.Table[key, []key]

	last  *user // one step mostly asks for the same user again and again
	spare *user
}

var nobody user

// find returns a user's state, for reading. It is all idle if there is none.
func (t *users) find(id pdu.TSI) *user {
	if t.last == nil || t.last.id != id {
		u := t.byKey.Get(keyOf(id))
		if u == nil {
			return &nobody
		}
		t.last = u
	}
	return t.last
}

// open returns a user's state, to be changed and then given to close.
func (t *users) open(id pdu.TSI) *user {
	if u := t.find(id); u != &nobody {
		t.reports -= u.reports()
		return u
	}
	if t.spare == nil {
		t.spare = new(user)
	}
	t.spare.id = id
	return t.spare
}

func (t *users) close(u *user) {
	k := keyOf(u.id)
	// Most steps keep the earliest deadline, and the queue is seldom in the cache.
	if next, _ := u.next(); !next.Running() {
		t.deadlines.Remove(&u.timer)
	} else if u.timer == (timers.Handle{}) || u.due != next.At {
		u.due = next.At
		t.deadlines.Set(&u.timer, next.At, uint64(k))
	}
	t.reports += u.reports()
	switch fresh := u == t.spare; {
	case fresh && !u.idle():
		t.byKey.Set(k, u)
		t.last, t.spare = u, nil
	case !fresh && u.idle():
		t.byKey.Delete(k)
		t.last, t.spare = nil, u
	}
}

// inOrder yields the users by key.
func (t *users) inOrder() iter.Seq[*user] {
	type entry struct {
		key  key
		user *user
	}
	all := make([]entry, 0, t.byKey.Len())
	for k, u := range t.byKey.All() {
		all = append(all, entry{k, u})
	}
	slices.SortFunc(all, func(a, b entry) int { return cmp.Compare(a.key, b.key) })
	return func(yield func(*user) bool) {
		for _, e := range all {
			if !yield(e.user) {
				return
			}
		}
	}
}

// reindex notes that a served user's rules have changed. A target that stays is
// left alone: its list may be long, as a dispatcher's is.
func (t *users) reindex(served pdu.TSI, before, after []forwarding.Rule) {
	for i := range before {
		if to := &before[i].To; !to.External && !leadsTo(after, to) {
			t.index(keyOf(served), keyOf(to.TSI), false)
		}
	}
	for i := range after {
		if to := &after[i].To; !to.External && !leadsTo(before, to) {
			t.index(keyOf(served), keyOf(to.TSI), true)
		}
	}
}

func leadsTo(rules []forwarding.Rule, to *forwarding.Target) bool {
	for i := range rules {
		if other := &rules[i].To; !other.External && other.TSI == to.TSI {
			return true
		}
	}
	return false
}

func (t *users) index(served, to key, forwards bool) {
	list := t.forwarders.Get(to)
	switch i, found := slices.BinarySearch(list, served); {
	case forwards && !found:
		t.forwarders.Set(to, slices.Insert(list, i, served))
	case !forwards && found && len(list) == 1:
		t.forwarders.Delete(to)
	case !forwards && found:
		t.forwarders.Set(to, slices.Delete(list, i, i+1))
	}
}
