package rules.drawing["surface-finish_test"]

import data.lib.sample_test as sample

test_cross_morse_allows_rz_15 if {
	_brief(sample.rck40, {"roughness_rz": 15}) == ["pass", 15, 15]
	_brief(sample.rck40, {"roughness_rz": 0.5}) == ["pass", 0.5, 15]
	_result(sample.rck40, {"roughness_rz": 15.1}) == {
		"status": "fail", "severity": "warning", "actual": 15.1, "limit": 15, "unit": "µm", "bound": "max",
		"at": "roughness_rz",
		"message": "Rz is 15.1 µm; it should be at most 15 µm",
		"fixes": {1: {"text": "a finish of Rz 15 µm", "facts": {"roughness_rz": 15}}},
		"assumptions": set(),
	}
	_brief(sample.disc, {"roughness_rz": 16}) == ["warning", 16, 15]
	_brief(sample.rigid, {"roughness_rz": 16}) == ["warning", 16, 15]
}

test_rfn_limits_both_measures if {
	_brief(sample.rfn, {"roughness_ra": 3.2}) == ["pass", 3.2, 3.2]
	_brief(sample.rfn, {"roughness_ra": 0.1}) == ["pass", 0.1, 3.2]
	_brief(sample.rfn, {"roughness_rz": 16}) == ["pass", 16, 16]
	_brief(sample.rfn, {"roughness_rz": 0.5}) == ["pass", 0.5, 16]
	_brief(sample.rfn, {"roughness_ra": 3.3, "roughness_rz": 16}) == ["warning", 3.3, 3.2]
	_brief(sample.rfn, {"roughness_ra": 3.2, "roughness_rz": 16.1}) == ["warning", 16.1, 16]
}

test_rlk_can_be_too_smooth if {
	_brief(sample.rlk, {"roughness_rz": 10}) == ["pass", 10, 10]
	_brief(sample.rlk, {"roughness_rz": 25}) == ["pass", 25, 25]
	_result(sample.rlk, {"roughness_rz": 9.9}).message == "Rz is 9.9 µm; it should be at least 10 µm"
	_brief(sample.rlk, {"roughness_rz": 25.1}) == ["warning", 25.1, 25]
}

test_ra_is_not_converted if {
	_brief(sample.rck40, {"roughness_ra": 0.8}) == ["unchecked", {"roughness_rz"}]
	_result(sample.rck40, {"roughness_ra": 0.8}).message == "the maker gives its limit as Rz"
	_brief(sample.rck40, {}) == ["silent"]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("surface-finish", joint, facts)
