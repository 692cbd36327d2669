package conformance

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/sim"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

// fading is an implementation that falls silent when its calls are used up.
type fading struct {
	Node
	calls *int
}

func (f fading) Step(now timers.Time, e entity.Event, effects []entity.Effect) ([]entity.Effect, error) {
	if *f.calls--; *f.calls < 0 {
		return nil, nil
	}
	return f.Node.Step(now, e, effects)
}

func (f fading) Expire(now timers.Time, effects []entity.Effect) []entity.Effect {
	if *f.calls--; *f.calls < 0 {
		return nil
	}
	return f.Node.Expire(now, effects)
}

func (f fading) Deadline() (timers.Time, bool) {
	at, ok := f.Node.Deadline()
	return at, ok && *f.calls >= 0
}

func fadingAfter(b build, calls *int) starter {
	return func(user pdu.TSI, mni pdu.MNI, host stack.Host) (sim.StandIn, error) {
		n, err := b.start(user, mni, host)
		return fading{n, calls}, err
	}
}

func TestASilentImplementationFailsEveryPurpose(t *testing.T) {
	for _, p := range suite(t, Declaration{}) {
		assert.ErrorContains(t, p.judge(fadingAfter(build{}, new(int))), "failed at\n  expect ", p.id())
	}
}

// That alone could be a failure of the preamble. So the implementation here is right
// up to the purpose's last action.
func TestEveryPurposeJudgesItsLastAction(t *testing.T) {
	for _, p := range suite(t, Declaration{Provisional: true}) {
		for _, scenario := range p.scenarios() {
			lines := strings.Split(scenario, "\n")
			last := len(lines) - 1
			for strings.HasPrefix(lines[last], "expect ") {
				last--
			}
			if lines[last-2] == "step begin" {
				last -= 2
			}
			const plenty = 1 << 20
			calls, b := plenty, build{config: fitting(p)}
			_, _ = p.play(strings.Join(lines[:last], "\n"), fadingAfter(b, &calls))
			calls = plenty - calls
			if _, err := p.play(scenario, fadingAfter(b, &calls)); err == nil {
				assert.True(t, slices.ContainsFunc(wrong, func(w fault) bool { return w.purpose == p.id() }),
					"silence at the end passes %q, so it needs a wrong implementation", p.id())
			}
		}
	}
}

// fault is a wrong implementation, a purpose that it must fail, and where.
type fault struct {
	purpose string
	build   func() build
	want    string
}

func always(b build) func() build { return func() build { return b } }

func timed(id timers.ID, d time.Duration) func() build {
	return always(build{config: stack.Config{Timers: settings(map[timers.ID]time.Duration{id: d})}})
}

func sending[T pdu.Message](change func(T)) func() build { return always(build{ss: edit(change)}) }

// deafToDeactivation accepts a deactivation, and does nothing.
var deafToDeactivation = always(build{event: on(func(m *forwarding.Manage) entity.Event {
	deaf := *m
	if r := m.Request; r.Operation == forwarding.Deactivate {
		deaf.Request = forwarding.Request{Operation: forwarding.Interrogate, Served: r.Served}
	}
	return &deaf
})})

// neverUnreserved goes on keeping calls from user B after the completing call.
func neverUnreserved() build {
	var completed bool
	return build{effect: on(func(v *entity.Verdict) entity.Effect {
		if completed = completed || v.Call.Completion != 0; completed && v.Call.Completion == 0 {
			v.Action = entity.Clear
		}
		return v
	})}
}

var cancelsAnything = sending(func(a *completion.CancelAck) { a.Result, a.Cause = completion.Accepted, 0 })

func reportTo(user pdu.TSI) []entity.Effect {
	report := encoded(&callreport.Reporting{Calling: user})
	return []entity.Effect{&stack.Downlink{To: user, Bits: encoded(&cmce.DFacility{PDUs: []bitio.Bits{report}})}}
}

// reportsAnyway presents every report that is asked for.
func reportsAnyway(e entity.Event) []entity.Effect {
	if up, ok := e.(*stack.Uplink); ok {
		whole, _ := dissect.Decode(dissect.Up, up.Bits, options)
		for _, ss := range whole.SS {
			if r, ok := ss.Message.(*callreport.Request); ok {
				return reportTo(r.Called)
			}
		}
	}
	return nil
}

// lateReport presents a report when its user registers, although it has expired.
var lateReport = always(build{after: func(e entity.Event) []entity.Effect {
	if r, ok := e.(*entity.Registered); ok {
		return reportTo(r.User)
	}
	return nil
}})

