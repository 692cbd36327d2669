package sim

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/pdu"
)

// pattern picks out messages and indications by name and by fields.
type pattern struct {
	name   string     // as it was written
	names  []string   // the full names that it stands for, folded
	fields [][]wanted // each with the values that it may have
}

type wanted struct {
	name, value string // folded
	call        callID // if the value is the name of a call
	user        nodeID // if it is that of a subscriber
}

// pattern reads the rest of the statement. What could never reach the node is an
// error, and so never a vacuous truth.
func (p *parser) pattern(to nodeID) pattern {
	pat := pattern{name: p.rest("the name of a PDU, a signal or an indication")}
	receiver := p.nodes[to]
	known := vocabulary()[dissect.Fold(pat.name)]
	terms := slices.DeleteFunc(slices.Clone(known), func(t *term) bool { return t.reaches&receiver.kind == 0 })
	if known == nil {
		p.expected("the name of a PDU, a signal or an indication, as "+namesLike(pat.name, receiver.kind), pat.name)
	} else if len(terms) == 0 {
		p.expected("something that can reach "+receiver.name, pat.name)
	}
	for _, t := range terms {
		pat.names = append(pat.names, t.name)
	}
	for _, o := range p.options {
		var either []wanted
		for value := range strings.SplitSeq(o.value, "|") {
			if o.key == "" || value == "" {
				p.expected("field=value", o.key+"="+o.value)
			}
			w := wanted{dissect.Fold(o.key), value, p.calls[strings.ToLower(value)], p.lookUp(value)}
			if p.err == nil {
				p.checkField(w, pat.name, fieldsOf(terms, receiver.kind))
			}
			either = append(either, w)
		}
		pat.fields = append(pat.fields, either)
	}
	p.options = nil
	return pat
}

// checkField refuses a field that a message lacks, or a value that it cannot have.
func (p *parser) checkField(w wanted, message string, fields []domain) {
	var names, meanings []string
	var found bool
	for _, d := range fields {
		if !isFraming(d.name) && !slices.Contains(names, d.name) {
			names = append(names, d.name)
		}
		if d.name != w.name {
			continue
		}
		if found = true; w.call != 0 || w.user != 0 || d.has(w.value) {
			return
		}
		for _, m := range d.meanings {
			if !strings.HasPrefix(m, "reserved") && startsWithLetter(m) && !slices.Contains(meanings, m) {
				meanings = append(meanings, m)
			}
		}
	}
	switch asIs := func(s string) string { return s }; {
	case !found && names == nil:
		p.expected("no field after "+message, w.name+"=")
	case !found:
		p.expected(fmt.Sprintf("a field of %s (%s)", message, listed(names, ", ", asIs)), w.name+"=")
	case meanings == nil:
		p.expected(fmt.Sprintf("a number that fits %s, or a declared name", w.name), w.value)
	default:
		p.expected(fmt.Sprintf("a value of %s (%s) or its number", w.name, listed(meanings, ", ", asIs)), w.value)
	}
}

// layer is one named part of an event: the event itself, or an SS PDU in it.
type layer struct {
	names  []string // folded
	fields []Field
}

func fromWire(fields []pdu.Field) (out []Field) {
	for _, f := range fields {
		value := f.Meaning
		if value == "" {
			value = strconv.FormatUint(uint64(f.Value), 10)
		}
		out = append(out, Field{Name: dissect.Fold(f.Name), Value: value, number: uint64(f.Value), numbered: true})
	}
	return out
}

// layers returns the event with all its fields, and each SS PDU with its own
// fields and then those of its carrier.
func (e *Event) layers() []layer {
	p, _ := e.dissected()
	all := []layer{{[]string{dissect.Fold(e.Name)}, append(slices.Clip(e.Fields), fromWire(p.Fields)...)}}
	for _, ss := range p.SS {
		all = append(all, layer{[]string{dissect.Fold(ss.String()), dissect.Fold(ss.Name)}, slices.Concat(fromWire(ss.Fields), e.Fields, fromWire(outside(&p)))})
	}
	return all
}

func (pat *pattern) isNameOf(l layer) bool {
	return slices.ContainsFunc(l.names, func(name string) bool { return slices.Contains(pat.names, name) })
}

func (n *network) matches(pat *pattern, layers []layer) bool {
	return slices.ContainsFunc(layers, func(l layer) bool {
		return pat.isNameOf(l) && !slices.ContainsFunc(pat.fields, func(either []wanted) bool {
			return !slices.ContainsFunc(l.fields, func(f Field) bool {
				return slices.ContainsFunc(either, func(w wanted) bool { return f.Name == w.name && n.equals(f, w) })
			})
		})
	})
}

// equals compares a field by its meaning, by its number, or by what it names.
func (n *network) equals(f Field, w wanted) bool {
	switch number, err := strconv.ParseUint(w.value, 10, 64); {
	case dissect.Fold(f.Value) == dissect.Fold(w.value):
		return true
	case !f.numbered:
		return false
	case err == nil:
		return f.number == number
	case w.call != 0 && (f.Name == "identifier" || f.Name == "id"):
		id := n.requestFor(w.call)
		return id != completion.Dummy && uint64(id) == f.number
	case w.call != 0:
		return slices.ContainsFunc(n.calls[w.call].ids, func(id numbered) bool { return uint64(id.id) == f.number })
	}
	// Users of two SwMIs may share an SSI, so a field that has a name goes by that.
	return w.user != 0 && f.Value == strconv.FormatUint(f.number, 10) && f.number == uint64(n.tsi(w.user).SSI)
}
