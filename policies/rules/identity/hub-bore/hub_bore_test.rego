package rules.identity["hub-bore_test"]

import data.lib.sample_test as sample

test_the_bore_is_d_within_five_hundredths if {
	_brief(sample.rck40, {"hub_bore": 80.05}) == ["pass", 80.05, 80]
	_brief(sample.rck40, {"hub_bore": 79.94}) == ["error", 79.94, 80]
	_brief(sample.rfn, {"hub_bore": 110}) == ["pass", 110, 110]
	_result(sample.rlk, {"hub_bore": 145.06}) == {
		"status": "fail", "severity": "error", "actual": 145.06, "limit": 145, "unit": "mm", "bound": "exact",
		"message": "hub is bored to 145.06 mm; RLK404-100x145 is made for 145 mm",
		"fixes": {1: {"text": "a bore of 145 mm", "facts": {"hub_bore": 145}}},
		"assumptions": set(),
	}
}

test_silent_without_a_bore_or_a_hub_round_the_element if {
	_brief(sample.rck40, {}) == ["silent"]
	_brief(sample.disc, {"hub_bore": 30}) == ["silent"]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("hub-bore", joint, facts)
