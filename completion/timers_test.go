package completion_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/sim"
	"github.com/tetrasup/tetrasup/timers"
)

// waitingIn is a way to keep a request in one state at each of its machines, for
// longer than 8 s.
type waitingIn struct {
	ms, queueA, queueB string
	statements         string
}

const bFreed = "B call C as c0; B clear c0; wait 5s; "

var waits = []waitingIn{
	{"Active", "Invoked-User-A", "Invoked-User-B", "B off"},
	{"Active", "Wait-User-A-Free", "Suspended-User-B", "A call D as own; D answer own; " + bFreed},
	{"Recall", "Wait-User-A-Answer-N", "Await-Call-Completion", bFreed},
	{"Call", "Path-Setup", "Await-Call-Completion", bFreed + "delay next north south 1h ISI-SETUP; A accept-recall as c2"},
	{"Call", "Path-Setup", "Wait-User-B-Alert", bFreed + "delay next B south 1h U-ALERT; A accept-recall as c2"},
	{"Cancel", "Invoked-User-A", "Invoked-User-B", "B off; drop next A north; A cancel SERVICE 1"},
}

// requested returns a scenario in which A has a request against B, and then the
// statements follow. A node's options are added to its declaration.
func requested(service string, options map[string]string, statements string) string {
	var text string
	for line := range strings.Lines(twoSwMIs) {
		text += fmt.Sprintln(strings.TrimSpace(line), options[strings.Fields(line)[1]])
	}
	failure := map[string]string{"ccbs": "B reject c1", "ccnr": "A clear c1"}[service]
	statements = "A call B as c1; " + failure + "; A SERVICE c1; " + statements + "\n"
	return strings.NewReplacer("; ", "\n", "SERVICE", service).Replace(text + statements)
}

func transitionsOf(trace *sim.Trace) (effects []entity.Effect) {
	for _, e := range trace.Events {
		if e.Transition != nil {
			effects = append(effects, e.Transition)
		}
	}
	return effects
}

// expiry is a machine, the expiry of one of its timers, and a state.
type expiry struct{ machine, event, state string }

func expiriesIn(effects []entity.Effect) (all []expiry) {
	for _, t := range among[*entity.Transitioned](effects) {
		if event := t.Machine.Transitions[t.Row].Event; strings.HasSuffix(event, " expires") {
			all = append(all, expiry{t.Machine.Name, event, t.From})
		}
	}
	return all
}

// A row can stand for several states, so that it is taken does not show this.
func TestEachTimerExpiresInEachState(t *testing.T) {
	var effects []entity.Effect
	for _, text := range scenarios(t) {
		trace, _ := run(t, text)
		effects = append(effects, transitionsOf(trace)...)
	}
	for name, test := range map[string]func(steps){
		"T2 of a user":     t2OfAUser,
		"T2 of a group":    t2OfAGroup,
		"T2 at a gateway":  t2AtAGateway,
		"a lost call":      lostCall,
		"a silent SwMI":    silentSwMI,
		"a user's others":  func(t steps) { queueB(t, false) },
		"a group's others": func(t steps) { queueB(t, true) },
	} {
		t.Run(name, func(t *testing.T) { test(steps{t, &effects}) })
	}
	taken := expiriesIn(effects)
	for _, m := range completion.Machines() {
		for _, row := range m.Transitions {
			for _, state := range row.From {
				if want := (expiry{m.Name, row.Event, state}); strings.HasSuffix(row.Event, " expires") && !slices.Contains(taken, want) {
					t.Errorf("never happens: %+v", want)
				}
			}
		}
	}
}

// Each node in turn has T2 short enough to expire first: at 8 s, of which 1 s is
// the margin where it only guards.
func t2OfAUser(t steps) {
	for _, service := range []string{"ccbs", "ccnr"} {
		for _, w := range waits {
			own := "local"
			if w.queueA == "Path-Setup" {
				own = "remote" // 5.4.3.2.4.4
			}
			for _, end := range []struct{ node, options, machine, state, cause string }{
				{"north", "SERVICE-t2=8s", "completion/originating-swmi", w.queueA, own},
				{"south", "SERVICE-t2=7s margin=1s", "completion/terminating-swmi", w.queueB, "remote"},
				{"A", "SERVICE-t2=7s margin=1s", "completion/calling-ms", w.ms, "local"},
			} {
				then := "; wait 8s; expect A receives exactly 1 SERVICE CANCELLED indication id=1 cause=" + end.cause + "-service-duration-expired"
				text := settled(requested(service, map[string]string{end.node: end.options}, w.statements+then))
				trace, stages := run(t, text)
				effects := transitionsOf(trace)
				require.Contains(t, expiriesIn(effects), expiry{end.machine, "ccbs-t2 or ccnr-t2 expires", end.state}, text)
				if end.node != "A" {
					require.Equal(t, map[string]int{"queued": 1, "expired": 1}, stages, text)
				}
				*t.effects = append(*t.effects, effects...)
			}
		}
	}
}

