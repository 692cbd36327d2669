package stack_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

// link is one way for an SS PDU to reach a node, and for its refusal to go back.
type link struct {
	rig     func(testing.TB, stack.Config) *rig
	carry   func(p table) entity.Event
	refusal func(p, reject table, problem entity.Problem) entity.Effect
}

func overISI(carry func(from, to pdu.MNI, p table) *stack.ISI) link {
	return link{swmiRig, func(p table) entity.Event { return carry(there, here, p) },
		func(p, _ table, problem entity.Problem) entity.Effect {
			return roseError(problem, carry(here, there, p))
		}}
}

func unrelatedLink(route table) link {
	return overISI(func(from, to pdu.MNI, p table) *stack.ISI { return unrelated(from, to, route, p) })
}

var links = map[string]link{
	"U-FACILITY": {swmiRig, func(p table) entity.Event { return uFacility(ann, sameSwMI, p) },
		func(_, reject table, _ entity.Problem) entity.Effect { return dFacility(ann, reject) }},
	"U-INFO": {swmiRig, func(p table) entity.Event { return uInfo(ann, localCall, sameSwMI+p) },
		func(_, reject table, _ entity.Problem) entity.Effect { return dInfo(ann, localCall, reject) }},
	"D-FACILITY": {msRig, func(p table) entity.Event { return dFacility(ann, p) },
		func(_, reject table, _ entity.Problem) entity.Effect { return uFacility(ann, sameSwMI, reject) }},
	"D-INFO": {msRig, func(p table) entity.Event { return dInfo(ann, localCall, p) },
		func(_, reject table, _ entity.Problem) entity.Effect { return uInfo(ann, localCall, sameSwMI+reject) }},
	"ISI from a SwMI":   unrelatedLink("Routeing 3=0;"),
	"ISI from an MS":    unrelatedLink(fromMS(remote)),
	"ISI between users": unrelatedLink(between(ann, remote)),
	"ISI in a call":     overISI(func(from, to pdu.MNI, p table) *stack.ISI { return related(from, to, pendingCall, 0, p) }),
}

// defined is the PDU types that each service's standard gives. We have none of SS type 4.
var defined = map[pdu.SSType][]int{
	pdu.CR:   {5, 6, 7, 8, 9},
	pdu.CF:   {},
	pdu.HOLD: {5, 6, 7, 8, 9, 10, 11, 14, 15},
	pdu.CCBS: {5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24},
	pdu.CCNR: {5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24},
}

// everyPDU gives each SS type with each PDU type. The first three are sound rejects.
func everyPDU(do func(service pdu.SSType, kind int, p table)) {
	for service := range pdu.SSType(64) {
		for kind := range 32 {
			switch {
			case kind == 1:
				do(service, kind, actionNotSupported(service, 7))
			case kind > 2 && service >= 48:
				do(service, kind, rows("SS type 6=%d; Manufacturer 8=200; PDU type 5=%d; O-bit 1=0", service, kind))
			default:
				do(service, kind, bare(service, kind))
			}
		}
	}
}

func TestEverySSTypeAndPDUTypeIsDecodedRejectedOrReported(t *testing.T) {
	for name, l := range links {
		for _, without := range []entity.Services{0, entity.AllServices} {
			t.Run(fmt.Sprint(name, ", without ", without), func(t *testing.T) {
				r := l.rig(t, stack.Config{Without: without})
				idle := r.saved()
				everyPDU(func(service pdu.SSType, kind int, p table) {
					kinds, known := defined[service]
					switch {
					case kind <= 2:
						r.sends(l.carry(p))
					case !known || without != 0:
						effects := r.sends(l.carry(p), l.refusal(p, notSupported(service), entity.ServiceNotSupported))
						require.ErrorIs(t, faultOf(t, effects), stack.ErrUnsupported)
					case !slices.Contains(kinds, kind):
						effects := r.sends(l.carry(p), l.refusal(p, actionNotSupported(service, kind), entity.ActionNotSupported))
						require.ErrorIs(t, faultOf(t, effects), stack.ErrUnsupported)
					default:
						effects := r.step(l.carry(p))
						require.NotEmpty(t, effects, "%v PDU type %d passes in silence", service, kind)
						faults := only[*entity.Fault](effects)
						if len(faults) == 0 {
							require.NoError(t, r.restore(idle))
							return
						}
						err := faults[0].Err
						require.True(t, errors.As(err, new(*pdu.Error)) || errors.Is(err, stack.ErrUnsupported) || errors.Is(err, entity.ErrUnexpected), "%v", err)
					}
					require.Equal(t, idle, r.saved(), "%v PDU type %d", service, kind)
				})
			})
		}
	}
}

