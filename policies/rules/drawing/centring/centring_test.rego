package rules.drawing.centring_test

import data.lib.sample_test as sample

test_elements_that_do_not_centre_need_a_seat if {
	_brief(sample.rck40, {"hub_centred": true}) == ["pass"]
	_result(sample.rck40, {"hub_centred": false}) == {
		"status": "fail", "severity": "warning",
		"message": "nothing centres the hub, and RCK40 does not centre itself",
		"fixes": {1: {"text": "a centring seat between hub and shaft", "facts": {"hub_centred": true}}},
		"assumptions": set(),
	}
	_brief(sample.rck50, {"hub_centred": false}) == ["warning"]
	_brief(sample.rfn, {"hub_centred": false}) == ["warning"]
}

test_silent_for_others_and_without_the_fact if {
	_brief(sample.rck13, {"hub_centred": false}) == ["silent"]
	_brief(sample.rlk, {"hub_centred": false}) == ["silent"]
	_brief(sample.rck40, {}) == ["silent"]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("centring", joint, facts)
