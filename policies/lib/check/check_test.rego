package lib.check_test

import data.lib.check

test_a_value_on_the_limit if {
	check.at_most(5, 5, "mm") == {"status": "pass", "actual": 5, "limit": 5, "unit": "mm", "bound": "max"}
	check.at_least(5, 5, "mm") == {"status": "pass", "actual": 5, "limit": 5, "unit": "mm", "bound": "min"}
	check.below(5, 5, "mm") == {"status": "fail", "actual": 5, "limit": 5, "unit": "mm", "bound": "max"}
}

test_a_range_gives_its_nearer_end if {
	[[verdict.status, verdict.limit] |
		some x in [9, 10, 14.9, 15.1, 20, 21]
		verdict := check.between(x, 10, 20, "")
	] == [["fail", 10], ["pass", 10], ["pass", 10], ["pass", 20], ["pass", 20], ["fail", 20]]
}

test_only_true_passes if {
	check.holds(true) == {"status": "pass"}
	check.holds(false) == {"status": "fail"}
	not check.holds(input.stated) with input.stated as "yes"
}

test_the_first_failure_is_the_worst if {
	passed := check.at("first", check.holds(true))
	check.worst([passed, check.at("second", check.holds(false)), check.holds(false)]).at == "second"
	check.worst([passed, check.holds(true)]) == passed
	not check.worst([])
}

test_missing_facts if {
	check.missing(["speed", "guarded", "torque"]) == {"torque"} with input.facts as {"speed": 0, "guarded": false}
}
