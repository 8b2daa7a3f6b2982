# METADATA
# description: A firm's own limits, from its configuration. They can only tighten the makers'.
package lib.house

import data.lib.check
import data.lib.text

# METADATA
# description: The maker's upper limit, or the house limit of this name where that is lower.
limit(name, makers) := input.house[name] if {
	input.house[name] < makers
} else := makers

# METADATA
# description: The same verdict, but an error where a house limit is in force, even if the maker's is only borrowed.
enforced(name, makers, verdict) := object.union(verdict, {"severity": "error"}) if {
	input.house[name] < makers
} else := verdict

# METADATA
# description: Says that the limit in force is the house's, where it is.
note(name, makers, unit) := $" (house limit; the catalogue allows {makers} {unit})" if {
	input.house[name] < makers
} else := ""

# METADATA
# description: |
#   The failure of a verdict that passes the maker's limit, but uses more of it than
#   the house's least margin leaves. Undefined for any other verdict.
short_of_margin(verdict) := object.union(tightened, {"words": _words(verdict, tightened)}) if {
	verdict.status == "pass"
	tightened := _tightened(verdict, 1 - input.house.min_margin)
	tightened.status == "fail"
}

_tightened(verdict, share) := check.at_most(verdict.actual, verdict.limit * share, verdict.unit) if {
	verdict.bound == "max"
}

_tightened(verdict, share) := check.at_least(verdict.actual, verdict.limit / share, verdict.unit) if {
	verdict.bound == "min"
}

_words(verdict, tightened) := {
	"message": $"{shown.actual} meets the maker's {makers}, but the house margin of {margin} % asks for {asked}",
	"fixes": {1: check.advice($"a design that brings it to {asked}")},
} if {
	shown := text.figures(tightened)
	makers := text.figures(verdict).limit
	margin := text.number(input.house.min_margin * 100)
	asked := concat(" ", [{"max": "at most", "min": "at least"}[verdict.bound], shown.limit])
}
