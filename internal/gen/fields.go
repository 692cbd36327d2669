package main

import (
	"fmt"
	"go/token"
	"slices"
	"strings"
)

// note records a field that the PDU's decoder can annotate.
func (c *coder) note(title string, width int, meaning string) {
	if c.pdu == nil || !c.decode {
		return
	}
	if typ, ok := strings.CutPrefix(meaning, "wire.Meaning["); ok {
		meaning = c.pkg.meaningOf(strings.TrimSuffix(typ, "]"))
	}
	spec := fmt.Sprintf("{Name: %q, Width: %d, Meaning: %s}", title, width, meaning)
	if !slices.Contains(c.pdu.specs, spec) {
		c.pdu.specs = append(c.pdu.specs, spec)
	}
}

// meaningOf returns the meaning of one of p's types, as another package writes it.
func (p *pkg) meaningOf(typ string) string {
	if strings.Contains(typ, ".") {
		return "wire.Meaning[" + typ + "]"
	}
	d := p.find(typ)
	if token.IsExported(typ) {
		return "wire.Meaning[" + d.pkg.name + "." + typ + "]"
	} else if d.kind == "number" {
		return "nil"
	}
	return "func(v uint32) string { return wire.Name(" + d.names() + ", uint8(v)) }"
}

// names returns an enum's meanings as a slice literal.
func (d *decl) names() string {
	var names []string
	for _, v := range d.values {
		names = append(names, fmt.Sprintf("%s: %q", v[0], v[2]))
	}
	return "[]string{" + strings.Join(names, ", ") + "}"
}

// fields lists for package dissect what each PDU can hold. It follows emit.
func fields(all []*pkg) []byte {
	f := &file{}
	f.line("// Code generated from each layout.txt by internal/gen. DO NOT EDIT.\n\npackage dissect\n\nimport (")
	for _, folder := range append([]string{"internal/wire"}, folders...) {
		f.line(`"github.com/tetrasup/tetrasup/%s"`, folder)
	}
	f.line(")\n\nfunc declared(m pdu.Message) wire.Run {\nswitch m.(type) {")
	for _, p := range all {
		for _, d := range p.decls {
			if d.kind == "pdu" {
				f.line("case *%s.%s:\nreturn wire.Run{%s}", p.name, d.name, strings.Join(d.specs, ", "))
			}
		}
	}
	f.line("}\nreturn nil\n}")
	return f.Bytes()
}
