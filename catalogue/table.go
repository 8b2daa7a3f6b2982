package catalogue

import (
	"embed"
	"encoding/csv"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/clampcheck/clampcheck/facts"
)

//go:embed tables/*.csv
var embedded embed.FS

// labelColumns hold text, even where it reads as a number. All others hold figures.
var labelColumns = []string{
	"series", "part", "method", "maker", "publication", "page", "edition", "also_written", "doubt", "misprint",
	"ident", "article", "screw_size", "ring_screw_size", "nut", "hub_type", "taper_bush", "flange_bush",
	"metric_bores", "elements",
}

// IsLabel reports whether a column of a table holds text, and not figures.
func IsLabel(column string) bool { return slices.Contains(labelColumns, column) }

// Record is one row of a table as text, by column name, with its place.
type Record struct {
	Cells  map[string]string
	Source facts.Location
}

// records reads an embedded table. The tests read them all, so a fault here is one of the build.
func records(name string) []Record {
	data, err := embedded.ReadFile("tables/" + name)
	if err != nil {
		panic(err)
	}
	lines, err := csv.NewReader(strings.NewReader(string(data))).ReadAll()
	if err != nil {
		panic(fmt.Errorf("%s: %w", name, err))
	}
	all := make([]Record, 0, len(lines)-1)
	for i, line := range lines[1:] {
		cells := make(map[string]string, len(line))
		for column, text := range line {
			if text != "" {
				cells[lines[0][column]] = text
			}
		}
		all = append(all, Record{Cells: cells, Source: facts.Location{File: name, Line: i + 2}})
	}
	return all
}

// row sorts a record's cells into figures and labels.
func (r Record) row() (Row, error) {
	row := Row{Figures: make(map[string]float64, len(r.Cells)), Labels: map[string]string{}}
	var unreadable []string
	for column, text := range r.Cells {
		if IsLabel(column) {
			row.Labels[column] = text
			continue
		}
		figure, err := strconv.ParseFloat(text, 64)
		if err != nil || !(figure > -1e12 && figure < 1e12) {
			unreadable = append(unreadable, fmt.Sprintf("%s is %q, which is not a number", column, text))
		}
		row.Figures[column] = figure
	}
	if len(unreadable) > 0 {
		return Row{}, fmt.Errorf("%s", slices.Min(unreadable))
	}
	return row, nil
}

// rows reads an embedded table of figures.
func rows(name string) []Row {
	var all []Row
	for _, record := range records(name) {
		row, err := record.row()
		if err != nil {
			panic(facts.Problem{Message: err.Error(), Location: record.Source})
		}
		all = append(all, row)
	}
	return all
}

// list splits a cell that holds several names.
func list(cell string) []string {
	return strings.FieldsFunc(cell, func(r rune) bool { return r == ';' })
}
