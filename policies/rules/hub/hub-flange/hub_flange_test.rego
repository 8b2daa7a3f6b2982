package rules.hub["hub-flange_test"]

import data.lib.sample_test as sample

test_the_hub_reaches_the_flange if {
	_brief(sample.rck80, {"hub_od": 92}) == ["pass", 92, 92]
	_result(sample.rck80, {"hub_od": 91.9}) == {
		"status": "fail", "severity": "error", "actual": 91.9, "limit": 92, "unit": "mm", "bound": "min",
		"message": "hub is 91.9 mm across; the flange needs at least 92 mm",
		"fixes": {1: {"text": "a hub of 92 mm", "facts": {"hub_od": 92}}},
		"assumptions": set(),
	}
	_brief(sample.ace81, {"hub_od": 96.5}) == ["pass", 96.5, 96.5]
	_brief(sample.ace81, {"hub_od": 96.4}) == ["error", 96.4, 96.5]
}

test_the_nut_of_a_cce_is_no_flange if {
	_brief(sample.cce54, {"hub_od": 30}) == ["silent"]
}

test_missing_facts if {
	_brief(sample.rck80, {}) == ["unchecked", {"hub_od"}]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("hub-flange", joint, facts)
