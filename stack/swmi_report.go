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
	}
	u := s.users.open(id)
	run(s, u, &u.reported, &s.cfg.CallReport, e, facts)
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
		run(s, u, &u.stored, &s.cfg.CallReport, e, facts)
		return
	}
	if u.stored != nil {
		facts.Elsewhere = u.stored.Len()
	}
	run(s, u, &u.presenting, &s.cfg.CallReport, e, facts)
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
		s.stepStore(storeRole(home), m.Called, m, callreport.StoreFacts{Calling: e.source.Value, From: e.swmi, Stamp: e.stamp})
		e.stamp = pdu.Optional[callreport.TimeStamp]{}
		return true
	}
	if e.destination.Present {
		s.stepReported(e.destination.Value, message, e.source.Value)
	}
	return e.destination.Present
}
