package stack_test

import (
	"fmt"
	"strings"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/wiretest"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

// The PDUs of EN 300 392-9 and their carriers, written out with no help from an encoder.

type table = wiretest.Table

func rows(format string, args ...any) table { return table(fmt.Sprintf(format, args...) + ";") }

// bare is an SS PDU with no field of its own.
func bare(service pdu.SSType, kind int) table {
	return rows("SS type 6=%d; SS PDU type 5=%d; O-bit 1=0", service, kind)
}

func notSupported(service pdu.SSType) table { return bare(service, 0) }
func isiProblem(service pdu.SSType) table   { return bare(service, 2) }

func actionNotSupported(service pdu.SSType, kind int) table {
	return rows("SS type 6=%d; SS PDU type 5=1; Requested SS PDU type 5=%d; O-bit 1=0", service, kind)
}

const (
	ambience pdu.SSType = 21
	dgna     pdu.SSType = 22
)

var (
	foreign     = bare(dgna, 7)
	interrogate = bare(pdu.HOLD, 5)
	noneHeld    = rows("SS type 6=12; SS PDU type 5=6; Result 1=1; Number of calls on hold 3=0; O-bit 1=0")
)

// listed is the end of each carrier that counts its SS PDUs.
func listed(pdus []table) table {
	t := rows("Number of SS PDUs 4=%d", len(pdus))
	for _, p := range pdus {
		t += rows("Length indicator 11=%d", len(p.String())) + p
	}
	return t + "O-bit 1=0;"
}

func routeing(value int) table { return rows("Routeing 2=%d", value) }
func byMNI(mni pdu.MNI) table  { return routeing(3) + rows("MNI 24=%d", mni) }

var sameSwMI = routeing(0)

func facilities(contents []table) (t table) {
	for _, c := range contents {
		t += wiretest.Element(3, c.String())
	}
	return t + "M-bit 1=0;"
}

func up(from pdu.TSI, t table) *stack.Uplink   { return &stack.Uplink{From: from, Bits: t.Bits()} }
func down(to pdu.TSI, t table) *stack.Downlink { return &stack.Downlink{To: to, Bits: t.Bits()} }

func uFacility(from pdu.TSI, route table, pdus ...table) *stack.Uplink {
	return up(from, "PDU type 5=16;"+route+listed(pdus))
}

func dFacility(to pdu.TSI, pdus ...table) *stack.Downlink {
	return down(to, "PDU type 5=16;"+listed(pdus))
}

// uInfo takes the contents of its Facility elements, each with its routeing.
func uInfo(from pdu.TSI, call pdu.CallID, contents ...table) *stack.Uplink {
	return up(from, rows("PDU type 5=5; Call identifier 14=%d; Poll response 1=0; O-bit 1=1; P-bit 1=0", call)+facilities(contents))
}

func dInfo(to pdu.TSI, call pdu.CallID, pdus ...table) *stack.Downlink {
	return down(to, rows("PDU type 5=5; Call identifier 14=%d; Reset T310 1=0; Poll request 1=0; O-bit 1=1; P-bits 10=0", call)+facilities(pdus))
}

func dRelease(to pdu.TSI, call pdu.CallID, cause int, pdus ...table) *stack.Downlink {
	return down(to, rows("PDU type 5=6; Call identifier 14=%d; Disconnect cause 5=%d; O-bit 1=1; P-bit 1=0", call, cause)+facilities(pdus))
}

func uSetup(from, called pdu.TSI, call pdu.CallID, contents ...table) *stack.Uplink {
	e := up(from, "PDU type 5=7; Area 4=0; Hook 1=1; Duplex 1=0; Basic service 8=0; Request to transmit 1=0; Priority 4=0; CLIR 2=0;"+
		address(called)+"O-bit 1=1;"+facilities(contents))
	e.Call = call
	return e
}

func address(t pdu.TSI) table { return "Address type 2=2" + wiretest.TSI("MS", t) }

func fromMS(source pdu.TSI) table    { return "Routeing 3=6;" + address(source) }
func toMS(destination pdu.TSI) table { return "Routeing 3=5;" + address(destination) }

func between(destination, source pdu.TSI) table {
	return "Routeing 3=3;" + address(destination) + address(source)
}

// unrelated is a call unrelated ANF-ISISS PDU, padded to an octet.
func unrelated(from, to pdu.MNI, route table, pdus ...table) *stack.ISI {
	digits := (route + listed(pdus)).String()
	return &stack.ISI{From: from, To: to, Bits: wiretest.Bits(digits + strings.Repeat("0", -len(digits)&7))}
}

func related(from, to pdu.MNI, call pdu.CallID, route int, pdus ...table) *stack.ISI {
	e := unrelated(from, to, rows("Routeing 1=%d", route), pdus...)
	e.User, e.Call = ann, call
	return e
}

func roseError(problem entity.Problem, e *stack.ISI) *stack.ISIError {
	return &stack.ISIError{ISI: *e, Problem: problem}
}

// ss makes a table of a typed PDU, for tests that are not about its bits.
func ss(m pdu.Message) table { return rows("SS PDU bits=%v", encoded(m)) }
