package entity_test

import (
	"fmt"
	"time"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
)

// A step leaves the old state valid, so one state can be taken two ways.
func Example() {
	type input = entity.Input[hold.MSFacts]
	var cfg hold.Config
	show := func(effects []entity.Effect) {
		for _, effect := range effects {
			switch e := effect.(type) {
			case *entity.Transitioned:
				fmt.Println(e.From, "->", e.To)
			case *entity.Send:
				fmt.Println("send", e.PDU.Name())
			case *entity.TimerStarted:
				fmt.Println("start", e.Timer, e.Duration)
			}
		}
	}

	invoked, effects := hold.ServedMS{}.Step(&cfg, 0, input{Event: &hold.InvokeRequest{Call: 7}}, nil)
	show(effects)

	fmt.Println("if the SwMI is silent:")
	due := invoked.Next()
	_, effects = invoked.Step(&cfg, due.At, input{Event: &entity.Expiry{Timer: due.Timer}}, effects[:0])
	show(effects)

	fmt.Println("if it answers:")
	answer := input{Event: &hold.InvokeAck{Result: hold.Successful}, Facts: hold.MSFacts{Via: entity.ViaInfo, Call: 7}}
	_, effects = invoked.Step(&cfg, due.At.Add(-time.Second), answer, effects[:0])
	show(effects)
	// Output:
	// idle -> SS_HOLD_invoked
	// send INVOKE
	// start hold-invocation 5s
	// if the SwMI is silent:
	// SS_HOLD_invoked -> SS_HOLD_invoked
	// send INVOKE
	// start hold-invocation 5s
	// if it answers:
	// SS_HOLD_invoked -> call_on_hold
	// start hold-limit 6h0m15s
}
