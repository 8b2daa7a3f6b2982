# METADATA
# title: A radial force does not lift the element off the shaft
# description: The pressure from a radial force stays below the clamping pressure on the shaft.
# custom:
#   applies_to: [rfn]
#   when: [radial_force]
#   rating: true
#   margin: true
#   reads: [tightening_torque]
#   formula: Fr / (d · l) < k · p_shaft
#   reference: RINGFEDER, Locking Assemblies RfN 7012 (2001), p. 10
package rules.loads["radial-load"]

import data.lib.check
import data.lib.joint
import data.lib.num
import data.lib.text
import data.methods.rfn
import input.facts
import input.part

about := rego.metadata.chain()

verdict := check.below(rfn.radial_pressure, joint.tightening * part.p_shaft, "N/mm²")

message := $"the radial force adds {shown.actual}; it must stay below the clamping pressure of {shown.limit}" if {
	shown := text.figures(verdict)
}

working := $"{text.number(1000 * facts.radial_force)} N / ({part.d} · {part.l})"

fixes[1] := check.fix($"a radial force of at most {force} kN", {"radial_force": force}) if {
	force := num.under(((verdict.limit * part.d) * part.l) / 1000)
}

assumptions := joint.assumed(["tightening_torque"])
