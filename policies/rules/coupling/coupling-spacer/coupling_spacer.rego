# METADATA
# title: The spacer fits the coupling and the gap between the shafts
# description: |
#   One half can be bored for the spacer's shaft. Where only the first half can, the halves change places, so the first
#   shaft must fit the other. A shaft gap that no listed spacer serves is a warning: other lengths are made to order.
# custom:
#   applies_to: [tyre]
#   reads: [shaft_gap, shaft_diameter]
#   reference: Reich, MULTI CROSS RILLO (April 2003), p. 9
package rules.coupling["coupling-spacer"]

import data.lib.check
import data.lib.num
import data.lib.text
import data.methods.tyre
import input.facts
import input.part

about := rego.metadata.chain()

exempt if not part.spacer

verdict := check.at("part", check.holds(false)) if {
	not _takes_spacer(1)
	not _reversible
} else := check.warning(check.holds(false)) if {
	_unlisted_gap
} else := check.holds(true)

message := $"no half that is free can be bored for the spacer's shaft of {_spacer_shaft} mm" if {
	verdict.at == "part"
} else := $"no listed spacer serves a shaft gap of {text.number(facts.shaft_gap)} mm; others are made to order" if {
	_unlisted_gap
} else := $"the spacer's shaft of {_spacer_shaft} mm fits the coupling"

fixes[1] := check.advice("a bored second half (B)") if verdict.at == "part"

fixes[1] := check.fix($"a shaft gap of {gap} mm", {"shaft_gap": gap}) if {
	not verdict.at
	gap := min([[abs(spacer.N_min - facts.shaft_gap), spacer.N_min] | some spacer in part.spacers])[1]
}

assumptions contains said if some said in tyre.hub_assumptions

assumptions contains "the halves change places, as only the first can take the spacer's shaft" if {
	not _takes_spacer(1)
	_reversible
}

assumptions contains "the first shaft, which is not given, fits the other half" if {
	not _takes_spacer(1)
	_reversible
	not facts.shaft_diameter
}

assumptions contains "a spacer is made for the gap between the shafts (no shaft gap)" if not facts.shaft_gap

_spacer_shaft := min([spacer.spacer_shaft_d | some spacer in tyre.spacers])

_takes_spacer(half) if _spacer_shaft <= tyre.largest_bore(tyre.halves[half])

_reversible if {
	_takes_spacer(0)
	num.at_most(object.get(facts, "shaft_diameter", 0), tyre.largest_bore(tyre.halves[1]))
}

_unlisted_gap if {
	facts.shaft_gap
	every spacer in part.spacers {
		not tyre.serves(spacer, facts.shaft_gap)
	}
}
