package sim

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
)

const maxRounds = 200

// habits are what users do, each with how often. A seed leaves some out and makes
// others common, so that runs differ in more than their order.
var habits = []struct {
	weight int
	do     func(*generator)
}{
	{8, (*generator).call}, {8, (*generator).answer}, {2, (*generator).reject}, {6, (*generator).hangUp},
	{7, (*generator).holdOrRetrieve}, {1, (*generator).hinder}, {1, (*generator).interrogate},
	{1, (*generator).hoard}, {1, (*generator).completeAtRandom}, {2, (*generator).cancelOrList},
	{4, (*generator).manage}, {1, (*generator).forwardInALoop}, {1, (*generator).sds}, {1, (*generator).fromISDN},
	{2, (*generator).power}, {2, (*generator).roam}, {3, (*generator).migrate}, {1, (*generator).subscribe},
}

func (g *generator) play() {
	g.mixFaults()
	var bag []func(*generator)
	for i, h := range habits {
		often := pick(g, 0, 1, 1, 1, 4)
		if i < 2 { // without calls there is little to do
			often = max(often, 1)
		}
		bag = append(bag, slices.Repeat([]func(*generator){h.do}, h.weight*often)...)
	}
	heed, hurry := pick(g, 0.3, 0.6, 0.9), pick(g, 0.05, 0.15, 0.3)
	together := pick(g, 0, 0, 0.1, 0.4)
	for range g.between(maxRounds/4, maxRounds) {
		if g.failure != nil {
			return
		}
		// Users who act in one step do so before any of their messages arrives.
		if g.chance(together) && !g.stepping {
			g.say("step begin")
		}
		switch g.fault(); {
		case len(g.cues) > 0 && g.chance(heed):
			g.followCue()
		case g.chance(hurry):
			g.pause()
		default:
			pick(g, bag...)(g)
		}
		if g.stepping && g.chance(0.4) {
			g.say("step end")
		}
		if g.watch.befallen&(someOvertaken|someForged) == 0 && g.chance(0.2) {
			g.say("expect agreed")
		}
	}
}

const maxCues = 4

func (g *generator) cue(format string, args ...any) {
	g.cues = append(g.cues[max(0, len(g.cues)-maxCues):], fmt.Sprintf(format, args...))
}

func (g *generator) followCue() {
	i := max(g.random.IntN(len(g.cues)), g.random.IntN(len(g.cues)))
	line := g.cues[i]
	if g.chance(0.9) { // or else it is done twice
		g.cues = slices.Delete(g.cues, i, i+1)
	}
	if strings.Contains(line, " accept-recall") || strings.Contains(line, " call ") {
		line += " as " + g.nextCall()
	}
	g.say("%s", line)
}

// notice lets users answer what they are told, as real ones do.
func (g *generator) notice(at nodeID, effect entity.Effect) {
	g.sample(at, effect)
	d := g.nodes[at]
	switch e := effect.(type) {
	case *callreport.RetentionIndication:
		if d.dialled != 0 {
			g.cue("%s report c%d %s", d.name, d.dialled, g.some(0.5, "validity=0|10s|1m|1m|10m|infinite")+" "+g.some(0.1, "cri=1|2|5|7")+" "+g.some(0.2, "called="+g.oneOf(g.radios)))
		}
	case *completion.RetentionIndication:
		if d.dialled != 0 {
			g.cue("%s %v c%d", d.name, strings.ToLower(e.Service.String()), d.dialled)
		}
	case *completion.InvokeConfirm:
		g.cueFreeing(at)
	case *completion.RecallIndication:
		g.cue("%s accept-recall", d.name)
	case *completion.UserBFreeIndication:
		g.cueClearing(at)
	case *completion.ISDN:
		g.cueISDN(e)
	}
}

// cueFreeing has the party whom a user last called hang up, and time pass.
func (g *generator) cueFreeing(caller nodeID) {
	called := g.partyOf(g.calls[g.nodes[caller].dialled].facts.Called)
	g.cueClearing(caller)
	g.cueClearing(called)
	g.cue("wait %s", pick(g, "2s", "5s", "15s"))
}

