# METADATA
# title: The hub is at least as large as the element's flange
# description: |
#   The flange of RCK 80 and ACE 81 bears on the hub's face, so the hub is at least D2 across, whatever its stress
#   allows. It does not hold for CCE, whose D2 is the lock nut.
# custom:
#   applies_to: [RCK80, ACE81]
#   refit: hub
#   core: true
#   needs: [hub_od]
#   formula: hub_od ≥ D2
package rules.hub["hub-flange"]

import data.lib.check
import data.lib.text
import input.facts
import input.part

about := rego.metadata.chain()

verdict := check.at_least(facts.hub_od, part.D2, "mm")

message := $"hub is {shown.actual} across; the flange needs at least {shown.limit}" if shown := text.figures(verdict)

fixes[1] := check.fix($"a hub of {part.D2} mm", {"hub_od": part.D2})
