package marked

import (
	"encoding/xml"
	"fmt"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/clampcheck/clampcheck/internal/report/say"
)

// grid writes the findings sheet cell by cell. It writes no formula, whatever a text begins with.
type grid struct {
	styles      *styles
	formats     map[look]string
	at          position
	cells       strings.Builder
	links       strings.Builder
	linkedCells int
}

func escaped(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text))
	return out.String()
}

// next begins a row.
func (g *grid) next() {
	if g.at.row > 0 {
		g.cells.WriteString("</row>")
	}
	g.at = position{0, g.at.row + 1}
	fmt.Fprintf(&g.cells, `<row r="%d">`, g.at.row)
}

// cell writes the next cell. Its content begins inside the opening tag.
func (g *grid) cell(l look, content string) {
	if g.formats[l] == "" {
		g.formats[l] = g.styles.format(l)
	}
	g.at.column++
	fmt.Fprintf(&g.cells, `<c r="%s" s="%s"%s</c>`, g.at, g.formats[l], content)
}

func (g *grid) text(l look, text string) {
	if text == "" {
		g.cell(l, ">")
		return
	}
	l.guardedFromFormula = strings.ContainsAny(text[:1], "=+-@") // so that it stays text when the cell is edited
	g.cell(l, ` t="inlineStr"><is><t xml:space="preserve">`+escaped(literal(text, excelize.TotalCellChars))+"</t></is>")
}

func (g *grid) number(l look, figure string) { g.cell(l, "><v>"+figure+"</v>") }

// link writes a cell that leads to another, while the sheet has room for links.
func (g *grid) link(text, target string) {
	if g.linkedCells++; g.linkedCells > excelize.TotalSheetHyperlinks {
		g.text(look{inTable: true}, text)
		return
	}
	g.text(look{inTable: true, link: true, ink: "FF0563C1"}, text)
	fmt.Fprintf(&g.links, `<hyperlink ref="%s" location="%s"/>`, g.at, escaped(target))
}

// line writes a row of one text, unless that is empty.
func (g *grid) line(l look, text string) {
	if text != "" {
		g.next()
		g.text(l, say.Plain(text))
	}
}

// sheet gives the whole part. The table is filtered from its head to its last row, and the head stays in view.
func (g *grid) sheet(namespace string, head, last int) (string, error) {
	if g.at.row > excelize.TotalRows {
		return "", fmt.Errorf("the findings take %d rows, and a sheet has %d; check fewer files at once", g.at.row, excelize.TotalRows)
	}
	var s strings.Builder
	fmt.Fprintf(&s, declaration+`<worksheet xmlns="%s"><sheetPr><tabColor rgb="FFB3261E"/><pageSetUpPr fitToPage="1"/></sheetPr>`+
		`<sheetViews><sheetView showGridLines="0" tabSelected="1" workbookViewId="0">`+
		`<pane ySplit="%d" topLeftCell="A%d" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>`, escaped(namespace), head, head+1)
	for i, column := range columns {
		fmt.Fprintf(&s, `<col min="%d" max="%[1]d" width="%d" customWidth="1"/>`, i+1, column.width)
	}
	fmt.Fprintf(&s, `</cols><sheetData>%s</row></sheetData><autoFilter ref="A%d:%c%d"/>`, g.cells.String(), head, lastColumn, last)
	if g.linkedCells > 0 {
		s.WriteString("<hyperlinks>" + g.links.String() + "</hyperlinks>")
	}
	s.WriteString(`<pageMargins left="0.4" right="0.4" top="0.5" bottom="0.6" header="0.3" footer="0.3"/>` +
		`<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>` +
		`<headerFooter><oddFooter>&amp;L&amp;F&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter></worksheet>`)
	return s.String(), nil
}
