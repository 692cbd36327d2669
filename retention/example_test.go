package retention_test

import (
	"fmt"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/retention"
)

// T321 stops only when the last service on offer has been used.
func Example() {
	offer := retention.Offer{Standing: retention.Offered}
	call := retention.Record{ID: 7, Reason: retention.Busy, Report: offer, Completion: offer}

	var state retention.OriginatingSwMI
	for _, event := range []entity.Event{
		&entity.Released{By: entity.Terminating, Cause: pdu.CauseBusy},
		&retention.Invoked{Service: pdu.CR, Call: 7},
		&retention.Invoked{Service: pdu.CCBS, Call: 7},
	} {
		state, _ = state.Step(nil, 0, entity.Input[retention.Record]{Event: event, Facts: call}, nil)
		r := state.Record()
		fmt.Printf("%v: report %v, completion %v, T321 runs: %v\n", r.Reason, r.Report.Standing, r.Completion.Standing, state.Next().Running())
	}
	// Output:
	// busy: report offered, completion offered, T321 runs: true
	// busy: report used, completion offered, T321 runs: true
	// not failed: report not applicable, completion not applicable, T321 runs: false
}
