package lib.ring_test

import data.lib.ring
import data.lib.sample_test as sample

test_least_diameter if {
	sample.rounded(ring.least_diameter(80, 320, 113)) == 115.7041
	not ring.least_diameter(80, 113, 113)
	not ring.least_diameter(80, 100, 113)
}

test_least_yield if {
	sample.rounded(ring.least_yield(80, 100, 113)) == 514.7778
	not ring.least_yield(80, 80, 113)
}
