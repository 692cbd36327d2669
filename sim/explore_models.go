package sim

import "time"

const twoSwMIs = `
	swmi north mni=901-1
	swmi south mni=901-2`

// Models returns the networks that can be explored, with their default bounds.
func Models() []Model {
	return []Model{{
		Name:    "hold",
		Purpose: "both parties hold one call, and one retrieves it",
		Faults:  1, Horizon: 5 * time.Second,
		setup: `
			swmi north mni=901-1
			ms A ssi=1001 at=north
			ms B ssi=1002 at=north
			A call B as c1
			B answer c1`,
		threads: [][]string{{"A hold c1", "A retrieve c1"}, {"B hold c1"}},
	}, {
		Name:    "hold-migration",
		Purpose: "a user holds a call, migrates and retrieves it",
		Faults:  1, Horizon: 20 * time.Second,
		setup: twoSwMIs + `
			ms A ssi=1001 at=north
			ms B ssi=1002 at=north
			A call B as c1
			B answer c1`,
		threads: [][]string{{"A hold c1", "A migrate south", "A retrieve c1"}},
	}, {
		Name:    "report",
		Purpose: "a call is reported to a user who switches on, and both users migrate",
		Faults:  1, Horizon: time.Minute,
		setup: twoSwMIs + `
			ms A ssi=1001 at=north
			ms B ssi=1002 at=south
			B off
			A call B as c1`,
		threads: [][]string{{"A report c1 validity=30s", "A migrate south"}, {"B on", "B migrate north"}},
	}, {
		Name:    "completion",
		Purpose: "two callers ask for CCBS against one user, who becomes free",
		Faults:  1, Horizon: 25 * time.Second,
		setup: `
			swmi north mni=901-1 services=ccbs t321=1m
			swmi south mni=901-2 services=ccbs t321=1m
			ms A ssi=1001 at=north
			ms B ssi=1002 at=south
			ms C ssi=1003 at=south
			external X number=0123456 gateway=9000 at=south
			X call B as c1
			B answer c1
			A call B as c2
			C call B as c3
			C ccbs c3`,
		threads: [][]string{{"A ccbs c2", "A accept-recall as c4"}, {"X clear c1", "C cancel ccbs 1"}},
	}, {
		Name:    "forwarding",
		Purpose: "a call passes CFU and then CFNRy, while either party that it reaches may answer",
		Faults:  1, Horizon: 20 * time.Second,
		setup: `
			swmi north mni=901-1 services=cf
			swmi south mni=901-2 services=cf
			ms A ssi=1001 at=north
			ms B ssi=1002 at=north
			ms C ssi=1003 at=south
			ms D ssi=1004 at=north
			B forward cfu to C
			C forward cfnry to D`,
		threads: [][]string{{"A call B as c1"}, {"C answer c1"}, {"D answer c1"}},
	}}
}
