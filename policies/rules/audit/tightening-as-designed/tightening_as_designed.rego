# METADATA
# title: The screws are tightened as designed
# description: |
#   Where the maker allows a range of torques and the ratings follow, the torque found is the design's: the one that it
#   states, or else the catalogue's. It is not compared where another part is fitted.
# custom:
#   applies_to: [rfn, rlk]
#   severity: warning
#   audited: true
#   needs: [tightening_torque]
#   formula: within 5 % of the designed torque
#   reference: The design, not a maker's catalogue
#   ours: 5 % is allowed for the wrench.
package rules.audit["tightening-as-designed"]

import data.documents.inspection
import data.lib.check
import data.lib.text
import input.facts
import input.part

about := rego.metadata.chain()

exempt if not input.design.part.name == part.name

verdict := check.between(facts.tightening_torque, inspection.torque_band[0], inspection.torque_band[1], "Nm") if {
	not why
}

why := "the design's tightening torque cannot be used" if "tightening_torque" in input.design.unreadable

message := $"tightened to {text.number(facts.tightening_torque)} Nm, {share} % of the design's {_designed} Nm" if {
	share := round((100 * facts.tightening_torque) / inspection.designed_torque)
}

fixes[1] := check.fix($"a tightening torque of {_designed} Nm", {"tightening_torque": _designed})

_designed := text.exact(inspection.designed_torque)
