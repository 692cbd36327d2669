package stack

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// MS is the supplementary services of one radio.
type MS struct {
	node
	user  pdu.TSI
	state msState

	kept   bool  // the D-RELEASE in hand does not end its call
	unsent error // the first PDU of this step that could not be encoded
}

type msState struct {
	hold       hold.ServedMS
	affected   hold.AffectedMS
	report     callreport.CallingMS
	ccbs, ccnr completion.CallingMS
	forwarding forwarding.ManagingMS
}

// NewMS returns the idle MS of a user who is registered in the given SwMI.
func NewMS(user pdu.TSI, swmi pdu.MNI, cfg Config) (*MS, error) {
	if err := errors.Join(checkUsers(user), checkSwMIs(swmi), cfg.Validate()); err != nil {
		return nil, err
	}
	return &MS{node: newNode(swmi, cfg), user: user}, nil
}

// Step takes one event and appends its effects.
//
// The events are [Downlink]; the requests of packages hold, callreport,
// completion and forwarding; and CallCleared, CallRenamed, Roamed and Migrated
// of package entity. The effects are [Uplink], the indications and confirms of
// those packages, hold.Renumbered, Lost and Kept, [Hosted] and entity.Fault.
func (m *MS) Step(now timers.Time, event entity.Event, effects []entity.Effect) ([]entity.Effect, error) {
	if err := m.admit(now, event); err != nil {
		return effects, err
	}
	m.begin(now, effects)
	before, swmi := m.state, m.mni
	m.unsent = nil
	err := m.take(event)
	if err == nil && m.unsent != nil {
		err = fmt.Errorf("%w: %w", ErrInvalid, m.unsent)
	}
	out := m.end()
	if err != nil {
		m.state, m.mni, out = before, swmi, out[:len(effects)]
	}
	return out, err
}

// callOf returns the call that a request or an event names, or the dummy.
func callOf(event entity.Event) pdu.CallID {
	switch e := event.(type) {
	case *hold.InvokeRequest:
		return e.Call
	case *hold.RetrieveRequest:
		return e.Call
	case *completion.InvokeRequest:
		return e.Call
	case *entity.CallCleared:
		return e.Call
	}
	return 0
}

func (m *MS) take(event entity.Event) error {
	if err := checkCallOrDummy(callOf(event)); err != nil {
		return err
	}
	switch e := event.(type) {
	case *Downlink:
		return m.downlink(e)
	case *hold.InvokeRequest, *hold.RetrieveRequest, *hold.InterrogateRequest:
		return m.request(pdu.HOLD, e)
	case *callreport.ReportRequest:
		if err := checkUsers(e.Called); err != nil {
			return err
		}
		return m.request(pdu.CR, e)
	case *completion.InvokeRequest:
		return m.requestCompletion(e.Service, e)
	case *completion.AcceptRequest:
		return m.requestCompletion(e.Service, e)
	case *completion.CancelRequest:
		return m.requestCompletion(e.Service, e)
	case *completion.ListRequest:
		return m.requestCompletion(e.Service, e)
	case *forwarding.ManageRequest:
		if !m.forwardsByPDU() {
			return fmt.Errorf("%w: Call Forwarding has no PDUs: set Forwarding.Proprietary or Codecs.Forwarding", ErrUnsupported)
		}
		return m.request(pdu.CF, e)
	case *entity.CallCleared:
		m.stepCalls(e)
	case *entity.CallRenamed:
		if err := cmp.Or(checkCall(e.Old), checkCall(e.New)); err != nil {
			return err
		}
		m.stepCalls(e)
	case *entity.Roamed:
		m.step(pdu.HOLD, e, hold.MSFacts{})
	case *entity.Migrated:
		if err := checkSwMIs(e.To); err != nil {
			return err
		}
		m.mni = e.To
		for _, service := range [...]pdu.SSType{pdu.HOLD, pdu.CR, pdu.CCBS, pdu.CCNR} {
			m.step(service, e, hold.MSFacts{})
		}
	default:
		return notTaken(e, "an MS")
	}
	return nil
}

