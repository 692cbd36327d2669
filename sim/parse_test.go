package sim_test

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf16"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/internal/suite"
	"github.com/tetrasup/tetrasup/sim"
)

func TestAnErrorGivesFileLineAndWhatWasExpected(t *testing.T) {
	for statement, want := range map[string]string{
		"swmi":                                   "expected a new name, and found nothing",
		"swmi east":                              "expected mni=, as in mni=901-1",
		"swmi east mni=901":                      "want MCC-MNC, as in 901-1",
		"swmi east mni=0-0":                      "expected an MNI other than 0-0",
		"swmi east mni=1024-1":                   "the MCC is 0 to 1023",
		"swmi east mni=901-1":                    "north has that identity already",
		"swmi east mni=901-3 mni=901-4":          "mni= is given twice",
		"swmi east mni=901-3 t321=1s":            "timer t321: 1s is outside",
		"swmi east mni=901-3 t321=30":            `expected a duration of at most 400d, as 500ms, 30s, 10m, 2h or 1d, and found "30"`,
		"swmi east mni=901-3 services=cw":        `expected one of hold, cr, ccbs, ccnr, cf, and found "cw"`,
		"swmi east mni=901-3 forward-limit=30":   `expected a number from 1 to 29, and found "30"`,
		"swmi east mni=901-3 hold-migration=no":  `expected one of off, on, and found "no"`,
		"swmi NORTH mni=901-3":                   `the name "NORTH" is taken`,
		"swmi wait mni=901-3":                    `expected a name that is not a keyword, and found "wait"`,
		"swmi a,b mni=901-3":                     "with no comma",
		"ms E ssi=16777216 at=north":             `expected a number from 1 to 16777215, and found "16777216"`,
		"ms E ssi=1001 at=north":                 "A has that identity already",
		"ms E ssi=3 at=A":                        `expected the declared name of a SwMI, and found "A"`,
		"group H gssi=3 at=north members=X":      `expected the declared name of an MS, and found "X"`,
		"external Y number=a gateway=9 at=north": "'a' is not one of 0-9",
		"Z call B":                               "expected a declared name, expect, or one of corrupt, delay, ",
		"A dance":                                "expected one of accept-recall, answer, call, ",
		"north hold c1":                          `unforward, and found "hold"`,
		"G call A":                               "a group does not act",
		"A call":                                 "expected the name of an MS or a group or an external party, and found nothing",
		"A call B c2":                            `expected "as", and found "c2"`,
		"A call B as c1":                         `the name "c1" is taken`,
		"A call B as c2 now":                     `expected the end of the statement, and found "now"`,
		"A hold c2":                              `expected the name that an earlier "as" gave a call, and found "c2"`,
		"A hold c1 force=on":                     `expected no option, and found "force="`,
		"A report c1 valid=1m":                   `expected as an option one of called, cri, validity, and found "valid="`,
		"A report c1 validity=300d":              "is outside 0 to 12 days",
		"A cancel ccbs 6":                        `expected one of 1, 2, 3, 4, 5, last, all, and found "6"`,
		"A forward cfu C":                        `expected "to", and found "C"`,
		"north forward cfu to A":                 "expected for=, as in for=B",
		"A send 012x":                            "'x' is neither a binary nor a hex digit",
		"north send to north 1":                  "a SwMI has no link to itself",
		"drop north A":                           `expected "next", and found "north"`,
		"drop next A B":                          "expected a link: an MS and a SwMI, or two SwMIs",
		"delay next A north":                     "expected a duration, and found nothing",
		"restart G":                              `expected the declared name of a SwMI or an MS, and found "G"`,
		"wait -1s":                               `and found "-1s"`,
		"wait 401d":                              "at most 400d",
		"set A":                                  "expected a name and an option",
		"expect":                                 "or the name of a call or of a node, and found nothing",
		"expect A gets D-SETUP":                  `expected "receives", and found "gets"`,
		"expect A receives no D-SETPU":           `as D-SETUP or HOLD INVOKE ACK, and found "D-SETPU"`,
		"expect A receives D-ALERT cause=":       `expected field=value, and found "cause="`,
		"expect c1 ringing":                      `expected one of alerting, active, held, cleared, connects, and found "ringing"`,
		"expect idle now":                        `expected the end of the statement, and found "now"`,
	} {
		_, err := sim.Parse("my.scenario", strings.NewReader(spelt("A call B as c1; ; # A comment; \t"+statement+"  # why; wait 1s")))
		require.ErrorAs(t, err, new(*sim.Error), statement)
		cause, placed := strings.CutPrefix(err.Error(), "my.scenario:12: "+statement+": ")
		assert.True(t, placed, err)
		assert.Contains(t, cause, want)
	}
}

