package main

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
)

// file is the generated source of one package.
type file struct {
	bytes.Buffer
	pkg  *pkg
	pdu  string // the qualifier of package pdu
	runs []string
}

func (f *file) line(format string, args ...any) { fmt.Fprintf(f, format+"\n", args...) }

func emit(p, shared *pkg) []byte {
	f := &file{pkg: p, pdu: "pdu."}
	f.line("// Code generated from layout.txt by internal/gen. DO NOT EDIT.\n\npackage %s\n\nimport (", p.name)
	f.line(`"github.com/tetrasup/tetrasup/bitio"` + "\n" + `"github.com/tetrasup/tetrasup/internal/wire"`)
	if p == shared {
		f.pdu = ""
	} else {
		f.line(`"github.com/tetrasup/tetrasup/pdu"`)
	}
	f.line(")")
	for _, d := range p.decls {
		f.line("")
		switch d.kind {
		case "number", "enum":
			f.scalar(d)
		case "group":
			f.comment(d, d.title)
			f.structure(d)
		case "pdu":
			f.message(d)
		case "family":
			f.family(d)
		}
	}
	f.elements(shared.find("Element"))
	f.line(`
func annotate(name string, b bitio.Bits, decode func(*wire.Decoder) int) ([]%[1]sField, error) {
	var trace []wire.Field
	d := wire.Decoder{Bits: b, Trace: &trace}
	decode(&d)
	fields := make([]%[1]sField, len(trace))
	for i, field := range trace {
		fields[i] = field
	}
	if d.Fault != nil {
		return fields, (*%[1]sError)(d.Failed(name))
	}
	return fields, nil
}

var runs = [...]wire.Run{
%[2]s,
}`, f.pdu, strings.Join(f.runs, ",\n"))
	return f.Bytes()
}

func (f *file) comment(d *decl, first string) {
	width := 0
	f.WriteString("//")
	for _, word := range strings.Fields(d.name + " " + first + " " + strings.Join(d.doc, " ")) {
		if width += len(word) + 1; width > 77 {
			f.WriteString("\n//")
			width = len(word) + 1
		}
		f.WriteString(" " + word)
	}
	f.line("")
}

func (f *file) scalar(d *decl) {
	f.comment(d, d.title)
	f.line("type %s uint%d\n", d.name, max(8, 8<<((d.width()-1)/8)))
	if d.kind == "number" {
		return
	}
	f.line("// Values of %s.\nconst (", d.name)
	for _, v := range d.values {
		if v[1] != "-" {
			f.line("%s %s = %s", v[1], d.name, v[0])
		}
	}
	f.line(")\n\nvar namesOf%s = %s\n", d.name, d.names())
	f.line("// String returns the value's meaning.")
	f.line("func (v %[1]s) String() string { return wire.Name(namesOf%[1]s, uint8(v)) }", d.name)
}

// goType returns the type of one value of a row.
func (f *file) goType(r row) string {
	switch {
	case r.decl != nil && r.decl.pkg != f.pkg:
		return "pdu." + r.typ
	case r.typ == "bits" || r.typ == "rest":
		return "bitio.Bits"
	case r.typ == "digits":
		return f.pdu + "Number"
	}
	return r.typ
}

func (f *file) structure(d *decl) {
	f.line("type %s struct {", d.name)
	for _, r := range d.rows {
		if r.field == "" || r.derive != "" {
			continue
		}
		typ, note := f.goType(r), r.under("").title
		if r.count != "" {
			typ = "[]" + typ
		} else if r.optional {
			typ = f.pdu + "Optional[" + typ + "]"
		}
		if r.when != "" && strings.Contains(r.when, "$") {
			note += "; zero unless " + describe(r.when, d.rows, "")
		} else if r.reserved != "" {
			note += "; true if the bit is not " + r.reserved + " as it should be"
		}
		f.line("%s %s // %s", r.field, typ, note)
	}
	if d.hasTail() {
		f.line("%sTail", f.pdu)
	}
	f.line("}")
}

func (d *decl) hasTail() bool { return d.kind == "pdu" && d.rows[len(d.rows)-1].typ != "rest" }

func (d *decl) has(field string) bool {
	return slices.ContainsFunc(d.rows, func(r row) bool { return r.field == field })
}