func (m *MS) request(service pdu.SSType, e entity.Event) error {
	if !m.cfg.supports(service) {
		return fmt.Errorf("%w: %v, by this MS", ErrUnsupported, service)
	}
	m.step(service, e, hold.MSFacts{})
	return nil
}

func (m *MS) requestCompletion(service pdu.SSType, e entity.Event) error {
	if service != pdu.CCBS && service != pdu.CCNR {
		return fmt.Errorf("%w: the service of a %s is %v, not CCBS or CCNR", ErrInvalid, e.Name(), service)
	}
	return m.request(service, e)
}

// step steps the machine of the user of a service.
func (m *MS) step(service pdu.SSType, e entity.Event, how hold.MSFacts) {
	switch s := &m.state; service {
	case pdu.HOLD:
		runMS(m, &s.hold, &m.cfg.Hold, e, how)
	case pdu.CR:
		runMS(m, &s.report, &m.cfg.CallReport, e, entity.NoFacts{})
	case pdu.CCBS:
		runMS(m, &s.ccbs, &m.cfg.Completion, e, completion.MSFacts{Service: service})
	case pdu.CCNR:
		runMS(m, &s.ccnr, &m.cfg.Completion, e, completion.MSFacts{Service: service})
	case pdu.CF:
		runMS(m, &s.forwarding, &m.cfg.Forwarding, e, entity.NoFacts{})
	}
}

func (m *MS) stepAffected(e entity.Event) {
	runMS(m, &m.state.affected, &m.cfg.Hold, e, entity.NoFacts{})
}

func (m *MS) stepCalls(e entity.Event) {
	m.step(pdu.HOLD, e, hold.MSFacts{})
	m.stepAffected(e)
	if _, cleared := e.(*entity.CallCleared); cleared {
		m.step(pdu.CR, e, hold.MSFacts{})
	}
}

func runMS[S machine[S, C, F], C, F any](m *MS, state *S, cfg *C, e entity.Event, facts F) {
	effects := advance(&m.node, otherPart, state, cfg, m.user, e, &facts)
	m.depth++
	for _, effect := range effects {
		m.carryOut(effect)
	}
	m.depth--
}

func (m *MS) carryOut(effect entity.Effect) {
	switch e := effect.(type) {
	case *entity.Send:
		if err := m.send(e); err != nil && m.unsent == nil {
			m.unsent = err
		}
		return
	case *hold.Kept:
		m.kept = true
	case *hold.Renumbered:
		m.stepAffected(e)
	case *hold.Lost:
		m.stepAffected(&entity.CallCleared{Call: e.Call})
	}
	m.pass(effect)
}

func (s *msState) next() (next timers.Deadline, service pdu.SSType) {
	services := [...]pdu.SSType{pdu.HOLD, pdu.CR, pdu.CCBS, pdu.CCNR, pdu.CF}
	for i, d := range [...]timers.Deadline{s.hold.Next(), s.report.Next(), s.ccbs.Next(), s.ccnr.Next(), s.forwarding.Next()} {
		if next.Earlier(d) != next {
			next, service = d, services[i]
		}
	}
	return next, service
}

func (s *msState) check() error {
	return errors.Join(s.hold.Check(), s.affected.Check(), s.report.Check(), s.ccbs.Check(), s.ccnr.Check(), s.forwarding.Check())
}

// Deadline returns when [MS.Expire] is next due, or false if no timer runs.
func (m *MS) Deadline() (timers.Time, bool) {
	next, _ := m.state.next()
	return next.At, next.Running()
}

// Expire fires every timer that is due, earliest first, and appends the effects.
func (m *MS) Expire(now timers.Time, effects []entity.Effect) []entity.Effect {
	m.begin(min(now, lastTime), effects)
	for next, service := m.state.next(); next.Running() && next.At <= m.now; next, service = m.state.next() {
		m.unsent = nil
		m.step(service, m.expired(next), hold.MSFacts{})
		if m.unsent != nil {
			m.fault(m.user, m.unsent)
		}
	}
	return m.end()
}

// Check reports a state that no sequence of steps should lead to.
func (m *MS) Check() error { return m.state.check() }
