# METADATA
# title: The element lies wholly inside the hub
# description: |
#   RCK 45 and RCK 70 must lie wholly inside the hub's bore, and RCK 61 should. An RCK 70 cannot where the hub is
#   narrower than L2.
# custom:
#   applies_to: [RCK45, RCK61, RCK70]
#   severity: {RCK61: warning}
#   when: {cm: [inside_hub], RCK70: [hub_width]}
package rules.drawing["inside-hub"]

import data.lib.check
import data.lib.num
import data.lib.text
import input.facts
import input.part

about := rego.metadata.chain()

exempt if {
	not "inside_hub" in object.keys(facts)
	not _too_narrow
}

verdict := check.at("hub_width", check.at_least(facts.hub_width, part.L2, "mm")) if {
	_too_narrow
} else := check.holds(facts.inside_hub)

message := $"hub is {shown.actual} wide; to hold the whole element it needs {shown.limit}" if {
	shown := text.figures(verdict)
} else := "the element lies wholly inside the hub" if {
	facts.inside_hub
} else := $"the element stands out of the hub; {part.series} is made to lie wholly inside it"

fixes[1] := check.fix($"the element inside a hub at least {part.L2} mm wide", changes) if {
	_too_narrow
	changes := {"hub_width": part.L2, "inside_hub": true}
}

fixes[1] := check.fix("the element moved wholly inside the hub", {"inside_hub": true}) if not _too_narrow

_too_narrow if {
	part.method == "RCK70"
	num.below(facts.hub_width, part.L2)
}