func (f *file) message(d *decl) {
	f.comment(d, fmt.Sprintf("is the %s PDU.", d.title))
	f.line("//\n// Layout: %s (%s).", d.provenanceText(), d.source)
	f.structure(d)
	service := "0"
	if d.has("Service") {
		service = "m.Service"
	} else if d.rows[0].typ == "SSType" {
		service = d.rows[0].constant
	}
	provenance := f.pdu + strings.ToUpper(d.provenance[:1]) + d.provenance[1:]
	f.line("\n// Name returns %[2]q.\nfunc (*%[1]s) Name() string { return %[2]q }\n", d.name, d.title)
	f.line("// Layout says where the layout comes from.\nfunc (m *%s) Layout() %sLayout {", d.name, f.pdu)
	layout := "return " + f.pdu + "Layout{Service: %s, Provenance: %s, Source: %q}"
	if d.provisionalIf != "" {
		f.line("if %s {\n"+layout+"\n}", strings.ReplaceAll(d.provisionalIf, "$", "m."), service, f.pdu+"Provisional", d.source)
	}
	f.line(layout+"\n}", service, provenance, d.source)
	f.line(`
// Decode implements [%[3]sMessage].
func (m *%[1]s) Decode(b bitio.Bits) (int, error) {
	var d wire.Decoder
	d.Bits = b
	n := m.decode(&d)
	if d.Fault != nil {
		return 0, (*%[3]sError)(d.Failed(%[2]q))
	}
	return n, nil
}

// Annotate implements [%[3]sMessage].
func (m *%[1]s) Annotate(b bitio.Bits) ([]%[3]sField, error) { return annotate(%[2]q, b, m.decode) }`, d.name, d.title, f.pdu)
	f.decoder(d)
	f.encoder(d)
	if f.pkg.name == "cmce" && d.hasTail() && d.has("Call") && !d.has("Refused") {
		notification := ""
		if d.has("Notification") {
			notification = ", Notification: m.Notification"
		}
		f.line("\n// Parts implements [CallPDU].\nfunc (m *%s) Parts() Parts { return Parts{Call: m.Call%s, Elements: m.Elements} }", d.name, notification)
	}
}

func (d *decl) provenanceText() string {
	if d.provisionalIf == "" {
		return d.provenance
	}
	return d.provenance + ", but provisional if " + strings.ReplaceAll(describe(d.provisionalIf, d.rows, ""), "pdu.", "")
}

// family declares the storage for one PDU of each type, and the choice among
// them by the PDU type. A family named - has neither.
func (f *file) family(d *decl) {
	if d.name == "-" {
		return
	}
	offset, header := -typeWidth, ""
	for _, r := range d.rows {
		offset += r.width
		header += fmt.Sprintf("{Name: %q, Width: %d},", r.title, r.width)
	}
	var fields, cases, all string
	for _, m := range f.pkg.decls {
		if m.family == d {
			fields += fmt.Sprintf("m%[1]s %[1]s\n", m.name)
			cases += fmt.Sprintf("case %s:\nreturn &s.m%s\n", m.arg, m.name)
			all += fmt.Sprintf("new(%s),\n", m.name)
		}
	}
	f.line(`type %[1]sSet struct {
%[2]s}

func (s *%[1]sSet) pick(b bitio.Bits) %[6]sMessage {
	t, _ := b.Uint(%[5]d, 5)
	switch t {
	%[3]s}
	return nil
}

func %[1]sPDUs() []%[6]sMessage {
	return []%[6]sMessage{
	%[4]s}
}`, d.name, fields, cases, all, offset, f.pdu)
	if d.name != "service" {
		return
	}
	f.line(`
// PDUs returns a new, empty value of each of the package's PDU types.
func PDUs() []pdu.Message { return servicePDUs() }

// Codec is the built-in [pdu.Codec] of the service. The zero value is ready.
type Codec struct{ set serviceSet }

// Decode decodes one SS PDU. The result is valid until the next call.
func (c *Codec) Decode(b bitio.Bits) (pdu.Message, error) {
	m := c.set.pick(b)
	if m == nil {
		return nil, (*pdu.Error)(wire.Undecodable(%q, b, wire.Run{%s}))
	}
	if _, err := m.Decode(b); err != nil {
		return nil, err
	}
	return m, nil
}

// Encode appends m to w.
func (*Codec) Encode(w *bitio.Writer, m pdu.Message) error { return m.Encode(w) }`, d.title, header)
}
