package rules.coupling["coupling-spacer_test"]

import data.lib.sample_test as sample

test_one_half_takes_the_shaft_of_the_spacer if {
	_brief(sample.fitted(sample.mcr40, "FBZ"), {}) == ["pass"]
	_result(sample.fitted(sample.mcr40, "FBZ"), {
		"shaft_gap": 100,
	}).message == "the spacer's shaft of 32 mm fits the coupling"
	_result(sample.fitted(sample.mcr40, "FHZ"), {"shaft_gap": 80}) == {
		"status": "fail", "severity": "error", "at": "part",
		"message": "no half that is free can be bored for the spacer's shaft of 25 mm",
		"fixes": {1: {"text": "a bored second half (B)", "facts": {}}},
		"assumptions": set(),
	}
	_brief(sample.fitted(sample.mcr70, "HFZ"), {}) == ["pass"]
	_result(sample.fitted(sample.mcr40, "FBZ"), {}).message == "the spacer's shaft of 25 mm fits the coupling"
	_brief(sample.fitted(sample.mcr70, "HHZ"), {}) == ["error"]
}

test_the_halves_can_change_places_if_the_first_shaft_fits_the_other if {
	_brief(sample.fitted(sample.mcr70, "FHZ"), {"shaft_diameter": 40}) == ["pass"]
	_brief(sample.fitted(sample.mcr70, "FHZ"), {"shaft_diameter": 41}) == ["error"]
	_result(sample.fitted(sample.mcr70, "FHZ"), {}).assumptions == {
		"a spacer is made for the gap between the shafts (no shaft gap)",
		"the first shaft, which is not given, fits the other half",
		"the halves change places, as only the first can take the spacer's shaft",
	}
	_result(sample.fitted(sample.mcr70, "FFZ"), {"shaft_gap": 100}).assumptions == set()
}

test_a_gap_that_no_spacer_serves_is_a_warning if {
	_brief(sample.fitted(sample.mcr70, "FFZ"), {"shaft_gap": 99.95}) == ["pass"]
	_brief(sample.fitted(sample.mcr70, "FFZ"), {"shaft_gap": 99.949}) == ["warning"]
	_brief(sample.fitted(sample.mcr70, "FFZ"), {"shaft_gap": 114.05}) == ["pass"]
	_brief(sample.fitted(sample.mcr70, "FFZ"), {"shaft_gap": 114.051}) == ["warning"]
	_brief(sample.fitted(sample.mcr40, "BBZ"), {"shaft_gap": 81}) == ["warning"]
	_result(sample.fitted(sample.mcr70, "FFZ"), {"shaft_gap": 130}) == {
		"status": "fail", "severity": "warning",
		"message": "no listed spacer serves a shaft gap of 130 mm; others are made to order",
		"fixes": {1: {"text": "a shaft gap of 140 mm", "facts": {"shaft_gap": 140}}},
		"assumptions": set(),
	}
}

test_silent_without_a_spacer if {
	_brief(sample.fitted(sample.mcr70, "FF"), {"shaft_gap": 130}) == ["silent"]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("coupling-spacer", joint, facts)
