package methods.tyre_test

import data.lib.duty
import data.lib.sample_test as sample
import data.methods.tyre

test_the_factors_of_reich if {
	every driver in ["ac_direct", "soft_start", "hydraulic", "turbine"] {
		_row({"driver": driver}) == [1, 1.75, 1.75, 2.5]
	}
	_row({"driver": "engine", "cylinders": 4}) == [1.25, 2, 2, 2.75]
	_row({"driver": "engine", "cylinders": 3}) == [1.5, 2.25, 2.25, 3]
}

test_what_is_not_given_is_the_worst_case if {
	_row({"driver": "engine"}) == [1.5, 2.25, 2.25, 3]
	_row({}) == [1.5, 2.25, 2.25, 3]
	_factor({"driver": "ac_direct"}) == 2.5
}

test_frequent_starts_add_to_the_factor if {
	_row({"driver": "ac_direct", "starts_per_hour": 25}) == [1, 1.75, 1.75, 2.5]
	_row({"driver": "ac_direct", "starts_per_hour": 26}) == [1.75, 2.5, 2.5, 3.25]
}

test_bushes_as_written if {
	every written in ["2517.48", "2517-48", "2517x48", "2517,48", "TB 2517 × 48 mm"] {
		_bush(written) == {"size": "2517", "bore": 48}
	}
	_bush("2517-47,5").bore == 47.5
	[bush | some written in ["2517", "251748", "2517-0", "2517-48-50"]; bush := _bush(written)] == []
}

test_the_zero_that_a_spreadsheet_drops_is_restored if {
	[_bush(written).bore | some written in ["2517.4", "2517-4", "1008.9", "1008.2", "2517.7"]] == [40, 4, 9, 20, 7]
	tyre.bush("4030.1").bore == 100 with input.part.bushes as [{"taper_bush": "4030", "metric_bores": "40 95 100"}]
}

_row(facts) := [_factor(object.union(facts, {"load_type": load})) |
	some load in ["smooth", "light_shock", "medium_shock", "heavy_shock"]
]

_factor(facts) := factor if {
	factor := duty.factor with input as sample.input_of(sample.mcr100, facts)
}

_bush(written) := bush if {
	bush := tyre.bush(written) with input as sample.mcr100
}
