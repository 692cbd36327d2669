package main

import (
	"fmt"

	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/pdu"
)

type encodeCommand struct {
	File       string         `short:"f" placeholder:"FILE" help:"Read this file in place of standard input."`
	Forwarding forwardingFlag `placeholder:"TYPE:MANUFACTURER" help:"The proprietary SS type of provisional Call Forwarding PDUs that name none. The simulator uses 63:255."`
}

func (*encodeCommand) Help() string {
	return `Each line is an object with link, pdu and message, as decode --json prints them, and gives one binary string. Lengths, counts and presence bits are worked out. A key that is left out is zero or absent. An unknown key is an error that lists the known ones.

Examples:

	echo '{"link":"ss","pdu":"HOLD INVOKE ACK","message":{"result":"successful"}}' | tetrasup encode
	tetrasup decode --link down --json -f downlink.log | tetrasup encode`
}

func (c *encodeCommand) Run(s *streams) error {
	b, options := newBatch(s), dissect.Options(c.Forwarding)
	warned := false
	return b.each(s, c.File, func(line string) {
		link, bits, err := dissect.Encode([]byte(line), options)
		if err != nil {
			b.fail(err)
			return
		}
		fmt.Fprintln(b.out, bits)
		// A tester may want a PDU that is wrong, but should not get one unawares.
		p, err := dissect.Decode(link, bits, options)
		if err != nil {
			b.warn(err.Error())
		}
		for _, fault := range p.Faults {
			b.warn(fault.Error())
		}
		for _, warning := range p.Warnings {
			b.warn(warning)
		}
		for _, ss := range p.SS {
			if ss.Provenance == pdu.Provisional && !warned {
				warned = true
				b.warn(fmt.Sprintf("the layout of %s is provisional, so other equipment may not read it (said once, for the first such PDU)", ss))
			}
		}
	})
}
