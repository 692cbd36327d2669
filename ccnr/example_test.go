package ccnr_test

import (
	"fmt"
	"log"

	"github.com/tetrasup/tetrasup/ccnr"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

// A asks for completion while B is still alerted, lists the request, and cancels it.
func Example() {
	a, b := pdu.TSI{SSI: 1001, MNI: 1}, pdu.TSI{SSI: 1002, MNI: 1}
	radio, err := stack.NewMS(a, a.MNI, stack.Config{})
	if err != nil {
		log.Fatal(err)
	}
	swmi, err := stack.NewSwMI(a.MNI, stack.Host{
		Profile:  func(pdu.TSI) stack.Profile { return stack.Profile{Kind: stack.Individual, Subscribed: entity.CCNR} },
		Presence: func(pdu.TSI) entity.Presence { return entity.Presence{Reachable: true, Busy: true} },
	}, stack.Config{})
	if err != nil {
		log.Fatal(err)
	}

	var carryOut func([]entity.Effect, error)
	carryOut = func(effects []entity.Effect, err error) {
		if err != nil {
			log.Fatal(err)
		}
		for _, effect := range effects {
			switch e := effect.(type) {
			case *completion.ListConfirm:
				fmt.Println("waiting for", e.Requests[0].Details.Called.TSI.SSI)
			case *completion.Progress:
				fmt.Println(e.Service, "request", e.ID, "is", e.Stage)
			case *stack.Downlink:
				carryOut(radio.Step(0, e, nil))
			case *stack.Uplink:
				carryOut(swmi.Step(0, e, nil))
			}
		}
	}

	// Completable comes from the verdict of B's SwMI.
	call := entity.Call{Calling: pdu.Party{TSI: a}, Terms: entity.Terms{Called: pdu.Party{TSI: b}}, Completable: true}
	carryOut(swmi.Step(0, &entity.Alerting{Leg: entity.Leg{Role: entity.Originating, User: a, ID: 7, Call: call}}, nil))

	carryOut(radio.Step(0, ccnr.Invoke(7), nil))
	carryOut(radio.Step(0, ccnr.List(completion.ListDetails), nil))
	carryOut(radio.Step(0, ccnr.Cancel(completion.Last), nil))
	// Output:
	// CCNR request 1 is queued
	// waiting for 1002
	// CCNR request 1 is withdrawn
}
