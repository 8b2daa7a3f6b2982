package loaders_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/clampcheck/clampcheck/loaders"
)

// partsList has one joint in a hundred lines, and gives it with its duty sheet.
func partsList(lines int, nested bool) (bom, duty string) {
	var b, d strings.Builder
	b.WriteString("Item,Part No,Description,Material,OD,Width,Qty\n")
	d.WriteString("Item,Torque\n")
	names := list("Drum hub", "Drum shaft", "Locking assembly RCK 40 50x80", "Hex bolt M8x20 DIN 933", "Bracket, welded", "Deep groove ball bearing 6210")
	for i := range lines {
		item, name := fmt.Sprint(i+1), names[3+i%3]
		if nested {
			item = fmt.Sprintf("%d.%d", i/100+1, i%100+1)
		}
		if i%100 < 3 {
			name = names[i%100]
		}
		if i%100 == 2 {
			fmt.Fprintf(&d, "%s,900\n", item)
		}
		fmt.Fprintf(&b, "%s,P-%06d,%q,C45,105,45,2\n", item, i, name)
	}
	return b.String(), d.String()
}

func jointSheet(joints int) string {
	var b strings.Builder
	b.WriteString("Joint,Part,Hub OD,Hub width,Hub material,Torque,Speed,Temperature\n")
	for i := range joints {
		fmt.Fprintf(&b, "J%d,RCK40-50x80,130,45,C45,%d.5,95,40\n", i, i%900)
	}
	return b.String()
}

// BenchmarkLoad reads each kind of input at two sizes, ten times apart.
func BenchmarkLoad(b *testing.B) {
	for _, size := range []int{10_000, 100_000} {
		nested, nestedDuty := partsList(size, true)
		flat, flatDuty := partsList(size, false)
		var folder []string
		for i := range size / 100 {
			folder = append(folder, fmt.Sprintf("in/%d.csv", i), jointSheet(3))
		}
		for _, input := range []struct {
			name        string
			files, with []string
		}{
			{"nested", list("in/a.csv", nested, "duty.csv", nestedDuty), list("duty.csv")},
			{"flat", list("in/a.csv", flat, "duty.csv", flatDuty), list("duty.csv")},
			{"joints", list("in/a.csv", jointSheet(size)), nil},
			{"files", folder, nil},
		} {
			b.Run(fmt.Sprintf("%s/%d", input.name, size), func(b *testing.B) {
				fs := memory(b, input.files...)
				b.ReportAllocs()
				for b.Loop() {
					if doc := load(b, fs, loaders.Options{With: input.with}, "in").Documents[0]; len(doc.Joints) == 0 || len(doc.Problems) > 0 {
						b.Fatal(doc.Problems)
					}
				}
			})
		}
	}
}
