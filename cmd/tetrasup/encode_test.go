package main

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestEncodeGoesOnAfterBadLines(t *testing.T) {
	file := fileWith(t, `# by hand
{"link":"ss","pdu":"HOLD INVOKE","message":{}}

{"link":"ss","pdu":"HOLD MIGRATION","message":{"calls":8}}
{"link":"ss","pdu":"CF NOTICE","message":{"occasion":"reminder"}}
{"link":"ss","pdu":"CF NOTICE","message":{"occasion":"reminder"}}
`)
	assert.Equal(t, outcome{statusFailed, invoke + "\n" + notice + "\n" + notice + "\n",
		"tetrasup: " + file + ": line 4: message.calls: Number of calls on hold: value too wide: 8 does not fit 3 bits\n" +
			"tetrasup: " + file + ": line 5: warning: the layout of CF NOTICE is provisional, so other equipment may not read it (said once, for the first such PDU)\n"},
		call("", "encode", "--forwarding", "63:255", "-f", file))
}

func TestEncodeWarnsOfWhatASenderMustAvoid(t *testing.T) {
	assert.Equal(t, outcome{statusOK, "001100" + "01000" + "0" + "10" + "0\n",
		"tetrasup: standard input: line 1: warning: Invocation failure cause at bit 12 holds the reserved value 2\n"},
		call(`{"link":"ss","pdu":"HOLD INVOKE ACK","message":{"result":"unsuccessful","cause":2}}`, "encode"))
}

func TestEncodeUndoesDecode(t *testing.T) {
	// U-CALL RESTORE, call 1, asks to transmit, short number 7, O-bit, P-bit, speech.
	const restore = "01110" + "00000000000001" + "0" + "00" + "00000111" + "1" + "1" + "00000000"
	for _, c := range []struct {
		link, bits, want string
		status           int
		message          string
	}{
		{"down", spoiled, spoiled, statusFailed, "truncated"},
		{"up", restore, restore + "0", statusOK, "warning: U-CALL RESTORE lacks its closing M-bit"},
		{"ss", notice, notice, statusOK, "^$"},
	} {
		decoded := call(c.bits, "decode", "--link", c.link, "--json", "--forwarding", "63:255")
		assert.Equal(t, c.status, decoded.status)
		assert.Regexp(t, c.message, decoded.errors)
		got := call(decoded.out, "encode")
		assert.Equal(t, outcome{statusOK, c.want + "\n", got.errors}, got)
	}
}
