package rules.house["hub-wall_test"]

import data.main

test_a_wall_on_the_limit_passes if _checked({"hub_od": 116}).status == "pass"

test_a_thinner_wall_fails if {
	found := _checked({"hub_od": 115})

	found.status == "fail"
	found.message == "the hub's wall is 17.5 mm; it needs at least 18 mm"
	found.fixes[1].facts == {"hub_od": 116}
}

test_a_hub_of_unknown_size_is_not_checked if _checked({}).needs == {"hub_od"}

_checked(facts) := found if {
	part := {"method": "RCK40", "family": "cm", "d": 50, "D": 80}
	found := main.result["hub-wall"] with input as {"part": part, "facts": facts}
}
