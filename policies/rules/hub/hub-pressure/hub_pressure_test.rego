package rules.hub["hub-pressure_test"]

import data.lib.sample_test as sample

test_the_pressure_stays_below_the_yield if {
	_brief(sample.rfn, {"hub_yield": 130.1}) == ["pass", 130, 130.1]
	_result(sample.rfn, {"hub_yield": 130}) == {
		"status": "fail", "severity": "error", "actual": 130, "limit": 130, "unit": "N/mm²", "bound": "max",
		"message": "pressure on the hub is 130 N/mm²; it must stay below the yield of 130 N/mm²",
		"fixes": {1: {"text": "a hub yield of 131 N/mm²", "facts": {"hub_yield": 131}}},
		"assumptions": {"no radial force", "screws tightened to the catalogue torque"},
	}
	_brief(sample.rlk, {"hub_yield": 137.1}) == ["pass", 137, 137.1]
	_brief(sample.rlk, {"hub_yield": 137}) == ["error", 137, 137]
}

test_the_pressure_in_effect_counts if {
	_brief(sample.rfn, {"hub_yield": 150, "tightening_torque": 77, "radial_force": 42}) == ["error", 158.9091, 150]
	_brief(sample.rlk, {"hub_yield": 160, "bending_moment": 7350}) == ["error", 160, 160]
	_brief(sample.rlk, {
		"hub_material": "C45", "bending_moment": 14700, "tightening_torque": 108,
	}) == ["pass", 137.25, 320]
}

test_missing_facts if {
	_brief(sample.rfn, {}) == ["unchecked", {"hub_material"}]
	_brief(sample.rck40, {"hub_yield": 10}) == ["silent"]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("hub-pressure", joint, facts)
