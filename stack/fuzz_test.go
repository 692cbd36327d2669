package stack_test

import (
	"encoding/binary"
	"errors"
	"flag"
	"hash/crc32"
	"reflect"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

var runs = flag.Uint64("runs", 150, "how many seeds each random test takes")

// driver gives a node events. It reuses one slice of effects. A twin is given
// nil, and restored from the node's snapshot before each event.
type driver struct {
	*rig
	kind   kind
	twin   *rig
	d      *dice
	script []entity.Event
	// A crafted state may pass Check and later fail it, say with the wrong timer.
	// It must still neither panic nor loop.
	crafted bool

	reused []entity.Effect
	kept   []entity.Effect // all of the twin's
	texts  []string        // what they were when they came
}

func drive(k kind, r *rig, d *dice, crafted bool) {
	v := driver{rig: r, kind: k, twin: k.rig(r.t, ownPDUs), d: d, script: k.script(), crafted: crafted}
	require.NoError(r.t, v.twin.restore(r.saved()))
	for steps := 0; len(*d) > 0 && steps < 100; steps++ {
		v.turn()
	}
	for wait := time.Second; wait < 3*365*24*time.Hour; wait *= 4 {
		r.now = r.now.Add(wait)
		r.Expire(r.now, nil)
	}
	_, running := r.Deadline()
	require.True(r.t, crafted || !running, "a timer is left after years")
	v.check("the last timer")
	require.Equal(r.t, v.texts, allSpelled(v.kept), "effects that were appended to nil have changed since")
}

func (v *driver) check(after string) {
	if err := v.Check(); !v.crafted {
		require.NoError(v.t, err, after)
		require.NoError(v.t, v.twin.restore(v.saved()), after)
	}
}

func (v *driver) event() entity.Event {
	switch {
	case v.d.roll(3) == 0:
		return pick(v.d, v.script...)
	case v.kind.name == msKind.name:
		return v.d.msEvent()
	case v.d.roll(8) > 0:
		return v.d.swmiEvent()
	}
	user, p := v.d.user(), made[entity.Presence](v.d)
	v.where[user], v.twin.where[user] = p, p
	events := []entity.Event{&entity.StatusChanged{User: user}, &entity.Registered{User: user}, &entity.Migrated{User: user, To: p.SwMI}}
	for _, e := range only[*stack.Transfer](v.kept) {
		events = append(events, &stack.Transfer{From: there, To: here, User: e.User, State: e.State})
	}
	for _, e := range only[*stack.Downlink](v.kept) {
		if e.Receipt != 0 {
			events = append(events, &entity.Acknowledged{User: e.To, Receipt: e.Receipt})
		}
	}
	return pick(v.d, events...)
}

func (v *driver) turn() {
	before := v.saved()
	var fresh []entity.Effect
	what := "Expire"
	if v.d.roll(10) == 9 {
		v.now = v.now.Add(pick(v.d, time.Second, 6*time.Second, 21*time.Second, time.Hour, -time.Second))
		v.reused, fresh = v.Expire(v.now, v.reused[:0]), v.twin.Expire(v.now, nil)
		at, running := v.Deadline()
		require.True(v.t, !running || at > v.now, "a timer is still due")
	} else {
		e := v.event()
		what = spelled(e)
		var err, twinErr error
		v.reused, err = v.Step(v.now, e, v.reused[:0])
		fresh, twinErr = v.twin.Step(v.now, e, nil)
		require.Equal(v.t, err, twinErr, what)
		require.Equal(v.t, what, spelled(e), "the event was changed")
		if err != nil {
			require.True(v.t, errors.Is(err, stack.ErrInvalid) || errors.Is(err, stack.ErrUnsupported) || errors.Is(err, stack.ErrDamaged) ||
				errors.As(err, new(*pdu.Error)), "%s: %v", what, err)
			require.Empty(v.t, allSpelled(fresh), "%s: %v", what, err)
			require.Equal(v.t, before, v.saved(), "%s: %v", what, err)
		}
	}
	texts := allSpelled(fresh)
	require.Equal(v.t, texts, allSpelled(v.reused), what)
	require.Equal(v.t, v.saved(), v.twin.saved(), what)
	v.check(what)
	v.kept, v.texts = append(v.kept, fresh...), append(v.texts, texts...)

	var air cmce.Decoder
	for _, e := range only[*stack.Downlink](fresh) {
		v.whole(air.Downlink, e.Bits)
	}
	for _, e := range only[*stack.Uplink](fresh) {
		v.whole(air.Uplink, e.Bits)
	}
}

func (v *driver) whole(decode func(bitio.Bits) (pdu.Message, int, error), b bitio.Bits) {
	_, n, err := decode(b)
	require.NoError(v.t, err)
	require.Equal(v.t, b.Len(), n)
}

func (k kind) takeInput(t *testing.T, d dice) {
	r := k.rig(t, ownPDUs)
	if d.roll(4) > 0 {
		r = k.full(t)
	}
	drive(k, r, &d, false)
}

func fuzzInput(f *testing.F, k kind) {
	for seed := range *runs {
		f.Add([]byte(seededDice(seed, 400)))
	}
	f.Fuzz(func(t *testing.T, d []byte) { k.takeInput(t, d) })
}

func FuzzSwMI(f *testing.F) { fuzzInput(f, swmiKind) }
func FuzzMS(f *testing.F)   { fuzzInput(f, msKind) }

var castagnoli = crc32.MakeTable(crc32.Castagnoli)

// resealed returns a snapshot with both of its checksums made right.
func resealed(b []byte) []byte {
	b = slices.Clone(b)
	for _, end := range []int{10, len(b) - 4} {
		if len(b) >= 18 {
			binary.BigEndian.PutUint32(b[end:], crc32.Checksum(b[:end], castagnoli))
		}
	}
	return b
}

// survive requires that a snapshot is refused with a reason, or gives a node
// that works. It reports whether it was restored.
func (k kind) survive(t *testing.T, snapshot []byte, d dice) bool {
	r := k.rig(t, ownPDUs)
	if err := r.restore(snapshot); err != nil {
		require.True(t, errors.Is(err, stack.ErrDamaged) || errors.Is(err, stack.ErrVersion) || errors.Is(err, stack.ErrForeign), "%v", err)
		return false
	}
	require.Equal(t, snapshot, r.saved(), "one state has two snapshots")
	drive(k, r, &d, true)
	return true
}

// FuzzRestore changes the bytes of a snapshot.
func FuzzRestore(f *testing.F) {
	for _, k := range []kind{swmiKind, msKind} {
		f.Add(k.full(f).saved(), []byte(seededDice(1, 100)))
	}
	f.Fuzz(func(t *testing.T, snapshot, d []byte) {
		swmiKind.survive(t, resealed(snapshot), d)
		msKind.survive(t, resealed(snapshot), d)
	})
}

// craft changes the values in a snapshot, which gets past the reader more often.
func craft(t *testing.T, d dice) bool {
	k := pick(&d, swmiKind, swmiKind, msKind)
	r := k.full(t)
	sequel := k.sequel()
	r.step(sequel[:d.roll(len(sequel))]...)
	state := reflect.ValueOf(pick(&d, r.States()...)).Elem()
	for range 1 + d.roll(3) {
		d.tamper(state)
	}
	return k.survive(t, r.saved(), d)
}

func FuzzCraftedState(f *testing.F) {
	for seed := range uint64(20) {
		f.Add([]byte(seededDice(seed, 200)))
	}
	f.Fuzz(func(t *testing.T, d []byte) { craft(t, d) })
}

func deadlinesIn(v reflect.Value) (all []*timers.Deadline) {
	switch {
	case v.Type() == reflect.TypeFor[timers.Deadline]():
		return []*timers.Deadline{(*timers.Deadline)(v.Addr().UnsafePointer())}
	case v.Kind() == reflect.Struct:
		for i := range v.NumField() {
			all = append(all, deadlinesIn(v.Field(i))...)
		}
	case v.Kind() == reflect.Array:
		for i := range v.Len() {
			all = append(all, deadlinesIn(v.Index(i))...)
		}
	}
	return all
}

// Expire would never return if a machine kept a deadline that has come.
func TestAnyTimerInAnyPlaceIsRefusedOrFires(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		source, r, fired := k.full(t), k.rig(t, ownPDUs), 0
		for _, state := range source.States() {
			for _, d := range deadlinesIn(reflect.ValueOf(state).Elem()) {
				was := *d
				for _, id := range timers.All() {
					if *d = (timers.Deadline{At: 1, Timer: id}); r.restore(source.saved()) == nil {
						r.Expire(1, nil)
						at, running := r.Deadline()
						require.True(t, !running || at > 1)
						fired++
					}
				}
				*d = was
			}
		}
		require.NotZero(t, fired)
	})
}

func TestACraftedStateIsRefusedOrWorks(t *testing.T) {
	var restored uint64
	for seed := range *runs {
		t.Run("", func(t *testing.T) {
			if craft(t, seededDice(seed, 200)) {
				restored++
			}
		})
	}
	require.Greater(t, restored, *runs/10, "too few states get past the reader to show anything")
	require.Less(t, restored, *runs)
}
