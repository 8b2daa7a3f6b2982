# METADATA
# title: A hollow shaft is thick enough not to collapse
# description: |
#   The bore of a hollow shaft leaves enough wall for the pressure on it. A material too weak for any bore fails.
#   Only RINGFEDER allows for holes in the wall; by clampcheck's choice they count for the other makers too.
# custom:
#   applies_to: [friction]
#   when: [shaft_bore]
#   margin: true
#   severity: {rlk: warning}
#   reads:
#     friction: [shaft_yield, shaft_material, shaft_holes]
#     disc: [shaft_diameter]
#     rfn: [count, tightening_torque, radial_force]
#     rlk: [tightening_torque, bending_moment]
#   formula: |
#     shaft_bore ≤ d · √((σ − 1.6 p) / σ) − holes
#     RfN 7012: 2 · C3 in place of 1.6
#   reference:
#     friction: Cross+Morse, Shaft Clamping Elements, p. 3
#     rfn: RINGFEDER, Locking Assemblies RfN 7012 (2001), p. 11
#   ours:
#     rlk: RINGSPANN says nothing of hollow shafts; the rule of Cross+Morse is borrowed.
package rules.shaft["hollow-shaft"]

import data.lib.check
import data.lib.joint
import data.lib.material
import data.lib.num
import data.lib.text
import data.methods
import input.facts
import input.part

about := rego.metadata.chain()

exempt if facts.shaft_bore == 0

verdict := check.at_most(facts.shaft_bore, _largest, "mm") if {
	facts.shaft_bore > 0
	_largest
} else := check.unsolvable("shaft_bore", "max") if {
	facts.shaft_bore > 0
	material.shaft_yield < _load
}

needs contains fact if some fact in material.needs("shaft", "yield")

needs contains "shaft_diameter" if not _shaft

why := material.unknown("shaft", "yield")

message := $"shaft is bored to {text.number(facts.shaft_bore)} mm; its holes leave no wall to spare for a bore" if {
	verdict.limit < 0
} else := $"shaft is bored to {shown.actual}; it may be bored to {shown.limit}" if {
	shown := text.figures(verdict)
} else := $"no hollow shaft of {material.name("shaft")} holds; it needs a yield above {text.number(_load)} N/mm²"

working := concat("", array.flatten([
	$"{_shaft} · √(({yield} − {text.number(_factor)}·{text.number(_pressure)}) / {yield})",
	[$" − {text.number(joint.shaft_holes)} for holes" | joint.shaft_holes > 0],
	$"   {material.name("shaft")}",
])) if {
	_shaft
	yield := text.number(material.shaft_yield)
}

fixes[1] := check.fix($"a bore of at most {bore} mm", {"shaft_bore": bore}) if {
	bore := num.down_to(_largest)
	bore > 0
}

fixes[2] := material.stronger("shaft", yield) if {
	ratio := (facts.shaft_bore + joint.shaft_holes) / _shaft
	ratio < 1
	yield := num.above(_load / (1 - (ratio * ratio)))
	yield <= material.strongest
}

fixes[3] := check.fix("a solid shaft", {"shaft_bore": 0})

assumptions contains said if some said in (material.shaft_assumptions | joint.assumed(["shaft_holes"]))

assumptions contains said if some said in methods[part.family].pressure_assumptions

assumptions contains said if {
	part.family == "rfn"
	some said in joint.assumed(["count"])
}

assumptions contains "holes in the shaft wall come off the largest bore (clampcheck's choice)" if {
	joint.shaft_holes > 0
	part.family != "rfn"
}

_shaft := methods[part.family].shaft

_factor := methods[part.family].bore_factor

_pressure := methods[part.family].shaft_pressure

_load := _factor * _pressure

_largest := (_shaft * num.sqrt((material.shaft_yield - _load) / material.shaft_yield)) - joint.shaft_holes
