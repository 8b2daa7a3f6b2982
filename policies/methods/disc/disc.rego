# METADATA
# description: Cross+Morse shrink discs, which clamp a hub from outside. Shaft Clamping Elements, p. 18.
package methods.disc

import data.lib.duty
import data.lib.fit
import data.lib.joint
import data.lib.num
import data.methods.cm
import input.facts
import input.part

groups := ["cross-morse", "friction"]

table_factor := duty.friction_factor

strict := true

shaft := facts.shaft_diameter

# METADATA
# description: The shafts that the disc is rated for, in order.
shafts := sort([variant.dw | some variant in part.variants])

# METADATA
# description: The shaft lies in the rated range.
rated if {
	shaft >= shafts[0] - 0.050000001
	shaft <= max(shafts) + 0.050000001
}

torque := _rating.M_Nm

axial := _rating.F_kN

bending := 0.25 * _rating.M_Nm

rating_needs contains "shaft_diameter" if not rated

rating_why := $"the disc has no rating for a shaft of {shaft} mm" if {
	shaft
	not rated
}

rating_assumptions contains said if some said in joint.assumed(["count"])

rating_assumptions contains $"the ratings for the next smaller listed shaft, {_rating.dw} mm (clampcheck's choice)" if {
	num.same_size(shaft, _rating.dw) == false
}

shaft_pressure := part.Ps

bore_factor := cm.bore_factor

shaft_seat := fit.seat_of(shaft, {true: "j6", false: "h6"}[shaft < 30])

bore_seat := fit.seat_of(shaft, "H6")

outside_seat := fit.seat_of(part.d, "h8")

finish := cm.finish

tightening := cm.tightening

_rating := variant if {
	rated
	listed := max([dw | some dw in shafts; dw <= shaft + 0.050000001])
	some variant in part.variants
	variant.dw == listed
}
