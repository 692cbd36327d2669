package stack

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"

	"github.com/tetrasup/tetrasup/internal/archive"
	"github.com/tetrasup/tetrasup/pdu"
)

// docs/snapshots.md gives the format.
const (
	magic        = "TETRASUP"
	version      = 1
	headerSize   = len(magic) + 2 + crc32.Size
	maxRecord    = 8 << 20 // a user to whom every call identifier is offered fits
	minRestored  = 4096    // users that are restored whatever MaxUsers is
	maxSealed    = 64 << 10
	kindSwMI     = 'S'
	kindMS       = 'M'
	kindTransfer = 'T'
)

var (
	// ErrDamaged means that a snapshot or a [Transfer] is cut short or corrupted,
	// or is none at all.
	ErrDamaged = errors.New("damaged state")
	// ErrVersion means that it was written by a later release.
	ErrVersion = errors.New("unknown format version")
	// ErrForeign means that it is sound, and belongs to another node.
	ErrForeign = errors.New("state of another node")
	// ErrTooLarge means that a snapshot has far more users than [Config.MaxUsers].
	ErrTooLarge = errors.New("state too large")
)

var castagnoli = crc32.MakeTable(crc32.Castagnoli)

func damaged(format string, args ...any) error {
	return fmt.Errorf("%w: %w", ErrDamaged, fmt.Errorf(format, args...))
}

// A header has a checksum of its own, so that damage to it is not taken for another
// version or kind.
func header(kind byte) []byte { return seal(append([]byte(magic), version, kind)) }

func checkHeader(b []byte, kind byte) error {
	switch {
	case !bytes.HasPrefix(b, []byte(magic[:min(len(b), len(magic))])):
		return damaged("it does not begin with %q", magic)
	case len(b) < headerSize:
		return damaged("it ends within its header")
	case !sealed(b[:headerSize]):
		return damaged("the checksum of its header is wrong")
	case b[len(magic)] != version:
		return fmt.Errorf("%w: it is %d, and this release reads %d", ErrVersion, b[len(magic)], version)
	case b[len(magic)+1] != kind:
		return fmt.Errorf("%w: its kind is %q, not %q", ErrForeign, b[len(magic)+1], kind)
	}
	return nil
}

func seal(b []byte) []byte { return binary.BigEndian.AppendUint32(b, crc32.Checksum(b, castagnoli)) }

func sealed(b []byte) bool {
	end := len(b) - crc32.Size
	return binary.BigEndian.Uint32(b[end:]) == crc32.Checksum(b[:end], castagnoli)
}

// usable reports a node or a stream that cannot take part in a snapshot.
func (n *node) usable(stream any) error {
	switch {
	case n.mni == 0:
		return errNotMade
	case isNil(stream):
		return errors.New("the reader or writer is nil")
	}
	return nil
}

// unseal reads a header, one state and a checksum.
func unseal[S any](b []byte, kind byte, state *S) error {
	if err := checkHeader(b, kind); err != nil {
		return err
	}
	end := len(b) - crc32.Size
	if end < headerSize || !sealed(b) {
		return damaged("its checksum is wrong: it is cut short or corrupted")
	}
	switch rest, err := archive.Read(b[headerSize:end], state); {
	case err != nil:
		return damaged("%w", err)
	case len(rest) > 0:
		return damaged("%d bytes follow the state", len(rest))
	}
	return nil
}

type msSnapshot struct {
	user  pdu.TSI
	swmi  pdu.MNI
	state msState
}

// Snapshot writes the whole state. The same state gives the same bytes.
func (m *MS) Snapshot(w io.Writer) error {
	if err := m.usable(w); err != nil {
		return err
	}
	_, err := w.Write(seal(archive.Append(header(kindMS), &msSnapshot{m.user, m.mni, m.state})))
	return err
}

// Restore replaces the state, and where the MS is registered, with a snapshot of
// the same user's MS. It reads r to its end. On an error it changes nothing.
func (m *MS) Restore(r io.Reader) error {
	if err := m.usable(r); err != nil {
		return err
	}
	b, err := io.ReadAll(io.LimitReader(r, maxSealed))
	if err != nil {
		return err
	}
	var saved msSnapshot
	if err := unseal(b, kindMS, &saved); err != nil {
		return err
	}
	if saved.user != m.user {
		return fmt.Errorf("%w: it is of MS %v, and this is %v", ErrForeign, saved.user, m.user)
	}
	if err := cmp.Or(checkSwMIs(saved.swmi), saved.state.check()); err != nil {
		return damaged("%v", err)
	}
	m.mni, m.state = saved.swmi, saved.state
	return nil
}

