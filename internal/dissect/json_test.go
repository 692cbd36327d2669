package dissect

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/internal/textfile"
	"github.com/tetrasup/tetrasup/pdu"
)

const (
	ssi1001 = " 000000000000001111101001 "
	mni9011 = " 1110000101 00000000000001 "
)

func line(link Link, name, message string) []byte {
	return fmt.Appendf(nil, `{"link":%q,"pdu":%q,"message":%s}`, link, name, message)
}

// messages are what decoding prints, to the byte, and what encoding reads.
var messages = []struct {
	link                Link
	name, message, bits string
}{
	{SS, "HOLD INVOKE", `{}`, invoke},
	{SS, "HOLD INVOKE", `{"empty_options":true}`, "001100 00111 1 0"},
	{SS, "HOLD INVOKE", `{"elements":[{"id":"facility","contents":"01"}]}`, "001100 00111 1" + element(3, "01") + "0"},
	{SS, "HOLD RETRIEVE ACK", `{"result":"successful"}`, "001100 01111 1 0"},
	{SS, "HOLD RETRIEVE ACK", `{"result":"unsuccessful","cause":"retrievable"}`, "001100 01111 0 000 0"},
	{SS, "HOLD RETRIEVE ACK", `{"result":"unsuccessful","cause":7}`, "001100 01111 0 111 0"},
	{SS, "HOLD LOCATION CHANGE", `{"lost":[0,1]}`, "001100 01001 10 010 00000000000000" + call1 + "0"},
	{SS, "HOLD INTERROGATE ACK",
		`{"result":"successful","calls":[{"call":1,"type":"restricted"},{"call":1,"type":"SSI and external number","ssi":1001,"number":"*0"}]}`,
		"001100 00110 1 010" + call1 + "111" + call1 + "010" + ssi1001 + "00010 1010 0000 0"},
	{SS, "CR CALL REPORT REQUEST", `{"basic":"speech, point-to-point","called":{"ssi":1001,"mni":"901-1"},"cri":0,"validity":"10 min"}`,
		"000010 00110 00000000" + ssi1001 + mni9011 + "000 1 1 01011 0"},
	{SS, "CCNR USER-B-FREE", `{"id":3}`, userBFree},
	{SS, "CF NOTICE", `{"service":"proprietary 63","manufacturer":255,"occasion":"reminder"}`, notice},
	{SS, "ACTION NOT SUPPORTED", `{"service":"CF","requested":19}`, "000100 00001 10011 0"},
	{SS, "RAW", `{"service":40,"type":5,"body":"101"}`, "101000 00101 101"},
	{Up, "U-INFO", `{"call":1,"elements":[{"id":"facility","routeing":"same SwMI","ss":{"pdu":"HOLD INVOKE"}}]}`,
		uInfo + element(3, "00"+invoke) + "0"},
	{Up, "U-INFO", `{"call":1,"elements":[{"id":"facility","contents":"1"},{"id":9,"contents":"0"}]}`,
		uInfo + element(3, "1") + element(9, "0") + "0"},
	{Down, "D-INFO", `{"call":1,"owner":false,"notification":"put on hold"}`, "00101" + call1 + "0 0 1 000 1 0 000 1 001011 00 0"},
	{Down, "D-RELEASE", `{"call":1,"cause":"busy","elements":[{"id":"external subscriber number","number":"+4"},{"id":"facility","ss":{"pdu":"HOLD INVOKE"}}]}`,
		"00110" + call1 + "00010 1 0" + element(2, "1100 0100") + element(3, invoke) + "0"},
	{Down, "D-FACILITY", `{"ss":[{"bits":"00110001111001"},{"bits":""},{"pdu":"HOLD INVOKE"}]}`, dFacility(cutAck, "", invoke)},
	{Down, "UNKNOWN", `{"type":20,"body":"11"}`, "10100 11"},
	{ISI, "ANF-ISISS CALL UNRELATED", `{"routeing":"to an MS","destination":{"type":"SSI","ssi":1001},"ss":[{"pdu":"HOLD INVOKE"}]}`,
		"101 01" + ssi1001 + "0001" + sized(invoke) + "0"},
	{ISICall, "ANF-ISISS CALL RELATED", `{"routeing":"to the SwMI","ss":[{"pdu":"HOLD INVOKE"}]}`, "0 0001" + sized(invoke) + "0"},
}

