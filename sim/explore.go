package sim

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/tetrasup/tetrasup/timers"
)

// Model is a small network, and what its users may do there.
type Model struct {
	Name, Purpose string
	// Faults is how many there may be on one path. Each is a message that is lost,
	// or duplicated, or still on its way when time moves on.
	Faults int
	// Horizon is for how long every order is tried. After that the network winds
	// down in one order, as for "expect settled".
	Horizon time.Duration

	setup string // a scenario, which runs before the search
	// threads are lists of statements. Each list keeps its order, and its next
	// statement may come at any moment at which it has an effect, or never.
	threads [][]string
	wrap    func(protocol) protocol // for a test to put a fault into each stack
}

// Explored is the size of a search.
type Explored struct {
	States int // that differ
	Moves  int // between them
	Depth  int // the most moves that any state is from the first
}

// The limits of a search, which keep it within a few gigabytes.
const (
	maxStates  = 3_000_000
	maxDepth   = 400
	maxThreads = 8
)

// position is a state of the search.
type position struct {
	network *frozen
	name
	burden
}

// name tells one state from all others, but for its burden.
type name struct {
	digest digest            // of the network
	done   [maxThreads]uint8 // how many statements of each thread
}

// burden is what has gone wrong on the way to a state.
type burden struct {
	faults                    int32
	befallen, befallenReports troubles
}

// covers reports that a state with burden b can do all that it could with other,
// and that no less is required of it. The second need not be searched, then.
func (b burden) covers(other burden) bool {
	return b.faults <= other.faults && b.befallen&^other.befallen == 0 && b.befallenReports&^other.befallenReports == 0
}

type move struct {
	statement *statement
	thread    int // from 1; zero for the network's own
	fault     bool
}

// visit is how a state was first reached.
type visit struct {
	parent    int32
	statement *statement
	burden
	alike int32 // the visit before with the same name, counted from 1
	rests bool  // no message is on its way, and no timer expires within the horizon
}

type search struct {
	*script
	model     *Model
	parsed    map[string]*statement
	seen      map[name]int32 // the last visit, counted from 1
	glanced   frozen
	end       timers.Time
	visits    []visit
	unaided   [][2]int32 // the moves, from and to, that need no user and no fault
	explored  Explored
	imprinter imprinter
}

// Explore visits every state that the model can reach within its bounds. It
// returns a [*Counterexample], of the fewest moves, if an invariant is broken or a
// state is stuck. Unless progress is nil, it is told now and then how many states
// there are so far.
func (m Model) Explore(progress func(states int)) (Explored, error) {
	if m.setup == "" || m.Faults < 0 || m.Horizon < 0 || m.Horizon > maxDuration {
		return Explored{}, errors.New("a model is one of Models, with 0 or more faults and a horizon of 0 to 400 days")
	}
	s := newSearch(&m)
	if s.failure != nil {
		return Explored{}, s.counterexample(-1, s.failure)
	}
	err := s.run(progress)
	if err == nil {
		err = s.findStuck()
	}
	s.explored.States = len(s.visits)
	return s.explored, err
}

func newSearch(m *Model) *search {
	actions := slices.Concat(m.threads...)
	s := &search{script: newScript(strings.Count(m.setup+strings.Join(actions, "\n"), " as ")), model: m,
		parsed: map[string]*statement{}, seen: map[name]int32{}, imprinter: imprinter{plans: map[reflect.Type][]stretch{}}}
	s.watch.wrap = m.wrap
	for line := range strings.Lines(strings.TrimSpace(m.setup)) {
		s.say("%s", line)
	}
	s.say("step begin")
	s.end = s.now.Add(m.Horizon)
	for _, action := range actions { // in order, so that each call is named before it is used
		s.statement("%s", action)
	}
	return s
}

func (s *search) statement(format string, args ...any) *statement {
	text := fmt.Sprintf(format, args...)
	if s.parsed[text] == nil {
		st, err := s.parser.statement(text)
		if s.parsed[text] = &st; err != nil {
			st.do = func(*network) error { return err }
		}
	}
	return s.parsed[text]
}

// run searches breadth first.
func (s *search) run(progress func(int)) error {
	first := s.reached(position{}, move{})
	for from, level := s.record(&first, -1, nil), []position{first}; ; s.explored.Depth++ {
		var next []position
		for i := range level {
			found, err := s.expand(from, &level[i])
			switch {
			case err != nil:
				return err
			case s.explored.Depth == maxDepth:
				return s.counterexample(from, violated(settles, "the network is still busy after %d moves", maxDepth), "expect settled")
			case len(s.visits) > maxStates:
				return fmt.Errorf("the model %s has more than the limit of %d states: allow fewer faults", s.model.Name, maxStates)
			case progress != nil:
				progress(len(s.visits))
			}
			next, level[i], from = append(next, found...), position{}, from+1
		}
		if level = next; len(level) == 0 {
			return nil
		}
	}
}

