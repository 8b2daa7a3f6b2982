package rules.coupling["coupling-starts_test"]

import data.lib.sample_test as sample

test_up_to_120_starts if {
	_brief(sample.mcr100, {"starts_per_hour": 120}) == ["pass", 120, 120]
	_result(sample.mcr100, {"starts_per_hour": 121}) == {
		"status": "fail", "severity": "warning", "actual": 121, "limit": 120, "unit": "", "bound": "max",
		"message": "the drive starts 121 times an hour; the maker's factors cover 120",
		"fixes": {1: {"text": "at most 120 starts an hour", "facts": {"starts_per_hour": 120}}},
		"assumptions": set(),
	}
}

test_silent_without_a_figure if {
	_brief(sample.mcr100, {}) == ["silent"]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("coupling-starts", joint, facts)
