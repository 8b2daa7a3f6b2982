# METADATA
# description: Cross+Morse rigid couplings, rated like that maker's elements. Shaft Clamping Elements, p. 19.
package methods.rigid

import data.lib.duty
import data.methods.cm

groups := ["cross-morse", "friction"]

table_factor := duty.friction_factor

strict := true

shaft := cm.shaft

torque := cm.torque

axial := cm.axial

bending := cm.bending

rating_assumptions := cm.rating_assumptions

shaft_pressure := cm.shaft_pressure

bore_factor := cm.bore_factor

shaft_seat := cm.shaft_seat

finish := cm.finish

tightening := cm.tightening
