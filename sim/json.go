package sim

import (
	"bufio"
	"encoding/json"
	"io"
)

// jsonEvent is one line of output. A PDU's first seven keys never change.
type jsonEvent struct {
	AtMS       int64       `json:"at_ms"`
	Kind       string      `json:"kind"`
	From       string      `json:"from,omitempty"`
	To         string      `json:"to,omitempty"`
	Node       string      `json:"node,omitempty"`
	Line       int         `json:"line,omitempty"`
	Text       string      `json:"text,omitempty"`
	Name       string      `json:"name,omitempty"`
	Link       string      `json:"link,omitempty"`
	PDU        string      `json:"pdu,omitempty"`
	Bits       *string     `json:"bits,omitempty"`
	SS         []string    `json:"ss,omitempty"`
	Provenance string      `json:"provenance,omitempty"`
	Fields     []jsonField `json:"fields,omitempty"`
	Lost       bool        `json:"lost,omitempty"`
	Duplicate  bool        `json:"duplicate,omitempty"`
	Corrupted  bool        `json:"corrupted,omitempty"`
	DelayMS    int64       `json:"delay_ms,omitempty"`
}

type jsonField struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

// WriteJSON writes the trace as one JSON object a line.
func (t *Trace) WriteJSON(w io.Writer) error {
	out := bufio.NewWriter(w)
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	for i := range t.Events {
		if err := encoder.Encode(t.Events[i].json()); err != nil {
			return err
		}
	}
	return out.Flush()
}

func (e *Event) json() jsonEvent {
	j := jsonEvent{AtMS: e.At.Milliseconds(), Kind: e.Kind.String(), Link: e.Link,
		Lost: e.Lost, Duplicate: e.Duplicate, Corrupted: e.Corrupted, DelayMS: e.Delay.Milliseconds()}
	switch e.Kind {
	case Statement:
		j.Line, j.Text = e.Line, e.Name
	case PDU:
		j.From, j.To, j.PDU = e.From, e.To, e.Name
	case Signal:
		j.From, j.To, j.Name = e.From, e.To, e.Name
	default:
		j.Node, j.Name = e.To, e.Name
	}
	if e.Link != "" {
		bits := e.Bits.String()
		j.Bits = &bits
	}
	if p, _ := e.dissected(); len(p.SS) > 0 {
		j.Provenance = p.Provenance.String()
		for _, ss := range p.SS {
			j.SS = append(j.SS, ss.String())
		}
	}
	for _, f := range e.Fields {
		j.Fields = append(j.Fields, jsonField{f.Name, f.Value})
	}
	return j
}
