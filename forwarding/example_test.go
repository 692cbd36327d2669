package forwarding_test

import (
	"fmt"
	"log"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

// A SwMI's host activates CFNRy for a user, with no PDU, and reports a call that
// the user does not answer.
func Example() {
	mni, _ := pdu.NewMNI(901, 1)
	a, b, c := pdu.TSI{MNI: mni, SSI: 1001}, pdu.TSI{MNI: mni, SSI: 1002}, pdu.TSI{MNI: mni, SSI: 1003}
	swmi, err := stack.NewSwMI(mni, stack.Host{
		Profile: func(pdu.TSI) stack.Profile {
			return stack.Profile{Kind: stack.Individual, Subscribed: entity.Forwarding}
		},
		Presence: func(pdu.TSI) entity.Presence { return entity.Presence{SwMI: mni, Reachable: true} },
	}, stack.Config{})
	if err != nil {
		log.Fatal(err)
	}
	show := func(effects []entity.Effect) {
		for _, effect := range effects {
			switch e := effect.(type) {
			case *forwarding.Managed:
				fmt.Println(e.Reply.Operation, "by", e.To, "is", e.Reply.Cause)
			case *entity.Verdict:
				if e.Action == entity.Redirect {
					fmt.Println("call", e.ID, "goes to", e.Call.Called, "with", e.Call.Forwarding.Last.Cause)
				}
			}
		}
	}

	activate := forwarding.Request{Operation: forwarding.Activate, Served: b, Kind: forwarding.CFNRy, To: forwarding.Target{TSI: c}}
	leg := entity.Leg{Role: entity.Home, User: b, ID: 7,
		Call: entity.Call{Calling: pdu.Party{TSI: a}, Terms: entity.Terms{Called: pdu.Party{TSI: b}, Basic: pdu.Speech}}}
	for _, event := range []entity.Event{
		&forwarding.Manage{Request: activate, By: a},
		&forwarding.Manage{Request: activate, By: b},
		&entity.Setup{Leg: leg},
		&entity.Alerting{Leg: leg},
	} {
		effects, err := swmi.Step(0, event, nil)
		if err != nil {
			log.Fatal(err)
		}
		show(effects)
	}
	deadline, _ := swmi.Deadline()
	fmt.Println("no reply for", deadline.Sub(0))
	show(swmi.Expire(deadline, nil))

	// Output:
	// activate by 901-1-1001 is not authorized
	// activate by 901-1-1002 is accepted
	// no reply for 20s
	// call 7 goes to 901-1-1003 with CFNRy invoked
}
