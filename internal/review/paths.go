package review

import (
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// pathKey is the same for every way to write a path.
func pathKey(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if runtime.GOOS == "windows" {
		return strings.ToLower(path)
	}
	return path
}

func samePath(path string) func(string) bool {
	key := pathKey(path)
	return func(other string) bool { return other != "" && pathKey(other) == key }
}

// together joins lists of paths, and keeps each path once.
func together(lists ...[]string) []string {
	var all []string
	for _, path := range slices.Concat(lists...) {
		if !slices.ContainsFunc(all, samePath(path)) {
			all = append(all, path)
		}
	}
	return all
}
