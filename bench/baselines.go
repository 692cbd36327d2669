package main

import (
	"bytes"
	"encoding/binary"

	iczabitio "github.com/icza/bitio"

	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
)

// icza moves the 16 fields with a reader and a writer that are made once. To be
// as fast as it can, it uses the one-bit calls for flags, takes no branch on a
// presence bit and looks at no error.
type icza struct {
	input  bytes.Reader
	output bytes.Buffer
	reader *iczabitio.Reader
	writer *iczabitio.Writer
}

func newIcza() *icza {
	c := new(icza)
	c.reader, c.writer = iczabitio.NewReader(&c.input), iczabitio.NewWriter(&c.output)
	return c
}

func (c *icza) read(octets []byte, m *cmce.DSetup) {
	r := c.reader
	c.input.Reset(octets)
	r.Align()
	_, _ = r.ReadBits(5)
	call, _ := r.ReadBits(14)
	timeout, _ := r.ReadBits(4)
	hook, _ := r.ReadBool()
	mode, _ := r.ReadBool()
	basic, _ := r.ReadBits(8)
	grant, _ := r.ReadBits(2)
	permission, _ := r.ReadBool()
	priority, _ := r.ReadBits(4)
	_, _ = r.ReadBool()
	m.Notification.Present, _ = r.ReadBool()
	m.TemporaryAddress.Present, _ = r.ReadBool()
	m.Calling.Present, _ = r.ReadBool()
	party, _ := r.ReadBits(2)
	ssi, _ := r.ReadBits(24)
	_, _ = r.ReadBool()
	m.Call, m.Timeout, m.Basic = pdu.CallID(call), cmce.Timeout(timeout), pdu.BasicService(basic)
	m.Hook, m.Mode, m.Permission = cmce.Hook(bit(hook)), cmce.Mode(bit(mode)), cmce.Permission(bit(permission))
	m.Grant, m.Priority = pdu.Grant(grant), pdu.Priority(priority)
	m.Calling.Value = cmce.Party{Type: cmce.PartyType(party), SSI: pdu.SSI(ssi)}
}

func bit(b bool) uint8 {
	if b {
		return 1
	}
	return 0
}

func (c *icza) write(m *cmce.DSetup) {
	w := c.writer
	c.output.Reset()
	_ = w.WriteBitsUnsafe(7, 5)
	_ = w.WriteBitsUnsafe(uint64(m.Call), 14)
	_ = w.WriteBitsUnsafe(uint64(m.Timeout), 4)
	_ = w.WriteBool(m.Hook != 0)
	_ = w.WriteBool(m.Mode != 0)
	_ = w.WriteBitsUnsafe(uint64(m.Basic), 8)
	_ = w.WriteBitsUnsafe(uint64(m.Grant), 2)
	_ = w.WriteBool(m.Permission != 0)
	_ = w.WriteBitsUnsafe(uint64(m.Priority), 4)
	_ = w.WriteBool(true)
	_ = w.WriteBool(m.Notification.Present)
	_ = w.WriteBool(m.TemporaryAddress.Present)
	_ = w.WriteBool(m.Calling.Present)
	_ = w.WriteBitsUnsafe(uint64(m.Calling.Value.Type), 2)
	_ = w.WriteBitsUnsafe(uint64(m.Calling.Value.SSI), 24)
	_ = w.WriteBool(false)
	_, _ = w.Align()
}

// shiftsRead is the floor: it knows this one shape of D-SETUP, at the start of
// an octet. It is a real call, as a codec's is.
//
//go:noinline
func shiftsRead(octets []byte, m *cmce.DSetup) bool {
	if len(octets) < 9 {
		return false
	}
	v, last := binary.BigEndian.Uint64(octets), uint64(octets[8])
	if v>>59 != 7 || v>>23&1 != 1 || last>>1&1 != 0 {
		return false
	}
	m.Call = pdu.CallID(v >> 45 & 0x3fff)
	m.Timeout = cmce.Timeout(v >> 41 & 15)
	m.Hook = cmce.Hook(v >> 40 & 1)
	m.Mode = cmce.Mode(v >> 39 & 1)
	m.Basic = pdu.BasicService(v >> 31)
	m.Grant = pdu.Grant(v >> 29 & 3)
	m.Permission = cmce.Permission(v >> 28 & 1)
	m.Priority = pdu.Priority(v >> 24 & 15)
	m.Notification.Present = v>>22&1 != 0
	m.TemporaryAddress.Present = v>>21&1 != 0
	m.Calling.Present = v>>20&1 != 0
	m.Calling.Value.Type = cmce.PartyType(v >> 18 & 3)
	m.Calling.Value.SSI = pdu.SSI(v&(1<<18-1)<<6 | last>>2)
	return true
}

// shiftsWrite is the floor for encoding. It checks no value against its width.
//
//go:noinline
func shiftsWrite(octets []byte, m *cmce.DSetup) []byte {
	v := 7<<59 | uint64(m.Call)<<45 | uint64(m.Timeout)<<41 | uint64(m.Hook)<<40 | uint64(m.Mode)<<39 |
		uint64(m.Basic)<<31 | uint64(m.Grant)<<29 | uint64(m.Permission)<<28 | uint64(m.Priority)<<24 | 1<<23 |
		uint64(bit(m.Notification.Present))<<22 | uint64(bit(m.TemporaryAddress.Present))<<21 |
		uint64(bit(m.Calling.Present))<<20 | uint64(m.Calling.Value.Type)<<18 | uint64(m.Calling.Value.SSI)>>6
	return append(binary.BigEndian.AppendUint64(octets, v), byte(m.Calling.Value.SSI<<2))
}
