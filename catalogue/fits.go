package catalogue

import "sync"

var iso286 = sync.OnceValue(func() []Row { return rows("iso286.csv") })

// Tolerances gives the row of ISO 286 for a nominal size in mm: its range
// ("over", "up_to"), the standard tolerance grades ("IT7") and the fundamental
// deviations ("g", "j6"), in µm.
func Tolerances(size float64) (Row, bool) {
	for _, row := range iso286() {
		if size > row.Figures["over"] && size <= row.Figures["up_to"] {
			return row, true
		}
	}
	return Row{}, false
}
