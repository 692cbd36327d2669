package forwarding_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/internal/seeded"
	"github.com/tetrasup/tetrasup/internal/suite"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

// script is a scenario that a test writes.
type script struct{ strings.Builder }

func (s *script) add(format string, args ...any) { fmt.Fprintf(s, format+"\n", args...) }

func (s *script) run(t require.TestingT) {
	_, err := suite.Run("generated", s.String())
	require.NoError(t, err, s.String())
}

// A ring of users and groups in three SwMIs, each of which forwards to the next.
func TestAnyLoopEndsAtTheLimitWithACause(t *testing.T) {
	type member struct {
		kind  string
		group bool
	}
	members := []member{{"cfu", false}, {"cfb", false}, {"cfnry", false}, {"cfnrc", false}, {"cfu", true}, {"cfb", true}}
	seeded.Check(t, func(t *rapid.T) {
		var s script
		limit := rapid.IntRange(1, 29).Draw(t, "limit")
		for i := range 3 {
			s.add("swmi s%d mni=901-%d forward-limit=%d remote-status=%s", i, i+1, limit, rapid.SampledFrom([]string{"on", "off"}).Draw(t, "status"))
		}
		s.add("ms A ssi=1 at=s0 subscribed=none")
		ring, swmi := rapid.SliceOfN(rapid.SampledFrom(members), 2, 6).Draw(t, "ring"), rapid.IntRange(0, 2)
		homes := make([]int, len(ring))
		for i, m := range ring {
			homes[i] = swmi.Draw(t, "home")
			s.add("ms other%d ssi=%d at=s0", i, 100+i)
			if m.group {
				s.add("group u%d gssi=%d at=s%d members=other%d", i, 200+i, homes[i], i)
			} else {
				s.add("ms u%d ssi=%d at=s%d home=s%d", i, 200+i, swmi.Draw(t, "at"), homes[i])
			}
			if m.kind == "cfnrc" {
				s.add("u%d off", i)
			} else if m.kind == "cfb" {
				if s.add("other%d call u%d as busy%d", i, i, i); !m.group {
					s.add("u%d answer busy%d", i, i)
				}
			}
		}
		for i, m := range ring {
			s.add("s%d forward %s to u%d for=u%d", homes[i], m.kind, (i+1)%len(ring), i)
		}

		// Each CFNRy on the way begins a new period, the one past the limit too.
		s.add("A call u0 as looping")
		since := 0
		for hop := range limit + 1 {
			if ring[hop%len(ring)].kind == "cfnry" {
				s.add("expect A receives exactly %d CF DIVERTED indication", hop-since)
				s.add("expect looping alerting u%d", hop%len(ring))
				s.add("wait 20s")
				since = hop
			}
		}
		s.add("expect A receives exactly %d CF DIVERTED indication", limit-since)
		s.add("expect A receives exactly 1 D-RELEASE disconnect-cause=ss-specific")
		for i, m := range ring {
			if m.kind == "cfb" {
				s.add("other%d clear busy%d", i, i)
			}
		}
		s.add("expect idle")
		s.run(t)
	})
}

func TestAnyLoopOfShortDataEndsAtTheLimit(t *testing.T) {
	for limit := 1; limit <= 29; limit++ {
		var s script
		s.add("swmi north mni=901-1 forward-limit=%d\nswmi south mni=901-2 forward-limit=%[1]d", limit)
		s.add("ms A ssi=1 at=north\nms B ssi=2 at=north\ngroup G gssi=3 at=south members=B")
		s.add("B forward cfu to G\nsouth forward cfu to B for=G\nA sds B")
		s.add("expect %s receives CF short data route count=%d dropped=true", []string{"north", "south"}[limit%2], limit)
		s.add("expect B receives no SDS")
		s.run(t)
	}
}

// Whatever the first attempt still reports, and whenever the timers are run.
func TestACallIsForwardedOnceAtMost(t *testing.T) {
	leg := homeLeg()
	released := func(cause pdu.DisconnectCause) entity.Event {
		return &entity.Released{Leg: leg, Cause: cause, By: entity.Terminating}
	}
	// Nil lets the no-reply time pass.
	events := []entity.Event{nil, &entity.Alerting{Leg: leg}, &entity.Connected{Leg: leg},
		released(pdu.CauseBusy), released(pdu.CauseNotReachable), released(pdu.CauseTimerExpiry)}
	const length = 4
	forwardedBy := map[pdu.Notification]int{}

	var try func(sequence []entity.Event)
	try = func(sequence []entity.Event) {
		if len(sequence) < length {
			for _, e := range events {
				try(append(sequence, e))
			}
			return
		}
		n := newNetwork(t, stack.Host{}, stack.Config{})
		for _, kind := range []forwarding.Kind{forwarding.CFB, forwarding.CFNRy, forwarding.CFNRc} {
			n.operate(activation(userB, kind, forwarding.Speech, userC))
		}
		n.step(&entity.Setup{Leg: leg})
		settled := false
		for _, e := range append(sequence, nil) {
			var effects []entity.Effect
			if e == nil {
				n.now = n.now.Add(20 * time.Second)
				effects = n.Expire(n.now, nil)
			} else {
				effects = n.step(e)
			}
			for _, v := range each[*entity.Verdict](effects) {
				if v.Action != entity.Proceed {
					require.False(t, settled, "%v after %#v", v.Action, sequence)
					settled = true
					forwardedBy[v.Call.Forwarding.Last.Cause]++
				}
			}
			settled = settled || e == events[2]
		}
		if settled {
			require.Zero(t, n.Usage().Timers)
		}
	}
	try(nil)
	assert.Len(t, forwardedBy, 3, "each kind has had its turn")
}
