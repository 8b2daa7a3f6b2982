package rules.loads["rigid-coupling_test"]

import data.lib.sample_test as sample

test_nothing_but_zero_passes if {
	_brief(sample.rigid, {
		"radial_force": 0, "misalignment_angular": 0, "misalignment_axial": 0, "misalignment_radial": 0,
	}) == ["pass"]
	_brief(sample.rigid, {"radial_force": 0.01}) == ["error"]
	_brief(sample.rigid, {"misalignment_angular": 0.01}) == ["error"]
	_brief(sample.rigid, {"misalignment_axial": 0.01}) == ["error"]
	_brief(sample.rigid, {"misalignment_radial": 0.01}) == ["error"]
	_result(sample.rigid, {"radial_force": 0}).message == "there is no radial force or misalignment"
}

test_a_failure_in_full if {
	_result(sample.rigid, {"radial_force": 1, "misalignment_axial": 0, "misalignment_radial": 0.2}) == {
		"status": "fail", "severity": "error", "at": "radial_force",
		"message": "radial_force and misalignment_radial must be 0: RCK95 is not a flexible coupling",
		"fixes": {
			1: {
				"text": "shafts that are aligned and have their own bearings",
				"facts": {"radial_force": 0, "misalignment_radial": 0},
			},
		},
		"assumptions": {"no angular misalignment"},
	}
}

test_silent_without_such_a_fact_and_for_other_parts if {
	_brief(sample.rigid, {}) == ["silent"]
	_brief(sample.rck40, {"radial_force": 1}) == ["silent"]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("rigid-coupling", joint, facts)
