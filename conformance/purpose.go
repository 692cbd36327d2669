package conformance

import (
	"embed"
	"fmt"
	"slices"
	"strings"
	"text/template"
	"time"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// The files are templates, filled in from the declaration. Each purpose begins
//
//	purpose CLAUSE | ROLE | NODE UNDER TEST | TITLE | CONDITIONS
//
// and its script follows: see [purpose.scenarios].
//
//go:embed purposes/*.txt
var files embed.FS

// service is one standard's part of the suite.
type service struct {
	name     string // as a scenario has it
	standard string
	file     string
	ssType   pdu.SSType
	member   entity.Services
}

var services = []service{
	{"hold", "EN 300 392-12-12", "hold.txt", pdu.HOLD, entity.Hold},
	{"cr", "ETS 300 392-12-2", "callreport.txt", pdu.CR, entity.CallReport},
	{"ccbs", "EN 300 392-12-13", "completion.txt", pdu.CCBS, entity.CCBS},
	{"ccnr", "EN 300 392-12-23", "completion.txt", pdu.CCNR, entity.CCNR},
	{"cf", "EN 300 392-10-4", "forwarding.txt", pdu.CF, entity.Forwarding},
}

// purpose is one thing that a standard demands of one role.
type purpose struct {
	service
	clause, role, title string
	node                string // the name of the implementation in the script
	// conditions are the names of other services and of options, "no-" before an
	// option that must be lacking, "provisional", and "several-" before a limit
	// that must be above one. The kinds of forwarding and InterSystem follow
	// from the script.
	conditions []string
	script     []string
	declared   *Declaration
}

func (p *purpose) name() string { return p.clause + " " + p.role + " " + p.title }
func (p *purpose) ofMS() bool   { return strings.HasSuffix(p.role, "MS") }

// purposes returns the suite as it stands for a declaration.
func purposes(d Declaration) ([]*purpose, error) {
	d, err := d.complete()
	if err != nil {
		return nil, err
	}
	templates, err := template.New("").Funcs(d.functions()).ParseFS(files, "purposes/*.txt")
	if err != nil {
		return nil, err
	}
	var all []*purpose
	for _, s := range services {
		var text strings.Builder
		data := struct {
			Declaration
			Service string
			CCNR    bool
		}{d, s.ssType.String(), s.ssType == pdu.CCNR}
		if err := templates.ExecuteTemplate(&text, s.file, data); err != nil {
			return nil, err
		}
		for _, section := range strings.Split(text.String(), "\npurpose ")[1:] {
			heading, script, _ := strings.Cut(section, "\n")
			parts := strings.Split(heading, " | ")
			p := &purpose{service: s, clause: s.clauseFor(parts[0]), role: parts[1], node: parts[2], title: parts[3],
				conditions: strings.Fields(strings.Join(parts[4:], "")), script: strings.Split(script, "\n"), declared: &d}
			for _, kind := range []string{"CFU", "CFB", "CFNRy", "CFNRc"} {
				if strings.Contains(script, "forward "+strings.ToLower(kind)) {
					p.conditions = append(p.conditions, kind)
				}
			}
			if !p.ofMS() && (p.node != swmis[0] || slices.ContainsFunc(p.words(), func(w string) bool { return slices.Contains(swmis[1:], w) })) {
				p.conditions = append(p.conditions, "InterSystem")
			}
			all = append(all, p)
		}
	}
	return all, nil
}

// clauseFor turns a clause of CCNR into the heading of CCBS that it lies under.
func (s service) clauseFor(clause string) string {
	if levels := strings.Split(clause, "."); s.ssType == pdu.CCBS && len(levels) > 5 {
		return strings.Join(levels[:5], ".")
	}
	return clause
}

// functions are those that the templates call.
func (d *Declaration) functions() template.FuncMap {
	// span adds up timers, by their names, and durations. A sign may precede either.
	span := func(terms ...string) (string, error) {
		var sum time.Duration
		for _, term := range terms {
			name, negative := strings.CutPrefix(strings.ToLower(term), "-")
			value, err := time.ParseDuration(name)
			if i := slices.IndexFunc(timers.All(), func(id timers.ID) bool { return id.String() == name }); i >= 0 {
				value = d.Timers.Get(timers.All()[i])
			} else if err != nil {
				return "", err
			}
			if negative {
				value = -value
			}
			sum += value
		}
		return duration(max(sum, 0)), nil
	}
	return template.FuncMap{"span": span, "has": d.has}
}

// duration writes a duration as a scenario does.
func duration(d time.Duration) string {
	if d%time.Second == 0 {
		return fmt.Sprint(int64(d/time.Second), "s")
	}
	return fmt.Sprint(d.Milliseconds(), "ms")
}

// involved returns the purpose's service, and the others that it needs.
func (p *purpose) involved() (all []service) {
	for _, s := range services {
		if s == p.service || slices.Contains(p.conditions, s.name) {
			all = append(all, s)
		}
	}
	return all
}

// provisional reports whether the implementation must read or write a provisional layout.
func (p *purpose) provisional() bool {
	return slices.Contains(p.conditions, "provisional") || p.member&(entity.CCBS|entity.CCNR) != 0
}

// exemption says why the purpose does not apply, or is empty.
func (p *purpose) exemption() string {
	d := p.declared
	for _, s := range p.involved() {
		if d.Without&s.member != 0 {
			return fmt.Sprintf("%v is declared unsupported", s.ssType)
		}
	}
	for i, name := range optionNames {
		switch lacked := d.Lacks>>i&1 != 0; {
		case lacked && slices.Contains(p.conditions, name):
			return name + " is declared unsupported"
		case !lacked && slices.Contains(p.conditions, "no-"+name):
			return "it is for an implementation that lacks " + name
		}
	}
	for _, l := range []struct {
		name  string
		value int
	}{{"HeldCalls", d.HeldCalls}, {"ReportQueueA", d.ReportQueueA},
		{"CompletionQueueA", d.CompletionQueueA}, {"CompletionQueueB", d.CompletionQueueB}, {"Forwardings", d.Forwardings}} {
		if l.value == 1 && slices.Contains(p.conditions, "several-"+l.name) {
			return l.name + " is declared to be 1"
		}
	}
	if p.provisional() && !d.Provisional {
		return "it needs a provisional layout: set Declaration.Provisional to run it"
	}
	return ""
}
