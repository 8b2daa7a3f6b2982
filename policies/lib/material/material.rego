# METADATA
# description: |
#   The strength and stiffness of "hub" and "shaft": as stated, or else from the material.
#   An unknown material has neither.
package lib.material

import data.lib.check
import data.lib.text
import input.facts

hub_yield := facts.hub_yield if {
	facts.hub_yield
} else := input.materials.hub.yield

shaft_yield := facts.shaft_yield if {
	facts.shaft_yield
} else := input.materials.shaft.yield

modulus(member) := facts[$"{member}_modulus"] if {
	facts[$"{member}_modulus"]
} else := input.materials[member].modulus

# METADATA
# description: The fact that would give a member's "yield" or "modulus", where it is not known.
needs(member, property) := set() if {
	facts[$"{member}_{property}"]
} else := set() if {
	input.materials[member]
} else := {$"{member}_{property}"} if {
	facts[$"{member}_material"]
} else := {$"{member}_material"}

# METADATA
# description: Says that a member's material is not in the table, where that leaves its yield or modulus unknown.
unknown(member, property) := $"“{facts[$"{member}_material"]}” is not a known material" if {
	needs(member, property) == {$"{member}_{property}"}
}

# METADATA
# description: Where the hub's yield strength comes from, unless it was stated.
hub_assumptions contains _basis("hub", input.materials.hub) if not facts.hub_yield

# METADATA
# description: Where the shaft's yield strength comes from, unless it was stated.
shaft_assumptions contains _basis("shaft", input.materials.shaft) if not facts.shaft_yield

# METADATA
# description: A member's material as a working names it.
name(member) := $"yield {text.number(facts[$"{member}_yield"])} N/mm²" if {
	facts[$"{member}_yield"]
} else := facts[$"{member}_material"]

# METADATA
# description: The fix of a stronger material.
stronger(member, yield) := check.fix($"a {member} yield of {yield} N/mm²", {$"{member}_yield": yield})

# METADATA
# description: The strongest steel, in N/mm², that is worth suggesting for a hub or hollow shaft.
strongest := 1200

_basis(member, row) := $"{member} yield {row.yield} N/mm² for {row.name} ({row.basis})"
