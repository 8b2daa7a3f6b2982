package main

import (
	"os"

	"golang.org/x/sys/windows"
)

// expandsWildcards is false because neither cmd nor PowerShell expands *.xlsx for a program.
const expandsWildcards = false

// enableColour has a console act on colour codes, and reports whether it does.
func enableColour(console *os.File) bool {
	var mode uint32
	handle := windows.Handle(console.Fd())
	return windows.GetConsoleMode(handle, &mode) == nil && windows.SetConsoleMode(handle, mode|windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING) == nil
}
