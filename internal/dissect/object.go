package dissect

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
)

// node is a JSON value with the keys that lead to it, which errors name.
type node struct {
	path string
	raw  json.RawMessage // valid JSON
}

func (n node) errorf(format string, args ...any) error {
	err := fmt.Errorf(format, args...)
	if n.path == "" {
		return err
	}
	return fmt.Errorf("%s: %w", n.path, err)
}

// mismatch is the error for a value of the wrong kind.
func (n node) mismatch(want string) error { return n.errorf("want %s, got %.40s", want, n.raw) }

func (n node) text() (string, bool) {
	var s string
	ok := n.raw[0] == '"' && json.Unmarshal(n.raw, &s) == nil
	return s, ok
}

func (n node) list() ([]node, error) {
	var items []json.RawMessage
	if n.raw[0] != '[' || json.Unmarshal(n.raw, &items) != nil {
		return nil, n.mismatch("a list")
	}
	nodes := make([]node, len(items))
	for i, raw := range items {
		nodes[i] = node{fmt.Sprintf("%s[%d]", n.path, i), raw}
	}
	return nodes, nil
}

// object is a JSON object that remembers which keys were asked for, so that it
// can refuse the others. Package json would let a repeated key win silently.
type object struct {
	node
	values map[string]json.RawMessage
	keys   []string // as written
	known  []string
}

func (n node) object() (*object, error) {
	if n.raw[0] != '{' {
		return nil, n.mismatch("an object")
	}
	o := &object{node: n, values: map[string]json.RawMessage{}}
	d := json.NewDecoder(bytes.NewReader(n.raw))
	_, _ = d.Token() // the brace
	for d.More() {
		var raw json.RawMessage
		token, err := d.Token()
		if err == nil {
			err = d.Decode(&raw)
		}
		if err != nil {
			return nil, n.errorf("%w", err)
		}
		key, _ := token.(string)
		if o.has(key) {
			return nil, n.errorf("key %.40q is given twice", key)
		}
		o.values[key], o.keys = raw, append(o.keys, key)
	}
	return o, nil
}

func (o *object) has(key string) bool { return o.values[key] != nil }

// get returns the value of a key, which is known from then on.
func (o *object) get(key string) (node, bool) {
	if !slices.Contains(o.known, key) {
		o.known = append(o.known, key)
	}
	return node{strings.TrimPrefix(o.path+"."+key, "."), o.values[key]}, o.has(key)
}

// requireText returns the string under a key that must be there.
func (o *object) requireText(key string) (node, string, error) {
	n, ok := o.get(key)
	if !ok {
		return n, "", o.errorf("key %q is missing", key)
	}
	s, ok := n.text()
	if !ok {
		return n, "", n.mismatch("a string")
	}
	return n, s, nil
}

// done refuses the first key that nobody asked for.
func (o *object) done() error {
	for _, key := range o.keys {
		if !slices.Contains(o.known, key) {
			return o.errorf("unknown key %.40q; the keys here are %s", key, strings.Join(o.known, ", "))
		}
	}
	return nil
}
