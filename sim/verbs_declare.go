package sim

import (
	"slices"
	"strings"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

func (p *parser) declare(d node) action {
	if len(p.nodes) > maxNodes {
		p.failf("the scenario has more than the limit of %d names", maxNodes)
	}
	for _, other := range p.nodes[1:] {
		// External parties may share their gateway.
		same := other.party == d.party || other.party.TSI == d.party.TSI && other.kind&d.kind != isExternal
		if same && (other.kind == isSwMI) == (d.kind == isSwMI) {
			p.failf("%s has that identity already", other.name)
		}
	}
	if p.err == nil {
		p.check(d.cfg.Validate())
		p.nodes = append(p.nodes, d)
	}
	return func(n *network) { n.add(d) }
}

func (p *parser) swmi() action {
	d := node{name: p.newName(), kind: isSwMI}
	mni, err := pdu.ParseMNI(p.required("mni", "901-1"))
	if p.check(err); mni == 0 {
		p.expected("an MNI other than 0-0", "0-0")
	}
	d.party.TSI.MNI, d.blind = mni, p.choiceOption("remote-status", "on", "off") == 1
	p.configure(&d)
	return p.declare(d)
}

// subscriber reads the identity and the place that every subscriber has.
func (p *parser) subscriber(k kind, ssiKey string, profile stack.Profile) node {
	d := node{name: p.newName(), kind: k}
	d.party.TSI.SSI = pdu.SSI(p.number(p.required(ssiKey, "1001"), 1, 1<<24-1))
	d.at, d.profile = p.resolve(p.required("at", "north"), isSwMI), profile
	home := d.at
	if k == isRadio {
		home = p.nodeOption("home", isSwMI, home)
	}
	d.party.TSI.MNI = p.nodes[home].party.TSI.MNI
	p.subscription(&d)(&d)
	return d
}

func (p *parser) ms() action {
	d := p.subscriber(isRadio, "ssi", stack.Profile{Kind: stack.Individual, Subscribed: entity.AllServices})
	// A radio is set up for its network, whose timers its own guards must outlast.
	d.cfg.Timers = p.nodes[d.at].cfg.Timers
	p.configure(&d)
	return p.declare(d)
}

func (p *parser) group() action {
	return p.declare(p.subscriber(isGroup, "gssi", stack.Profile{Kind: stack.Group, Subscribed: entity.AllServices}))
}

func (p *parser) external() action {
	d := p.subscriber(isExternal, "gateway", stack.Profile{Kind: stack.Gateway})
	number, err := pdu.ParseNumber(p.required("number", "0123456"))
	if p.check(err); number.Len() == 0 {
		p.expected("an external number", "")
	}
	d.party.Number = number
	return p.declare(d)
}

// members reads a list of the names, or "none" or "all", as a set of bits.
func (p *parser) members(value string, names ...string) (set uint) {
	switch strings.ToLower(value) {
	case "none":
		return 0
	case "all":
		return 1<<len(names) - 1
	}
	for name := range strings.SplitSeq(value, ",") {
		set |= 1 << p.index(name, names...)
	}
	return set
}

func (p *parser) services(value string) entity.Services {
	return entity.Services(p.members(value, "hold", "cr", "ccbs", "ccnr", "cf"))
}

func (p *parser) media(value string) entity.Media {
	return entity.Media(p.members(value, "speech", "data", "sds"))
}

// configure reads the options of a stack.
func (p *parser) configure(d *node) {
	c := &d.cfg
	c.Trace, c.Forwarding.Proprietary, c.Forwarding.Manufacturer = true, forwardingType, manufacturer
	if value, ok := p.option("services"); ok {
		c.Without = entity.AllServices &^ p.services(value)
	}
	var noPDUs bool
	for _, o := range []struct {
		key   string
		at    *bool
		means string // the value that sets it
	}{
		{"hold-interrogation", &c.Hold.NoInterrogation, "off"}, {"hold-location-change", &c.Hold.NoLocationChange, "off"},
		{"hold-migration", &c.Hold.NoMigration, "off"}, {"hold-repeat", &c.Hold.NoRepeat, "off"},
		{"report-acceptance", &c.CallReport.NoAcceptance, "off"}, {"report-time-stamp", &c.CallReport.NoTimeStamp, "off"},
		{"report-bare-notification", &c.CallReport.NoBareNotification, "off"},
		{"completion-retention", &c.Completion.NoRetention, "off"}, {"completion-gateway", &c.Completion.NoGateway, "off"},
		{"ccnr-ends-on-alerting", &c.Completion.EndOnAlerting, "on"},
		{"forward-override", &c.Forwarding.NoOverride, "off"}, {"forward-notice", &c.Forwarding.NoNotice, "off"},
		{"forward-reminder", &c.Forwarding.NoReminder, "off"}, {"forward-ccnr", &c.Forwarding.ForwardCCNR, "on"},
		{"forward-pdus", &noPDUs, "off"}, {"waiting-first", &c.Forwarding.WaitingFirst, "on"}, {"stage1", &c.Forwarding.Stage1, "on"},
	} {
		// Two of these are timers too, and then have a duration for their value.
		timed := slices.ContainsFunc(timers.All(), func(id timers.ID) bool { return id.String() == o.key }) &&
			slices.ContainsFunc(p.options, func(given option) bool { return given.key == o.key && strings.ContainsAny(given.value, "0123456789") })
		if timed {
			continue
		}
		if value, ok := p.option(o.key); ok {
			*o.at = p.onOff(value) == (o.means == "on")
		}
	}
	if noPDUs {
		c.Forwarding.Proprietary = 0
	}
	c.Hold.MaxCalls, c.Hold.Attempts = p.numberOption("hold-calls", 1, 7), p.numberOption("hold-attempts", 1, 100)
	c.CallReport.QueueA, c.CallReport.QueueB = p.numberOption("report-queue-a", 1, 5), p.numberOption("report-queue-b", 1, 5)
	c.Completion.QueueA, c.Forwarding.Limit = p.numberOption("queue-a", 1, 5), p.numberOption("forward-limit", 1, 29)
	if value, ok := p.option("queue-b"); ok {
		c.Completion.QueueB = p.number(value, 0, 5)
		c.Completion.NoQueueB = c.Completion.QueueB == 0
	}
	c.MaxUsers, c.MaxReports = p.numberOption("max-users", 1, 1<<30), p.numberOption("max-reports", 1, 1<<30)
	for _, id := range timers.All() {
		if value, ok := p.option(id.String()); ok {
			p.check(c.Timers.Set(id, p.duration(value)))
		}
	}
}

// changes collects the edits that a statement's options make to a T.
type changes[T any] struct {
	p     *parser
	edits []func(*T)
}

func change[T, V any](c *changes[T], key string, parse func(string) V, at func(*T) *V) {
	if text, ok := c.p.option(key); ok {
		v := parse(text)
		c.edits = append(c.edits, func(t *T) { *at(t) = v })
	}
}

func (c *changes[T]) apply(t *T) {
	for _, edit := range c.edits {
		edit(t)
	}
}

// subscription reads the options that "set" can change later.
func (p *parser) subscription(of *node) func(*node) {
	c := &changes[node]{p: p}
	list := func(kinds kind) func(string) []nodeID {
		return func(value string) []nodeID { return p.nodeList(value, kinds) }
	}
	off := func(value string) bool { return !p.onOff(value) }
	areas := func(value string) (set entity.Areas) {
		for area := range strings.SplitSeq(value, ",") {
			if !strings.EqualFold(value, "none") {
				set |= 1 << p.number(area, 1, 15)
			}
		}
		return set
	}
	change(c, "special", p.onOff, func(d *node) *bool { return &d.special })
	change(c, "outside", areas, func(d *node) *entity.Areas { return &d.outside })
	if of.kind == isExternal {
		return c.apply
	}
	if of.kind == isGroup {
		change(c, "members", list(isRadio), func(d *node) *[]nodeID { return &d.members })
	}
	change(c, "subscribed", p.services, func(d *node) *entity.Services { return &d.profile.Subscribed })
	change(c, "withdrawn", p.services, func(d *node) *entity.Services { return &d.profile.Withdrawn })
	change(c, "lacks", p.media, func(d *node) *entity.Media { return &d.profile.Lacks })
	change(c, "unforwardable", p.media, func(d *node) *entity.Media { return &d.profile.Unforwardable })
	change(c, "barred-in", p.media, func(d *node) *entity.Media { return &d.profile.BarredIn })
	change(c, "display", off, func(d *node) *bool { return &d.profile.NoDisplay })
	change(c, "completable", off, func(d *node) *bool { return &d.profile.NoCompletion })
	change(c, "anonymous", p.onOff, func(d *node) *bool { return &d.profile.Anonymous })
	change(c, "disabled", p.onOff, func(d *node) *bool { return &d.profile.Disabled })
	change(c, "unavailable", p.onOff, func(d *node) *bool { return &d.profile.Unavailable })
	change(c, "waiting", p.onOff, func(d *node) *bool { return &d.profile.Waiting })
	change(c, "boc", list(anyParty), func(d *node) *[]nodeID { return &d.barsOut })
	change(c, "bic", list(anyParty), func(d *node) *[]nodeID { return &d.barsIn })
	change(c, "authorized", list(isRadio), func(d *node) *[]nodeID { return &d.authorized })
	return c.apply
}
