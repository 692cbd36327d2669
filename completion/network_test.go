package completion_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/tetrasup/tetrasup/internal/seeded"
	"github.com/tetrasup/tetrasup/internal/suite"
	"github.com/tetrasup/tetrasup/sim"
)

// scenarios returns the text of each scenario of the two services, by name.
func scenarios(t *testing.T) map[string]string {
	all := map[string]string{}
	for _, name := range suite.Names() {
		if folder, _, _ := strings.Cut(name, "/"); slices.Contains([]string{"ccbs", "ccnr", "completion"}, folder) {
			text, err := suite.Text(name)
			require.NoError(t, err)
			all[name] = text
		}
	}
	return all
}

func field(e *sim.Event, name string) string {
	return e.Fields[slices.IndexFunc(e.Fields, func(f sim.Field) bool { return f.Name == name })].Value
}

// run runs a scenario that must pass, and in which each accepted request must
// end exactly once. It returns the trace, and how often each stage was reached.
func run(t require.TestingT, text string) (*sim.Trace, map[string]int) {
	trace, err := suite.Run("test", text)
	require.NoError(t, err, text)
	open, stages := map[[3]string]bool{}, map[string]int{}
	for i := range trace.Events {
		e := &trace.Events[i]
		if e.Kind != sim.Indication || !strings.HasSuffix(e.Name, " request progress") {
			continue
		}
		request, stage := [3]string{e.Name, field(e, "user"), field(e, "id")}, field(e, "stage")
		require.Equal(t, stage != "queued", open[request], "%v is %s at line %d of\n%s", request, stage, e.Line, text)
		open[request] = stage == "queued"
		stages[stage]++
	}
	for request, stillOpen := range open {
		require.False(t, stillOpen, "%v never ends in\n%s", request, text)
	}
	return trace, stages
}

var (
	// needsTwo finds what makes no sense in one SwMI: a move, a fault on the link,
	// or a service or a timer that only one side has.
	needsTwo = regexp.MustCompile(`(?m)^\w+ migrate |^\w+ next (north south|south north) |^swmi .* services=|^swmi .* max-users=|^swmi south .* (t1|\w+-t2)=`)
	south    = regexp.MustCompile(`(?m)^swmi south mni=901-2(.*)\n`)
	onLink   = regexp.MustCompile(`(?m)^expect (north|south) receives .*(MONITOR|FREE-NOTIFICATION|-COMPLETION|CANCELLATION|IDENTIFIER|ISI-).*\n`)
)

// onOneSwMI moves south's users and options to north.
func onOneSwMI(text string) string {
	options := south.FindStringSubmatch(text)[1]
	text = onLink.ReplaceAllString(south.ReplaceAllString(text, ""), "")
	if !strings.Contains(text, "mni=901-1"+options) {
		text = strings.Replace(text, "mni=901-1", "mni=901-1"+options, 1)
	}
	return strings.ReplaceAll(text, "south", "north")
}

func TestScenariosHoldOnOneSwMI(t *testing.T) {
	moved := 0
	for name, text := range scenarios(t) {
		if !south.MatchString(text) || needsTwo.MatchString(text) {
			continue
		}
		moved++
		t.Run(name, func(t *testing.T) {
			trace, _ := run(t, onOneSwMI(text))
			require.False(t, slices.ContainsFunc(trace.Events, func(e sim.Event) bool { return e.Link == "isi" }))
		})
	}
	require.Greater(t, moved, 100)
}

var expectation = regexp.MustCompile(`(?m)^expect .*\n`)

// settled ends a scenario's calls, lets every timer run, and expects nothing left.
func settled(text string) string {
	text += "wait 4h\n"
	for _, ms := range regexp.MustCompile(`(?m)^ms (\w+)`).FindAllStringSubmatch(text, -1) {
		text += ms[1] + " off\n"
	}
	return text + "wait 2m\nexpect idle\n"
}

// eachLoss runs a scenario once for each message between its SwMIs that is
// chosen, with that message lost. It returns how many there were.
func eachLoss(t *testing.T, text string, chosen func(*sim.Event) bool) (losses int) {
	trace, _ := run(t, text)
	isSwMI := func(name string) bool { return slices.Contains(trace.Nodes, sim.Node{Name: name, SwMI: true}) }
	lines, earlier := strings.SplitAfter(text, "\n"), map[string]int{}
	for i := range trace.Events {
		e := &trace.Events[i]
		// The hosts carry a migrating user's transfer, and must not lose it.
		if !isSwMI(e.From) || !isSwMI(e.To) || e.Name == "ANF-ISIMM transfer" {
			continue
		}
		link := "next " + e.From + " " + e.To
		place := fmt.Sprint(e.Line, link)
		faults := strings.Repeat("delay "+link+" 0s\n", earlier[place]) + "drop " + link + "\n"
		if earlier[place]++; chosen(e) {
			lossy, _ := run(t, strings.Join(slices.Insert(slices.Clone(lines), e.Line-1, faults), ""))
			require.True(t, slices.ContainsFunc(lossy.Events, func(o sim.Event) bool { return o.Lost && o.Name == e.Name && o.Bits.String() == e.Bits.String() }))
			losses++
		}
	}
	return losses
}

func TestTheLossOfAnyOneMessageBetweenSwMIsLeavesNothing(t *testing.T) {
	all := scenarios(t)
	names := []string{"ccbs/group-busy-again", "ccnr/silent-again", "ccnr/while-alerting"}
	for _, flow := range []string{"recall", "recall-ignored", "user-a-busy", "user-b-busy-again", "accept-while-busy", "completing-call-fails",
		"no-request-retention", "identical-request", "user-a-migrates", "user-b-migrates", "from-isdn", "to-isdn"} {
		names = append(names, "ccbs/"+flow, "ccnr/"+flow)
	}
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			require.Positive(t, eachLoss(t, settled(expectation.ReplaceAllString(all[name], "")), func(*sim.Event) bool { return true }))
		})
	}
}

