# METADATA
# title: The hub's bore does not yield
# description: The pressure in effect on the hub's bore stays below its yield strength.
# custom:
#   applies_to: [rfn, rlk]
#   core: true
#   margin: true
#   reads:
#     hubbed: [hub_yield, hub_material, tightening_torque]
#     rfn: [radial_force]
#     rlk: [bending_moment]
#   formula: p_hub < σ
#   reference: RINGFEDER, Locking Assemblies RfN 7012 (2001), p. 11
#   ours:
#     rlk: RINGSPANN states no such limit; that of RINGFEDER is borrowed.
package rules.hub["hub-pressure"]

import data.lib.check
import data.lib.material
import data.lib.num
import data.lib.text
import data.methods
import input.part

about := rego.metadata.chain()

verdict := check.below(methods[part.family].hub_pressure, material.hub_yield, "N/mm²")

needs := material.needs("hub", "yield")

why := material.unknown("hub", "yield")

message := $"pressure on the hub is {shown.actual}; it must stay below the yield of {shown.limit}" if {
	shown := text.figures(verdict)
}

fixes[1] := material.stronger("hub", num.above(verdict.actual))

assumptions := methods[part.family].pressure_assumptions | material.hub_assumptions
