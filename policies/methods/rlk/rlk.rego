# METADATA
# description: RINGSPANN cone clamping elements. Cone Clamping Elements RLK 404.
package methods.rlk

import data.lib.duty
import data.lib.fit
import data.lib.joint
import data.lib.material
import data.lib.num
import data.lib.text
import data.methods.cm
import input.facts
import input.part

groups := ["hubbed", "friction"]

table_factor := duty.friction_factor

# Ratings

shaft := part.d

torque := part.M_Nm * _rated

axial := part.F_kN * _rated

bending := part.Mb_max_Nm * _rated

# METADATA
# description: Bending takes its share of the torque rating, under the same root as the axial force.
bending_share := object.get(facts, "bending_moment", 0)

rating_assumptions := joint.assumed(["count", "tightening_torque"])

shaft_pressure := _under_bending(part.Pw, part.Pw_at_Mb_max)

hub_pressure := _under_bending(part.Pn, part.Pn_at_Mb_max)

pressure_assumptions contains said if some said in joint.assumed(["tightening_torque", "bending_moment"])

pressure_assumptions contains "pressures rise linearly with the bending moment (clampcheck's choice)" if {
	bending_share > 0
}

bore_factor := cm.bore_factor

# Hub

least_width := part.L1

wide := 2 * part.L1

# METADATA
# description: N, the hub's width.
width := object.get(facts, "hub_width", part.L1)

# METADATA
# description: 1.27 · Pn · L1 / N, the pressure spread over the hub's width.
spread_pressure := ((1.27 * hub_pressure) * part.L1) / width

# METADATA
# description: The yield strength up to which no hub is enough; there H = 3.
weakest := spread_pressure * num.sqrt(3)

least_hub := (((1.2 * part.D) * (_h - 1.25)) / (_h - 3)) + joint.hub_holes if num.below(3, _h)

yield_for_hub := spread_pressure * num.sqrt(((3 * ratio) - 1.25) / (ratio - 1)) if {
	ratio := (facts.hub_od - joint.hub_holes) / (1.2 * part.D)
	num.below(1, ratio)
}

# METADATA
# description: The hub's diameter at which the equivalent stress equals the yield strength.
yielding_hub := part.D / num.sqrt((_h - 3) / (_h + num.sqrt((4 * _h) - 3))) if num.below(3, _h)

hub_working := concat("", array.flatten([
	$"1.2 · {part.D} · (H − 1.25) / (H − 3)",
	[$" + {text.number(joint.hub_holes)} for holes" | joint.hub_holes > 0],
	$", H = ({text.number(material.hub_yield)} / (1.27 · {text.number(hub_pressure)})",
	$" · {text.number(width)} / {part.L1})² = {text.number(_h)}   {material.name("hub")}",
]))

hub_assumptions contains said if some said in (joint.assumed(["hub_holes"]) | stress_assumptions)

hub_assumptions contains "holes in the hub wall add to the least hub (clampcheck's choice)" if joint.hub_holes > 0

stress_assumptions contains said if some said in pressure_assumptions

stress_assumptions contains $"the hub is as wide as L1, {part.L1} mm (no hub width)" if not facts.hub_width

# Drawing and installation

shaft_seat := fit.seat_of(part.d, "h8")

bore_seat := fit.seat_of(part.D, "H8")

finish := {"roughness_rz": [10, 25]}

tightening := [0.7 * part.tightening_Nm, 1.1 * part.tightening_Nm]

_rated := min([joint.tightening, 1])

_under_bending(plain, at_most_bending) := joint.tightening * (plain + ((at_most_bending - plain) * share)) if {
	share := bending_share / part.Mb_max_Nm
}

_h := (material.hub_yield * material.hub_yield) / (spread_pressure * spread_pressure)
