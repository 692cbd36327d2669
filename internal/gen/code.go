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
	pdu     *decl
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
		stores = append(stores, strings.NewReplacer("@", fmt.Sprintf("v>>%d&%#x", shift, 1<<x.width-1), "^", fmt.Sprint(shift+x.width)).Replace(x.store))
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
		c.line("d.Need(%[1]d, &runs[%[2]d])\nv = d.Take(%[1]d)\n%[3]s", total, index, strings.ReplaceAll(strings.Join(stores, "\n"), ">>0&", "&"))
		return
	}
	if len(checks) > 0 {
		c.line("if %s != 0 {\ne.TooWide(&runs[%d], %s)\n}", strings.Join(checks, "|"), index, strings.Join(values, ", "))
	}
	c.line("e.Room(%[1]d)\ne.Put(%[2]s, %[1]d)", total, strings.TrimSuffix(strings.Join(parts, "|"), "<<0"))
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
		c.code("if %s {\ne.Refuse(%q, uint64(%s), %q)\n}", strings.ReplaceAll(bad, "@", n), title, n, want)
	}
	store := fmt.Sprintf("if v = @; %s {\nd.Refuse(%q, ^, v, %q)\nv = 0\n}", strings.ReplaceAll(bad, "@", "v"), title, want)
	c.fixed(fixed{title, "nil", width, "uint64(" + n + ")", store, true})
	if c.decode {
		c.flush()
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
			c.code("} else if %s {\ne.Absent(%q, %q)", c.isSet(r, target), r.title, describe(r.when, rows, prefix))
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
		x.store = fmt.Sprintf("if @ != %[1]s {\nd.Refuse(%[2]q, ^, @, %[1]q)\n}", x.value, r.title)
	case r.derive != "":
		if !c.decode {
			c.code("%s := %s", r.field, strings.ReplaceAll(r.derive, "$", owner+"."))
		}
		x.value, x.store, x.safe = r.field, r.field+" := @", true
	case r.typ == "bool":
		x.meaning, x.value, x.store, x.safe = `wire.Either("no", "yes")`, "wire.Bit("+target+")", target+" = @ != 0", true
		if r.inverted {
			x.meaning, x.value, x.store = "nil", "wire.Bit(!"+target+")", target+" = @ == 0"
		}
	case r.width > 0:
		x.store = fmt.Sprintf("%s = %s(@)", target, typ)
		if r.require != "" {
			ok, want := strings.ReplaceAll(r.require, "$", target), describe(strings.NewReplacer("$ == ", "", "$ >= ", "at least ").Replace(r.require), nil, "")
			x.store += fmt.Sprintf("\nif ok := %s; !ok {\nd.Refuse(%q, ^, @, %q)\n}", ok, r.title, want)
			if !c.decode {
				c.code("if ok := %s; !ok {\ne.Refuse(%q, %s, %q)\n}", ok, r.title, x.value, want)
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
	read := fmt.Sprintf("d.Rest(%q)", r.title)
	if r.typ == "bits" {
		width, low := 11, 0
		if r.require != "" {
			_, _ = fmt.Sscanf(r.require, "%d-bit length from %d", &width, &low)
		}
		c.counted("Length indicator", width, low, 1<<width-1, target+".Len()")
		read = fmt.Sprintf("d.Opaque(%q, int(v))", r.title)
	}
	if c.decode {
		c.code("%s = %s", target, read)
	} else {
		c.code("e.Opaque(%s)", target)
	}
}

// tail moves the O-bit and all that it guards (TS 100 392-2, annex E).
func (c *coder) tail() {
	d := c.pdu
	present := "len(m.Elements) > 0"
	for _, r := range d.rows {
		if r.optional {
			present += " || m." + r.field + ".Present"
			if !c.decode {
				c.line("if !m.%s.Present && %s {\ne.Absent(%q, \"it is marked present\")\n}", r.field, c.isSet(r, "m."+r.field+".Value"), r.title)
			}
		}
	}
	if c.decode && d.ends == "O-bit may be missing" {
		c.code("if d.Ended() {\nreturn\n}")
	}
	c.flag("O-bit", `wire.Either("the PDU ends", "optional elements follow")`, "m.EmptyOptions || "+present)
	for _, r := range d.rows {
		if r.optional {
			c.flag("P-bit", fmt.Sprintf("wire.Either(%q, %q)", r.title+" absent", r.title+" present"), "m."+r.field+".Present")
			if c.decode {
				c.line("m.%s.Present = true", r.field)
			}
			c.value(r, "m", "m."+r.field+".Value")
			c.code("}")
		}
	}
	more := fixed{"M-bit", moreMeaning, 1, "0", "v = @", true}
	if c.decode {
		if d.ends == "M-bit may be missing" {
			c.code("if !d.OnlyFill() {")
		}
		c.fixed(more)
		c.code("if v != 0 {\nm.Elements = decodeElements(d, m.Elements)\n}")
		if d.ends == "M-bit may be missing" {
			c.code("}")
		}
		c.code("used := %s\nm.EmptyOptions = !used\n}", present)
		return
	}
	c.code("if len(m.Elements) > 0 {\nencodeElements(&e, m.Elements)\n}")
	c.fixed(more)
	c.code("}")
}

const moreMeaning = `wire.Either("no more elements", "an element follows")`

func (f *file) decoder(d *decl) {
	c := &coder{file: f, pdu: d, decode: true}
	c.line("\nfunc (m *%s) decode(d *wire.Decoder) {\nvar v uint64", d.name)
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
		c.code("d.End()")
	}
	c.code("}")
}

func (f *file) encoder(d *decl) {
	c := &coder{file: f, pdu: d}
	c.line("\n// Encode implements [%sMessage].\nfunc (m *%s) Encode(w *bitio.Writer) error {\nvar e wire.Encoder\ne.Begin(w)", f.pdu, d.name)
	c.body()
	c.code("if fault := e.End(%q); fault != nil {\nreturn (*%sError)(fault)\n}\nreturn nil\n}", d.title, f.pdu)
}

func (c *coder) body() {
	c.rows(c.pdu.rows, "m", "")
	if c.pdu.hasTail() {
		c.tail()
	}
}

// elements writes the loops over type 3 elements, which all PDUs share.
func (f *file) elements(element *decl) {
	c := &coder{file: f, decode: true}
	c.line("\nfunc decodeElements(d *wire.Decoder, list []%[1]sElement) []%[1]sElement {\nfor v := uint64(1); v != 0; {\nvar item %[1]sElement", f.pdu)
	c.rows(element.rows, "item", "")
	c.fixed(fixed{"M-bit", moreMeaning, 1, "", "v = @", true})
	c.code("list = append(list, item)\n}\nreturn list\n}")
	c.decode = false
	c.line("\nfunc encodeElements(e *wire.Encoder, list []%sElement) {\nfor _, item := range list {", f.pdu)
	c.fixed(fixed{"M-bit", moreMeaning, 1, "1", "", true})
	c.rows(element.rows, "item", "")
	c.code("}\n}")
}
