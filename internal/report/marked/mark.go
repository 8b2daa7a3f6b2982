package marked

import (
	"iter"
	"slices"
	"strings"

	"github.com/beevik/etree"
	"github.com/xuri/excelize/v2"
)

// position is a cell's column and row, from 1.
type position struct{ column, row int }

func positionOf(name string) position {
	column, row, _ := excelize.CellNameToCoordinates(name)
	return position{column, row}
}

func (p position) String() string {
	name, _ := excelize.CoordinatesToCellName(p.column, p.row)
	return name
}

// mark takes an earlier run's marks off a sheet, and puts on these, which come worst first.
func (b *book) mark(s sheet, rows []row) {
	notes := b.notesOf(s)
	before := notes.strip()
	if len(rows) == 0 && !b.tinted(s) {
		notes.save()
		return
	}
	root := b.edit(s.part)
	merged := mergedRanges(root)
	marks := map[position][]row{}
	var order []position
	for _, r := range rows {
		at := anchor(positionOf(r.at.Cell), merged)
		if marks[at] = append(marks[at], r); len(marks[at]) == 1 {
			order = append(order, at)
		}
	}
	for at, cell := range cells(root) {
		format := number(cell, "s")
		fill, plain := b.styles.fillOf(format)
		if !fill.isTint() {
			before[at] = fill
		}
		switch {
		case marks[at] != nil && plain:
			cell.CreateAttr("s", b.styles.refilled(format, tint(marks[at][0].status)))
		case fill.isTint():
			cell.CreateAttr("s", b.styles.refilled(format, before[at]))
		}
	}
	for _, at := range order {
		notes.add(at, marks[at], before[at])
	}
	notes.save()
}

// tinted tells whether a sheet bears an earlier run's fills.
func (b *book) tinted(s sheet) bool {
	if b.styles.marked {
		for _, cell := range cells(b.view(s.part)) {
			if fill, _ := b.styles.fillOf(number(cell, "s")); fill.isTint() {
				return true
			}
		}
	}
	return false
}

// cells walks a sheet. A row or cell that does not give its place follows the one before.
func cells(root *etree.Element) iter.Seq2[position, *etree.Element] {
	return func(yield func(position, *etree.Element) bool) {
		var at position
		for row := range child(root, "sheetData").SelectElementsSeq("row") {
			at = position{0, max(number(row, "r"), at.row+1)}
			for cell := range row.SelectElementsSeq("c") {
				if at.column++; attribute(cell, "r") != "" {
					at = positionOf(attribute(cell, "r"))
				}
				if !yield(at, cell) {
					return
				}
			}
		}
	}
}

func mergedRanges(root *etree.Element) [][2]position {
	var all [][2]position
	for _, e := range root.FindElements("mergeCells/mergeCell") {
		from, to, _ := strings.Cut(attribute(e, "ref"), ":")
		all = append(all, [2]position{positionOf(from), positionOf(to)})
	}
	return all
}

// anchor gives the cell whose fill and note show for this one.
func anchor(at position, merged [][2]position) position {
	if i := slices.IndexFunc(merged, func(m [2]position) bool {
		return m[0].column <= at.column && at.column <= m[1].column && m[0].row <= at.row && at.row <= m[1].row
	}); i >= 0 {
		return merged[i][0]
	}
	return at
}
