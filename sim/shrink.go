package sim

import (
	"errors"
	"slices"
	"strings"
	"time"
)

// shrink returns the least of a scenario that still fails in the same way: it
// leaves out runs of statements, joins waits and leaves out options, until nothing
// more can go.
func shrink(lines []string, failure error, run func([]string) error) ([]string, error) {
	try := func(fewer []string) bool {
		err := run(fewer)
		if err == nil || kindOfFailure(err) != kindOfFailure(failure) {
			return false
		}
		lines, failure = fewer, err
		return true
	}
	for shrunk := true; shrunk; {
		shrunk = false
		for size := len(lines) / 2; size > 0; size = min(size-1, max(size/2, 2)) {
			for end := len(lines); end >= size; end-- {
				if try(slices.Concat(lines[:end-size], lines[end:])) {
					shrunk, end = true, end-size+1
				} else if size > 3 {
					end -= size - 1
				}
			}
		}
		for i := len(lines) - 1; i > 0; i-- {
			if first, second := waitOf(lines[i-1]), waitOf(lines[i]); first > 0 && second > 0 {
				shrunk = try(slices.Concat(lines[:i-1], []string{"wait " + formatDuration(first+second)}, lines[i+1:])) || shrunk
			}
		}
		for i := range lines {
			for j := len(strings.Fields(lines[i])) - 1; j > 0; j-- {
				if words := strings.Fields(lines[i]); strings.Contains(words[j], "=") {
					plainer := slices.Clone(lines)
					plainer[i] = strings.Join(slices.Delete(words, j, j+1), " ")
					shrunk = try(plainer) || shrunk
				}
			}
		}
	}
	return lines, failure
}

// waitOf returns how long a statement waits, or zero.
func waitOf(line string) time.Duration {
	text, ok := strings.CutPrefix(line, "wait ")
	if !ok {
		return 0
	}
	return new(words).duration(text)
}

// kindOfFailure is what stays the same while names and numbers change.
func kindOfFailure(err error) string {
	if v := (*violation)(nil); errors.As(err, &v) {
		return string(v.rule) + v.format
	}
	if errors.As(err, new(*Error)) { // a statement that has lost what it names
		return err.Error()
	}
	return "a fault of the host"
}
