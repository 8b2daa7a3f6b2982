package rules.loads["radial-load_test"]

import data.lib.sample_test as sample

test_the_added_pressure_stays_below_the_clamping_pressure if {
	_brief(sample.rfn, {"radial_force": 352.7}) == ["pass", 209.9405, 210]
	_result(sample.rfn, {"radial_force": 352.8}) == {
		"status": "fail", "severity": "error", "actual": 210, "limit": 210, "unit": "N/mm²", "bound": "max",
		"working": "352800 N / (70 · 24)",
		"message": "the radial force adds 210 N/mm²; it must stay below the clamping pressure of 210 N/mm²",
		"fixes": {1: {"text": "a radial force of at most 352.7 kN", "facts": {"radial_force": 352.7}}},
		"assumptions": {"screws tightened to the catalogue torque"},
	}
}

test_tightening_scales_the_clamping_pressure if {
	_brief(sample.rfn, {"radial_force": 300, "tightening_torque": 56}) == ["error", 178.5714, 168]
}

test_silent_without_a_force_and_for_other_makers if {
	_brief(sample.rfn, {}) == ["silent"]
	_brief(sample.rck40, {"radial_force": 1000}) == ["silent"]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("radial-load", joint, facts)
