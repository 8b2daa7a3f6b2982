# METADATA
# title: The coupling is assembled to the maker's torques and gaps
# description: |
#   The torques of the clamp ring, the bushes and the spacer, and the gaps between the hubs and the tyre's ends, are
#   those of the maker's tables. An audit needs every one that the coupling has.
# custom:
#   applies_to: [tyre]
#   refit: setting
#   severity: warning
#   audited: true
#   when: [tightening_torque, bush_torque, bush2_torque, spacer_torque, hub_gap, tyre_gap]
#   reads: [bush, bush2, shaft_gap]
#   formula: torques within 5 %, hub_gap within axial_mm, tyre_gap within 1 mm
#   reference: Reich, MULTI CROSS RILLO (April 2003), pp. 11 and 12
#   ours: The maker gives no tolerances for these figures.
package rules.coupling["coupling-assembly"]

import data.lib.check
import data.lib.text
import data.methods.tyre
import input.facts
import input.part

about := rego.metadata.chain()

verdict := worst if {
	worst := check.worst([check.at(fact, _within(facts[fact], setting)) | some fact, setting in tyre.settings])
	true in {worst.status == "fail", count(needs | _without_figure) == 0}
}

needs contains fact if {
	input.audit
	some fact in check.missing(object.keys(tyre.settings))
}

why := $"{part.name} has no figure for {concat(" or ", _without_figure)}; are its hub letters and Z right?" if {
	_without_figure != set()
}

message := $"{verdict.at} is {text.figures(verdict).actual}; the maker gives {said}" if {
	setting := tyre.settings[verdict.at]
	said := $"{setting.nominal} ± {text.number(setting.slack)} {setting.unit}"
}

fixes[1] := check.fix(concat(" and ", said), {fact: setting.nominal | some fact, setting in _off}) if {
	said := [$"{fact} set to {setting.nominal} {setting.unit}" | some fact, setting in _off]
}

assumptions contains "a hub with no figure for its bush has no bush (the designation has no letters)" if {
	input.audit
	not part.halves
}

_within(value, setting) := check.between(
	value,
	setting.nominal - setting.slack, setting.nominal + setting.slack,
	setting.unit,
)

_off[fact] := setting if {
	some fact, setting in tyre.settings
	_within(facts[fact], setting).status == "fail"
}

_without_figure contains fact if {
	some fact in ["bush_torque", "bush2_torque", "spacer_torque"]
	facts[fact]
	not tyre.settings[fact]
}
