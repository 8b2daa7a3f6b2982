package page

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/clampcheck/clampcheck/facts"
	"github.com/clampcheck/clampcheck/internal/result"
)

// joint is a joint as the page lays it out.
type joint struct {
	*result.Joint
	// Number is its place in the summary, and its anchor.
	Number int
	Status status
	// Statuses are those under which the filter shows it: a pass only where it has no other.
	Statuses []status
	// Rows holds the checks, the worst first.
	Rows []check
	// Governs is the check with the least margin, or nil.
	Governs *check
}

// fact is a row of a joint's table of facts.
type fact struct {
	Title, Value, Source, Remark string
}

func newJoint(from *result.Joint, rules map[string]result.Rule) *joint {
	j := &joint{Joint: from}
	for i := range from.Checks {
		j.Rows = append(j.Rows, newCheck(&from.Checks[i], rules[from.Checks[i].Rule], from))
	}
	slices.SortStableFunc(j.Rows, func(a, b check) int { return cmp.Compare(a.Status, b.Status) })
	for i := range j.Rows {
		c := &j.Rows[i]
		if len(j.Statuses) == 0 || c.Status != passed && !slices.Contains(j.Statuses, c.Status) {
			j.Statuses = append(j.Statuses, c.Status)
		}
		if c.counts() && 1-c.usage < j.leastOr(math.Inf(1)) {
			j.Governs = c
		}
	}
	if len(j.Statuses) == 0 {
		j.Statuses = []status{unchecked}
	}
	j.Status = j.Statuses[0]
	return j
}

func (j *joint) leastOr(unknown float64) float64 {
	if j.Governs == nil {
		return unknown
	}
	return 1 - j.Governs.usage
}

func (j *joint) margin() float64 { return j.leastOr(math.Inf(-1)) }

// Findings lists the checks that did not pass.
func (j *joint) Findings() []check {
	return slices.DeleteFunc(slices.Clone(j.Rows), func(c check) bool { return c.Status == passed })
}

// Bars lists the checks that have a limit, the most used first.
func (j *joint) Bars() []check {
	bars := slices.DeleteFunc(slices.Clone(j.Rows), func(c check) bool { return !c.limited })
	slices.SortStableFunc(bars, func(a, b check) int { return cmp.Compare(b.usage, a.usage) })
	return bars
}

// Given lists the facts in the vocabulary's order, and then the other columns.
func (j *joint) Given() []fact {
	var all []fact
	for _, definition := range facts.All() {
		name := definition.Name
		if value, ok := j.Facts[name]; ok {
			row := fact{Title: definition.Title, Value: result.Quantity(name, value), Source: place(value.Source, j.Joint)}
			if slices.Contains(j.Unused, name) {
				row.Remark = "used by no rule"
			}
			all = append(all, row)
		} else if at, ok := j.unreadable(name); ok {
			all = append(all, fact{Title: definition.Title, Source: place(at, j.Joint), Remark: "given, but cannot be used"})
		}
	}
	for _, name := range slices.Sorted(maps.Keys(j.Extra)) {
		all = append(all, fact{Title: name, Value: j.Extra[name].String(), Source: place(j.Extra[name].Source, j.Joint), Remark: "extra"})
	}
	return all
}

func (j *joint) unreadable(name string) (facts.Location, bool) {
	if j.Read == nil {
		return facts.Location{}, false
	}
	at, ok := j.Read.Unreadable[name]
	return at, ok
}

// place words a location, without the file where that is the joint's own.
func place(at facts.Location, of *result.Joint) string {
	if at.File != of.Location.File {
		return at.String()
	}
	at.File = ""
	text := strings.TrimPrefix(at.String(), " › ")
	if line, ok := strings.CutPrefix(text, ":"); ok {
		return "line " + line
	}
	return cmp.Or(text, of.Location.File)
}
