package callreport_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/tetrasup/tetrasup/internal/seeded"
	"github.com/tetrasup/tetrasup/internal/suite"
	"github.com/tetrasup/tetrasup/sim"
)

// script is a scenario that a test writes.
type script struct {
	strings.Builder
	calls int
}

func (s *script) say(format string, args ...any) { fmt.Fprintf(s, format+"\n", args...) }

// report makes a call that is not answered, and reports it.
func (s *script) report(caller, called, validity string) {
	s.calls++
	s.say("%s call %s as c%d\n%[1]s clear c%[3]d\n%[1]s report c%[3]d validity=%s", caller, called, s.calls, validity)
}

func (s *script) run(t require.TestingT) []sim.Event {
	trace, err := suite.Run("script", s.String())
	require.NoError(t, err, s.String())
	return trace.Events
}

func field(e sim.Event, name string) string {
	for _, f := range e.Fields {
		if f.Name == name {
			return f.Value
		}
	}
	return ""
}

type pair struct{ caller, called string }

var (
	swmis   = []string{"north", "south", "west"}
	callers = []string{"A1", "A2", "A3"}
	called  = []string{"B1", "B2", "B3", "B4", "B5", "B6", "B7"}
)

// history has each caller report to each called user at most once, so that every
// outcome can be told apart. It returns the validities.
func history(t *rapid.T) (*script, map[pair]time.Duration) {
	one := func(of ...string) string { return rapid.SampledFrom(of).Draw(t, "choice") }
	s, validities := new(script), map[pair]time.Duration{}
	for i, name := range swmis {
		s.say("swmi %s mni=901-%d remote-status=%s report-short-term=%s", name, i+1, one("on", "off"), one("1s", "30s"))
	}
	for i, name := range append(callers[:len(callers):len(callers)], called...) {
		s.say("ms %s ssi=%d at=%s home=%s", name, 1001+i, one(swmis...), one(swmis...))
	}
	some := called[:rapid.IntRange(1, len(called)).Draw(t, "called users")]
	for range rapid.IntRange(10, 60).Draw(t, "steps") {
		a, b := one(callers...), one(some...)
		switch one("report", "report", "report", "presence", "presence", "migrate", "wait", "lose", "delay") {
		case "report":
			if _, made := validities[pair{a, b}]; made {
				continue
			}
			validity := rapid.SampledFrom([]time.Duration{0, 10 * time.Second, time.Minute, 10 * time.Minute, 12 * day}).Draw(t, "validity")
			validities[pair{a, b}] = validity
			s.calls++
			s.say("%s call %s as c%d\nwait 10s\n%[1]s clear c%[3]d", a, b, s.calls)
			if then := one("", "off", "vanish"); then != "" {
				s.say("%s %s", b, then)
			}
			s.say("%s report c%d validity=%ds", a, s.calls, validity/time.Second)
		case "presence":
			s.say("%s %s", b, one("off", "vanish", "on"))
		case "migrate":
			s.say("%s migrate %s", one(a, b, b), one(swmis...))
		case "wait":
			s.say("wait %s", one("1s", "9s", "31s", "3m"))
		case "lose":
			s.say("drop next %s %s CALL REPORTING", one(swmis...), b)
		case "delay":
			if from, to := one(swmis...), one(swmis...); from != to {
				s.say("delay next %s %s 2s ANF-ISISS CALL UNRELATED", from, to)
			}
		}
	}
	for _, b := range called {
		s.say("%s on", b)
	}
	s.say("wait 19d\nexpect idle")
	return s, validities
}

