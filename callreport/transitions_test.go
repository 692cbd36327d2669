package callreport_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/suite"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/retention"
	"github.com/tetrasup/tetrasup/timers"
)

const north, south pdu.MNI = 1, 2

var (
	userA, userB = pdu.TSI{SSI: 1001, MNI: north}, pdu.TSI{SSI: 1002, MNI: south}

	present = callreport.StoreFacts{Calling: userA, Presence: entity.Presence{SwMI: south, Reachable: true}}
	away    = callreport.StoreFacts{Calling: userA, Presence: entity.Presence{SwMI: south}}
	none    entity.NoFacts
)

type machine[S, F any] interface {
	comparable
	Step(*callreport.Config, timers.Time, entity.Input[F], []entity.Effect) (S, []entity.Effect)
}

// bench steps machines directly, and keeps their effects.
type bench struct {
	*testing.T
	now  timers.Time
	last []entity.Effect
	all  *[]entity.Effect
}

// step also requires that the old state gives the same again.
func step[S machine[S, F], F any](b *bench, old S, e entity.Event, facts F) S {
	in := entity.Input[F]{Event: e, User: userB, SwMI: south, Facts: facts}
	next, effects := old.Step(new(callreport.Config), b.now, in, nil)
	again, repeated := old.Step(new(callreport.Config), b.now, in, nil)
	require.Equal(b, next, again)
	require.Equal(b, effects, repeated)
	b.last, *b.all = effects, append(*b.all, effects...)
	return next
}

func (b *bench) wait(d time.Duration) { b.now = b.now.Add(d) }

func effectsOf[E entity.Effect](b *bench) (found []E) {
	for _, effect := range b.last {
		if e, ok := effect.(E); ok {
			found = append(found, e)
		}
	}
	return found
}

func (b *bench) sent(want ...pdu.Message) {
	b.Helper()
	var got []pdu.Message
	for _, e := range effectsOf[*entity.Send](b) {
		got = append(got, e.PDU)
	}
	assert.Equal(b, want, got)
}

func request(cri callreport.CRI, v callreport.Validity) *callreport.Request {
	return &callreport.Request{Called: userB, CRI: cri, Validity: pdu.Some(v)}
}

func reject(cri callreport.CRI, cause callreport.Cause) *callreport.Indication {
	return &callreport.Indication{CRI: cri, Result: callreport.Rejected, Cause: cause}
}

func expiry(id timers.ID) *entity.Expiry { return &entity.Expiry{Timer: id} }

// outstanding returns queue A after a report to each of n users, from userB up.
func outstanding(b *bench, n int) (s callreport.OriginatingSwMI) {
	for i := range n {
		r := request(callreport.CRI(i%5+1), 6)
		r.Called.SSI += pdu.SSI(i)
		s = step(b, s, r, callreport.OriginatingFacts{Subscribed: true, Retained: retention.Record{ID: 1, Reason: retention.Busy,
			Report: retention.Offer{Called: pdu.Party{TSI: r.Called}, Standing: retention.Offered}}})
	}
	return s
}

// refusesStrangers is what both of queue B's roles do with a request that they cannot store.
func refusesStrangers[S machine[S, callreport.StoreFacts]](b *bench) {
	var idle S
	assert.Zero(b, step(b, idle, request(7, 6), present))
	b.sent(reject(0, callreport.CauseInvalidPDU))
	assert.Zero(b, step(b, idle, request(2, 6), callreport.StoreFacts{Calling: userA, Unknown: true}))
	b.sent(reject(2, callreport.CauseNotProvided))
}

