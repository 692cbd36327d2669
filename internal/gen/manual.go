package main

import (
	"fmt"
	"strings"
)

const preface = `# PDU layouts

<!-- Generated from each package's layout.txt by go generate. -->

Widths are in bits, most significant first. Unless its last field is the rest of the PDU, a PDU
closes with an O-bit. If that is 1, a P-bit precedes each type 2 field, and an M-bit precedes each
type 3 element and ends the PDU.

| Provenance | Meaning |
|---|---|
| standard | The text gives the layout |
| interpreted | The text contradicts itself or is silent; [readings.md](readings.md) gives our choice |
| provisional | We lack the text and the layout is ours. Do not expect other equipment to read it |

To correct a layout, edit its block in the package's ` + "`layout.txt` and run `go generate`" + `.`

// An apostrophe here stands for a backquote.
const language = `
## Declaring a layout

A 'layout.txt' is a list of blocks. A block starts in the first column, and its rows are indented.
Cells are parted by a bar with a space on each side. '#' starts a comment line, and '>' a row of
documentation. The generator refuses a wrong declaration with its file and line, and writes nothing.

    number NAME WIDTH | DOCUMENTATION
    enum NAME WIDTH | DOCUMENTATION
      VALUE | CONSTANT or - | MEANING
    group NAME | DOCUMENTATION
      FIELDS
    family NAME [ss] | TITLE
      FIELDS that start each PDU after it, up to the PDU type
    pdu NAME TYPE | TITLE | PROVENANCE | SOURCE [| O-bit may be missing, or M-bit may be missing]
      FIELDS
      + IDENTIFIERS of its type 3 elements
      ! CONDITION that a sender must avoid | TEXT

A family marked 'ss' holds SS PDUs, which must fill their length. One named 'service' gives the
package its 'Codec' and 'PDUs', and one named '-' has no choice by PDU type.

A field is 'TITLE | NAME TYPE | NOTES'. In a group, '~' in the title stands for the title of the
field that uses the group. The type is a declared name (package pdu gives the shared ones), 'bool',
'digits' (a count and an external number), 'bits' (a length and that many bits) or 'rest'. Notes are
parted by '; '. A condition is Go, in which '$Name' is an earlier field.

| Note | Meaning |
|---|---|
| '= VALUE' | A constant, with a bare type or width in place of name and type; '#' is the PDU type |
| 'if CONDITION' | Present only then; setting it otherwise is an error |
| 'type 2' | Optional, under a P-bit |
| 'repeat MIN..MAX by WIDTH "TITLE"' | A list after its count |
| 'only CONDITION' | Other values are refused; '$' is the value. For 'bits': 'only WIDTH-bit length from MIN' |
| 'is EXPRESSION' | Worked out from other fields, and left out of the struct |
| 'reserved 0', 'reserved 1' | A reserved bit, and the value that it is sent with |`

func manual(all []*pkg) []byte {
	f := &file{}
	f.line("%s", preface)
	for _, p := range all {
		f.line("\n## Package %s", p.name)
		for _, d := range p.decls {
			if d.kind == "pdu" {
				f.line("\n### %s\n\n`%s.%s`: **%s** (%s).\n", d.title, p.name, d.name, d.provenanceText(), d.source)
				f.line("| Field | Width | Presence |\n|---|---|---|")
				f.table(d, d.rows, "", nil)
				f.notes(d)
			}
		}
		header := "\n### Values in package " + p.name + "\n\n| Element | Values |\n|---|---|\n"
		for _, d := range p.decls {
			if d.kind == "enum" {
				var values []string
				for _, v := range d.values {
					values = append(values, v[0]+" "+v[2])
				}
				f.line("%s| %s | %s |", header, d.name, strings.Join(values, "; "))
				header = ""
			}
		}
	}
	f.line("%s", strings.ReplaceAll(language, "'", "`"))
	return f.Bytes()
}

func (f *file) notes(d *decl) {
	for _, id := range d.elements {
		f.line("| %s | 4-bit identifier %d, 11-bit length, then the bits | type 3 |", d.pkg.elementName(id), id)
	}
	if d.ends != "" {
		f.line("\nOn receipt, the closing %s.", d.ends)
	}
	for _, rule := range d.rules {
		f.line("\nDecoding accepts, and `pdu.Validate` reports: %s.", rule.text)
	}
}

func (f *file) table(d *decl, rows []row, prefix string, outer []string) {
	for _, r := range rows {
		r = r.under(prefix)
		notes := outer[:len(outer):len(outer)]
		if r.when != "" {
			notes = append(notes, "if "+describe(r.when, rows, prefix))
		}
		if r.count != "" {
			f.line("| %s | %d | %s |", r.count, r.countWidth, strings.Join(append(notes, fmt.Sprintf("%d to %d", r.min, r.max)), "; "))
			notes = append(notes, "repeated")
		}
		if r.optional {
			notes = append(notes, "type 2")
		}
		if r.reserved != "" {
			notes = append(notes, "sent as "+r.reserved)
		}
		if r.constant != "" {
			notes = append(notes, "is "+strings.ReplaceAll(r.constant, "#", d.arg))
		}
		width := fmt.Sprint(r.width)
		switch {
		case r.typ == "bits" && r.require != "":
			width = r.require + ", then the bits"
		case r.typ == "bits":
			width = "11-bit length, then the bits"
		case r.typ == "rest":
			width = "the rest"
		case r.typ == "digits":
			width = "5-bit count, then 4 a digit"
		case r.width == 0:
			f.table(d, r.decl.rows, r.title, notes)
			continue
		}
		f.line("| %s | %s | %s |", r.title, width, strings.Join(notes, "; "))
	}
}