const twoSwMIs = `swmi north mni=901-1
swmi south mni=901-2
ms A ssi=1001 at=north
ms B ssi=1002 at=south
ms C ssi=1003 at=south
ms D ssi=1004 at=north
`

// oneRecall puts one statement on each line, and expects one recall in all that follows.
func oneRecall(service, statements string) string {
	return settled(twoSwMIs + strings.ReplaceAll(statements, "; ", "\n") + "\nwait 10m\nexpect A receives exactly 1 " + service + " RECALL\n")
}

func TestUserBFreedAtAnyMomentGivesExactlyOneRecall(t *testing.T) {
	const free = "B clear c0"
	for service, failure := range map[string]string{
		"ccbs": "B call C as c0; C answer c0; A call B as c1; ",
		"ccnr": "A call B as c1; A clear c1; B call C as c0; C answer c0; ",
	} {
		request := "A " + service + " c1; "
		// An activity counts for CCNR only once the request is in queue B (3.1).
		early := ""
		if service == "ccnr" {
			early = "; wait 1m; expect A receives no RECALL; B call C as c2; B clear c2"
		}
		for moment, statements := range map[string]string{
			"before the request":           free + "; " + request + "wait 1ms" + early,
			"while REQUEST travels":        "delay next A north 2s; " + request + free + early,
			"while MONITOR travels":        "delay next north south 2s; " + request + free + early,
			"while MONITOR ACK travels":    "delay next south north 2s; " + request + free,
			"T6 before MONITOR ACK":        "delay next south north 7s; " + request + free,
			"while REQUEST ACK travels":    "delay next north A 2s; " + request + free,
			"RECALL before REQUEST ACK":    "delay next north A 7s; " + request + free,
			"just after the request":       request + free,
			"long after the request":       request + "wait 59m; " + free,
			"twice within T6":              request + free + "; B call C as c2; wait 1s; B clear c2",
			"while the caller is busy too": request + "A call D as own; D answer own; " + free + "; wait 1m; A clear own",
		} {
			t.Run(service+"/"+moment, func(t *testing.T) {
				text := oneRecall(service, failure+statements)
				if run(t, text); !needsTwo.MatchString(text) {
					run(t, onOneSwMI(text))
				}
			})
		}
	}
}

func TestAnAcceptedRequestIsRecalledWhicheverPDUBetweenSwMIsIsLost(t *testing.T) {
	for _, service := range []string{"ccbs", "ccnr"} {
		failure := map[string]string{"ccbs": "B reject c1; ", "ccnr": "A clear c1; "}[service]
		text := oneRecall(service, "A call B as c1; "+failure+"A "+service+" c1; A call D as own; D answer own; B call C as c0; B clear c0; wait 1m; A clear own")
		// Until time has passed, the request is only being made.
		afterwards := func(e *sim.Event) bool { return e.Link == "isi" && e.At > 0 }
		require.Equal(t, 5, eachLoss(t, text, afterwards), "two FREE-NOTIFICATIONs, a suspension, a resumption and CANCELLATION")
	}
}

// traffic draws what three users and two links do.
func traffic(t *rapid.T) string {
	one := func(of ...string) string { return rapid.SampledFrom(of).Draw(t, "choice") }
	var b strings.Builder
	say := func(words ...string) { b.WriteString(strings.Join(words, " ") + "\n") }
	calls := []string{"c0"}
	newCall := func() string {
		calls = append(calls, fmt.Sprint("c", len(calls)))
		return calls[len(calls)-1]
	}
	say(twoSwMIs + "B call C as c0")
	for range rapid.IntRange(15, 30).Draw(t, "steps") {
		user, other := one("A", "B", "D"), one("B", "C")
		switch one("busy", "silent", "activity", "recall", "recall", "clear", "cancel", "wait", "migrate", "fault") {
		case "busy":
			c := newCall()
			say(user, "call", other, "as", c+"\n"+other, "reject", c+"\n"+user, "ccbs", c)
		case "silent":
			c := newCall()
			say(user, "call", other, "as", c+"\n"+user, "ccnr", c+"\n"+user, "clear", c)
		case "activity":
			c := newCall()
			say(other, "call", user, "as", c+"\n"+one(user, other), one("answer", "clear", "clear"), c)
		case "recall":
			c := newCall()
			say("wait 5s\n"+user, "accept-recall as", c+"\n"+other, one("answer", "reject", "clear"), c)
		case "clear":
			say(one(user, other), "clear", one(calls...))
		case "cancel":
			say(user, "cancel", one("ccbs", "ccnr"), one("1", "2", "last", "all"))
		case "wait":
			say("wait", one("1s", "5s", "20s", "1m", "1h"))
		case "migrate":
			say(one(user, other), "migrate", one("north", "south"))
		case "fault":
			link := "next " + one("north south", "south north", "A north", "north A")
			say(one("drop "+link, "duplicate "+link, "delay "+link+" 7s"))
		}
	}
	return b.String()
}

func TestEachAcceptedRequestEndsExactlyOnce(t *testing.T) {
	reached := map[string]int{}
	seeded.Check(t, func(t *rapid.T) {
		_, stages := run(t, settled(traffic(t)))
		for stage, n := range stages {
			reached[stage] += n
		}
	})
	for _, stage := range []string{"completed", "withdrawn", "expired"} {
		require.Positive(t, reached[stage], "no request was %s", stage)
	}
	t.Log(reached)
}
