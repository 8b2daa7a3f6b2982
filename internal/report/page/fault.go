package page

import (
	"slices"
	"strings"
)

// blame is a body and the rules that fail on it.
type blame struct {
	Body   body
	Status status
	Rules  []string
}

// blames says which bodies have errors, and then which have warnings.
func (j *joint) blames(drawn []ring) []blame {
	var all []blame
	for _, c := range j.Rows {
		if c.Status > warned {
			break
		}
		b := j.bodyOf(c)
		if !slices.ContainsFunc(drawn, func(r ring) bool { return r.body == b }) {
			b = element
		}
		at := slices.IndexFunc(all, func(each blame) bool { return each.Body == b && each.Status == c.Status })
		if at < 0 {
			at, all = len(all), append(all, blame{Body: b, Status: c.Status})
		}
		all[at].Rules = append(all[at].Rules, c.Rule)
	}
	return all
}

// bodyOf tells what a finding is about from the name of the fact that it points at, or else from its rule's category.
func (j *joint) bodyOf(c check) body {
	name := c.rule.Category
	for _, read := range c.rule.Reads {
		if value, ok := j.Facts[read]; ok && value.Source == *c.Location && value.Source != j.Facts["part"].Source {
			name = read
			break
		}
	}
	switch {
	case strings.HasPrefix(name, "shaft2"):
		return secondShaft
	case name == "shaft_gap":
		return element
	case strings.HasPrefix(name, "shaft"), name == "measured_shaft":
		return shaft
	case strings.HasPrefix(name, "hub"), strings.HasPrefix(name, "bush"), name == "measured_bore":
		return hub
	case strings.HasPrefix(name, "bearing"):
		return bearing
	default:
		return element
	}
}