func (g *generator) cueClearing(user nodeID) {
	for _, e := range g.ends {
		if e.user == user && g.isNamed(e.call) {
			g.cue("%s clear c%d", g.nodes[user].name, e.call)
		}
	}
}

func (g *generator) cueISDN(e *completion.ISDN) {
	external, user, way := g.partyOf(e.Request.Calling.Party()), g.partyOf(e.Request.Called.Party()), "to"
	if e.Request.Called.External {
		external, user, way = user, external, "from"
	}
	if g.nodes[external].kind != isExternal || g.nodes[user].kind&(isRadio|isGroup) == 0 || e.Request.ID == 0 {
		return
	}
	service := strings.ToLower(e.Service.String())
	says := func(operations ...string) {
		g.cue("%s isdn %s %s %s %s id=%d %s", g.nodes[external].name, pick(g, operations...), service, way, g.nodes[user].name, e.Request.ID, g.some(0.2, "retain=off"))
	}
	switch e.Operation {
	case completion.OpRequest:
		says("accept", "accept", "accept", "reject")
		says("free", "free", "cancel")
	case completion.OpResume:
		says("free")
	case completion.OpAccept:
		g.cueClearing(user)
		says("request", "suspend", "cancel")
	case completion.OpFree:
		says("suspend", "resume")
		g.cue("%s call %s completing=%s", g.nodes[external].name, g.nodes[user].name, service)
	}
}

// isNamed is false for a call that a raw U-SETUP has made.
func (g *generator) isNamed(c callID) bool { return g.parser.calls[fmt.Sprint("c", c)] != 0 }

func (g *generator) nextCall() string { return fmt.Sprint("c", g.parser.count+1) }

// idle returns a radio, and tries for one that is free.
func (g *generator) idle() nodeID {
	radio := pick(g, g.radios...)
	for i := 0; i < 3 && (g.busy(radio) || g.nodes[radio].silent()); i++ {
		radio = pick(g, g.radios...)
	}
	return radio
}

func (g *generator) call() {
	from, to := g.nodes[g.idle()].name, pick(g, g.oneOf(g.radios, g.groups, g.externals), g.nodes[g.idle()].name)
	options := g.some(g.oddness/2+0.01, "service=data", "priority=3|9|12|15", "area=1|2", "clir=on",
		"listening=ambience|discreet", "dispatcher=awaiting|authorized", "list-search=on")
	if len(g.externals) > 0 && g.chance(0.15) {
		from, options = g.oneOf(g.externals), options+" "+g.some(0.2, "forwarded=1|5|29", "completing=ccbs|ccnr")
	}
	if from != to || g.chance(0.05) {
		g.say("%s call %s as %s %s", from, to, g.nextCall(), options)
	}
}

// onLeg has a user act on one of the calls that suit, and now and then on any
// call that there has been.
func (g *generator) onLeg(suits func(*leg) bool, verb func(*leg) string) {
	legs := slices.DeleteFunc(slices.Clone(g.legs), func(l *leg) bool {
		return !l.known || g.nodes[l.user].kind == isGroup || !g.isNamed(l.call) || !suits(l)
	})
	if stray := (&leg{user: pick(g, g.radios...), call: g.pastCall(), held: g.chance(0.5)}); stray.call != 0 && g.chance(0.05) {
		legs = []*leg{stray}
	}
	if len(legs) == 0 {
		g.call()
		return
	}
	l := pick(g, legs...)
	word, options, _ := strings.Cut(verb(l), " ")
	g.say("%s %s c%d %s", g.nodes[l.user].name, word, l.call, options)
}

// pastCall returns one of the last few calls, or zero.
func (g *generator) pastCall() callID {
	if c := callID(g.parser.count - g.random.IntN(4)); g.isNamed(c) {
		return c
	}
	return 0
}

func isRinging(l *leg) bool { return l.role == entity.Terminating && !l.answered }

func (g *generator) answer() { g.onLeg(isRinging, func(*leg) string { return "answer" }) }

func (g *generator) reject() {
	g.onLeg(isRinging, func(*leg) string { return "reject " + g.some(0.2, "cause=0|3|13|17") })
}

