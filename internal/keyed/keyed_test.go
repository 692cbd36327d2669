package keyed

import (
	"maps"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

func (t *Table[K, V]) slots() (n int) {
	for _, s := range t.shards {
		n += len(s.slots)
	}
	return n
}

func TestItAgreesWithAMap(t *testing.T) {
	for _, keys := range []uint64{3, 300, 5000} {
		var table Table[uint64, int]
		model, random := map[uint64]int{}, rand.New(rand.NewPCG(1, keys))
		table.Delete(0)
		for i := range 60_000 {
			// It fills and drains by turns.
			if key := random.Uint64N(keys); random.IntN(10) < 1+8*(i/15_000%2) {
				table.Delete(key)
				delete(model, key)
			} else {
				table.Set(key, i+1)
				model[key] = i + 1
			}
			if key := random.Uint64N(keys); table.Get(key) != model[key] || table.Len() != len(model) {
				t.Fatalf("after %d changes, key %d of %d has %d, not %d of %d", i+1, key, table.Len(), table.Get(key), model[key], len(model))
			}
		}
		require.Equal(t, model, maps.Collect(table.All()))
	}
}

func TestFleetsOfIdentitiesSpreadAndMemoryReturns(t *testing.T) {
	const n = 50_000
	for _, stride := range []uint64{1, 100, 1 << 8, 1 << 32} {
		var table Table[uint64, bool]
		for i := range uint64(n) {
			table.Set(i*stride, true)
		}
		probes := 0
		for key := range table.All() {
			s := table.shardOf(tagOf(key))
			probes += 1 + (s.place(tagOf(key))-int(hash(tagOf(key))))&(len(s.slots)-1)
		}
		require.Less(t, probes, 3*n, "stride %d", stride)
		require.Less(t, table.slots(), 3*n, "stride %d", stride)
		for i := range uint64(n) {
			table.Delete(i * stride)
		}
		require.LessOrEqual(t, table.slots(), 1024)
	}
}
