package rules.coupling["coupling-speed_test"]

import data.lib.sample_test as sample

test_the_speed_may_reach_the_rating if {
	_brief(sample.mcr100, {"speed": 2600}) == ["pass", 2600, 2600]
	_result(sample.mcr100, {"speed": 2601}) == {
		"status": "fail", "severity": "error", "actual": 2601, "limit": 2600, "unit": "rpm", "bound": "max",
		"message": "speed is 2601 rpm; the coupling is rated for 2600 rpm",
		"fixes": {1: {"text": "a speed of at most 2600 rpm", "facts": {"speed": 2600}}},
		"assumptions": set(),
	}
}

test_missing_facts if {
	_brief(sample.mcr100, {}) == ["unchecked", {"speed"}]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("coupling-speed", joint, facts)
