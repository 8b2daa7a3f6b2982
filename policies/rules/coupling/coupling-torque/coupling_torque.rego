# METADATA
# title: The coupling carries the torque
# description: |
#   The nominal torque times the service factor stays within the nominal rating. Torque from power with no service
#   factor can fail but cannot pass. By clampcheck's choice a stated torque with none is the highest that occurs.
# custom:
#   applies_to: [tyre]
#   core: true
#   rating: true
#   margin: true
#   reads: [torque, power, speed, service_factor, driver, load_type, cylinders, starts_per_hour]
#   formula: SF · nominal torque ≤ TKN
#   reference: Reich, MULTI CROSS RILLO (April 2003), p. 6
package rules.coupling["coupling-torque"]

import data.lib.check
import data.lib.duty
import data.lib.text
import data.methods.tyre
import input.part

about := rego.metadata.chain()

verdict := _comparison if {
	not duty.running_only
} else := _comparison if {
	_comparison.status == "fail"
}

needs := duty.needs

why := duty.why

message := $"the coupling must carry {shown.actual}; it is rated for {shown.limit}" if shown := text.figures(verdict)

working := duty.working

fixes[1] := duty.lighter(part.TKN_Nm)

assumptions := duty.assumptions | tyre.factor_assumptions

_comparison := check.at_most(duty.factor * duty.nominal, part.TKN_Nm, "Nm")
