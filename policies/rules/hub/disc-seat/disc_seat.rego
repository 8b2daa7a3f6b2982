# METADATA
# title: The hub is the size that the shrink disc is made for
# description: A shrink disc sits on the hub's outside diameter, which is the disc's d.
# custom:
#   applies_to: [disc]
#   refit: hub
#   core: true
#   needs: [hub_od]
#   formula: hub_od = d, within 0.05 mm
package rules.hub["disc-seat"]

import data.lib.check
import data.lib.text
import input.facts
import input.part

about := rego.metadata.chain()

verdict := check.size(facts.hub_od, part.d)

message := $"hub is {text.exact(facts.hub_od)} mm across; {part.name} is made for {part.d} mm"

fixes[1] := check.fix($"a hub of {part.d} mm", {"hub_od": part.d})
