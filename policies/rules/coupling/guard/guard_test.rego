package rules.coupling.guard_test

import data.lib.sample_test as sample

test_a_guard_is_required if {
	_brief(sample.mcr100, {"guarded": true}) == ["pass"]
	_result(sample.mcr100, {"guarded": false}) == {
		"status": "fail", "severity": "error",
		"message": "the coupling has no guard",
		"fixes": {1: {"text": "a guard", "facts": {"guarded": true}}},
		"assumptions": set(),
	}
}

test_missing_facts if {
	_brief(sample.mcr100, {}) == ["silent"]
	_brief(sample.audited(sample.mcr100), {}) == ["unchecked", {"guarded"}]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("guard", joint, facts)
