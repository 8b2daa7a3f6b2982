package rules.service.temperature_test

import data.lib.sample_test as sample

test_elements_run_up_to_100_degrees if {
	_brief(sample.rck40, {"temperature": 100}) == ["pass", 100, 100]
	_brief(sample.rck40, {"temperature": -200}) == ["pass", -200, 100]
	_result(sample.rck40, {"temperature": 100.1}) == {
		"status": "fail", "severity": "error", "actual": 100.1, "limit": 100, "unit": "°C", "bound": "max",
		"message": "temperature is 100.1 °C; the limit is 100 °C",
		"fixes": {1: {"text": "a temperature of at most 100 °C", "facts": {"temperature": 100}}},
		"assumptions": set(),
	}
	_brief(sample.disc, {"temperature": 101}) == ["error", 101, 100]
	_brief(sample.rigid, {"temperature": 101}) == ["error", 101, 100]
}

test_a_borrowed_limit_is_a_warning if {
	_brief(sample.rfn, {"temperature": 101}) == ["warning", 101, 100]
	_brief(sample.rlk, {"temperature": 101}) == ["warning", 101, 100]
	_brief(sample.foreign, {"temperature": 101}) == ["warning", 101, 100]
}

test_tyres_run_from_minus_50_to_70_degrees if {
	_brief(sample.mcr100, {"temperature": 70, "temperature_min": -50}) == ["pass", 70, 70]
	_brief(sample.mcr100, {"temperature": 70.1}) == ["error", 70.1, 70]
	_brief(sample.mcr100, {"temperature": -50.1}) == ["error", -50.1, -50]
	_brief(sample.mcr100, {"temperature": 20, "temperature_min": 71}) == ["error", 71, 70]
	_result(sample.mcr100, {"temperature": 20, "temperature_min": -50.1}) == {
		"status": "fail", "severity": "error", "actual": -50.1, "limit": -50, "unit": "°C", "bound": "min",
		"at": "temperature_min",
		"message": "temperature is -50.1 °C; it must be at least -50 °C",
		"fixes": {
			1: {"text": "temperatures from -50 to 70 °C", "facts": {"temperature": 70, "temperature_min": -50}},
		},
		"assumptions": set(),
	}
	_result(sample.mcr100, {"temperature": 20}).assumptions == {"it never runs below -50 °C"}
}

test_a_house_limit_only_tightens_and_is_an_error if {
	_brief(sample.housed(sample.rfn, {"max_temperature": 60}), {"temperature": 61}) == ["error", 61, 60]
	_brief(sample.housed(sample.mcr100, {"max_temperature": 80}), {"temperature": 75}) == ["error", 75, 70]
}

test_missing_facts if {
	_brief(sample.rck40, {}) == ["unchecked", {"temperature"}]
	_brief(sample.mcr100, {"temperature_min": -20}) == ["unchecked", {"temperature"}]
	_brief(sample.mcr100, {"temperature_min": -60}) == ["error", -60, -50]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("temperature", joint, facts)
