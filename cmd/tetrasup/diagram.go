package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/tetrasup/tetrasup/internal/diagram"
	"github.com/tetrasup/tetrasup/stack"
)

type diagramCommand struct {
	Format  string `enum:"mermaid,dot" default:"mermaid" help:"mermaid, or dot for Graphviz."`
	Machine string `arg:"" optional:"" help:"The machine to draw. Without it, all are listed."`
}

func (*diagramCommand) Help() string {
	return `A box lists the events that keep its state. An event that is not shown for a state is ignored or refused there.

Examples:

	tetrasup diagram
	tetrasup diagram hold/served-swmi
	tetrasup diagram hold/served-ms --format dot | dot -Tsvg > served-ms.svg`
}

func (c *diagramCommand) Run(s *streams) error {
	draw := diagram.Mermaid
	if c.Format == "dot" {
		draw = diagram.DOT
	}
	var text string
	for _, m := range stack.Machines() {
		if c.Machine == "" {
			text += m.Name + "\n"
		} else if strings.EqualFold(c.Machine, m.Name) {
			text = draw(m)
		}
	}
	if text == "" {
		return usageError{fmt.Errorf("no machine is named %q: \"tetrasup diagram\" lists them", c.Machine)}
	}
	_, err := io.WriteString(s.out, text)
	return err
}
