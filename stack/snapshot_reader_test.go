package stack_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// A reader that follows docs/snapshots.md and schema.txt, and shares no code with
// the stack's.

// schema has the indented lines of each block, by the block's name.
type schema map[string][][]string

func parseSchema(text string) schema {
	s := schema{}
	for block := range strings.SplitSeq(strings.TrimSpace(text), "\n\n") {
		lines := strings.Split(block, "\n")
		if head := strings.Fields(lines[0]); head[0] == "struct" || head[0] == "roots" {
			for _, line := range lines[1:] {
				s[head[len(head)-1]] = append(s[head[len(head)-1]], strings.Fields(line))
			}
		}
	}
	return s
}

func (s schema) leaves(path, typeName string) (all []string) {
	var length int
	var element string
	if _, err := fmt.Sscanf(typeName, "[%d]%s", &length, &element); err == nil {
		for i := range length {
			all = append(all, s.leaves(fmt.Sprintf("%s[%d]", path, i), element)...)
		}
		return all
	}
	for _, field := range s[typeName] {
		all = append(all, s.leaves(path+"."+field[0], field[1])...)
	}
	if all == nil {
		return []string{path}
	}
	return all
}

func (s schema) read(t *testing.T, r *bytes.Buffer, path, typeName string, values map[string]uint64) {
	leaves := s.leaves(path, typeName)
	for at := -1; ; {
		gap, err := binary.ReadUvarint(r)
		if require.NoError(t, err); gap == 0 {
			return
		}
		at += int(gap)
		values[leaves[at]], err = binary.ReadUvarint(r)
		require.NoError(t, err)
	}
}

// values returns each value of a file that is not zero, by its path.
func (s schema) values(t *testing.T, file []byte) map[string]uint64 {
	end, values, roots := len(file)-4, map[string]uint64{}, s["roots"]
	require.Equal(t, "TETRASUP\x01", string(file[:9]))
	for _, at := range []int{10, end} {
		require.Equal(t, crc32.Checksum(file[:at], crc32.MakeTable(crc32.Castagnoli)), binary.BigEndian.Uint32(file[at:]))
	}
	body := bytes.NewBuffer(file[14:end])
	word := func() uint32 { return binary.BigEndian.Uint32(body.Next(4)) }
	switch file[9] {
	case 'M':
		s.read(t, body, "ms", roots[11][1], values)
	case 'T':
		s.read(t, body, "transfer", roots[12][1], values)
	case 'S':
		values["mni"] = uint64(word())
		for range word() {
			record, user := bytes.NewBuffer(body.Next(int(word()))), map[string]uint64{}
			s.read(t, record, "", "pdu.TSI", user)
			for record.Len() > 0 {
				part := record.Next(1)[0]
				path := fmt.Sprintf("%d/%d", user[".SSI"], part)
				if part != 10 {
					s.read(t, record, path, roots[part][1], values)
					continue
				}
				count, err := binary.ReadUvarint(record)
				require.NoError(t, err)
				for i := range count {
					s.read(t, record, fmt.Sprintf("%s[%d]", path, i), roots[part][1], values)
				}
			}
		}
	}
	require.Zero(t, body.Len())
	return values
}

func TestTheManualIsEnoughToReadVersion1(t *testing.T) {
	s := parseSchema(string(kept(t, 1, "schema.txt")))
	for file, want := range map[string]map[string]uint64{
		"swmi.snapshot": { // something of each part
			"mni":                                     uint64(here),
			"1001/0.calls[0].id":                      uint64(localCall),
			"1001/0.calls[0].timer.At":                uint64(epoch) + 6*3600e9,
			"1001/0.calls[0].timer.Timer":             8,
			"1001/1.record.Completion.Called.TSI.SSI": 1007,
			"1006/2.reports[0].called.MNI":            uint64(there),
			"1003/3.store.reports[0].cri":             1,
			"1004/4.store.reports[0].cri":             2,
			"1001/5.queue[0].service":                 13,
			"1003/6.queue[0].other.TSI.SSI":           1007,
			"1007/7.queue[0].other.Number.n":          7,
			"1007/8.queue[0].other.Number.packed[1]":  0x32,
			"1002/9.active":                           1<<3 | 1<<5,
			"1002/9.to[5].TSI.SSI":                    1005,
			"1002/10[0].id":                           5,
		},
		"ms.snapshot": { // and of each machine
			"ms.user.SSI":                            1001,
			"ms.state.hold.calls[0].id":              uint64(localCall),
			"ms.state.affected.held[0]":              uint64(remoteCall),
			"ms.state.report.retained.Called.SSI":    1007,
			"ms.state.ccbs.requests[0].id":           1,
			"ms.state.ccnr.requests[0].call":         uint64(noCall),
			"ms.state.forwarding.requests[0].handle": 77,
		},
		"transfer.snapshot": {"transfer.user.SSI": 1001, "transfer.queueA.queue[0].duration.At": 50 * 60e9},
	} {
		assert.Subset(t, s.values(t, kept(t, 1, file)), want, file)
	}
}
