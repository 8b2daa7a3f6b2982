# METADATA
# description: The room that a part needs, for choosing between parts and for drawing the joint.
package documents.outline

import data.methods
import input.part

# METADATA
# description: The least outside diameter of the hub, for its stress and for the element's flange.
# entrypoint: true
least_hub_od := max(array.concat([methods[part.family].least_hub], _flange))

least_hub_width := methods[part.family].least_width

# METADATA
# description: The outside diameter of the whole joint, as far as it is known.
diameter := least_hub_od if {
	least_hub_od
} else := max([size | some column in ["D", "D2", "outside_diameter"]; size := part[column]])

_flange := [part.D2 | part.method in {"RCK80", "ACE81"}]
