package rules.hub["hub-stress_test"]

import data.lib.sample_test as sample

test_the_stress_stays_below_the_yield if {
	_brief(sample.rlk, {"hub_yield": 500, "hub_od": 234.4}) == ["pass", 499.9355, 500]
	_brief(sample.rlk, {"hub_yield": 500, "hub_od": 234.3}) == ["error", 500.2201, 500]

	# With c = 0.5 the root is 1.75, and the stress is exactly the yield.
	_brief(sample.rlk, {"hub_yield": 177.8, "hub_od": 290, "hub_width": 137}) == ["error", 177.8, 177.8]
	_brief(sample.rlk, {"hub_yield": 177.81, "hub_od": 290, "hub_width": 137}) == ["pass", 177.8, 177.81]
	_brief(sample.rlk, {"hub_yield": 500, "hub_od": 236, "bending_moment": 7350}) == ["error", 578.6543, 500]
}

test_a_failure_in_full if {
	_result(sample.rlk, {"hub_yield": 500, "hub_od": 234}) == {
		"status": "fail", "severity": "error", "actual": 501.078, "limit": 500, "unit": "N/mm²", "bound": "max",
		"working": "1.27 · 137 · 60/60 · √(3 + c⁴) / (1 − c²), c = 145 / 234",
		"message": "equivalent stress in the hub is 501.1 N/mm²; it must stay below the yield of 500 N/mm²",
		"fixes": {
			1: {"text": "a hub of 235 mm", "facts": {"hub_od": 235}},
			2: {"text": "a hub yield of 502 N/mm²", "facts": {"hub_yield": 502}},
		},
		"assumptions": {
			"no bending moment",
			"screws tightened to the catalogue torque",
			"the hub is as wide as L1, 60 mm (no hub width)",
		},
	}
}

test_a_hub_without_a_wall_fails_whatever_its_material if {
	_brief(sample.rlk, {"hub_od": 145}) == ["error"]
	_result(sample.rlk, {
		"hub_od": 100, "hub_yield": 500,
	}).message == "hub is 100 mm across, which leaves no wall around a bore of 145 mm"
	_result(sample.rlk, {"hub_od": 100, "hub_yield": 312}).fixes[1].facts == {"hub_od": 788}
	_result(sample.rlk, {"hub_od": 100, "hub_yield": 300}).fixes == {
		2: {"text": "a hub of 290 mm and a yield of 406 N/mm²", "facts": {"hub_od": 290, "hub_yield": 406}},
	}
}

test_missing_facts if {
	_brief(sample.rlk, {"hub_yield": 500}) == ["unchecked", {"hub_od"}]
	_brief(sample.rlk, {"hub_od": 300}) == ["unchecked", {"hub_material"}]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("hub-stress", joint, facts)
