package main

import (
	"fmt"
	"slices"
	"strings"
)

// coder writes the body of one decode or encode function. Fixed fields wait in
// pending until control flow needs them, and then move as one run.
type coder struct {
	*file
	pdu     *decl // nil in the loops over type 3 elements
	decode  bool
	pending []fixed
	depth   int
}

type fixed struct {
	title, meaning string
	width          int
	value          string // encoding: the value as a uint64
	store          string // decoding: a statement, with @ for the value and ^ for the bits since it began
	safe           bool   // the value cannot be too wide
}

func (c *coder) fixed(x fixed) {
	if c.pendingWidth()+x.width > 56 {
		c.flush()
	}
	c.pending = append(c.pending, x)
	c.note(x.title, x.width, x.meaning)
}

func (c *coder) pendingWidth() (n int) {
	for _, x := range c.pending {
		n += x.width
	}
	return n
}

// code writes statements after the fixed fields that come before them.
func (c *coder) code(format string, args ...any) {
	c.flush()
	c.line(format, args...)
}

// fail returns the statement that ends an encoding with the fault of an Encoder's method.
func (c *coder) fail(method, format string, args ...any) string {
	results := fmt.Sprintf("(*%sError)(e.%s(c, %s))", c.file.pdu, method, fmt.Sprintf(format, args...))
	if c.pdu == nil {
		results = "c, " + results
	}
	return "return " + results
}

func (c *coder) flush() {
	if len(c.pending) == 0 {
		return
	}
	var specs, stores, values, checks, parts []string
	total := c.pendingWidth()
	shift := total
	for _, x := range c.pending {
		shift -= x.width
		specs = append(specs, fmt.Sprintf("{Name: %q, Width: %d, Meaning: %s}", x.title, x.width, x.meaning))
		bits := "v"
		if shift > 0 {
			bits += fmt.Sprint(">>", shift)
		}
		if shift+x.width < total {
			bits += fmt.Sprintf("&%#x", uint64(1)<<x.width-1)
		}
		stores = append(stores, strings.NewReplacer("@", bits, "^", fmt.Sprint(shift+x.width)).Replace(x.store+"\n"))
		values = append(values, x.value)
		parts = append(parts, fmt.Sprintf("%s<<%d", x.value, shift))
		if !x.safe {
			checks = append(checks, fmt.Sprintf("%s>>%d", x.value, x.width))
		}
	}
	c.pending = nil
	run := "{" + strings.Join(specs, ", ") + "}"
	index := slices.Index(c.runs, run)
	if index < 0 {
		index = len(c.runs)
		c.runs = append(c.runs, run)
	}
	if c.decode {
		c.line("v, c = d.Need(c, %[1]d, &runs[%[2]d]).Take(%[1]d)", total, index)
		for _, store := range stores {
			if store != "v = v\n" {
				c.WriteString(store)
			}
		}
		return
	}
	if len(checks) > 0 {
		c.line("if %s != 0 {\n%s\n}", strings.Join(checks, "|"), c.fail("TooWide", "&runs[%d], %s", index, strings.Join(values, ", ")))
	}
	c.line("c = e.Room(c, %[1]d).Put(%[2]s, %[1]d)", total, strings.TrimSuffix(strings.Join(parts, "|"), "<<0"))
}

// flag moves a presence bit and opens the block that it guards.
func (c *coder) flag(title, meaning, present string) {
	c.fixed(fixed{title, meaning, 1, "wire.Bit(" + present + ")", "v = @", true})
	if c.decode {
		present = "v != 0"
	}
	c.code("if %s {", present)
}

// counted moves a count or a length, which it leaves in v when decoding.
func (c *coder) counted(title string, width, low, high int, n string) {
	want := fmt.Sprintf("%d to %d", low, high)
	bad := fmt.Sprintf("@ > %d", high)
	if low > 0 {
		bad = fmt.Sprintf("@ < %d || %s", low, bad)
	}
	if !c.decode {
		c.code("if %s {\n%s\n}", strings.ReplaceAll(bad, "@", n), c.fail("Refuse", "%q, uint64(%s), %q", title, n, want))
	}
	check := fmt.Sprintf("if %s {\nd.Refuse(c, %q, %d, v, %q)\nv = 0\n}", strings.ReplaceAll(bad, "@", "v"), title, width, want)
	c.fixed(fixed{title, "nil", width, "uint64(" + n + ")", "v = @", true})
	if c.decode {
		c.code("%s", check)
	}
}

func (c *coder) rows(rows []row, owner, prefix string) {
	for _, r := range rows {
		if r.optional {
			continue
		}
		r = r.under(prefix)
		target := owner + "." + r.field
		if r.when == "" {
			c.list(r, owner, target)
			continue
		}
		c.code("if %s {", strings.ReplaceAll(r.when, "$", owner+"."))
		c.list(r, owner, target)
		if !c.decode && strings.Contains(r.when, "$") {
			c.code("} else if %s {\n%s", c.isSet(r, target), c.fail("Absent", "%q, %q", r.title, describe(r.when, rows, prefix)))
		}
		c.code("}")
	}
}

func (c *coder) isSet(r row, target string) string {
	switch {
	case r.count != "":
		return "len(" + target + ") != 0"
	case r.typ == "bits":
		return target + ".Len() != 0"
	case r.typ == "bool":
		return target
	case r.width > 0:
		return target + " != 0"
	}
	return fmt.Sprintf("%s != (%s{})", target, c.goType(r))
}

