package rules.service["warm-recheck_test"]

import data.lib.sample_test as sample

test_above_70_degrees_the_check_must_be_stated if {
	_brief(sample.rck40, {"temperature": 70.1, "rechecked_warm": true}) == ["pass"]
	_brief(sample.rck40, {"temperature": 70.1, "rechecked_warm": false}) == ["warning"]
	_result(sample.rck40, {"temperature": 70.1}) == {
		"status": "fail", "severity": "warning",
		"message": "at 70.1 °C the screws must be checked again after an hour's running, still warm",
		"fixes": {1: {"text": "the warm check, and rechecked_warm set to yes", "facts": {"rechecked_warm": true}}},
		"assumptions": set(),
	}
	_brief(sample.disc, {"temperature": 80}) == ["warning"]
	_brief(sample.rigid, {"temperature": 80}) == ["warning"]
}

test_silent_when_cooler_and_for_other_makers if {
	_brief(sample.rck40, {"temperature": 70}) == ["silent"]
	_brief(sample.rck40, {}) == ["silent"]
	_brief(sample.rfn, {"temperature": 80}) == ["silent"]
}

test_an_unreadable_temperature_does_not_pass if {
	_brief(sample.unreadable(sample.rck40, "temperature"), {"rechecked_warm": true}) == ["unchecked", {"temperature"}]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("warm-recheck", joint, facts)
