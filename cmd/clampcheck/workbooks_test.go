package main

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/xuri/excelize/v2"
)

// TestWorkbooks runs testdata/workbooks/*.txtar, which can also fill in and read the first sheet of a workbook.
func TestWorkbooks(t *testing.T) {
	fixtures, err := filepath.Abs(filepath.Join(root, "fixtures"))
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir: "testdata/workbooks", RequireExplicitExec: true,
		Setup: func(env *testscript.Env) error {
			env.Setenv("FIXTURES", fixtures)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "fill": inRow(typeInto), "holds": inRow(cellHolds)},
	})
}

type cellAction func(ts *testscript.TestScript, book *excelize.File, sheet, cell, text string)

// inRow makes a command that takes FILE JOINT HEADING=TEXT…. A joint that has no row gets the next.
func inRow(act cellAction) func(*testscript.TestScript, bool, []string) {
	return func(ts *testscript.TestScript, _ bool, args []string) {
		book, err := excelize.OpenFile(ts.MkAbs(args[0]))
		ts.Check(err)
		defer book.Close()
		sheet := book.GetSheetName(0)
		rows, err := book.GetRows(sheet)
		ts.Check(err)
		row := slices.IndexFunc(rows, func(cells []string) bool { return len(cells) > 0 && cells[0] == args[1] })
		if row < 0 {
			row = len(rows)
		}
		for _, pair := range append([]string{"Joint=" + args[1]}, args[2:]...) {
			heading, text, _ := strings.Cut(pair, "=")
			cell, err := excelize.CoordinatesToCellName(slices.Index(rows[0], heading)+1, row+1)
			if err != nil {
				ts.Fatalf("there is no column %q among %q", heading, rows[0])
			}
			act(ts, book, sheet, cell, text)
		}
	}
}

// typeInto stores a number as a number, unless the cell is formatted as text, as a spreadsheet does.
func typeInto(ts *testscript.TestScript, book *excelize.File, sheet, cell, text string) {
	const textFormat = 49
	id, err := book.GetCellStyle(sheet, cell)
	ts.Check(err)
	style, err := book.GetStyle(id)
	ts.Check(err)
	if number, err := strconv.ParseFloat(text, 64); err == nil && style.NumFmt != textFormat {
		ts.Check(book.SetCellFloat(sheet, cell, number, -1, 64))
	} else {
		ts.Check(book.SetCellStr(sheet, cell, text))
	}
	ts.Check(book.Save())
}

func cellHolds(ts *testscript.TestScript, book *excelize.File, sheet, cell, want string) {
	got, err := book.GetCellValue(sheet, cell)
	ts.Check(err)
	if formula, _ := book.GetCellFormula(sheet, cell); got != want || formula != "" {
		ts.Fatalf("%s holds %q with the formula %q, want %q", cell, got, formula, want)
	}
}
