package lib.house_test

import data.lib.check
import data.lib.house

test_a_house_limit_only_tightens if {
	house.limit("max_temperature", 100) == 60 with input.house as {"max_temperature": 60}
	house.limit("max_temperature", 100) == 100 with input.house as {"max_temperature": 120}
	house.limit("max_temperature", 100) == 100 with input.house as {}
}

test_a_tighter_limit_is_an_error_and_is_named if {
	house.enforced("top", 100, {}) == {"severity": "error"} with input.house.top as 99
	house.note("top", 100, "°C") == " (house limit; the catalogue allows 100 °C)" with input.house.top as 99
	house.enforced("top", 100, {}) == {} with input.house.top as 100
	house.note("top", 100, "°C") == "" with input.house.top as 100
}

test_a_margin_lowers_an_upper_limit if {
	not _short(check.at_most(75, 100, "Nm"))
	_short(check.at_most(76, 100, "Nm")) == {
		"status": "fail", "actual": 76, "limit": 75, "unit": "Nm", "bound": "max",
		"words": {
			"message": "76 Nm meets the maker's 100 Nm, but the house margin of 25 % asks for at most 75 Nm",
			"fixes": {1: {"text": "a design that brings it to at most 75 Nm", "facts": {}}},
		},
	}
}

test_a_margin_raises_a_lower_limit if {
	not _short(check.at_least(100, 75, "mm"))
	_short(check.at_least(99, 75, "mm")).limit == 100
}

test_a_margin_leaves_failures_and_nominal_sizes_alone if {
	not _short(check.at_most(101, 100, "Nm"))
	not _short(check.size(50, 50))
}

_short(verdict) := short if {
	short := house.short_of_margin(verdict) with input.house.min_margin as 0.25
}
