package main

import (
	"errors"
	"fmt"
	"go/token"
	"regexp"
	"slices"
	"strconv"
)

// These checks refuse the slips that would still compile, and so would put
// wrong bits on the wire unnoticed.

const maxWidth = 32 // of a field, whose value an annotation holds in a uint32

// fits reports whether text is a decimal number of at most width bits.
func fits(text string, width int) bool {
	n, err := strconv.ParseUint(text, 10, width)
	return err == nil && strconv.FormatUint(n, 10) == text
}

// checkHead checks the first line of d, the last of its package so far.
func (d *decl) checkHead() error {
	earlier := d.pkg.decls[:len(d.pkg.decls)-1]
	if d.name != "-" || d.kind != "family" {
		if !token.IsIdentifier(d.name) {
			return fmt.Errorf("%q is not a name", d.name)
		}
		if slices.ContainsFunc(earlier, func(o *decl) bool { return o.name == d.name }) {
			return fmt.Errorf("%s is declared twice", d.name)
		}
	}
	switch d.kind {
	case "number", "enum":
		limit := maxWidth
		if d.kind == "enum" {
			limit = 8
		}
		if d.width() < 1 || d.width() > limit {
			return fmt.Errorf("the width of %s must be 1 to %d", d.name, limit)
		}
	case "group":
		if d.arg != "" {
			return errors.New("a group has no width")
		}
	case "family":
		if d.arg != "" && d.arg != "ss" {
			return fmt.Errorf("unknown framing %q", d.arg)
		}
	case "pdu":
		return d.checkPDU(earlier)
	default:
		return fmt.Errorf("unknown declaration %q", d.kind)
	}
	return nil
}

func (d *decl) checkPDU(earlier []*decl) error {
	switch {
	case d.title == "" || d.source == "":
		return errors.New("want pdu NAME TYPE | TITLE | PROVENANCE | SOURCE")
	case !slices.Contains([]string{"standard", "interpreted", "provisional"}, d.provenance):
		return fmt.Errorf("provenance %q is not standard, interpreted or provisional", d.provenance)
	case d.ends != "" && d.ends != missingO && d.ends != missingM:
		return fmt.Errorf("unknown ending %q", d.ends)
	case d.family.name == "-" && d.arg == "":
		return nil
	case !fits(d.arg, typeWidth):
		return fmt.Errorf("PDU type %q is not 0 to 31", d.arg)
	case slices.ContainsFunc(earlier, func(o *decl) bool { return o.family == d.family && o.arg == d.arg }):
		return fmt.Errorf("PDU type %s is used twice", d.arg)
	}
	return nil
}

func (d *decl) checkValue(cells []string) error {
	switch {
	case !fits(cells[0], d.width()):
		return fmt.Errorf("value %q does not fit %d bits", cells[0], d.width())
	case cells[2] == "":
		return errors.New("want VALUE | CONSTANT | MEANING")
	case slices.ContainsFunc(d.values, func(v []string) bool { return v[0] == cells[0] }):
		return fmt.Errorf("value %s is named twice", cells[0])
	}
	return nil
}

// checkRow checks r against the rows before it.
func (d *decl) checkRow(r row) error {
	var last row
	if len(d.rows) > 0 {
		last = d.rows[len(d.rows)-1]
	}
	_, bare := strconv.Atoi(r.typ)
	switch {
	case r.decl != nil && (r.decl == d || r.decl.kind == "pdu" || r.decl.kind == "family"):
		return fmt.Errorf("%s cannot be the type of this field", r.typ)
	case (r.field == "") == (r.constant == ""):
		return errors.New("a field has either a name or a constant value")
	case bare == nil && (r.field != "" || r.width < 1 || r.width > maxWidth):
		return fmt.Errorf("a bare width is for a constant, of 1 to %d bits", maxWidth)
	case r.constant == "#" && r.width != typeWidth:
		return fmt.Errorf("a PDU type has %d bits", typeWidth)
	case r.constant != "" && r.constant != "#" && (r.width == 0 || !fits(r.constant, r.width)):
		return fmt.Errorf("constant %q does not fit %d bits", r.constant, r.width)
	case r.field != "" && d.has(r.field):
		return fmt.Errorf("field %s is declared twice", r.field)
	case last.typ == "rest":
		return errors.New("no field can follow the rest")
	case r.typ == "rest" && (d.kind != "pdu" || r.optional || r.count != "" || r.when != ""):
		return errors.New("the rest must be a plain field of a pdu")
	case last.optional && !r.optional:
		return errors.New("a type 1 field cannot follow one of type 2")
	case r.optional && (d.kind != "pdu" || r.count != "" || r.when != ""):
		return errors.New("a type 2 field must be in a pdu, and cannot repeat or have a condition")
	case r.count != "" && (r.min < 0 || r.min > r.max || r.countWidth < 1 || r.countWidth > 16 || r.max>>r.countWidth != 0):
		return fmt.Errorf("a count of %d bits cannot run from %d to %d", r.countWidth, r.min, r.max)
	case r.require != "" && r.typ == "bits":
		if _, _, err := r.length(); err != nil {
			return err
		}
	case r.require != "" && (r.width == 0 || r.typ == "bool" || r.field == ""):
		return errors.New("only a number, an enum or bits can be restricted")
	}
	return d.checkNames(r.when)
}

// length returns the width and the least value of the length before bits.
func (r row) length() (width, low int, err error) {
	if r.require == "" {
		return 11, 0, nil
	}
	if _, err := fmt.Sscanf(r.require, "%d-bit length from %d", &width, &low); err != nil || width < 1 || width > 16 {
		return 0, 0, errors.New("want only WIDTH-bit length from MIN")
	}
	return width, low, nil
}

var fieldName = regexp.MustCompile(`\$(\w+)`)

// checkNames refuses a condition on a field that is not yet decoded.
func (d *decl) checkNames(condition string) error {
	for _, match := range fieldName.FindAllStringSubmatch(condition, -1) {
		if name := match[1]; !d.has(name) && (name != "Elements" || condition[0] != '!') {
			return fmt.Errorf("the condition names %s, which is no earlier field", name)
		}
	}
	return nil
}

func (d *decl) checkWhole() error {
	switch {
	case d.kind == "number" || d.name == "-":
	case len(d.rows)+len(d.values) == 0:
		return fmt.Errorf("%s is empty", d.name)
	case d.kind == "family" && d.rows[len(d.rows)-1].constant != "#":
		return errors.New("a family must end in its PDU type")
	}
	return d.checkNames(d.provisionalIf)
}
