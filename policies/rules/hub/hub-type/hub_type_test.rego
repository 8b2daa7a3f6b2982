package rules.hub["hub-type_test"]

import data.lib.sample_test as sample

test_types_b_and_c_are_twice_as_wide_as_the_stack if {
	_brief(sample.rck40, {"hub_type": "B", "hub_width": 40}) == ["pass", 40, 40]
	_result(sample.rck40, {"hub_type": "C", "hub_width": 39.9}) == {
		"status": "fail", "severity": "error", "actual": 39.9, "limit": 40, "unit": "mm", "bound": "min",
		"message": "hub is 39.9 mm wide; type C needs at least 40 mm",
		"fixes": {
			1: {"text": "a hub at least 40 mm wide", "facts": {"hub_width": 40}},
			2: {"text": "hub type A", "facts": {"hub_type": "A"}},
		},
		"assumptions": {"one element"},
	}
	_brief(sample.rck50, {"hub_type": "B", "hub_width": 29, "count": 2}) == ["error", 29, 29.2]
}

test_a_type_b_that_holds_for_l1_but_not_l2_says_so if {
	_result(sample.rck13, {
		"hub_type": "B", "hub_width": 40, "count": 1,
	}).assumptions == {"type B needs 2·L1, not 2·L2 = 50 mm: see the maker's drawing"}
	_result(sample.rck13, {"hub_type": "B", "hub_width": 50, "count": 1}).assumptions == set()
	_result(sample.rck13, {"hub_type": "B", "hub_width": 39, "count": 1}).assumptions == set()
}

test_missing_facts if {
	_brief(sample.rck40, {"hub_type": "B"}) == ["unchecked", {"hub_width"}]
	_brief(sample.rck40, {"hub_type": "A", "hub_width": 1}) == ["silent"]
	_brief(sample.rck40, {"hub_width": 1}) == ["silent"]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("hub-type", joint, facts)