func TestEveryAcceptedReportEndsInOneDeliveryOrOneExpiry(t *testing.T) {
	var deliveries, expiries int
	seeded.Check(t, func(t *rapid.T) {
		s, validities := history(t)
		accepted, delivered := map[pair]time.Duration{}, map[pair]int{}
		rejects := map[string]int{} // by caller, since the dummy CRI names no one
		for _, e := range s.run(t) {
			switch {
			case e.Kind != sim.Indication:
			case e.Name == "CR CALL REPORTING indication":
				delivered[pair{field(e, "calling"), e.To}]++
			case e.Name == "CR CALL REPORT indication" && field(e, "result") == "accepted":
				accepted[pair{e.To, field(e, "called")}] = e.At
			case e.Name == "CR CALL REPORT indication" && field(e, "cause") == "validity timer expired":
				rejects[e.To]++
			case e.Name == "CR report progress" && field(e, "stage") == "expired":
				p := pair{field(e, "calling"), field(e, "called")}
				require.LessOrEqual(t, e.At-accepted[p], validities[p]*3/2+20*time.Second, "%v expires late in\n%s", p, s)
			}
		}
		undelivered := map[string]int{}
		for p := range accepted {
			require.LessOrEqual(t, delivered[p], 1, "%v in\n%s", p, s)
			if delivered[p] == 0 {
				require.Less(t, validities[p], day, "%v was valid when its user came back, in\n%s", p, s)
				undelivered[p.caller]++
				expiries++
			}
		}
		for p := range delivered {
			require.Contains(t, accepted, p, s.String())
			deliveries++
		}
		require.Equal(t, undelivered, rejects, s.String())
	})
	assert.Greater(t, deliveries, 100)
	assert.Greater(t, expiries, 50)
}

// inEachPlace declares A in north, and users B0 and up in north or in south.
func inEachPlace(t *testing.T, options string, users int, test func(s *script)) {
	for _, at := range swmis[:2] {
		t.Run(at, func(t *testing.T) {
			s := new(script)
			s.say("swmi north mni=901-1 %s\nswmi south mni=901-2 %[1]s\nms A ssi=1 at=north", options)
			for i := range users {
				s.say("ms B%d ssi=%d at=%s", i, 1000+i, at)
			}
			test(s)
			s.run(t)
		})
	}
}

func TestAUserNeverRunsOutOfIdentifiers(t *testing.T) {
	inEachPlace(t, "", 12, func(s *script) {
		for i := range 60 {
			b := fmt.Sprint("B", i%12)
			if i%3 == 0 {
				s.say("%s off", b)
			}
			s.report("A", b, "infinite")
			s.say("expect A receives CALL REPORT INDICATION cri=%d accepted-rejected=accepted", i%5+1)
			if i%3 == 0 {
				s.say("%s on", b)
			}
			s.say("expect %s receives exactly 1 CALL REPORTING calling=A", b)
		}
		s.say("wait 22d\nexpect A receives no CALL REPORT INDICATION\nexpect idle")
	})
}

// sixth has five reports accepted and a sixth refused. The five are then delivered.
func sixth(s *script, of func(i int) pair) {
	for i := range 6 {
		p := of(i)
		s.say("%s off", p.called)
		s.report(p.caller, p.called, "1h")
		s.say("expect %s receives exactly %d CALL REPORT INDICATION reject-cause=6", p.caller, i/5)
	}
	for i := range 6 {
		p := of(i)
		if i == 0 || p.called != of(i-1).called {
			s.say("%s on", p.called)
		}
		s.say("expect %s receives exactly %d CALL REPORTING calling=%s", p.called, 1-i/5, p.caller)
	}
	s.say("wait 2h\nexpect idle")
}

func TestQueueAHoldsFive(t *testing.T) {
	inEachPlace(t, "", 6, func(s *script) {
		sixth(s, func(i int) pair { return pair{"A", fmt.Sprint("B", i)} })
	})
}

func TestQueueBHoldsFive(t *testing.T) {
	inEachPlace(t, "", 6, func(s *script) {
		sixth(s, func(i int) pair { return pair{[]string{"A", "B1", "B2", "B3", "B4", "B5"}[i], "B0"} })
	})
}

func TestAFullStoreRefusesAndDropsNothing(t *testing.T) {
	inEachPlace(t, "max-reports=5", 12, func(s *script) {
		sixth(s, func(i int) pair { return pair{fmt.Sprint("B", i), fmt.Sprint("B", 6+i)} })
	})
}
