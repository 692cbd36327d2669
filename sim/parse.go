package sim

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/tetrasup/tetrasup/internal/textfile"
)

// The limits of a scenario.
const (
	maxLineBytes = 80_000 // the longest PDU fits
	maxFileBytes = 16 << 20
	maxLines     = 200_000
	maxNodes     = 256
	maxName      = 32
	maxTime      = 50 * 365 * 24 * time.Hour
)

// parser knows the names that have been declared so far.
type parser struct {
	words
	nodes   []node // nodes[0] is not used
	calls   map[string]callID
	count   int // of calls, with those that have no name
	elapsed time.Duration
}

// action is what a statement does.
type action func(*network)

// Parse reads a scenario, in UTF-8 or UTF-16 and with any line ends. The name is
// for messages. An error in the text is an [*Error].
func Parse(name string, r io.Reader) (*Scenario, error) {
	s := &Scenario{name: name}
	p := &parser{nodes: []node{{}}, calls: map[string]callID{}}
	size := 0
	for line, err := range textfile.Lines(r) {
		switch size += len(line.Text) + 1; {
		case errors.Is(err, textfile.ErrTooLong), len(line.Text) > maxLineBytes:
			err = fmt.Errorf("the line is longer than the limit of %d bytes", maxLineBytes)
		case size > maxFileBytes || line.Number > maxLines:
			err = fmt.Errorf("the scenario is longer than the limit of %d lines or %d MiB", maxLines, maxFileBytes>>20)
		}
		if err != nil {
			return nil, &Error{File: name, Line: line.Number, Err: err}
		}
		st, err := p.statement(line.Text)
		if st.line = line.Number; err != nil {
			return nil, &Error{File: name, Line: line.Number, Text: st.text, Err: err}
		}
		if st.do != nil {
			s.statements = append(s.statements, st)
		}
	}
	if len(s.statements) == 0 {
		return nil, &Error{File: name, Line: 1, Err: errors.New("expected a statement, as \"swmi north mni=901-1\", and found none")}
	}
	s.calls = p.count
	return s, nil
}

// keyword is a statement that begins with its own name.
type keyword struct {
	parse func(*parser) action
	acts  bool
}

var keywords = map[string]keyword{
	"swmi":      {parse: (*parser).swmi},
	"ms":        {parse: (*parser).ms},
	"group":     {parse: (*parser).group},
	"external":  {parse: (*parser).external},
	"set":       {parse: (*parser).set, acts: true},
	"wait":      {parse: (*parser).wait, acts: true},
	"restart":   {parse: (*parser).restart},
	"step":      {parse: (*parser).step, acts: true},
	"drop":      {parse: faultParser(dropped)},
	"duplicate": {parse: faultParser(duplicated)},
	"delay":     {parse: faultParser(delayed)},
	"corrupt":   {parse: faultParser(corrupted)},
}

// verb is a statement that begins with the node that acts.
type verb struct {
	by    kind
	parse func(p *parser, actor nodeID) action
}

var verbs = map[string]verb{
	"call":          {isRadio | isExternal, (*parser).call},
	"answer":        {isRadio | isExternal, (*parser).answer},
	"reject":        {isRadio | isExternal, (*parser).reject},
	"clear":         {isRadio | isExternal, (*parser).clear},
	"off":           {isRadio, always((*network).switchOff)},
	"on":            {isRadio, always((*network).register)},
	"vanish":        {isRadio, always(func(n *network, user nodeID) { n.nodes[user].vanished = true })},
	"roam":          {isRadio, always((*network).roam)},
	"migrate":       {isRadio, (*parser).migrate},
	"sds":           {isRadio, (*parser).sds},
	"send":          {isRadio | isSwMI, (*parser).send},
	"hold":          {isRadio | isExternal, (*parser).hold},
	"retrieve":      {isRadio | isExternal, (*parser).retrieve},
	"interrogate":   {isRadio | isSwMI, (*parser).interrogate},
	"report":        {isRadio, (*parser).report},
	"ccbs":          {isRadio, completer(ccbs)},
	"ccnr":          {isRadio, completer(ccnr)},
	"accept-recall": {isRadio, (*parser).acceptRecall},
	"cancel":        {isRadio, (*parser).cancel},
	"list":          {isRadio, (*parser).list},
	"isdn":          {isExternal, (*parser).isdn},
	"forward":       {isRadio | isSwMI, (*parser).forward},
	"unforward":     {isRadio | isSwMI, (*parser).unforward},
	"enable":        {isRadio | isSwMI, (*parser).enable},
	"disable":       {isRadio | isSwMI, (*parser).disable},
}

