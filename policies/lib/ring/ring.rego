# METADATA
# description: The thick-walled ring under inner pressure, by which Cross+Morse and RINGFEDER size a hub.
package lib.ring

import data.lib.num
import data.lib.text

# METADATA
# description: D · √((σ + p) / (σ − p)), where p holds the hub's factor. Undefined where no ring is strong enough.
least_diameter(bore, yield, pressure) := bore * num.sqrt((yield + pressure) / (yield - pressure)) if {
	num.below(pressure, yield)
}

# METADATA
# description: The yield strength at which a ring of this outside diameter is just enough.
least_yield(bore, outside, pressure) := (pressure * (ratio + 1)) / (ratio - 1) if {
	num.below(bore, outside)
	ratio := (outside * outside) / (bore * bore)
}

# METADATA
# description: The formula with the figures put in.
working(bore, yield, factor, pressure) := $"{bore} · √(({strength} + {load}) / ({strength} − {load}))" if {
	strength := text.number(yield)
	load := $"{text.factor(factor)}·{text.number(pressure)}"
}
