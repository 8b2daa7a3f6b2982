# METADATA
# title: The drive starts at most 120 times an hour
# description: The maker's service factors cover up to 120 starts an hour; beyond that it asks to be consulted.
# custom:
#   applies_to: [tyre]
#   severity: warning
#   when: [starts_per_hour]
#   formula: starts_per_hour ≤ 120
#   reference: Reich, MULTI CROSS RILLO (April 2003), p. 6
package rules.coupling["coupling-starts"]

import data.lib.check
import data.lib.text
import input.facts

about := rego.metadata.chain()

verdict := check.at_most(facts.starts_per_hour, 120, "")

message := $"the drive starts {shown.actual} times an hour; the maker's factors cover {shown.limit}" if {
	shown := text.figures(verdict)
}

fixes[1] := check.fix($"at most {verdict.limit} starts an hour", {"starts_per_hour": verdict.limit})
