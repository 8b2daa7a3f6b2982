package rules.audit["lubricant-as-designed_test"]

import data.documents.inspection.found_test as found
import data.lib.sample_test as sample

test_another_lubricant_is_a_departure if {
	_result({"lubricant": "grease"}, {"lubricant": "mineral oil"}) == {
		"status": "fail", "severity": "warning",
		"message": "“grease” was used; the design has “mineral oil”",
		"fixes": {1: {"text": "the joint cleaned and refitted as designed, or a change of the design", "facts": {}}},
		"assumptions": set(),
	}
	_brief({"lubricant": "Brand X"}, {"lubricant": "mineral oil"}) == ["warning"]
	_brief({"lubricant": "Brand X"}, {"lubricant": "Brand Y"}) == ["warning"]
	_brief({"lubricant": "dry"}, {"lubricant": "mineral oil"}) == ["warning"]
}

test_other_words_for_the_same_are_none if {
	_brief({"lubricant": "Mineralöl"}, {"lubricant": "thin plain mineral oil"}) == ["pass"]
	_brief({"lubricant": "brand-x"}, {"lubricant": "Brand X"}) == ["pass"]
}

test_it_takes_both_lubricants if {
	_brief({}, {"lubricant": "mineral oil"}) == ["unchecked", {"lubricant"}]
	_brief({"lubricant": "grease"}, {}) == ["silent"]
}

_brief(facts, designed) := sample.brief(_result(facts, designed))

_result(facts, designed) := sample.result("lubricant-as-designed", joint, facts) if {
	joint := found.against(sample.rck40, sample.rck40, designed)
}
