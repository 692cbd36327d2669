// Vectors checks the codecs against CMCE PDUs that others have published:
//
//	go run ./.ci/vectors FILE
//
// A row of FILE has, between tabs, the link, the PDU's name, its bits, and its
// fields as key=value;key=value. Each row must decode to those fields, with the
// right meanings, and encode to the same bits, directly and through JSON. A
// Call Forwarding PDU from a radio, of which there must be one, must also get the
// right reject from a SwMI.
package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/internal/textfile"
	"github.com/tetrasup/tetrasup/pdu"
)

// key is our name for one of the file's keys, and what the standard says that
// its values mean. A round trip would hide a meaning that is inverted.
type key struct {
	name     string
	meanings map[uint64]string
}

var (
	flag    = map[uint64]string{0: "no", 1: "yes"}
	address = map[uint64]string{0: "short number", 1: "SSI", 2: "TSI"}
)

var keys = map[string]key{
	"area":              {"Area selection", nil},
	"basic_service":     {"Basic service information", map[uint64]string{0: "speech, point-to-point", 4: "speech, multipoint"}},
	"call_id":           {"Call identifier", nil},
	"call_timeout":      {"Call time-out", map[uint64]string{0: "infinite", 2: "45 s", 7: "5 min", 14: "30 min"}},
	"called_ext":        {"Called party extension", nil},
	"called_sna":        {"Called party short number", nil},
	"called_ssi":        {"Called party SSI", nil},
	"called_type":       {"Called party type identifier", address},
	"calling_ssi":       {"Calling party SSI", nil},
	"calling_type":      {"Calling party type identifier", address},
	"cause":             {"Disconnect cause", map[uint64]string{0: "unknown", 1: "user requested", 11: "rejected"}},
	"clir":              {"CLIR control", map[uint64]string{0: "default"}},
	"duplex":            {"Simplex/duplex selection", map[uint64]string{0: "simplex", 1: "duplex"}},
	"encryption":        {"Encryption control", flag},
	"hook":              {"Hook method selection", map[uint64]string{0: "direct", 1: "hook signalling"}},
	"o_bit":             {"O-bit", nil},
	"other_ssi":         {"Other party SSI", nil},
	"other_type":        {"Other party type identifier", address},
	"ownership":         {"Call ownership", flag},
	"priority":          {"Call priority", map[uint64]string{0: "undefined", 4: "priority 4"}},
	"request_to_tx":     {"Request to transmit", map[uint64]string{0: "asks to transmit", 1: "other may transmit"}},
	"reserved":          {"Reserved", nil},
	"routeing":          {"Routeing", map[uint64]string{0: "same SwMI"}},
	"setup_timeout":     {"Call time-out, set-up phase", map[uint64]string{6: "30 s"}},
	"ss_count":          {"Number of SS PDUs", nil},
	"ss_len":            {"Length indicator", nil},
	"ss_pdu_type":       {"SS PDU type", nil},
	"ss_type":           {"SS type", map[uint64]string{4: "CF", 22: "DGNA"}},
	"tx_grant":          {"Transmission grant", map[uint64]string{0: "granted", 3: "granted to another user"}},
	"tx_priority":       {"TX demand priority", map[uint64]string{2: "pre-emptive"}},
	"tx_req_permission": {"Transmission request permission", map[uint64]string{0: "allowed", 1: "not allowed"}},
}

func main() {
	if len(os.Args) != 2 {
		fmt.Fprintln(os.Stderr, "usage: go run ./.ci/vectors FILE")
		os.Exit(2)
	}
	f, err := os.Open(os.Args[1])
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(2)
	}
	rows, failed, rejected := 0, 0, 0
	for line, err := range textfile.Lines(f) {
		if err == nil && (line.Text == "" || line.Text[0] == '#') {
			continue
		}
		row := strings.Split(line.Text, "\t")
		if rows++; err == nil {
			err = check(row)
		}
		if pduType, ok := forwardingType(row); ok && err == nil {
			if err = checkRejects(row[2], pduType); err == nil {
				rejected++
			}
		}
		if err != nil {
			failed++
			fmt.Fprintf(os.Stderr, "%s:%d: %v\n", f.Name(), line.Number, err)
		}
	}
	fmt.Printf("%d of %d vectors pass; Call Forwarding PDUs that a SwMI rejects rightly: %d\n", rows-failed, rows, rejected)
	if failed > 0 || rejected == 0 {
		os.Exit(1)
	}
}

func check(row []string) error {
	if len(row) < 4 {
		return errors.New("want a link, a name, bits and fields")
	}
	var link dissect.Link
	bits, err := bitio.Parse(row[2])
	if err := errors.Join(err, link.UnmarshalText([]byte(row[0]))); err != nil {
		return err
	}
	p, err := dissect.Decode(link, bits, dissect.Options{})
	if err != nil {
		return err
	}
	want, warnings := bits.String(), 0
	fields, short := strings.CutSuffix(row[3], ";quirk=final_m_bit_missing")
	if short {
		want, warnings = want+"0", 1
	}
	if p.Name != row[1] || p.Trailing != 0 || len(p.Faults) != 0 || len(p.Warnings) != warnings {
		return fmt.Errorf("%s decodes as %s with %d trailing bits, faults %v and warnings %q", row[1], p.Name, p.Trailing, p.Faults, p.Warnings)
	}
	if err := checkFields(p.Fields, fields); err != nil {
		return err
	}
	var w bitio.Writer
	direct := p.Message.Encode(&w)
	_, throughJSON, err := dissect.Encode(p.AppendJSON(nil, 0), dissect.Options{})
	if err := errors.Join(direct, err); err != nil {
		return err
	}
	if w.Bits().String() != want || throughJSON.String() != want {
		return fmt.Errorf("encodes to %v, and through JSON to %v; want %s", w.Bits(), throughJSON, want)
	}
	return nil
}

// checkFields compares all the fields, in order, but for those that no row lists.
func checkFields(fields []pdu.Field, listed string) error {
	fields = slices.DeleteFunc(slices.Clone(fields), func(f pdu.Field) bool {
		return f.Name == "PDU type" || f.Name == "P-bit" || f.Name == "M-bit"
	})
	for pair := range strings.SplitSeq(listed, ";") {
		name, value, _ := strings.Cut(pair, "=")
		if name == "ss_body" {
			body := "0b"
			for ; len(fields) > 0 && fields[0].Opaque; fields = fields[1:] {
				body += fmt.Sprintf("%0*b", fields[0].Width, fields[0].Value)
			}
			if body != value {
				return fmt.Errorf("%s: got %s", pair, body)
			}
			continue
		}
		k, known := keys[name]
		v, err := strconv.ParseUint(value, 10, 32)
		switch {
		case !known || err != nil:
			return fmt.Errorf("%s: this check does not know that key or value", pair)
		case len(fields) == 0:
			return fmt.Errorf("%s: no field is left", pair)
		case fields[0].Name != k.name || uint64(fields[0].Value) != v:
			return fmt.Errorf("%s: got %s = %d", pair, fields[0].Name, fields[0].Value)
		case k.meanings != nil && fields[0].Meaning != k.meanings[v]:
			return fmt.Errorf("%s: means %q, want %q", pair, fields[0].Meaning, k.meanings[v])
		}
		fields = fields[1:]
	}
	if len(fields) > 0 {
		return fmt.Errorf("%s at bit %d is not in the row", fields[0].Name, fields[0].Offset)
	}
	return nil
}
