# METADATA
# title: The hub's bore is the size that the element is made for
# description: The hub is bored to the element's outside diameter D.
# custom:
#   applies_to: [hubbed]
#   refit: hub
#   when: [hub_bore]
#   formula: hub_bore = D, within 0.05 mm
package rules.identity["hub-bore"]

import data.lib.check
import data.lib.text
import input.facts
import input.part

about := rego.metadata.chain()

verdict := check.size(facts.hub_bore, part.D)

message := $"hub is bored to {text.exact(facts.hub_bore)} mm; {part.name} is made for {part.D} mm"

fixes[1] := check.fix($"a bore of {part.D} mm", {"hub_bore": part.D})
