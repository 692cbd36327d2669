package callreport_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/callreport"
)

const day = 24 * time.Hour

// Table 17, from value 0 to 30.
var periods = [...]time.Duration{
	0,
	10 * time.Second, 20 * time.Second, 30 * time.Second, 40 * time.Second, 50 * time.Second, 60 * time.Second,
	2 * time.Minute, 3 * time.Minute, 4 * time.Minute, 5 * time.Minute,
	10 * time.Minute, 20 * time.Minute, 30 * time.Minute, 40 * time.Minute, 50 * time.Minute, 60 * time.Minute,
	2 * time.Hour, 3 * time.Hour, 4 * time.Hour, 5 * time.Hour, 6 * time.Hour,
	12 * time.Hour, 18 * time.Hour, 24 * time.Hour,
	2 * day, 4 * day, 6 * day, 8 * day, 10 * day, 12 * day,
}

func TestEachValidityHasThePeriodOfTable17(t *testing.T) {
	require.Len(t, periods, 31)
	for i, period := range periods {
		v := callreport.Validity(i)
		got, finite := v.Duration()
		assert.True(t, finite, i)
		assert.Equal(t, period, got, i)

		durations := []time.Duration{period}
		if i > 0 {
			durations = append(durations, periods[i-1]+1)
		}
		for _, d := range durations {
			back, err := callreport.ValidityOf(d)
			require.NoError(t, err)
			assert.Equal(t, v, back, d)
		}
	}
	_, finite := callreport.Validity(31).Duration()
	assert.False(t, finite)
}

func TestADurationOutsideTable17IsRefused(t *testing.T) {
	for _, d := range []time.Duration{-1, 12*day + 1} {
		_, err := callreport.ValidityOf(d)
		assert.ErrorContains(t, err, "outside 0 to 12 days")
	}
}

func TestValidityPrintsItsPeriod(t *testing.T) {
	for v, want := range map[callreport.Validity]string{0: "one attempt", 6: "60 s", 7: "2 min", 16: "60 min", 24: "24 h", 30: "12 days", 31: "infinite"} {
		assert.Equal(t, want, v.String())
	}
}

func TestATimeStampIsInTheZoneOfItsTime(t *testing.T) {
	at := time.Date(2026, time.December, 31, 23, 59, 59, 0, time.FixedZone("", -3600))
	assert.Equal(t, callreport.TimeStamp{Month: 12, Day: 31, Hour: 23, Minute: 59}, callreport.StampOf(at))
	assert.Equal(t, callreport.TimeStamp{Month: 1, Day: 1, Minute: 59}, callreport.StampOf(at.UTC()))
}

func TestConfigRefusesAQueueOutsideItsRange(t *testing.T) {
	assert.NoError(t, new(callreport.Config).Validate())
	assert.NoError(t, (&callreport.Config{QueueA: 1, QueueB: 5}).Validate())
	assert.ErrorContains(t, (&callreport.Config{QueueA: 6}).Validate(), "QueueA is 6")
	assert.ErrorContains(t, (&callreport.Config{QueueB: -1}).Validate(), "QueueB is -1")
}
