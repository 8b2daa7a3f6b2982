package report

import (
	"io"
	"strings"
	"text/tabwriter"

	"github.com/clampcheck/clampcheck/facts"
	"github.com/clampcheck/clampcheck/internal/report/say"
)

// style is a terminal's code for a colour or weight.
type style string

const (
	normal style = ""
	bold   style = "1"
	faint  style = "2"
	red    style = "1;31"
	green  style = "32"
	yellow style = "1;33"
	cyan   style = "36"
)

// screen writes lines of text. All text goes through inert, so the only codes are its own. It keeps the first error.
type screen struct {
	w      io.Writer
	colour bool
	err    error
}

// span is a stretch of a line in one style.
type span struct {
	style style
	text  string
}

var logCommands = strings.NewReplacer("##[", "## [", "##vso[", "## vso[")

// inert makes a text plain, and breaks up what a pipeline would take for a command in its log.
func inert(text string) string {
	if text = say.Plain(text); strings.Contains(text, "##") {
		text = logCommands.Replace(text)
	}
	if strings.HasPrefix(strings.TrimSpace(text), "::") {
		text = strings.Replace(text, "::", ": :", 1)
	}
	return text
}

func (s *screen) write(text string) {
	if s.err == nil {
		_, s.err = io.WriteString(s.w, text)
	}
}

func (s *screen) spans(spans ...span) {
	for _, each := range spans {
		each.text = inert(each.text)
		if s.colour && each.style != normal {
			s.write("\x1b[" + string(each.style) + "m" + each.text + "\x1b[0m")
		} else {
			s.write(each.text)
		}
	}
	s.write("\n")
}

func (s *screen) line(text string) { s.spans(span{normal, text}) }

// labelled writes a label and its items on one line, unless there are none.
func (s *screen) labelled(style style, label, separator string, items ...string) {
	if text := strings.Join(items, separator); text != "" {
		s.spans(span{style, label}, span{normal, text})
	}
}

// table writes rows in aligned columns.
func (s *screen) table(indent string, rows [][]string) {
	var aligned strings.Builder
	columns := tabwriter.NewWriter(&aligned, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		for _, cell := range row {
			_, _ = io.WriteString(columns, inert(cell)+"\t")
		}
		_, _ = io.WriteString(columns, "\n")
	}
	_ = columns.Flush()
	for line := range strings.Lines(aligned.String()) {
		s.write(indent + strings.TrimRight(line, " \n") + "\n")
	}
}

// remarks writes the notices, then the problems.
func (s *screen) remarks(notices, problems []facts.Problem) {
	for _, notice := range notices {
		s.labelled(cyan, "note: ", "", notice.Error())
	}
	for _, problem := range problems {
		s.labelled(red, "problem: ", "", problem.Error())
	}
	if len(notices)+len(problems) > 0 {
		s.line("")
	}
}
