# METADATA
# title: The coupling runs within its speed
# description: The speed stays within the size's maximum.
# custom:
#   applies_to: [tyre]
#   core: true
#   rating: true
#   needs: [speed]
#   formula: speed ≤ n_max
package rules.coupling["coupling-speed"]

import data.lib.check
import data.lib.text
import input.facts
import input.part

about := rego.metadata.chain()

verdict := check.at_most(facts.speed, part.n_max_rpm, "rpm")

message := $"speed is {shown.actual}; the coupling is rated for {shown.limit}" if shown := text.figures(verdict)

fixes[1] := check.fix($"a speed of at most {part.n_max_rpm} rpm", {"speed": part.n_max_rpm})
