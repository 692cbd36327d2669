package sim

import (
	"cmp"
	"slices"
	"time"

	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// callID is a call of the scenario, from 1. Zero is none.
type callID int

// call is what outlasts a call's legs. Its lists are replaced, and never changed
// in place.
type call struct {
	facts    entity.Call // those that no U-SETUP carries
	attempts [3]int      // the last that each role has been offered
	ids      []numbered  // the last identifiers that SwMIs have given it
	heard    []numbered  // the last one that each radio knew
	report   callreport.RetentionIndication

	// How the host treats it.
	resumption hold.Resumption
	grant      pdu.Grant
	moves      moves
	moveDelay  time.Duration
}

type numbered struct {
	user nodeID
	id   pdu.CallID
}

// given keeps more identifiers than a call's forwardings give it, and yet a held
// call that moves again and again costs no more each time.
func (c *call) given(id numbered) {
	c.ids = append(slices.Clip(c.ids[max(0, len(c.ids)-99):]), id)
}

// place is where a leg is, and its identifier there.
type place struct {
	swmi nodeID
	id   pdu.CallID
}

// callAt names a call as a stack does.
type callAt struct {
	swmi nodeID
	user pdu.TSI
	id   pdu.CallID
}

// leg is one SwMI's part in a call, in one role.
type leg struct {
	place
	former  []place // other SwMIs that a held call has been in, or is moving to
	call    callID
	attempt int
	role    entity.Role
	user    nodeID
	joined  []nodeID // the members in a group's call
	info    entity.Call

	behind, ahead nodeID      // the SwMIs of the next legs, towards the caller and the called party
	from          entity.Role // who passed it a release

	known    bool // its user has been told of it
	engaged  bool // it makes its user busy, unless held
	alerting bool
	answered bool
	held     bool // by its own user
	gone     bool

	giveUp     timers.Time
	orphaned   timers.Time
	relocation relocation
}

func (l *leg) occupies(user nodeID) bool {
	return l.engaged && !l.held && (l.user == user || slices.Contains(l.joined, user))
}

// at returns the leg's identifier in a SwMI, or zero.
func (l *leg) at(swmi nodeID) pdu.CallID {
	if l.swmi == swmi {
		return l.id
	}
	if i := slices.IndexFunc(l.former, func(p place) bool { return p.swmi == swmi }); i >= 0 {
		return l.former[i].id
	}
	return 0
}

// note records a place of the leg, other than where it is.
func (l *leg) note(p place) {
	others := slices.DeleteFunc(slices.Clone(l.former), func(o place) bool { return o.swmi == p.swmi || o.swmi == l.swmi })
	if l.former = others; p.swmi != l.swmi {
		l.former = append(others, p)
	}
}

func (l *leg) moveTo(p place) {
	old := l.place
	l.place = p
	l.note(old)
}

func opposite(role entity.Role) entity.Role { return entity.Terminating - role }

func (n *network) findLeg(is func(*leg) bool) *leg {
	for _, l := range slices.Backward(n.legs) {
		if is(l) {
			return l
		}
	}
	return nil
}

// legOf returns the latest leg of a call in a role.
func (n *network) legOf(c callID, role entity.Role) *leg {
	return n.findLeg(func(l *leg) bool { return l.call == c && l.role == role })
}

func (n *network) attemptOf(c callID, role entity.Role, attempt int) *leg {
	return n.findLeg(func(l *leg) bool { return l.call == c && l.role == role && l.attempt == attempt })
}

func (n *network) legAt(at callAt) *leg {
	return n.findLeg(func(l *leg) bool { return at.id != 0 && l.at(at.swmi) == at.id && n.tsi(l.user) == at.user })
}

// usersLeg returns a user's own end of a call.
func (n *network) usersLeg(user nodeID, c callID) *leg {
	return n.findLeg(func(l *leg) bool { return l.call == c && l.user == user && l.known })
}

// newID returns an identifier that no call has, in any SwMI.
func (n *network) newID(c callID, user nodeID) pdu.CallID {
	for taken := true; taken; {
		n.lastID = n.lastID%(1<<14-1) + 1
		taken = n.findLeg(func(l *leg) bool {
			return l.id == n.lastID || slices.ContainsFunc(l.former, func(p place) bool { return p.id == n.lastID })
		}) != nil
	}
	n.calls[c].given(numbered{user, n.lastID})
	return n.lastID
}

// maxLegs keeps identifiers from running out, and the host's searches short.
const maxLegs = 2000

func (n *network) newLeg(c callID, role entity.Role, swmi, user nodeID, info entity.Call) *leg {
	l := &leg{place: place{swmi: swmi}, call: c, role: role, user: user, info: info, known: role == entity.Originating}
	// The legs of a call in one SwMI share an identifier, unless they share a user.
	if o := n.legOf(c, entity.Originating); o != nil && o.swmi == swmi && role == entity.Terminating && n.tsi(o.user) != n.tsi(user) {
		l.id = o.id
		n.calls[c].given(numbered{user, l.id})
	} else if role == entity.Home {
		l.id = n.newHomeID()
	} else {
		l.id = n.newID(c, user)
	}
	l.giveUp = n.setUpTime(l)
	if n.legs = append(n.legs, l); len(n.legs) > maxLegs {
		n.fail(errTooManyCalls)
	}
	return l
}

// newHomeID counts down, so that the identifiers on the air run 1, 2, 3.
func (n *network) newHomeID() pdu.CallID {
	id := pdu.CallID(1<<14 - 1)
	for n.findLeg(func(l *leg) bool { return l.id == id }) != nil {
		id--
	}
	return id
}

func (n *network) remove(l *leg) {
	l.gone = true
	n.legs = slices.DeleteFunc(n.legs, func(o *leg) bool { return o == l })
	if l.known {
		n.cleared = append(slices.Clip(n.cleared[max(0, len(n.cleared)-15):]), callAt{l.swmi, n.tsi(l.user), l.id})
	}
}

// auditTime is how long half of a call may stand alone. It stands in for the
// timers and status checks by which basic call control finds a lost release.
const auditTime = 30 * time.Second

// audit takes the legs and the ends call by call, for there may be thousands.
func (n *network) audit() {
	var legSpace [16]*leg
	var endSpace [16]*end
	legs, ends := append(legSpace[:0], n.legs...), append(endSpace[:0], n.ends...)
	slices.SortFunc(legs, func(a, b *leg) int { return cmp.Compare(a.call, b.call) })
	slices.SortFunc(ends, func(a, b *end) int { return cmp.Compare(a.call, b.call) })
	for c := callID(0); len(legs)+len(ends) > 0; {
		if len(legs) == 0 || len(ends) > 0 && ends[0].call < legs[0].call {
			c = ends[0].call
		} else {
			c = legs[0].call
		}
		var i, j int
		for i < len(legs) && legs[i].call == c {
			i++
		}
		for j < len(ends) && ends[j].call == c {
			j++
		}
		n.auditCall(legs[:i], ends[:j])
		legs, ends = legs[i:], ends[j:]
	}
}

func (n *network) auditCall(legs []*leg, ends []*end) {
	watch := func(orphaned *timers.Time, alone bool) {
		if !alone {
			*orphaned = 0
		} else if *orphaned == 0 {
			*orphaned = n.now.Add(auditTime)
		}
	}
	for _, l := range legs {
		u := n.nodes[l.user]
		paired := slices.ContainsFunc(legs, func(o *leg) bool { return o.role == opposite(l.role) && o.attempt == l.attempt })
		heard := slices.ContainsFunc(ends, func(e *end) bool { return e.user == l.user })
		watch(&l.orphaned, l.answered && (!paired || u.kind == isRadio && (u.silent() || !heard)))
	}
	for _, e := range ends {
		watch(&e.orphaned, !slices.ContainsFunc(legs, func(l *leg) bool { return l.user == e.user && l.known }))
	}
}