// After "no", any of these would pass whatever happened.
func TestAPatternThatNothingCouldMatchIsRefused(t *testing.T) {
	for statement, want := range map[string]string{
		"expect A receives no U-SETUP":                                             `expected something that can reach A, and found "U-SETUP"`,
		"expect A receives no HOLD RETRIEVAL ACK":                                  " or HOLD RETRIEVE ACK or ",
		"drop next A north D-INFO":                                                 `expected something that can reach north, and found "D-INFO"`,
		"expect A receives no D-ALERT call=1":                                      "expected a field of D-ALERT (call-identifier, ",
		"expect A receives no INVOKE ACK x=1":                                      "expected a field of INVOKE ACK (invocation-result, invocation-failure-cause, ",
		"expect A receives no RECALL cause=1":                                      `and found "cause="`,
		"expect A receives no D-INFO cri=8":                                        `and found "8"`,
		"expect A receives no SDS from=Q":                                          `expected a number that fits from, or a declared name, and found "Q"`,
		"expect A receives no HOLD INVOKE ACK invocation-result=successful|failed": `expected a value of invocation-result (unsuccessful, successful) or its number, and found "failed"`,
		"expect north receives no ISI-DISCONNECT cause=bussy":                      "expected a value of cause (unknown, user-requested, busy, ",
	} {
		_, err := sim.Parse("f", strings.NewReader(spelt(statement)))
		assert.ErrorContains(t, err, want, statement)
	}
}

func TestWhatIsNotAScenarioIsRefused(t *testing.T) {
	for want, r := range map[string]io.Reader{
		`f:1: expected a statement, as "swmi north mni=901-1", and found none`: strings.NewReader("# nothing\n"),
		`f:1: expected text, and found "\x1b[32mswmi"`:                         strings.NewReader("\x1b[32mswmi"),
		`f:2: expected text, and found "swmi s\xf8r"`:                          strings.NewReader("# s\xf8r\nswmi s\xf8r"),
		"f:1: cable pulled": iotest.ErrReader(errors.New("cable pulled")),
	} {
		_, err := sim.Parse("f", r)
		assert.EqualError(t, err, want)
	}
}

func TestEachKindOfExpectationCanFailAndSaysWhatHappened(t *testing.T) {
	for script, want := range map[string]string{
		held + "expect B receives D-RELEASE": "expected at least one, and 0 matched. Since the last action, B received:\n" +
			"    D-INFO call-identifier=1 notification-indicator=put-on-hold\n",
		held + "expect A receives D-CONNECT":                                      "0 matched. Since the last action, A received:\n    D-INFO call-identifier=1: HOLD INVOKE ACK",
		held + "wait 1s; expect A receives D-INFO":                                "A received: nothing",
		held + "expect A receives HOLD INVOKE ACK invocation-result=unsuccessful": "its fields: invocation-result=successful",
		held + "expect A receives HOLD INVOKE ACK call-identifier=2":              "its fields: invocation-result=successful call-identifier=1",
		held + "expect A receives no HOLD INVOKE ACK":                             "expected none, and 1 matched",
		held + "expect A receives exactly 2 D-INFO":                               "expected exactly 2, and 1 matched",
		"drop next north B; A call B; expect B receives D-SETUP":                  "B received: nothing",
		held + "expect c1 active":                                                 "the call is held by A, from A to B",
		held + "expect c1 held by A B":                                            "the call is held by A, from A to B",
		active + "expect c1 held":                                                 "the call is active, from A to B",
		active + "expect c1 alerting":                                             "the call is active, from A to B",
		active + "expect c1 cleared":                                              "the call is active, from A to B",
		active + "expect c1 connects A C":                                         "the call is active, from A to B",
		active + "A clear c1; expect c1 connects A B":                             "the call is cleared",
		"A call B as c1; expect c1 connects A B":                                  "the call is alerting, from A to B",
		"A call B as c1; expect c1 alerting C":                                    "the call is alerting, from A to B",
		active + "expect idle":                                                    "but north has call 1 of A; north has call 1 of B; A has call 1; B has call 1",
		"north: t321=1m; B off; A call B; wait 20s; expect idle":                  "A has the timer t321 with 40s left",
		"delay next A north 1h; A send 1; expect idle":                            "a message from A to north is delayed",
		strings.Repeat("delay next A north 1h; A send 1; ", 25) + "expect idle":   "is delayed; and 5 more",
	} {
		text := spelt(script)
		trace, err := suite.Run("f", text+"A call D\n")
		var failed *sim.Error
		require.ErrorAs(t, err, &failed, script)
		statement := script[strings.LastIndex(script, "expect "):]
		assert.Equal(t, &sim.Error{File: "f", Line: strings.Count(text, "\n"), Text: statement, Err: failed.Err}, failed)
		assert.Contains(t, failed.Err.Error(), want, script)
		assert.Equal(t, statement, trace.Events[len(trace.Events)-1].Name, "the run stops there")
	}
}

