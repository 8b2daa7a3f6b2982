// Package xls reads the workbooks of Excel 97 to 2003 (BIFF8), as [MS-XLS] describes them.
package xls

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/clampcheck/clampcheck/loaders/internal/grid"
	"github.com/richardlehane/mscfb"
)

const compoundSignature = "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"

var errOld = errors.New("workbooks of Excel 95 and earlier (BIFF2 to BIFF5) are not supported; save it as xlsx")

// Detect reports whether data is a compound file, or a workbook's records without one.
func Detect(data []byte) bool {
	// Every version begins with a short record of type 0x0009, 0x0209, 0x0409 or 0x0809.
	bare := len(data) >= 8 && data[0] == 0x09 && data[1]&^0x0E == 0 && 4 <= data[2] && data[2] <= 20 && data[3] == 0 && data[4] == 0
	return bare || bytes.HasPrefix(data, []byte(compoundSignature))
}

// Read gives the sheets that are whole, hidden ones included, and the faults of the others.
func Read(ctx context.Context, data []byte) ([]grid.Sheet, error) {
	stream := data
	if bytes.HasPrefix(data, []byte(compoundSignature)) {
		var err error
		if stream, err = workbookStream(data); err != nil {
			return nil, err
		}
	}
	w, err := readGlobals(stream)
	if err != nil {
		return nil, err
	}
	b := grid.NewBuilder(ctx)
	var sheets []grid.Sheet
	for i := 0; i < len(w.entries) && b.OK(); i++ {
		s := &sheet{book: w, builder: b}
		read, whole := b.EndSheet(w.entries[i].name, s.read(w.records(i)))
		if whole && b.Merge(read, s.merges) {
			sheets = append(sheets, read)
		}
	}
	return sheets, b.Err()
}

// workbookStream takes the records out of a compound file.
func workbookStream(data []byte) ([]byte, error) {
	// Some writers leave out the padding of the last sector, so a sector's worth is made up.
	// It is 0xFF, which is no valid record: a file that is cut short still shows.
	padded := data
	if short := -len(data) & 511; short > 0 {
		padded = append(bytes.Clone(data), bytes.Repeat([]byte{0xFF}, short)...)
	}
	file, err := mscfb.New(bytes.NewReader(padded))
	if err != nil {
		return nil, grid.Damaged(fmt.Errorf("its directory cannot be read (%w)", err))
	}
	streams := map[string]*mscfb.File{}
	for _, stream := range file.File {
		if len(stream.Path) == 0 {
			streams[strings.ToLower(stream.Name)] = stream
		}
	}
	stream := streams["workbook"]
	switch {
	case streams["encryptedpackage"] != nil: // An encrypted xlsx is wrapped in a compound file.
		return nil, grid.ErrPassword
	case stream == nil && streams["book"] != nil:
		stream = streams["book"]
	case stream == nil:
		return nil, grid.NotTable("a compound file that is no workbook")
	}
	if stream.Size > int64(len(padded)) {
		return nil, grid.Damaged(errCutShort)
	}
	// In pieces, since one read takes mscfb a time that grows with the square of its length.
	var records bytes.Buffer
	records.Grow(int(stream.Size))
	if _, err := io.Copy(struct{ io.Writer }{&records}, stream); err != nil {
		return nil, grid.Damaged(fmt.Errorf("%w (%w)", errCutShort, err))
	}
	return records.Bytes(), nil
}
