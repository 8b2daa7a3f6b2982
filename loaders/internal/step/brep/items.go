package brep

import "github.com/clampcheck/clampcheck/loaders/internal/step/part21"

// Bodies lists the solids, shells and meshes in an item of a representation.
// Placements, curves and construction geometry hold none.
func Bodies(item part21.Entity) []part21.Entity {
	switch item.Kind() {
	case "MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP", "SHELL_BASED_SURFACE_MODEL", "FACE_BASED_SURFACE_MODEL",
		"TESSELLATED_SOLID", "TESSELLATED_SHELL", "TRIANGULATED_SURFACE_SET", "COMPLEX_TRIANGULATED_SURFACE_SET",
		"TRIANGULATED_FACE", "COMPLEX_TRIANGULATED_FACE", "CSG_SOLID", "REVOLVED_AREA_SOLID", "EXTRUDED_AREA_SOLID",
		"REVOLVED_FACE_SOLID", "EXTRUDED_FACE_SOLID", "SOLID_REPLICA":
		return []part21.Entity{item}
	case "":
		if item.Is("MANIFOLD_SOLID_BREP") {
			return []part21.Entity{item}
		}
	}
	return nil
}
