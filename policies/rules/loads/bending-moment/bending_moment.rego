# METADATA
# title: The joint carries the bending moment
# description: |
#   Cross+Morse allows a quarter of one element's torque rating, and warns that bending lowers the torque rating by an
#   amount that it does not publish. RLK 404 has its own rating. RfN 7012 has none, so any bending is a warning.
# custom:
#   applies_to: [friction]
#   core: true
#   rating: true
#   margin: true
#   severity: {rfn: warning}
#   needs: [bending_moment]
#   reads: {disc: [shaft_diameter], rlk: [tightening_torque]}
#   formula: |
#     Mb ≤ 0.25 · M
#     RLK 404: Mb ≤ Mb_max
#   reference:
#     cross-morse: Cross+Morse, Shaft Clamping Elements, p. 4
#     rfn: RINGFEDER, Locking Assemblies RfN 7012 (2001), p. 10
package rules.loads["bending-moment"]

import data.lib.check
import data.lib.joint
import data.lib.num
import data.lib.text
import data.methods
import input.facts
import input.part

about := rego.metadata.chain()

verdict := check.at_most(facts.bending_moment, 0, "Nm") if {
	part.family == "rfn"
} else := check.at_most(facts.bending_moment, methods[part.family].bending, "Nm")

needs := methods[part.family].rating_needs

why := methods[part.family].rating_why

message := $"bending moment is {_shown.actual}; the joint is rated for {_shown.limit}" if {
	part.family != "rfn"
} else := $"bending moment is {_shown.actual}; the maker publishes no rating for bending"

working := $"0.25 · {text.number(4 * verdict.limit)}" if "cross-morse" in methods[part.family].groups

fixes[1] := check.fix($"a bending moment of at most {moment} Nm", {"bending_moment": moment}) if {
	verdict.limit > 0
	moment := num.down_to(verdict.limit)
}

fixes[1] := check.fix("bearings that keep bending off the joint, or the maker's consent", {"bending_moment": 0}) if {
	verdict.limit == 0
}

assumptions contains "the torque rating holds under bending, though the maker warns of a lower, unpublished one" if {
	"cross-morse" in methods[part.family].groups
	facts.bending_moment > 0
	verdict.status == "pass"
}

assumptions contains said if {
	part.family == "rlk"
	some said in joint.assumed(["tightening_torque"])
}

_shown := text.figures(verdict)
