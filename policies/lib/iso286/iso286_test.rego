package lib.iso286_test

import data.lib.iso286

test_zones_as_printed if {
	_zone("d11", 50) == [-240, -80]
	_zone("f7", 50) == [-50, -25]
	_zone("h8", 50) == [-39, 0]
	_zone("j6", 50) == [-5, 11]
	_zone("k5", 50) == [2, 13]
	_zone("k6", 50) == [2, 18]
	_zone("m6", 50) == [9, 25]
	_zone("n6", 50) == [17, 33]
	_zone("p6", 50) == [26, 42]
	_zone("D11", 50) == [80, 240]
	_zone("F7", 50) == [25, 50]
	_zone("H8", 50) == [0, 39]
	_zone("J7", 50) == [-11, 14]
	_zone("K6", 50) == [-13, 3]
	_zone("K7", 50) == [-18, 7]
	_zone("M6", 50) == [-20, -4]
	_zone("M7", 50) == [-25, 0]
	_zone("N6", 50) == [-28, -12]
	_zone("N7", 50) == [-33, -8]
	_zone("P7", 50) == [-42, -17]
}

test_a_range_includes_its_upper_end if {
	_zone("h8", 50.001) == [-46, 0]
	not _zone("h8", 40)
}

test_other_shafts if {
	_zone("js7", 50) == [-12.5, 12.5]
	_zone("j5", 50) == [-5, 6]
	_zone("j7", 50) == [-10, 15]
	_zone("s6", 50) == [43, 59]
	[_zone(class, 50) | some class in ["k3", "k4", "k7", "k8"]] == [[0, 4], [2, 9], [2, 27], [0, 39]]
}

test_coarse_bores_are_not_raised if {
	[_zone(class, 50) | some class in ["K8", "M8", "N8", "S7"]] == [[-27, 12], [-34, 5], [-42, -3], [-59, -34]]
	[_zone(class, 50) | some class in ["K9", "M9", "N9", "P8"]] == [[-62, 0], [-71, -9], [-62, 0], [-65, -26]]
}

test_bores_are_raised_only_from_3_to_500_mm if {
	_zone("N7", 3) == [-14, -4]
	_zone("N7", 6) == [-16, -4]
	_zone("N7", 500) == [-80, -17]
	_zone("N7", 560) == [-114, -44]
}

test_the_exception_of_m6 if {
	_zone("M6", 280) == [-41, -9]
	_zone("M6", 315) == [-41, -9]
}

test_a_class_that_the_standard_lacks_has_no_zone if {
	[zone | some class in ["q7", "h19", "j9", "J9", "Hh7"]; zone := _zone(class, 50)] == []
}

test_classes_as_written if {
	{iso286.shaft_class(written) | some written in ["h8", "Ø50 h8", "50 mm h 8", "H7/h8"]} == {"h8"}
	{iso286.bore_class(written) | some written in ["H8", "80H8", "H8 / g6"]} == {"H8"}
	[class | some written in ["H8", "h8/k6", "h8 or k6", "h", "±0.1"]; class := iso286.shaft_class(written)] == []
}

test_inside if {
	outer := {"lower": -39, "upper": 0}
	iso286.inside(outer, outer)
	iso286.inside({"lower": -39.5, "upper": 0}, outer) == false
	iso286.inside({"lower": -39, "upper": 0.5}, outer) == false
}

_zone(class, size) := [zone.lower, zone.upper] if {
	zone := iso286.zone(class, size) with input.fits as _rows
}

_rows := [
	{
		"over": 0, "up_to": 3, "IT3": 2, "IT4": 3, "IT5": 4, "IT6": 6, "IT7": 10, "IT8": 14, "IT9": 25,
		"IT11": 60, "d": -20, "f": -6, "j6": -2, "j7": -4, "k": 0, "m": 2, "n": 4, "p": 6, "s": 14, "J7": 4,
	},
	{
		"over": 3, "up_to": 6, "IT3": 2.5, "IT4": 4, "IT5": 5, "IT6": 8, "IT7": 12, "IT8": 18, "IT9": 30,
		"IT11": 75, "d": -30, "f": -10, "j6": -2, "j7": -4, "k": 1, "m": 4, "n": 8, "p": 12, "s": 19, "J7": 6,
	},
	{
		"over": 40, "up_to": 50, "IT3": 4, "IT4": 7, "IT5": 11, "IT6": 16, "IT7": 25, "IT8": 39, "IT9": 62,
		"IT11": 160, "d": -80, "f": -25, "j6": -5, "j7": -10, "k": 2, "m": 9, "n": 17, "p": 26, "s": 43,
		"J7": 14,
	},
	{
		"over": 50, "up_to": 65, "IT3": 5, "IT4": 8, "IT5": 13, "IT6": 19, "IT7": 30, "IT8": 46, "IT9": 74,
		"IT11": 190, "d": -100, "f": -30, "j6": -7, "j7": -12, "k": 2, "m": 11, "n": 20, "p": 32, "s": 53,
		"J7": 18,
	},
	{
		"over": 250, "up_to": 280, "IT3": 12, "IT4": 16, "IT5": 23, "IT6": 32, "IT7": 52, "IT8": 81, "IT9": 130,
		"IT11": 320, "d": -190, "f": -56, "j6": -16, "j7": -26, "k": 4, "m": 20, "n": 34, "p": 56, "s": 158,
		"J7": 36,
	},
	{
		"over": 280, "up_to": 315, "IT3": 12, "IT4": 16, "IT5": 23, "IT6": 32, "IT7": 52, "IT8": 81, "IT9": 130,
		"IT11": 320, "d": -190, "f": -56, "j6": -16, "j7": -26, "k": 4, "m": 20, "n": 34, "p": 56, "s": 170,
		"J7": 36,
	},
	{
		"over": 450, "up_to": 500, "IT3": 15, "IT4": 20, "IT5": 27, "IT6": 40, "IT7": 63, "IT8": 97, "IT9": 155,
		"IT11": 400, "d": -230, "f": -68, "j6": -20, "j7": -32, "k": 5, "m": 23, "n": 40, "p": 68, "s": 252,
		"J7": 43,
	},
	{
		"over": 500, "up_to": 560, "IT3": 16, "IT4": 22, "IT5": 32, "IT6": 44, "IT7": 70, "IT8": 110, "IT9": 175,
		"IT11": 440, "d": -260, "f": -76, "k": 0, "m": 26, "n": 44, "p": 78, "s": 280,
	},
]
