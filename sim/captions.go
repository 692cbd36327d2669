package sim

import (
	"slices"
	"strings"

	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/pdu"
)

// isFraming reports a field that only says how a PDU is laid out.
func isFraming(name string) bool {
	return strings.Contains(name, "-bit") || strings.HasSuffix(name, "pdu-type") || strings.HasPrefix(name, "type-3-") ||
		slices.Contains([]string{"ss-type", "length-indicator", "number-of-ss-pdus", "reserved", "manufacturer-identifier"}, name)
}

// formatFields writes fields as "expect" takes them.
func formatFields(fields []Field) string {
	var words []string
	for _, f := range fields {
		switch {
		case f.quiet:
		case f.Name == "error" || f.Name == "why":
			words = append(words, f.Value)
		default:
			words = append(words, f.Name+"="+strings.Join(strings.FieldsFunc(f.Value, func(r rune) bool { return r == ' ' || r == ',' }), "-"))
		}
	}
	return strings.Join(words, " ")
}

func join(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(s string) bool { return s == "" }), " ")
}

// caption is a message or an SS PDU in brief.
type caption struct{ name, note, fields, warning string }

func (c caption) String() string { return join(c.name, c.note, c.fields, c.warning) }

// parts returns an event in brief: itself, and then each SS PDU that it carries.
func (e *Event) parts() []caption {
	p, err := e.dissected()
	fields := e.Fields
	if e.Kind == PDU {
		fields = brief(&p, "call-identifier", "disconnect-cause", "notification-indicator")
	}
	parts := []caption{{name: e.Name, fields: formatFields(fields)}}
	for _, ss := range p.SS {
		telling := slices.DeleteFunc(fromWire(ss.Fields), func(f Field) bool { return !isTelling(f.Name) })
		c := caption{name: ss.String(), fields: formatFields(telling)}
		if ss.Fault != nil {
			c.note = "(malformed)"
		} else if ss.Provenance == pdu.Provisional {
			c.note = provisionalNote
		}
		parts = append(parts, c)
	}
	if err != nil {
		parts[0].warning = "(malformed)"
	}
	return parts
}

const provisionalNote = "(provisional)"

func (e *Event) captions() (lines []string) {
	for _, c := range e.parts() {
		lines = append(lines, c.String())
	}
	return lines
}

// chartCaptions also says what befell the message.
func (e *Event) chartCaptions() []caption {
	parts := e.parts()
	if mishaps := e.mishaps(); mishaps != "" {
		parts[0].warning = join(parts[0].warning, "["+mishaps+"]")
	}
	return parts
}

// brief returns the carrier's own fields that have these names.
func brief(p *dissect.PDU, names ...string) []Field {
	return slices.DeleteFunc(fromWire(outside(p)), func(f Field) bool { return !slices.Contains(names, f.Name) })
}

// outside returns the fields that lie in no SS PDU.
func outside(p *dissect.PDU) []pdu.Field {
	return slices.DeleteFunc(slices.Clone(p.Fields), func(f pdu.Field) bool {
		return slices.ContainsFunc(p.SS, func(ss dissect.SSPDU) bool { return f.Offset >= ss.Offset && f.Offset < ss.Offset+ss.Bits.Len() })
	})
}

// isTelling reports a field of an SS PDU that a reader of a chart looks for.
func isTelling(name string) bool {
	return strings.HasSuffix(name, "result") || strings.HasSuffix(name, "cause") || strings.HasPrefix(name, "accept") ||
		slices.Contains([]string{"identifier", "cri", "operation", "old-call-identifier", "new-call-identifier", "lost-call-identifier"}, name)
}

// mishaps says what befell a message, or is empty.
func (e *Event) mishaps() string {
	var all []string
	for _, m := range []struct {
		befell bool
		text   string
	}{{e.Duplicate, "duplicate"}, {e.Corrupted, "corrupted"}, {e.Delay > 0, "delayed " + formatDuration(e.Delay)}, {e.Lost, "lost"}} {
		if m.befell {
			all = append(all, m.text)
		}
	}
	return strings.Join(all, ", ")
}
