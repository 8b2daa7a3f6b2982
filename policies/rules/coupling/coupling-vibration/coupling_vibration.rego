# METADATA
# title: The coupling carries the vibratory torque
# description: |
#   The alternating torque stays within the coupling's rating. Behind an engine and without a figure, it is a warning
#   that a torsional analysis is due.
# custom:
#   applies_to: [tyre]
#   when: [vibratory_torque, driver]
#   rating: true
#   margin: true
#   formula: vibratory_torque ≤ TKW
package rules.coupling["coupling-vibration"]

import data.lib.check
import data.lib.text
import input.facts
import input.part

about := rego.metadata.chain()

exempt if {
	not facts.vibratory_torque
	facts.driver != "engine"
}

verdict := check.at_most(facts.vibratory_torque, part.TKW_Nm, "Nm") if {
	facts.vibratory_torque
} else := check.warning(check.holds(false)) if {
	facts.driver == "engine"
}

message := $"vibratory torque is {shown.actual}; the coupling is rated for {shown.limit}" if {
	shown := text.figures(verdict)
} else := "an engine drives the coupling and no vibratory torque is given: a torsional analysis is due"

fixes[1] := check.fix($"a vibratory torque shown to be at most {part.TKW_Nm} Nm", {"vibratory_torque": part.TKW_Nm})
