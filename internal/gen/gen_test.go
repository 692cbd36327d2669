package main

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestGeneratedFilesAreCurrent(t *testing.T) {
	files, err := generate("../..")
	require.NoError(t, err)
	require.Len(t, files, len(folders)+2)
	for name, want := range files {
		got, err := os.ReadFile(name)
		require.NoError(t, err)
		assert.True(t, string(want) == strings.ReplaceAll(string(got), "\r\n", "\n"), "%s is stale: run make generate", name)
	}
}

func TestMissingLayoutGivesNoFiles(t *testing.T) {
	files, err := generate(t.TempDir())
	assert.ErrorIs(t, err, os.ErrNotExist)
	assert.Empty(t, files)
}

const sound = `enum ElementID 4 | is an identifier.
  3 | - | facility
number Size 3 | is a size.
family f ss | F PDU
  PDU type | 5 | = #
pdu One 1 | ONE | standard | table 1
  Size | Size Size
`

// Each case adds lines to a sound declaration, and the last of them is wrong.
func TestBadDeclarationIsRefusedWithItsLine(t *testing.T) {
	_, err := parse("x", sound, nil)
	require.NoError(t, err)
	for lines, want := range map[string]string{
		"table T":                          `unknown declaration "table"`,
		"number 9x 3":                      `"9x" is not a name`,
		"number Size 4":                    "Size is declared twice",
		"number N":                         "the width of N must be 1 to 32",
		"number N 33":                      "the width of N must be 1 to 32",
		"number N 3\n  1 | A | a":          "a number has no rows",
		"enum E 9":                         "the width of E must be 1 to 8",
		"enum E 2":                         "E is empty",
		"enum E 2\n  4 | A | a":            `value "4" does not fit 2 bits`,
		"enum E 4\n  010 | A | a":          `value "010" does not fit 4 bits`,
		"enum E 2\n  1 | A":                "want VALUE | CONSTANT | MEANING",
		"enum E 2\n 1 | A | a\n 1 | B | b": "value 1 is named twice",
		"group G 3":                        "a group has no width",
		"group G\n  G | G G":               "G cannot be the type of this field",
		"group G\n  A | A bool | type 2":   "a type 2 field must be in a pdu, and cannot repeat or have a condition",
		"family g air":                     `unknown framing "air"`,

		"pdu Two 1 | TWO | standard | table 2":           "PDU type 1 is used twice",
		"pdu Two 32 | TWO | standard | table 2":          `PDU type "32" is not 0 to 31`,
		"pdu Two | TWO | standard | table 2":             `PDU type "" is not 0 to 31`,
		"pdu Two 2 | TWO | standard":                     "want pdu NAME TYPE | TITLE | PROVENANCE | SOURCE",
		"pdu Two 2 | TWO | guessed | table 2":            `provenance "guessed" is not standard, interpreted or provisional`,
		"pdu Two 2 | TWO | standard | table 2 | is open": `unknown ending "is open"`,

		"  A | A Sise":                              `unknown type "Sise"`,
		"  A | A One":                               "One cannot be the type of this field",
		"  A | Size":                                "a field has either a name or a constant value",
		"  A | A Size | = 1":                        "a field has either a name or a constant value",
		"  A | A 3":                                 "a bare width is for a constant, of 1 to 32 bits",
		"  A | 3 | = 8":                             `constant "8" does not fit 3 bits`,
		"  A | 4 | = #":                             "a PDU type has 5 bits",
		"  A | Size bool":                           "field Size is declared twice",
		"  A | A bool | optional":                   `unknown note "optional"`,
		"  A | A bool | type 3":                     `unknown note "type 3"`,
		"  A | A Size | reserved 1":                 "want reserved 0 or reserved 1, on a bool",
		"  A | A bool | only $":                     "only a number, an enum or bits can be restricted",
		"  A | A bits | only short":                 "want only WIDTH-bit length from MIN",
		"  A | A bool | if $B":                      "the condition names B, which is no earlier field",
		"  A | A bool | if $A":                      "the condition names A, which is no earlier field",
		"  A | A bool | type 2; if $Size == 1":      "a type 2 field must be in a pdu, and cannot repeat or have a condition",
		"  A | A bool | type 2\n  B | B bool":       "a type 1 field cannot follow one of type 2",
		"  A | A rest\n  B | B bool":                "no field can follow the rest",
		"  A | A rest | type 2":                     "the rest must be a plain field of a pdu",
		`  A | A Size | repeat 1..8 by 3 "Number"`:  "a count of 3 bits cannot run from 1 to 8",
		`  A | A Size | repeat 2..1 by 3 "Number"`:  "a count of 3 bits cannot run from 2 to 1",
		"  A | A Size | repeat often":               `want repeat MIN..MAX by WIDTH "TITLE": expected integer`,
		"  + 3 7":                                   `"7" is not a type 3 element identifier`,
		"  ! $Size == 0":                            "want ! CONDITION | TEXT",
		"  ! $Length == 0 | its length is not zero": "the condition names Length, which is no earlier field",
	} {
		_, err := parse("x", sound+lines, nil)
		assert.EqualError(t, err, "x/layout.txt:"+[]string{"8", "9", "10"}[strings.Count(lines, "\n")]+": "+want, lines)
	}
	for text, want := range map[string]string{
		"  A | A bool":                         "a row needs a declaration before it",
		"pdu One 1 | ONE | standard | table 1": "a pdu needs a family before it",
		"family f\n  A | A bool":               "a family must end in its PDU type",
	} {
		_, err := parse("x", text, nil)
		assert.EqualError(t, err, "x/layout.txt:1: "+want)
	}
}
