package marked

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"
)

const (
	contentTypes  = "[Content_Types].xml"
	spreadsheetML = "application/vnd.openxmlformats-officedocument.spreadsheetml."
)

// relation links a part to another. Its kind is the last word of its type, which begins with its base.
type relation struct{ id, base, kind, target string }

func relationsPart(of string) string {
	folder, name := path.Split(of)
	return folder + "_rels/" + name + ".rels"
}

func (p *parts) relations(of string) []relation {
	if !p.has(relationsPart(of)) {
		return nil
	}
	var all []relation
	for e := range p.view(relationsPart(of)).ChildElementsSeq() {
		target := strings.ReplaceAll(attribute(e, "Target"), `\`, "/")
		if !path.IsAbs(target) {
			target = path.Join(path.Dir(of), target)
		}
		base, kind := path.Split(attribute(e, "Type"))
		all = append(all, relation{attribute(e, "Id"), strings.TrimSuffix(base, "/"), kind, strings.TrimPrefix(target, "/")})
	}
	return all
}

// related gives a part's first relation of a kind. Where there is none its target is empty.
func (p *parts) related(of, kind string) relation {
	return first(p.relations(of), func(r relation) bool { return r.kind == kind })
}

func first(relations []relation, wanted func(relation) bool) relation {
	if at := slices.IndexFunc(relations, wanted); at >= 0 {
		return relations[at]
	}
	return relation{}
}

// attach adds a part that belongs to another, and gives the id of their relation.
func (b *book) attach(to, kind, name, contentType, content string) string {
	b.put(name, []byte(content))
	add(b.edit(contentTypes), "Override", "PartName", "/"+name, "ContentType", contentType)
	if !b.has(relationsPart(to)) {
		b.put(relationsPart(to), []byte(declaration+`<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>`))
	}
	existing, id := b.relations(to), ""
	for n := 1; id == "" || slices.ContainsFunc(existing, func(r relation) bool { return r.id == id }); n++ {
		id = "rId" + strconv.Itoa(n)
	}
	add(b.edit(relationsPart(to)), "Relationship", "Id", id, "Type", b.relationBase+"/"+kind, "Target", relative(to, name))
	return id
}

// relative gives the way from one part to another.
func relative(from, to string) string {
	up := ""
	for folder := path.Dir(from); folder != "."; folder = path.Dir(folder) {
		if rest, ok := strings.CutPrefix(to, folder+"/"); ok {
			return up + rest
		}
		up += "../"
	}
	return up + to
}

// detach removes a part that belongs to another.
func (b *book) detach(from string, r relation) {
	b.remove(r.target)
	b.remove(relationsPart(r.target))
	drop(b.edit(relationsPart(from)), func(e *etree.Element) bool { return attribute(e, "Id") == r.id })
	drop(b.edit(contentTypes), func(e *etree.Element) bool { return key(attribute(e, "PartName")) == key(r.target) })
}

func drop(parent *etree.Element, unwanted func(*etree.Element) bool) {
	for _, e := range parent.ChildElements() {
		if unwanted(e) {
			parent.RemoveChild(e)
		}
	}
}

// refer makes an element name a relation.
func (b *book) refer(e *etree.Element, id string) {
	if e.CreateAttr("r:id", id).NamespaceURI() != b.relationBase {
		e.CreateAttr("xmlns:r", b.relationBase)
	}
}
