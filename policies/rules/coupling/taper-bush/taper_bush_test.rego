package rules.coupling["taper-bush_test"]

import data.lib.sample_test as sample

test_the_bush_is_the_size_of_its_hub_and_the_bore_of_its_shaft if {
	_brief(sample.fitted(sample.mcr100, "FH"), {
		"bush": "3020.70", "shaft_diameter": 70, "bush2": "2517x48", "shaft2_diameter": 48,
	}) == ["pass"]
	_result(sample.fitted(sample.mcr100, "FH"), {"bush": "2517-48", "shaft_diameter": 48}) == {
		"status": "fail", "severity": "error", "at": "bush",
		"message": "bush is a 2517; the first half takes a 3020",
		"fixes": {1: {"text": "bush 3020-48", "facts": {"bush": "3020-48"}}},
		"assumptions": set(),
	}
	_brief(sample.fitted(sample.mcr100, "FH"), {"bush2": "2517-48", "shaft2_diameter": 48.05}) == ["pass"]
	_result(sample.fitted(sample.mcr100, "FH"), {
		"bush2": "2517-48", "shaft2_diameter": 50,
	}).message == "bush is bored to 48 mm; its shaft is 50 mm"
	_brief(sample.fitted(sample.mcr100, "FH"), {"bush2": "2517-48", "shaft2_diameter": 50}) == ["error"]
	_brief(sample.fitted(sample.mcr70, "FFZ"), {"bush2": "2517-48", "shaft2_diameter": 48}) == ["pass"]
	_result(sample.mcr100, {"bush": "1610-48", "shaft_diameter": 48}).fixes[1].facts == {"bush": "2517-48"}
}

test_a_bored_hub_takes_no_bush if {
	_result(sample.fitted(sample.mcr100, "BB"), {"bush": "2517-48", "shaft_diameter": 48}) == {
		"status": "fail", "severity": "error", "at": "bush",
		"message": "the first half is bored and takes no bush",
		"fixes": {
			1: {
				"text": "hubs and shafts for which the maker stocks a bush, or a bored hub (B) without one",
				"facts": {},
			},
		},
		"assumptions": set(),
	}
}

test_a_bore_that_is_not_stocked_is_a_warning if {
	_brief(sample.fitted(sample.mcr100, "HH"), {"bush": "2517-47", "shaft_diameter": 47}) == ["warning"]
	_result(sample.fitted(sample.mcr100, "HH"), {
		"bush": "2517-47", "shaft_diameter": 47,
	}).message == "bush 2517 is not stocked with a bore of 47 mm"
}

test_missing_facts if {
	_brief(sample.mcr100, {}) == ["silent"]
	_brief(sample.mcr100, {"bush": "2517-47"}) == ["unchecked", {"shaft_diameter"}]
	_brief(sample.mcr100, {"bush": "2517", "shaft_diameter": 48}) == ["unchecked", {"bush"}]
	_result(sample.mcr100, {
		"bush": "2517", "shaft_diameter": 48,
	}).message == "write a bush as its size and bore, such as 2517.48"
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("taper-bush", joint, facts)
