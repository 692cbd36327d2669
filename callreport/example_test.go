package callreport_test

import (
	"fmt"
	"log"
	"time"

	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

func must[T any](v T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return v
}

// A calls B, whose radio is off, and reports the call. B hears of it on registering.
func Example() {
	mni := must(pdu.NewMNI(901, 1))
	a, b := pdu.TSI{MNI: mni, SSI: 1001}, pdu.TSI{MNI: mni, SSI: 1002}
	on := map[pdu.TSI]bool{a: true}
	swmi := must(stack.NewSwMI(mni, stack.Host{
		Profile: func(pdu.TSI) stack.Profile {
			return stack.Profile{Kind: stack.Individual, Subscribed: entity.CallReport}
		},
		Presence: func(user pdu.TSI) entity.Presence { return entity.Presence{SwMI: mni, Reachable: on[user]} },
	}, stack.Config{}))
	radios := map[pdu.TSI]*stack.MS{a: must(stack.NewMS(a, mni, stack.Config{})), b: must(stack.NewMS(b, mni, stack.Config{}))}
	now := timers.At(time.Date(2026, time.March, 9, 14, 30, 0, 0, time.UTC))

	call := entity.Call{Calling: pdu.Party{TSI: a}, Terms: entity.Terms{Called: pdu.Party{TSI: b}, Basic: pdu.Speech}}
	var carryOut func([]entity.Effect)
	carryOut = func(effects []entity.Effect) {
		for _, effect := range effects {
			switch e := effect.(type) {
			case *stack.Uplink:
				carryOut(must(swmi.Step(now, e, nil)))
			case *stack.Downlink:
				carryOut(must(radios[e.To].Step(now, e, nil)))
				if e.Receipt != 0 {
					carryOut(must(swmi.Step(now, &entity.Acknowledged{User: e.To, Receipt: e.Receipt}, nil)))
				}
			case *entity.Verdict:
				call = e.Call
			case *callreport.RetentionIndication:
				fmt.Println("A may report the call to", e.Called)
			case *callreport.ReportIndication:
				fmt.Println("A's request is", e.Result)
			case *callreport.ReportingIndication:
				fmt.Printf("B was called by %v at %v:%v\n", e.Calling, e.Stamp.Value.Hour, e.Stamp.Value.Minute)
			case *callreport.Progress:
				fmt.Println("The report is", e.Stage)
			}
		}
	}

	// Basic call control reports the failure at B's end, and then at A's.
	failed := entity.Released{Cause: pdu.CauseNotReachable, By: entity.Terminating}
	failed.Leg = entity.Leg{Role: entity.Terminating, User: b, ID: 1, Call: call}
	carryOut(must(swmi.Step(now, &failed, nil)))
	failed.Leg = entity.Leg{Role: entity.Originating, User: a, ID: 1, Call: call}
	carryOut(must(swmi.Step(now, &failed, nil)))

	validity := must(callreport.ValidityOf(2 * time.Hour))
	carryOut(must(radios[a].Step(now, &callreport.ReportRequest{Validity: pdu.Some(validity)}, nil)))

	now, on[b] = now.Add(90*time.Minute), true
	carryOut(must(swmi.Step(now, &entity.Registered{User: b}, nil)))
	// Output:
	// A may report the call to 901-1-1002
	// A's request is accepted
	// The report is stored
	// B was called by 901-1-1001 at 14:30
	// The report is delivered
}
