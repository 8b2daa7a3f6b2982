package rules.hub["hub-width-credit_test"]

import data.lib.sample_test as sample

test_only_twice_l1_is_credited if {
	_brief(sample.rlk, {"hub_yield": 320, "hub_width": 180, "hub_od": 203}) == ["pass", 203, 202.9162]
	_brief(sample.rlk, {"hub_yield": 320, "hub_width": 120.1, "hub_od": 202.9}) == ["warning", 202.9, 202.9162]
	_result(sample.rlk, {"hub_yield": 320, "hub_width": 180, "hub_od": 200}) == {
		"status": "fail", "severity": "warning", "actual": 200, "limit": 202.9162, "unit": "mm", "bound": "min",
		"at": "hub_od",
		"working": "1.2 · 145 · (H − 1.25) / (H − 3), H = (320 / (1.27 · 137) · 120 / 60)² = 13.53   yield 320 N/mm²",
		"message": "hub is 200 mm across; crediting only 120 mm of its width it needs 202.9 mm",
		"fixes": {
			1: {"text": "a hub of 203 mm", "facts": {"hub_od": 203}},
			2: {"text": "a hub yield of 334 N/mm²", "facts": {"hub_yield": 334}},
		},
		"assumptions": {"no bending moment", "no holes in the hub wall", "screws tightened to the catalogue torque"},
	}
	_result(sample.rlk, {"hub_yield": 320, "hub_width": 180, "hub_od": 185.0955431049}).status == "fail"
}

test_a_hub_that_stands_only_by_its_width_has_no_limit if {
	_brief(sample.rlk, {"hub_yield": 140, "hub_width": 300, "hub_od": 400}) == ["warning", 400]
}

test_silent_for_a_hub_that_is_not_so_wide_or_fails_anyway if {
	_brief(sample.rlk, {"hub_yield": 320, "hub_width": 120, "hub_od": 300}) == ["silent"]
	_brief(sample.rlk, {"hub_yield": 320, "hub_width": 180, "hub_od": 180}) == ["silent"]
	_brief(sample.rlk, {"hub_width": 180}) == ["silent"]
	_brief(sample.rlk, {}) == ["silent"]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("hub-width-credit", joint, facts)
