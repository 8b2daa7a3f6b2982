package rules.hub["disc-seat_test"]

import data.lib.sample_test as sample

test_the_hub_is_d_within_five_hundredths if {
	_brief(sample.disc, {"hub_od": 35.95}) == ["pass", 35.95, 36]
	_brief(sample.disc, {"hub_od": 36.05}) == ["pass", 36.05, 36]
	_brief(sample.disc, {"hub_od": 35.94}) == ["error", 35.94, 36]
	_result(sample.disc, {"hub_od": 36.06}) == {
		"status": "fail", "severity": "error", "actual": 36.06, "limit": 36, "unit": "mm", "bound": "exact",
		"message": "hub is 36.06 mm across; RCK19-36x72 is made for 36 mm",
		"fixes": {1: {"text": "a hub of 36 mm", "facts": {"hub_od": 36}}},
		"assumptions": set(),
	}
}

test_missing_facts if {
	_brief(sample.disc, {}) == ["unchecked", {"hub_od"}]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("disc-seat", joint, facts)
