package facts

import (
	"encoding/json"
	"strings"
)

// schema is the part of JSON Schema that assembly descriptions need.
type schema struct {
	Dialect     string            `json:"$schema,omitempty"`
	Ref         string            `json:"$ref,omitempty"`
	Title       string            `json:"title,omitempty"`
	Description string            `json:"description,omitempty"`
	Type        []string          `json:"type,omitempty"`
	Examples    []string          `json:"examples,omitempty"`
	Pattern     string            `json:"pattern,omitempty"`
	Minimum     *float64          `json:"minimum,omitempty"`
	Above       *float64          `json:"exclusiveMinimum,omitempty"`
	Items       *schema           `json:"items,omitempty"`
	Required    []string          `json:"required,omitempty"`
	Properties  map[string]schema `json:"properties,omitempty"`
	Others      *bool             `json:"additionalProperties,omitempty"`
	Not         *schema           `json:"not,omitempty"`
	Definitions map[string]schema `json:"$defs,omitempty"`
}

// Schema gives the JSON Schema of an assembly description.
func Schema() []byte {
	object, label := []string{"object"}, []string{"string", "number"}
	extra := schema{Type: object, Description: "Whatever is not a fact; house rules can read it."}
	properties := map[string]schema{"extra": extra}
	for _, d := range vocabulary {
		properties[d.Name] = d.schema()
	}
	const facts = "#/$defs/facts"
	data, _ := json.MarshalIndent(schema{
		Dialect: "https://json-schema.org/draft/2020-12/schema",
		Title:   "clampcheck assembly description",
		Type:    object, Required: []string{"joints"}, Others: new(false),
		Properties: map[string]schema{
			"$schema":  {Type: []string{"string"}},
			"assembly": {Type: label, Description: "Name of the assembly."},
			"revision": {Type: label, Description: "Revision of the assembly."},
			"defaults": {Ref: facts, Description: "Facts for each joint that does not give them.", Not: &schema{Required: []string{"id"}}},
			"joints":   {Type: []string{"array"}, Description: "The shaft connections.", Items: &schema{Ref: facts}},
			"extra":    extra,
		},
		Definitions: map[string]schema{"facts": {Type: object, Properties: properties, Others: new(false)}},
	}, "", "  ")
	return append(data, '\n')
}

func (d Definition) schema() schema {
	s := schema{Title: d.Heading(), Description: d.Meaning, Type: []string{"string", "number", "null"}, Examples: d.Choices}
	switch {
	case d.Kind == Flag:
		s.Type = []string{"boolean", "string", "null"}
	case d.Choices != nil:
		s.Type = []string{"string", "null"}
		s.Description += " One of " + strings.Join(d.Choices, ", ") + "."
	case d.Kind == Number:
		s.Pattern = `[0-9½¼¾]|^(-|n/a)$`
		switch d.domain {
		case positive:
			s.Above = new(0.0)
		case nonNegative:
			s.Minimum = new(0.0)
		case celsius:
			s.Minimum = new(absoluteZero)
		case factor:
			s.Minimum = new(1.0)
		case whole:
			s.Minimum, s.Type[1] = new(1.0), "integer"
		}
	}
	return s
}
