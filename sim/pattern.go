package sim

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/stack"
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

// vocabulary has each name that a pattern may have, folded, with the full names
// that it stands for. So a misspelt name is an error, and never a vacuous truth.
var vocabulary = sync.OnceValue(func() map[string][]string {
	services := []string{"HOLD", "CR", "CCBS", "CCNR", "CF"}
	known := map[string][]string{}
	add := func(full string) {
		full = dissect.Fold(full)
		known[full] = []string{full}
	}
	for _, link := range []dissect.Link{dissect.Up, dissect.Down, dissect.SS, dissect.ISI, dissect.ISICall} {
		for _, name := range dissect.Names(link) {
			add(name)
		}
	}
	for _, service := range services {
		for _, reject := range pdu.PDUs() {
			add(service + " " + reject.Name())
		}
	}
	for _, name := range otherNames() {
		add(name)
	}
	// The service may be left out, and so may the word "indication", unless what
	// remains is a name already.
	for _, shorten := range []func(string) string{
		func(name string) string {
			if service, rest, _ := strings.Cut(name, "-"); slices.Contains(services, strings.ToUpper(service)) {
				return rest
			}
			return name
		},
		func(name string) string { return strings.TrimSuffix(name, "-indication") },
	} {
		short := map[string][]string{}
		for name, full := range known {
			if s := shorten(name); known[s] == nil {
				short[s] = append(short[s], full...)
			}
		}
		for name, full := range short {
			known[name] = full
		}
	}
	return known
})

// otherNames returns the names of the signals and indications in a trace.
func otherNames() []string {
	names := append([]string{faultName}, stageNames[:]...)
	effects := []entity.Effect{new(entity.Acknowledged), new(stack.ISIError), new(stack.Transfer), new(stack.ForwardingChanged),
		new(verdict), new(refusal), new(shortDataIndication),
		new(hold.InvokeConfirm), new(hold.RetrieveConfirm), new(hold.InterrogateIndication), new(hold.HeldIndication),
		new(hold.RetrievedIndication), new(hold.ClearedIndication), new(hold.Renumbered), new(hold.Lost), new(hold.Kept),
		new(hold.Channel), new(hold.Relocate),
		new(callreport.RetentionIndication), new(callreport.ReportIndication), new(callreport.ReportingIndication),
		new(callreport.BareNotification), new(callreport.Progress),
		new(forwarding.ManageConfirm), new(forwarding.NoticeIndication), new(forwarding.DivertedIndication),
		new(forwarding.ForwardedIndication), new(forwarding.Managed), new(forwarding.UnsentNotice), new(forwarding.SDSRoute)}
	for _, s := range []pdu.SSType{ccbs, ccnr} {
		effects = append(effects, &completion.RetentionIndication{Service: s}, &completion.ReleaseIndication{Service: s},
			&completion.InvokeConfirm{Service: s}, &completion.RecallIndication{Service: s}, &completion.UserBFreeIndication{Service: s},
			&completion.FailedIndication{Service: s}, &completion.CancelConfirm{Service: s}, &completion.CancelledIndication{Service: s},
			&completion.ListConfirm{Service: s}, &completion.Progress{Service: s})
	}
	for _, e := range effects {
		names = append(names, nameOf(e))
	}
	for kind := range hold.Refusal + 1 {
		names = append(names, signalName(kind))
	}
	for op := range completion.OpCancel + 1 {
		names = append(names, isdnName(op))
	}
	for _, m := range []pdu.Message{new(cmce.DSetup), new(cmce.DCallProceeding), new(cmce.DAlert), new(cmce.DInfo), new(cmce.DConnect), new(cmce.DConnectAcknowledge), new(cmce.DRelease)} {
		names = append(names, externalName(m))
	}
	return names
}

// pattern reads the rest of the statement.
func (p *parser) pattern() pattern {
	pat := pattern{name: p.rest("the name of a PDU, a signal or an indication")}
	if pat.names = vocabulary()[dissect.Fold(pat.name)]; pat.names == nil {
		p.expected("the name of a PDU, a signal or an indication, as D-SETUP or HOLD INVOKE ACK", pat.name)
	}
	for _, o := range p.options {
		var either []wanted
		for value := range strings.SplitSeq(o.value, "|") {
			if o.key == "" || value == "" {
				p.expected("field=value", o.key+"="+o.value)
			}
			either = append(either, wanted{dissect.Fold(o.key), value, p.calls[strings.ToLower(value)], p.lookUp(value)})
		}
		pat.fields = append(pat.fields, either)
	}
	p.options = nil
	return pat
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
