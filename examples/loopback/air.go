package main

import (
	"encoding/binary"
	"io"
	"net"
	"time"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/pdu"
)

// mni is the one network: country 901, network 1.
const mni pdu.MNI = 901<<14 | 1

// A link stands in for the lower layers. A frame is a 16-bit length in bits, and
// the bits. A radio registers with a frame of its SSI, the SwMI echoes that, and
// every later frame is a CMCE PDU.
type link struct{ net.Conn }

func (l link) send(b bitio.Bits) error {
	if err := l.SetWriteDeadline(time.Now().Add(time.Minute)); err != nil {
		return err
	}
	_, err := l.Write(append(binary.BigEndian.AppendUint16(nil, uint16(b.Len())), b.Bytes()...))
	return err
}

func (l link) receive() (bitio.Bits, error) {
	var n uint16
	if err := binary.Read(l, binary.BigEndian, &n); err != nil {
		return bitio.Bits{}, err
	}
	data := make([]byte, (int(n)+7)/8)
	if _, err := io.ReadFull(l, data); err != nil {
		return bitio.Bits{}, err
	}
	return bitio.New(data, int(n))
}

func (l link) sendPDU(m pdu.Message) error {
	var w bitio.Writer
	if err := m.Encode(&w); err != nil {
		return err
	}
	return l.send(w.Bits())
}
