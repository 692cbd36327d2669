package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

// forwardingType returns the SS PDU type of a row that is a Call Forwarding PDU
// from a radio.
func forwardingType(row []string) (pduType int, ok bool) {
	if len(row) < 4 || row[1] != "U-FACILITY" {
		return 0, false
	}
	fields := strings.Split(row[3], ";")
	if i := slices.Index(fields, "ss_type=4"); i >= 0 && i+1 < len(fields) {
		_, err := fmt.Sscanf(fields[i+1], "ss_pdu_type=%d", &pduType)
		return pduType, err == nil
	}
	return 0, false
}

// checkRejects gives such a PDU to a SwMI with Call Forwarding, which lacks its
// layout, and to one without (EN 300 392-9, 11.2).
func checkRejects(text string, pduType int) error {
	request, err := bitio.Parse(text)
	// D-FACILITY, one SS PDU, its length, SS type 4, the reject, and two O-bits.
	return errors.Join(err,
		checkReject(0, request, fmt.Sprintf("10000 0001 00000010001 000100 00001 %05b 0 0", pduType)),
		checkReject(entity.Forwarding, request, "10000 0001 00000001100 000100 00000 0 0"))
}

func checkReject(without entity.Services, request bitio.Bits, reject string) error {
	user := pdu.TSI{MNI: 1, SSI: 1}
	swmi, err := stack.NewSwMI(user.MNI, stack.Host{
		Profile: func(pdu.TSI) stack.Profile {
			return stack.Profile{Kind: stack.Individual, Subscribed: entity.AllServices}
		},
		Presence: func(pdu.TSI) entity.Presence { return entity.Presence{SwMI: user.MNI, Reachable: true} },
	}, stack.Config{Without: without})
	want, unreadable := bitio.Parse(reject)
	if err := errors.Join(err, unreadable); err != nil {
		return err
	}
	effects, err := swmi.Step(0, &stack.Uplink{From: user, Bits: request}, nil)
	if err != nil || len(effects) != 2 {
		return fmt.Errorf("a SwMI gives %d effects and the error %v; want a fault and a reject", len(effects), err)
	}
	if fault, ok := effects[0].(*entity.Fault); !ok || !errors.Is(fault.Err, stack.ErrUnsupported) || swmi.Usage() != (stack.Usage{}) {
		return fmt.Errorf("a SwMI reports %+v and keeps %+v; want \"not supported\" and nothing", effects[0], swmi.Usage())
	}
	if down, ok := effects[1].(*stack.Downlink); !ok || down.To != user || !down.Bits.Equal(want) {
		return fmt.Errorf("a SwMI answers %+v; want %v to %v", effects[1], want, user)
	}
	return nil
}
