package main

import (
	"path/filepath"
	"slices"
	"testing"

	"github.com/spf13/afero"
)

func TestWildcardsAreExpandedAsAShellWould(t *testing.T) {
	disk := afero.NewMemMapFs()
	for _, name := range []string{"rev [B]/a.xlsx", "rev [B]/~$a.xlsx", "rev [B]/b.csv"} {
		if err := afero.WriteFile(disk, filepath.FromSlash(name), nil, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	for pattern, want := range map[string]string{"rev [B]/*.xlsx": "rev [B]/a.xlsx", "*.step": "*.step"} {
		if got := matching(disk, filepath.FromSlash(pattern)); !slices.Equal(got, []string{filepath.FromSlash(want)}) {
			t.Errorf("%s gives %q, want %s", pattern, got, want)
		}
	}
}
