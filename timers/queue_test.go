package timers

import (
	"cmp"
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/tetrasup/tetrasup/internal/seeded"
)

// The model is a map from key to deadline, sorted whenever it is read.
func TestQueueAgreesWithTheModel(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		var q Queue
		var handles [100]Handle
		model := map[uint64]Time{}
		order := func() []uint64 {
			return slices.SortedFunc(maps.Keys(model), func(a, b uint64) int { return cmp.Or(cmp.Compare(model[a], model[b]), cmp.Compare(a, b)) })
		}
		set := func(t *rapid.T, key uint64) {
			model[key] = Time(rapid.IntRange(0, 30).Draw(t, "at"))
			q.Set(&handles[key], model[key], key)
		}
		remove := func(key uint64) {
			delete(model, key)
			q.Remove(&handles[key])
		}
		check := func(t *rapid.T) {
			at, key, ok := q.First()
			require.Equal(t, len(model), q.Len())
			if require.Equal(t, len(model) > 0, ok); ok {
				require.Equal(t, order()[0], key)
				require.Equal(t, model[key], at)
			}
		}
		keys := rapid.Uint64Range(0, uint64(len(handles)-1))
		for key := range keys.Draw(t, "filled") {
			set(t, key)
		}
		t.Repeat(map[string]func(*rapid.T){
			"Set":    func(t *rapid.T) { set(t, keys.Draw(t, "key")) },
			"Remove": func(t *rapid.T) { remove(keys.Draw(t, "key")) },
			"":       check,
		})
		for _, key := range order() {
			remove(key)
			check(t)
		}
	})
}

func TestQueueGivesMemoryBackAndKeepsItsOrder(t *testing.T) {
	var q Queue
	handles := make([]Handle, 20011)
	for i := range handles {
		q.Set(&handles[i], Time(i*7919%len(handles)), uint64(i))
	}
	for want := range Time(len(handles)) {
		at, key, _ := q.First()
		require.Equal(t, want, at)
		q.Remove(&handles[key])
	}
	assert.LessOrEqual(t, cap(q.heap), 1024)
}

func TestWarmQueueAllocatesNothing(t *testing.T) {
	var q Queue
	var a, b Handle
	assert.Zero(t, testing.AllocsPerRun(10, func() {
		q.Set(&a, 2, 1)
		q.Set(&b, 1, 2)
		q.Set(&b, 3, 2)
		q.Remove(&a)
		q.Remove(&b)
	}))
}
