# METADATA
# title: A rigid coupling is not used as a flexible one
# description: A rigid coupling takes no radial force and no misalignment.
# custom:
#   applies_to: [rigid]
#   when: [radial_force, misalignment_angular, misalignment_axial, misalignment_radial]
package rules.loads["rigid-coupling"]

import data.lib.check
import data.lib.joint
import input.facts
import input.part

about := rego.metadata.chain()

verdict := check.holds(true) if {
	_present == []
} else := check.at(_present[0], check.holds(false))

message := "there is no radial force or misalignment" if {
	_present == []
} else := $"{concat(" and ", _present)} must be 0: {part.series} is not a flexible coupling"

fixes[1] := check.fix("shafts that are aligned and have their own bearings", {fact: 0 | some fact in _present})

assumptions := joint.assumed(_loads)

_loads := ["radial_force", "misalignment_angular", "misalignment_axial", "misalignment_radial"]

_present := [fact | some fact in _loads; facts[fact] > 0]
