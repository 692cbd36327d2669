package main

import (
	"encoding/json"
	"io"
	"os"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/internal/textfile"
)

const (
	// HOLD, INVOKE, O-bit.
	invoke = "001100" + "00111" + "0"
	// D-FACILITY, two SS PDUs, a RETRIEVE ACK that is cut short, an INVOKE, O-bit.
	spoiled = "10000" + "0010" + "00000001101" + "001100" + "01111" + "0" + "1" + "00000001100" + invoke + "0"
	// SS type 63, manufacturer 255, NOTICE, reminder, no rules, O-bit.
	notice = "111111" + "11111111" + "00111" + "00" + "0000" + "0"
)

type printed struct {
	PDU, Bits, Provenance string
	Line                  int
}

func objectsIn(t *testing.T, out string) (all []printed) {
	for line := range strings.Lines(out) {
		var p printed
		require.NoError(t, json.Unmarshal([]byte(line), &p))
		all = append(all, p)
	}
	return all
}

func TestDecodeShowsTheRestOfAPDUWithABadSSPDU(t *testing.T) {
	assert.Equal(t, outcome{statusFailed, `D-FACILITY (down, 57 bits, standard layout)
offset  field               bits         value  meaning
     0  PDU type            10000           16  D-FACILITY
     5  Number of SS PDUs   0010             2
     9  Length indicator    00000001101     13
        HOLD RETRIEVE ACK (13 bits, standard layout, BAD)
    20    SS type           001100          12  HOLD
    26    HOLD PDU type     01111           15  RETRIEVE ACK
    31    Retrieval result  0                0  unsuccessful
    32    Undecoded bits    1                1
    33  Length indicator    00000001100     12
        HOLD INVOKE (12 bits, standard layout)
    44    SS type           001100          12  HOLD
    50    HOLD PDU type     00111            7  INVOKE
    55    O-bit             0                0  the PDU ends
    56  O-bit               0                0  the PDU ends
    57  trailing bits: 3
`, "tetrasup: HOLD RETRIEVE ACK: Retrieval failure cause at bit 32: truncated: needs 3 bits, 1 left\n"},
		call("", "decode", "--link", "down", spoiled+"100"))
}

func TestDecodeFormsOfAPDU(t *testing.T) {
	for _, args := range [][]string{
		{invoke}, {"001100 00111_0"}, {"001100", "00111", "0"}, {"001100|00111:0"}, {"30e"}, {"0X30E0/12"}, {"--hex", "30:e"},
	} {
		got := call("", append([]string{"decode", "--link", "ss", "--json"}, args...)...)
		assert.Equal(t, outcome{statusOK, got.out, ""}, got)
		assert.Equal(t, []printed{{"HOLD INVOKE", invoke, "standard", 0}}, objectsIn(t, got.out), args)
	}
	got := call("", "decode", "--link", "ss", "--json", "--hex", "100")
	assert.Equal(t, "000100000000", objectsIn(t, got.out)[0].Bits)

	for _, bad := range []string{"", "30g", "30e/13", "0011"} {
		got := call(invoke, "decode", "--link", "ss", "--json", bad)
		assert.Equal(t, outcome{statusFailed, "", got.errors}, got, bad)
		assert.NotEmpty(t, got.errors)
	}
}

func TestDecodeGoesOnAfterBadLines(t *testing.T) {
	log := "\ufeff# a log\r\n" + invoke + " # why\r\n\r\nxyz\r\n001100 00111\r\n" + strings.Repeat("1", textfile.MaxLine+1) + "\r\n\t30e"
	file := fileWith(t, log)
	for source, got := range map[string]outcome{
		"standard input": call(log, "decode", "--link", "ss", "--json"),
		file:             call("", "decode", "--link", "ss", "--json", "-f", file),
	} {
		assert.Equal(t, statusFailed, got.status)
		assert.Equal(t, []printed{{"HOLD INVOKE", invoke, "standard", 2}, {"HOLD INVOKE", invoke, "standard", 7}}, objectsIn(t, got.out))
		assert.Equal(t, `line 4: not a bit string: 'x' is neither a binary nor a hex digit
line 5: HOLD INVOKE: O-bit at bit 11: truncated: needs 1 bit, 0 left
line 6: the line is longer than the limit of 4 MiB
`, strings.ReplaceAll(got.errors, "tetrasup: "+source+": ", ""))
	}
	assert.Contains(t, call(log, "decode", "--link", "ss", "-f", "-").out, "\n\nline 7: HOLD INVOKE (ss, 12 bits, standard layout)\n")
}

func TestDecodeReadsForwardingOnlyWhenAsked(t *testing.T) {
	got := call(notice, "decode", "--link", "ss", "--json")
	assert.Equal(t, []printed{{"PROPRIETARY", notice, "standard", 1}}, objectsIn(t, got.out))
	got = call(notice, "decode", "--link", "ss", "--json", "--forwarding", "63:255")
	assert.Equal(t, []printed{{"CF NOTICE", notice, "provisional", 1}}, objectsIn(t, got.out))
	assert.Contains(t, call(notice, "decode", "--link", "ss", "--forwarding", "63:255").out, "provisional layout")
}

func TestDecodeAnswersALiveLogLineByLine(t *testing.T) {
	var out strings.Builder
	var answered []int
	in := &repeated{line: invoke + "\n", left: 3, before: func() { answered = append(answered, strings.Count(out.String(), "\n")) }}
	assert.Equal(t, statusOK, run([]string{"decode", "--link", "ss", "--json"}, in, &out, io.Discard))
	assert.Equal(t, []int{0, 1, 2, 3}, answered)
}

func TestDecodeKeepsNothingOfEarlierLines(t *testing.T) {
	var live []float64
	in := &repeated{line: spoiled + "\n", left: 20_000}
	in.before = func() {
		if in.left == 19_000 || in.left == 0 {
			var stats runtime.MemStats
			runtime.GC()
			runtime.ReadMemStats(&stats)
			live = append(live, float64(stats.HeapAlloc))
		}
	}
	run([]string{"decode", "--link", "down", "--json"}, in, io.Discard, io.Discard)
	assert.Less(t, live[1]-live[0], 8*19_000.0, "under a word for each line")
}

// The manual shows each example as a command and its output.
func TestTheManualsDecodeAndEncodeExamples(t *testing.T) {
	manual, err := os.ReadFile("../../docs/command.md")
	require.NoError(t, err)
	text := strings.ReplaceAll(string(manual), "\r\n", "\n")
	examples := regexp.MustCompile("(?m)^\\$ (?:echo '(.*)' \\| )?tetrasup ((?:de|en)code.*)\n((?:[^$`].*\n)+)").FindAllStringSubmatch(text, -1)
	require.NotEmpty(t, examples)
	for _, example := range examples {
		got := call(example[1], strings.Fields(example[2])...)
		assert.Equal(t, example[3], got.out+got.errors, example[2])
	}
}
