package stack_test

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"runtime"
	"slices"
	"testing"
	"testing/iotest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

// The offsets that docs/snapshots.md gives.
const versionAt, headerEnd, countAt, recordsAt = 8, 14, 18, 22

// keeps requires that a snapshot is refused for a reason, and changes nothing.
func (r *rig) keeps(snapshot []byte, is error, reason string) {
	r.t.Helper()
	before, err := r.saved(), r.restore(snapshot)
	require.ErrorIs(r.t, err, is, "%x", snapshot)
	require.ErrorContains(r.t, err, reason)
	require.Equal(r.t, before, r.saved())
}

// begun returns a node with other state than a full one.
func (k kind) begun(t *testing.T) *rig {
	r := k.rig(t, ownPDUs)
	r.step(k.stories()[0]...)
	return r
}

// damagedCopies gives each truncation of b, b with each bit flipped, and b with more.
func damagedCopies(b []byte, try func([]byte)) {
	for n := range b {
		try(b[:n])
	}
	for bit := range 8 * len(b) {
		flipped := slices.Clone(b)
		flipped[bit/8] ^= 1 << (bit % 8)
		try(flipped)
	}
	try(append(slices.Clone(b), 0))
}

func TestTheBytesOfAnIdleSwMI(t *testing.T) {
	want := "TETRASUP\x01S...." + "\x00\xe1\x40\x01" + "\x00\x00\x00\x00" + "...."
	assert.Equal(t, resealed([]byte(want)), swmiRig(t, stack.Config{}).saved())
}

func TestTheManualShowsTheBytesOfAnIdleMS(t *testing.T) {
	manual, err := os.ReadFile("../docs/snapshots.md")
	require.NoError(t, err)
	var shown string
	for _, line := range regexp.MustCompile(`(?m)^   (?: [0-9a-f]{2}\b)+`).FindAll(manual, -1) {
		shown += string(line[3:])
	}
	assert.Equal(t, shown, fmt.Sprintf(" % x", msRig(t, stack.Config{}).saved()))
}

func TestTheSameStateGivesTheSameBytes(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		cfg := ownPDUs
		cfg.Trace = true
		r := k.rig(t, cfg)
		if k.name == swmiKind.name { // a past that has left no state
			r.now = 0
			for n := range 1500 {
				r.step(append(ccbsRequested(subscriber(n)), invokeHold(subscriber(n)))...)
			}
			undo := forward(bob, forwarding.CFU, pdu.Party{})
			undo.Request.Operation = forwarding.Deactivate
			r.step(append(ccbsRequested(ann), forward(bob, forwarding.CFU, outsider), undo)...)
			r.settle()
			r.now = epoch
		}
		for _, story := range slices.Backward(k.stories()) {
			r.step(story...)
		}
		assert.Equal(t, k.full(t).saved(), r.saved())
	})
}

func TestARestoredNodeGoesOnAsTheOriginal(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		original, restored := k.full(t), k.begun(t)
		require.NoError(t, restored.Restore(iotest.OneByteReader(bytes.NewReader(original.saved()))))
		assert.Equal(t, allSpelled(original.step(k.sequel()...)), allSpelled(restored.step(k.sequel()...)))
		assert.Equal(t, allSpelled(original.settle()), allSpelled(restored.settle()))
	})
}

func TestEveryTruncationAndFlippedBitIsRefused(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		r, good := k.begun(t), k.full(t).saved()
		damagedCopies(good, func(b []byte) { r.keeps(b, stack.ErrDamaged, "damaged state: ") })
		r.keeps(good[:len(good)/2], stack.ErrDamaged, "cut short")
		r.keeps([]byte("swmi north mni=901-1\n"), stack.ErrDamaged, `does not begin with "TETRASUP"`)
	})
}

func TestANewerVersionIsRefused(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		newer := append(k.full(t).saved()[:headerEnd], "whatever a later release writes"...)
		newer[versionAt] = 2
		k.begun(t).keeps(resealed(newer), stack.ErrVersion, "it is 2, and this release reads 1")
	})
}

