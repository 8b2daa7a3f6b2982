package rules.drawing["inside-hub_test"]

import data.lib.sample_test as sample

test_the_element_lies_inside if {
	_brief(sample.rck45, {"inside_hub": true}) == ["pass"]
	_result(sample.rck45, {"inside_hub": false}) == {
		"status": "fail", "severity": "error",
		"message": "the element stands out of the hub; RCK45 is made to lie wholly inside it",
		"fixes": {1: {"text": "the element moved wholly inside the hub", "facts": {"inside_hub": true}}},
		"assumptions": set(),
	}
	_brief(sample.rck70, {"inside_hub": false}) == ["error"]
	_brief(sample.rck61, {"inside_hub": false}) == ["warning"]
}

test_an_rck70_cannot_in_a_hub_narrower_than_l2 if {
	_result(sample.rck70, {"hub_width": 35.9}) == {
		"status": "fail", "severity": "error", "actual": 35.9, "limit": 36, "unit": "mm", "bound": "min",
		"at": "hub_width",
		"message": "hub is 35.9 mm wide; to hold the whole element it needs 36 mm",
		"fixes": {
			1: {
				"text": "the element inside a hub at least 36 mm wide",
				"facts": {"hub_width": 36, "inside_hub": true},
			},
		},
		"assumptions": set(),
	}
	_brief(sample.rck70, {"hub_width": 35.9, "inside_hub": true}) == ["error", 35.9, 36]
	_brief(sample.rck70, {"hub_width": 36, "inside_hub": true}) == ["pass"]
	_brief(sample.rck70, {"hub_width": 36}) == ["silent"]
}

test_silent_for_others_and_without_the_fact if {
	_brief(sample.rck40, {"inside_hub": false}) == ["silent"]
	_brief(sample.rck45, {"hub_width": 1}) == ["silent"]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("inside-hub", joint, facts)
