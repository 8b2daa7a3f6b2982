package rules.coupling.misalignment_test

import data.lib.sample_test as sample

test_each_kind_alone if {
	_brief(sample.mcr100, {"misalignment_angular": 4}) == ["pass", 1, 1]
	_brief(sample.mcr100, {"misalignment_angular": 4.1}) == ["error", 1.025, 1]
	_brief(sample.mcr100, {"misalignment_axial": 3.3}) == ["pass", 1, 1]
	_brief(sample.mcr100, {"misalignment_axial": 3.4}) == ["error", 1.0303, 1]
	_brief(sample.mcr100, {"misalignment_radial": 2.6}) == ["pass", 1, 1]
	_brief(sample.mcr100, {"misalignment_radial": 2.7}) == ["error", 1.0385, 1]
}

test_half_of_each_together if {
	_brief(sample.mcr100, {
		"misalignment_angular": 2, "misalignment_axial": 1.65, "misalignment_radial": 1.3,
	}) == ["pass", 1, 1]
	_result(sample.mcr100, {"misalignment_angular": 3, "misalignment_radial": 1.3}) == {
		"status": "fail", "severity": "error", "actual": 1.25, "limit": 1, "unit": "", "bound": "max",
		"working": "3 / 4 + max(0 / 3.3, 1.3 / 2.6)",
		"message": "misalignment uses 125 % of the coupling's allowance",
		"fixes": {
			1: {
				"text": "shafts aligned to 80 % of these figures",
				"facts": {"misalignment_angular": 2.4, "misalignment_axial": 0, "misalignment_radial": 1.04},
			},
		},
		"assumptions": {"no axial misalignment"},
	}
}

test_an_audit_needs_all_three_to_pass if {
	_brief(sample.mcr100, {}) == ["silent"]
	_brief(sample.audited(sample.mcr100), {
		"misalignment_angular": 1,
	}) == ["unchecked", {"misalignment_axial", "misalignment_radial"}]
	_brief(sample.audited(sample.mcr100), {"misalignment_angular": 5}) == ["error", 1.25, 1]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("misalignment", joint, facts)
