package timers_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/timers"
)

func TestEveryTimerKeepsToItsRange(t *testing.T) {
	names := map[string]bool{}
	for _, id := range timers.All() {
		info := id.Info()
		require.True(t, info.Name != "" && info.Purpose != "" && !names[info.Name], "%d: %+v", id, info)
		names[info.Name] = true
		require.True(t, 0 < info.Min && info.Min <= info.Default && info.Default <= info.Max, "%+v", info)

		var s timers.Settings
		for _, legal := range []time.Duration{info.Min, info.Max} {
			require.NoError(t, s.Set(id, legal))
			for _, illegal := range []time.Duration{info.Min - 1, info.Max + 1, 0, -time.Second} {
				require.ErrorContains(t, s.Set(id, illegal), info.Name)
			}
			require.Equal(t, legal, s.Get(id))
		}
		for _, other := range timers.All() {
			if other != id {
				require.Equal(t, other.Info().Default, s.Get(other))
			}
		}
	}
}

// EN 300 392-12-12, 5.7, and ETS 300 392-12-2, 5.7.
func TestBoundsOfTheStandards(t *testing.T) {
	const s, ms = time.Second, time.Millisecond
	for id, c := range map[timers.ID]struct{ legal, illegal time.Duration }{
		timers.HoldInvocation:      {5 * s, 5*s - ms},
		timers.HoldRetrieval:       {5 * s, 5*s - ms},
		timers.HoldRepeat:          {5 * s, 5*s - ms},
		timers.HoldRoamingChange:   {10 * s, 10*s - ms},
		timers.HoldMigrationChange: {15 * s, 15*s - ms},
		timers.HoldLocationChange:  {15*s - ms, 15 * s},
		timers.Retention:           {15*s + ms, 15 * s},
	} {
		assert.NoError(t, new(timers.Settings).Set(id, c.legal))
		assert.Error(t, new(timers.Settings).Set(id, c.illegal), id)
	}
}

// Snapshots store the numbers, and scenarios the names.
func TestNumbersNamesAndDefaultsStay(t *testing.T) {
	var defaults *timers.Settings
	for i, want := range []string{
		"hold-invocation 5s", "hold-retrieval 5s", "hold-repeat 5s", "hold-roaming-change 10s", "hold-migration-change 15s",
		"tloc-change 8s", "hold-interrogation 10s", "hold-limit 6h0m0s", "t321 30s", "report-validity 1h0m0s",
		"report-max-validity 336h0m0s", "report-retry 10s", "report-short-term 30s", "t1 10s", "ccbs-t2 1h0m0s", "ccnr-t2 3h0m0s",
		"t3 20s", "t5 10s", "t6 5s", "no-reply 20s", "forwarding-answer 10s", "call-setup 1m0s", "margin 15s",
	} {
		id := timers.ID(i + 1)
		assert.Equal(t, want, id.String()+" "+defaults.Get(id).String())
	}
	assert.NoError(t, defaults.Validate())
}

func TestUnknownTimerIsRefused(t *testing.T) {
	var s timers.Settings
	assert.EqualError(t, s.Set(0, time.Second), "there is no timer 0")
	assert.EqualError(t, s.Set(200, time.Second), "there is no timer 200")
	assert.Zero(t, s.Get(200))
}

func TestNoReplyMustBeShorterThanCallSetup(t *testing.T) {
	var s timers.Settings
	require.NoError(t, s.Set(timers.ForwardingNoReply, time.Minute))
	assert.EqualError(t, s.Validate(), "timer no-reply (1m0s) must be shorter than call-setup (1m0s)")
	require.NoError(t, s.Set(timers.CallSetup, time.Minute+time.Second))
	assert.NoError(t, s.Validate())
}

func TestTime(t *testing.T) {
	noon := time.Date(2030, 6, 1, 12, 0, 0, 5, time.FixedZone("east", 3600))
	later := timers.At(noon).Add(90 * time.Second)
	assert.Equal(t, time.Date(2030, 6, 1, 11, 1, 30, 5, time.UTC), later.UTC())
	assert.Equal(t, 90*time.Second, later.Sub(timers.At(noon)))
}

func TestEarlierDeadline(t *testing.T) {
	var none timers.Deadline
	first, tie, second := timers.Deadline{At: 1, Timer: 1}, timers.Deadline{At: 1, Timer: 2}, timers.Deadline{At: 2, Timer: 3}
	assert.False(t, none.Earlier(none).Running())
	for _, other := range []timers.Deadline{none, second} {
		assert.Equal(t, first, first.Earlier(other))
		assert.Equal(t, first, other.Earlier(first))
	}
	assert.Equal(t, tie, tie.Earlier(first))
}
