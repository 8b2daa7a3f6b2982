# METADATA
# title: The catalogue's figures are not in doubt
# description: |
#   A few printed figures contradict the rest of their table. For such a part this rule always warns and names
#   the figure to confirm with the maker, and its tightening torque is not checked.
# custom:
#   severity: warning
#   ours: The doubt comes from holding each row against its neighbours and against the strength of its screws.
package rules.identity["catalogue-doubt"]

import data.lib.check
import input.part

about := rego.metadata.chain()

exempt if not part.doubt

verdict := check.holds(false)

message := $"confirm with the maker: {part.doubt}"

fixes[1] := check.advice("the maker's written figure and a waiver that cites it, or another part")