var wrong = []fault{
	{"hold 5.7.1 served MS waits at least 5 s for INVOKE ACK", always(build{early: second}), "expect north receives no HOLD INVOKE\n"},
	{"hold 5.7.2 served MS waits at least 5 s for RETRIEVE ACK", always(build{early: second}), "expect north receives no HOLD RETRIEVE\n"},
	{"hold 5.7.5 served MS keeps the call and pauses after a temporary failure", always(build{early: second}), "expected exactly 1, and 2 matched"},
	{"hold 5.4.1.2.2 served MS loses its calls if no LOCATION CHANGE follows migration", always(build{early: second}), "no HOLD held call lost"},
	{"hold 5.4.1.1.1 served MS tries again or gives up when INVOKE is not answered", timed(timers.HoldInvocation, minute), "allows another course"},
	{"hold 5.4.1.1.1 served MS delays RETRIEVE after migration until LOCATION CHANGE",
		always(build{event: on(func(*entity.Migrated) entity.Event { return nil })}), "expect south receives no HOLD RETRIEVE"},
	{"hold 5.4.1.1.1 served MS sends INVOKE in U-INFO and confirms it", always(build{carrier: on(func(i *cmce.UInfo) pdu.Message {
		return &cmce.UTxCeased{Call: i.Call, Tail: i.Tail}
	})}), "pdu-type=u-info"},
	{"hold 5.4.2.2.1 served SwMI refuses a user who has not subscribed",
		sending(func(a *hold.InvokeAck) { a.Cause = hold.InvocationRejected }), "invocation-failure-cause=rejected"},
	{"hold 5.4.2.2.1 served SwMI refuses a user who has not subscribed", sending(func(a *hold.InvokeAck) { a.Cause = 2 }), "that it sent to A\n  INVOKE ACK"},
	{"hold 5.4.2.2.1 served SwMI refuses a call more than its maximum", always(build{config: stack.Config{Hold: hold.Config{MaxCalls: 6}}}), "invocation-result=successful"},
	{"hold 5.4.2.1.1.2 served SwMI gives any new identifier after roaming",
		sending(func(c *hold.LocationChange) {
			c.Changed[0] = hold.Renaming{Old: c.Changed[0].New, New: c.Changed[0].Old}
		}), "old-call-identifier=2"},
	{"hold 5.4.2.1.1.1 served SwMI acknowledges INVOKE and notifies the affected user", always(build{effect: on(func(d *stack.Downlink) entity.Effect {
		return &stack.Downlink{To: d.To, Bits: d.Bits.Slice(0, d.Bits.Len()-1)}
	})}), "that it sent to A\n  D-INFO"},
	{"hold 5.4.2.1.1.1 served SwMI acknowledges INVOKE and notifies the affected user", always(build{carrier: on(func(i *cmce.DInfo) pdu.Message {
		for j, e := range i.Elements {
			i.Elements[j].Contents = e.Contents.Slice(0, e.Contents.Len()-1)
		}
		return i
	})}), "that it sent to A\n  HOLD INVOKE ACK"},
	{"hold 5.4.2.2.3.1 served SwMI lists a call as lost when Tloc_change expires", always(build{early: -minute}), "retrieval-result=successful call-identifier=1"},
	{"cr 5.4.3.2 terminating SwMI rejects a request when queue B is full",
		sending(func(i *callreport.Indication) { i.Result, i.Cause = callreport.Accepted, 0 }), "reject-cause=maximum-exceeded"},
	{"cr 5.6.1 originating SwMI does not report to a user outside the selected area", always(build{after: reportsAnyway}), "expect B receives no CALL REPORTING"},
	{"cr 5.6.8 originating SwMI ignores a request for a discreet listening call", always(build{after: reportsAnyway}), "expect B receives no CALL REPORTING"},
	{"ccbs 5.4.3.2.2 originating SwMI refuses or ignores the cancellation of a request that has ended", cancelsAnything, "expect A receives no CCBS CANCEL ACK"},
	{"ccnr 5.4.3.2.2 originating SwMI refuses or ignores the cancellation of a request that has ended", cancelsAnything, "expect A receives no CCNR CANCEL ACK"},
	{"cr 5.4.1.1.1 user A MS asks for a report in U-FACILITY", sending(func(r *callreport.Request) { r.Called.MNI = 0 }), "called-party-extension=0-0"},
	{"cr 5.4.1.2.1 originating SwMI rejects a request after T321", timed(timers.Retention, time.Hour), "reject-cause=retention-timer-expired"},
	{"cr 5.4.3.1.2 terminating SwMI repeats a report until layer 2 acknowledges it",
		always(build{event: on(func(*entity.Acknowledged) entity.Event { return nil })}), "expected exactly 1"},
	{"cr 5.4.3.2.2 terminating SwMI tells the originating SwMI that the validity has expired", always(build{mutual: true,
		ss: edit(func(r *callreport.Request) { r.Validity.Value = 6 })}), "expect north receives no CALL REPORT INDICATION"},
	{"cr 5.4.3.2.3 home SwMI rejects and forgets a report whose validity expires", lateReport, "expect B receives no CALL REPORTING"},
	{"ccbs 5.4.3.1.2 originating SwMI recalls A when B is free", sending(func(r *completion.Recall) { r.ID++ }), "RECALL identifier=c1"},
	{"ccbs 5.4.3.2.1 originating SwMI cancels a request when T2 expires", timed(timers.CCBSDuration, 30*minute), "expect A receives no CCBS CANCELLED"},
	{"ccnr 5.4.3.1.2.6 user A MS accepts a recall in U-SETUP with its identifier and basic service",
		sending(func(i *completion.Identifier) { i.ID = 1 }), "U-SETUP identifier=2"},
	{"ccbs 5.4.4.1.6 terminating SwMI lets the completing call through and ends its request", neverUnreserved, "expect c2 alerting B"},
	{"ccnr 5.4.4.1.6 terminating SwMI lets the completing call through and ends its request", neverUnreserved, "expect c2 alerting B"},
	{"cf 4.2.2.1.1 home SwMI deactivates all basic services at once", deafToDeactivation, "the call is alerting, from A to C"},
	{"cf 4.1.6 home SwMI lets the forwarded-to user deactivate and do no more", deafToDeactivation, "the call is alerting, from A to C"},
	{"cf 4.2.3.1 home SwMI refuses a stranger and changes nothing",
		always(build{host: func(h *stack.Host) { h.Authorized = func(_, _ pdu.TSI) bool { return true } }}), "no CF typed reply cause=accepted"},
	{"cf 4.2.3.3 home SwMI clears a call that would pass its limit", always(build{config: stack.Config{Forwarding: forwarding.Config{Limit: 6}}}), "expect C receives no D-SETUP"},
	{"cf 4.2.3.3 home SwMI clears a call that would pass its limit", always(build{config: stack.Config{Forwarding: forwarding.Config{Limit: 4}}}), "expect c1 alerting C"},
	{"cf 4.1.4 home SwMI forwards after the no reply time and clears the first attempt", timed(timers.ForwardingNoReply, 10*second), "expect c1 alerting B"},
	{"cf 4.2.1 terminating SwMI withholds a served user who does not release its identity", always(build{host: func(h *stack.Host) {
		profile := h.Profile
		h.Profile = func(user pdu.TSI) stack.Profile { p := profile(user); p.Anonymous = false; return p }
	}}), "original-user=B"},
}

