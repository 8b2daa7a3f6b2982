package catalogue

import (
	"slices"
	"strconv"
	"strings"
	"sync"
)

// Material is a hub or shaft material.
type Material struct {
	Name string
	// Yield is in N/mm² and Modulus in GPa.
	Yield, Modulus float64
	// Basis says where the yield figure comes from.
	Basis string
	// AlsoWritten lists its other names.
	AlsoWritten []string

	// kinds are the wider materials whose names may stand beside its own, as in "C45 steel".
	kinds []string
}

// Materials lists the known materials.
func Materials() []Material { return slices.Clone(materials()) }

var materials = sync.OnceValue(func() []Material {
	var all []Material
	for r := range records("materials.csv") {
		m := Material{Name: r.Cells["material"], Basis: r.Cells["basis"], AlsoWritten: list(r.Cells["also_written"]), kinds: list(r.Cells["kind_of"])}
		m.Yield, _ = strconv.ParseFloat(r.Cells["yield_MPa"], 64)
		m.Modulus, _ = strconv.ParseFloat(r.Cells["modulus_GPa"], 64)
		all = append(all, m)
	}
	return all
})

var materialsByName = sync.OnceValue(func() map[string]Material {
	byName := map[string]Material{}
	for _, m := range materials() {
		for _, name := range append([]string{m.Name}, m.AlsoWritten...) {
			byName[squeeze(name)] = m
		}
	}
	return byName
})

// mostMaterialWords bounds the search for names within a text.
const mostMaterialWords = 16

// FindMaterial looks a material up by any of its names, also as "Steel, Mild"
// or "1.0503 (C45)". Every word must be accounted for: "42CrMo4 annealed" is
// not 42CrMo4, and an unknown material is never taken for steel.
func FindMaterial(text string) (Material, bool) {
	byName := materialsByName()
	kind, grade, _ := strings.Cut(text, ",")
	for _, name := range []string{text, grade + kind} {
		if m, ok := byName[squeeze(name)]; ok {
			return m, true
		}
	}
	words := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" \t\u00a0,;/()", r) })
	if len(words) > mostMaterialWords {
		return Material{}, false
	}
	var named []Material
	for len(words) > 0 {
		n := len(words)
		for n > 0 && byName[squeeze(strings.Join(words[:n], ""))].Name == "" {
			n--
		}
		if n == 0 {
			return Material{}, false
		}
		named = append(named, byName[squeeze(strings.Join(words[:n], ""))])
		words = words[n:]
	}
	for _, m := range named {
		other := func(o Material) bool { return o.Name != m.Name && !slices.Contains(m.kinds, o.Name) }
		if !slices.ContainsFunc(named, other) {
			return m, true
		}
	}
	return Material{}, false
}
