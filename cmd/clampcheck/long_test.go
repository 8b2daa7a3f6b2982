package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/spf13/afero"
)

// manyJoints gives n joints of so many kinds, some overloaded.
func manyJoints(n, kinds int) []byte {
	sheet := []byte("id,part,hub_od,hub_material,torque\n")
	for i := range n {
		sheet = fmt.Appendf(sheet, "J%d,RCK40-50x80,%d,C45,%d\n", i, 100+i%kinds, 900+100*(i%kinds%15))
	}
	return sheet
}

// A long run writes its joints as it goes, unless a format such as JUnit needs them all.
func TestALongRunGivesTheSameBytesHoweverItIsWorked(t *testing.T) {
	disk := afero.NewMemMapFs()
	_ = afero.WriteFile(disk, "plant.csv", manyJoints(4100, 30), 0o644)
	_ = afero.WriteFile(disk, "c.yaml", []byte("waivers: [{joint: J2010, rule: hub-diameter, value: 100, reason: r, approver: a}]"), 0o644)
	reports := func(cores int, more ...string) string {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
		var out bytes.Buffer
		args := append([]string{"clampcheck", "check", "plant.csv", "--config", "c.yaml", "-o", "out.json"}, more...)
		if code := (&program{disk: disk, stdout: &out, stderr: &out}).run(t.Context(), args); code != 1 {
			t.Fatalf("exit code %d", code)
		}
		data, _ := afero.ReadFile(disk, "out.json")
		return out.String() + string(data)
	}
	spooled := reports(1)
	for _, want := range []string{"\n4100 joints in 4100 parts", ", 1 waived\n", " in its place"} {
		if !strings.Contains(spooled, want) {
			t.Errorf("the report lacks %q", want)
		}
	}
	if spooled != reports(7) || spooled != reports(3, "-o", "out.xml") {
		t.Error("the reports differ")
	}
}

func TestAnInterruptedRunLeavesNoReport(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("a test cannot press Ctrl-C here")
	}
	folder := t.TempDir()
	command := exec.Command("clampcheck", "check", "-", "--output", filepath.Join(folder, "report.json"))
	stdin, err := command.StdinPipe()
	if err == nil {
		err = command.Start()
	}
	if err == nil { // more than a pipe holds, so the program is reading when this returns
		_, err = io.Copy(stdin, bytes.NewReader(manyJoints(50_000, 50_000)))
	}
	if err != nil {
		t.Fatal(err)
	}
	_, _ = stdin.Close(), command.Process.Signal(os.Interrupt)
	_ = command.Wait()
	if left, _ := os.ReadDir(folder); command.ProcessState.ExitCode() != exitInterrupted || len(left) > 0 {
		t.Errorf("%v, leaving %v", command.ProcessState, left)
	}
}
