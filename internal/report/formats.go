// Package report writes what a review found, for people and for programs. It knows no engineering.
package report

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/afero"

	"github.com/clampcheck/clampcheck/internal/result"
)

// Options say how a report is written.
type Options struct {
	// Verbose asks for the passes too.
	Verbose bool
	// Colour is set only for a terminal.
	Colour bool
	// FS is where the inputs are, for a format that copies one.
	FS afero.Fs
}

// Format is one way to write a report.
type Format struct {
	Name string
	// Extension is that of a file in this format, where it tells the format.
	Extension string
	Write     func(io.Writer, *result.Report, Options) error
	// Binary is true for a format that must not go to a terminal.
	Binary bool
	// Passes is true for a format that always shows the message and working of checks that pass.
	Passes bool
}

var formats = slices.Concat([]Format{
	{Name: "text", Extension: ".txt", Write: writeText},
	{Name: "json", Extension: ".json", Write: writeJSON},
}, documents)

// Names lists the formats.
func Names() []string {
	names := make([]string, len(formats))
	for i, format := range formats {
		names[i] = format.Name
	}
	return names
}

// Named gives the format of this name.
func Named(name string) (Format, error) {
	if at := slices.Index(Names(), strings.ToLower(name)); at >= 0 {
		return formats[at], nil
	}
	return Format{}, fmt.Errorf("there is no format %q; there are %s", name, strings.Join(Names(), ", "))
}

// ForFile gives the format that a file's name tells.
func ForFile(path string) (Format, bool) {
	at := slices.IndexFunc(formats, func(f Format) bool { return f.Extension != "" && strings.HasSuffix(strings.ToLower(path), f.Extension) })
	if at < 0 {
		return Format{}, false
	}
	return formats[at], true
}
