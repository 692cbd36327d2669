package cmce

import (
	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/wire"
	"github.com/tetrasup/tetrasup/pdu"
)

// CallPDU is a PDU that names its call.
type CallPDU interface {
	pdu.Message
	// Parts returns what supplementary services need of the PDU.
	Parts() Parts
}

// Parts are the fields that all call related PDUs may have.
type Parts struct {
	Call         pdu.CallID
	Notification pdu.Optional[pdu.Notification]
	Elements     []pdu.Element
}

// Decoder decodes PDUs of any type into storage of its own. A result is valid
// until the next call. The zero value is ready.
type Decoder struct {
	up           uplinkSet
	down         downlinkSet
	notSupported FunctionNotSupported
	unknown      Unknown
}

// Uplink decodes a PDU from an MS and returns it with its length in bits.
func (d *Decoder) Uplink(b bitio.Bits) (pdu.Message, int, error) { return d.decode(d.up.pick(b), b) }

// Downlink decodes a PDU from a SwMI and returns it with its length in bits.
func (d *Decoder) Downlink(b bitio.Bits) (pdu.Message, int, error) {
	return d.decode(d.down.pick(b), b)
}

func (d *Decoder) decode(m pdu.Message, b bitio.Bits) (pdu.Message, int, error) {
	switch t, ok := b.Uint(0, 5); {
	case !ok:
		return nil, 0, (*pdu.Error)(wire.Undecodable("CMCE PDU", b, wire.Run{{Name: "PDU type", Width: 5}}))
	case t == 31:
		m = &d.notSupported
	case m == nil:
		m = &d.unknown
	}
	n, err := m.Decode(b)
	if err != nil {
		return nil, 0, err
	}
	return m, n, nil
}

// UplinkPDUs returns a new, empty value of each PDU type that an MS sends.
func UplinkPDUs() []pdu.Message {
	return append(uplinkPDUs(), new(FunctionNotSupported), new(Unknown))
}

// DownlinkPDUs returns a new, empty value of each PDU type that a SwMI sends.
func DownlinkPDUs() []pdu.Message {
	return append(downlinkPDUs(), new(FunctionNotSupported), new(Unknown))
}
