package catalogue

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/clampcheck/clampcheck/facts"
)

// With gives a catalogue that also holds a firm's own series. Each record is a
// row in the shape of the embedded tables, with a "method" column that names
// the built-in series whose rules it follows. A row that breaks a sanity check
// is reported, and its part is left out.
func (c *Catalogue) With(own []Record) (*Catalogue, []facts.Problem) {
	var problems []facts.Problem
	spoilt := map[string]bool{}
	next := c.extended(own, func(r Record, err error) {
		problems = append(problems, facts.Problem{Message: err.Error(), Location: r.Source})
		spoilt[r.Cells["part"]] = true
	})
	if len(problems) > 0 {
		// A part with one bad row is not to be trusted in its other rows.
		sound := slices.DeleteFunc(slices.Clone(own), func(r Record) bool { return spoilt[r.Cells["part"]] })
		next = c.extended(sound, func(Record, error) {})
	}
	return next, problems
}

func (c *Catalogue) extended(own []Record, refuse func(Record, error)) *Catalogue {
	next := &Catalogue{series: slices.Clone(c.series), added: slices.Concat(c.added, own), articles: maps.Clone(c.articles)}
	next.sha256 = sync.OnceValue(next.digest)
	for _, r := range own {
		s, err := next.ownSeries(r, c)
		if err == nil {
			err = c.checkColumns(r, s)
		}
		if err == nil {
			err = next.add(r, s)
		}
		if err != nil {
			refuse(r, err)
		}
	}
	return next
}

// add enters a row of one of a firm's own series.
func (c *Catalogue) add(r Record, s *series) error {
	name := r.Cells["part"]
	for _, other := range c.series {
		if other != s && other.stock().editions[name] != nil {
			return fmt.Errorf("%s is already a part of series %s", name, other.name)
		}
	}
	err := s.stock().add(r, s)
	if err == nil {
		c.noteArticles(r, s)
	}
	return err
}

// ownSeries finds or starts the series of a firm's row. Series of base are closed to it.
func (c *Catalogue) ownSeries(r Record, base *Catalogue) (*series, error) {
	method := base.method(r.Cells["method"])
	if method == nil {
		var names []string
		for _, s := range Builtin().series {
			names = append(names, s.name)
		}
		return nil, fmt.Errorf("method is %q; it must name the series whose rules the part follows: one of %s",
			r.Cells["method"], strings.Join(names, ", "))
	}
	name := r.Cells["series"]
	if name == "" {
		name, _, _ = strings.Cut(r.Cells["part"], "-")
	}
	if tokens := tokenize(name); len(tokens) == 0 || tokens[0].number {
		return nil, errors.New("series must be given, and begin with a letter")
	}
	if base.seriesNamed(name) != nil {
		return nil, fmt.Errorf("series %s is already in the catalogue; give your own series its own name", name)
	}
	s := c.seriesNamed(name)
	if s == nil {
		heading := map[string]string{"series": name, "publication": r.Source.File}
		for _, column := range []string{"maker", "publication", "page"} {
			if text := r.Cells[column]; text != "" {
				heading[column] = text
			}
		}
		s = newSeries(Record{Cells: heading}, method.method, method.family)
		s.stock = sync.OnceValue(newStock)
		c.series = append(c.series, s)
	}
	if s.method != method.method {
		return nil, fmt.Errorf("series %s follows %s in an earlier row and %s in this one", name, s.method, method.method)
	}
	return s, nil
}

// method finds a series by its own name or by that of its family.
func (c *Catalogue) method(name string) *series {
	for _, s := range c.series {
		alias := slices.ContainsFunc(s.family.aliases, func(a string) bool { return squeeze(a) == squeeze(name) })
		if squeeze(s.name) == squeeze(name) || alias && s.name == s.family.plainMethod {
			return s
		}
	}
	return nil
}

// checkColumns refuses a figure that the method would not read, and asks for those that its own series always gives.
func (c *Catalogue) checkColumns(r Record, s *series) error {
	method := c.seriesNamed(s.method)
	model := method.latest(method.stock().names[0])
	known := slices.Concat(labelColumns, tableColumns(s.family))
	for _, column := range slices.Sorted(maps.Keys(r.Cells)) {
		if !slices.Contains(known, column) {
			return fmt.Errorf("column %q is not one of method %s, which has %s", column, s.method, strings.Join(tableColumns(s.family), ", "))
		}
	}
	for _, column := range []string{"D2", "clamp_force_kN"} {
		_, read := model.Figures[column]
		if _, given := r.Cells[column]; given != read {
			return fmt.Errorf("%s must be given exactly where the method has it, and %s %s", column, s.method,
				map[bool]string{true: "has", false: "has not"}[read])
		}
	}
	return nil
}

func tableColumns(f *family) []string {
	data, _ := embedded.ReadFile("tables/" + f.table)
	heading, _, _ := strings.Cut(string(data), "\n")
	return strings.Split(heading, ",")
}
