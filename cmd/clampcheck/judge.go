package main

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/clampcheck/clampcheck/internal/engine"
	"github.com/clampcheck/clampcheck/internal/output"
	"github.com/clampcheck/clampcheck/internal/report"
	"github.com/clampcheck/clampcheck/internal/result"
	"github.com/clampcheck/clampcheck/internal/review"
)

// reportFlags are those of the commands that report every check.
func reportFlags() []cli.Flag {
	return append(gateFlags(report.Checks),
		&cli.BoolFlag{Name: "verbose", Aliases: []string{"v"}, DisableDefaultText: true, Usage: "show the checks that pass, with their margins"})
}

// gateFlags are those of every command that judges joints.
func gateFlags(formats report.Formats) []cli.Flag {
	return []cli.Flag{
		formatFlag(formats.Names()...),
		&cli.StringSliceFlag{Name: "output", Aliases: []string{"o"}, KeepSpace: true, Usage: "also write a report to a file, as `FORMAT=FILE`"},
		&cli.StringFlag{Name: "fail-on", Value: "error", Usage: "the least `SEVERITY` that fails the run: error, warning or never"},
		&cli.BoolFlag{Name: "strict", DisableDefaultText: true, Usage: "also fail where a rule could not be checked, or no joint was found"},
	}
}

// destination is a report to write. Without a path it goes to standard output.
type destination struct {
	report.Format
	path string
}

// judge runs a review, writes its reports and sets the exit code.
func (p *program) judge(c *cli.Context, run func(*review.Session) (*result.Report, error)) error {
	return p.judgeAs(c, report.Checks, run)
}

func (p *program) judgeAs(c *cli.Context, formats report.Formats, run func(*review.Session) (*result.Report, error)) error {
	gate, err := review.NewGate(c.String("fail-on"), c.Bool("strict"))
	if err != nil {
		return err
	}
	destinations, err := p.destinations(c, formats)
	if err != nil {
		return err
	}
	var status progress
	options := p.options(c)
	options.Progress = status.set
	for _, d := range destinations {
		options.Skip = append(options.Skip, d.path)
	}
	if c.Bool("verbose") || slices.ContainsFunc(destinations, func(d destination) bool { return d.Passes }) {
		options.Wording = engine.WordEverything
	}
	stop := status.show(p.stderr)
	session := review.Open(c.Context, options)
	found, err := run(session)
	if err == nil {
		err = session.Suggest(c.Context, found)
	}
	if stop(); err != nil {
		return err
	}
	p.exit = gate.Exit(found)
	for _, d := range destinations {
		err = errors.Join(err, p.deliver(c, d, found, session.Inputs(found)))
	}
	return err
}

func (p *program) deliver(c *cli.Context, d destination, found *result.Report, inputs []string) error {
	if d.path == "" {
		return p.print(c, func(w io.Writer, options report.Options) error { return d.Write(w, found, options) })
	}
	if err := output.Guard(p.disk, d.path, inputs); err != nil {
		return err
	}
	return output.Write(c.Context, p.disk, d.path, func(w io.Writer) error {
		return d.Write(w, found, p.writing(c))
	})
}

// destinations reads --format and --output. An --output that names only a file takes the format
// of --format, where that is given, and text is printed instead; else that of its extension.
func (p *program) destinations(c *cli.Context, formats report.Formats) ([]destination, error) {
	asked, err := formats.Named(c.String("format"))
	if err != nil {
		return nil, err
	}
	text, _ := formats.Named("text")
	printed := destination{Format: asked}
	var files []destination
	for _, value := range c.StringSlice("output") {
		name, path, named := strings.Cut(value, "=")
		format, told := formats.ForFile(value)
		switch {
		case named:
			format, err = formats.Named(name)
		case c.IsSet("format"):
			format, path, printed.Format = asked, value, text
		case told:
			path = value
		}
		switch {
		case err != nil:
			return nil, err
		case path == "":
			return nil, fmt.Errorf("--output is %q; write it as FORMAT=FILE, such as json=report.json", value)
		case path == "-":
			printed.Format = format
			continue
		case slices.ContainsFunc(files, func(d destination) bool { return filepath.Clean(d.path) == filepath.Clean(path) }):
			return nil, fmt.Errorf("two reports would be written to %s", path)
		case format.Binary && format.Name == printed.Name:
			printed.Format = text
		}
		if err := output.Guard(p.disk, path, c.Args().Slice()); err != nil {
			return nil, err
		}
		files = append(files, destination{format, path})
	}
	if printed.Binary && isTerminal(p.stdout) {
		return nil, fmt.Errorf("%s cannot be shown on a terminal; write it with --output %[1]s=FILE", printed.Name)
	}
	return append(files, printed), nil
}