func always(do func(*network, nodeID)) func(*parser, nodeID) action {
	return func(_ *parser, actor nodeID) action { return func(n *network) { do(n, actor) } }
}

// statement parses one line. A blank one gives a statement with nothing to do.
func (p *parser) statement(line string) (statement, error) {
	p.words = split(line)
	st := statement{text: p.text}
	if p.err != nil || p.text == "" {
		return st, p.err
	}
	var do action
	switch k, first := keywords[p.peek()], p.peek(); {
	case first == "expect":
		p.word("")
		st.do = p.expect()
	case k.parse != nil:
		p.word("")
		do, st.acts = k.parse(p), k.acts
	default:
		do, st.acts = p.act(), true
	}
	if do != nil {
		st.do = func(n *network) error { do(n); return nil }
	}
	return st, p.finish()
}

func (p *parser) act() action {
	actor := p.lookUp(p.peek())
	if word := p.word("a statement"); actor == 0 {
		p.expected("a declared name, expect, or one of "+strings.Join(slices.Sorted(maps.Keys(keywords)), ", "), word)
		return nil
	}
	d := &p.nodes[actor]
	var possible []string
	for _, name := range slices.Sorted(maps.Keys(verbs)) {
		if verbs[name].by&d.kind != 0 {
			possible = append(possible, name)
		}
	}
	if len(possible) == 0 {
		p.failf("a group does not act: its members do")
	}
	if name := p.oneOf(possible...); p.err == nil {
		return verbs[name].parse(p, actor)
	}
	return nil
}

func (p *parser) lookUp(name string) nodeID {
	return nodeID(slices.IndexFunc(p.nodes[1:], func(d node) bool { return strings.EqualFold(d.name, name) }) + 1)
}

func (k kind) String() string {
	var names []string
	for i, name := range []string{"a SwMI", "an MS", "a group", "an external party"} {
		if k>>i&1 != 0 {
			names = append(names, name)
		}
	}
	return strings.Join(names, " or ")
}

const anyParty = isRadio | isGroup | isExternal

// resolve returns the node of a name, which must be of one of the kinds.
func (p *parser) resolve(name string, kinds kind) nodeID {
	id := p.lookUp(name)
	if p.nodes[id].kind&kinds == 0 {
		p.expected("the declared name of "+kinds.String(), name)
		return 0
	}
	return id
}

func (p *parser) node(kinds kind) nodeID {
	return p.resolve(p.word("the name of "+kinds.String()), kinds)
}

// nodeOption returns the node that an option names, or otherwise.
func (p *parser) nodeOption(key string, kinds kind, otherwise nodeID) nodeID {
	if name, ok := p.option(key); ok {
		return p.resolve(name, kinds)
	}
	return otherwise
}

func (p *parser) nodeList(value string, kinds kind) (list []nodeID) {
	if strings.EqualFold(value, "none") {
		return nil
	}
	for name := range strings.SplitSeq(value, ",") {
		if id := p.resolve(name, kinds); !slices.Contains(list, id) {
			list = append(list, id)
		}
	}
	return list
}

// reserved are the words that would make a statement ambiguous as a name.
var reserved = []string{"swmi", "ms", "group", "external", "set", "wait", "restart", "step", "drop", "duplicate", "delay", "corrupt", "expect", "idle", "none"}

// newName reads a name that is not yet taken.
func (p *parser) newName() string {
	name := p.word("a new name")
	switch lower := strings.ToLower(name); {
	case p.err != nil:
	case len([]rune(name)) > maxName || strings.Contains(name, ","):
		p.expected(fmt.Sprintf("a name of at most %d characters, with no comma", maxName), name)
	case slices.Contains(reserved, lower):
		p.expected("a name that is not a keyword", name)
	case p.lookUp(name) != 0 || p.calls[lower] != 0:
		p.failf("the name %q is taken: letter case does not tell names apart", name)
	}
	return name
}

// newCall reads "as NAME", which may be left out.
func (p *parser) newCall() callID {
	p.count++
	if p.peek() != "" {
		p.oneOf("as")
		p.calls[strings.ToLower(p.newName())] = callID(p.count)
	}
	return callID(p.count)
}

func (p *parser) namedCall() callID {
	name := p.word("the name of a call")
	c := p.calls[strings.ToLower(name)]
	if c == 0 {
		p.expected("the name that an earlier \"as\" gave a call", name)
	}
	return c
}
