//go:build !windows

package main

import "os"

// expandsWildcards tells that the shell has done so.
const expandsWildcards = true

func enableColour(*os.File) bool { return true }
