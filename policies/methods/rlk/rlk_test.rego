package methods.rlk_test

import data.lib.sample_test as sample
import data.methods.rlk

test_the_largest_bending_moment_gives_the_printed_pressures if {
	joint := sample.input_of(sample.rlk, {"bending_moment": 7350})
	[rlk.shaft_pressure, rlk.hub_pressure] == [232, 160] with input as joint
}

test_the_hub_at_which_the_stress_is_the_yield if {
	sample.rounded(rlk.yielding_hub) == 234.3773 with input as sample.input_of(sample.rlk, {"hub_yield": 500})

	# 1.27 · 137 · √3, at which no hub is enough.
	not rlk.yielding_hub with input as sample.input_of(sample.rlk, {"hub_yield": 301.35952003})
}
