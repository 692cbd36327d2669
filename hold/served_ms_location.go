package hold

import (
	"slices"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/pdu"
)

// The events that a LOCATION CHANGE is for each single call.
type (
	identifierGiven struct{}
	listedAsLost    struct{}
	notListed       struct{}
)

// fate is what a LOCATION CHANGE says of the call in one place.
type fate struct {
	id   pdu.CallID // the new identifier, if it gives one
	lost bool
}

type fates [maxCalls + 1]fate

func (f *fates) gives(id pdu.CallID) bool { return id != 0 && slices.Contains(f[:], fate{id: id}) }

func (x *msStep) locationChange(e *LocationChange) {
	if x.cfg.NoLocationChange {
		fsm.Send(x, entity.Send{}, pdu.ActionNotSupported{Service: pdu.HOLD, Requested: locationChangeType})
		return
	}
	if x.isRepeat(e) {
		return
	}
	fates := x.readFates(e)
	var renamed []Renaming
	for i, f := range fates {
		if c := &x.ms.calls[i]; f.lost {
			x.fire(c, new(listedAsLost))
		} else if f.id != 0 {
			renamed = append(renamed, Renaming{Old: c.id, New: f.id})
		}
	}
	if renamed != nil {
		x.ms.asked.rename(renamed...)
		fsm.Emit(x, Renumbered{Calls: renamed})
	}
	for i, f := range fates {
		if c := &x.ms.calls[i]; f.id != 0 {
			c.id = f.id
			x.fire(c, new(identifierGiven))
		} else if c.phase.In(^idle) {
			x.fire(c, new(notListed))
		}
	}
}

// readFates looks each old identifier up before any changes, since old and new
// may overlap. A call is also lost if it would be left with the dummy identifier,
// or with one that now means another call.
func (x *msStep) readFates(e *LocationChange) (f fates) {
	for _, id := range e.Lost {
		if i := x.placeOf(id); i >= 0 {
			f[i].lost = true
		}
	}
	for _, r := range e.Changed {
		switch i := x.placeOf(r.Old); {
		case i < 0 || f[i] != fate{}:
		case r.New == 0 || f.gives(r.New):
			f[i].lost = true
		default:
			f[i].id = r.New
		}
	}
	for i := range f {
		if f[i].id == 0 && f.gives(x.ms.calls[i].id) {
			f[i].lost = true
		}
	}
	return f
}

// placeOf returns the index of a listed call, or -1. It gives a place to one
// that the SwMI holds though its INVOKE ACK never came.
func (x *msStep) placeOf(id pdu.CallID) int {
	if id == 0 {
		return -1
	}
	i := slices.IndexFunc(x.ms.calls[:], func(c msCall) bool { return c.id == id })
	if i < 0 && x.ms.asked.has(id) {
		if i = slices.Index(x.ms.calls[:], msCall{}); i >= 0 {
			x.ms.calls[i].id = id
		}
	}
	return i
}

// isRepeat reports whether the new identifiers are in use already. Applying a
// duplicate could swap two calls back, or lose one that took a lost one's number.
func (x *msStep) isRepeat(e *LocationChange) bool {
	waits := func(id pdu.CallID) bool {
		i := x.index(id)
		return i >= 0 && x.ms.calls[i].change.Running()
	}
	for _, r := range e.Changed {
		if waits(r.Old) || waits(r.New) || x.index(r.New) < 0 && !x.ms.asked.has(r.New) {
			return false
		}
	}
	return len(e.Changed) > 0
}
