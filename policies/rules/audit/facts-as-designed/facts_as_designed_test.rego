package rules.audit["facts-as-designed_test"]

import data.documents.inspection.found_test as found
import data.lib.sample_test as sample

test_each_departure_is_named if {
	_result({"count": 1, "hub_od": 120}, {"count": 2, "hub_od": 130}) == {
		"status": "fail", "severity": "warning", "at": "count",
		"message": "count is 1, not the design's 2; hub_od is 120, not the design's 130",
		"fixes": {1: {"text": "the joint rebuilt as designed, or a change of the design", "facts": {}}},
		"assumptions": set(),
	}
	sample.brief(_result({"count": 2}, {})) == ["warning"]
	sample.brief(_result({"bearing_in_line": true}, {"bearing_in_line": false})) == ["warning"]
	sample.brief(_result({"hub_material": "alu"}, {"hub_material": "C45"})) == ["warning"]
}

test_what_is_no_departure if {
	_result({"count": 1}, {}) == {}
	_result({"hub_od": 130.001, "bearing_in_line": false}, {"hub_od": 130, "bearing_in_line": false}) == {}
	_result({"hub_od": 120}, {}) == {}
	_result({"hub_od": 100.01}, {"hub_od": 100}) == {}
	_result({"hub_od": 100.0101}, {"hub_od": 100}) != {}
	_result({"measured_shaft": 49.98}, {"measured_shaft": 49.96}) == {}
}

test_one_material_under_two_names_is_no_departure if {
	steel := {"materials": {"hub": {"name": "medium carbon steel"}}}
	designed := found.against(sample.rck40, sample.rck40, {"hub_material": "1.0503"})
	joint := object.union_n([designed, steel, {"design": steel}])
	sample.result("facts-as-designed", joint, {"hub_material": "Ck45"}) == {}
}

_result(facts, designed) := sample.result("facts-as-designed", joint, facts) if {
	joint := found.against(sample.rck40, sample.rck40, designed)
}
