package bom

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/clampcheck/clampcheck/internal/words"
	"github.com/clampcheck/clampcheck/loaders/internal/heading"
)

// role is what a line is to a joint.
type role uint8

const (
	noRole role = iota
	element
	hub
	shaft
	secondShaft
	lubricant
)

// casting is a line's role and how it is known.
type casting struct {
	role role
	// stated is true where the role column gives it.
	stated bool
	// unsure is true where the name may as well be that of something else.
	unsure bool
	// rimmed is true for a hub whose overall sizes are not those of its boss.
	rimmed bool
}

var (
	roles = map[role]words.Set{
		element:     words.NewSet("element, clamping element, locking assembly, joint, coupling, Spannsatz, Spannelement, Kupplung, accouplement, calettatore, giunto"),
		hub:         words.NewSet("hub, boss, Nabe, moyeu, mozzo"),
		shaft:       words.NewSet("shaft, shaft 1, axle, spindle, Welle, Achse, arbre, albero"),
		secondShaft: words.NewSet("shaft 2, second shaft, Welle 2, arbre 2, albero 2"),
		lubricant:   words.NewSet("lubricant, lube, oil, Schmierstoff, lubrifiant, lubrificante"),
	}
	wheels = words.NewSet("pulley, sheave, gear, gearwheel, pinion, sprocket, wheel, flywheel, chainwheel, Ritzel, " +
		"poulie, pignon, engrenage, roue, volant, puleggia, pignone, ingranaggio, ruota, volano")
	// leading nouns are those of languages that put the noun before what qualifies it.
	leading = words.NewSet("moyeu, arbre, poulie, pignon, engrenage, roue, volant, mozzo, albero, puleggia, pignone, ingranaggio, ruota, volano")
	flanged = words.NewSet("flange, flanged, stepped, disc, disk, weld, Flansch, bride, flangia, flangiato")
	// qualifiers may follow a noun without making it the name of something else.
	qualifiers = words.NewSet("left, right, lh, rh, upper, lower, front, rear, inner, outer, drive, driven, input, output, end, extension, side, " +
		"machined, turned, hollow, solid, steel, diameter, dia, od, id, mm, x, prt, sldprt, ipt, par, rev, links, rechts")
	// accessories are parts that are named after the hub or shaft which they serve.
	accessories = words.NewSet("cap, cover, bolt, bolts, screw, screws, nut, nuts, washer, key, pin, seal, ring, circlip, clip, collar, spacer, shim, " +
		"sleeve, bush, bushing, bearing, bearings, guard, housing, bracket, support, holder, mount, retainer, gasket, label, tool, puller, encoder, sensor, " +
		"belt, chain, coupling, coupler, box, unit, reducer, usb, ethernet, " +
		"Schraube, Mutter, Passfeder, Deckel, Lager, Dichtung, Zylinder, Kupplung")
	prepositions = words.NewSet("for, with, to, fits, für, mit, zu, pour, avec, per, con")
	assemblies   = words.NewSet("assembly, assy, asm, kit, weldment, Baugruppe, kpl, komplett")

	lubricating = regexp.MustCompile(`\b(oil|grease|paste|lubricant|lube|mos2|moly\w*|anti ?seize|\w*(fett|paste)|(montage|mineral|maschinen|schmier)?ol|` +
		`schmier(stoff|mittel)|huile|graisse|pate|lubrifiant|olio|grasso|pasta|lubrificante)\b`)
	otherUse = regexp.MustCompile(`\b(bearings?|gear\w*|chain|hydraulic|engine|motor|cutting|thermal|solder|seal\w*|nipple|fitting|gun|cup|plug|filter|pump|` +
		`level|gauge|sight|ring|tank|pan|hose|line|free|washer|bush\w*|coated|\w*lager\w*|getriebe\w*|ketten\w*|roulements?|chaine|reducteur|cuscinett\w|catena|riduttore)\b`)
	forAssembly = regexp.MustCompile(`\b(assembly|mounting|montag\w*|paste|pate|pasta|anti ?seize|mos2|moly\w*|mineral\w*|minerale|(light|thin|machine) oil|maschinenol)\b`)
)

