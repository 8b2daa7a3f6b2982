# METADATA
# title: The shaft does not yield
# description: The pressure in effect on the shaft stays below its yield strength.
# custom:
#   applies_to: [friction]
#   core: true
#   margin: true
#   reads:
#     friction: [shaft_yield, shaft_material]
#     rfn: [tightening_torque, radial_force]
#     rlk: [tightening_torque, bending_moment]
#   formula: p < σ
#   reference:
#     friction: Cross+Morse, Shaft Clamping Elements, p. 3
#     rfn: RINGFEDER, Locking Assemblies RfN 7012 (2001), p. 11
#   ours:
#     rlk: RINGSPANN says nothing of the shaft's strength; the rule of Cross+Morse is borrowed.
package rules.shaft["shaft-pressure"]

import data.lib.check
import data.lib.material
import data.lib.num
import data.lib.text
import data.methods
import input.part

about := rego.metadata.chain()

verdict := check.below(methods[part.family].shaft_pressure, material.shaft_yield, "N/mm²")

needs := material.needs("shaft", "yield")

why := material.unknown("shaft", "yield")

message := $"pressure on the shaft is {shown.actual}; it must stay below the yield of {shown.limit}" if {
	shown := text.figures(verdict)
}

fixes[1] := material.stronger("shaft", num.above(verdict.actual))

assumptions contains said if some said in material.shaft_assumptions

assumptions contains said if some said in methods[part.family].pressure_assumptions
