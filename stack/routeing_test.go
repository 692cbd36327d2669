package stack_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

// In these tests a SwMI shows that a PDU has reached it by rejecting it.

// EN 300 392-9, table 4 and 9.1.
func TestUFacilityIsRouted(t *testing.T) {
	r, taken := swmiRig(t, stack.Config{}), notSupported(dgna)
	r.sends(uFacility(visitor, sameSwMI, foreign), dFacility(visitor, taken))
	r.sends(uFacility(ann, routeing(1), foreign), dFacility(ann, taken))
	r.sends(uFacility(visitor, byMNI(here), foreign), dFacility(visitor, taken))
	r.sends(uFacility(visitor, routeing(1), foreign, interrogate), unrelated(here, there, fromMS(visitor), foreign, interrogate))
	r.sends(uFacility(visitor, byMNI(yonder), foreign), unrelated(here, yonder, fromMS(visitor), foreign))
	for _, nowhere := range []table{routeing(2), byMNI(0)} {
		assert.ErrorIs(t, faultOf(t, r.sends(uFacility(ann, nowhere, foreign), dFacility(ann, isiProblem(dgna)))), entity.ErrUnexpected)
	}
	// Whatever the host believes, one who has just spoken is here.
	r.sends(uFacility(away, sameSwMI, foreign), dFacility(away, taken))
}

// EN 300 392-9, table 2 and 9.1.
func TestAFacilityElementIsRouted(t *testing.T) {
	r, end, home := swmiRig(t, stack.Config{}), routeing(1)+foreign, routeing(2)+foreign
	taken := func(call pdu.CallID) entity.Effect { return dInfo(ann, call, notSupported(dgna)) }
	for _, contents := range []table{sameSwMI + foreign, end, home, byMNI(there) + foreign} {
		r.sends(uInfo(ann, localCall, contents), taken(localCall))
		r.sends(uSetup(ann, bob, noCall, contents), taken(noCall))
	}
	r.sends(uInfo(ann, remoteCall, sameSwMI+foreign), taken(remoteCall))
	r.sends(uInfo(ann, remoteCall, byMNI(here)+foreign), taken(remoteCall))
	r.sends(uInfo(ann, remoteCall, end, home), related(here, yonder, remoteCall, 0, foreign), related(here, there, remoteCall, 0, foreign))
	r.sends(uInfo(ann, remoteCall, byMNI(there)+foreign), related(here, there, remoteCall, 0, foreign))
	r.sends(uSetup(ann, away, noCall, end, home), related(here, yonder, noCall, 0, foreign), taken(noCall))
	r.sends(uSetup(ann, visitor, noCall, end, home), taken(noCall), related(here, there, noCall, 0, foreign))
	r.sends(uInfo(ann, noCall, end), dInfo(ann, noCall, isiProblem(dgna)))
}

// EN 300 392-9, 9.2.3.
func TestPDUsForAnMSArePassedOnUnread(t *testing.T) {
	r := swmiRig(t, stack.Config{Without: entity.AllServices})
	r.sends(unrelated(there, here, toMS(visitor), foreign, noneHeld), dFacility(visitor, foreign), dFacility(visitor, noneHeld))
	r.sends(unrelated(there, here, toMS(group), foreign), dFacility(group, foreign))
	r.sends(unrelated(there, here, "Routeing 3=5; Address type 2=1; SSI 24=1002;", foreign), dFacility(bob, foreign))
	r.sends(related(there, here, pendingCall, 1, foreign), dInfo(ann, pendingCall, foreign))
}

// EN 300 392-9, 9.2.1 and 11.1.1.
func TestPDUsFollowAUserWhoHasMoved(t *testing.T) {
	r := swmiRig(t, stack.Config{})
	r.sends(unrelated(there, here, toMS(away), foreign), unrelated(here, yonder, toMS(away), foreign))
	// A bare SSI would name another user in the next SwMI.
	r.sends(unrelated(there, here, "Routeing 3=3; Address type 2=1; SSI 24=1005; Address type 2=1; SSI 24=1002;", foreign),
		unrelated(here, yonder, between(away, bob), foreign))

	// Neither of these may go round in a circle.
	for _, lost := range []pdu.TSI{away, stranger} {
		effects := r.sends(unrelated(yonder, here, toMS(lost), foreign), roseError(entity.ISIProblem, unrelated(here, yonder, toMS(lost), foreign)))
		assert.ErrorContains(t, faultOf(t, effects), "not here")
	}
}

// EN 300 392-9, 11.2.2.
func TestAROSEErrorBecomesARejectForEachPDU(t *testing.T) {
	r := swmiRig(t, stack.Config{})
	for problem, rejects := range map[entity.Problem][2]table{
		entity.ServiceNotSupported: {notSupported(dgna), notSupported(pdu.HOLD)},
		entity.ActionNotSupported:  {actionNotSupported(dgna, 7), actionNotSupported(pdu.HOLD, 5)},
		entity.ISIProblem:          {isiProblem(dgna), isiProblem(pdu.HOLD)},
	} {
		r.sends(roseError(problem, unrelated(there, here, fromMS(ann), foreign, interrogate)), dFacility(ann, rejects[0]), dFacility(ann, rejects[1]))
		r.sends(roseError(problem, related(there, here, remoteCall, 0, foreign)), dInfo(ann, remoteCall, rejects[0]))
		r.sends(roseError(problem, unrelated(there, here, fromMS(away), foreign)), unrelated(here, yonder, toMS(away), rejects[0]))
	}
}

func TestAROSEErrorFollowsTheUserWhomThePDUWasSentFor(t *testing.T) {
	r := swmiRig(t, stack.Config{})
	refused := func(from, to pdu.MNI, source pdu.TSI) *stack.ISIError {
		return roseError(entity.ActionNotSupported, unrelated(from, to, between(remote, source), foreign))
	}
	r.sends(refused(there, here, away), refused(here, yonder, away))
	assert.ErrorIs(t, faultOf(t, r.sends(refused(yonder, here, away))), stack.ErrUnsupported)
	assert.ErrorIs(t, faultOf(t, r.sends(refused(yonder, here, stranger))), stack.ErrUnsupported)
}

func TestAnMSCannotPoseAsItsSwMI(t *testing.T) {
	r, p := swmiRig(t, stack.Config{}), ss(monitor(pdu.CCBS, remote, busy))
	r.sends(unrelated(there, here, fromMS(remote), p), roseError(entity.ActionNotSupported, unrelated(here, there, fromMS(remote), p)))
	r.sends(uFacility(visitor, sameSwMI, p), dFacility(visitor, actionNotSupported(pdu.CCBS, 8)))
	assert.Zero(t, r.usage())
}