// direct is the behaviour that no scenario can bring about.
var direct = []struct {
	name string
	test func(*bench)
}{
	{"a request that names no call takes the offer, until T321 has run from the call's end", func(b *bench) {
		s := step(b, callreport.CallingMS{}, &entity.Alerting{Leg: entity.Leg{ID: 7}}, none)
		s = step(b, s, &callreport.CallInfoRetention{Called: userB, Basic: 16}, none)
		b.wait(30 * time.Second)
		s = step(b, s, expiry(timers.Retention), none)
		b.wait(30 * time.Second)
		s = step(b, s, &entity.CallCleared{Call: 7}, none)
		b.wait(29 * time.Second)
		s = step(b, s, &entity.CallCleared{Call: 8}, none)
		step(b, s, new(callreport.ReportRequest), none)
		b.sent(&callreport.Request{Called: userB, Basic: 16, CRI: 1})

		b.wait(time.Second)
		s = step(b, s, expiry(timers.Retention), none)
		assert.Zero(b, step(b, s, new(callreport.ReportRequest), none))
		b.sent()
		assert.Equal(b, []*callreport.ReportIndication{{Result: callreport.Rejected, Cause: callreport.CauseRetentionExpired}},
			effectsOf[*callreport.ReportIndication](b))
	}},
	{"the MS forgets an offer whose call never ends", func(b *bench) {
		s := step(b, callreport.CallingMS{}, &entity.Alerting{Leg: entity.Leg{ID: 7}}, none)
		s = step(b, s, &callreport.CallInfoRetention{Called: userB}, none)
		b.wait(30 * time.Second)
		s = step(b, s, expiry(timers.Retention), none)
		b.wait(75 * time.Second)
		assert.Zero(b, step(b, s, expiry(timers.CallSetup), none))
	}},
	{"the reject of a late copy does not undo an acceptance", func(b *bench) {
		s := step(b, callreport.CallingMS{}, &callreport.ReportRequest{Called: userB}, none)
		s = step(b, s, &callreport.Indication{CRI: 1}, none)
		for _, cause := range []callreport.Cause{callreport.CauseRetentionExpired, callreport.CauseNoMatch} {
			assert.Equal(b, s, step(b, s, reject(1, cause), none))
			assert.Empty(b, effectsOf[*callreport.ReportIndication](b))
		}
	}},
	{"another SwMI's acceptance is not passed on", func(b *bench) {
		s := outstanding(b, 1)
		assert.Equal(b, s, step(b, s, &callreport.Indication{CRI: 1}, callreport.OriginatingFacts{Called: userB}))
		b.sent()
	}},
	{"a reject of what was not sent is a fault", func(b *bench) {
		s := outstanding(b, 1)
		for _, e := range []entity.Event{reject(1, callreport.CauseValidityExpired), &entity.Rejected{PDU: request(2, 6)}, new(entity.Rejected)} {
			assert.Equal(b, s, step(b, s, e, callreport.OriginatingFacts{Called: userA}))
			b.sent()
			assert.Len(b, effectsOf[*entity.Fault](b), 1)
		}
	}},
	{"an ISI failure is a completion failure, also for a report that has given way", func(b *bench) {
		failed := &entity.Rejected{Problem: entity.ISIProblem, PDU: request(1, 6)}
		assert.Zero(b, step(b, outstanding(b, 1), failed, callreport.OriginatingFacts{}))
		b.sent(reject(1, callreport.CauseCompletionFailure))

		s := step(b, outstanding(b, 6), failed, callreport.OriginatingFacts{})
		b.sent(reject(0, callreport.CauseCompletionFailure))
		step(b, s, failed, callreport.OriginatingFacts{})
		b.sent()
	}},
	{"the terminating SwMI refuses a reserved CRI and an unknown user", refusesStrangers[callreport.TerminatingSwMI]},
	{"the home SwMI refuses a reserved CRI and an unknown user", refusesStrangers[callreport.HomeSwMI]},
	{"one attempt fails at once at the terminating SwMI, with any identical report", func(b *bench) {
		var idle callreport.TerminatingSwMI
		for _, s := range []callreport.TerminatingSwMI{idle, step(b, idle, request(1, 6), away)} {
			assert.Zero(b, step(b, s, request(2, callreport.OneAttempt), away))
			b.sent(reject(2, callreport.CauseValidityExpired))
		}
	}},
	{"a retry finds user B gone", func(b *bench) {
		s := step(b, callreport.TerminatingSwMI{}, request(1, 6), present)
		b.wait(10 * time.Second)
		s = step(b, s, expiry(timers.ReportRetry), away)
		b.sent()
		assert.Equal(b, timers.Deadline{At: b.now.Add(30 * time.Second), Timer: timers.ReportShortTerm}, s.Next())
	}},
	{"the home SwMI keeps its reports if user B is gone again", func(b *bench) {
		s := step(b, callreport.HomeSwMI{}, request(1, 6), away)
		assert.Equal(b, s, step(b, s, new(entity.Registered), away))
		assert.Equal(b, 1, s.Len())
		b.sent()
	}},
	{"a request with no validity gets the default", func(b *bench) {
		s := step(b, callreport.HomeSwMI{}, &callreport.Request{Called: userB, CRI: 1}, away)
		assert.Equal(b, b.now.Add(time.Hour), s.Next().At)
	}},
	{"the last seconds of a report go to user B as one attempt", func(b *bench) {
		s := step(b, callreport.HomeSwMI{}, request(1, 6), away)
		b.wait(51 * time.Second)
		step(b, s, new(entity.Registered), callreport.StoreFacts{Presence: entity.Presence{SwMI: north, Reachable: true}})
		b.sent(&callreport.Reporting{Calling: userA, Stamped: true, Stamp: callreport.TimeStamp{Month: 1, Day: 1}}, request(1, callreport.OneAttempt))
	}},
	{"a timer that was stopped or restarted does nothing", func(b *bench) {
		home := step(b, callreport.HomeSwMI{}, request(1, 1), away)
		terminating := step(b, callreport.TerminatingSwMI{}, request(1, 6), present)
		ms := step(b, callreport.CallingMS{}, &callreport.CallInfoRetention{Called: userB}, none)
		originating := step(b, outstanding(b, 1), reject(1, callreport.CauseCongestion), callreport.OriginatingFacts{})
		b.wait(5 * time.Second)
		home = step(b, home, request(2, 6), away)
		terminating = step(b, terminating, new(entity.StatusChanged), away)
		ms = step(b, ms, &callreport.CallInfoRetention{Called: userB}, none)
		b.wait(25 * time.Second)

		assert.Equal(b, home, step(b, home, expiry(timers.ReportValidity), away))
		assert.Empty(b, b.last)
		assert.Equal(b, terminating, step(b, terminating, expiry(timers.ReportRetry), present))
		assert.Empty(b, b.last)
		assert.Equal(b, ms, step(b, ms, expiry(timers.Retention), none))
		assert.Empty(b, b.last)
		b.wait(time.Hour)
		assert.Zero(b, step(b, originating, expiry(timers.ReportValidity), callreport.OriginatingFacts{}))
		assert.Empty(b, b.last)
	}},
}

func TestEveryTransitionIsTaken(t *testing.T) {
	var effects []entity.Effect
	for _, d := range direct {
		t.Run(d.name, func(t *testing.T) { d.test(&bench{T: t, all: &effects}) })
	}
	untaken, err := suite.Untaken(callreport.Machines(), effects)
	require.NoError(t, err)
	assert.Empty(t, untaken)
}
