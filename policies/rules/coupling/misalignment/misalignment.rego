# METADATA
# title: The shafts are aligned well enough
# description: |
#   The three misalignments together use at most the coupling's whole allowance. One that is not given is 0.
# custom:
#   applies_to: [tyre]
#   audited: true
#   when: [misalignment_angular, misalignment_axial, misalignment_radial]
#   formula: angular / 4° + max(axial / axial_mm, radial / radial_mm) ≤ 1
#   reference: Reich, MULTI CROSS RILLO (April 2003), pp. 5 and 10
#   ours: The maker allows 4° alone, or 2° with half of both others; a straight line is drawn between them.
package rules.coupling.misalignment

import data.lib.check
import data.lib.joint
import data.lib.num
import data.lib.text
import input.facts
import input.part

about := rego.metadata.chain()

verdict := comparison if {
	comparison := check.at_most(_used, 1, "")
	true in {comparison.status == "fail", needs == set()}
}

needs contains fact if {
	input.audit
	some fact in check.missing(_kinds)
}

message := $"misalignment uses {text.number(100 * _used)} % of the coupling's allowance"

working := concat("", [
	$"{text.number(_of("angular"))} / 4 + ",
	$"max({text.number(_of("axial"))} / {part.axial_mm}, {text.number(_of("radial"))} / {part.radial_mm})",
])

fixes[1] := check.fix($"shafts aligned to {percent} % of these figures", changes) if {
	percent := num.down_to(100 / _used)
	changes := {fact: less | some fact in _kinds; less := (percent * object.get(facts, fact, 0)) / 100}
}

assumptions := joint.assumed(_kinds)

_kinds := ["misalignment_angular", "misalignment_axial", "misalignment_radial"]

_of(kind) := object.get(facts, $"misalignment_{kind}", 0)

_used := (_of("angular") / 4) + max([_of("axial") / part.axial_mm, _of("radial") / part.radial_mm])