// Snapshot writes the whole state. The same state gives the same bytes.
func (s *SwMI) Snapshot(w io.Writer) error {
	if err := s.usable(w); err != nil {
		return err
	}
	sum := crc32.New(castagnoli)
	out := bufio.NewWriter(io.MultiWriter(w, sum))
	b := binary.BigEndian.AppendUint32(header(kindSwMI), uint32(s.mni))
	out.Write(binary.BigEndian.AppendUint32(b, uint32(s.users.byKey.Len())))
	for u := range s.users.inOrder() {
		b = u.append(append(b[:0], 0, 0, 0, 0))
		binary.BigEndian.PutUint32(b, uint32(len(b)-4))
		if _, err := out.Write(b); err != nil {
			return err
		}
	}
	if err := out.Flush(); err != nil {
		return err
	}
	_, err := w.Write(sum.Sum(nil))
	return err
}

func (u *user) append(b []byte) []byte {
	b = archive.Append(b, &u.id)
	for id, p := range u.parts() {
		if !p.idle() {
			b = p.append(append(b, byte(id)))
		}
	}
	return b
}

// Restore replaces the state with a snapshot of the same SwMI. It reads r to its
// end. On an error it changes nothing. Deadlines are absolute, so those that have
// passed since are due at once.
func (s *SwMI) Restore(r io.Reader) error {
	if err := s.usable(r); err != nil {
		return err
	}
	sum, buffered := crc32.New(castagnoli), bufio.NewReader(r)
	in := &snapshotReader{r: io.TeeReader(buffered, sum)}
	head := in.next(headerSize)
	if err := cmp.Or(in.failed, checkHeader(head, kindSwMI)); err != nil {
		return err
	}
	mni, count := pdu.MNI(in.uint32()), in.uint32()
	restored, err := in.users(count, s.cfg.maxUsers())
	if err != nil {
		return err
	}
	want := sum.Sum32()
	got := in.uint32()
	switch _, after := buffered.ReadByte(); {
	case in.err() != nil:
		return in.err()
	case got != want:
		return damaged("its checksum is wrong")
	case after == nil:
		return damaged("bytes follow its checksum")
	case after != io.EOF:
		return after
	case mni != s.mni:
		return fmt.Errorf("%w: it is of SwMI %v, and this is %v", ErrForeign, mni, s.mni)
	}
	s.users = *restored
	return nil
}

// snapshotReader yields nothing more after its first fault.
type snapshotReader struct {
	r      io.Reader
	buffer []byte
	cut    bool
	failed error
}

func (in *snapshotReader) err() error {
	if in.cut {
		return damaged("it is cut short")
	}
	return in.failed
}

// next returns the next n bytes, or as many as there are.
func (in *snapshotReader) next(n int) []byte {
	if in.cut || in.failed != nil {
		return nil
	}
	if cap(in.buffer) < n {
		in.buffer = make([]byte, max(n, 1024))
	}
	got, err := io.ReadFull(in.r, in.buffer[:n])
	if in.cut = err == io.EOF || err == io.ErrUnexpectedEOF; !in.cut {
		in.failed = err
	}
	return in.buffer[:got]
}

func (in *snapshotReader) uint32() uint32 {
	if b := in.next(4); len(b) == 4 {
		return binary.BigEndian.Uint32(b)
	}
	return 0
}

func (in *snapshotReader) users(count uint32, limit int) (*users, error) {
	// Transfers and hand-overs are never refused, so a SwMI can pass its limit.
	t, previous, most := new(users), key(0), max(2*uint64(limit), minRestored)
	for i := range count {
		size := in.uint32()
		if size > maxRecord {
			return nil, damaged("record %d claims %d bytes", i+1, size)
		}
		record := in.next(int(size))
		if err := in.err(); err != nil {
			return nil, err
		}
		u := new(user)
		if err := u.read(record); err != nil {
			return nil, damaged("record %d: %v", i+1, err)
		}
		if uint64(i) >= most {
			return nil, fmt.Errorf("%w: it has %d users, more than twice MaxUsers (%d)", ErrTooLarge, count, limit)
		}
		if i > 0 && keyOf(u.id) <= previous {
			return nil, damaged("record %d is out of order", i+1)
		}
		// With too many, reading on only tells a true count from a damaged one.
		if previous = keyOf(u.id); uint64(count) <= most {
			t.spare = u
			t.close(u)
			t.reindex(u.id, nil, u.rules(nil))
		}
	}
	return t, nil
}

func (u *user) read(b []byte) (err error) {
	b, err = archive.Read(b, &u.id)
	parts, first := u.parts(), partID(0)
	for err == nil && len(b) > 0 {
		id := partID(b[0])
		if id < first || id >= partCount {
			return fmt.Errorf("machine %d is unknown or out of order", id)
		}
		b, err = parts[id].read(b[1:])
		first = id + 1
	}
	if err != nil {
		return err
	}
	if u.idle() {
		return errors.New("it has no state")
	}
	return cmp.Or(checkUsers(u.id), u.check())
}