// cast gives a line's role, from the role column or else from its name.
func (s *sheet) cast(l *line) casting {
	byName := s.roleByName(l)
	stated := words.Key(s.Text(*l.row, heading.Role))
	if stated == "" {
		return byName
	}
	c := casting{stated: true, rimmed: byName.rimmed}
	for role, names := range roles {
		if names[stated] {
			c.role = role
		}
	}
	if wheels[stated] {
		c.role, c.rimmed = hub, true
	}
	return c
}

// roleByName reads each of a line's names. Where they differ, it is unsure.
func (s *sheet) roleByName(l *line) casting {
	var c casting
	for name := range strings.SplitSeq(s.name(l), "; ") {
		switch next := roleOf(name); {
		case c.role == noRole:
			c = next
		case next.role == c.role:
			c.unsure, c.rimmed = c.unsure && next.unsure, c.rimmed || next.rimmed
		case next.role != noRole:
			c.unsure = true
		}
	}
	return c
}

// roleOf tells "Drum hub" and "HUB, DRUM" from "Hub bolt" and "Key for hub".
func roleOf(name string) casting {
	all := words.Split(name)
	if text := strings.Join(all, " "); mayLubricate(text) && lubricating.MatchString(text) {
		if otherUse.MatchString(text) {
			return casting{}
		}
		return casting{role: lubricant, unsure: !forAssembly.MatchString(text)}
	}
	if at := slices.IndexFunc(all, func(w string) bool { return prepositions[w] }); at >= 0 {
		all = all[:at]
	}
	var c casting
	at := -1
	for i, word := range all {
		if noun := nounRole(word); noun.role != noRole && (at < 0 || !leading[all[at]]) {
			c, at = noun, i
		}
	}
	switch {
	case at < 0, leading[all[at]] && slices.ContainsFunc(all[:at], plainWord):
		return casting{}
	case !leading[all[at]] && (slices.ContainsFunc(all[at:], func(w string) bool { return accessories[w] || w == "motor" }) || at > 0 && all[at-1] != "bearing" && accessories[all[at-1]]):
		return casting{}
	}
	c.rimmed = c.rimmed || c.role == hub && slices.ContainsFunc(all, func(w string) bool { return flanged[w] || strings.HasPrefix(w, "flansch") })
	// What follows a comma or a bracket qualifies the noun, and so does what follows a size.
	phrase := words.Split(name[:strings.IndexAny(name+",", ",(")])
	if at+1 < len(phrase) && at+1 < len(all) && !leading[all[at]] && !german(all[at]) {
		c.unsure = plainWord(all[at+1]) && !qualifiers[all[at+1]]
	}
	// In "BOLT, HUB" the noun is before the comma.
	c.unsure = c.unsure || at >= len(phrase) && slices.ContainsFunc(phrase, plainWord) || slices.ContainsFunc(all, func(w string) bool { return assemblies[w] })
	return c
}

// mayLubricate spares most names the search for a lubricant.
func mayLubricate(text string) bool {
	return slices.ContainsFunc(lubricantStems, func(stem string) bool { return strings.Contains(text, stem) })
}

var lubricantStems = strings.Fields("oil gra grease past pate lub mos2 ol seize fett schmier huile")

// plainWord reports whether a word is neither a number nor a code.
func plainWord(word string) bool {
	return len(word) > 1 && !strings.ContainsFunc(word, unicode.IsDigit)
}

func german(word string) bool {
	return strings.HasSuffix(word, "nabe") || strings.HasSuffix(word, "welle")
}

var wheelEndings = strings.Fields("riemenscheibe seilscheibe schwungscheibe zahnscheibe zahnrad kettenrad stirnrad kegelrad schneckenrad schwungrad laufrad riemenrad ritzel")

func nounRole(word string) casting {
	word = strings.TrimRightFunc(word, unicode.IsDigit)
	switch {
	case strings.HasPrefix(word, "kupplung"):
		return casting{}
	case roles[hub][word] || strings.HasSuffix(word, "nabe"):
		return casting{role: hub}
	case roles[shaft][word] || strings.HasSuffix(word, "welle") || strings.HasSuffix(word, "shaft"):
		return casting{role: shaft}
	case wheels[word] || slices.ContainsFunc(wheelEndings, func(ending string) bool { return strings.HasSuffix(word, ending) }):
		return casting{role: hub, rimmed: true}
	}
	return casting{}
}
