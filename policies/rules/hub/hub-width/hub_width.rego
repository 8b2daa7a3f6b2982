# METADATA
# title: The hub covers the element
# description: The hub is at least as wide as the load-bearing length of the element, or of the whole stack.
# custom:
#   applies_to: [hubbed]
#   refit: hub
#   core: true
#   needs: [hub_width]
#   reads: {cm: [count], rfn: [count]}
#   formula: |
#     hub_width ≥ Ls = L1 + (n − 1) · L
#     RfN 7012: ≥ l, or L1 · n for several
#     RLK 404: ≥ L1
#   reference:
#     cm: Cross+Morse, Shaft Clamping Elements, p. 3
#     rfn: RINGFEDER, Locking Assemblies RfN 7012 (2001), p. 11
package rules.hub["hub-width"]

import data.lib.check
import data.lib.num
import data.lib.text
import data.methods
import input.facts
import input.part

about := rego.metadata.chain()

verdict := check.at_least(facts.hub_width, methods[part.family].least_width, "mm")

message := $"hub is {shown.actual} wide; it needs at least {shown.limit}" if shown := text.figures(verdict)

fixes[1] := check.fix($"a hub at least {width} mm wide", {"hub_width": width}) if width := num.up_to(verdict.limit)

assumptions := methods[part.family].width_assumptions
