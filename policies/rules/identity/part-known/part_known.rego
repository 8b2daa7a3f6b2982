# METADATA
# title: The part is in the catalogue
# description: |
#   The designation names a part that a maker lists. Otherwise nothing is known of its ratings, and only
#   the rules for lubricant, bearing and temperature still run. It is a warning for a line of a parts list
#   that merely reads like a clamping element or coupling of a series without data.
# custom:
#   core: true
#   applies_to: [all, unknown]
#   needs: [part]
#   reads: [edition]
package rules.identity["part-known"]

import data.lib.check
import input.facts

about := rego.metadata.chain()

verdict := check.holds(true) if {
	input.part
} else := check.warning(check.holds(false)) if {
	input.listed
	input.unknown.foreign
} else := check.holds(false)

message := $"{input.part.name} is in the catalogue" if {
	input.part
} else := $"“{facts.part}” is not in the catalogue: {input.unknown.reason}" if {
	input.unknown.reason != ""
} else := $"“{facts.part}” is not in the catalogue"

fixes[rank] := check.fix(name, {"part": name}) if some rank, name in input.unknown.nearest

fixes[0] := check.advice("a part that clampcheck parts lists, or its maker's table added with --catalogue") if {
	count(input.unknown.nearest) == 0
}

assumptions contains $"the {input.part.edition} edition of the catalogue (no edition given)" if {
	not facts.edition
	input.other_editions
}

assumptions contains $"the {input.part.edition} edition: this part's {facts.edition} figures are not at hand" if {
	facts.edition != input.part.edition
}
