package lib.material_test

import data.lib.material
import data.lib.sample_test as sample

test_a_stated_figure_comes_before_the_table if {
	joint := sample.input_of(sample.rlk, {"hub_material": "C45", "hub_yield": 200, "hub_modulus": 150})
	material.hub_yield == 200 with input as joint
	material.modulus("hub") == 150 with input as joint
	material.hub_assumptions == set() with input as joint
}

test_each_member_has_its_own_material if {
	joint := sample.input_of(sample.rlk, {"hub_material": "alu", "shaft_material": "C45"})
	[material.hub_yield, material.shaft_yield] == [100, 320] with input as joint
}

test_an_unknown_material_is_not_taken_for_steel if {
	joint := sample.input_of(sample.rlk, {"hub_material": "cheese"})
	not material.hub_yield with input as joint
	not material.modulus("hub") with input as joint
	material.unknown("hub", "yield") == "“cheese” is not a known material" with input as joint
}
