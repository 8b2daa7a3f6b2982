package rules.drawing.gastight_test

import data.lib.sample_test as sample

test_only_rck50_is_gastight if {
	_result(sample.rck50, {"gastight": true}).message == "RCK50 is gastight"
	_brief(sample.rck50, {"gastight": true}) == ["pass"]
	_brief(sample.rck40, {"gastight": false}) == ["pass"]
	_result(sample.rck40, {"gastight": true}) == {
		"status": "fail", "severity": "error",
		"message": "the joint must be gastight, and RCK40 is not",
		"fixes": {
			1: {"text": "an RCK 50", "facts": {}},
			2: {"text": "a separate seal, so that the element need not be gastight", "facts": {"gastight": false}},
		},
		"assumptions": set(),
	}
	_brief(sample.rfn, {"gastight": true}) == ["error"]
}

test_silent_without_the_fact if {
	_brief(sample.rck40, {}) == ["silent"]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("gastight", joint, facts)
