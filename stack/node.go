package stack

import (
	"errors"
	"fmt"
	"reflect"
	"slices"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/reuse"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/timers"
)

// lastTime leaves room for the longest timer.
const lastTime = timers.Time(1<<63 - 1<<58)

// node is what an MS and a SwMI share: stepping machines, and collecting effects.
type node struct {
	cfg    Config
	mni    pdu.MNI // the SwMI, or the one where the MS is registered
	codecs codecs
	air    cmce.Decoder

	now     timers.Time
	out     []entity.Effect
	scratch bitio.Writer // the SS PDUs that this step has encoded
	expiry  entity.Expiry
	// One machine's effect can step another, so each depth has its own effects.
	levels []level
	depth  int
}

func newNode(mni pdu.MNI, cfg Config) node {
	cfg.Hosted = slices.Clone(cfg.Hosted)
	return node{cfg: cfg, mni: mni}
}

type level struct {
	// A machine finds the spare effects that it wants sooner in a list of its own.
	effects [otherPart + 1][]entity.Effect
	user    pdu.TSI // whose machine gave them
}

// subject returns the user whose machine's effects are being carried out.
func (n *node) subject() pdu.TSI { return n.levels[n.depth-1].user }

func (n *node) begin(now timers.Time, effects []entity.Effect) {
	n.now, n.out = now, effects
	n.scratch.Reset()
}

func (n *node) end() []entity.Effect {
	out := n.out
	n.out = nil
	return out
}

type machine[S, C, F any] interface {
	Step(*C, timers.Time, entity.Input[F], []entity.Effect) (S, []entity.Effect)
}

// advance steps a machine in place. Its effects are valid until the next machine
// steps at this depth.
func advance[S machine[S, C, F], C, F any](n *node, part partID, state *S, cfg *C, user pdu.TSI, e entity.Event, facts *F) []entity.Effect {
	if n.depth == len(n.levels) {
		n.levels = append(n.levels, level{})
	}
	l := &n.levels[n.depth]
	l.user = user
	*state, l.effects[part] = (*state).Step(cfg, n.now,
		entity.Input[F]{Event: e, User: user, SwMI: n.mni, Timers: &n.cfg.Timers, Facts: *facts, Untraced: !n.cfg.Trace}, l.effects[part][:0])
	return l.effects[part]
}

// pass gives the host an effect of a machine.
func (n *node) pass(e entity.Effect) { reuse.Copy(&n.out, e) }

func (n *node) fault(user pdu.TSI, err error) {
	*reuse.Add[entity.Fault](&n.out) = entity.Fault{User: user, Err: err}
}

func checkTime(now timers.Time) error {
	if now < 0 || now > lastTime {
		return fmt.Errorf("%w: the time is %v, outside 1970 to %d", ErrInvalid, now.UTC(), lastTime.UTC().Year())
	}
	return nil
}

func checkUsers(users ...pdu.TSI) error {
	for _, t := range users {
		if t.SSI>>24 != 0 || t.MNI>>24 != 0 {
			return fmt.Errorf("%w: identity %v has a part wider than 24 bits", ErrInvalid, t)
		}
	}
	return nil
}

func checkSwMIs(swmis ...pdu.MNI) error {
	for _, mni := range swmis {
		if mni == 0 || mni>>24 != 0 {
			return fmt.Errorf("%w: %v names no SwMI: an MNI has 24 bits, and is not zero", ErrInvalid, mni)
		}
	}
	return nil
}

func checkCall(id pdu.CallID) error {
	if id == 0 || id>>14 != 0 {
		return fmt.Errorf("%w: call identifier %d is not 1 to 16383", ErrInvalid, id)
	}
	return nil
}

func checkCallOrDummy(id pdu.CallID) error {
	if id == 0 {
		return nil
	}
	return checkCall(id)
}

func notTaken(e entity.Event, by string) error {
	return fmt.Errorf("%w: %s does not take %T", ErrInvalid, by, e)
}

// carrierOf says how the SS PDUs in a call related PDU have come.
func carrierOf(m pdu.Message) entity.Carrier {
	switch m.(type) {
	case *cmce.UInfo, *cmce.DInfo:
		return entity.ViaInfo
	case *cmce.UTxDemand, *cmce.DTxGranted:
		return entity.ViaFloor
	case *cmce.URelease, *cmce.DRelease:
		return entity.ViaRelease
	case *cmce.UDisconnect, *cmce.DDisconnect:
		return entity.ViaDisconnect
	case *cmce.USetup, *cmce.DSetup:
		return entity.ViaSetup
	}
	return entity.ViaOther
}

// expired returns the event of a deadline.
func (n *node) expired(d timers.Deadline) *entity.Expiry {
	n.expiry.Timer = d.Timer
	return &n.expiry
}

var errNotMade = errors.New("the node was not made by NewSwMI or NewMS")

// admit makes the checks that every event needs.
func (n *node) admit(now timers.Time, e entity.Event) error {
	switch {
	case n.mni == 0:
		return errNotMade
	case isNil(e):
		return fmt.Errorf("%w: it is nil", ErrInvalid)
	}
	return checkTime(now)
}

func isNil(x any) bool {
	v := reflect.ValueOf(x)
	return x == nil || v.Kind() == reflect.Pointer && v.IsNil()
}
