// Package delimited reads tables in plain text.
package delimited

import (
	"encoding/csv"
	"errors"
	"io"
	"strings"

	"github.com/clampcheck/clampcheck/loaders/internal/grid"
)

// Read reads a table whose cells are parted by commas, semicolons or tabs.
func Read(text string) (grid.Sheet, error) {
	sheet := grid.Sheet{Separator: ','}
	first, _, _ := strings.Cut(text, "\n")
	for _, sep := range ";\t" {
		if strings.ContainsRune(first, sep) {
			sheet.Separator = sep
		}
	}
	r := csv.NewReader(strings.NewReader(text))
	r.Comma, r.FieldsPerRecord, r.LazyQuotes = sheet.Separator, -1, true
	for {
		fields, err := r.Read()
		if errors.Is(err, io.EOF) {
			return sheet, nil
		}
		if err != nil {
			return sheet, err
		}
		line, _ := r.FieldPos(0)
		row := grid.Row{Number: line, Line: line}
		for i, field := range fields {
			if field != "" {
				row.Cells = append(row.Cells, grid.Cell{Text: field, Column: int32(i + 1)})
			}
		}
		if row.Cells != nil {
			sheet.Rows = append(sheet.Rows, row)
		}
	}
}
