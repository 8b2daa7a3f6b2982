// Package vm runs the plans that OPA's compiler makes of policies: its intermediate
// representation, which OPA documents for just this use and from which it also builds
// WebAssembly. A plan does without the unification and rule lookup of OPA's tree-walking
// evaluator, and so runs several times faster. Parsing, checking, planning, values and
// built-ins are all OPA's own, and the tests hold this package to OPA's conformance cases.
package vm

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/ir"
	"github.com/open-policy-agent/opa/v1/rego"
)

// target is the name under which OPA hands plans over. No query that does not name it is affected.
const target = "clampcheck"

var register = sync.OnceFunc(func() { rego.RegisterPlugin(target, receiver{}) })

// receiver is a target that only takes the plan, to where the context says.
type receiver struct{}

type destination struct{}

var errReceived = errors.New("the plan was received")

func (receiver) IsTarget(name string) bool { return name == target }

func (receiver) PrepareForEval(ctx context.Context, policy *ir.Policy, _ ...rego.PrepareOption) (rego.TargetPluginEval, error) {
	*ctx.Value(destination{}).(*ir.Policy) = *policy
	return nil, errReceived
}

// Plan is what a program needs of OPA's plan, as plain data that can be stored. The same policies give the same plan.
type Plan struct {
	Strings, Files []string
	Functions      []Function
}

// Function is a rule or function as planned.
type Function struct {
	Name       string
	Path       []string
	Parameters []ir.Local
	// Blocks is its body, encoded.
	Blocks string
}

// NewPlan has OPA plan every rule and function that the query can reach.
func NewPlan(ctx context.Context, compiler *ast.Compiler, query string) (*Plan, error) {
	register()
	policy := new(ir.Policy)
	_, err := rego.New(rego.Compiler(compiler), rego.Query(query), rego.Target(target)).PrepareForEval(context.WithValue(ctx, destination{}, policy))
	if !errors.Is(err, errReceived) {
		return nil, err
	}
	plan := &Plan{Strings: values(policy.Static.Strings), Files: values(policy.Static.Files)}
	for _, f := range policy.Funcs.Funcs {
		blocks, err := encodeBlocks(f.Blocks)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", f.Name, err)
		}
		plan.Functions = append(plan.Functions, Function{Name: f.Name, Path: f.Path, Parameters: f.Params, Blocks: blocks})
	}
	return plan, nil
}

func values(constants []*ir.StringConst) []string {
	all := make([]string, len(constants))
	for i, constant := range constants {
		all[i] = constant.Value
	}
	return all
}
