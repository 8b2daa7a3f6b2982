# METADATA
# title: The maker provides for this stack of elements
# description: |
#   Up to four RCK 50 may be stacked. Stacked RCK 40 need a larger hub, or it is a warning to consult the maker.
#   Stacked RfN 7012 must sit close together. For any other series a stack is a warning: only one element is credited.
# custom:
#   applies_to: [friction]
#   when: [count]
#   needs: [count]
#   reads: {RCK40: [hub_width], rfn: [element_spacing]}
#   formula: |
#     RCK 50: n ≤ 4
#     RCK 40: hub_width ≥ 2 · Ls
#     RfN 7012: element_spacing ≤ 4 · L1
#   reference:
#     rfn: RINGFEDER, Locking Assemblies RfN 7012 (2001), p. 10
#   ours:
#     RCK40: The maker asks for “a larger hub”; that is read as twice the stack's length.
package rules.identity["element-count"]

import data.lib.check
import data.lib.joint
import data.lib.num
import data.lib.text
import data.methods.cm
import data.methods.rfn
import input.facts
import input.part

about := rego.metadata.chain()

exempt if joint.elements == 1

verdict := check.at_most(facts.count, 4, "") if part.method == "RCK50"

verdict := check.warning(check.at_least(facts.hub_width, 2 * cm.least_width, "mm")) if part.method == "RCK40"

verdict := check.warning(check.holds(false)) if {
	part.method == "RCK40"
	not facts.hub_width
}

verdict := check.holds(true) if {
	part.family == "rfn"
	not facts.element_spacing
}

verdict := check.at("element_spacing", check.at_most(facts.element_spacing, rfn.widest_spacing, "mm")) if {
	part.family == "rfn"
}

verdict := check.warning(check.holds(false)) if _unstackable

message := $"{facts.count} elements are stacked; the maker rates up to 4" if {
	part.method == "RCK50"
} else := $"hub is {_shown.actual} wide; for {facts.count} elements it needs {_shown.limit}, or consult the maker" if {
	part.method == "RCK40"
	facts.hub_width
} else := $"{facts.count} elements need a larger hub, and its width is not given: consult the maker" if {
	part.method == "RCK40"
} else := $"the maker does not rate a stack of {part.series}; only one of {facts.count} elements is credited" if {
	_unstackable
} else := $"the elements are {_shown.actual} apart; to share the load they may be {_shown.limit} apart" if {
	facts.element_spacing
} else := $"{facts.count} elements share the load"

fixes[1] := check.fix("4 elements", {"count": 4}) if part.method == "RCK50"

fixes[1] := check.fix($"a hub at least {width} mm wide", {"hub_width": width}) if {
	part.method == "RCK40"
	width := num.up_to(2 * cm.least_width)
}

fixes[1] := check.fix($"a spacing of at most {spacing} mm", {"element_spacing": spacing}) if {
	part.family == "rfn"
	spacing := num.down_to(verdict.limit)
}

fixes[1] := check.fix("a single element that carries the load", {"count": 1}) if _unstackable

assumptions := rfn.spacing_assumptions if part.family == "rfn"

_unstackable if not part.method in {"RCK40", "RCK50", "RfN7012"}

_shown := text.figures(verdict)
