package rules.installation["clamp-force_test"]

import data.lib.sample_test as sample

test_the_force_reaches_the_table if {
	_brief(sample.rck50, {"clamp_force": 66}) == ["pass", 66, 66]
	_result(sample.rck50, {"clamp_force": 65.9}) == {
		"status": "fail", "severity": "error", "actual": 65.9, "limit": 66, "unit": "kN", "bound": "min",
		"message": "clamp force is 65.9 kN; it needs at least 66 kN",
		"fixes": {1: {"text": "a clamp force of 66 kN", "facts": {"clamp_force": 66}}},
		"assumptions": set(),
	}
}

test_missing_facts if {
	_brief(sample.rck50, {}) == ["silent"]
	_brief(sample.audited(sample.rck50), {}) == ["unchecked", {"clamp_force"}]
	_brief(sample.audited(sample.rck40), {}) == ["silent"]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("clamp-force", joint, facts)
