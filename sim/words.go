package sim

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"
)

// words is a statement being read. After its first error it yields zero values,
// so a parser checks once, at the end.
type words struct {
	text    string   // without its comment, and with single spaces
	plain   []string // what is left of the words without "="
	options []option // what is left of the others
	asked   []string // the options that the statement takes
	err     error
}

type option struct{ key, value string }

func split(line string) words {
	line, _, _ = strings.Cut(line, "#")
	fields := strings.Fields(line)
	w := words{text: strings.Join(fields, " ")}
	if !utf8.ValidString(w.text) || strings.ContainsFunc(w.text, func(r rune) bool { return !unicode.IsPrint(r) }) {
		w.failf("expected text, and found %+q", abridged(w.text))
		w.text = ""
	}
	for _, field := range fields {
		if key, value, ok := strings.Cut(strings.TrimSuffix(strings.TrimPrefix(field, "["), "]"), "="); ok {
			w.options = append(w.options, option{strings.ToLower(key), value})
		} else {
			w.plain = append(w.plain, field)
		}
	}
	return w
}

func abridged(text string) string {
	if runes := []rune(text); len(runes) > 100 {
		return string(runes[:100]) + "…"
	}
	return text
}

func (w *words) failf(format string, args ...any) {
	if w.err == nil {
		w.err = fmt.Errorf(format, args...)
	}
}

func (w *words) check(err error) {
	if err != nil {
		w.failf("%w", err)
	}
}

func (w *words) expected(what, found string) {
	if found == "" {
		w.failf("expected %s, and found nothing", what)
	}
	w.failf("expected %s, and found %q", what, abridged(found))
}

// peek returns the next word in lower case, or "".
func (w *words) peek() string {
	if len(w.plain) == 0 {
		return ""
	}
	return strings.ToLower(w.plain[0])
}

func (w *words) word(what string) string {
	if len(w.plain) == 0 {
		w.expected(what, "")
		return ""
	}
	word := w.plain[0]
	w.plain = w.plain[1:]
	return word
}

// skip reads the next word if it is the given one.
func (w *words) skip(word string) bool {
	found := w.peek() == word
	if found {
		w.word("")
	}
	return found
}

// rest reads all the words that are left.
func (w *words) rest(what string) string {
	text := strings.Join(append([]string{w.word(what)}, w.plain...), " ")
	w.plain = nil
	return text
}

func choices(names []string) string {
	if len(names) == 1 {
		return strconv.Quote(names[0])
	}
	return "one of " + strings.Join(slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name == "" }), ", ")
}

// index returns the place of a word among names. An empty name is a gap.
func (w *words) index(word string, names ...string) int {
	i := slices.Index(names, strings.ToLower(word))
	if i < 0 || word == "" {
		w.expected(choices(names), word)
		return 0
	}
	return i
}

func (w *words) choice(names ...string) int { return w.index(w.word(choices(names)), names...) }

func (w *words) oneOf(names ...string) string {
	if i := w.choice(names...); w.err == nil {
		return names[i]
	}
	return ""
}

func (w *words) option(key string) (string, bool) {
	if !slices.Contains(w.asked, key) {
		w.asked = append(w.asked, key)
	}
	is := func(o option) bool { return o.key == key }
	i := slices.IndexFunc(w.options, is)
	if i < 0 {
		return "", false
	}
	value := w.options[i].value
	if w.options = slices.Delete(w.options, i, i+1); slices.ContainsFunc(w.options, is) {
		w.failf("%s= is given twice", key)
	}
	return value, true
}

func (w *words) required(key, example string) string {
	value, ok := w.option(key)
	if !ok {
		w.failf("expected %s=, as in %s=%s", key, key, example)
	}
	return value
}

// choiceOption returns the place of an option's value among names, or 0.
func (w *words) choiceOption(key string, names ...string) int {
	if value, ok := w.option(key); ok {
		return w.index(value, names...)
	}
	return 0
}

func (w *words) onOff(value string) bool { return w.index(value, "off", "on") == 1 }
func (w *words) flag(key string) bool    { return w.choiceOption(key, "off", "on") == 1 }

func (w *words) number(text string, low, high int) int {
	v, err := strconv.Atoi(text)
	if err != nil || v < low || v > high {
		w.expected(fmt.Sprintf("a number from %d to %d", low, high), text)
		return low
	}
	return v
}

// numberOption returns an option's value, or 0.
func (w *words) numberOption(key string, low, high int) int {
	if value, ok := w.option(key); ok {
		return w.number(value, low, high)
	}
	return 0
}

var units = []struct {
	name string
	size time.Duration
}{{"d", 24 * time.Hour}, {"h", time.Hour}, {"m", time.Minute}, {"s", time.Second}, {"ms", time.Millisecond}}

const maxDuration = 400 * 24 * time.Hour

// duration reads one or more numbers with units, as "90s", "1.5m" or "1m30s".
func (w *words) duration(text string) (total time.Duration) {
	rest, sound := strings.ToLower(text), text != ""
	for rest != "" && sound {
		unit := strings.TrimLeft(rest, "0123456789.")
		next := strings.TrimLeft(unit, "dhms")
		v, err := strconv.ParseFloat(rest[:len(rest)-len(unit)], 64)
		sound = false
		for _, u := range units {
			if u.name == unit[:len(unit)-len(next)] && err == nil && v*float64(u.size) <= float64(maxDuration-total) {
				total, sound = total+time.Duration(v*float64(u.size)).Round(time.Millisecond), true
			}
		}
		rest = next
	}
	if !sound {
		w.expected("a duration of at most 400d, as 500ms, 30s, 10m, 2h or 1d", text)
		return 0
	}
	return total
}

// formatDuration writes a duration as a scenario would.
func formatDuration(d time.Duration) string {
	var b strings.Builder
	for _, u := range units {
		if count := d / u.size; count > 0 {
			fmt.Fprintf(&b, "%d%s", count, u.name)
			d -= count * u.size
		}
	}
	if b.Len() == 0 {
		return "0s"
	}
	return b.String()
}

// finish refuses what has not been read, and returns the first error.
func (w *words) finish() error {
	if len(w.plain) > 0 {
		w.expected("the end of the statement", w.plain[0])
	}
	if len(w.options) > 0 && len(w.asked) == 0 {
		w.expected("no option", w.options[0].key+"=")
	} else if len(w.options) > 0 {
		w.expected("as an option "+choices(slices.Sorted(slices.Values(w.asked))), w.options[0].key+"=")
	}
	return w.err
}
