package main

import (
	"fmt"
	"slices"
)

const moreMeaning = `wire.Either("no more elements", "an element follows")`

// tail moves the O-bit and all that it guards (TS 100 392-2, annex E).
func (c *coder) tail() {
	optional := slices.DeleteFunc(slices.Clone(c.pdu.rows), func(r row) bool { return !r.optional })
	present := "len(m.Elements) > 0"
	for _, r := range optional {
		present += " || m." + r.field + ".Present"
	}
	if c.decode {
		c.decodeTail(optional, present)
	} else {
		c.encodeTail(optional, present)
	}
}

func (c *coder) openOptions() {
	c.flag("O-bit", `wire.Either("the PDU ends", "optional elements follow")`, "options")
}

func (c *coder) openOption(r row) {
	c.flag("P-bit", fmt.Sprintf("wire.Either(%q, %q)", r.title+" absent", r.title+" present"), "m."+r.field+".Present")
}

func (c *coder) decodeTail(optional []row, present string) {
	if c.pdu.ends == missingO {
		c.code("if d.Ended(c) {\nreturn d.Offset(c)\n}")
	}
	c.openOptions()
	for _, r := range optional {
		c.openOption(r)
		c.line("m.%s.Present = true", r.field)
		c.value(r, "m", "m."+r.field+".Value")
		c.code("}")
	}
	if c.pdu.ends == missingM {
		c.code("if d.OnlyFill(c) {\nd.Warn(0, \"the closing M-bit is missing\")\n} else {")
	}
	c.flag("M-bit", moreMeaning, "")
	defined := 0
	for _, id := range c.pdu.elements {
		defined |= 1 << id
	}
	c.code("m.Elements, c = decodeElements(d, c, m.Elements, %#x)\n}", defined)
	if c.pdu.ends == missingM {
		c.code("}")
	}
	c.code("if used := %s; !used {\nm.EmptyOptions = true\nd.Warn(0, \"the O-bit is 1, but nothing optional follows\")\n}\n}", present)
}

func (c *coder) encodeTail(optional []row, present string) {
	unmarked := func(r row) {
		c.code("} else if %s {\n%s", c.isSet(r, "m."+r.field+".Value"), c.fail("Absent", "%q, %q", r.title, "it is marked present"))
	}
	c.line("options := m.EmptyOptions || %s", present)
	c.openOptions()
	for _, r := range optional {
		c.openOption(r)
		c.value(r, "m", "m."+r.field+".Value")
		unmarked(r)
		c.code("}")
	}
	c.code("if len(m.Elements) > 0 {\nvar err error\nif c, err = encodeElements(&e, c, m.Elements); err != nil {\nreturn err\n}\n}")
	c.fixed(fixed{"M-bit", moreMeaning, 1, "0", "", true})
	for _, r := range optional {
		unmarked(r)
	}
	c.code("}")
}

// elements writes the loops over type 3 elements, which all PDUs share.
func (f *file) elements(element *decl) {
	c := &coder{file: f, decode: true}
	c.line(`
func decodeElements(d *wire.Decoder, c wire.Window, list []%[1]sElement, defined uint16) ([]%[1]sElement, wire.Window) {
	var previous %[1]sElementID
	for v := uint64(1); v != 0; {
		var item %[1]sElement`, f.pdu)
	c.rows(element.rows, "item", "")
	c.code("d.CheckElement(uint8(item.ID), uint8(previous), defined)\nlist, previous = append(list, item), item.ID")
	c.fixed(fixed{"M-bit", moreMeaning, 1, "", "v = @", true})
	c.code("}\nreturn list, c\n}")
	c.decode = false
	c.line("\nfunc encodeElements(e *wire.Encoder, c wire.Pending, list []%sElement) (wire.Pending, error) {\nfor _, item := range list {", f.pdu)
	c.fixed(fixed{"M-bit", moreMeaning, 1, "1", "", true})
	c.rows(element.rows, "item", "")
	c.code("}\nreturn c, nil\n}")
}