func TestMessagesBothWays(t *testing.T) {
	for _, c := range messages {
		p := decoded(t, c.link, c.bits, simulator)
		var got struct{ Message json.RawMessage }
		require.NoError(t, json.Unmarshal(p.AppendJSON(nil, 0), &got))
		assert.Equal(t, c.name, p.Name)
		assert.Equal(t, c.message, string(got.Message))

		link, bits, err := Encode(line(c.link, c.name, c.message), Options{})
		require.NoError(t, err, c.message)
		assert.Equal(t, c.link, link)
		assert.Equal(t, bitsOf(c.bits).String(), bits.String(), c.message)
	}
}

func TestTheWholeObject(t *testing.T) {
	p := decoded(t, ISICall, "0 0001 00000000010 01", Options{})
	assert.JSONEq(t, `{"link":"isi-call","pdu":"ANF-ISISS CALL RELATED","bits":"000010000000001001","trailing_bits":0,
		"provenance":"interpreted","message":{"routeing":"to the SwMI","ss":[{"bits":"01"}]},"fields":[
		{"name":"Routeing","offset":0,"width":1,"value":0,"meaning":"to the SwMI"},
		{"name":"Number of SS PDUs","offset":1,"width":4,"value":1,"meaning":""},
		{"name":"Length indicator","offset":5,"width":11,"value":2,"meaning":""},
		{"name":"Undecoded bits","offset":16,"width":2,"value":1,"meaning":""}],
		"warnings":["ANF-ISISS CALL RELATED lacks its closing O-bit, which encoding adds"],
		"errors":[{"pdu":"SS PDU","field":"SS type","offset":16,"error":"truncated: needs 6 bits, 2 left"}],
		"line":7}`, string(p.AppendJSON(nil, 7)))
}

func TestShorterWaysToWrite(t *testing.T) {
	for _, c := range []struct {
		line []byte
		bits string
	}{
		{line(Up, "u-info", `{"elements":[{"ss":{"pdu":"hold invoke"}}],"call":1,"modify":null}`), uInfo + element(3, "00"+invoke) + "0"},
		{line(Down, "D-SETUP", `{"call":1,"elements":[{"number":"7"}]}`), dSetup + element(2, "0111") + "0"},
		{line(Down, "D-INFO", `{"call":1,"owner":0,"notification":"Put-On-Hold"}`), "00101" + call1 + "0 0 1 000 1 0 000 1 001011 00 0"},
		{line(SS, "HOLD RETRIEVE ACK", `{"result":0,"cause":2.0}`), retrieveAck},
		{line(SS, "HOLD\u00a0INVOKE", `{}`), invoke},
		{line(SS, "CCNR USER B FREE", `{"service":"CCNR","id":3}`), userBFree},
		{line(SS, "CF NOTICE", `{}`), notice},
		{line(SS, "RAW", `{"service":"CF","type":19,"body":"0xA8/5"}`), "000100 10011 10101"},
		{[]byte(`{"link":"ss","pdu":"HOLD INVOKE","bits":"1","trailing_bits":9,"fields":0,"message":{}}`), invoke},
	} {
		_, bits, err := Encode(c.line, simulator)
		require.NoError(t, err, "%s", c.line)
		assert.Equal(t, bitsOf(c.bits).String(), bits.String(), "%s", c.line)
	}
}

