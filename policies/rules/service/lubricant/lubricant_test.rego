package rules.service.lubricant_test

import data.lib.sample_test as sample

test_plain_oil_passes if {
	_brief(sample.rck40, {"lubricant": "thin mineral oil"}) == ["pass"]
	_brief(sample.foreign, {"lubricant": "oil"}) == ["pass"]
}

test_molybdenum_is_an_error_everywhere if {
	_result(sample.rck40, {"lubricant": "Molykote"}) == {
		"status": "fail", "severity": "error",
		"message": "“Molykote” holds molybdenum disulphide, which lets the joint slip",
		"fixes": {
			1: {
				"text": "thin plain mineral oil, on surfaces cleaned of anything else",
				"facts": {"lubricant": "mineral oil"},
			},
		},
		"assumptions": set(),
	}
	_brief(sample.rfn, {"lubricant": "MoS2"}) == ["error"]
	_brief(sample.rlk, {"lubricant": "MoS2"}) == ["error"]
	_brief(sample.foreign, {"lubricant": "MoS2"}) == ["error"]
}

test_the_rest_are_errors_only_for_cross_morse if {
	_brief(sample.rck40, {"lubricant": "EP oil"}) == ["error"]
	_brief(sample.disc, {"lubricant": "synthetic oil"}) == ["error"]
	_brief(sample.rigid, {"lubricant": "grease"}) == ["error"]
	_brief(sample.rfn, {"lubricant": "EP oil"}) == ["warning"]
	_brief(sample.rlk, {"lubricant": "synthetic oil"}) == ["warning"]
	_brief(sample.foreign, {"lubricant": "grease"}) == ["warning"]
}

test_dry_fitting_is_a_warning if {
	_brief(sample.rck40, {"lubricant": "dry"}) == ["warning"]
	_brief(sample.rfn, {"lubricant": "dry"}) == ["warning"]
}

test_missing_facts if {
	_brief(sample.rck40, {}) == ["unchecked", {"lubricant"}]
	_brief(sample.rck40, {"lubricant": "Tellus 46"}) == ["unchecked", {"lubricant"}]
	_result(sample.rck40, {
		"lubricant": "Tellus 46",
	}).message == "“Tellus 46” does not say what it is; if it is plain mineral oil, write that"
	_brief(sample.mcr100, {"lubricant": "MoS2"}) == ["silent"]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("lubricant", joint, facts)