func (c *coder) list(r row, owner, target string) {
	if r.count == "" {
		c.value(r, owner, target)
		return
	}
	c.counted(r.count, r.countWidth, r.min, r.max, "len("+target+")")
	c.depth++
	item := fmt.Sprint("item", c.depth)
	if c.decode {
		c.code("for range v {\nvar %s %s", item, c.goType(r))
		c.value(r, owner, item)
		c.code("%[1]s = append(%[1]s, %[2]s)\n}", target, item)
	} else {
		c.code("for _, %s := range %s {", item, target)
		c.value(r, owner, item)
		c.code("}")
	}
}

func (c *coder) value(r row, owner, target string) {
	typ := c.goType(r)
	x := fixed{title: r.title, width: r.width, meaning: "wire.Meaning[" + typ + "]", value: "uint64(" + target + ")"}
	switch {
	case r.constant != "":
		x.value, x.safe = r.constant, true
		if r.constant == "#" {
			x.value, x.meaning = c.pdu.arg, fmt.Sprintf("wire.Is(%q)", c.pdu.title)
		}
		x.store = fmt.Sprintf("if @ != %[1]s {\nd.Refuse(c, %[2]q, ^, @, %[1]q)\n}", x.value, r.title)
	case r.derive != "":
		if !c.decode {
			c.code("%s := %s", r.field, strings.ReplaceAll(r.derive, "$", owner+"."))
		}
		x.value, x.store, x.safe = r.field, r.field+" := @", true
	case r.typ == "bool":
		x.meaning, x.value, x.store, x.safe = `wire.Either("no", "yes")`, "wire.Bit("+target+")", target+" = @ != 0", true
		switch r.reserved {
		case "0":
			x.meaning = `wire.Either("", "reserved 1")`
		case "1":
			x.meaning, x.value, x.store = `wire.Either("reserved 0", "")`, "wire.Bit(!"+target+")", target+" = @ == 0"
		}
	case r.width > 0:
		x.store = fmt.Sprintf("%s = %s(@)", target, typ)
		if r.require != "" {
			ok, want := strings.ReplaceAll(r.require, "$", target), describe(strings.NewReplacer("$ == ", "", "$ >= ", "at least ").Replace(r.require), nil, "")
			x.store += fmt.Sprintf("\nif ok := %s; !ok {\nd.Refuse(c, %q, ^, @, %q)\n}", ok, r.title, want)
			if !c.decode {
				c.code("if ok := %s; !ok {\n%s\n}", ok, c.fail("Refuse", "%q, %s, %q", r.title, x.value, want))
			}
		}
	case r.decl != nil:
		c.rows(r.decl.rows, target, r.title)
		return
	case r.typ == "digits":
		c.digits(r, target)
		return
	default:
		c.opaque(r, target)
		return
	}
	c.fixed(x)
}

func (c *coder) digits(r row, target string) {
	c.counted("External number length indicator", 5, 1, 24, target+".Len()")
	if c.decode {
		c.code("for range v {")
	} else {
		c.code("for i := range %s.Len() {", target)
	}
	digit := c.file.pdu + "Digit"
	c.fixed(fixed{r.title + " digit", "wire.Meaning[" + digit + "]", 4, "uint64(" + target + ".Digit(i))",
		fmt.Sprintf("%[1]s, _ = %[1]s.Append(%[2]s(@))", target, digit), true})
	c.code("}")
}

// opaque moves bits after their length, or all that is left of the PDU.
func (c *coder) opaque(r row, target string) {
	read := fmt.Sprintf("d.Rest(c, %q)", r.title)
	if r.typ == "bits" {
		width, low, _ := r.length()
		c.counted("Length indicator", width, low, 1<<width-1, target+".Len()")
		read = fmt.Sprintf("d.Opaque(c, %q, int(v))", r.title)
	}
	if c.decode {
		c.note(r.title, 32, "nil") // dissect gives such bits in pieces
		c.code("%s, c = %s", target, read)
	} else {
		c.code("c = e.Opaque(c, %s)", target)
	}
}

func (f *file) decoder(d *decl) {
	c := &coder{file: f, pdu: d, decode: true}
	c.line("\nfunc (m *%s) decode(d *wire.Decoder) int {\nvar v uint64\nvar c wire.Window", d.name)
	var lists []string
	for _, r := range d.rows {
		if r.count != "" {
			lists = append(lists, r.field)
		}
	}
	if d.hasTail() {
		lists = append(lists, "Elements")
	}
	for _, list := range lists {
		c.line("kept%[1]s := m.%[1]s[:0]", list)
	}
	c.line("*m = %s{}", d.name)
	for _, list := range lists {
		c.line("m.%[1]s = kept%[1]s", list)
	}
	c.body()
	if d.family.arg == "ss" && d.hasTail() {
		c.code("d.End(c)")
	}
	for _, rule := range d.rules {
		if rule.broken == "always" {
			c.code("d.Warn(0, %q)", rule.text)
		} else {
			c.code("if %s {\nd.Warn(0, %q)\n}", strings.ReplaceAll(rule.broken, "$", "m."), rule.text)
		}
	}
	c.code("return d.Offset(c)\n}")
}

func (f *file) encoder(d *decl) {
	c := &coder{file: f, pdu: d}
	c.line("\n// Encode implements [%sMessage].\nfunc (m *%s) Encode(w *bitio.Writer) error {\nvar e wire.Encoder\nc := e.Begin(w, %q)", f.pdu, d.name, d.title)
	c.body()
	c.code("e.End(c)\nreturn nil\n}")
}

func (c *coder) body() {
	c.rows(c.pdu.rows, "m", "")
	if c.pdu.hasTail() {
		c.tail()
	}
}
