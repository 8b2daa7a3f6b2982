package table

import (
	"cmp"
	"slices"

	"github.com/clampcheck/clampcheck/facts"
	"github.com/clampcheck/clampcheck/internal/heading"
	"github.com/clampcheck/clampcheck/internal/lazy"
	"github.com/clampcheck/clampcheck/internal/quantity"
	"github.com/clampcheck/clampcheck/loaders/internal/grid"
)

var unitHeading = lazy.Regexp(`(?i)\b(units?|uo?m|einheit)\b|\bunit[éà]`)

// bareUnit gives the unit of a cell that names none: that of its heading, or of a unit column on its right.
// Two that differ make one that no value can be read in.
func (t *Table) bareUnit(d facts.Definition, row grid.Row, c grid.Cell) string {
	above, beside := t.Column(c).Unit, t.unitBeside(d, row, c)
	if above != "" && beside != "" {
		if one, _ := (quantity.Reader{Unit: above, Bare: beside}).Read("1"); one != 1 {
			return above + " or " + beside
		}
	}
	return cmp.Or(above, beside)
}

func (t *Table) unitBeside(d facts.Definition, row grid.Row, c grid.Cell) string {
	at := slices.IndexFunc(row.Cells, func(next grid.Cell) bool { return next.Column == c.Column+1 })
	if at < 0 || d.Unit == "" {
		return ""
	}
	unit, kind := Text(row.Cells[at]), quantity.KindOf(d.Unit)
	// Beside quantities, "m" is how bar stock is counted.
	if quantity.KindOf(unit) != kind || kind == "length" && t.Has(heading.Quantity) {
		return ""
	}
	if col := t.Column(row.Cells[at]); col != nil && !unitHeading().MatchString(col.Title) {
		return ""
	}
	return unit
}
