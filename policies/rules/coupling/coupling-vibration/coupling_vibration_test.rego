package rules.coupling["coupling-vibration_test"]

import data.lib.sample_test as sample

test_the_vibration_may_reach_the_rating if {
	_brief(sample.mcr100, {"vibratory_torque": 250, "driver": "engine"}) == ["pass", 250, 250]
	_result(sample.mcr100, {"vibratory_torque": 250.1, "driver": "ac_direct"}) == {
		"status": "fail", "severity": "error", "actual": 250.1, "limit": 250, "unit": "Nm", "bound": "max",
		"message": "vibratory torque is 250.1 Nm; the coupling is rated for 250 Nm",
		"fixes": {1: {"text": "a vibratory torque shown to be at most 250 Nm", "facts": {"vibratory_torque": 250}}},
		"assumptions": set(),
	}
}

test_only_an_engine_needs_a_figure if {
	_brief(sample.mcr100, {"driver": "engine"}) == ["warning"]
	_brief(sample.mcr100, {"driver": "ac_direct"}) == ["silent"]
	_brief(sample.mcr100, {}) == ["silent"]
	_brief(sample.unreadable(sample.mcr100, "vibratory_torque"), {
		"driver": "ac_direct",
	}) == ["unchecked", {"vibratory_torque"}]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("coupling-vibration", joint, facts)
