package facts

import "strconv"

// Location is a place in a file. Lines and columns count from 1; in a sheet, Line is the row.
type Location struct {
	File  string `json:"file"`
	Sheet string `json:"sheet,omitempty"`
	Cell  string `json:"cell,omitempty"`
	// Part is the part of a CAD model that a value was measured on.
	Part   string `json:"part,omitempty"`
	Line   int    `json:"line,omitempty"`
	Column int    `json:"column,omitempty"`
}

// String gives "bom.xlsx › Joints › D7" for a cell of a workbook, "bom.csv › D7"
// for one of a text table, and "drive.json:12:5" for a place in other text.
func (l Location) String() string {
	place := l.File
	if l.Sheet != "" {
		place += " › " + l.Sheet
	}
	switch {
	case l.Cell != "":
		place += " › " + l.Cell
	case l.Line > 0 && l.Sheet != "":
		place += " › row " + strconv.Itoa(l.Line)
	case l.Line > 0 && l.Column > 0:
		place += ":" + strconv.Itoa(l.Line) + ":" + strconv.Itoa(l.Column)
	case l.Line > 0:
		place += ":" + strconv.Itoa(l.Line)
	}
	if l.Part != "" {
		place += " › " + l.Part
	}
	return place
}
