# METADATA
# title: The thrust ring presses hard enough
# description: RCK 50 has no screws of its own; its ratings need the maker's axial clamp force.
# custom:
#   applies_to: [RCK50]
#   refit: setting
#   audited: true
#   when: [clamp_force]
#   needs: [clamp_force]
#   formula: clamp_force ≥ the table's clamp force
package rules.installation["clamp-force"]

import data.lib.check
import data.lib.text
import input.facts
import input.part

about := rego.metadata.chain()

verdict := check.at_least(facts.clamp_force, part.clamp_force_kN, "kN")

message := $"clamp force is {shown.actual}; it needs at least {shown.limit}" if shown := text.figures(verdict)

fixes[1] := check.fix($"a clamp force of {part.clamp_force_kN} kN", {"clamp_force": part.clamp_force_kN})
