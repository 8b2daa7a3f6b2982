package rules.identity["part-known_test"]

import data.lib.sample_test as sample

test_a_listed_part_passes if {
	_brief(sample.rck40, {}) == ["pass"]
	_result(sample.mcr100, {}).message == "MCR100 is in the catalogue"
}

test_an_unknown_part_fails_with_the_nearest_sizes if {
	_result(sample.misspelt, {"part": "RCK40-51x80"}) == {
		"status": "fail", "severity": "error",
		"message": "“RCK40-51x80” is not in the catalogue",
		"fixes": {
			0: {"text": "RCK40-50x80", "facts": {"part": "RCK40-50x80"}},
			1: {"text": "RCK40-55x85", "facts": {"part": "RCK40-55x85"}},
		},
		"assumptions": set(),
	}
	_brief(sample.listed(sample.misspelt), {}) == ["error"]
}

test_a_series_without_data_is_a_warning_only_in_a_parts_list if {
	_brief(sample.foreign, {}) == ["error"]
	_result(sample.listed(sample.foreign), {}) == {
		"status": "fail", "severity": "warning",
		"message": "“TLK 200” is not in the catalogue: its series has no data",
		"fixes": {
			0: {
				"text": "a part that clampcheck parts lists, or its maker's table added with --catalogue",
				"facts": {},
			},
		},
		"assumptions": set(),
	}
}

test_the_edition_in_use_is_said if {
	_result(sample.cce54, {}).assumptions == {"the 24-page edition of the catalogue (no edition given)"}
	_result(sample.cce54, {"edition": "24-page"}).assumptions == set()
	_result(sample.rck40, {
		"edition": "24-page",
	}).assumptions == {"the 20-page edition: this part's 24-page figures are not at hand"}
}

test_an_unreadable_edition_does_not_pass if {
	_brief(sample.unreadable(sample.cce54, "edition"), {}) == ["unchecked", {"edition"}]
}

_brief(joint, facts) := sample.brief(_result(joint, facts))

_result(joint, facts) := sample.result("part-known", joint, facts)
