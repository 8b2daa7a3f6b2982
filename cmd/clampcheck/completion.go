package main

import (
	_ "embed" // for the scripts
	"errors"
	"slices"
	"strings"
	"text/template"

	"github.com/urfave/cli/v2"
)

//go:embed completion.tmpl
var completionScripts string

// completed is a command as a shell needs to know it.
type completed struct {
	Name string
	// Flags lists its flags, separated by spaces.
	Flags string
}

func (p *program) completionCommand() *cli.Command {
	return &cli.Command{
		Name:  "completion",
		Usage: "print a script with which a shell completes commands and flags",
		Description: "PowerShell: clampcheck completion powershell | Out-String | Invoke-Expression\n" +
			"bash, zsh:  source <(clampcheck completion bash)\nfish:       clampcheck completion fish | source",
		ArgsUsage: "powershell, bash, zsh or fish",
		Action: func(c *cli.Context) error {
			if c.NArg() != 1 || !slices.Contains([]string{"powershell", "bash", "zsh", "fish"}, c.Args().First()) {
				return errors.New("name one shell: powershell, bash, zsh or fish")
			}
			var commands []completed
			for _, command := range p.commands() {
				flags := []string{"--help"}
				for _, flag := range command.Flags {
					flags = append(flags, "--"+flag.Names()[0])
				}
				commands = append(commands, completed{command.Name, strings.Join(flags, " ")})
			}
			return template.Must(template.New("").Parse(completionScripts)).ExecuteTemplate(p.stdout, c.Args().First(), commands)
		},
	}
}
