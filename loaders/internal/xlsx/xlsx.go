// Package xlsx reads Office Open XML workbooks.
package xlsx

import (
	"bytes"

	"github.com/clampcheck/clampcheck/loaders/internal/grid"
	"github.com/xuri/excelize/v2"
)

// Read gives the stored values of every sheet.
func Read(data []byte) ([]grid.Sheet, error) {
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{RawCellValue: true})
	if err != nil {
		return nil, err
	}
	defer book.Close()
	var sheets []grid.Sheet
	for _, name := range book.GetSheetList() {
		rows, err := book.GetRows(name, excelize.Options{RawCellValue: true})
		if err != nil {
			return sheets, err
		}
		sheet := grid.Sheet{Name: name}
		for r, values := range rows {
			row := grid.Row{Number: r + 1, Line: r + 1}
			for c, value := range values {
				if value == "" {
					continue
				}
				cell := grid.Cell{Text: value, Column: int32(c + 1)}
				if t, _ := book.GetCellType(name, grid.CellName(c+1, r+1)); t == excelize.CellTypeUnset || t == excelize.CellTypeNumber {
					cell.Kind = grid.Number
				}
				row.Cells = append(row.Cells, cell)
			}
			if row.Cells != nil {
				sheet.Rows = append(sheet.Rows, row)
			}
		}
		sheets = append(sheets, sheet)
	}
	return sheets, nil
}
