# METADATA
# title: There is room to withdraw the screws
# description: The room in front of the element is at least the maker's dimension X.
# custom:
#   applies_to: [cm, disc]
#   except: [RCK50, CCE54, CCE55]
#   severity: warning
#   when: [screw_access]
#   formula: screw_access ≥ X
package rules.drawing["screw-access"]

import data.lib.check
import data.lib.text
import input.facts
import input.part

about := rego.metadata.chain()

verdict := check.at_least(facts.screw_access, part.X, "mm")

why := "the part's table gives no dimension X" if not part.X

message := $"room in front of the screws is {shown.actual}; they need {shown.limit}" if shown := text.figures(verdict)

fixes[1] := check.fix($"{part.X} mm of room", {"screw_access": part.X})
