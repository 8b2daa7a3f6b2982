package main

import "github.com/urfave/cli/v2"

// workbookCommands write the sheets that people fill in, and read them back.
func (p *program) workbookCommands() []*cli.Command {
	return []*cli.Command{}
}
