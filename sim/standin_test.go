package sim

import (
	"errors"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

func TestStandIn(t *testing.T) {
	const call = "swmi north mni=901-1\nms A ssi=1001 at=north\nms B ssi=1002 at=north\nA call B as c1\nB answer c1\nA hold c1\n"
	answering := func(deadline timers.Time, err error) StandIn {
		return func(timers.Time, entity.Event) ([]entity.Effect, timers.Time, error) { return nil, deadline, err }
	}
	for _, c := range []struct {
		node, last string
		standIn    StandIn
		want       string
	}{
		{"NORTH", "expect A receives no HOLD INVOKE ACK", answering(0, nil), ""},
		{"A", "expect north receives no HOLD INVOKE", answering(0, nil), ""},
		{"B", "expect A receives HOLD INVOKE ACK pdu-type=d-release|d-info", answering(0, nil), ""},
		{"B", "expect A receives HOLD INVOKE ACK pdu-type=d-release|d-disconnect", answering(0, nil), "0 matched"},
		{"A", "", answering(0, errors.New("out of order")), "x:4: A call B as c1: out of order"},
		{"A", "wait 1s", answering(epoch, nil), "A has a deadline that has come and does not move"},
		{"A", "restart B", nil, "x:7: restart B: a stand-in shows no state"},
		{"A", "expect Settled", nil, "a stand-in shows no state"},
		{"C", "", nil, `x declares no MS or SwMI named "C"`},
	} {
		s, err := Parse("x", strings.NewReader(call+c.last))
		require.NoError(t, err)
		_, err = s.RunWith(c.node, func(pdu.TSI, pdu.MNI, stack.Host) (StandIn, error) { return c.standIn, nil })
		if c.want == "" {
			assert.NoError(t, err, c.last)
		} else {
			assert.ErrorContains(t, err, c.want)
		}
	}
}
