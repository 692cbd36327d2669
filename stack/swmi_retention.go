package stack

import (
	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/retention"
)

// This file decides what a failed call may lead to, and so holds the
// interactions of Call Report and completion with the other services.

func reasonOf(event entity.Event) retention.Reason {
	switch e := event.(type) {
	case *entity.Alerting:
		return retention.NoReply
	case *entity.Released:
		switch {
		case e.Answered:
		case e.Cause == pdu.CauseTimerExpiry:
			return retention.NoReply
		case e.By == entity.Originating:
		case e.Cause == pdu.CauseBusy:
			return retention.Busy
		case e.Cause == pdu.CauseNotReachable:
			return retention.NotReachable
		}
	}
	return retention.NotFailed
}

// offer tells the originating SwMI which services this one provides against its
// user (ETS 300 392-12-2, 5.4.3.1.1; EN 300 392-12-23, 5.4.4.1.1).
func (s *SwMI) offer(e entity.Event, leg *entity.Leg) {
	reason := reasonOf(e)
	s.call.verdict.Call.Completable = s.cfg.supports(reason.Completion()) && !s.cfg.Completion.NoQueueB
	if reason != retention.NotFailed && s.cfg.supports(pdu.CR) && reportable(leg.Call.Basic) {
		s.call.availability = callreport.Availability{Called: leg.User, Possible: pdu.Some(true)}
		s.attach(&s.call.availability)
	}
}

// reportable: Call Report applies to individual speech calls (4.1).
func reportable(basic pdu.BasicService) bool { return basic.IsSpeech() && !basic.IsGroup() }

// invocable returns the services that a user may invoke in this SwMI.
func (s *SwMI) invocable(id pdu.TSI) entity.Services {
	profile := s.host.Profile(id)
	return profile.Subscribed &^ profile.Withdrawn &^ s.cfg.Without
}

func (s *SwMI) retain(e entity.Event, leg *entity.Leg, offered bool) {
	call := &leg.Call
	r := retention.Record{ID: leg.ID, Basic: call.Basic, Priority: call.Priority, Area: call.Area,
		Reason: reasonOf(e), Authorized: call.Dispatcher == entity.DispatcherAuthorized, Restricted: call.Restricted}
	if r.Reason != retention.NotFailed {
		usable := s.invocable(leg.User)
		r.Report, r.Completion = s.reportOffer(leg, offered), s.completionOffer(leg, r.Reason)
		if hop := call.Forwarding.Original; hop.Cause != 0 && hop.By != r.Report.Called.TSI {
			r.Dialled = hop.By
		}
		if !usable.Has(pdu.CR) && r.Report.Standing != retention.Secret {
			r.Report.Standing = retention.NotApplicable
		}
		if !usable.Has(r.Reason.Completion()) {
			r.Completion.Standing = retention.NotApplicable
		}
		if usable&(entity.CallReport|entity.CCBS|entity.CCNR) == 0 || s.full(leg.User) {
			return
		}
	} else if s.users.find(leg.User).retained == nil {
		return
	}
	s.stepRetention(leg.User, e, r)
}

// reportOffer applies ETS 300 392-12-2, 5.5 and 5.6.
func (s *SwMI) reportOffer(leg *entity.Leg, offered bool) retention.Offer {
	call, basic := &leg.Call, leg.Call.Basic
	o := retention.Offer{Called: call.Called, Standing: retention.Offered}
	if hop := call.Forwarding.Conditional; hop.Cause != 0 && !s.cfg.Forwarding.Stage1 {
		// That user's SwMI has made no offer, and refuses the request if it must.
		o.Called, offered, basic = pdu.Party{TSI: hop.By}, true, basic.ForGroup(false)
	}
	switch {
	case call.Listening == entity.DiscreetListening:
		o.Standing = retention.Secret
	case call.Listening == entity.AmbienceListening, call.Dispatcher == entity.AwaitingDispatcher:
		o.Standing = retention.Precluded
	case !reportable(basic), s.host.Profile(o.Called.TSI).Kind == Group:
		o.Standing = retention.NotApplicable
	case !offered || o.Called.IsExternal():
		o.Standing = retention.NotProvided
	case s.reportsFull(leg.User):
		o.Standing = retention.Unannounced
	}
	return o
}

// completionOffer applies EN 300 392-12-23, 5.6.
func (s *SwMI) completionOffer(leg *entity.Leg, reason retention.Reason) retention.Offer {
	call, queue := &leg.Call, s.users.find(leg.User).queueA
	o := retention.Offer{Called: call.Called, Standing: retention.Offered}
	offered, denied := call.Completable, false
	if hop := call.Forwarding.Reachable; hop.Cause != 0 && reason == retention.NoReply && !s.cfg.Forwarding.Stage1 {
		o.Called, offered, denied = pdu.Party{TSI: hop.By}, true, hop.Cause != pdu.NotifyCFNRy
	}
	switch {
	case queue != nil && queue.HasCall(leg.ID):
		o.Standing = retention.Used
	case denied:
		o.Standing = retention.Denied
	case call.ListSearch, call.Listening != entity.NotListening, call.Dispatcher == entity.AwaitingDispatcher:
		o.Standing = retention.Precluded
	case !offered, call.Basic.IsGroup() && reason == retention.NoReply:
		o.Standing = retention.NotProvided
	case queue != nil && queue.Full(&s.cfg.Completion):
		o.Standing = retention.Unannounced
	}
	return o
}

func (s *SwMI) stepRetention(id pdu.TSI, e entity.Event, facts retention.Record) {
	u := s.users.open(id)
	s.carryOut(update(s, u, partRetained, &u.retained, &retention.Config{}, e, &facts))
}

func (u *user) record() retention.Record {
	if u.retained == nil {
		return retention.Record{}
	}
	return u.retained.Record()
}

// tellService passes an effect of retention to the service that it is for.
func (s *SwMI) tellService(service pdu.SSType, e entity.Event) {
	if service == pdu.CR {
		s.stepReported(s.subject(), e, pdu.TSI{})
	} else {
		s.stepQueueA(s.subject(), e, completion.OriginatingFacts{})
	}
}