// expand checks a state and makes each move from it. It returns the new states.
func (s *search) expand(from int32, p *position) (found []position, err error) {
	s.thaw(p.network)
	moves := s.moves(p)
	checks := []string{"expect agreed"}
	if s.visits[from].rests = len(s.flight) == 0 && len(s.alarms()) == 0; s.visits[from].rests {
		checks = append(checks, "expect settled")
	}
	for _, check := range checks {
		if err := s.perform(s.statement("%s", check)); err != nil {
			return nil, s.counterexample(from, err, check)
		}
	}
	for _, m := range moves {
		s.thaw(p.network)
		if err := s.perform(m.statement); err != nil {
			return nil, s.counterexample(from, err, m.statement.text)
		}
		next := s.reached(*p, m)
		if m.thread != 0 && next.digest == p.digest {
			continue
		}
		to := s.record(&next, from, m.statement)
		if s.explored.Moves++; next.network != nil {
			found = append(found, next)
		}
		if m.thread == 0 && !m.fault {
			s.unaided = append(s.unaided, [2]int32{from, to})
		}
	}
	return found, nil
}

// reached returns the position that the network is in after a move.
func (s *search) reached(p position, m move) position {
	if m.thread != 0 {
		p.done[m.thread-1]++
	}
	if m.fault {
		p.faults++
	}
	s.glance(&s.glanced)
	h := &s.glanced.history
	p.befallen, p.befallenReports, h.befallen, h.befallenReports = h.befallen, h.befallenReports, 0, 0
	p.network, p.digest = nil, s.imprinter.digest(&s.glanced)
	return p
}

// record returns the number of a position, and freezes it if it is new.
func (s *search) record(p *position, parent int32, st *statement) int32 {
	alike := s.seen[p.name]
	for i := alike - 1; i >= 0; i = s.visits[i].alike - 1 {
		if s.visits[i].covers(p.burden) {
			return i
		}
	}
	s.visits = append(s.visits, visit{parent: parent, statement: st, burden: p.burden, alike: alike})
	p.network, s.seen[p.name] = s.freeze(), int32(len(s.visits))
	return int32(len(s.visits) - 1)
}

// moves returns all that can happen next in the network.
func (s *search) moves(p *position) (moves []move) {
	for i, thread := range s.model.threads {
		if int(p.done[i]) < len(thread) {
			moves = append(moves, move{statement: s.statement("%s", thread[p.done[i]]), thread: i + 1})
		}
	}
	add := func(fault bool, words string, nth int) {
		if !fault || int(p.faults) < s.model.Faults {
			if nth > 1 {
				words += fmt.Sprint(" ", nth)
			}
			moves = append(moves, move{statement: s.statement("step %s", words), fault: fault})
		}
	}
	nth := 0
	for i, m := range s.flight { // in order of link, as it was frozen
		if nth++; i == 0 || s.flight[i-1].from != m.from || s.flight[i-1].to != m.to {
			nth = 1
		}
		link := s.nodes[m.from].name + " " + s.nodes[m.to].name
		add(false, "deliver "+link, nth)
		add(true, "drop "+link, nth)
		add(true, "duplicate "+link, nth)
	}
	for i, a := range s.alarms() {
		add(len(s.flight) > 0 && a.at > s.now, "timer", i+1)
	}
	return moves
}

// alarms returns the timers that may expire next.
func (s *search) alarms() []alarm {
	return slices.DeleteFunc(s.earliestAlarms(), func(a alarm) bool { return a.at > s.end })
}

// findStuck requires that deliveries and timers alone can lead from each state to
// one that rests. Each of those has been shown to settle.
func (s *search) findStuck() error {
	into := make([][]int32, len(s.visits))
	for _, m := range s.unaided {
		into[m[1]] = append(into[m[1]], m[0])
	}
	canRest := make([]bool, len(s.visits))
	var queue []int32
	for i, v := range s.visits {
		if canRest[i] = v.rests; v.rests {
			queue = append(queue, int32(i))
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, from := range into[queue[0]] {
			if !canRest[from] {
				canRest[from], queue = true, append(queue, from)
			}
		}
	}
	if stuck := slices.Index(canRest, false); stuck >= 0 {
		return s.counterexample(int32(stuck), violated(settles, "no order of deliveries and timers lets the network rest"), "expect settled")
	}
	return nil
}

// pathTo returns the statements that lead to a state.
func (s *search) pathTo(state int32) []string {
	var path []string
	for ; state > 0; state = s.visits[state].parent {
		path = append(path, s.visits[state].statement.text)
	}
	slices.Reverse(path)
	return slices.Concat(s.lines, path)
}

func (s *search) counterexample(state int32, err error, last ...string) error {
	origin := fmt.Sprintf("tetrasup explore %s --faults %d --horizon %v", s.model.Name, s.model.Faults, s.model.Horizon)
	return counterexample(origin, append(s.pathTo(state), last...), err)
}