var refusals = []struct {
	line []byte
	want string
}{
	{[]byte(`{"link":"up",}`), "want one JSON object on the line: invalid character '}' looking for beginning of object key string at byte 14"},
	{[]byte(`{`), "want each JSON object whole on one line"},
	{[]byte(`{} {}`), "want one JSON object on the line"},
	{[]byte(`0101`), "want one JSON object on the line"},
	{[]byte(`[]`), "want an object, got []"},
	{[]byte(`{}`), `key "link" is missing`},
	{[]byte(`{"link":"side"}`), `link: "side" is not one of up, down`},
	{[]byte(`{"link":"up","pdu":5}`), "pdu: want a string, got 5"},
	{[]byte(`{"link":"up","pdu":"U-INFO"}`), `key "message" is missing`},
	{[]byte(`{"link":"up","pdu":"U-INFO","message":{},"call":1}`), `unknown key "call"`},
	{[]byte(`{"link":"up","link":"up"}`), `key "link" is given twice`},
	{line(Up, "D-INFO", `{}`), `pdu: link up has no PDU "D-INFO"; it has U-ALERT, `},
	{line(SS, "INVOKE", `{}`), `pdu: link ss has no PDU "INVOKE"; it has HOLD INVOKE`},
	{line(Up, "U-INFO", `null`), "message: want an object, got null"},
	{line(Up, "U-INFO", `{"Call":1}`), `message: unknown key "Call"; the keys here are call, poll_response, modify, `},
	{line(Up, "U-INFO", `{"call":1,"c\u0061ll":2}`), `message: key "call" is given twice`},
	{line(Up, "U-INFO", `{"call":16384,"poll_response":true}`), "message.call: Call identifier: value too wide: 16384 does not fit 14 bits"},
	{line(Up, "U-INFO", `{"call":65537}`), "message.call: value too wide: 65537"},
	{line(Up, "U-INFO", `{"call":-1}`), "message.call: want a whole number from 0, got -1"},
	{line(Up, "U-INFO", `{"call":1.5}`), "message.call: want a whole number from 0, got 1.5"},
	{line(Up, "U-INFO", `{"call":null}`), "message.call: want a whole number from 0, got null"},
	{line(Up, "U-INFO", `{"modify":512}`), "message.modify: Modify: value too wide"},
	{line(Up, "U-INFO", `{"poll_response":2}`), "message.poll_response: want true or false, got 2"},
	{line(Up, "U-INFO", `{"elements":{}}`), "message.elements: want a list"},
	{line(Up, "U-INFO", `{"elements":[{}]}`), `message.elements[0]: an element needs "ss"`},
	{line(Up, "U-INFO", `{"elements":[{"id":15,"contents":""}]}`), "message.elements[0]: combination cannot be carried: an element cannot be empty"},
	{line(Up, "U-INFO", `{"elements":[{"id":16,"contents":"1"}]}`), "message.elements[0]: Type 3 element identifier: value too wide"},
	{line(Up, "U-INFO", `{"elements":[{"id":15,"contents":"xyz"}]}`), "message.elements[0].contents: not a bit string"},
	{line(Up, "U-INFO", `{"elements":[{"id":2,"number":112}]}`), "message.elements[0].number: want a string of digits"},
	{line(Up, "U-INFO", `{"elements":[{"id":1,"number":"112"}]}`), "message.elements[0].id: combination cannot be carried"},
	{line(Up, "U-INFO", `{"elements":[{"id":3,"contents":"1","ss":{}}]}`), `message.elements[0]: unknown key "ss"`},
	{line(Up, "U-INFO", `{"elements":[{"mni":"901-1","ss":{"pdu":"HOLD INVOKE"}}]}`), "message.elements[0].mni: MNI: combination"},
	{line(Down, "D-INFO", `{"elements":[{"routeing":0,"ss":{"pdu":"HOLD INVOKE"}}]}`), `message.elements[0]: unknown key "routeing"`},
	{line(Down, "D-FACILITY", `{"elements":[{"ss":{"pdu":"HOLD INVOKE"}}]}`), `message.elements[0]: an element of D-FACILITY needs "id" and "contents"`},
	{line(Down, "D-FACILITY", `{"ss":[{"pdu":"HOLD INVOKE","bits":"1"}]}`), `message.ss[0]: unknown key "bits"`},
	{line(Down, "D-FACILITY", `{"ss":[{"pdu":"HOLD INVOKE"},{"pdu":"HOLD MIGRATION","calls":8}]}`), "message.ss[1].calls: Number of calls on hold: value too wide"},
	{line(Down, "D-FACILITY", `{"ss":[`+strings.Repeat(`{"bits":"1"},`, 15)+`{"bits":"1"}]}`), "message.ss: Number of SS PDUs: "},
	{line(Down, "D-FACILITY", `{"ss":[{"bits":"`+strings.Repeat("1", 2048)+`"}]}`), "message.ss[0]: Length indicator: "},
	{line(Down, "D-STATUS", `{"body":"`+strings.Repeat("1", MaxBits)+`"}`), "message: 65541 bits are more than the limit of 65536"},
	{line(Up, "U-SETUP", `{"called":{"type":"SSI","ssi":1,"extension":"901-1"}}`), "message.called.extension: Called party extension: combination"},
	{line(Up, "U-SETUP", `{"called":{"type":"TSI","extension":"1024-1"}}`), "message.called.extension: MNI 1024-1: value too wide"},
	{line(ISI, "ANF-ISISS CALL UNRELATED", `{"routeing":1,"destination":{"type":1,"ssi":1}}`), "message: Number of SS PDUs: "},
	{line(ISI, "ANF-ISISS CALL UNRELATED", `{"source":{"type":1,"ssi":1},"ss":[{"bits":""}]}`), "message.source: Source MS: combination"},
	{line(SS, "HOLD INVOKE ACK", `{"result":"fine"}`), `message.result: want a number or one of "unsuccessful", "successful", got "fine"`},
	{line(SS, "HOLD INVOKE ACK", `{"result":"successful","cause":"not subscribed"}`), "message.cause: Invocation failure cause: combination"},
	{line(SS, "HOLD INVOKE ACK", `{"result":"successful","cause":"rejected"}`), "message.cause: Invocation failure cause: combination"},
	{line(SS, "HOLD LOCATION CHANGE", `{"lost":[1,20000,20000]}`), "message.lost[1]: Lost call identifier: value too wide"},
	{line(SS, "CCBS CANCEL", `{"service":"CCNR"}`), "message.service: combination cannot be carried: CCBS CANCEL is not a PDU of CCNR"},
	{line(SS, "CF NOTICE", `{}`), `message: CF NOTICE needs "service" and "manufacturer"`},
	{line(SS, "CF NOTICE", `{"service":"CF","manufacturer":1}`), "message.service: SS type: combination"},
}

