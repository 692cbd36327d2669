package main

import (
	"errors"
	"strings"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/dissect"
)

type decodeCommand struct {
	Link       dissect.Link   `required:"" placeholder:"LINK" help:"up or down (a CMCE PDU from its 5-bit type on), ss (a bare SS PDU), isi or isi-call (call unrelated or call related ANF-ISISS)."`
	JSON       bool           `help:"Print one JSON object for each PDU, which encode can read."`
	Hex        bool           `help:"Read hex even where the digits are only 0 and 1."`
	File       string         `short:"f" placeholder:"FILE" help:"Read one PDU a line from this file."`
	Forwarding forwardingFlag `placeholder:"TYPE:MANUFACTURER" help:"Read this proprietary SS type as our provisional Call Forwarding PDUs. The simulator uses 63:255."`
	PDU        []string       `arg:"" optional:"" sep:"none" help:"One PDU. With neither it nor a file, standard input is read."`
}

func (*decodeCommand) Help() string {
	return `A PDU is binary if it has only 0 and 1, and otherwise hex, with an optional 0x before it and an optional /BITS after it. Spaces, _, | and : are ignored. In a file, blank lines and # comments are skipped, and a bad line does not stop the rest.

Examples:

	tetrasup decode --link ss "001100 00111 0"
	tetrasup decode --link up 0x28002a603830e0/53
	tetrasup decode --link down --json -f downlink.log`
}

func (c *decodeCommand) Run(s *streams) error {
	b := newBatch(s)
	var output []byte
	decode := func(text string) {
		output = c.decode(b, output[:0], text)
	}
	switch {
	case c.PDU == nil || len(c.PDU) == 1 && c.PDU[0] == "-":
		return b.each(s, c.File, decode)
	case c.File != "":
		return usageError{errors.New("give a PDU or a file, not both")}
	}
	decode(strings.Join(c.PDU, " "))
	return b.end()
}

// decode prints one PDU, using and returning a buffer.
func (c *decodeCommand) decode(b *batch, output []byte, text string) []byte {
	parse := bitio.Parse
	if c.Hex {
		parse = bitio.ParseHex
	}
	text, _, _ = strings.Cut(text, "#")
	bits, err := parse(text)
	if err != nil {
		b.fail(err)
		return output
	}
	p, err := dissect.Decode(c.Link, bits, dissect.Options(c.Forwarding))
	switch {
	case c.JSON && err == nil:
		output = append(p.AppendJSON(output, b.line), '\n')
	case !c.JSON && p.Name != "":
		output = appendTable(output, &p, b.line)
	}
	_, _ = b.out.Write(output) // the batch reports a failure
	if err != nil {
		b.fail(err)
	}
	for _, fault := range p.Faults {
		b.fail(fault)
	}
	for _, warning := range p.Warnings {
		b.warn(warning)
	}
	return output
}
