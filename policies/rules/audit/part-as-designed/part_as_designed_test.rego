package rules.audit["part-as-designed_test"]

import data.documents.inspection.found_test as found
import data.lib.sample_test as sample

test_another_part_is_a_departure if {
	_brief(sample.rck40, sample.rck40) == ["pass"]
	sample.result("part-as-designed", found.against(sample.rck13, sample.rck40, {}), {}) == {
		"status": "fail", "severity": "warning",
		"message": "RCK13-50x80 is fitted; the design has RCK40-50x80",
		"fixes": {
			1: {"text": "RCK40-50x80", "facts": {"part": "RCK40-50x80"}},
			2: {"text": "a change of the design", "facts": {}},
		},
		"assumptions": set(),
	}
}

test_parts_without_data_are_compared_as_written if {
	design := found.against(sample.foreign, sample.foreign, {"part": "TLK 200 40x65"})
	sample.brief(sample.result("part-as-designed", design, {"part": "tlk200-40×65"})) == ["pass"]
	sample.brief(sample.result("part-as-designed", design, {"part": "TLK 200 45x75"})) == ["warning"]
	_brief(sample.foreign, sample.rck40) == ["warning"]
}

test_the_hubs_of_a_coupling if {
	_brief(sample.fitted(sample.mcr100, "FH"), sample.mcr100) == ["pass"]
	_brief(sample.fitted(sample.mcr100, "FF"), sample.fitted(sample.mcr100, "F")) == ["pass"]
	_brief(sample.fitted(sample.mcr100, "FH"), sample.fitted(sample.mcr100, "FF")) == ["warning"]
	_brief(sample.fitted(sample.mcr100, "HF"), sample.fitted(sample.mcr100, "FF")) == ["warning"]
	_brief(sample.altered(sample.rck40, {"name": "RCK40-50x80H"}), sample.rck40) == ["warning"]
	_brief(sample.fitted(sample.mcr100, "FFZ"), sample.fitted(sample.mcr100, "FF")) == ["warning"]
	_brief(sample.mcr70, sample.fitted(sample.mcr100, "FF")) == ["warning"]
	_brief(sample.mcr100, sample.fitted(sample.mcr100, "FF")) == ["unchecked", set()]
}

test_a_part_that_was_not_recorded_does_not_pass if {
	_brief(sample.unreadable(sample.rck40, "part"), sample.rck40) == ["unchecked", {"part"}]
}

_brief(joint, design) := sample.brief(sample.result("part-as-designed", found.against(joint, design, {}), {}))
