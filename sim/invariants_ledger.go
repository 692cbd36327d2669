package sim

import (
	"cmp"
	"slices"

	"github.com/tetrasup/tetrasup/pdu"
)

// topic is a kind of fact that the watch remembers.
type topic uint8

const (
	hasCalled    topic = iota // user has called other
	wasNamed                  // user's forwarding has been given to other, or given other a right
	wasForwarded              // a call from user to other was
	hasManaged                // user may have forwarding settings in the SwMI at

	queued    // a SwMI has accepted user's completion request: service and id
	recalled  // the radio of user has been recalled for it, to call other
	stored    // the SwMI at stores a report from user to other: id is the basic service
	reportDue // user's report to other has been accepted, and has not ended: id is the CRI
	mayEnd    // how often such a report may yet be delivered or expire

	awaited   // user's radio owes its user a confirm: service, and id is an asking
	invokes   // the confirm is that of holding call id
	retrieves // or that of retrieving it
	holds     // user's radio has confirmed that it holds call id
	isHeld    // user's radio has indicated that the other party holds call id
	unsure    // user's radio cannot know how call id, or the requests of a service, stand
	inForce   // user's radio has confirmed a completion request: service and id
)

// fact is something that has happened, and still matters.
type fact struct {
	topic       topic
	user, other pdu.TSI
	at          nodeID
	service     pdu.SSType
	id          int
}

type entry struct {
	fact
	count int
}

// ledger counts facts. It is kept in order, so equal ledgers are equal slices.
type ledger struct{ entries []entry }

func compareUsers(a, b pdu.TSI) int {
	return cmp.Or(cmp.Compare(a.MNI, b.MNI), cmp.Compare(a.SSI, b.SSI))
}

func (l *ledger) find(f fact) (int, bool) {
	return slices.BinarySearchFunc(l.entries, f, func(e entry, f fact) int {
		return cmp.Or(cmp.Compare(e.topic, f.topic), compareUsers(e.user, f.user), compareUsers(e.other, f.other),
			cmp.Compare(e.at, f.at), cmp.Compare(e.service, f.service), cmp.Compare(e.id, f.id))
	})
}

func (l *ledger) count(f fact) int {
	if i, found := l.find(f); found {
		return l.entries[i].count
	}
	return 0
}

func (l *ledger) has(f fact) bool { return l.count(f) > 0 }

func (l *ledger) set(f fact, count int) {
	switch i, found := l.find(f); {
	case found && count == 0:
		l.entries = slices.Delete(l.entries, i, i+1)
	case found:
		l.entries[i].count = count
	case count != 0:
		l.entries = slices.Insert(l.entries, i, entry{f, count})
	}
}

func (l *ledger) put(f fact, holds bool) {
	if holds {
		l.set(f, 1)
	} else {
		l.set(f, 0)
	}
}

func (l *ledger) add(f fact) { l.set(f, l.count(f)+1) }

// take counts a fact once less, and reports false if it was not there.
func (l *ledger) take(f fact) bool {
	count := l.count(f)
	l.set(f, max(count-1, 0))
	return count > 0
}

// on returns the entries of a topic. They are valid until the ledger changes.
func (l *ledger) on(t topic) []entry {
	from, _ := l.find(fact{topic: t})
	to, _ := l.find(fact{topic: t + 1})
	return l.entries[from:to]
}

func (l *ledger) total(t topic, is func(*fact) bool) (sum int) {
	entries := l.on(t)
	for i := range entries {
		if is(&entries[i].fact) {
			sum += entries[i].count
		}
	}
	return sum
}

func (l *ledger) forget(is func(*fact) bool) {
	l.entries = slices.DeleteFunc(l.entries, func(e entry) bool { return is(&e.fact) })
}
