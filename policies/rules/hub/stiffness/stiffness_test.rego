package rules.hub.stiffness_test

import data.lib.sample_test as sample

test_both_members_reach_170_gpa if {
	_brief(sample.rlk, {"hub_modulus": 170, "shaft_modulus": 170}) == ["pass", 170, 170]
	_brief(sample.rlk, {"hub_modulus": 169.9, "shaft_modulus": 210}) == ["error", 169.9, 170]
	_result(sample.rlk, {"hub_modulus": 210, "shaft_modulus": 169.9}).at == "shaft_modulus"
	_brief(sample.rlk, {"hub_material": "C45", "shaft_material": "C45"}) == ["pass", 210, 170]
}

test_one_soft_member_fails_though_the_other_is_unknown if {
	_result(sample.rlk, {"hub_material": "alu"}) == {
		"status": "fail", "severity": "error", "actual": 70, "limit": 170, "unit": "GPa", "bound": "min",
		"at": "hub_material",
		"message": "the hub has a modulus of 70 GPa; it needs at least 170 GPa",
		"fixes": {
			1: {
				"text": "hub and shaft of steel, or another material of 170 GPa or more",
				"facts": {"hub_modulus": 170, "shaft_modulus": 170},
			},
		},
		"assumptions": {"hub modulus 70 GPa, typical of aluminium"},
	}
}

test_missing_facts if {
	_brief(sample.rlk, {"hub_material": "C45"}) == ["unchecked", {"shaft_material"}]
	_result(sample.rlk, {
		"hub_material": "C45", "shaft_material": "cheese",
	}).message == "“cheese” is not a known material"
	_brief(sample.rlk, {"hub_yield": 320, "shaft_yield": 320}) == ["unchecked", {"hub_material", "shaft_material"}]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("stiffness", joint, facts)
