# METADATA
# title: The hub is wide enough for its declared type
# description: |
#   Types B and C allow a thinner hub because it is twice as wide as the element. A narrower hub is worked as type A.
# custom:
#   applies_to: [cm]
#   when: [hub_type]
#   needs: [hub_width]
#   reads: [count]
#   formula: hub_width ≥ 2 · Ls
#   reference: Cross+Morse, Shaft Clamping Elements, p. 3
package rules.hub["hub-type"]

import data.lib.check
import data.lib.joint
import data.lib.num
import data.lib.text
import data.methods.cm
import input.facts

about := rego.metadata.chain()

exempt if facts.hub_type == "A"

verdict := check.at_least(facts.hub_width, 2 * cm.least_width, "mm") if facts.hub_type != "A"

message := $"hub is {shown.actual} wide; type {facts.hub_type} needs at least {shown.limit}" if {
	shown := text.figures(verdict)
}

fixes[1] := check.fix($"a hub at least {width} mm wide", {"hub_width": width}) if width := num.up_to(verdict.limit)

fixes[2] := check.fix("hub type A", {"hub_type": "A"})

assumptions := cm.type_assumptions | joint.assumed(["count"])
