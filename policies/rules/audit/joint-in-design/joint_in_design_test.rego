package rules.audit["joint-in-design_test"]

import data.documents.inspection.found_test as found
import data.lib.sample_test as sample

test_a_joint_that_the_design_lacks if {
	_result(object.union(sample.audited(sample.rck40), {"id": "fan"})) == {
		"status": "fail", "severity": "warning",
		"message": "the design has no joint “fan”",
		"fixes": {1: {
			"text": "the id as the checklist gives it, or the joint added to the design with its loads",
			"facts": {},
		}},
		"assumptions": set(),
	}
	sample.brief(_result(sample.audited(sample.foreign))) == ["warning"]
}

test_silent_for_a_designed_joint_and_outside_an_audit if {
	_result(found.against(sample.rck40, sample.rck40, {})) == {}
	_result(sample.rck40) == {}
}

_result(joint) := sample.result("joint-in-design", joint, {})
