package rules.coupling["coupling-bore_test"]

import data.lib.sample_test as sample

test_each_letter_goes_with_its_shaft if {
	_brief(sample.fitted(sample.mcr100, "FH"), {"shaft_diameter": 75, "shaft2_diameter": 60}) == ["pass", 75, 75]
	_brief(sample.fitted(sample.mcr100, "FH"), {"shaft_diameter": 75.1, "shaft2_diameter": 60}) == ["error", 75.1, 75]
	_brief(sample.fitted(sample.mcr100, "HF"), {"shaft_diameter": 75, "shaft2_diameter": 60}) == ["error", 75, 60]
	_result(sample.fitted(sample.mcr100, "FH"), {"shaft_diameter": 75, "shaft2_diameter": 61}) == {
		"status": "fail", "severity": "error", "actual": 61, "limit": 60, "unit": "mm", "bound": "max",
		"at": "shaft2_diameter",
		"message": "shaft is 61 mm; the second half can be bored to 60 mm",
		"fixes": {1: {"text": "a shaft of at most 60 mm in the second half", "facts": {"shaft2_diameter": 60}}},
		"assumptions": set(),
	}
}

test_one_letter_stands_for_both_halves if {
	_brief(sample.fitted(sample.mcr100, "H"), {"shaft2_diameter": 61}) == ["error", 61, 60]
	_result(sample.fitted(sample.mcr100, "H"), {"shaft2_diameter": 60}).assumptions == {
		"both halves are type H",
		"the shaft in the first half, which is not given, fits",
	}
}

test_without_letters_the_largest_bore_holds_unless_a_bush_is_stated if {
	_brief(sample.mcr100, {"shaft_diameter": 80}) == ["pass", 80, 80]
	_brief(sample.mcr100, {"shaft_diameter": 81}) == ["error", 81, 80]
	_brief(sample.mcr100, {"shaft_diameter": 70, "bush": "2517.70"}) == ["error", 70, 60]
	_result(sample.mcr100, {"shaft_diameter": 1, "shaft2_diameter": 1}).assumptions == {
		"the size's most favourable hub type (the designation has no letters)",
	}
}

test_with_a_spacer_the_second_shaft_goes_in_the_flange_hub if {
	_brief(sample.fitted(sample.mcr70, "HFZ"), {"shaft2_diameter": 60}) == ["pass", 60, 60]
	_result(sample.fitted(sample.mcr70, "HFZ"), {
		"shaft2_diameter": 61,
	}).message == "shaft is 61 mm; the flange hub can be bored to 60 mm"
	_brief(sample.fitted(sample.mcr40, "BBZ"), {"shaft2_diameter": 40, "shaft_gap": 80}) == ["error", 40, 32]
	_brief(sample.fitted(sample.mcr40, "BBZ"), {"shaft2_diameter": 40, "shaft_gap": 100}) == ["pass", 40, 40]
	_result(sample.fitted(sample.mcr40, "BBZ"), {
		"shaft_diameter": 30, "shaft2_diameter": 40,
	}).assumptions == {"the larger of the size's flange hubs"}
	_result(sample.fitted(sample.mcr70, "BBZ"), {"shaft_diameter": 30, "shaft2_diameter": 40}).assumptions == set()
}

test_missing_facts if {
	_brief(sample.mcr100, {}) == ["unchecked", {"shaft2_diameter", "shaft_diameter"}]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("coupling-bore", joint, facts)
