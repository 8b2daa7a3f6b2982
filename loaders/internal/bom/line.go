package bom

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/clampcheck/clampcheck/catalogue"
	"github.com/clampcheck/clampcheck/facts"
	"github.com/clampcheck/clampcheck/internal/words"
	"github.com/clampcheck/clampcheck/loaders/internal/draft"
	"github.com/clampcheck/clampcheck/loaders/internal/grid"
	"github.com/clampcheck/clampcheck/loaders/internal/heading"
	"github.com/clampcheck/clampcheck/loaders/internal/table"
)

// line is a row of a table.
type line struct {
	row *grid.Row
	// part is nil unless the line reads like a clamping element or coupling.
	part *naming
	// item is its position in the list.
	item string
	// named is true where the row says which part it is about.
	named bool
	// block counts the titles and repeated headings above it.
	block int32
}

// naming is a text that names a line's part.
type naming struct {
	catalogue.Match
	text   string
	column int32
	// rival is another cell of the line that names another part.
	rival *naming
}

func newSheet(ctx context.Context, f *draft.File, t *table.Table) *sheet {
	s := &sheet{Table: t, file: f, lines: make([]line, 0, len(t.Rows))}
	unheaded := !s.Has(heading.Number, heading.Part, heading.Name, heading.Ident)
	var cells []grid.Cell
	var items numbering
	for i := range t.Rows {
		if i%1024 == 0 && ctx.Err() != nil {
			break
		}
		l := line{row: &t.Rows[i]}
		cells = cells[:0]
		for _, c := range l.row.Cells {
			kind := s.Kind(c)
			naming := kind.Names() || kind == heading.Detail || kind == heading.Maker
			if !naming && kind != heading.Unknown && kind != heading.Item || table.Text(c) == "" {
				continue
			}
			if naming || strings.ContainsFunc(c.Text, unicode.IsLetter) || kind == heading.Item && unheaded {
				cells = append(cells, c)
				l.named = l.named || kind.Names() || unheaded && kind != heading.Maker
			}
		}
		if c, ok := s.Cell(*l.row, heading.Item); ok {
			l.item = items.read(c)
		}
		l.part = s.identify(cells)
		l.named = l.named || l.part != nil
		s.lines = append(s.lines, l)
	}
	return s
}

// identify finds the designation in the cells that may hold it.
func (s *sheet) identify(cells []grid.Cell) *naming {
	names := s.file.Names
	texts := make([]string, 0, 8)
	mapped := false
	for _, c := range cells {
		text := s.partText(c)
		mapped = mapped || names.Designation(text) != text
		texts = append(texts, text)
	}
	// Most lines are no joint, and one look at the whole line tells so.
	whole := strings.Join(texts, "; ")
	together := names.Catalogue.Identify(whole)
	if together.Recognition == catalogue.Nothing && !mapped {
		return nil
	}
	var found []*naming
	for i, c := range cells {
		n := &naming{column: c.Column}
		n.text, n.Match = names.Identify(texts[i])
		// A column that was not understood counts for a designation, but not for what merely reads like one.
		vague := n.Recognition == catalogue.Foreign && s.Kind(c) == heading.Unknown && s.Has(heading.Name)
		if n.Recognition != catalogue.Nothing && !vague {
			found = append(found, n)
		}
	}
	best := s.choose(found)
	if together.Recognition == catalogue.Known && (best == nil || best.Recognition != catalogue.Known && !sized.MatchString(best.text)) {
		// The series and the size, or the maker and the ident, stand in different cells.
		n := &naming{Match: together, text: whole, column: cells[0].Column}
		if best != nil {
			n.column = best.column
		}
		return n
	}
	return best
}

// partText gives a cell's text, with the maker's name where the column says that it is an ident.
func (s *sheet) partText(c grid.Cell) string {
	text := table.Text(c)
	if s.Kind(c) == heading.Ident {
		if article, ok := s.file.Names.Catalogue.Article(text); ok {
			return article
		}
	}
	return text
}

var sized = regexp.MustCompile(`\d\s*[xX×]\s*\d`)

// choose gives the naming that says most, with any that contradicts it.
func (s *sheet) choose(found []*naming) *naming {
	if len(found) == 0 {
		return nil
	}
	best := slices.MaxFunc(found, func(a, b *naming) int { return a.rank() - b.rank() })
	for _, n := range found {
		if n != best && best.Recognition == catalogue.Known && s.contradicts(best, n) {
			best.rival = n
		}
	}
	return best
}

func (n *naming) rank() int {
	rank := 4 * int(n.Recognition)
	if n.Part != nil {
		return rank + len(n.Part.Halves)
	}
	if strings.ContainsAny(n.text, "0123456789") {
		rank++
	}
	return rank
}

func (s *sheet) contradicts(known, n *naming) bool {
	switch n.Recognition {
	case catalogue.Known:
		// "MCR 80" says less than "MCR 80 FH", but nothing else.
		rest, begins := strings.CutPrefix(known.Part.Name, n.Part.Name)
		return !begins || rest != "" && (len(n.Part.Halves) > 0 || !strings.HasPrefix(rest, strings.Join(known.Part.Halves, "")) || len(known.Part.Halves) == 0)
	case catalogue.Unlisted:
		return sized.MatchString(n.text)
	}
	return s.file.Names.Catalogue.Identify(known.text+"; "+n.text).Recognition != catalogue.Known
}

// givePart gives a joint the part that its line names.
func (s *sheet) givePart(j *draft.Joint, l *line) {
	at := s.At(*l.row, l.part.column)
	s.file.Give(j, "part", facts.Value{Text: l.part.text, Source: at})
	if rival := l.part.rival; rival != nil {
		s.file.Refuse(j, "part", at, fmt.Sprintf("the line names two parts: %s here and %s in %s",
			words.Quote(l.part.text), words.Quote(rival.text), s.At(*l.row, rival.column).Cell))
	}
}

// hasFacts reports whether a line has a value in a fact's column.
func (s *sheet) hasFacts(l *line) bool {
	_, ok := s.Cell(*l.row, heading.Fact)
	return ok
}

var totals = regexp.MustCompile(`(?i)^(?:(?:sub|grand)[ -]?)?(?:totals?|totale|sous-total|sum|(?:zwischen|gesamt)?summe|gesamt|somme)` +
	`(?: (?:cost|price|weight|mass|parts|qty|quantity|général|generale))?\s*(?:[:(\[].*)?$`)

// total reports whether a line sums up others.
func (l *line) total() bool {
	return l.part == nil && slices.ContainsFunc(l.row.Cells, func(c grid.Cell) bool {
		text := strings.TrimSpace(c.Text)
		return text != "" && strings.IndexByte("TtSsGgZz", text[0]) >= 0 && totals.MatchString(text)
	})
}