func TestAWrongImplementationFailsItsPurpose(t *testing.T) {
	all := suite(t, Declaration{})
	for _, w := range wrong {
		i := slices.IndexFunc(all, func(p *purpose) bool { return p.id() == w.purpose })
		if assert.GreaterOrEqual(t, i, 0, w.purpose) {
			verdict, _, _ := strings.Cut(fmt.Sprint(all[i].judge(w.build().start)), "\n\n") // without the chart
			assert.Contains(t, verdict, w.want, w.purpose)
		}
	}
}

func TestALongQueueBIsFilled(t *testing.T) {
	all := suite(t, Declaration{ReportQueueB: 200})
	p := all[slices.IndexFunc(all, func(p *purpose) bool { return strings.HasPrefix(p.id(), "cr 5.4.3.2 ") })]
	assert.ErrorContains(t, p.judge(build{}.start), "expect U5 receives no CALL REPORT INDICATION", "ours holds five")
}

func TestAnErrorOrAPanicIsAFailure(t *testing.T) {
	p := suite(t, Declaration{})[0]
	assert.ErrorContains(t, p.judge(func(pdu.TSI, pdu.MNI, stack.Host) (sim.StandIn, error) { return nil, errors.New("no memory") }),
		"A fails as it starts: no memory")
	crash := build{event: on(func(*hold.InvokeRequest) entity.Event { panic("index out of range") })}
	assert.ErrorContains(t, p.judge(crash.start), "failed at\n  A hold c1\n  A panics as it takes the event INVOKE request: index out of range\n    in conformance.")
}