// expireT2 lets T2 run out as if no shorter timer were running.
func (r *rig[S, F, P]) expireT2() {
	r.Helper()
	r.now = timers.Time(time.Hour + 15*time.Second)
	r.step(&entity.Expiry{Timer: timers.CCBSDuration})
	r.isIdle()
}

func t2OfAGroup(t steps) {
	for _, events := range [][]entity.Event{{}, {suspend}, {&entity.Setup{Leg: callTo(entity.Terminating, 8)}}, {suspend, resume}} {
		r := &queueBRig{steps: t, user: userB, facts: completion.TerminatingFacts{Presence: reachable, Group: true, Service: pdu.CCBS, ID: 1}}
		r.step(monitor)
		r.expire(timers.CompletionGuard)
		for _, e := range events {
			r.step(e)
		}
		r.expireT2()
		r.sent(cancellation(true, completion.CancelRemoteDuration))
	}
}

func t2AtAGateway(t steps) {
	isdn := func(op completion.Operation, request completion.Reference) *completion.ISDN {
		return &completion.ISDN{Operation: op, Service: pdu.CCBS, Request: request}
	}
	for _, further := range []bool{false, true} {
		in := incomingGateway(t)
		in.step(isdn(completion.OpRequest, inward))
		in.step(&completion.MonitorAck{Service: pdu.CCBS, Request: inward})
		out := outgoingGateway(t)
		out.step(&completion.Monitor{Service: pdu.CCBS, Request: outward})
		out.step(isdn(completion.OpAccept, outward))
		if further {
			in.step(isdn(completion.OpRequest, inward))
			out.step(&completion.Suspend{Service: pdu.CCBS, Request: outward})
		}

		in.expireT2()
		in.sent(&completion.Cancellation{Service: pdu.CCBS, Request: inward, Cause: completion.CancelLocalDuration})
		require.Equal(t, []*completion.ISDN{isdn(completion.OpCancel, inward)}, among[*completion.ISDN](in.last))
		out.expireT2()
		out.sent(&completion.Cancellation{Service: pdu.CCBS, Request: outward, FromTerminating: true, Cause: completion.CancelRemoteDuration})
		require.Equal(t, []*completion.ISDN{isdn(completion.OpCancel, outward)}, among[*completion.ISDN](out.last))
	}
}

// A U-SETUP that has no answer leaves the request in force, but not its recall.
func silentSwMI(t steps) {
	r, accept := newMS(t), &completion.AcceptRequest{Service: pdu.CCBS, ID: 1}
	r.step(&completion.Recall{Service: pdu.CCBS, ID: 1})
	r.step(accept)
	r.expire(timers.CallSetup)
	r.keeps(accept)
	require.Equal(t, []*completion.FailedIndication{{Service: pdu.CCBS, ID: 1, Cause: completion.RejectNotReady}}, among[*completion.FailedIndication](r.last))
}

func TestT2KeepsItsTimeAcrossMigrations(t *testing.T) {
	for _, service := range []string{"ccbs", "ccnr"} {
		for mover, c := range map[string]struct{ node, there, back, left, cause string }{
			"A": {"north", "south", "north", "239s", "local"},
			"B": {"south", "north", "south", "254s", "remote"}, // with the margin
		} {
			t.Run(service+"/"+mover, func(t *testing.T) {
				statements := "B call C as c0; C answer c0; wait 3m; " +
					mover + " migrate " + c.there + "; wait 3m; " + mover + " migrate " + c.back + "; wait " + c.left +
					"; expect A receives no SERVICE CANCELLED; wait 1s; expect A receives SERVICE CANCELLED cancellation-cause=" + c.cause + "-service-duration-expired"
				run(t, settled(requested(service, map[string]string{c.node: "SERVICE-t2=10m"}, statements)))
			})
		}
	}
}

func TestEitherRadioMayVanishInAnyState(t *testing.T) {
	for _, service := range []string{"ccbs", "ccnr"} {
		for _, w := range slices.Concat(waits, []waitingIn{{queueB: "T6", statements: "B call C as c0; B clear c0"}}) {
			for _, user := range []string{"A", "B"} {
				t.Run(strings.Join([]string{service, user, w.ms, w.queueA, w.queueB}, "/"), func(t *testing.T) {
					_, stages := run(t, settled(requested(service, nil, w.statements+"; "+user+" vanish")))
					require.Equal(t, 1, stages["queued"])
				})
			}
		}
	}
}
