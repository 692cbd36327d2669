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
	return f.Bytes()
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
