# METADATA
# title: The coupling carries the peak torque
# description: The highest torque that occurs stays within the coupling's maximum rating.
# custom:
#   applies_to: [tyre]
#   when: [peak_torque]
#   rating: true
#   margin: true
#   formula: peak_torque ≤ TKmax
package rules.coupling["coupling-peak-torque"]

import data.lib.check
import data.lib.text
import input.facts
import input.part

about := rego.metadata.chain()

verdict := check.at_most(facts.peak_torque, part.TKmax_Nm, "Nm")

message := $"peak torque is {shown.actual}; the coupling is rated for {shown.limit}" if shown := text.figures(verdict)

fixes[1] := check.fix($"a peak torque of at most {part.TKmax_Nm} Nm", {"peak_torque": part.TKmax_Nm})
