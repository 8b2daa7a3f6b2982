# METADATA
# title: A joint that must be gastight uses RCK 50
# description: RCK 50 is the only element that its maker offers for gastight joints.
# custom:
#   applies_to: [friction]
#   when: [gastight]
#   reference: Cross+Morse, Shaft Clamping Elements, p. 17
package rules.drawing.gastight

import data.lib.check
import input.facts
import input.part

about := rego.metadata.chain()

verdict := check.holds(true in {facts.gastight == false, part.method == "RCK50"})

message := "the joint need not be gastight" if {
	not facts.gastight
} else := $"{part.series} is gastight" if {
	verdict.status == "pass"
} else := $"the joint must be gastight, and {part.series} is not"

fixes[1] := check.advice("an RCK 50")

fixes[2] := check.fix("a separate seal, so that the element need not be gastight", {"gastight": false})