func TestTheSnapshotOfAnotherNodeIsRefused(t *testing.T) {
	s, m := swmiKind.full(t), msKind.full(t)
	s.keeps(m.saved(), stack.ErrForeign, "its kind is 'M', not 'S'")
	m.keeps(s.saved(), stack.ErrForeign, "its kind is 'S', not 'M'")

	otherSwMI, err := stack.NewSwMI(there, s.where.host(), ownPDUs)
	require.NoError(t, err)
	(&rig{node: otherSwMI, t: t}).keeps(s.saved(), stack.ErrForeign, "of SwMI 901-1, and this is 901-2")
	otherMS, err := stack.NewMS(bob, here, ownPDUs)
	require.NoError(t, err)
	(&rig{node: otherMS, t: t}).keeps(m.saved(), stack.ErrForeign, "of MS 901-1-1001, and this is 901-1-1002")
}

func TestAnMSIsRestoredToWhereItWasRegistered(t *testing.T) {
	migrated, r := msRig(t, ownPDUs), msRig(t, ownPDUs)
	migrated.step(&entity.Migrated{To: there})
	require.NoError(t, r.restore(migrated.saved()))
	request := only[*stack.Uplink](r.step(&forwarding.ManageRequest{Request: forwarding.Request{Operation: forwarding.Interrogate}}))
	assert.Equal(t, table("PDU type 5=16; Routeing 2=1").String(), request[0].Bits.Slice(0, 7).String())
}

func TestRecordsMustBeInOrderAndHaveState(t *testing.T) {
	r := swmiKind.begun(t)
	one := r.saved()
	with := func(records ...[]byte) []byte {
		b := binary.BigEndian.AppendUint32(slices.Clone(one[:countAt]), uint32(len(records)))
		for _, record := range records {
			b = append(binary.BigEndian.AppendUint32(b, uint32(len(record))), record...)
		}
		return resealed(append(b, 0, 0, 0, 0))
	}
	record := one[recordsAt+4 : len(one)-4]
	require.Equal(t, one, with(record))
	r.keeps(with(record, record), stack.ErrDamaged, "record 2 is out of order")
	r.keeps(with([]byte{1, 1, 0}), stack.ErrDamaged, "it has no state")
	r.keeps(with([]byte{1, 1, 0, 0, 0}), stack.ErrDamaged, "an idle machine is kept")
	r.keeps(with([]byte{1, 1, 0, 99, 0}), stack.ErrDamaged, "machine 99 is unknown")
}

type zeros struct{}

func (zeros) Read(b []byte) (int, error) { clear(b); return len(b), nil }

func TestAClaimOrAnEndlessStreamCannotExhaustMemory(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		r, good := k.begun(t), k.full(t).saved()
		for _, start := range [][]byte{
			nil,
			good,
			append(slices.Clone(good[:countAt]), 0xff, 0xff, 0xff, 0xff),
			append(slices.Clone(good[:recordsAt]), 0xff, 0xff, 0xff, 0xff),
			append(slices.Clone(good[:recordsAt]), 0, 0x7f, 0, 0),
			append(slices.Clone(good[:recordsAt]), 0, 0, 0, 9, 1, 1, 0, 10, 0xff, 0xff, 0xff, 0xff, 0x7f), // offered calls
		} {
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			require.ErrorIs(t, r.Restore(io.MultiReader(bytes.NewReader(start), zeros{})), stack.ErrDamaged)
			runtime.ReadMemStats(&after)
			assert.Less(t, after.TotalAlloc-before.TotalAlloc, uint64(10<<20))
		}
	})
}

func TestFarMoreUsersThanMaxUsersAreRefused(t *testing.T) {
	large := swmiRig(t, stack.Config{})
	for n := range 4200 {
		large.step(foundBusy(subscriber(n)))
	}
	swmiRig(t, stack.Config{MaxUsers: 2099}).keeps(large.saved(), stack.ErrTooLarge, "4200 users, more than twice MaxUsers (2099)")
	assert.NoError(t, swmiRig(t, stack.Config{MaxUsers: 2100}).restore(large.saved()))
	assert.NoError(t, swmiRig(t, stack.Config{MaxUsers: 1}).restore(swmiKind.full(t).saved()))
}

// heapAtEnd measures the live heap when a stream has been read.
type heapAtEnd struct{ bytes *uint64 }

