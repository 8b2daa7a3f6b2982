// Package bom reads tables as joint sheets, parts lists and duty sheets.
package bom

import (
	"context"
	"slices"

	"github.com/clampcheck/clampcheck/catalogue"
	"github.com/clampcheck/clampcheck/internal/words"
	"github.com/clampcheck/clampcheck/loaders/internal/draft"
	"github.com/clampcheck/clampcheck/loaders/internal/duty"
	"github.com/clampcheck/clampcheck/loaders/internal/heading"
	"github.com/clampcheck/clampcheck/loaders/internal/table"
)

// shape is what a table is.
type shape uint8

const (
	// other is a table that is not about parts.
	other shape = iota
	partsList
	// jointSheet has one joint a row.
	jointSheet
	// dutySheet has facts about joints that are declared elsewhere.
	dutySheet
)

// sheet is a table with its rows read as lines.
type sheet struct {
	*table.Table
	file  *draft.File
	lines []line
	shape shape
}

// Read gives a file the joints of its tables, and reports whether any of them
// is about parts. It returns the rows of duty sheets that have nothing to add to.
func Read(ctx context.Context, f *draft.File, tables []*table.Table) (spare []*draft.Joint, meant bool) {
	var sheets []*sheet
	for _, t := range tables {
		s := newSheet(ctx, f, t)
		s.shape = s.classify(len(tables) == 1)
		if s.shape == partsList {
			s.readList()
		}
		sheets = append(sheets, s)
		meant = meant || s.shape > partsList || len(f.Drafts) > 0 ||
			s.shape == partsList && s.Has(heading.Quantity, heading.Number, heading.Part, heading.Level)
	}
	listed := len(f.Drafts) > 0
	var additions []*sheet
	declared := map[string]bool{}
	for _, s := range sheets {
		if s.shape == dutySheet || s.shape == jointSheet && (listed || s.addsTo(declared)) {
			additions = append(additions, s)
		} else if s.shape == jointSheet {
			declare(f, s.rows(false))
			for _, c := range s.Columns {
				declared[c.Fact] = true
			}
		}
	}
	// Joint sheets come first, because duty sheets may add to their joints.
	slices.SortStableFunc(additions, func(a, b *sheet) int { return int(a.shape) - int(b.shape) })
	for _, s := range additions {
		spare = append(spare, s.add()...)
	}
	return spare, meant
}

// ReadJoints makes a joint of every row that has an id, a part or a fact.
func ReadJoints(ctx context.Context, f *draft.File, tables []*table.Table) (meant bool) {
	for _, t := range tables {
		if t.Has(heading.ID, heading.Joint, heading.Item, heading.Part, heading.Number) {
			s := newSheet(ctx, f, t)
			s.shape, meant = jointSheet, true
			declare(f, s.rows(true))
		}
	}
	return meant
}

func declare(f *draft.File, joints []*draft.Joint) {
	f.Drafts = append(f.Drafts, joints...)
	f.Parts += len(joints)
}

// addsTo reports whether a joint sheet has only other facts than those that earlier sheets have declared.
func (s *sheet) addsTo(declared map[string]bool) bool {
	repeats := slices.ContainsFunc(s.Columns, func(c table.Column) bool { return c.Kind == heading.Fact && declared[c.Fact] })
	return len(declared) > 0 && !repeats
}

var dutyNames = words.NewSet("duty, duties, duty sheet, loads, load, Lasten, Belastung, Betriebsdaten, charges, carichi")

// add adds a sheet's rows to the file's joints. A row with a part that matches none is a joint of its own.
func (s *sheet) add() (spare []*draft.Joint) {
	f, rows := s.file, s.rows(false)
	if len(f.Drafts) == 0 && s.shape == dutySheet {
		return rows
	}
	f.Distinguish()
	unmatched := duty.Match(f, rows, []*draft.File{f})
	for _, row := range unmatched {
		switch {
		case f.Duty:
			spare = append(spare, row)
		case s.shape == dutySheet || !row.Given("part") || dutyNames[words.Key(s.Sheet)]:
			duty.Refuse(f, row)
		default:
			declare(f, []*draft.Joint{row})
			f.Note(row.Source, "this row matches no joint elsewhere in the file, and is checked as a joint of its own")
		}
	}
	return spare
}

// census counts the kinds of line in a table.
type census struct {
	// named lines say which part they are; plain ones are those of them that have neither a designation nor a fact.
	named, recognised, plain int
	// grouped is true where a plain line shares its joint with another line.
	grouped bool
}

func (s *sheet) census() census {
	var c census
	joints, plainJoints := map[string]int{}, map[string]bool{}
	for i := range s.lines {
		l := &s.lines[i]
		if _, lone := table.Lone(*l.row); !l.named || lone && l.part == nil {
			continue
		}
		c.named++
		joint := s.Text(*l.row, heading.Joint)
		joints[joint]++
		switch {
		case l.part != nil && l.part.Recognition != catalogue.Nothing:
			c.recognised++
		case !s.hasFacts(l):
			c.plain++
			plainJoints[joint] = true
		case joint != "" && s.roleByName(l).role != noRole:
			plainJoints[joint] = true
		}
		c.grouped = c.grouped || joint != "" && joints[joint] > 1 && plainJoints[joint]
	}
	return c
}

// classify tells what a table is, by its columns and, where those could be either, by its rows.
func (s *sheet) classify(alone bool) shape {
	c := s.census()
	if s.Columns == nil {
		if c.recognised > 0 || alone && c.named > 1 {
			return partsList
		}
		return other
	}
	factual := s.Has(heading.Fact) || s.Has(heading.Joint)
	listing := s.Has(heading.Quantity, heading.Parent, heading.Material) || s.Has(heading.Item) && s.Has(heading.Name)
	parted := s.Has(heading.Part, heading.Number, heading.Ident)
	switch {
	case s.Has(heading.Level, heading.Role) && c.named > 0 || c.grouped:
	case s.file.Duty && s.Has(heading.Fact) && c.plain <= c.recognised:
		return dutySheet
	case s.Has(heading.Fact) && c.recognised == 0 && !parted && !s.Has(heading.Quantity) && s.Has(heading.ID, heading.Joint, heading.Item):
		return dutySheet
	case s.Has(heading.Fact) && c.recognised == 0 && s.refers():
		return dutySheet
	case listing:
		if factual && c.recognised > 0 && c.plain == 0 && 2*c.recognised >= c.named && !s.hasNeighbours() {
			return jointSheet
		}
	case !parted && c.recognised == 0:
	case s.Has(heading.Joint), s.Has(heading.Fact) && 2*c.plain <= c.named, s.Has(heading.ID) && 2*c.recognised > c.named:
		return jointSheet
	}
	if c.named == 0 && !parted {
		return other
	}
	return partsList
}

// refers reports whether the table's first part is the house number of a joint that the file has listed.
func (s *sheet) refers() bool {
	at := slices.IndexFunc(s.lines, func(l line) bool { return l.named })
	if at < 0 || s.Has(heading.Quantity) {
		return false
	}
	number := s.Text(*s.lines[at].row, heading.Number, heading.Part)
	return number != "" && slices.ContainsFunc(s.file.Drafts, func(j *draft.Joint) bool { return j.Number == number })
}

// hasNeighbours reports whether some line is a hub, a shaft or a lubricant.
func (s *sheet) hasNeighbours() bool {
	return slices.ContainsFunc(s.lines, func(l line) bool { return l.part == nil && s.roleByName(&l).role != noRole })
}
