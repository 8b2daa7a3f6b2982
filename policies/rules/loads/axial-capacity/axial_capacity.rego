# METADATA
# title: The joint carries the axial force
# description: The axial force stays within the axial rating in effect.
# custom:
#   applies_to: [friction]
#   when: [axial_force]
#   rating: true
#   margin: true
#   reads:
#     friction: [count]
#     disc: [shaft_diameter]
#     rfn: [tightening_torque, element_spacing]
#     rlk: [tightening_torque]
#   formula: |
#     Fa < F
#     RfN 7012 and RLK 404: Fa ≤ F
#   reference:
#     cross-morse: Cross+Morse, Shaft Clamping Elements, p. 4
#     rfn: RINGFEDER, Locking Assemblies RfN 7012 (2001), p. 10
package rules.loads["axial-capacity"]

import data.lib.check
import data.lib.num
import data.lib.text
import data.methods
import input.facts
import input.part

about := rego.metadata.chain()

verdict := check.below(facts.axial_force, methods[part.family].axial, "kN") if {
	methods[part.family].strict
} else := check.at_most(facts.axial_force, methods[part.family].axial, "kN")

needs := methods[part.family].rating_needs

why := methods[part.family].rating_why

message := $"axial force is {shown.actual}; the joint is rated for {shown.limit}" if shown := text.figures(verdict)

fixes[1] := check.fix($"an axial force of at most {force} kN", {"axial_force": force}) if {
	force := num.under(verdict.limit)
}

assumptions := methods[part.family].rating_assumptions
