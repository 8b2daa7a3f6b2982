package engine

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/spf13/afero"
	"golang.org/x/sync/errgroup"

	"github.com/clampcheck/clampcheck/facts"
	"github.com/clampcheck/clampcheck/policies"
)

// Source is one Rego file.
type Source struct {
	Path, Text string
	house      bool
}

func (s Source) isTest() bool { return strings.HasSuffix(s.Path, "_test.rego") }

// ReadHouse reads a firm's own policies, tests included, from a folder or a single file.
func ReadHouse(disk afero.Fs, root string) ([]Source, error) {
	var sources []Source
	err := afero.Walk(disk, root, func(name string, info fs.FileInfo, err error) error {
		if err != nil || info.IsDir() || !strings.EqualFold(filepath.Ext(name), ".rego") {
			return err
		}
		text, err := afero.ReadFile(disk, name)
		sources = append(sources, Source{Path: filepath.ToSlash(name), Text: strings.TrimPrefix(string(text), "\ufeff"), house: true})
		return err
	})
	if err == nil && len(sources) == 0 {
		err = errors.New("it holds no .rego file")
	}
	if err != nil {
		return nil, facts.Problem{Message: "cannot read the policies: " + err.Error(), Location: facts.Location{File: filepath.ToSlash(root)}}
	}
	return sources, nil
}

// withBuiltin gives the built-in policies, then the house's, without tests.
func withBuiltin(house []Source) []Source {
	return append(builtin(false), slices.DeleteFunc(slices.Clone(house), Source.isTest)...)
}

func builtin(withTests bool) []Source {
	var sources []Source
	_ = fs.WalkDir(policies.FS, ".", func(name string, entry fs.DirEntry, _ error) error {
		if source := (Source{Path: path.Join("policies", name)}); !entry.IsDir() && path.Ext(name) == ".rego" && (withTests || !source.isTest()) {
			text, _ := policies.FS.ReadFile(name)
			source.Text = string(text)
			sources = append(sources, source)
		}
		return nil
	})
	return sources
}

func digest(sources []Source) string {
	hash := sha256.New()
	for _, source := range sources {
		fmt.Fprintf(hash, "%d\n%s", len(source.Text), source.Text)
	}
	return hex.EncodeToString(hash.Sum(nil))
}

// parse gives the modules in the order of their sources.
func parse(sources []Source) ([]*ast.Module, error) {
	modules, faults := make([]*ast.Module, len(sources)), make([]error, len(sources))
	options := ast.ParserOptions{ProcessAnnotation: true, RegoVersion: ast.RegoV1, Capabilities: capabilities()}
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, source := range sources {
		group.Go(func() error {
			module, err := ast.ParseModuleWithOpts(source.Path, strings.ReplaceAll(source.Text, "\r\n", "\n"), options)
			modules[i], faults[i] = module, placed(err, facts.Location{File: source.Path})
			return nil
		})
	}
	_ = group.Wait()
	return modules, errors.Join(faults...)
}

// placed turns OPA's errors into problems with their lines.
func placed(err error, otherwise facts.Location) error {
	if err == nil {
		return nil
	}
	var list ast.Errors
	if !errors.As(err, &list) {
		return facts.Problem{Message: err.Error(), Location: otherwise}
	}
	problems := make([]error, len(list))
	for i, each := range list {
		problems[i] = facts.Problem{Message: "the policy does not compile: " + each.Message, Location: place(each.Location, otherwise)}
	}
	return errors.Join(problems...)
}

func place(at *ast.Location, otherwise facts.Location) facts.Location {
	if at == nil || at.File == "" {
		return otherwise
	}
	return facts.Location{File: at.File, Line: at.Row, Column: at.Col}
}