func (g *generator) hangUp() {
	g.onLeg(func(l *leg) bool { return !l.held || g.chance(0.3) }, func(*leg) string { return "clear" })
}

func (g *generator) holdOrRetrieve() {
	g.onLeg(func(l *leg) bool { return l.answered }, func(l *leg) string {
		switch {
		case l.held == g.chance(0.1):
			if g.nodes[l.user].kind == isRadio && g.chance(0.4) {
				g.cue("%s %s", g.nodes[l.user].name, pick(g, "roam", "migrate "+g.oneOf(g.swmis), "migrate "+g.oneOf(g.swmis)))
			}
			return "hold"
		case g.nodes[l.user].kind == isExternal:
			return "retrieve"
		}
		return "retrieve " + g.some(0.3, "transmit=on")
	})
}

// hinder changes how the host treats a call.
func (g *generator) hinder() {
	if len(g.legs) == 0 {
		return
	}
	if c := pick(g, g.legs...).call; g.isNamed(c) {
		g.say("set c%d %s", c, g.some(1, pick(g, "retrieval=possible|not-yet|congested|impossible", "grant=not-granted|queued",
			"relocation=keep|keep|lose|never", "relocation-delay=2s|7s|20s", "relocation-delay=2s|7s|20s")))
	}
}

func (g *generator) interrogate() { g.say("%s interrogate hold", g.oneOf(g.radios)) }

// hoard has one user hold, ask or report until it has all that it may, or has many
// do so to one user. It is long, so it is seldom.
func (g *generator) hoard() {
	if !g.chance(0.3) || len(g.lines) > maxRounds {
		return
	}
	one, verb, many := g.nodes[g.idle()].name, pick(g, "hold", "ccnr", "ccbs", "report"), g.chance(0.3)
	for i := range g.between(3, 9) {
		from, to, c := one, g.nodes[g.radios[i%len(g.radios)]].name, g.nextCall()
		if many {
			from, to = to, from
		}
		if from == to {
			continue
		}
		if g.fault(); verb == "report" {
			g.say("%s off", to)
		}
		g.say("%s call %s as %s %s", from, to, c, g.some(0.3, "service=data", "priority=3"))
		switch verb {
		case "hold":
			g.say("%s answer %s", to, c)
			g.say("%s hold %s", to, c)
		case "ccbs":
			g.say("%s reject %s", to, c)
		}
		if g.say("%s %s %s", from, verb, c); verb == "ccnr" {
			g.say("%s clear %s", from, c)
		}
	}
}

// completeAtRandom asks for what has not been offered.
func (g *generator) completeAtRandom() {
	radio := g.nodes[pick(g, g.radios...)]
	switch c := pick(g, radio.dialled, g.pastCall()); {
	case g.chance(0.3):
		g.say("%s accept-recall %s as %s", radio.name, pick(g, "", "ccbs 1", "ccnr 1", "ccbs 2"), g.nextCall())
	case g.isNamed(c):
		g.say("%s %s c%d", pick(g, radio.name, radio.name, g.nodes[g.stranger].name), pick(g, "ccbs", "ccnr", "report"), c)
	}
}

func (g *generator) cancelOrList() {
	user, service := g.oneOf(g.radios, []nodeID{g.stranger}), pick(g, "ccbs", "ccnr")
	if requests := g.watch.on(queued); len(requests) > 0 && g.chance(0.7) {
		r := pick(g, requests...)
		user, service = g.nameOfUser(r.user), strings.ToLower(r.service.String())
	}
	if g.chance(0.4) {
		g.say("%s list %s %s", user, service, g.some(0.6, "format=identifiers|number"))
	} else {
		g.say("%s cancel %s %s", user, service, pick(g, "1", "1", "2", "last", "all"))
	}
}

func (g *generator) forwardingKind() string { return pick(g, "cfu", "cfb", "cfnry", "cfnrc") }

