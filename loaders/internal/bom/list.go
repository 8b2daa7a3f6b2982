package bom

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/clampcheck/clampcheck/catalogue"
	"github.com/clampcheck/clampcheck/internal/words"
	"github.com/clampcheck/clampcheck/loaders/internal/grid"
	"github.com/clampcheck/clampcheck/loaders/internal/heading"
	"github.com/clampcheck/clampcheck/loaders/internal/table"
)

// readList counts the parts of a parts list and finds the joints among them.
func (s *sheet) readList() {
	s.dropTitles()
	s.file.Parts += len(s.lines)
	if s.Columns == nil {
		s.file.Note(s.Heading(), "no row of headings was recognised, so only designations are read; name the columns, or map them under columns: in the configuration")
	}
	lines := make([]*line, len(s.lines))
	for i := range s.lines {
		lines[i] = &s.lines[i]
		s.checkName(lines[i])
	}
	if !s.Has(heading.Role, heading.Fact) && !slices.ContainsFunc(lines, func(l *line) bool { return l.part != nil }) {
		return
	}
	var joints []member
	for _, g := range s.groups(lines) {
		joints = append(joints, s.readGroup(g)...)
	}
	slices.SortFunc(joints, func(a, b member) int { return a.row.Number - b.row.Number })
	for _, m := range joints {
		s.file.Drafts = append(s.file.Drafts, m.joint)
	}
}

// modelFile matches the name of a part or assembly in a CAD model tree, which also lists features.
var modelFile = regexp.MustCompile(`(?i)\.(prt|asm)\b`)

func isModel(l line) bool {
	text := l.row.Cells[0].Text
	return strings.Contains(text, ".") && modelFile.MatchString(text)
}

// dropTitles leaves out the lines that are not parts: sections, totals and features.
func (s *sheet) dropTitles() {
	counted := s.Has(heading.Quantity, heading.Item)
	tree := len(s.lines) > 0 && isModel(s.lines[0])
	parts, block, breaks := s.lines[:0], int32(0), s.Breaks
	for i, l := range s.lines {
		for ; len(breaks) > 0 && breaks[0] <= i; breaks = breaks[1:] {
			block++
		}
		_, lone := table.Lone(*l.row)
		spanning := len(l.row.Cells) > 1 && l.row.Cells[1].Merged
		designated := l.part != nil && (l.part.Recognition > catalogue.Foreign || strings.ContainsAny(l.part.text, "0123456789"))
		switch {
		case !designated && lone && tree && !slices.ContainsFunc(l.row.Cells, func(c grid.Cell) bool { return modelFile.MatchString(c.Text) }):
		case !designated && (lone && (counted || spanning || !l.named) || l.total()):
			if lone && s.hasFacts(&l) {
				s.unused(&l)
			}
			block++
		case l.named || l.item != "" || s.hasFacts(&l):
			l.block = block
			parts = append(parts, l)
		}
	}
	s.lines = parts
}

// checkName reports a line that may be a joint for all that can be told.
func (s *sheet) checkName(l *line) {
	if l.part != nil && l.part.Recognition == catalogue.Known {
		return
	}
	for _, c := range l.row.Cells {
		switch kind := s.Kind(c); {
		case kind.Names() && table.Failed(c):
			s.file.Fail(s.At(*l.row, c.Column), words.Quote(c.Text)+" stands where a part should be named, so a joint may be missed")
		case (kind == heading.Ordinary || kind == heading.Material) && l.part != nil:
			if m := s.file.Names.Catalogue.Identify(c.Text); m.Recognition == catalogue.Known {
				s.file.Note(s.At(*l.row, c.Column), m.Part.Name+" is not taken for the line's part, because it stands in the column "+words.Quote(s.Column(c).Title))
			}
		}
	}
}

// unused points out facts on a line that is not a joint and adds to none.
func (s *sheet) unused(l *line) {
	if c, ok := s.Cell(*l.row, heading.Fact); ok {
		s.file.Note(s.At(*l.row, c.Column), fmt.Sprintf("%s is not used: its line is not a clamping element or coupling", s.Column(c).Fact))
	}
}

// isJoint reports whether a line is a joint. One that names no known series is,
// where its role says so or it has facts that only a joint has.
func (s *sheet) isJoint(m member) bool {
	switch {
	case m.stated && m.role != noRole:
		return m.role == element
	case m.part != nil:
		return true
	case m.role != noRole || m.stated:
		return false
	}
	return slices.ContainsFunc(m.row.Cells, func(c grid.Cell) bool {
		return s.Kind(c) == heading.Fact && table.Text(c) != "" &&
			(strings.HasPrefix(s.Column(c).Fact, "hub_") || sized.MatchString(s.name(m.line)) && s.Column(c).Fact == "torque")
	})
}

// start makes the joint of a line.
func (s *sheet) start(m *member, parent string) {
	m.joint = s.joint(m.line)
	m.joint.Parent = cmp.Or(parent, s.Sheet)
	if m.part != nil {
		s.givePart(m.joint, m.line)
	} else if c, ok := s.Cell(*m.row, heading.Part, heading.Number, heading.Name, heading.Ident); ok {
		s.Give(m.joint, "part", *m.row, c)
	}
	m.joint.Listed = m.part != nil
}

// name gives the text that describes a line in words.
func (s *sheet) name(l *line) string {
	var texts []string
	for _, c := range l.row.Cells {
		if kind := s.Kind(c); kind.Names() || !s.Has(heading.Name, heading.Part) && (kind == heading.Unknown || kind == heading.Item) {
			texts = append(texts, table.Text(c))
		}
	}
	return strings.Join(texts, "; ")
}
