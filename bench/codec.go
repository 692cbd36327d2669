package main

import (
	"bytes"
	"errors"
	"fmt"
	"reflect"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
)

// The 71-bit D-SETUP of a group call, with a calling SSI: 16 fields.
const setupBits = "00111 00000001100101 0111 0 0 00000100 11 0 0101 1 0 0 1 01 000100101101011010000111 0"

var setup = cmce.DSetup{Call: 101, Timeout: 7, Basic: pdu.GroupSpeech, Grant: pdu.GrantedToAnother, Priority: 5,
	Calling: pdu.Some(cmce.Party{Type: cmce.PartySSI, SSI: 1234567})}

// codecRace holds the input, and the output of each contender.
type codecRace struct {
	input   bitio.Bits
	octets  []byte
	decoded [3]cmce.DSetup
	writer  bitio.Writer
	icza    *icza
	shifted []byte
	failed  bool
}

func newCodecRace() (*codecRace, error) {
	bits, err := bitio.Parse(setupBits)
	if err != nil {
		return nil, err
	}
	c := &codecRace{octets: bits.Bytes(), icza: newIcza()}
	c.input, err = bitio.New(c.octets, bits.Len())
	return c, err
}

func (c *codecRace) decode(n int) {
	for range n {
		if _, err := c.decoded[0].Decode(c.input); err != nil {
			c.failed = true
		}
	}
}

func (c *codecRace) decodeIcza(n int) {
	for range n {
		c.icza.read(c.octets, &c.decoded[1])
	}
}

func (c *codecRace) decodeShifts(n int) {
	for range n {
		if !shiftsRead(c.octets, &c.decoded[2]) {
			c.failed = true
		}
	}
}

func (c *codecRace) encode(n int) {
	for range n {
		c.writer.Reset()
		if setup.Encode(&c.writer) != nil {
			c.failed = true
		}
	}
}

func (c *codecRace) encodeIcza(n int) {
	for range n {
		c.icza.write(&setup)
	}
}

func (c *codecRace) encodeShifts(n int) {
	for range n {
		c.shifted = shiftsWrite(c.shifted[:0], &setup)
	}
}

func (c *codecRace) loops() []loop {
	return []loop{c.decode, c.decodeIcza, c.decodeShifts, c.encode, c.encodeIcza, c.encodeShifts}
}

// check makes sure that all three did the same work.
func (c *codecRace) check() error {
	if c.failed {
		return errors.New("a contender refused the D-SETUP")
	}
	encoded := [3][]byte{c.writer.Bits().Bytes(), c.icza.output.Bytes(), c.shifted}
	for i, name := range [3]string{"tetrasup", "icza/bitio", "the shifts"} {
		if !reflect.DeepEqual(c.decoded[i], setup) {
			return fmt.Errorf("%s read %+v, not %+v", name, c.decoded[i], setup)
		}
		if !bytes.Equal(encoded[i], c.octets) {
			return fmt.Errorf("%s wrote %x, not %x", name, encoded[i], c.octets)
		}
	}
	return nil
}

func codecFigures() ([]figure, error) {
	c, err := newCodecRace()
	if err != nil {
		return nil, err
	}
	t := race(c.loops()...)
	return []figure{
		ratio("D-SETUP decode / icza reader", t[0], t[1], atMost, 0.5),
		ratio("D-SETUP encode / icza writer", t[3], t[4], atMost, 0.5),
		ratio("D-SETUP decode / constant shifts", t[0], t[2], aim, 3),
		ratio("D-SETUP encode / constant shifts", t[3], t[5], aim, 3),
		allocations("D-SETUP decode, allocations", c.decode, 0),
		allocations("D-SETUP encode, allocations", c.encode, 0),
	}, c.check()
}
