package main

import (
	"fmt"
	"os"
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

	family              *decl
	provenance, source  string
	provisionalIf, ends string
}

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
	inverted     bool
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

func parse(folder string, shared *pkg) (*pkg, error) {
	file := path.Join(folder, "layout.txt")
	text, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	p := &pkg{name: path.Base(folder), shared: shared}
	var d, family *decl
	for i, line := range strings.Split(string(text), "\n") {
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
			d = &decl{pkg: p, kind: head[0], name: head[1], arg: head[2], title: cells[1]}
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
			case "number", "enum", "group":
			default:
				err = fmt.Errorf("unknown declaration %q", d.kind)
			}
		case d == nil:
			err = fmt.Errorf("a row needs a declaration before it")
		case trimmed[0] == '>':
			d.doc = append(d.doc, strings.TrimSpace(trimmed[1:]))
		case d.kind == "enum":
			d.values = append(d.values, cells[:3])
		default:
			var r row
			r, err = p.parseRow(cells)
			d.rows = append(d.rows, r)
		}
		if err != nil {
			return nil, fmt.Errorf("%s:%d: %w", file, i+1, err)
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
			r.optional = true
		case "inverted":
			r.inverted = true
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
