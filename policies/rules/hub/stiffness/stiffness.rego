# METADATA
# title: Hub and shaft are as stiff as steel
# description: The ratings of RLK 404 hold only where hub and shaft both have a modulus of at least 170 GPa.
# custom:
#   applies_to: [rlk]
#   core: true
#   reads: [hub_modulus, hub_material, shaft_modulus, shaft_material]
#   formula: E ≥ 170 GPa
package rules.hub.stiffness

import data.lib.check
import data.lib.material
import data.lib.text
import input.facts

about := rego.metadata.chain()

verdict := check.at(_source(_softer), comparison) if {
	comparison := check.at_least(_moduli[_softer], _least, "GPa")
	true in {count(_moduli) == 2, comparison.status == "fail"}
}

needs := material.needs("hub", "modulus") | material.needs("shaft", "modulus")

why := said if {
	said := material.unknown("hub", "modulus")
} else := material.unknown("shaft", "modulus")

message := $"the {_softer} has a modulus of {shown.actual}; it needs at least {shown.limit}" if {
	shown := text.figures(verdict)
}

fixes[1] := check.fix($"hub and shaft of steel, or another material of {_least} GPa or more", changes) if {
	changes := {"hub_modulus": _least, "shaft_modulus": _least}
}

assumptions contains said if {
	some member, modulus in _moduli
	endswith(_source(member), "_material")
	said := $"{member} modulus {modulus} GPa, typical of {input.materials[member].name}"
}

_least := 170

_moduli[member] := material.modulus(member) if some member in ["hub", "shaft"]

_softer := min([[modulus, member] | some member, modulus in _moduli])[1]

_source(member) := fact if {
	fact := $"{member}_modulus"
	facts[fact]
} else := $"{member}_material"
