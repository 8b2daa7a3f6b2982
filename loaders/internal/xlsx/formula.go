package xlsx

import (
	"slices"
	"strconv"
	"strings"

	"github.com/clampcheck/clampcheck/loaders/internal/grid"
)

// The bounds on computing. A formula past them stays an error in its cell.
const (
	maxFormulas     = 500_000
	maxFormulaBytes = 1024
	// maxWork counts the cells that all formulas together look at.
	maxWork = 20_000_000
)

// The functions that are computed: those whose result depends on their
// arguments alone and for which excelize is tested to agree with a spreadsheet program.
var (
	valueFunctions = strings.Fields(`ABS AND ATAN CONCATENATE COS DEGREES EXP FALSE IF INT LEFT LEN LN LOG10 LOWER
		MID MOD NOT OR PI POWER RADIANS RIGHT ROUND ROUNDDOWN ROUNDUP SIN SQRT TAN TRUE UPPER`)
	rangeFunctions = strings.Fields(`AVERAGE COUNT COUNTA INDEX MATCH MAX MIN PRODUCT SUM SUMPRODUCT VLOOKUP`)
)

// calculator computes the formulas that were saved without a result. It follows
// their references itself, because excelize takes a circular reference or an
// argument that it cannot compute for an empty cell.
type calculator struct {
	book    *workbook
	sheets  map[string]*source // by name in upper case
	pending map[*grid.Cell]formula
	pad     *scratchpad
	work    int
}

// source is a sheet that formulas refer to, with the extent of its cells.
type source struct {
	grid.Sheet
	height, width int
}

// compute replaces the cells of pending formulas with their results, where it can.
func compute(book *workbook, sheets []*sheet) {
	if !slices.ContainsFunc(sheets, func(s *sheet) bool { return len(s.pending) > 0 }) {
		return
	}
	c := &calculator{book: book, sheets: map[string]*source{}, pending: map[*grid.Cell]formula{}, pad: newScratchpad()}
	defer c.pad.close()
	sources := make([]*source, len(sheets))
	for i, s := range sheets {
		sources[i] = &source{Sheet: s.Sheet, height: 1, width: s.Width()}
		if len(s.Rows) > 0 {
			sources[i].height = s.Rows[len(s.Rows)-1].Number
		}
		c.sheets[strings.ToUpper(s.Name)] = sources[i]
		for _, f := range s.pending {
			c.pending[s.Find(f.row, f.column)] = f
		}
	}
	for i, s := range sheets {
		for _, f := range s.pending {
			c.resolve(sources[i], s.Find(f.row, f.column), 0)
		}
	}
	for _, s := range sheets {
		s.dropEmpty()
	}
}

// dropEmpty removes the cells whose formula gave an empty text.
func (s *sheet) dropEmpty() {
	for i := range s.Rows {
		s.Rows[i].Cells = slices.DeleteFunc(s.Rows[i].Cells, func(c grid.Cell) bool { return c.Text == "" })
	}
	s.Rows = slices.DeleteFunc(s.Rows, func(r grid.Row) bool { return len(r.Cells) == 0 })
}

// resolve computes a cell if it is pending. Meanwhile the cell stays an error, which ends any circle.
func (c *calculator) resolve(in *source, cell *grid.Cell, depth int) {
	f, pending := c.pending[cell]
	if !pending || cell.Kind != grid.Error || depth > grid.MaxNesting {
		return
	}
	delete(c.pending, cell)
	if f.array || f.text == "" || len(f.text) > maxFormulaBytes || !c.spend(len(f.text)) {
		return
	}
	expression, ok := c.translate(in, f, depth)
	if !ok {
		return
	}
	result, ok := c.pad.evaluate(expression)
	if !ok {
		return
	}
	if result.Kind == grid.Number {
		result = c.book.number(result.Text, f.style)
	}
	cell.Kind, cell.Text = result.Kind, result.Text
}

