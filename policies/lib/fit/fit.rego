# METADATA
# description: A drawing's tolerance class, held against the zone that the maker recommends.
package lib.fit

import data.lib.check
import data.lib.iso286
import input.facts

# METADATA
# description: The zone that a tolerance fact states at a size. Undefined where it cannot be worked out.
stated(fact, size) := iso286.zone(iso286.bore_class(facts[fact]), size) if {
	fact == "hub_tolerance"
} else := iso286.zone(iso286.shaft_class(facts[fact]), size) if {
	fact != "hub_tolerance"
}

# METADATA
# description: Passes where the stated zone lies inside the recommended one. A seat is {"size", "zone"}.
verdict(fact, seat) := check.at(fact, check.holds(iso286.inside(stated(fact, seat.size), seat.zone)))

message(fact, seat) := $"{iso286.described(zone)} lies {side} the recommended {iso286.described(seat.zone)}" if {
	zone := stated(fact, seat.size)
	side := {"pass": "within", "fail": "outside"}[verdict(fact, seat).status]
}

why(fact) := $"no ISO 286 zone can be worked out for “{facts[fact]}”; write a shaft as h8 and a bore as H8" if {
	facts[fact]
}

# METADATA
# description: The class to draw. Where the recommended zone is not itself a class, the seat names one inside it.
class(seat) := object.get(seat, "class", seat.zone.name)

# METADATA
# description: A seat of this size with this class as its recommended zone.
seat_of(size, name) := {"size": size, "zone": iso286.zone(name, size)}
