# METADATA
# title: The joint carries the torque
# description: |
#   The design torque T, combined with the axial force, stays within the torque rating in effect. T is the peak torque
#   where that is given, but never below the nominal; otherwise it is the nominal torque times the service factor.
#   Torque from power with no service factor can fail but cannot pass, as it leaves out starting and shock.
#   By clampcheck's choice a stated torque with no service factor is taken as the highest that occurs, a turbine
#   counts as a soft start, and a shrink disc has the ratings of the next smaller listed shaft.
# custom:
#   applies_to: [friction]
#   core: true
#   rating: true
#   margin: true
#   reads:
#     friction: [peak_torque, torque, power, speed, service_factor, driver, load_type, axial_force, count]
#     disc: [shaft_diameter]
#     rfn: [tightening_torque, element_spacing]
#     rlk: [tightening_torque, bending_moment]
#   formula: |
#     √(T² + (Fa · d/2)²) < M
#     RfN 7012: ≤ M
#     RLK 404: √(T² + (Fa · d/2)² + Mb²) ≤ M
#   reference:
#     cross-morse: Cross+Morse, Shaft Clamping Elements, p. 4
#     rfn: RINGFEDER, Locking Assemblies RfN 7012 (2001), p. 10
#   ours:
#     rfn: RINGFEDER publishes no service factors; those of Cross+Morse are borrowed.
#     rlk: RINGSPANN publishes no service factors; those of Cross+Morse are borrowed.
package rules.loads["torque-capacity"]

import data.lib.check
import data.lib.duty
import data.lib.joint
import data.lib.num
import data.lib.text
import data.methods
import input.facts
import input.part

about := rego.metadata.chain()

verdict := _comparison if {
	not _lower_bound_only
} else := _comparison if {
	_comparison.status == "fail"
}

needs contains fact if {
	not facts.peak_torque
	some fact in duty.needs
}

needs contains fact if some fact in methods[part.family].rating_needs

why := methods[part.family].rating_why if {
	methods[part.family].rating_why
} else := duty.why if {
	not facts.peak_torque
}

message := $"the joint must carry {shown.actual}; it is rated for {shown.limit}" if shown := text.figures(verdict)

working := concat("", array.flatten([
	[$"√({text.number(_torque)}² + ({text.number(joint.axial_force)} · {_shaft}/2)²{_bending_term}), " | _other > 0],
	$"T = {_torque_working} = {text.number(_torque)} Nm",
]))

fixes[1] := duty.lighter(_room) if not facts.peak_torque

fixes[1] := check.fix($"a torque that never exceeds {most} Nm", {"peak_torque": most, "torque": most}) if {
	facts.peak_torque
	most := num.under(_room)
}

fixes[2] := check.fix($"all loads reduced to {percent} %", changes) if {
	_other > 0
	percent := num.under((100 * _rating) / _combined)
	loads := object.union(
		object.filter(facts, ["peak_torque", "axial_force", "bending_moment"]),
		{"torque": torque | torque := duty.nominal},
	)
	changes := {fact: less | some fact, load in loads; less := (load * percent) / 100}
}

fixes[3] := check.fix($"{enough} elements in the joint", {"count": enough}) if {
	enough := min({n |
		some n in [2, 3, 4]
		n > joint.elements
		_comparison.status == "pass" with input.facts.count as n
	})
	not _lower_bound_only
}

assumptions contains said if {
	not facts.peak_torque
	some said in duty.assumptions
}

assumptions contains "the nominal torque is the highest that occurs, as the peak torque given is below it" if {
	facts.peak_torque < duty.nominal
}

assumptions contains "a turbine counts as a soft start (clampcheck's choice)" if {
	facts.driver == "turbine"
	not facts.service_factor
	not facts.peak_torque
}

assumptions contains said if some said in joint.assumed(["axial_force"])

assumptions contains said if some said in methods[part.family].rating_assumptions

assumptions contains "no bending moment" if {
	methods[part.family].bending_share
	not facts.bending_moment
}

_torque := max(array.concat([facts.peak_torque], [nominal | nominal := duty.nominal])) if {
	facts.peak_torque
} else := duty.factor * duty.nominal

_lower_bound_only if {
	not facts.peak_torque
	duty.running_only
}

_shaft := methods[part.family].shaft

_bending := methods[part.family].bending_share if {
	methods[part.family].bending_share
} else := 0

# The squares of the loads that share the rating with the torque.
_other := (axial * axial) + (_bending * _bending) if axial := (joint.axial_force * _shaft) / 2

_combined := num.sqrt((_torque * _torque) + _other)

_rating := methods[part.family].torque

_comparison := check.below(_combined, _rating, "Nm") if {
	methods[part.family].strict
} else := check.at_most(_combined, _rating, "Nm")

_room := num.sqrt((_rating * _rating) - _other) if num.below(_other, _rating * _rating)

_bending_term := concat("", [$" + {text.number(_bending)}²" | _bending > 0])

_torque_working := duty.working if {
	not facts.peak_torque
} else := "the peak torque" if {
	_torque == facts.peak_torque
} else := "the nominal torque, which is above the stated peak"
