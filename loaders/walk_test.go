package loaders_test

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/afero"

	"github.com/clampcheck/clampcheck/loaders"
)

const oneJoint = "Joint,Part,Hub OD\na,RCK40-50x80,130\n"

func files(result loaders.Result) []string {
	var names []string
	for _, doc := range result.Documents {
		names = append(names, doc.File)
	}
	return names
}

func TestFolder(t *testing.T) {
	passed := list(
		"d/~$b.xlsx", "lock",
		"d/.git/x.csv", oneJoint,
		"d/.clampcheck.yaml", "defaults:\n  temperature: 40\n",
		"d/old/x.csv", oneJoint,
		"d/package.json", `{"name": "x", "version": "1.0.0"}`,
		"d/ci.yml", "name: CI\non: push\njobs:\n  a:\n    steps:\n      - run: echo \"a, \"b\n",
		"d/README.md", oneJoint,
		"d/notes.txt", "Use RCK40-50x80, or the next size.\n",
		"d/people.csv", "Name,Date,Comment\nA,today,none\n",
		"d/report.json", `{"version": 1, "summary": {}, "joints": [{"id": "a", "file": "x", "part": "RCK40-50x80"}]}`,
		"d/report.html", "<html><title>clampcheck</title><table><tr><th>Joint<th>Part<tr><td>a<td>RCK40-50x80</table>",
		"d/report.xlsx", workbook(t, tab{name: "clampcheck findings", rows: [][]any{{"Joint", "Part"}, {"a", "RCK40-50x80"}}}),
		"d/found.csv", "Joint,Expected part,Expected lubricant,Part fitted,Inspected by\na,RCK40-50x80,oil,,\n",
		"d/drive.SLDASM", "\x00\x01",
	)
	read := list(
		"d/a.csv", oneJoint, "d/b.xlsx", "PK\x03\x04 cut short", "d/c.json", `{"joints": [{"part": `, "d/empty.csv", "",
		"d/sub/export.dat", "Item,Name,Qty\n1,Bolt,1\n", "d/duty.csv", "Joint,Part,Torque\na,RCK40-50x80,5\n",
	)
	options := loaders.Options{With: list("d/duty.csv", "./d/duty.csv"), Ignore: func(path string) bool { return path == "d/old" }}
	result := load(t, memory(t, slices.Concat(passed, read)...), options, "d", "d/a.csv", "d/duty.csv")
	if got, want := files(result), list("d/a.csv", "d/b.xlsx", "d/c.json", "d/empty.csv", "d/sub/export.dat", "d/duty.csv"); !slices.Equal(got, want) {
		t.Errorf("read %q, want %q", got, want)
	}
	if result.PassedOver != len(passed)/2 {
		t.Errorf("passed over %d, want %d", result.PassedOver, len(passed)/2)
	}
	outcome{parts: 2, joints: list("a: hub_od=130 part=RCK40-50x80 torque=5"), problems: list("d/b.xlsx", "d/c.json:1", "d/empty.csv")}.check(t, result.Documents...)
}

func TestAFolderHidesNoWorkbookOrModelThatIsNone(t *testing.T) {
	const pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n"
	fs := memory(t, "d/a.csv", pointer, "d/b.step", pointer, "d/c.xlsx", "junk\n", "d/d.stp", "junk\n", "d/e.pdf", pointer)
	outcome{problems: list("a.csv: it is only a Git LFS pointer", "b.step: it is only", "c.xlsx: no table", "d.stp")}.
		check(t, load(t, fs, loaders.Options{}, "d").Documents...)
}

func TestNamedFilesAreNeverPassedOver(t *testing.T) {
	fs := memory(t, "package.json", `{"name": "x"}`, "drive.sldasm", "\x00\x01", "a.pdf", "%PDF-1.4")
	outcome{problems: list("no joints here", "export the assembly as STEP", "a PDF document", "missing.csv: there is no such file", "no standard input", "gone.csv: there is no such file")}.
		check(t, load(t, fs, loaders.Options{With: list("gone.csv")}, "package.json", "drive.sldasm", "a.pdf", "missing.csv", "-").Documents...)
}

func TestSizeLimit(t *testing.T) {
	path := filepath.Join(t.TempDir(), "huge.csv")
	if err := errors.Join(os.WriteFile(path, []byte(oneJoint), 0o644), os.Truncate(path, 257<<20)); err != nil {
		t.Fatal(err)
	}
	outcome{problems: list("more than 256 MB")}.check(t, load(t, afero.NewOsFs(), loaders.Options{}, path).Documents...)
}

func TestLongInputIsReadWhole(t *testing.T) {
	text := "Item,Name,Qty\n" + strings.Repeat("1,Bolt,1\n", 20_000) + "2,RCK40-50x80,1\n"
	for _, path := range list("a.csv", "-") {
		outcome{parts: 20_001, joints: list("2: part=RCK40-50x80")}.
			check(t, load(t, memory(t, "a.csv", text), loaders.Options{Stdin: strings.NewReader(text)}, path).Documents...)
	}
}

func TestCancel(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := loaders.Load(ctx, memory(t, "a.csv", oneJoint), list("a.csv"), loaders.Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("error is %v", err)
	}
}
