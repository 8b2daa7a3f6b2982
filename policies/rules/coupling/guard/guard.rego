# METADATA
# title: The coupling is guarded
# description: A guard covers the rotating coupling.
# custom:
#   applies_to: [tyre]
#   audited: true
#   when: [guarded]
#   needs: [guarded]
#   reference: Reich, MULTI CROSS RILLO (April 2003), pp. 11 and 12
package rules.coupling.guard

import data.lib.check
import input.facts

about := rego.metadata.chain()

verdict := check.holds(facts.guarded)

message := "a guard covers the coupling" if {
	facts.guarded
} else := "the coupling has no guard"

fixes[1] := check.fix("a guard", {"guarded": true})
