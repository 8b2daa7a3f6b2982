package catalogue

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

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
	next := &Catalogue{
		series: slices.Clone(c.series), names: slices.Clone(c.names), added: slices.Concat(c.added, own),
		editions: maps.Clone(c.editions), articles: maps.Clone(c.articles),
	}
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
	model := c.latest(c.names[slices.IndexFunc(c.names, func(n string) bool { return c.latest(n).Series == s.method })])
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

// add enters one row of a series, after the sanity checks.
func (c *Catalogue) add(r Record, s *series) error {
	row, err := r.row()
	if err != nil {
		return err
	}
	if err := sane(row, s.family); err != nil {
		return err
	}
	name, edition := row.Labels["part"], row.Labels["edition"]
	key, err := s.sizeKey(row)
	if err != nil {
		return err
	}
	if other, taken := s.sizes[key]; taken && other != name {
		return fmt.Errorf("%s repeats the size of %s", name, other)
	}
	for _, earlier := range c.editions[name] {
		if earlier.Series != s.name {
			return fmt.Errorf("%s is already a part of series %s", name, earlier.Series)
		}
		if earlier.Edition == edition {
			return earlier.addVariant(row, s.family.variant)
		}
	}
	part := s.newPart(row)
	if len(c.editions[name]) == 0 {
		c.names = append(c.names, name)
	}
	c.editions[name] = append(c.editions[name], part)
	s.sizes[key] = name
	if misprinted := row.Labels["also_written"]; misprinted != "" {
		if size, ok := s.sizeIn(tokenize(misprinted)); ok {
			s.sizes[size] = name
		}
	}
	for _, number := range []string{row.Labels["ident"], row.Labels["article"]} {
		if number != "" {
			c.articles[number] = append(slices.Clip(c.articles[number]), part)
		}
	}
	return nil
}

func (s *series) newPart(row Row) *Part {
	p := &Part{
		Name: row.Labels["part"], Series: s.name, Method: s.method, Family: s.family.name, Maker: s.maker,
		Edition: row.Labels["edition"], Seat: s.family.seat, Row: row, Columns: s.family.required, Tables: map[string][]Row{},
	}
	p.Reference = strings.TrimPrefix(s.maker+", "+s.publication, ", ")
	if p.Edition != "" {
		p.Reference += " (" + p.Edition + " edition)"
	}
	if s.page != "" && (p.Edition == "" || p.Edition == pagedEdition) {
		p.Reference += ", p. " + s.page
	}
	if s.family.variant != "" {
		p.Tables[variantsTable] = []Row{row}
	}
	for _, l := range s.family.links {
		if linked := l.rows[row.Labels[l.key]]; linked != nil {
			p.Tables[l.name] = linked
		}
	}
	return p
}

// pagedEdition is the edition to which the page numbers in series.csv belong.
const pagedEdition = "20-page"

func (p *Part) addVariant(row Row, column string) error {
	same := func(v Row) bool {
		return v.Figures[column] == row.Figures[column] && v.Labels[column] == row.Labels[column]
	}
	if column == "" || slices.ContainsFunc(p.Tables[variantsTable], same) {
		return fmt.Errorf("%s is listed twice", p.Name)
	}
	p.Tables[variantsTable] = append(p.Tables[variantsTable], row)
	return nil
}

// sane holds a row to what is true of every such table, which catches most slips of the pen.
func sane(row Row, f *family) error {
	for _, column := range append([]string{"part"}, f.required...) {
		if _, ok := row.Figures[column]; !ok && row.Labels[column] == "" {
			return fmt.Errorf("%s is missing", column)
		}
	}
	var faults []string
	for column, figure := range row.Figures {
		if figure <= 0 {
			faults = append(faults, fmt.Sprintf("%s is %v; it must be above zero", column, figure))
		}
	}
	if len(faults) > 0 {
		return errors.New(slices.Min(faults))
	}
	for _, pair := range [][2]string{{"d", "D"}, {"dw", "d"}, {"TKN_Nm", "TKmax_Nm"}, {"Mb_max_Nm", "M_Nm"}} {
		small, large := row.Figures[pair[0]], row.Figures[pair[1]]
		if small > 0 && large <= small {
			return fmt.Errorf("%s is %v; it must be above %s, which is %v", pair[1], large, pair[0], small)
		}
	}
	force, shaft := row.Figures["F_kN"], row.Figures["d"]
	if dw, ok := row.Figures["dw"]; ok {
		shaft = dw
	}
	if force == 0 || row.Labels["misprint"] != "" {
		return nil
	}
	implied := 2 * max(row.Figures["M_Nm"], row.Figures["T_Nm"]) / shaft
	rounding := 0.05
	if force == math.Trunc(force) {
		rounding = 0.5
	}
	if math.Abs(force-implied) > 0.04*implied+rounding {
		return fmt.Errorf("F_kN is %v, but 2M/d gives %.4g; correct the row, or say in a misprint column why it stands", force, implied)
	}
	return nil
}
