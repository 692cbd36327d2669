package conformance

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tetrasup/tetrasup/timers"
)

// scenarios returns the purpose as scenarios, one for each course that the standard
// allows. A script is in the scenario language, with four additions:
//
//	S; T                 two statements
//	S within 5s          an action, whose outcome may take that long
//	S; T || U            courses, of which the implementation chooses one
//	with B at=south      options for the declaration of a node
//
// It declares nothing: each node that it names is declared for it.
func (p *purpose) scenarios() []string {
	courses := [][]string{nil}
	with := map[string][]string{}
	for _, line := range p.script {
		line, _, _ = strings.Cut(line, "#")
		var longer [][]string
		for choice := range strings.SplitSeq(line, "||") {
			var statements []string
			for statement := range strings.SplitSeq(choice, ";") {
				switch words := strings.Fields(statement); {
				case len(words) == 0:
				case words[0] == "with":
					with[words[1]] = append(with[words[1]], words[2:]...)
				case len(words) > 2 && words[len(words)-2] == "within":
					// Messages wait on their links, and so arrive in the period of the wait.
					statements = append(statements, "step begin", strings.Join(words[:len(words)-2], " "), "wait "+words[len(words)-1])
				default:
					statements = append(statements, strings.Join(words, " "))
				}
			}
			for _, course := range courses {
				longer = append(longer, slices.Concat(course, statements))
			}
		}
		courses = longer
	}
	network := p.network(with)
	var all []string
	for _, course := range courses {
		all = append(all, strings.Join(slices.Concat(network, course), "\n"))
	}
	return all
}

var (
	swmis = []string{"north", "south", "west"}
	// A subscriber is a letter, with a number if there are many. G is a group, and X external.
	subscriberName = regexp.MustCompile(`^[A-Z]\d*$`)
)

// words returns those of the script, among which are the names of its nodes.
func (p *purpose) words() (all []string) {
	for _, line := range p.script {
		line, _, _ = strings.Cut(line, "#")
		all = append(all, strings.FieldsFunc(line, func(r rune) bool { return strings.ContainsRune(" ;=,|", r) })...)
	}
	return all
}

// network declares the nodes that the script names. They have the declared timers,
// and only the services of the purpose.
func (p *purpose) network(with map[string][]string) (declarations []string) {
	var involved, common []string
	named := p.words()
	for _, s := range p.involved() {
		involved = append(involved, s.name)
	}
	for _, id := range timers.All() {
		if d := p.declared.Timers.Get(id); d != id.Info().Default {
			common = append(common, id.String()+"="+duration(d))
		}
	}
	list := strings.Join(involved, ",")
	if !p.provisional() && slices.Contains(involved, "cf") {
		common = append(common, "forward-pdus=off")
	}
	declare := func(kind, name string, usual ...string) {
		usual = slices.DeleteFunc(usual, func(option string) bool {
			key, _, _ := strings.Cut(option, "=")
			return slices.ContainsFunc(with[name], func(given string) bool { return strings.HasPrefix(strings.ToLower(given), key+"=") })
		})
		declarations = append(declarations, strings.Join(slices.Concat([]string{kind, name}, usual, with[name]), " "))
	}
	for i, name := range swmis {
		if i == 0 || slices.Contains(named, name) {
			declare("swmi", name, append([]string{fmt.Sprint("mni=901-", i+1), "services=" + list, "forward-limit=29"}, common...)...)
		}
	}
	named = slices.DeleteFunc(named, func(word string) bool { return !subscriberName.MatchString(word) })
	slices.Sort(named)
	for _, name := range slices.Compact(named) {
		number, _ := strconv.Atoi(name[1:])
		switch ssi := strconv.Itoa(1001 + int(name[0]-'A') + 100*number); name {
		case "G":
			declare("group", name, "gssi="+ssi, "at=north", "subscribed="+list)
		case "X":
			declare("external", name, "gateway="+ssi, "at=north", "number=0123456")
		default:
			declare("ms", name, "ssi="+ssi, "at=north", "services="+list, "subscribed="+list)
		}
	}
	return declarations
}
