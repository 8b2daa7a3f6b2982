// Package engine runs the policies on joints with an embedded OPA. It compiles
// once, passes values as OPA's own terms, and accounts for every rule: one that
// errs, overruns or gives no verdict is unchecked and reported.
package engine

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/topdown"

	"github.com/clampcheck/clampcheck/facts"
	"github.com/clampcheck/clampcheck/internal/engine/vm"
	"github.com/clampcheck/clampcheck/internal/result"
)

// timeLimit is how long the policies may take over one joint: thousands of times what they need.
const timeLimit = 5 * time.Second

// Engine is a set of compiled policies. It is safe for concurrent use.
type Engine struct {
	rules  []result.Rule
	order  map[string]int
	sha256 string
	// house is true where a firm's own rules are loaded, which may read any column.
	house     bool
	timeLimit time.Duration

	program *vm.Program

	parts    partTerms
	outlines memo[string, *outline]
	plans    memo[string, *plan]
	// overrun holds the error of each rule that has run out of time, so that it is not tried on every joint.
	overrun sync.Map
}

// What the engine calls in the policies.
const (
	callOutline = "data.lib.plan.outline"
	callSteps   = "data.lib.plan.steps"
	callUnused  = "data.lib.plan.unused"
	callChecks  = "data.main.checks"
	// reach is a query that touches them all, and the documents, so that OPA plans them.
	reach = "x = " + callOutline + "; " + callSteps + "(x); " + callUnused + "(x); " + callChecks + "(x, input); data.documents[_][_]"
)

// Rules describes the built-in rules and the house's, without compiling them.
func Rules(house []Source) ([]result.Rule, error) {
	_, rules, err := load(withBuiltin(house))
	return rules, err
}

func load(sources []Source) ([]*ast.Module, []result.Rule, error) {
	modules, err := parse(sources)
	if err == nil {
		err = guardBuiltin(sources, modules)
	}
	if err != nil {
		return nil, nil, err
	}
	rules, err := describe(sources, modules, readTags(modules))
	return modules, rules, err
}

// New compiles the built-in policies together with the house's. Its errors are facts.Problem, perhaps joined.
func New(ctx context.Context, house []Source) (*Engine, error) {
	sources := withBuiltin(house)
	modules, rules, err := load(sources)
	if err != nil {
		return nil, err
	}
	e := &Engine{rules: rules, order: map[string]int{}, sha256: digest(sources), house: len(house) > 0, timeLimit: timeLimit}
	for i, rule := range rules {
		e.order[rule.ID] = i
	}
	compiler, err := compile(sources, modules)
	if err != nil {
		return nil, err
	}
	if e.program, err = vm.New(ctx, compiler, reach, natives); err != nil {
		return nil, placed(err, facts.Location{})
	}
	return e, nil
}

// Rules describes the rules, in the order in which a joint's checks are given.
func (e *Engine) Rules() []result.Rule { return e.rules }

// Rule describes the rule with this id. One that the policies lack has no title.
func (e *Engine) Rule(id string) *result.Rule {
	if at, ok := e.order[id]; ok {
		return &e.rules[at]
	}
	return &result.Rule{ID: id}
}

// SHA256 identifies the policies.
func (e *Engine) SHA256() string { return e.sha256 }

// Document gives data.documents[document][rule] for a case as JSON, or nil where it is undefined.
func (e *Engine) Document(ctx context.Context, c Case, document, rule string) (json.RawMessage, error) {
	answer, err := e.ask(ctx, "data.documents."+document+"."+rule, c.input(&e.parts))
	if err != nil || answer == nil {
		return nil, err
	}
	return toJSON(answer)
}

var errOverrun = errors.New("it ran out of time")

// ask calls a rule or function, within the time limit. Errors of built-ins are strict: a division by zero must not pass for a missing value.
func (e *Engine) ask(ctx context.Context, name string, input *ast.Term, arguments ...*ast.Term) (*ast.Term, error) {
	cancel := topdown.NewCancel()
	defer time.AfterFunc(e.timeLimit, cancel.Cancel).Stop()
	defer context.AfterFunc(ctx, cancel.Cancel)()
	answer, err := e.program.Call(ctx, cancel, name, input, arguments...)
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case err != nil && cancel.Cancelled():
		return nil, fmt.Errorf("%w (%v for one joint)", errOverrun, e.timeLimit)
	}
	return answer, err
}
