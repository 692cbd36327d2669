package main

import (
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"
)

type pkg struct {
	name   string
	shared *pkg
	decls  []*decl
}

// decl is one block of a layout.txt: a number, enum, group, family or pdu.
type decl struct {
	pkg    *pkg
	kind   string
	name   string
	arg    string // a width, a PDU's type number or a family's framing
	doc    []string
	title  string
	values [][]string // enum: number, constant, meaning
	rows   []row
	line   int

	family              *decl
	provenance, source  string
	provisionalIf, ends string
	elements            []int // the identifiers of the type 3 elements that the PDU defines
	rules               []rule
	specs               []string // each field that its decoder reads, as a wire.Spec
}

// rule is something that a sender must avoid, although the wire can carry it.
type rule struct{ broken, text string }

// The ways in which a received PDU may end early.
const (
	missingO = "O-bit may be missing"
	missingM = "M-bit may be missing"
)

const typeWidth = 5

type row struct {
	title, field string
	typ          string // a declared name, or bool, bits, rest or digits
	decl         *decl
	width        int
	constant     string // the fixed value; # is the PDU's type number
	derive       string // the value of a field that the struct leaves out
	when         string
	require      string
	optional     bool
	reserved     string // the value that a reserved bit is sent with
	count        string // the title of the count that precedes a list
	countWidth   int
	min, max     int
}

func (p *pkg) find(name string) *decl {
	for ; p != nil; p = p.shared {
		if i := slices.IndexFunc(p.decls, func(d *decl) bool { return d.name == name }); i >= 0 {
			return p.decls[i]
		}
	}
	return nil
}

func (d *decl) width() int {
	n, _ := strconv.Atoi(d.arg)
	return n
}

// elementName returns the name of a type 3 element, or nothing if id is reserved.
func (p *pkg) elementName(id int) string {
	for _, v := range p.find("ElementID").values {
		if v[0] == strconv.Itoa(id) {
			return strings.ToUpper(v[2][:1]) + v[2][1:]
		}
	}
	return ""
}

func parse(folder, text string, shared *pkg) (*pkg, error) {
	file := path.Join(folder, "layout.txt")
	var err error
	p := &pkg{name: path.Base(folder), shared: shared}
	var d, family *decl
	for i, line := range strings.Split(text, "\n") {
		trimmed := strings.TrimSpace(line)
		cells := strings.Split(trimmed, " | ")
		for i := range cells {
			cells[i] = strings.TrimSpace(cells[i])
		}
		cells = append(cells, "", "", "", "")
		switch {
		case trimmed == "" || trimmed[0] == '#':
		case line[0] != ' ':
			head := append(strings.Fields(cells[0]), "", "")
			d = &decl{pkg: p, kind: head[0], name: head[1], arg: head[2], title: cells[1], line: i + 1}
			p.decls = append(p.decls, d)
			switch d.kind {
			case "family":
				family = d
			case "pdu":
				d.family, d.source, d.ends = family, cells[3], cells[4]
				d.provenance, d.provisionalIf, _ = strings.Cut(cells[2], ", provisional if ")
				if family == nil {
					err = fmt.Errorf("a pdu needs a family before it")
				} else {
					d.rows = slices.Clone(family.rows)
				}
			}
			if err == nil {
				err = d.checkHead()
			}
		case d == nil:
			err = fmt.Errorf("a row needs a declaration before it")
		case trimmed[0] == '>':
			d.doc = append(d.doc, strings.TrimSpace(trimmed[1:]))
		case d.kind == "enum":
			err = d.checkValue(cells)
			d.values = append(d.values, cells[:3])
		case d.kind == "number":
			err = fmt.Errorf("a number has no rows")
		case trimmed[0] == '+' && d.kind == "pdu":
			for _, word := range strings.Fields(trimmed[1:]) {
				id, _ := strconv.Atoi(word)
				if d.elements = append(d.elements, id); p.elementName(id) == "" {
					err = fmt.Errorf("%q is not a type 3 element identifier", word)
				}
			}
		case trimmed[0] == '!' && d.kind == "pdu":
			d.rules = append(d.rules, rule{strings.TrimSpace(cells[0][1:]), cells[1]})
			if err = d.checkNames(cells[0]); cells[1] == "" {
				err = fmt.Errorf("want ! CONDITION | TEXT")
			}
		default:
			var r row
			if r, err = p.parseRow(cells); err == nil {
				err = d.checkRow(r)
			}
			d.rows = append(d.rows, r)
		}
		if err != nil {
			return nil, fmt.Errorf("%s:%d: %w", file, i+1, err)
		}
	}
	for _, d := range p.decls {
		if err := d.checkWhole(); err != nil {
			return nil, fmt.Errorf("%s:%d: %w", file, d.line, err)
		}
	}
	return p, nil
}

func (p *pkg) parseRow(cells []string) (row, error) {
	r := row{title: cells[0], typ: cells[1]}
	if field, typ, named := strings.Cut(cells[1], " "); named {
		r.field, r.typ = field, strings.TrimSpace(typ)
	}
	if r.decl = p.find(r.typ); r.decl != nil {
		r.width = r.decl.width()
	} else if n, err := strconv.Atoi(r.typ); err == nil {
		r.width = n
	} else if r.typ == "bool" {
		r.width = 1
	} else if r.typ != "bits" && r.typ != "rest" && r.typ != "digits" {
		return r, fmt.Errorf("unknown type %q", r.typ)
	}
	for note := range strings.SplitSeq(cells[2], "; ") {
		word, rest, _ := strings.Cut(note, " ")
		switch word {
		case "":
		case "=":
			r.constant = rest
		case "is":
			r.derive = rest
		case "if":
			r.when = rest
		case "only":
			r.require = rest
		case "type":
			if r.optional = true; rest != "2" {
				return r, fmt.Errorf("unknown note %q", note)
			}
		case "reserved":
			if r.reserved = rest; r.typ != "bool" || rest != "0" && rest != "1" {
				return r, fmt.Errorf("want reserved 0 or reserved 1, on a bool")
			}
		case "repeat":
			if _, err := fmt.Sscanf(rest, "%d..%d by %d %q", &r.min, &r.max, &r.countWidth, &r.count); err != nil {
				return r, fmt.Errorf(`want repeat MIN..MAX by WIDTH "TITLE": %w`, err)
			}
		default:
			return r, fmt.Errorf("unknown note %q", note)
		}
	}
	return r, nil
}

// under returns a group's row with its title after that of the field it is in.
func (r row) under(title string) row {
	r.title = strings.TrimSpace(strings.ReplaceAll(r.title, "~", title))
	return r
}

// describe puts the titles of fields into a condition on them.
func describe(condition string, rows []row, prefix string) string {
	for _, r := range rows {
		if r.derive != "" {
			condition = strings.ReplaceAll(condition, r.field+"&", r.title+" & ")
		} else if r.field != "" {
			condition = strings.ReplaceAll(condition+" ", "$"+r.field+" ", r.under(prefix).title+" ")
		}
	}
	return strings.TrimSpace(strings.NewReplacer("==", "is", "!=", "is not", "||", "or", "&&", "and").Replace(condition))
}
