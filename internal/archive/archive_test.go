package archive_test

import (
	"math"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/archive"
	"github.com/tetrasup/tetrasup/timers"
)

// The comments give the leaves' numbers.
type state struct {
	flag    bool               // 1
	small   uint8              // 2
	ignored bitio.Bits         // none
	pair    [2]uint16          // 3, 4
	wide    uint32             // 5
	count   int                // 6
	timers  [2]timers.Deadline // 7 and 8, 9 and 10
}

func TestTheBytesOfAState(t *testing.T) {
	for want, s := range map[string]state{
		"\x00":                             {},
		"\x01\x01\x01\xff\x01\x00":         {flag: true, small: 255},
		"\x04\xac\x02\x00":                 {pair: [2]uint16{0, 300}},
		"\x05\xff\xff\xff\xff\x0f\x00":     {wide: math.MaxUint32},
		"\x06\x07\x03\x80\x01\x01\x17\x00": {count: 7, timers: [2]timers.Deadline{1: {At: 128, Timer: timers.Margin}}},
	} {
		var got state
		rest, err := archive.Read([]byte(want+"rest"), &got)
		require.NoError(t, err)
		assert.Equal(t, s, got)
		assert.Equal(t, "rest", string(rest))
		s.ignored = bitio.FromBytes([]byte{1})
		assert.Equal(t, "start"+want, string(archive.Append([]byte("start"), &s)))
	}
}

func TestWhatIsNoStateIsRefused(t *testing.T) {
	const tooLong = "\x80\x80\x80\x80\x80\x80\x80\x80\x80"
	for b, reason := range map[string]string{
		"":                             "cut short",
		"\x01":                         "cut short",
		"\x01\x01":                     "cut short",
		"\x01\x81\x00\x00":             "too long",
		"\x07" + tooLong + "\x02\x00":  "too long",
		"\x0b\x01\x00":                 "too many values",
		"\x0a\x01\x01\x01\x00":         "too many values",
		"\x02\x00\x00":                 "value 2 of archive_test.state cannot be 0",
		"\x01\x02\x00":                 "cannot be 2",
		"\x02\x80\x02\x00":             "cannot be 256",
		"\x03\x80\x80\x04\x00":         "cannot be 65536",
		"\x05\x80\x80\x80\x80\x10\x00": "cannot be 4294967296",
		"\x06\x80\x80\x80\x80\x08\x00": "cannot be 2147483648",
		"\x07" + tooLong + "\x01\x00":  "cannot be 9223372036854775808",
		"\x07\x01\x00":                 "there is no",
		"\x08\x63\x00":                 "there is no",
	} {
		_, err := archive.Read([]byte(b), new(state))
		assert.ErrorIs(t, err, archive.ErrInvalid, "%x", b)
		assert.ErrorContains(t, err, reason, "%x", b)
	}
}

func TestAStateHasOneSpelling(t *testing.T) {
	octets, sound := []byte{0, 1, 2, 3, 0x80, 0xff}, 0
	for n := range 6 * 6 * 6 * 6 * 6 {
		b := make([]byte, 6)
		for i := range 5 {
			b[i], n = octets[n%6], n/6
		}
		var s state
		if rest, err := archive.Read(b, &s); err == nil {
			require.Equal(t, b, append(archive.Append(nil, &s), rest...))
			sound++
		}
	}
	assert.Greater(t, sound, 6*6*6*6, "only the zero state was read")
}

func TestShiftMovesRunningDeadlinesWithinTime(t *testing.T) {
	for _, c := range []struct {
		from timers.Time
		by   time.Duration
		to   timers.Time
	}{{10, 5, 15}, {10, -5, 5}, {10, -11, 0}, {math.MaxInt64 - 1, 5, math.MaxInt64}} {
		s := state{count: 1, timers: [2]timers.Deadline{1: {At: c.from, Timer: timers.Margin}}}
		archive.Shift(&s, c.by)
		assert.Equal(t, state{count: 1, timers: [2]timers.Deadline{1: {At: c.to, Timer: timers.Margin}}}, s)
	}
}

func TestATypeThatCannotBeStoredIsNotPassedOver(t *testing.T) {
	assert.PanicsWithValue(t, "archive: a state cannot hold a string", func() { archive.Append(nil, new(struct{ name string })) })
}
