package main

import (
	"errors"

	"github.com/urfave/cli/v2"

	"github.com/clampcheck/clampcheck/internal/result"
	"github.com/clampcheck/clampcheck/internal/review"
)

func (p *program) checkCommand() *cli.Command {
	return &cli.Command{
		Name:      "check",
		Usage:     "check the joints in joint sheets, parts lists, assembly descriptions and STEP models",
		ArgsUsage: "PATH… (files, folders, or - for standard input)",
		Flags:     append(reportFlags(), sessionFlags()...),
		Action: func(c *cli.Context) error {
			if c.NArg() == 0 {
				return errors.New("name a file or folder to check, as in: clampcheck check drive.xlsx")
			}
			return p.judge(c, func(session *review.Session) (*result.Report, error) {
				return session.Check(c.Context, c.Args().Slice())
			})
		},
	}
}
