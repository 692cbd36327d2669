package sim

import (
	"reflect"
	"slices"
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

// term is a message or an indication that a pattern can name.
type term struct {
	title   string // as the trace has it
	name    string // folded
	reaches kind
	own     func() []domain // its fields
	isSS    bool
	carries bool // SS PDUs
}

// fieldsOf returns the fields that [Event.layers] can give under these terms at a
// kind of node: a carrier and its SS PDUs have each other's too.
func fieldsOf(terms []*term, at kind) (fields []domain) {
	for _, t := range terms {
		fields = append(fields, t.own()...)
	}
	isSS := slices.ContainsFunc(terms, func(t *term) bool { return t.isSS })
	carries := slices.ContainsFunc(terms, func(t *term) bool { return t.carries })
	for _, t := range allTerms() {
		if t.reaches&at != 0 && (isSS && t.carries || carries && t.isSS) {
			fields = append(fields, t.own()...)
		}
	}
	return fields
}

var serviceNames = []string{"HOLD", "CR", "CCBS", "CCNR", "CF"}

// vocabulary has each name that a pattern may have, folded, with the terms that
// it stands for.
var vocabulary = sync.OnceValue(func() map[string][]*term {
	known := map[string][]*term{}
	for _, t := range allTerms() {
		known[t.name] = append(known[t.name], t)
	}
	// The service may be left out, and so may the word "indication", unless what
	// remains is a name already.
	for _, shorten := range []func(string) string{
		func(name string) string {
			if service, rest, _ := strings.Cut(name, "-"); slices.Contains(serviceNames, strings.ToUpper(service)) {
				return rest
			}
			return name
		},
		func(name string) string { return strings.TrimSuffix(name, "-indication") },
	} {
		short := map[string][]*term{}
		for name, terms := range known {
			if s := shorten(name); known[s] == nil {
				short[s] = append(short[s], terms...)
			}
		}
		for name, terms := range short {
			slices.SortStableFunc(terms, func(a, b *term) int { return strings.Compare(a.name, b.name) })
			known[name] = terms
		}
	}
	return known
})

// namesLike gives, for an error, the names that have most words of an unknown one.
func namesLike(unknown string, at kind) string {
	const room = 6
	words, most, best := strings.Split(dissect.Fold(unknown), "-"), 1, []string(nil)
	for _, t := range allTerms() {
		shared := len(slices.DeleteFunc(strings.Split(t.name, "-"), func(w string) bool { return len(w) < 2 || !slices.Contains(words, w) }))
		if t.reaches&at == 0 || shared < most {
			continue
		}
		if shared > most {
			most, best = shared, nil
		}
		if len(best) < room && !slices.Contains(best, t.title) {
			best = append(best, t.title)
		}
	}
	if best == nil {
		return "D-SETUP or HOLD INVOKE ACK"
	}
	return strings.Join(best, " or ")
}

var allTerms = sync.OnceValue(func() []*term { return slices.Concat(pduTerms(), signalTerms(), indicationTerms()) })

func pduTerm(name string, link dissect.Link, layout string, reaches kind) *term {
	specs, carries := dissect.Possible(link, layout)
	return &term{name, dissect.Fold(name), reaches, sync.OnceValue(func() []domain { return wireDomains(specs) }), link == dissect.SS, carries}
}

func pduTerms() (terms []*term) {
	for link, reaches := range []kind{dissect.Up: isSwMI, dissect.Down: isRadio, dissect.SS: isSwMI | isRadio, dissect.ISI: isSwMI, dissect.ISICall: isSwMI} {
		for _, name := range dissect.Names(dissect.Link(link)) {
			terms = append(terms, pduTerm(name, dissect.Link(link), name, reaches))
		}
	}
	for _, service := range serviceNames {
		for _, generic := range pdu.PDUs() {
			terms = append(terms, pduTerm(service+" "+generic.Name(), dissect.SS, generic.Name(), isSwMI|isRadio))
		}
	}
	return terms
}

// eventTerm is for an event whose fields are those of a struct, and those of a
// PDU that may be attached on some links.
func eventTerm(name string, reaches kind, facts any, attached ...dissect.Link) *term {
	return &term{title: name, name: dissect.Fold(name), reaches: reaches, carries: attached != nil, own: sync.OnceValue(func() []domain {
		fields := structDomains(reflect.TypeOf(facts).Elem())
		for _, link := range attached {
			specs, _ := dissect.Possible(link, dissect.Names(link)[0])
			fields = append(fields, wireDomains(specs)...)
		}
		return fields
	})}
}

func signalTerms() []*term {
	terms := []*term{
		eventTerm(new(entity.Acknowledged).Name(), isSwMI, new(struct{})),
		eventTerm(new(stack.ISIError).Name(), isSwMI, errorFacts(new(stack.ISIError)), dissect.ISI, dissect.ISICall),
		eventTerm(new(stack.Transfer).Name(), isSwMI, new(struct{ User pdu.TSI })),
	}
	for s, name := range stageNames {
		terms = append(terms, eventTerm(name, isSwMI, callFacts(&callSignal{stage: stage(s)}), dissect.ISICall))
	}
	for k := range hold.Refusal + 1 {
		terms = append(terms, eventTerm(signalName(k), isSwMI, signalFacts(&hold.Signal{Kind: k}), dissect.ISICall))
	}
	for op := range completion.OpCancel + 1 {
		terms = append(terms, eventTerm(isdnName(op), isExternal, new(completion.ISDN)))
	}
	for _, m := range []pdu.Message{new(cmce.DSetup), new(cmce.DCallProceeding), new(cmce.DAlert), new(cmce.DInfo), new(cmce.DConnect), new(cmce.DConnectAcknowledge), new(cmce.DRelease)} {
		terms = append(terms, eventTerm(externalName(m), isExternal, externalFacts(m)))
	}
	return terms
}

func indicationTerms() []*term {
	effects := []entity.Effect{new(stack.ForwardingChanged), new(verdict), new(refusal), new(shortDataIndication),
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
	const anywhere = isSwMI | isRadio | isExternal
	terms := []*term{eventTerm(faultName, anywhere, new(struct{ Error string }))}
	for _, e := range effects {
		terms = append(terms, eventTerm(nameOf(e), anywhere, e))
	}
	return terms
}
