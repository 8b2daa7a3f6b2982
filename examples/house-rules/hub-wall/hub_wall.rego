# METADATA
# title: A hub's wall is thick enough to be held in a chuck
# description: Thinner hubs go out of round when they are bored, whatever the stress allows.
# custom:
#   applies_to: [hubbed]
#   core: true
#   needs: [hub_od]
#   formula: (hub_od − D) / 2 ≥ 18 mm
#   reference: Works standard 7, hubs
package rules.house["hub-wall"]

import data.lib.check
import data.lib.text
import input.facts
import input.part

about := rego.metadata.chain()

verdict := check.at_least((facts.hub_od - part.D) / 2, _least, "mm")

message := $"the hub's wall is {shown.actual}; it needs at least {shown.limit}" if shown := text.figures(verdict)

working := $"({facts.hub_od} − {part.D}) / 2"

fixes[1] := check.fix($"a hub of {size} mm", {"hub_od": size}) if size := part.D + (2 * _least)

_least := 18
