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
	// names lists the parts in the order of their tables.
	names []string
	// editions holds each part's editions, the default last.
	editions map[string][]*Part
	// articles holds the parts that each ident or article number stands for.
	articles map[string][]*Part
	// added holds the rows that With added, for the digest.
	added []Record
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
	links    []link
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
	// sizes holds part names by sizeKey.
	sizes map[string]string
}

// Builtin gives the catalogue that is embedded in the program.
func Builtin() *Catalogue { return builtin() }

var builtin = sync.OnceValue(func() *Catalogue {
	c := &Catalogue{editions: map[string][]*Part{}, articles: map[string][]*Part{}}
	families := readFamilies()
	for r := range records("series.csv") {
		at := slices.IndexFunc(families, func(f *family) bool { return f.name == r.Cells["family"] })
		c.series = append(c.series, newSeries(r, r.Cells["series"], families[at]))
	}
	for _, f := range families {
		for r := range records(f.table) {
			if err := c.add(r, c.seriesNamed(r.Cells["series"])); err != nil {
				panic(fmt.Errorf("%s: %w", r.Source, err))
			}
		}
	}
	return c
})

func readFamilies() []*family {
	var families []*family
	for r := range records("families.csv") {
		f := &family{
			name: r.Cells["family"], table: r.Cells["table"], plainMethod: r.Cells["plain_method"],
			seat: Seat(r.Cells["seat"]), halves: r.Cells["designation"] == "halves",
			aliases: list(r.Cells["also_written"]), variant: r.Cells["variant"], required: strings.Fields(r.Cells["required"]),
		}
		for l := range records("links.csv") {
			if l.Cells["family"] == f.name {
				linked := link{name: l.Cells["name"], key: l.Cells["key"], rows: map[string][]Row{}}
				for _, row := range rows(l.Cells["table"]) {
					linked.rows[row.Labels[linked.key]] = append(linked.rows[row.Labels[linked.key]], row)
				}
				f.links = append(f.links, linked)
			}
		}
		families = append(families, f)
	}
	return families
}

func newSeries(r Record, method string, f *family) *series {
	s := &series{
		name: r.Cells["series"], squeezed: squeeze(r.Cells["series"]), method: method, family: f, sizes: map[string]string{},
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

// Parts lists every part in its default edition, in the order of the tables.
func (c *Catalogue) Parts() []*Part {
	parts := make([]*Part, len(c.names))
	for i, name := range c.names {
		parts[i] = c.latest(name)
	}
	return parts
}

func (c *Catalogue) latest(name string) *Part {
	editions := c.editions[name]
	return editions[len(editions)-1]
}

// Editions lists a part as each edition prints it, the default last.
func (c *Catalogue) Editions(p *Part) []*Part {
	if editions := c.editions[p.Name]; len(editions) > 1 {
		return slices.Clone(editions)
	}
	return []*Part{p}
}

// EditionNames lists the names of all editions.
func (c *Catalogue) EditionNames() []string {
	var names []string
	for _, name := range c.names {
		for _, p := range c.editions[name] {
			if p.Edition != "" && !slices.Contains(names, p.Edition) {
				names = append(names, p.Edition)
			}
		}
	}
	return names
}

// SHA256 identifies the tables, those that With added included.
func (c *Catalogue) SHA256() string {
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
