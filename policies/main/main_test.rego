package main_test

import data.lib.sample_test as sample
import data.main

test_a_joint_without_facts_passes_nothing_but_its_part if {
	found := main.result with input as sample.input_of(sample.rlk, {})
	{id | some id, each in found; each.status != "unchecked"} == {"part-known"}
	found["hub-width"] == {
		"status": "unchecked", "severity": "error", "needs": {"hub_width"},
		"undecided": false, "assumptions": set(),
	}
}

test_an_unreadable_fact_stops_a_pass_but_not_a_failure if {
	joint := sample.unreadable(sample.rck40, "count")
	_brief("torque-capacity", joint, {"torque": 100}) == ["unchecked", {"count"}]
	_brief("torque-capacity", joint, {"torque": 2000}) == ["error", 2000, 1770]
	_brief("temperature", joint, {"temperature": 20}) == ["pass", 20, 100]
}

test_an_unreadable_fact_calls_for_its_conditional_rule if {
	_brief("hollow-shaft", sample.unreadable(sample.rck40, "shaft_bore"), {"shaft_yield": 500}) == [
		"unchecked",
		{"shaft_bore"},
	]
}

test_a_rule_without_a_verdict_or_a_reason_is_undecided if {
	sample.result("hub-flange", sample.lacking(sample.rck80, "D2"), {"hub_od": 100}).undecided
}

test_the_house_margin_holds_only_for_rules_that_take_one if {
	joint := sample.housed(sample.rck40, {"min_margin": 0.5})
	_brief("torque-capacity", joint, {"torque": 885}) == ["pass", 885, 1770]
	_brief("torque-capacity", joint, {"torque": 886}) == ["error", 886, 885]
	contains(sample.result("torque-capacity", joint, {"torque": 886}).message, "house margin of 50 %")
	_brief("hub-width", joint, {"hub_width": 20}) == ["pass", 20, 20]
}

test_conftest_is_denied_only_the_errors if {
	main.deny == {"drum: temperature: temperature is 120 °C; the limit is 100 °C"} with input.joints as [
		object.union(sample.input_of(sample.rck40, {"temperature": 120, "speed": 1}), {"id": "drum"}),
		object.union(sample.input_of(sample.rfn, {"temperature": 120}), {"id": "pulley"}),
	]
}

test_a_batch_judges_unknown_parts_too if {
	[joint] := main.batch with input.joints as [object.union(sample.input_of(sample.misspelt, {}), {"id": "drum"})]
	{found.rule: found.verdict.status | some found in joint.checks} == {
		"part-known": "fail", "temperature": "unchecked",
		"bearing-in-line": "unchecked", "lubricant": "unchecked",
	}
}

_brief(id, joint, facts) := sample.brief(sample.result(id, joint, facts))