func TestAnMSNeverAnswersAGroupAddressedPDU(t *testing.T) {
	r := msRig(t, stack.Config{})
	idle := r.saved()
	everyPDU(func(_ pdu.SSType, _ int, p table) {
		require.Error(t, faultOf(t, r.sends(dFacility(group, p))))
		require.Error(t, faultOf(t, r.sends(dInfo(group, localCall, p))))
	})
	assert.Equal(t, idle, r.saved())
}

func TestARejectIsNeverAnswered(t *testing.T) {
	for _, service := range []pdu.SSType{pdu.HOLD, pdu.CR, pdu.CF, dgna, 63} {
		rejects := []table{notSupported(service), actionNotSupported(service, 6), isiProblem(service)}
		if service < 48 { // with a proprietary SS type, these could be the manufacturer's own
			rejects = append(rejects, bare(service, 1), notSupported(service)+"Surplus 9=3;")
		}
		for _, reject := range rejects {
			for _, l := range links {
				l.rig(t, ownPDUs).sends(l.carry(reject))
			}
			r := swmiRig(t, ownPDUs)
			r.sends(uFacility(ann, routeing(2), reject))
			r.sends(uInfo(ann, noCall, routeing(1)+reject))
			r.sends(roseError(entity.ISIProblem, unrelated(there, here, fromMS(ann), reject)))
			r.sends(roseError(entity.ISIProblem, related(there, here, remoteCall, 0, reject)))
		}
	}
}

func TestACallForwardingPDUGetsActionNotSupported(t *testing.T) {
	request := up(ann, `PDU type 5=16; Routeing 2=0; Number of SS PDUs 4=1; Length indicator 11=31
		SS type 6=4; SS PDU type 5=19; Body 19=349525; O-bit 1=0; O-bit 1=0`)
	for _, cfg := range []stack.Config{{}, ownPDUs} {
		swmiRig(t, cfg).sends(request, down(ann, `PDU type 5=16; Number of SS PDUs 4=1; Length indicator 11=17
			SS type 6=4; SS PDU type 5=1; Requested SS PDU type 5=19; O-bit 1=0; O-bit 1=0`))
	}
	swmiRig(t, stack.Config{Without: entity.Forwarding}).sends(request, down(ann, `PDU type 5=16; Number of SS PDUs 4=1
		Length indicator 11=12; SS type 6=4; SS PDU type 5=0; O-bit 1=0; O-bit 1=0`))
}

func TestOurProprietaryTypeIsSharedWithOtherManufacturers(t *testing.T) {
	of := func(manufacturer int) entity.Event {
		return uFacility(ann, sameSwMI, rows("SS type 6=63; Manufacturer 8=%d; PDU type 5=30; O-bit 1=0", manufacturer))
	}
	r := swmiRig(t, ownPDUs)
	r.sends(of(254), dFacility(ann, notSupported(63)))
	r.sends(of(255), dFacility(ann, actionNotSupported(63, 30)))
}

func TestAPDUThatGoesTheWrongWayIsAnUnsupportedAction(t *testing.T) {
	r := swmiRig(t, stack.Config{})
	r.sends(uFacility(ann, sameSwMI, noneHeld), dFacility(ann, actionNotSupported(pdu.HOLD, 6)))
	r.sends(uFacility(ann, sameSwMI, bare(pdu.HOLD, 7)), dFacility(ann, actionNotSupported(pdu.HOLD, 7)))
	msRig(t, stack.Config{}).sends(dFacility(ann, interrogate), uFacility(ann, sameSwMI, actionNotSupported(pdu.HOLD, 5)))
}

func TestTheRejectOfAPDUInAClearingMessageNamesNoCall(t *testing.T) {
	disconnect := up(ann, "PDU type 5=4; Call identifier 14=1; Disconnect cause 5=1; O-bit 1=1;"+facilities([]table{sameSwMI + foreign}))
	swmiRig(t, stack.Config{}).sends(disconnect, dFacility(ann, notSupported(dgna)))
	msRig(t, stack.Config{}).sends(dRelease(ann, localCall, 1, foreign), uFacility(ann, sameSwMI, notSupported(dgna)))
}