func (h heapAtEnd) Read([]byte) (int, error) {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	*h.bytes = stats.HeapAlloc
	return 0, io.EOF
}

func TestNoUserIsKeptOfASnapshotThatClaimsTooMany(t *testing.T) {
	r := swmiRig(t, stack.Config{})
	for n := range 20_000 {
		r.step(foundBusy(subscriber(n)))
	}
	snapshot := r.saved()
	heap := func(count uint32) (live uint64) {
		binary.BigEndian.PutUint32(snapshot[countAt:], count)
		require.ErrorIs(t, r.Restore(io.MultiReader(bytes.NewReader(snapshot[:len(snapshot)-4]), heapAtEnd{&live})), stack.ErrDamaged)
		return live
	}
	assert.Less(t, heap(1<<31)+20_000*40, heap(20_001), "a user that is kept takes well over 40 bytes")
}

func TestAStateOutlastsAChangeOfConfig(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		r := k.rig(t, stack.Config{Without: entity.AllServices, MaxUsers: 1, MaxReports: 1})
		good := k.full(t).saved()
		require.NoError(t, r.restore(good))
		require.Equal(t, good, r.saved())
		assert.NotEmpty(t, r.settle())
		assert.NoError(t, r.Check())
	})
}

var errDisk = errors.New("the disk has failed")

// smallDisk takes that many bytes.
type smallDisk int

func (d *smallDisk) Write(b []byte) (int, error) {
	if *d -= smallDisk(len(b)); *d < 0 {
		return 0, errDisk
	}
	return len(b), nil
}

func TestAFailureOfTheStreamIsPassedOn(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		full, r := k.full(t), k.begun(t)
		good, before := full.saved(), r.saved()
		for n := range len(good) + 1 {
			require.ErrorIs(t, r.Restore(io.MultiReader(bytes.NewReader(good[:n]), iotest.ErrReader(errDisk))), errDisk)
			if disk := smallDisk(n); n < len(good) {
				require.ErrorIs(t, full.Snapshot(&disk), errDisk)
			}
		}
		assert.ErrorContains(t, r.Restore(nil), "nil")
		assert.ErrorContains(t, r.Snapshot((*bytes.Buffer)(nil)), "nil")
		assert.Equal(t, before, r.saved())
	})
}

// transferred returns what leaves with ann, who made a CCBS request 10 minutes
// before, as it would come to this SwMI from another.
func transferred(t *testing.T) *stack.Transfer {
	r := swmiRig(t, ownPDUs)
	r.step(ccbsRequested(ann)...)
	r.now, r.where[ann] = r.now.Add(10*time.Minute), entity.Presence{SwMI: yonder, Reachable: true}
	r.Expire(r.now, nil)
	transfers := only[*stack.Transfer](r.step(&entity.Migrated{User: ann, To: yonder}))
	require.Len(t, transfers, 1)
	require.Zero(t, r.usage())
	return &stack.Transfer{From: yonder, To: here, User: ann, State: transfers[0].State}
}

func TestATransferKeepsTheTimeLeftOnAnotherClock(t *testing.T) {
	r := swmiRig(t, ownPDUs)
	r.now = 5
	r.step(transferred(t))
	at, _ := r.Deadline()
	assert.Equal(t, 50*time.Minute, at.Sub(r.now))
	r.refuses(transferred(t), stack.ErrInvalid, "has requests here already")
}

func TestABadTransferIsRefused(t *testing.T) {
	r, good := swmiRig(t, ownPDUs), transferred(t)
	with := func(user pdu.TSI, state []byte) *stack.Transfer {
		return &stack.Transfer{From: yonder, To: here, User: user, State: state}
	}
	damagedCopies(good.State, func(b []byte) { r.refuses(with(ann, b), stack.ErrDamaged, "damaged state: ") })
	r.refuses(with(bob, good.State), stack.ErrForeign, "of user 901-1-1001")
	r.refuses(with(ann, r.saved()), stack.ErrForeign, "its kind is 'S'")
	good.State[versionAt] = 2
	r.refuses(with(ann, resealed(good.State)), stack.ErrVersion, "it is 2")
}
