# METADATA
# title: The hub is thick enough not to burst
# description: |
#   The hub's outside diameter reaches the maker's minimum for its yield strength, width and holes. Where the maker
#   prints a smaller, rounded minimum for the same case, that one holds. A material too weak for any hub fails.
#   By clampcheck's choice stacked RCK 40 have a hub of type A, an undeclared hub is type B from twice the longer of
#   Ls and L2, and holes count for Cross+Morse and RINGSPANN as they do for RINGFEDER.
# custom:
#   applies_to: [hubbed]
#   refit: hub
#   core: true
#   margin: true
#   reads:
#     hubbed: [hub_od, hub_yield, hub_material, hub_width, hub_holes]
#     cm: [hub_type, count]
#     rfn: [count, tightening_torque, radial_force]
#     rlk: [tightening_torque, bending_moment]
#   formula: |
#     hub_od ≥ D · √((σ + C·p) / (σ − C·p)) + holes
#     RLK 404: hub_od ≥ 1.2 · D · (H − 1.25) / (H − 3) + holes, H = (σ / (1.27 · Pn) · N / L1)²
#   reference:
#     cm: Cross+Morse, Shaft Clamping Elements, p. 3
#     rfn: RINGFEDER, Locking Assemblies RfN 7012 (2001), p. 11
#   ours:
#     rlk: The maker's text calls the length L_T without listing it; it is read as L1.
package rules.hub["hub-diameter"]

import data.lib.check
import data.lib.material
import data.lib.num
import data.lib.text
import data.methods
import input.facts
import input.part

about := rego.metadata.chain()

verdict := check.at_least(facts.hub_od, _least, "mm") if {
	_least
} else := check.unsolvable("hub_od", "min") if {
	material.hub_yield
	not _least
} else := check.unsolvable("hub_od", "min") if {
	facts.hub_od <= part.D
}

needs := check.missing(["hub_od"]) | material.needs("hub", "yield")

why := said if {
	said := material.unknown("hub", "yield")
} else := $"the hub must be at least {text.number(_least)} mm across" if {
	_least
}

message := $"hub is {shown.actual} across; it needs at least {shown.limit}" if {
	shown := text.figures(verdict)
} else := $"hub is {text.number(facts.hub_od)} mm across, which leaves no wall around its bore of {part.D} mm" if {
	not material.hub_yield
} else := $"no hub of {material.name("hub")} is thick enough; it needs a yield above {text.number(_weakest)} N/mm²"

working := methods[part.family].hub_working

fixes[1] := check.fix($"a hub of {across} mm", {"hub_od": across}) if across := num.up_to(_least)

fixes[2] := check.fix($"a hub at least {width} mm wide and {across} mm across", changes) if {
	width := num.up_to(methods[part.family].wide)
	width > object.get(facts, "hub_width", 0)
	wider := _least with input.facts.hub_width as width
	across := num.up_to(wider)
	not _no_better(across)
	changes := {"hub_width": width, "hub_od": across}
}

fixes[3] := check.fix($"a yield of {_enough} N/mm²", {"hub_yield": _enough})

fixes[3] := check.fix($"a yield of {yield} N/mm² and a hub of {across} mm", {"hub_yield": yield, "hub_od": across}) if {
	not _least
	not _enough
	yield := 10 * num.up_to(_weakest / 4)
	stronger := _least with input.facts.hub_yield as yield
	across := num.up_to(stronger)
}

assumptions := methods[part.family].hub_assumptions | material.hub_assumptions

_least := methods[part.family].least_hub

_weakest := methods[part.family].weakest

_enough := yield if {
	yield := num.up_to(methods[part.family].yield_for_hub)
	yield <= material.strongest
}

_no_better(across) if across >= num.up_to(_least)
