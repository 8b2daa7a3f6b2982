package marked

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// foreignWorkbook is written as programs other than Excel may: prefixes, no styles, no cell references,
// parts under other names, and a button beside the notes. It has macros, and its hub in C2 is too thin.
func foreignWorkbook() map[string]string {
	const (
		main      = `xmlns:x="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:rel="` + officeRelations + `"`
		relations = `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">`
	)
	link := func(id, kind, target string) string {
		return `<Relationship Id="` + id + `" Type="` + officeRelations + "/" + kind + `" Target="` + target + `"/>`
	}
	row := func(cells ...string) string {
		const open, end = `<x:c t="inlineStr"><x:is><x:t>`, `</x:t></x:is></x:c>`
		return "<x:row>" + open + strings.Join(cells, end+open) + end + "</x:row>"
	}
	return map[string]string{
		"[Content_Types].xml": `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Override PartName="/xl/workbook.xml" ContentType="application/vnd.ms-excel.sheet.macroEnabled.main+xml"/>` +
			`<Override PartName="/xl/vbaProject.bin" ContentType="application/vnd.ms-office.vbaProject"/></Types>`,
		"_rels/.rels":     relations + link("a", "officeDocument", "/xl/workbook.xml") + `</Relationships>`,
		"xl/workbook.xml": `<x:workbook ` + main + `><x:sheets><x:sheet name="Joints" sheetId="1" rel:id="rId1"/></x:sheets><x:calcPr/></x:workbook>`,
		"xl/_rels/workbook.xml.rels": relations + link("rId1", "worksheet", "/xl/worksheets/sheet2.xml") +
			`<Relationship Id="rId2" Type="http://schemas.microsoft.com/office/2006/relationships/vbaProject" Target="vbaProject.bin"/></Relationships>`,
		"xl/vbaProject.bin": "macros",
		"xl/worksheets/sheet2.xml": `<x:worksheet ` + main + `><x:sheetData>` + row("Joint", "Part", "Hub OD", "Hub material") +
			row("drum", "RCK40-50x80", "100", "C45") + `</x:sheetData><x:legacyDrawing rel:id="boxes"/></x:worksheet>`,
		"xl/worksheets/_rels/sheet2.xml.rels": relations + link("notes", "comments", "/xl/comments/comment1.xml") + link("boxes", "vmlDrawing", "/xl/drawings/boxes.vml") + `</Relationships>`,
		"xl/comments/comment1.xml": `<x:comments ` + main + `><x:authors><x:author>Designer</x:author></x:authors><x:commentList>` +
			`<x:comment ref="A1" authorId="0"><x:text><x:t>` + usersNote + `</x:t></x:text></x:comment></x:commentList></x:comments>`,
		"xl/drawings/boxes.vml": `<xml xmlns:ns1="urn:schemas-microsoft-com:vml" xmlns:ns2="urn:schemas-microsoft-com:office:excel">` + foreignShapes + `</xml>`,
	}
}

const (
	officeRelations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	foreignShapes   = `<ns1:shape id="Button"><ns2:ClientData ObjectType="Button"/></ns1:shape>` +
		`<ns1:shape id="shape_0"><ns2:ClientData ObjectType="Note"><ns2:Row>0</ns2:Row><ns2:Column>0</ns2:Column></ns2:ClientData></ns1:shape>`
)

func TestAWorkbookOfAnotherProgramIsMarked(t *testing.T) {
	copied := markedCopyOf(t, zipped(foreignWorkbook()))
	f, after := opened(copied), unzipped(copied)
	wantIn(t, findingsOf(f), "Its macros are left out.", "Error|Joints › C2|drum")
	if notes := notesOn(f, "Joints"); notes["A1"] != usersNote || !strings.Contains(notes["C2"], "hub-diameter") {
		t.Errorf("the notes are %q", notes)
	}
	wantIn(t, after["xl/worksheets/sheet2.xml"], `s="1"><x:is><x:t>100<`)
	wantIn(t, after["xl/styles1.xml"], red)
	wantIn(t, after["xl/drawings/boxes.vml"], foreignShapes, ` xmlns:v="`, "<x:Row>1</x:Row><x:Column>2</x:Column>")
	wantIn(t, after["xl/workbook.xml"], `</x:bookViews><x:sheets>`, `</x:sheets><x:definedNames>`, `</x:definedNames><x:calcPr/>`)
	for name, content := range after {
		if strings.Contains(name+content, "vbaProject") || strings.Contains(content, "macroEnabled") {
			t.Errorf("%s still tells of macros", name)
		}
	}
}

func TestADamagedPartLosesNoFinding(t *testing.T) {
	damaged := foreignWorkbook()
	damaged["xl/comments/comment1.xml"] = "<comments><"
	wantIn(t, findingsOf(opened(markedCopyOf(t, zipped(damaged)))), "drive.xlsx was not copied: xl/comments/comment1.xml", "|hub-diameter|")
}

// LibreOffice writes styles and notes anew in its own way, and the marks must still come off.
func TestMarksSurviveLibreOffice(t *testing.T) {
	office, err := exec.LookPath("soffice")
	if err != nil || testing.Short() {
		t.Skip("the workbook was not opened in LibreOffice: it needs soffice on the PATH, and no -short")
	}
	folder := t.TempDir()
	profile := "-env:UserInstallation=file:///" + strings.TrimPrefix(filepath.ToSlash(t.TempDir()), "/")
	path := saved(t, "marked.xlsx", markedCopyOf(t, usersWorkbook()))
	if printed, err := exec.CommandContext(t.Context(), office, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder, path).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, printed)
	}
	f := opened(must(os.ReadFile(filepath.Join(folder, "marked.xlsx"))))
	wantIn(t, notesOn(f, usersSheet)["C2"], usersNote, "hub-diameter")
	wantIn(t, findingsOf(f), "› C2|=1+1|")
	if err := f.SetCellValue(usersSheet, "C2", 140); err != nil {
		t.Fatal(err)
	}
	f = opened(markedCopyOf(t, bytesOf(f)))
	notes := notesOn(f, usersSheet)
	if fill := fillOf(f, usersSheet, "C2"); notes["C2"] != usersNote || fill != "FFFF00" || strings.Count(notes["C3"], opening) != 1 || fillOf(f, usersSheet, "C3") != red {
		t.Errorf("C2 is filled %s, and the notes are %q", fill, notes)
	}
}
