package rules.drawing["screw-access_test"]

import data.lib.sample_test as sample

test_the_room_reaches_x if {
	_brief(sample.rck40, {"screw_access": 22}) == ["pass", 22, 22]
	_result(sample.rck40, {"screw_access": 21.9}) == {
		"status": "fail", "severity": "warning", "actual": 21.9, "limit": 22, "unit": "mm", "bound": "min",
		"message": "room in front of the screws is 21.9 mm; they need 22 mm",
		"fixes": {1: {"text": "22 mm of room", "facts": {"screw_access": 22}}},
		"assumptions": set(),
	}
	_brief(sample.disc, {"screw_access": 19}) == ["warning", 19, 20]
}

test_missing_facts if {
	_brief(sample.rck40, {}) == ["silent"]
	_brief(sample.rck50, {"screw_access": 1}) == ["silent"]
	_brief(sample.cce54, {"screw_access": 1}) == ["silent"]
	_brief(sample.lacking(sample.rck40, "X"), {"screw_access": 100}) == ["unchecked", set()]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("screw-access", joint, facts)
