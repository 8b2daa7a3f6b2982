package engine

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/clampcheck/clampcheck/facts"
)

// capabilities leaves policies no way to the network, the environment or the
// clock, so that a verdict depends on the joint alone.
var capabilities = sync.OnceValue(func() *ast.Capabilities {
	allowed := ast.CapabilitiesForThisVersion()
	allowed.AllowNet = []string{}
	allowed.Builtins = slices.DeleteFunc(slices.Clone(allowed.Builtins), func(b *ast.Builtin) bool {
		return b.Nondeterministic || strings.HasSuffix(b.Name, "_schema") || strings.HasPrefix(b.Name, "providers.")
	})
	return allowed
})

// newCompiler gives a compiler that holds policies to the capabilities.
func newCompiler() *ast.Compiler {
	return ast.NewCompiler().WithCapabilities(capabilities()).WithDefaultRegoVersion(ast.RegoV1)
}

func byPath(sources []Source, modules []*ast.Module) map[string]*ast.Module {
	named := make(map[string]*ast.Module, len(modules))
	for i, module := range modules {
		name := sources[i].Path
		if !sources[i].house {
			name = "built-in " + name
		}
		named[name] = module
	}
	return named
}

// guardBuiltin refuses house policies that reach into a built-in package,
// where they could change a maker's rule without a trace in the report.
func guardBuiltin(sources []Source, modules []*ast.Module) error {
	var problems []error
	for i, module := range modules {
		if !sources[i].house {
			continue
		}
		own := module.Package.Path
		for j, other := range modules {
			if theirs := other.Package.Path; !sources[j].house && (own.HasPrefix(theirs) || theirs.HasPrefix(own)) {
				problems = append(problems, facts.Problem{
					Message: fmt.Sprintf(`package %s is built in; give a house rule its own, such as rules.house["my-rule"]`,
						strings.TrimPrefix(own.String(), "data.")),
					Location: place(module.Package.Location, facts.Location{}),
				})
				break
			}
		}
	}
	return errors.Join(problems...)
}
