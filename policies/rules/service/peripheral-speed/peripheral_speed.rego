# METADATA
# title: The element's peripheral speed is at most 25 m/s
# description: The speed counts at the element's outside diameter D, not at the hub's.
# custom:
#   applies_to: [friction]
#   core: true
#   severity: {rfn: warning, rlk: warning}
#   needs: [speed]
#   formula: π · D · speed / 60000 ≤ 25 m/s
#   reference: Cross+Morse, Shaft Clamping Elements, p. 3
#   ours:
#     rfn: RINGFEDER publishes no speed limit; that of Cross+Morse is borrowed.
#     rlk: RINGSPANN publishes no speed limit; that of Cross+Morse is borrowed.
package rules.service["peripheral-speed"]

import data.lib.check
import data.lib.house
import data.lib.num
import data.lib.text
import input.facts
import input.part

about := rego.metadata.chain()

verdict := house.enforced("max_peripheral_speed", _fastest, check.at_most(
	((num.pi * part.D) * facts.speed) / 60000,
	house.limit("max_peripheral_speed", _fastest),
	"m/s",
))

message := $"the element moves at {shown.actual}; the limit is {shown.limit}{note}" if {
	shown := text.figures(verdict)
	note := house.note("max_peripheral_speed", _fastest, "m/s")
}

working := $"π · {part.D} · {text.number(facts.speed)} / 60000"

fixes[1] := check.fix($"a speed of at most {speed} rpm", {"speed": speed}) if {
	speed := num.down_to((60000 * verdict.limit) / (num.pi * part.D))
}

_fastest := 25
