package completion_test

import (
	"fmt"

	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// One machine can be run without package stack. Here queue B takes a request
// against a user who is free, and says so once T6 has run.
func ExampleTerminatingSwMI() {
	a, b := pdu.TSI{SSI: 1001, MNI: 1}, pdu.TSI{SSI: 1002, MNI: 2}
	var queue completion.TerminatingSwMI
	step := func(now timers.Time, event entity.Event) {
		facts := completion.TerminatingFacts{Presence: entity.Presence{Reachable: true}}
		var effects []entity.Effect
		queue, effects = queue.Step(&completion.Config{}, now, entity.Input[completion.TerminatingFacts]{Event: event, User: b, Facts: facts}, nil)
		for _, effect := range effects {
			switch e := effect.(type) {
			case *entity.Send:
				fmt.Println("send", e.PDU.Name(), "to the SwMI of", e.To.SSI)
			case *entity.TimerStarted:
				fmt.Println("start", e.Timer, "for", e.Duration)
			}
		}
	}

	request := completion.Reference{ID: 1, Calling: completion.Address{TSI: a}, Called: completion.Address{TSI: b}}
	step(0, &completion.Monitor{Service: pdu.CCBS, Request: request, Basic: pdu.Speech})
	next := queue.Next()
	step(next.At, &entity.Expiry{Timer: next.Timer})
	// Output:
	// start ccbs-t2 for 1h0m15s
	// send MONITOR ACK to the SwMI of 1001
	// start t6 for 5s
	// send FREE-NOTIFICATION to the SwMI of 1001
	// start t3 for 35s
}
