package forwarding_test

import (
	"fmt"
	"testing"
)

const denied = ""

// A's call to B is forwarded to C, where it fails. The rows are ETS 300 392-12-2,
// 5.6.3 to 5.6.6; EN 300 392-12-23, 5.6.3 to 5.6.5; and EN 300 392-10-4, 4.3.7,
// 4.3.8 and 4.3.13.
func TestWhomReportAndCompletionApplyTo(t *testing.T) {
	for _, row := range []struct{ stage1, kind, report, ccnr, ccbs string }{
		{"off", "cfu", "C", denied, "C"},
		{"off", "cfb", "B", denied, "C"},
		{"off", "cfnry", "B", "B", "C"},
		{"off", "cfnrc", "B", "C", "C"},
		{"on", "cfu", "C", "C", "C"},
		{"on", "cfb", "C", "C", "C"},
		{"on", "cfnry", "C", "C", "C"},
		{"on", "cfnrc", "C", "C", "C"},
	} {
		for _, failure := range []string{"busy", "silent", "off"} {
			for _, swmis := range []int{1, 3} {
				t.Run(fmt.Sprintf("stage1=%s/%s/C %s/%d SwMIs", row.stage1, row.kind, failure, swmis), func(t *testing.T) {
					s := failedCall(row.stage1, row.kind, failure, swmis)
					switch failure {
					case "busy":
						s.completes("ccbs", row.ccbs)
					case "silent":
						s.completes("ccnr", row.ccnr)
					}
					s.reports(row.report)
					s.run(t)
				})
			}
		}
	}
}

// The first forwarding that decides anything decides for the whole chain.
func TestWhomTheyApplyToAfterTwoForwardings(t *testing.T) {
	for _, row := range []struct{ first, second, report, ccnr string }{
		{"cfu", "cfnry", "C", denied},
		{"cfnry", "cfu", "B", "B"},
		{"cfnry", "cfnry", "B", "B"},
		{"cfnrc", "cfnry", "B", "C"},
		{"cfnrc", "cfu", "B", denied},
	} {
		t.Run(row.first+"/"+row.second, func(t *testing.T) {
			s := fourUsers("off", 3)
			s.add("B forward %s to C\nC forward %s to D", row.first, row.second)
			if row.first == "cfnrc" {
				s.add("B off")
			}
			s.add("A call B as c1\nwait 40s\nexpect c1 alerting D\nA clear c1")
			s.completes("ccnr", row.ccnr)
			s.reports(row.report)
			s.run(t)
		})
	}
}

func fourUsers(stage1 string, swmis int) *script {
	s := new(script)
	for i := range swmis {
		s.add("swmi s%d mni=901-%d stage1=%s", i, i+1, stage1)
	}
	for i, name := range []string{"A", "B", "C", "D"} {
		s.add("ms %s ssi=%d at=s%d", name, 1001+i, i%swmis)
	}
	return s
}

func failedCall(stage1, kind, failure string, swmis int) *script {
	s := fourUsers(stage1, swmis)
	s.add("ms E ssi=1005 at=s0\nB forward %s to C", kind)
	switch kind {
	case "cfb":
		s.add("B call D as c2\nD answer c2")
	case "cfnrc":
		s.add("B off")
	}
	switch failure {
	case "busy":
		s.add("C call E as c3\nE answer c3")
	case "off":
		s.add("C off")
	}
	if s.add("A call B as c1"); kind == "cfnry" {
		s.add("wait 20s")
	}
	if s.add("expect A receives CF DIVERTED indication"); failure == "silent" {
		s.add("expect c1 alerting C\nA clear c1")
	}
	s.add("expect c1 cleared")
	return s
}

func (s *script) completes(service, against string) {
	if s.add("A %s c1", service); against == denied {
		s.add("expect A receives %s REQUEST ACK reject-cause=short-term-denial", service)
		return
	}
	s.add("A list %s\nexpect A receives %[1]s LIST confirm count=1 called=%s", service, against)
}

// reports has both users switched on, so that a report for either would show.
func (s *script) reports(to string) {
	s.add("B off\nC off\nA report c1\nexpect A receives CR CALL REPORT indication result=accepted")
	for _, name := range []string{"B", "C"} {
		count := 0
		if name == to {
			count = 1
		}
		s.add("%s on\nexpect %[1]s receives exactly %d CR CALL REPORTING INDICATION calling-party-ssi=A", name, count)
	}
}