func (c *calculator) spend(work int) bool {
	if work > maxWork-c.work || c.book.ctx.Err() != nil {
		return false
	}
	c.work += work
	return true
}

// translate rewrites a formula to refer to copies of its arguments on the scratchpad.
func (c *calculator) translate(in *source, f formula, depth int) (string, bool) {
	// Item numbers are often written as =ROW()-1, which depends on the formula's own place.
	tokens := slices.DeleteFunc(tokenize(strings.TrimPrefix(f.text, "=")), func(t token) bool { return t.text == " " })
	var out strings.Builder
	calls := []string{""} // the function of each open bracket
	for i, t := range tokens {
		text, ok := t.text, true
		switch {
		case t.function == "ROW" && i+1 < len(tokens) && tokens[i+1].text == ")":
			calls, text = append(calls, ""), "("+strconv.Itoa(f.row)
		case t.function != "" || t.text == "(":
			calls, text = append(calls, t.function), t.function+"("
			ok = t.function == "" || slices.Contains(valueFunctions, t.function) || slices.Contains(rangeFunctions, t.function)
		case t.text == ")" && len(calls) > 1:
			calls = calls[:len(calls)-1]
		case t.name == "TRUE" || t.name == "FALSE":
			text = t.name
		case t.name != "" || t.cells != "":
			takesRange := slices.Contains(rangeFunctions, calls[len(calls)-1]) && isArgument(tokens, i)
			text, ok = c.reference(in, t, takesRange, depth)
		default:
			ok = strings.ContainsAny(t.text[:1], `"0123456789.+-*/^&=<>%,`)
		}
		// Two operands in a row are an intersection, or nonsense.
		if !ok || i > 0 && isOperand(t) && (isOperand(tokens[i-1]) || tokens[i-1].text == ")") {
			return "", false
		}
		out.WriteString(text)
	}
	return out.String(), len(calls) == 1
}

func isOperand(t token) bool {
	return t.cells != "" || t.name != "" || strings.ContainsAny(t.text[:1], `"0123456789.`)
}

// isArgument reports whether a token is a whole argument, with no operator beside it.
func isArgument(tokens []token, i int) bool {
	return i > 0 && i+1 < len(tokens) && (tokens[i-1].function != "" || tokens[i-1].text == ",") &&
		(tokens[i+1].text == "," || tokens[i+1].text == ")")
}

// reference copies the cells that a reference or a defined name stands for, and gives the place of the copy.
func (c *calculator) reference(in *source, t token, takesRange bool, depth int) (string, bool) {
	if t.name != "" {
		definition := c.book.names[t.name]
		if len(definition) > maxFormulaBytes {
			return "", false
		}
		tokens := tokenize(definition)
		// A name without $ signs moves with the cell that uses it.
		if len(tokens) != 1 || shift(definition, 1, 1) != definition {
			return "", false
		}
		t = tokens[0]
	}
	if t.sheet != "" {
		in = c.sheets[strings.ToUpper(strings.ReplaceAll(strings.Trim(t.sheet, "'!"), "''", "'"))]
	}
	r, ok := parseRange(t.cells)
	if in == nil || !ok || !takesRange && (r.Top != r.Bottom || r.Left != r.Right) {
		return "", false
	}
	if r.Bottom == grid.MaxRows {
		r.Bottom = max(r.Top, in.height)
	}
	if r.Right == grid.MaxColumns {
		r.Right = max(r.Left, in.width)
	}
	if !c.spend((r.Bottom - r.Top + 1) * (r.Right - r.Left + 1)) {
		return "", false
	}
	for _, row := range in.RowsIn(r.Top, r.Bottom) {
		cells := row.CellsIn(r.Left, r.Right)
		for i := range cells {
			if cells[i].Kind == grid.Error {
				c.resolve(in, &cells[i], depth+1)
			}
			if cells[i].Kind == grid.Error || cells[i].Kind == grid.Date {
				return "", false
			}
		}
	}
	return c.pad.place(in, r)
}
