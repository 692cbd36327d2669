package sim_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/tetrasup/tetrasup/sim"
)

func Example() {
	scenario, err := sim.Parse("hold.scenario", strings.NewReader(`
		swmi north mni=901-1 services=hold
		ms A ssi=1001 at=north
		ms B ssi=1002 at=north
		A call B as c1
		B answer c1
		drop next A north
		A hold c1
		wait 5s
		expect c1 held`))
	if err != nil {
		log.Fatal(err)
	}
	trace, err := scenario.Run()
	if err != nil {
		log.Fatal(err)
	}
	if err := trace.Messages().WriteText(os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output:
	// A       north   B
	// |       |       |  > A call B as c1
	// |------>|       |  U-SETUP
	// |<------|       |  D-CALL PROCEEDING call-identifier=1
	// |       |------>|  D-SETUP call-identifier=1
	// |       |<------|  U-ALERT call-identifier=1
	// |<------|       |  D-ALERT call-identifier=1
	// |       |       |  > B answer c1
	// |       |<------|  U-CONNECT call-identifier=1
	// |       |------>|  D-CONNECT ACKNOWLEDGE call-identifier=1
	// |<------|       |  D-CONNECT call-identifier=1
	// |       |       |  > drop next A north
	// |       |       |  > A hold c1
	// |------x|       |  U-INFO call-identifier=1 [lost]
	// |       |       |  + HOLD INVOKE
	// |       |       |  > wait 5s
	// |       |       |  at 5s
	// |------>|       |  U-INFO call-identifier=1
	// |       |       |  + HOLD INVOKE
	// |<------|       |  D-INFO call-identifier=1
	// |       |       |  + HOLD INVOKE ACK invocation-result=successful
	// |       |------>|  D-INFO call-identifier=1 notification-indicator=put-on-hold
}

func ExampleScenario_Run_failure() {
	scenario, err := sim.Parse("my.scenario", strings.NewReader(`swmi north mni=901-1
		ms A ssi=1001 at=north
		ms B ssi=1002 at=north
		A call B as c1
		expect c1 active`))
	if err != nil {
		log.Fatal(err)
	}
	_, err = scenario.Run()
	fmt.Println(err)
	// Output: my.scenario:5: expect c1 active: the call is alerting, from A to B
}
