package forwarding_test

import (
	"testing"

	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/internal/wiretest"
	"github.com/tetrasup/tetrasup/pdu"
)

func TestLayouts(t *testing.T) { layouts().Run(t) }
func FuzzLayouts(f *testing.F) { layouts().Fuzz(f) }

// Every layout here is ours: these vectors pin it, and prove nothing about other equipment.
func layouts() wiretest.Suite {
	b, c := pdu.TSI{SSI: 1002, MNI: 14761985}, pdu.TSI{SSI: 9000003, MNI: 14761986}
	servedRows := wiretest.TSI("Served user", b)
	toC := forwarding.Target{TSI: c}
	toCRows := wiretest.TSI("Forwarded-to", c) + `Forwarded-to is external 1=0;`
	rules := []forwarding.Rule{
		{Kind: forwarding.CFU, Scope: forwarding.ShortData, Permanent: true, To: toC},
		{Kind: forwarding.CFNRc, Scope: forwarding.AllBasicServices, To: forwarding.Target{TSI: c, External: true, Number: wiretest.Number("+49")}},
	}
	ruleRows := `;Number of rules 4=2
		Forwarding type 2=0; Basic service 2=3; Permanent activation 1=1` + toCRows + `
		Forwarding type 2=3; Basic service 2=0; Permanent activation 1=0` +
		wiretest.TSI("Forwarded-to", c) + `Forwarded-to is external 1=1` + wiretest.Digits("Forwarded-to external number", 12, 4, 9)

	suite := wiretest.Suite{Types: forwarding.PDUs(), Decode: new(forwarding.Codec).Decode, Service: true}
	add := func(name string, m pdu.Message, rows wiretest.Table) {
		suite.Vectors = append(suite.Vectors, wiretest.Vector{PDU: name, Value: m, Provenance: pdu.Provisional,
			Table: `SS type 6=50; Manufacturer identifier 8=201;` + rows + `;O-bit 1=0`})
	}
	request := func(m forwarding.Request, rows wiretest.Table) {
		m.Service, m.Manufacturer, m.Tag, m.Served = 50, 201, 11, b
		add("REQUEST", &m, `CF PDU type 5=5; Tag 4=11;`+rows)
	}
	reply := func(m forwarding.Reply, rows wiretest.Table) {
		m.Service, m.Manufacturer, m.Tag, m.Served = 50, 201, 11, b
		add("REPLY", &m, `CF PDU type 5=6; Tag 4=11;`+rows)
	}

	request(forwarding.Request{Operation: forwarding.Activate, Kind: forwarding.CFNRy, Scope: forwarding.Speech, To: toC},
		`Operation 3=0`+servedRows+`Forwarding type 2=2; Basic service 2=1`+toCRows)
	request(forwarding.Request{Operation: forwarding.Deactivate, Kind: forwarding.CFB, Scope: forwarding.Data},
		`Operation 3=1`+servedRows+`Forwarding type 2=1; Basic service 2=2`)
	request(forwarding.Request{Operation: forwarding.Interrogate, Scope: forwarding.Speech}, `Operation 3=2`+servedRows+`Basic service 2=1`)
	request(forwarding.Request{Operation: forwarding.Enable, User: c}, `Operation 3=3`+servedRows+wiretest.TSI("User", c))
	request(forwarding.Request{Operation: forwarding.Disable, User: c}, `Operation 3=4`+servedRows+wiretest.TSI("User", c))
	request(forwarding.Request{Operation: forwarding.ListServed, User: c}, `Operation 3=5`+servedRows+wiretest.TSI("User", c))

	reply(forwarding.Reply{Operation: forwarding.Activate, Cause: forwarding.CauseNotAuthorized}, `Operation 3=0`+servedRows+`
		Result 4=2; Number of rules 4=0; Number of authorized users 4=0; Number of forwarding users 4=0; More follow 1=0`)
	reply(forwarding.Reply{Operation: forwarding.Interrogate, Cause: forwarding.Accepted, Rules: rules,
		Grantees: []forwarding.Grantee{{User: c, Enabled: true}}}, `Operation 3=2`+servedRows+`Result 4=0`+ruleRows+`
		Number of authorized users 4=1`+wiretest.TSI("Authorized user", c)+`Enabled 1=1; Number of forwarding users 4=0; More follow 1=0`)
	reply(forwarding.Reply{Operation: forwarding.ListServed, Users: []pdu.TSI{b, c}, More: true}, `Operation 3=5`+servedRows+`
		Result 4=0; Number of rules 4=0; Number of authorized users 4=0; Number of forwarding users 4=2`+
		wiretest.TSI("Forwarding user", b)+wiretest.TSI("Forwarding user", c)+`More follow 1=1`)

	add("NOTICE", &forwarding.Notice{Service: 50, Manufacturer: 201, Occasion: forwarding.ChangedByOther, Rules: rules},
		`CF PDU type 5=7; Occasion 2=1`+ruleRows)
	add("NOTICE", &forwarding.Notice{Service: 50, Manufacturer: 201, Occasion: forwarding.ChangedByNetwork, Cause: forwarding.CauseInvalidTarget},
		`CF PDU type 5=7; Occasion 2=2; Cause 4=4; Number of rules 4=0`)

	add("FORWARDED", &forwarding.Forwarded{Service: 50, Manufacturer: 201,
		Original: forwarding.Forwarder{Kind: forwarding.CFB, Released: true, User: b}, Last: forwarding.Forwarder{Kind: forwarding.CFNRy}},
		`CF PDU type 5=8; Original forwarding cause 2=1; Original forwarding number released 1=1`+wiretest.TSI("Original forwarding number", b)+`
		Last forwarding cause 2=2; Last forwarding number released 1=0`)
	return suite
}

func TestNoLayoutIsInventedUnderSSType4(t *testing.T) {
	wiretest.Refused(t, &forwarding.Notice{Service: pdu.CF}, pdu.ErrConflict,
		"NOTICE: SS type at bit 0: combination cannot be carried: is 4, must be at least 48")
	wiretest.Malformed(t, new(forwarding.Notice), `SS type 6=4; Manufacturer identifier 8=0; CF PDU type 5=7; Occasion 2=0; Number of rules 4=0; O-bit 1=0`,
		"NOTICE: SS type at bit 0: malformed: is 4, must be at least 48")
}

func TestWithheldNumberCannotBeEncoded(t *testing.T) {
	wiretest.Refused(t, &forwarding.Forwarded{Service: 50, Original: forwarding.Forwarder{User: pdu.TSI{SSI: 1}}}, pdu.ErrConflict,
		"FORWARDED: Original forwarding number at bit 22: combination cannot be carried: is set, but is sent only if Original forwarding number released")
}
