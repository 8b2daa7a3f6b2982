package loaders_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// formatted gives a joint sheet whose one figure, a number or a formula, has a number format.
func formatted(t *testing.T, heading string, figure any, code string) string {
	t.Helper()
	rows := [][]any{{"Joint", "Part", heading}, {"a", "RCK40-50x80", figure}}
	book, err := excelize.OpenReader(strings.NewReader(workbook(t, tab{name: "S", rows: rows})))
	if err != nil {
		t.Fatal(err)
	}
	defer book.Close()
	style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &code})
	if formula, ok := figure.(string); ok {
		err = errors.Join(err, book.SetCellValue("S", "C2", nil), book.SetCellFormula("S", "C2", formula))
	}
	err = errors.Join(err, book.SetCellStyle("S", "C2", "C2", style))
	data, failed := book.WriteToBuffer()
	if err = errors.Join(err, failed); err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func TestAUnitInTheNumberFormatCounts(t *testing.T) {
	torque := outcome{joints: list("a: part=RCK40-50x80 torque=1540")}
	run(t, []example{
		{name: "unrounded", text: formatted(t, "Torque", 1.54, `0.0 "kNm"`), outcome: torque},
		{name: "before the heading's", text: formatted(t, "Torque (Nm)", 1.54, `0.0 "kNm"`), outcome: torque},
		{name: "on a formula without a result", text: formatted(t, "Torque", "2*0.77", `0.0 "kNm"`), outcome: torque},
		{name: "not where the format scales", text: formatted(t, "Torque", 1540, `0.0, "kNm"`), outcome: torque},
		{name: "not on a pure number", text: formatted(t, "Count", 2, `0 "St."`), outcome: outcome{joints: list("a: count=2 part=RCK40-50x80")}},
		{name: "an unknown one is refused", text: formatted(t, "Torque", 1.54, `0.0 "tm"`),
			outcome: outcome{joints: list("a: part=RCK40-50x80 !torque"), problems: list(`torque is "1.54 tm": "tm" is not a known unit`)}},
	})
}
