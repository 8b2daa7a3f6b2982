package grid

import (
	"math"
	"regexp"
	"strings"
	"time"
)

// Styles tells the dates of an Excel workbook from its numbers. Both are stored
// as numbers, and only the number format of a cell's style sets them apart.
type Styles struct {
	// From1904 is true where days count from 1904 and not from 1900.
	From1904 bool
	custom   map[int]bool
	formats  []int
}

// decoration is what a number format prints as it stands, or does not print.
var decoration = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^\]]*\]|general|standard|s\.0+`)

// AddFormat defines a number format by its code, such as "dd.mm.yyyy".
func (s *Styles) AddFormat(id int, code string) {
	if s.custom == nil {
		s.custom = map[int]bool{}
	}
	code = decoration.ReplaceAllString(strings.ToLower(code), "")
	s.custom[id] = strings.ContainsAny(code, "dmyhs") && !strings.ContainsAny(code, "0#?")
}

// AddStyle defines the next style by the id of its number format.
func (s *Styles) AddStyle(format int) {
	s.formats = append(s.formats, format)
}

// IsDate reports whether a style shows numbers as dates or times.
func (s *Styles) IsDate(style int) bool {
	if style < 0 || style >= len(s.formats) {
		return false
	}
	id := s.formats[style]
	if date, ok := s.custom[id]; ok {
		return date
	}
	// The built-in formats of ECMA-376 part 1, 18.8.30, with the East Asian and Thai ones.
	return 14 <= id && id <= 22 || 27 <= id && id <= 36 || 45 <= id && id <= 47 ||
		50 <= id && id <= 58 || 71 <= id && id <= 81
}

// Cell gives a stored number as the date or the number that its style makes of it.
func (s *Styles) Cell(style int, value float64) Cell {
	if !s.IsDate(style) {
		return NumberCell(value)
	}
	const lastDay = 2_958_465 // 31 December 9999
	if !(value >= 0 && value <= lastDay) {
		return Cell{Kind: Error, Text: NumberCell(value).Text + " formatted as a date"}
	}
	day := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	switch {
	case s.From1904:
		day = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	case value < 60: // Excel counts a 29 February 1900.
		day = day.AddDate(0, 0, 1)
	}
	days, fraction := math.Modf(value)
	moment := day.AddDate(0, 0, int(days)).Add(time.Duration(math.Round(fraction*86400)) * time.Second)
	layout := "2006-01-02T15:04:05"
	switch {
	case days == 0:
		layout = time.TimeOnly
	case fraction == 0:
		layout = time.DateOnly
	}
	return Cell{Kind: Date, Text: moment.Format(layout)}
}
