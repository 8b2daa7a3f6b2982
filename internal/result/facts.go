package result

import (
	"encoding/json"
	"fmt"
	"strconv"

	"github.com/clampcheck/clampcheck/facts"
)

// Facts are values by name. In JSON each is {"value", "unit", "source"}.
type Facts map[string]facts.Value

// Changes are new values for facts. In JSON each is the bare value.
type Changes map[string]facts.Value

type sourced struct {
	Value  bare           `json:"value"`
	Unit   string         `json:"unit,omitempty"`
	Source facts.Location `json:"source"`
}

// MarshalJSON writes each value with its unit and source.
func (f Facts) MarshalJSON() ([]byte, error) {
	all := make(map[string]sourced, len(f))
	for name, value := range f {
		definition, _ := facts.Lookup(name)
		all[name] = sourced{Value: bare(value), Unit: definition.Unit, Source: value.Source}
	}
	return json.Marshal(all)
}

// UnmarshalJSON reads what MarshalJSON wrote.
func (f *Facts) UnmarshalJSON(data []byte) error {
	var all map[string]sourced
	if err := json.Unmarshal(data, &all); err != nil {
		return err
	}
	*f = make(Facts, len(all))
	for name, each := range all {
		each.Value.Source = each.Source
		(*f)[name] = facts.Value(each.Value)
	}
	return nil
}

// MarshalJSON writes the bare values.
func (c Changes) MarshalJSON() ([]byte, error) {
	all := make(map[string]bare, len(c))
	for name, value := range c {
		all[name] = bare(value)
	}
	return json.Marshal(all)
}

// UnmarshalJSON reads what MarshalJSON wrote.
func (c *Changes) UnmarshalJSON(data []byte) error {
	var all map[string]bare
	if err := json.Unmarshal(data, &all); err != nil {
		return err
	}
	*c = make(Changes, len(all))
	for name, value := range all {
		(*c)[name] = facts.Value(value)
	}
	return nil
}

// bare is a value as a JSON number, string or boolean.
type bare facts.Value

func (b bare) MarshalJSON() ([]byte, error) {
	switch b.Kind {
	case facts.Number:
		return json.Marshal(b.Number)
	case facts.Flag:
		return strconv.AppendBool(nil, b.Flag), nil
	default:
		return json.Marshal(b.Text)
	}
}

func (b *bare) UnmarshalJSON(data []byte) error {
	switch {
	case json.Unmarshal(data, &b.Text) == nil:
		b.Kind = facts.Text
	case json.Unmarshal(data, &b.Number) == nil:
		b.Kind = facts.Number
	case json.Unmarshal(data, &b.Flag) == nil:
		b.Kind = facts.Flag
	default:
		return fmt.Errorf("%.40s is no number, text or truth value", data)
	}
	return nil
}

// Quantity gives a fact's value with its unit, as in "130 mm".
func Quantity(name string, value facts.Value) string {
	if definition, _ := facts.Lookup(name); definition.Unit != "" && value.Kind == facts.Number {
		return value.String() + " " + definition.Unit
	}
	return value.String()
}