func TestRefusalsNameTheKey(t *testing.T) {
	for _, c := range refusals {
		_, bits, err := Encode(c.line, Options{})
		if assert.Error(t, err, "%.200s", c.line) {
			assert.True(t, strings.HasPrefix(err.Error(), c.want), "got  %v\nwant %s", err, c.want)
		}
		assert.Zero(t, bits.Len())
	}
	_, _, err := Encode(line(Up, "U-INFO", `{"call":16384}`), Options{})
	assert.ErrorIs(t, err, pdu.ErrTooWide)
}

func TestTheJSONOfTheLongestPDUsFitsALine(t *testing.T) {
	// The shortest elements give the most fields, faults and warnings to a bit.
	for _, unit := range []string{element(3, "1"), element(2, "1"), element(3, "00") + element(0, "1"), element(9, "1") + element(2, "1")} {
		text := uInfo + strings.Repeat(unit, (MaxBits-23)/bitsOf(unit).Len()) + "0"
		p := decoded(t, Up, text, Options{})
		assert.Less(t, len(p.AppendJSON(nil, 1<<30)), textfile.MaxLine)
	}
	_, err := Decode(Up, bitsOf(strings.Repeat("0", MaxBits+1)), Options{})
	assert.EqualError(t, err, "65537 bits are more than the limit of 65536")
}
