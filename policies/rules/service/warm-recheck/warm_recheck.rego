# METADATA
# title: Above 70 °C the screws are checked again while warm
# description: |
#   Above 70 °C the screws are checked again after an hour's running, still warm. It warns unless that is stated.
# custom:
#   applies_to: [cross-morse]
#   severity: warning
#   when: [temperature]
#   reads: [rechecked_warm]
#   reference: Cross+Morse, Shaft Clamping Elements, p. 3
package rules.service["warm-recheck"]

import data.lib.check
import data.lib.num
import data.lib.text
import input.facts

about := rego.metadata.chain()

exempt if num.at_most(facts.temperature, 70)

verdict := check.holds(object.get(facts, "rechecked_warm", false)) if facts.temperature

message := "the screws are checked again while warm" if {
	facts.rechecked_warm
} else := $"at {text.number(facts.temperature)} °C the screws must be checked again after an hour's running, still warm"

fixes[1] := check.fix("the warm check, and rechecked_warm set to yes", {"rechecked_warm": true})