func TestAnExpectationLeavesTheTraceAsItWas(t *testing.T) {
	want := play(t, spelt(held))
	for _, expectation := range []string{"expect A receives HOLD INVOKE confirm call=1", "expect A receives HOLD INVOKE confirm call=2"} {
		got, _ := suite.Run("test", spelt(held+expectation))
		assert.Equal(t, want.Events, got.Events[:len(got.Events)-1])
	}
}

func inUTF16(order binary.AppendByteOrder, text string) string {
	var b []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		b = order.AppendUint16(b, unit)
	}
	return string(b)
}

func TestAScenarioMayBeSavedInAnyWay(t *testing.T) {
	text := strings.ReplaceAll(everyService, "south", "sør")
	want := written(t, play(t, text).WriteJSON)
	crlf := strings.ReplaceAll(text, "\n", "\r\n")
	for name, saved := range map[string]string{
		"byte order mark":  "\ufeff" + text,
		"CRLF":             crlf,
		"CR":               strings.ReplaceAll(text, "\n", "\r"),
		"no last line end": strings.TrimSpace(text),
		"UTF-16 LE":        inUTF16(binary.LittleEndian, "\ufeff"+crlf),
		"UTF-16 BE":        inUTF16(binary.BigEndian, "\ufeff"+text),
		"UTF-16, no mark":  inUTF16(binary.LittleEndian, text),
		"tabs":             strings.NewReplacer(" ", "\t \t", "\n", "\t\n\t").Replace(text),
		"no-break spaces":  strings.ReplaceAll(text, " ", "\u00a0"),
		"comments":         strings.ReplaceAll(text, "\n", "# wait 1s\n"),
	} {
		assert.Equal(t, want, written(t, play(t, saved).WriteJSON), name)
	}
	for _, recase := range []func(string) string{strings.ToUpper, strings.ToLower} {
		// The names keep the case of their declarations.
		declared := strings.Index(text, "B call C")
		got := written(t, play(t, text[:declared]+recase(text[declared:])).WriteJSON)
		assert.Equal(t, strings.ToLower(want), strings.ToLower(got))
	}
}

// endless gives one text again and again.
type endless struct {
	text string
	at   int
}

func (e *endless) Read(p []byte) (int, error) {
	n := copy(p, e.text[e.at:])
	e.at = (e.at + n) % len(e.text)
	return n, nil
}

func TestEndlessInputIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		strings.Repeat("x", 4096):           "f:1: the line is longer than the limit of 80000 bytes",
		strings.Repeat("\n", 4096):          "f:200001: the scenario is longer than the limit of 200000 lines or 16 MiB",
		strings.Repeat("#", 1<<16-1) + "\n": "f:257: the scenario is longer than the limit of 200000 lines or 16 MiB",
	} {
		_, err := sim.Parse("f", &endless{text: text})
		assert.EqualError(t, err, want)
	}
}

func TestAScenarioMayReachEachLimitAndNotPassIt(t *testing.T) {
	radios := func(count int) (text string) {
		for i := range count {
			text += fmt.Sprintf("ms u%d ssi=%d at=north\n", i, i+1)
		}
		return text
	}
	for want, of := range map[string]func(over int) string{
		"limit of 80000 bytes":    func(over int) string { return strings.Repeat("#", 80_000+over) },
		"limit of 200000 lines":   func(over int) string { return strings.Repeat("\n", 200_000-5+over) },
		"limit of 256 names":      func(over int) string { return radios(256 - 5 + over) },
		"at most 32 characters":   func(over int) string { return "A call B as " + strings.Repeat("ø", 32+over) },
		"limit of 65536 bits":     func(over int) string { return "A send " + strings.Repeat("1", 65_536+over) },
		"duration of at most 400": func(over int) string { return fmt.Sprintf("wait 400d%dms", over) },
		"limit of 50 years":       func(over int) string { return strings.Repeat("wait 365d\n", 50) + fmt.Sprintf("wait %dms", over) },
		"limit of 1000 faults":    func(over int) string { return strings.Repeat("drop next A north\n", 1000+over) },
	} {
		play(t, twoSwMIs+of(0))
		_, err := suite.Run("f", twoSwMIs+of(1))
		assert.ErrorAs(t, err, new(*sim.Error))
		assert.ErrorContains(t, err, want)
	}
}
