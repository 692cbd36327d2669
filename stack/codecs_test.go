package stack_test

import (
	"errors"
	"reflect"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

// pigeonholes is a codec with nothing in common with ours. Its one PDU type, 30,
// gives the number of a message that it keeps.
type pigeonholes struct {
	service pdu.SSType
	kept    []pdu.Message
}

func (c *pigeonholes) numbered(n int) table {
	return rows("SS type 6=%d; SS PDU type 5=30; Number 8=%d; O-bit 1=0", c.service, n)
}

func (c *pigeonholes) Encode(w *bitio.Writer, m pdu.Message) error {
	w.Append(c.numbered(len(c.kept)).Bits())
	kept := reflect.New(reflect.TypeOf(m).Elem()) // the stack will reuse m
	kept.Elem().Set(reflect.ValueOf(m).Elem())
	c.kept = append(c.kept, kept.Interface().(pdu.Message))
	return nil
}

func (c *pigeonholes) Decode(b bitio.Bits) (pdu.Message, error) {
	if kind, _ := b.Uint(6, 5); kind != 30 {
		return nil, pdu.ErrUnknownType
	}
	n, _ := b.Uint(11, 8)
	return c.kept[n], nil
}

func TestEachServiceRunsOnAReplacedCodec(t *testing.T) {
	for _, c := range []struct {
		service pdu.SSType
		codecs  func(pdu.Codec) stack.Codecs
		request entity.Event
		answer  entity.Effect
	}{
		{pdu.HOLD, func(c pdu.Codec) stack.Codecs { return stack.Codecs{Hold: c} },
			&hold.InvokeRequest{Call: remoteCall}, &hold.InvokeConfirm{Call: remoteCall}},
		{pdu.CR, func(c pdu.Codec) stack.Codecs { return stack.Codecs{CallReport: c} },
			&callreport.ReportRequest{Called: bob, CRI: 2},
			&callreport.ReportIndication{CRI: 2, Called: bob, Result: callreport.Rejected, Cause: callreport.CauseRetentionExpired}},
		{pdu.CCBS, func(c pdu.Codec) stack.Codecs { return stack.Codecs{CCBS: c} },
			&completion.ListRequest{Service: pdu.CCBS},
			&completion.ListConfirm{Service: pdu.CCBS}},
		{pdu.CCNR, func(c pdu.Codec) stack.Codecs { return stack.Codecs{CCNR: c} },
			&completion.ListRequest{Service: pdu.CCNR},
			&completion.ListConfirm{Service: pdu.CCNR}},
		{pdu.CF, func(c pdu.Codec) stack.Codecs { return stack.Codecs{Forwarding: c} },
			&forwarding.ManageRequest{Handle: 9, Request: forwarding.Request{Operation: forwarding.Interrogate}},
			&forwarding.ManageConfirm{Handle: 9, Reply: forwarding.Reply{Tag: 1, Operation: forwarding.Interrogate, Served: ann}}},
	} {
		t.Run(c.service.String(), func(t *testing.T) {
			codec := &pigeonholes{service: c.service}
			cfg := stack.Config{Codecs: c.codecs(codec)}
			request, answer := uFacility(ann, sameSwMI, codec.numbered(0)), dFacility(ann, codec.numbered(1))
			if c.service == pdu.HOLD {
				request, answer = uInfo(ann, remoteCall, sameSwMI+codec.numbered(0)), dInfo(ann, remoteCall, codec.numbered(1))
			}
			m, s := msRig(t, cfg), swmiRig(t, cfg)
			m.sends(c.request, request)
			s.sends(request, answer)
			assert.Equal(t, []string{spelled(c.answer)}, allSpelled(m.step(answer)))

			s.sends(uFacility(ann, sameSwMI, bare(c.service, 5)), dFacility(ann, actionNotSupported(c.service, 5)))
			if c.service != pdu.HOLD {
				s.sends(uFacility(ann, sameSwMI, interrogate), dFacility(ann, noneHeld))
			}
		})
	}
}

// faulty is a codec that gives the same result whatever it is asked.
type faulty struct {
	message pdu.Message
	err     error
}

func (c faulty) Decode(bitio.Bits) (pdu.Message, error)  { return c.message, c.err }
func (c faulty) Encode(*bitio.Writer, pdu.Message) error { return c.err }

func TestAFaultyCodecIsReported(t *testing.T) {
	for _, c := range []struct {
		codec          faulty
		decode, encode string
	}{
		{faulty{err: errors.New("out of order")}, "out of order", "out of order"},
		{faulty{}, "neither a PDU nor an error", "wrote no bits"},
		{faulty{message: (*hold.Interrogate)(nil)}, "neither a PDU nor an error", "wrote no bits"},
		{faulty{message: new(hold.Interrogate)}, "wrote no bits", "wrote no bits"},
	} {
		cfg := stack.Config{Codecs: stack.Codecs{Hold: c.codec}}
		require.ErrorContains(t, faultOf(t, swmiRig(t, cfg).sends(uFacility(ann, sameSwMI, interrogate))), c.decode)
		msRig(t, cfg).refuses(new(hold.InterrogateRequest), stack.ErrInvalid, c.encode)
	}
}
