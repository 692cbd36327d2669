// Command gen turns each package's layout.txt into its codecs (layout_gen.go),
// into dissect's list of fields and into docs/layouts.md. The end of that page
// describes the declarations.
package main

import (
	"errors"
	"fmt"
	"go/format"
	"os"
	"path/filepath"
)

// The shared elements of pdu come first, because the others use them.
var folders = []string{"pdu", "pdu/cmce", "pdu/isiss", "hold", "callreport", "completion", "forwarding"}

func main() {
	files, err := generate(".")
	for name, content := range files {
		err = errors.Join(err, os.WriteFile(name, content, 0o644))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "gen:", err)
		os.Exit(1)
	}
}

// generate returns the contents of every generated file, or of none if a
// declaration is wrong.
func generate(root string) (map[string][]byte, error) {
	files := map[string][]byte{}
	var all []*pkg
	for _, folder := range folders {
		var shared *pkg
		if len(all) > 0 {
			shared = all[0]
		}
		text, err := os.ReadFile(filepath.Join(root, folder, "layout.txt"))
		if err != nil {
			return nil, err
		}
		p, err := parse(folder, string(text), shared)
		if err != nil {
			return nil, err
		}
		all = append(all, p)
		source, err := format.Source(emit(p, all[0]))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", folder, err)
		}
		files[filepath.Join(root, folder, "layout_gen.go")] = source
	}
	source, err := format.Source(fields(all))
	if err != nil {
		return nil, fmt.Errorf("the list of fields: %w", err)
	}
	files[filepath.Join(root, "internal", "dissect", "fields_gen.go")] = source
	files[filepath.Join(root, "docs", "layouts.md")] = manual(all)
	return files, nil
}
