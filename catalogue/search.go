package catalogue

import (
	"slices"
	"strings"
)

// Search lists the parts of a series, maker or size, in the order of the tables. Each
// word of the query must match: "RCK 40", "ringfeder 50", "50x80". A bare number is a
// shaft diameter. An empty query lists every part.
func (c *Catalogue) Search(query string) []*Part {
	named := slices.DeleteFunc(c.Parts(), func(p *Part) bool { return !strings.HasPrefix(squeeze(p.Name), squeeze(query)) })
	if len(named) > 0 {
		return named
	}
	terms := strings.Fields(query)
	for i := 0; i+1 < len(terms); i++ {
		if c.seriesNamed(terms[i]+terms[i+1]) != nil {
			terms = slices.Replace(terms, i, i+2, terms[i]+terms[i+1])
		}
	}
	return slices.DeleteFunc(c.Parts(), func(p *Part) bool {
		return slices.ContainsFunc(terms, func(term string) bool { return !p.answers(term) })
	})
}

func (p *Part) answers(term string) bool {
	if tokens := tokenize(term); len(tokens) == 1 {
		if shaft, n := numberAt(tokens); n > 0 {
			return p.Takes(shaft, 0) || strings.HasSuffix(p.Series, term)
		}
	}
	return strings.Contains(squeeze(p.Name), squeeze(term)) || strings.Contains(squeeze(p.Reference), squeeze(term))
}