// EN 300 392-9, 11.2.1 and 11.2.2.
func TestAnUnsupportedAmbienceListeningCallIsReleased(t *testing.T) {
	invoke, r := bare(ambience, 5), swmiRig(t, stack.Config{})
	for _, e := range []entity.Event{
		uSetup(ann, bob, pendingCall, sameSwMI+invoke),
		roseError(entity.ServiceNotSupported, related(there, here, pendingCall, 0, invoke)),
	} {
		assert.Equal(t, []*entity.Verdict{{Leg: entity.Leg{User: ann, ID: pendingCall}, Action: entity.Clear, Cause: pdu.CauseServiceNotAvailable, UserTold: true}},
			only[*entity.Verdict](r.sends(e, dRelease(ann, pendingCall, 8, notSupported(ambience)))))
	}
	assert.Empty(t, only[*entity.Verdict](r.sends(uInfo(ann, localCall, sameSwMI+invoke), dInfo(ann, localCall, notSupported(ambience)))))
	assert.Empty(t, only[*entity.Verdict](r.sends(uSetup(ann, bob, pendingCall, sameSwMI+foreign), dInfo(ann, pendingCall, notSupported(dgna)))))
}

func TestABadSSPDUSpoilsNoNeighbour(t *testing.T) {
	for name, bad := range map[string]table{
		"no header":     "SS type 6=12; Stub 2=0;",
		"no O-bit":      "SS type 6=12; SS PDU type 5=5;",
		"a false O-bit": "SS type 6=12; SS PDU type 5=5; O-bit 1=1;",
		"surplus bits":  interrogate + "Surplus 3=7;",
	} {
		t.Run(name, func(t *testing.T) {
			malformed := func(effects []entity.Effect) {
				t.Helper()
				require.ErrorAs(t, only[*entity.Fault](effects)[0].Err, new(*pdu.Error))
			}
			s := swmiRig(t, stack.Config{})
			malformed(s.sends(uFacility(ann, sameSwMI, interrogate, bad, interrogate), dFacility(ann, noneHeld), dFacility(ann, noneHeld)))
			malformed(s.sends(uInfo(ann, localCall, sameSwMI+bad, "Routeing 2=3; Stub 5=0;", sameSwMI+foreign), dInfo(ann, localCall, notSupported(dgna))))
			malformed(s.sends(unrelated(there, here, fromMS(remote), bad, foreign),
				roseError(entity.ISIProblem, unrelated(here, there, fromMS(remote), bad)),
				roseError(entity.ServiceNotSupported, unrelated(here, there, fromMS(remote), foreign))))
			malformed(s.sends(related(there, here, pendingCall, 0, bad, foreign),
				roseError(entity.ISIProblem, related(here, there, pendingCall, 0, bad)),
				roseError(entity.ServiceNotSupported, related(here, there, pendingCall, 0, foreign))))

			m := msRig(t, stack.Config{})
			m.sends(new(hold.InterrogateRequest), uFacility(ann, sameSwMI, interrogate))
			effects := m.sends(dFacility(ann, bad, noneHeld))
			malformed(effects)
			assert.Len(t, only[*hold.InterrogateIndication](effects), 1)
		})
	}
}

func TestAHostedServiceIsRoutedAndNotRejected(t *testing.T) {
	cfg := stack.Config{Hosted: []pdu.SSType{dgna, pdu.HOLD}, Without: entity.Hold}
	want := map[string]stack.Hosted{
		"U-FACILITY": {User: ann}, "U-INFO": {User: ann, Call: localCall},
		"D-FACILITY": {User: ann}, "D-INFO": {User: ann, Call: localCall},
		"ISI from a SwMI": {From: there}, "ISI from an MS": {User: remote, From: there},
		"ISI between users": {User: remote, From: there}, "ISI in a call": {User: ann, Call: pendingCall, From: there},
	}
	for name, l := range links {
		for _, p := range []table{foreign, interrogate, notSupported(dgna)} {
			hosted := want[name]
			hosted.Bits = p.Bits()
			assert.Equal(t, []string{spelled(&hosted)}, allSpelled(l.rig(t, cfg).step(l.carry(p))), name)
		}
	}
	r := swmiRig(t, cfg)
	r.sends(uFacility(ann, byMNI(there), foreign), unrelated(here, there, fromMS(ann), foreign))
	r.sends(uFacility(ann, sameSwMI, bare(11, 5)), dFacility(ann, notSupported(11)))
}
