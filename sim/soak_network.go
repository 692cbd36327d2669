package sim

import (
	"math/rand/v2"
	"slices"
	"strings"
)

// generator writes the scenario of one seed.
type generator struct {
	*script
	random *rand.Rand

	oddness float64 // how likely each option is to have another value
	mix     faultMix

	swmis, radios, groups, externals []nodeID
	// stranger is a radio that makes no call and is given no right.
	stranger nodeID

	cues []string // statements that follow from what users have just been told
	sent []sample // the last few messages
}

func (g *generator) chance(p float64) bool { return g.random.Float64() < p }

func (g *generator) between(low, high int) int { return low + g.random.IntN(high-low+1) }

func pick[T any](g *generator, from ...T) T { return from[g.random.IntN(len(from))] }

// oneOf returns the name of one of the nodes.
func (g *generator) oneOf(lists ...[]nodeID) string {
	var all []nodeID
	for _, list := range lists {
		all = append(all, list...)
	}
	return g.nodes[pick(g, all...)].name
}

// some returns each option with the probability p. An option has its values
// separated by "|".
func (g *generator) some(p float64, options ...string) string {
	var chosen []string
	for _, option := range options {
		if key, values, _ := strings.Cut(option, "="); g.chance(p) {
			chosen = append(chosen, key+"="+pick(g, strings.Split(values, "|")...))
		}
	}
	return strings.Join(chosen, " ")
}

const someServices = "none|hold|cr,cf|ccbs,ccnr|hold,cr,ccbs,ccnr|hold,cr,ccbs,cf|hold,cr,ccnr,cf|hold,ccbs,ccnr,cf|cr,ccbs,ccnr,cf"

var (
	// All nodes share their timers, since each guards against the silence of the others'.
	timerOptions = []string{"hold-limit=2m|10m", "ccbs-t2=1m|5m", "ccnr-t2=90s|5m", "report-validity=30s|5m", "t321=16s|2m",
		"report-short-term=1s|2m", "tloc-change=1s|14s", "t1=2s|30s", "t3=3s|40s", "t6=1s|15s", "no-reply=2s|25s", "call-setup=30s|2m"}
	swmiOptions = []string{"services=" + someServices, "hold-interrogation=off", "hold-location-change=off", "hold-migration=off",
		"hold-calls=1|2", "report-acceptance=off", "report-time-stamp=off", "report-bare-notification=off", "report-queue-a=1|2",
		"report-queue-b=1|2", "queue-a=1|2", "queue-b=0|1|2", "completion-retention=off", "completion-gateway=off",
		"ccnr-ends-on-alerting=on", "forward-limit=1|2|29", "forward-override=off", "forward-notice=off", "forward-reminder=off",
		"forward-pdus=off", "forward-ccnr=on", "waiting-first=on", "stage1=on", "max-users=1|3", "max-reports=1|2", "remote-status=off"}
	radioOptions = []string{"services=" + someServices, "hold-interrogation=off", "hold-location-change=off", "hold-repeat=off",
		"hold-attempts=1|2", "forward-pdus=off"}
	profileOptions = []string{"subscribed=all|" + someServices, "withdrawn=none|cr|cf", "lacks=none|speech|data", "unforwardable=none|speech|sds",
		"barred-in=none|speech", "anonymous=on", "display=on|off|off", "completable=on|off", "waiting=on|off", "disabled=on|off",
		"unavailable=on|off", "outside=none|1|1,2", "special=on|off"}
)

func (g *generator) add(to *[]nodeID, format string, args ...any) {
	if g.say(format, args...); g.failure == nil {
		*to = append(*to, nodeID(len(g.nodes)-1))
	}
}

// declare makes the network. Users of different SwMIs may share an SSI.
func (g *generator) declare() {
	g.oddness = pick(g, 0, 0.02, 0.05, 0.15)
	shared := g.some(pick(g, 0, 0.3, 0.6), timerOptions...)
	for i, name := range []string{"north", "south", "east"}[:pick(g, 1, 2, 2, 3, 3)] {
		g.add(&g.swmis, "swmi %s mni=901-%d %s %s", name, i+1, shared, g.some(g.oddness, swmiOptions...))
	}
	if g.failure != nil {
		return
	}
	users := map[string]int{}
	for _, name := range strings.Split("ABCDEFHI", "")[:pick(g, 2, 3, 3, 4, 4, 5, 8)] {
		at, home := g.oneOf(g.swmis), g.oneOf(g.swmis)
		if g.chance(0.7) {
			home = at
		}
		users[home]++
		g.add(&g.radios, "ms %s ssi=%d at=%s home=%s %s", name, 1000+users[home], at, home, g.some(g.oddness/2, slices.Concat(radioOptions, profileOptions)...))
	}
	if g.failure != nil {
		return
	}
	if g.chance(0.5) {
		g.add(&g.groups, "group G gssi=2001 at=%s members=%s,%s %s", g.oneOf(g.swmis), g.oneOf(g.radios), g.oneOf(g.radios), g.some(g.oddness/2, profileOptions...))
	}
	for i, name := range []string{"X", "Y"}[:pick(g, 0, 0, 1, 2)] {
		g.add(&g.externals, "external %s number=012345%d gateway=9000 at=%s", name, i, g.oneOf(g.swmis))
	}
	g.say("ms Z ssi=7777 at=%s", g.oneOf(g.swmis))
	g.stranger = nodeID(len(g.nodes) - 1)
}
