package main

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/afero"
	"github.com/urfave/cli/v2"
)

// flagsFirst moves a command's flags before its paths, since urfave/cli stops reading flags at the first path.
// Each path stands for those that expand gives.
func flagsFirst(app *cli.App, args []string, expand func(string) []string) []string {
	if len(args) < 2 || app.Command(args[1]) == nil {
		return args
	}
	command := app.Command(args[1])
	ordered, paths := slices.Clone(args[:2]), []string{"--"}
	for rest := args[2:]; len(rest) > 0; rest = rest[1:] {
		switch arg := rest[0]; {
		case arg == "--":
			return slices.Concat(ordered, paths, rest[1:])
		case arg == "-" || !strings.HasPrefix(arg, "-"):
			paths = append(paths, expand(arg)...)
		case !takesValue(command, strings.TrimLeft(arg, "-")):
			ordered = append(ordered, arg)
		case len(rest) == 1:
			return append(ordered, arg) // for the parser to say that its value is missing
		default:
			ordered, rest = append(ordered, arg, rest[1]), rest[1:]
		}
	}
	if len(paths) == 1 || slices.Contains(ordered, "--help") || slices.Contains(ordered, "-h") {
		return ordered
	}
	return append(ordered, paths...)
}

func takesValue(command *cli.Command, name string) bool {
	return slices.ContainsFunc(command.Flags, func(flag cli.Flag) bool {
		described, ok := flag.(cli.DocGenerationFlag)
		return ok && described.TakesValue() && slices.Contains(flag.Names(), name)
	})
}

// expand does for a pattern such as *.xlsx what the shell has not done.
func (p *program) expand(path string) []string {
	if expandsWildcards {
		return []string{path}
	}
	return matching(p.disk, path)
}

// matching gives the files that a pattern matches, but for Excel's lock files, or else the pattern itself.
func matching(disk afero.Fs, pattern string) []string {
	if strings.ContainsAny(pattern, "*?") {
		matches, _ := afero.Glob(disk, strings.ReplaceAll(pattern, "[", "[[]"))
		if matches = slices.DeleteFunc(matches, func(m string) bool { return strings.HasPrefix(filepath.Base(m), "~$") }); len(matches) > 0 {
			return matches
		}
	}
	return []string{pattern}
}
