package stack

import (
	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/isiss"
)

// stepReported steps queue A. With an indication, called is whom it is about.
func (s *SwMI) stepReported(id pdu.TSI, e entity.Event, called pdu.TSI) {
	facts := callreport.OriginatingFacts{Called: called}
	if _, request := e.(*callreport.Request); request {
		profile := s.host.Profile(id)
		facts.Subscribed, facts.Withdrawn = profile.Subscribed.Has(pdu.CR), profile.Withdrawn.Has(pdu.CR)
		facts.Full, facts.Retained = s.full(id), s.users.find(id).record()
		facts.QueueFull = s.reportsFull(id)
	}
	u := s.users.open(id)
	s.carryOut(update(s, u, partReported, &u.reported, &s.cfg.CallReport, e, &facts))
}

// reportsFull reports whether a user's queue A has reached its limit.
func (s *SwMI) reportsFull(id pdu.TSI) bool {
	queue := s.users.find(id).reported
	return queue != nil && queue.Full(&s.cfg.CallReport, s.host.Presence)
}

// stepStore steps queue B, in the terminating or the home role.
func (s *SwMI) stepStore(role partID, id pdu.TSI, e entity.Event, facts callreport.StoreFacts) {
	profile := s.host.Profile(id)
	facts.Presence, facts.Unknown, facts.NoDisplay = s.host.Presence(id), profile.Kind != Individual, profile.NoDisplay
	facts.Full = s.full(id) || s.users.reports >= s.cfg.maxReports()
	u := s.users.open(id)
	if role == partStored {
		if u.presenting != nil {
			facts.Elsewhere = u.presenting.Len()
		}
		s.carryOut(update(s, u, partStored, &u.stored, &s.cfg.CallReport, e, &facts))
		return
	}
	if u.stored != nil {
		facts.Elsewhere = u.stored.Len()
	}
	s.carryOut(update(s, u, partPresenting, &u.presenting, &s.cfg.CallReport, e, &facts))
}

func storeRole(home bool) partID {
	if home {
		return partStored
	}
	return partPresenting
}

func (s *SwMI) handOver(e *callreport.HandOver) {
	s.stepStore(storeRole(e.Home), s.subject(), e, callreport.StoreFacts{})
}

// reportFromSwMI reports false if the carrier does not name the users.
func (s *SwMI) reportFromSwMI(message pdu.Message, e *envelope) bool {
	switch m := message.(type) {
	case *callreport.Reporting:
		// It gives the time stamp of a report that is being handed over.
		e.stamp = pdu.Some(m.Stamp)
		return e.source == pdu.Some(m.Calling)
	case *callreport.Request:
		if !e.source.Present || e.destination.Present && e.destination.Value != m.Called {
			return false
		}
		home := e.routeing == isiss.FromServingSwMI && m.Called.MNI == s.mni
		// A new request goes to whichever role has an identical one.
		switch u := s.users.find(m.Called); {
		case e.stamp.Present:
		case u.presenting != nil && u.presenting.Holds(e.source.Value, m.Basic):
			home = false
		case u.stored != nil && u.stored.Holds(e.source.Value, m.Basic):
			home = true
		}
		s.stepStore(storeRole(home), m.Called, m, callreport.StoreFacts{Calling: e.source.Value, Stamp: e.stamp})
		e.stamp = pdu.Optional[callreport.TimeStamp]{}
		return true
	}
	if e.destination.Present {
		s.stepReported(e.destination.Value, message, e.source.Value)
	}
	return e.destination.Present
}