func (g *generator) manage() {
	served := g.nodes[pick(g, slices.Concat(g.radios, g.groups)...)]
	actor, options := served.name, g.some(0.2, "via=host")
	switch {
	case g.chance(0.12), served.kind == isGroup && g.chance(0.6):
		actor, options = g.nodes[g.swmiOf(served.party.TSI.MNI)].name, "for="+served.name+" "+g.some(0.4, "permanent=on")
	case g.chance(0.3), served.kind == isGroup:
		actor, options = g.oneOf(g.radios, []nodeID{g.stranger}), options+" for="+served.name
	}
	scoped := options + " " + g.some(0.3, "service=speech|speech|data|sds")
	switch k := g.random.IntN(12); {
	case k < 5:
		g.say("%s forward %s to %s %s", actor, g.forwardingKind(), g.oneOf(g.radios, g.radios, g.groups, g.externals), scoped)
	case k < 8:
		g.say("%s unforward %s %s", actor, g.forwardingKind(), scoped)
	case k < 9:
		g.say("%s interrogate cf %s", actor, scoped)
	case k < 11:
		g.say("%s %s %s %s", actor, pick(g, "enable", "enable", "disable"), g.oneOf(g.radios, g.groups), options)
	default:
		g.say("%s list forwarders for=%s", g.oneOf(g.radios), served.name)
	}
}

func (g *generator) forwardInALoop() {
	order := g.random.Perm(len(g.radios))[:min(len(g.radios), g.between(2, 3))]
	for i, at := range order {
		g.say("%s forward %s to %s", g.nodes[g.radios[at]].name, pick(g, "cfu", g.forwardingKind()), g.nodes[g.radios[order[(i+1)%len(order)]]].name)
	}
}

func (g *generator) sds() {
	g.say("%s sds %s %s", g.oneOf(g.radios), g.oneOf(g.radios, g.groups, g.externals), g.some(0.2, "report=on"))
}

func (g *generator) fromISDN() {
	if len(g.externals) > 0 {
		g.say("%s isdn %s %s %s %s %s", g.oneOf(g.externals), pick(g, "request", "request", "request", "request", "accept", "free", "resume", "cancel"),
			pick(g, "ccbs", "ccnr"), pick(g, "to", "to", "to", "from"), g.oneOf(g.radios, g.groups), g.some(0.3, "id=2|3|4|5|7", "retain=off"))
	}
}

func (g *generator) power() {
	if radio := g.nodes[pick(g, g.radios...)]; radio.silent() {
		g.say("%s on", radio.name)
	} else if g.chance(0.5) {
		g.say("%s off", radio.name)
		g.cue("%s call %s", g.oneOf(g.radios), radio.name)
	}
}

// mover returns a radio, and tries for one with something to take along.
func (g *generator) mover() string {
	var laden []nodeID
	for _, l := range g.legs {
		if l.held && g.nodes[l.user].kind == isRadio {
			laden = append(laden, l.user)
		}
	}
	for _, e := range slices.Concat(g.watch.on(queued), g.watch.on(stored)) {
		for _, user := range []nodeID{g.userOf(e.user), g.userOf(e.other)} {
			if g.nodes[user].kind == isRadio {
				laden = append(laden, user)
			}
		}
	}
	return g.oneOf(g.radios, laden, laden)
}

func (g *generator) roam()    { g.say("%s roam", g.mover()) }
func (g *generator) migrate() { g.say("%s migrate %s", g.mover(), g.oneOf(g.swmis)) }

func (g *generator) subscribe() {
	other := g.oneOf(g.radios) + "|none"
	option := pick(g, pick(g, profileOptions...), pick(g, profileOptions[0], "boc="+other, "bic="+other, "authorized="+other))
	g.say("set %s %s", g.oneOf(g.radios, g.groups), g.some(1, option))
}

// pause waits a little, or until a timer is about to expire or just has.
func (g *generator) pause() {
	d := time.Duration(pick(g, 1, 2, 3, 5, 5, 6, 10, 20, 31, 65)) * time.Second
	if next, ok := g.nextMoment(); ok && next.Sub(g.now) < 7*time.Hour && g.chance(0.4) {
		d = max(next.Sub(g.now)-pick(g, 0, 0, time.Millisecond), time.Millisecond)
	}
	g.say("wait %s", formatDuration(d))
}
