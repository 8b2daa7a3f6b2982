// Package tabular tells a spreadsheet's format by its content and reads it.
package tabular

import (
	"bytes"
	"context"
	"errors"
	"strings"

	"github.com/clampcheck/clampcheck/loaders/internal/charset"
	"github.com/clampcheck/clampcheck/loaders/internal/delimited"
	"github.com/clampcheck/clampcheck/loaders/internal/grid"
	"github.com/clampcheck/clampcheck/loaders/internal/xlsx"
)

// ErrNotTable is wrapped by the error for content that is plainly no table.
var ErrNotTable = errors.New("not a table")

// Read gives the name of the format and the sheets that could be read whole.
func Read(ctx context.Context, data []byte) (format string, sheets []grid.Sheet, err error) {
	if err := ctx.Err(); err != nil {
		return "", nil, err
	}
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) {
		sheets, err = xlsx.Read(data)
		return "xlsx", sheets, err
	}
	text, err := charset.Decode(data)
	switch {
	case err != nil || strings.ContainsRune(text, 0):
		return "", nil, ErrNotTable
	case strings.TrimSpace(text) == "":
		return "", nil, errors.New("the file is empty")
	}
	sheet, err := delimited.Read(text)
	if err != nil {
		return "csv", nil, err
	}
	return "csv", []grid.Sheet{sheet}, nil
}
