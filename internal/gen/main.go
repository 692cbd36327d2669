// Command gen turns each package's layout.txt into its codecs (layout_gen.go)
// and into docs/layouts.md. docs/architecture.md describes the declarations.
package main

import (
	"fmt"
	"go/format"
	"os"
	"path/filepath"
)

// The shared elements of pdu come first, because the others use them.
var folders = []string{"pdu", "pdu/cmce", "pdu/isiss", "hold", "callreport", "completion", "forwarding"}

func main() {
	if err := generate(); err != nil {
		fmt.Fprintln(os.Stderr, "gen:", err)
		os.Exit(1)
	}
}

func generate() error {
	var all []*pkg
	for _, folder := range folders {
		var shared *pkg
		if len(all) > 0 {
			shared = all[0]
		}
		p, err := parse(folder, shared)
		if err != nil {
			return err
		}
		all = append(all, p)
		source, err := format.Source(emit(p, all[0]))
		if err != nil {
			return fmt.Errorf("%s: %w", folder, err)
		}
		if err := os.WriteFile(filepath.Join(folder, "layout_gen.go"), source, 0o644); err != nil {
			return err
		}
	}
	return os.WriteFile("docs/layouts.md", manual(all), 0o644)
}
