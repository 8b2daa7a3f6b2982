package rules.identity["catalogue-doubt_test"]

import data.lib.sample_test as sample

test_a_doubtful_part_always_warns if {
	_result(sample.doubtful, {}) == {
		"status": "fail", "severity": "warning",
		"message": "confirm with the maker: 15 Nm is too little for M8 screws",
		"fixes": {1: {"text": "the maker's written figure and a waiver that cites it, or another part", "facts": {}}},
		"assumptions": set(),
	}
}

test_silent_for_other_parts if {
	_brief(sample.rck40, {}) == ["silent"]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("catalogue-doubt", joint, facts)
