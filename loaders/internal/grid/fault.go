package grid

import (
	"errors"
	"fmt"

	"github.com/clampcheck/clampcheck/facts"
)

// The limits on one file. They keep time and memory bounded whatever a file claims to hold.
const (
	MaxFileBytes     = 256 << 20
	MaxUnpackedBytes = 1 << 30
	MaxSheets        = 10_000
	MaxTextBytes     = 512 << 20
	MaxCells         = 10_000_000
	MaxRows          = 2_000_000
	MaxColumns       = 16_384
	MaxNesting       = 256
)

var (
	// ErrNotTable is wrapped by the error for content that is plainly no table.
	ErrNotTable = errors.New("not a table")
	// ErrTooLarge is wrapped by the error for a file past one of the limits.
	ErrTooLarge = errors.New("the file is too large")
	// ErrPassword is the error for an encrypted workbook.
	ErrPassword = errors.New("the workbook is password-protected; save a copy without the password")
)

// TooLarge names the limit that a file exceeds, as in TooLarge(MaxCells, "cells").
func TooLarge(limit int, what string) error {
	return fmt.Errorf("%w: more than %d %s", ErrTooLarge, limit, what)
}

// NotTable says what a file is instead of a table.
func NotTable(what string) error {
	return fmt.Errorf("%w: %s", ErrNotTable, what)
}

// Unsupported names a kind of spreadsheet that is not read, in the plural.
func Unsupported(kind string) error {
	return fmt.Errorf("%s are not supported; save it as xlsx", kind)
}

// Damaged words a fault in a file's structure. A limit that was exceeded is no damage and stays as it is.
func Damaged(cause error) error {
	if errors.Is(cause, ErrTooLarge) {
		return cause
	}
	return fmt.Errorf("the file is damaged: %w", cause)
}

// ProblemAt is a fault in a row of a sheet; row is 0 when it concerns the whole sheet.
func ProblemAt(sheet string, row int, message string) error {
	return facts.Problem{Message: message, Location: facts.Location{Sheet: sheet, Line: row}}
}
