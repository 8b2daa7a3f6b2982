# METADATA
# title: The shafts fit the coupling's hubs
# description: |
#   Each stated shaft is within its hub's largest bore. The designation's first letter goes with the first shaft.
#   With a spacer the second shaft goes in the flange hub. Where the designation leaves the hub open, a stated bush
#   settles it.
# custom:
#   applies_to: [tyre]
#   core: true
#   rating: true
#   reads: [shaft_diameter, shaft2_diameter, shaft_gap, bush, bush2]
#   formula: shaft ≤ max_bore
#   reference: Reich, MULTI CROSS RILLO (April 2003), p. 8
package rules.coupling["coupling-bore"]

import data.lib.check
import data.lib.num
import data.lib.text
import data.methods.tyre
import input.facts

about := rego.metadata.chain()

verdict := check.worst([check.at(side.shaft, check.at_most(facts[side.shaft], _largest(side), "mm")) |
	some side in tyre.sides
])

needs := check.missing(["shaft_diameter", "shaft2_diameter"])

message := $"shaft is {shown.actual}; the {side.name} can be bored to {shown.limit}" if {
	shown := text.figures(verdict)
	some side in tyre.sides
	side.shaft == verdict.at
}

fixes[1] := check.fix(concat(" and ", said), {side.shaft: _largest(side) | some side in _too_small}) if {
	said := [$"a shaft of at most {_largest(side)} mm in the {side.name}" | some side in _too_small]
}

assumptions contains said if some said in tyre.hub_assumptions

assumptions contains $"the shaft in the {side.name}, which is not given, fits" if {
	some side in tyre.sides
	not facts[side.shaft]
}

_too_small := [side | some side in tyre.sides; num.below(_largest(side), facts[side.shaft])]

_largest(side) := tyre.largest_bore([hub | some hub in side.hubs; hub.taper_bush == size]) if {
	size := tyre.bush(facts[side.bush]).size
} else := tyre.largest_bore(side.hubs)
