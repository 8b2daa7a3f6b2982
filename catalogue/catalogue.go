// Package catalogue holds the makers' tables and looks things up in them:
// parts by designation, materials by name, and ISO 286 tolerances by size.
// It judges nothing.
package catalogue

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"sync"
)

const variantsTable = "variants"

// Catalogue is a set of parts. It is safe for concurrent use.
type Catalogue struct {
	series []*series
	// articles holds the series that use each ident or article number.
	articles map[string][]*series
	// added holds the rows that With added, for the digest.
	added []Record
	// sha256 gives the digest, which is worked out once.
	sha256 func() string
}

// family is a way of tabulating and designating parts.
type family struct {
	name, table, plainMethod string
	seat                     Seat
	// halves is true where a designation is a size and hub letters instead of d x D.
	halves  bool
	aliases []string
	// variant is the column that tells apart several rows of one part.
	variant  string
	required []string
	links    func() []link
}

// link is a side table whose rows belong to the parts with the same key, or to all where key is empty.
type link struct {
	name, key string
	rows      map[string][]Row
}

// series is a range of sizes under one name.
type series struct {
	name, method, maker, publication, page string
	squeezed                               string
	family                                 *family
	// spellings holds the ways to write the name, as tokens.
	spellings [][]token
	// stock gives the parts. Those of a built-in series are read when they are first asked for.
	stock func() *stock
}

// Builtin gives the catalogue that is embedded in the program.
func Builtin() *Catalogue { return builtin() }

var builtin = sync.OnceValue(func() *Catalogue {
	c := &Catalogue{articles: map[string][]*series{}}
	c.sha256 = sync.OnceValue(c.digest)
	families := readFamilies()
	for r := range records("series.csv") {
		at := slices.IndexFunc(families, func(f *family) bool { return f.name == r.Cells["family"] })
		s := newSeries(r, r.Cells["series"], families[at])
		s.stock = sync.OnceValue(s.readStock)
		c.series = append(c.series, s)
	}
	for _, f := range families {
		if slices.ContainsFunc(tableColumns(f), func(column string) bool { return slices.Contains(articleColumns, column) }) {
			for r := range records(f.table) {
				c.noteArticles(r, c.seriesNamed(r.Cells["series"]))
			}
		}
	}
	return c
})

var articleColumns = []string{"ident", "article"}

func (c *Catalogue) noteArticles(r Record, s *series) {
	for _, column := range articleColumns {
		if number := r.Cells[column]; number != "" && !slices.Contains(c.articles[number], s) {
			c.articles[number] = append(slices.Clip(c.articles[number]), s)
		}
	}
}

// numbered lists the parts that an ident or article number stands for.
func (c *Catalogue) numbered(number string) []*Part {
	var parts []*Part
	for _, s := range c.articles[number] {
		parts = append(parts, s.stock().articles[number]...)
	}
	return parts
}

func readFamilies() []*family {
	var families []*family
	for r := range records("families.csv") {
		f := &family{
			name: r.Cells["family"], table: r.Cells["table"], plainMethod: r.Cells["plain_method"],
			seat: Seat(r.Cells["seat"]), halves: r.Cells["designation"] == "halves",
			aliases: list(r.Cells["also_written"]), variant: r.Cells["variant"], required: strings.Fields(r.Cells["required"]),
		}
		f.links = sync.OnceValue(f.readLinks)
		families = append(families, f)
	}
	return families
}

func (f *family) readLinks() []link {
	var links []link
	for r := range records("links.csv") {
		if r.Cells["family"] == f.name {
			l := link{name: r.Cells["name"], key: r.Cells["key"], rows: map[string][]Row{}}
			for _, row := range rows(r.Cells["table"]) {
				l.rows[row.Labels[l.key]] = append(l.rows[row.Labels[l.key]], row)
			}
			links = append(links, l)
		}
	}
	return links
}

func newSeries(r Record, method string, f *family) *series {
	s := &series{
		name: r.Cells["series"], squeezed: squeeze(r.Cells["series"]), method: method, family: f,
		maker: r.Cells["maker"], publication: r.Cells["publication"], page: r.Cells["page"],
	}
	for _, spelling := range append([]string{s.name}, list(r.Cells["also_written"])...) {
		s.spellings = append(s.spellings, tokenize(spelling))
	}
	return s
}

func (c *Catalogue) seriesNamed(name string) *series {
	name = squeeze(name)
	for _, s := range c.series {
		if s.squeezed == name {
			return s
		}
	}
	return nil
}

// Parts lists every part in its default edition, series by series.
func (c *Catalogue) Parts() []*Part {
	var parts []*Part
	for _, s := range c.series {
		for _, name := range s.stock().names {
			parts = append(parts, s.latest(name))
		}
	}
	return parts
}

// Editions lists a part as each edition prints it, the default last.
func (c *Catalogue) Editions(p *Part) []*Part {
	for _, s := range c.series {
		if s.name == p.Series && len(s.stock().editions[p.Name]) > 1 {
			return slices.Clone(s.stock().editions[p.Name])
		}
	}
	return []*Part{p}
}

// EditionNames lists the names of all editions.
func (c *Catalogue) EditionNames() []string {
	var names []string
	for _, latest := range c.Parts() {
		for _, p := range c.Editions(latest) {
			if p.Edition != "" && !slices.Contains(names, p.Edition) {
				names = append(names, p.Edition)
			}
		}
	}
	return names
}

// SHA256 identifies the tables, those that With added included.
func (c *Catalogue) SHA256() string { return c.sha256() }

func (c *Catalogue) digest() string {
	hash := sha256.New()
	names, _ := fs.Glob(embedded, "tables/*.csv")
	for _, name := range names {
		data, _ := embedded.ReadFile(name)
		hash.Write(data)
	}
	for _, r := range c.added {
		fmt.Fprintf(hash, "%q\n", r.Cells)
	}
	return hex.EncodeToString(hash.Sum(nil))
}
