package vm

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/rego"
	"github.com/open-policy-agent/opa/v1/test/cases"
	"github.com/open-policy-agent/opa/v1/test/cases/testdata"
	"github.com/open-policy-agent/opa/v1/topdown"
	"github.com/open-policy-agent/opa/v1/util"
)

// OPA ships the cases by which it tests its own evaluators. Each must give here what OPA's interpreter gives.
func TestOPAsConformanceCases(t *testing.T) {
	if testing.Short() {
		t.Skip("runs some two thousand cases")
	}
	ran := 0
	err := fs.WalkDir(testdata.V1, "v1", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".yaml") {
			return err
		}
		var set cases.Set
		text, _ := fs.ReadFile(testdata.V1, path)
		if err := util.Unmarshal(text, &set); err != nil {
			return err
		}
		for _, c := range set.Cases {
			if compiler := compiled(c); compiler != nil {
				if agree(t, c, compiler) {
					ran++
				}
			}
		}
		return nil
	})
	if t.Logf("%d answers compared", ran); err != nil || ran < 1800 {
		t.Errorf("only %d cases ran: %v", ran, err)
	}
}

func TestWhatTheConformanceCasesLack(t *testing.T) {
	const rules = "package rules.a\nverdict := {\"status\": input.status}\nnothing if false"
	for _, query := range []string{
		`not data.rules[id].verdict.status == "fail"`, `not data.rules[id].verdict.status == "pass"`, `not data.rules[id].verdict.absent`,
		`not data.rules[id].nothing`, `not data.rules[id].verdict.status == "pass" with input.status as "fail"`,
		`every x in ["pass", "fail"] { data.rules[id].verdict.status == x }`, `x := data.rules[id].verdict with input.status as 1; y := data.rules[id].verdict`,
	} {
		input := `{"id": "a", "status": "pass"}`
		c := cases.TestCase{Note: query, Query: "id = input.id; " + strings.ReplaceAll(query, ":=", "="), Modules: []string{rules}, InputTerm: &input}
		if compiler := compiled(c); compiler == nil || !agree(t, c, compiler) {
			t.Errorf("%s did not run", query)
		}
	}
}

// compiled makes a rule of the case's query, with its data put in by "with". It gives nil
// for a case that needs what policies may not have, such as the clock or the network.
func compiled(c cases.TestCase) *ast.Compiler {
	query, err := ast.ParseBody(c.Query)
	if err != nil {
		return nil
	}
	variables := slices.DeleteFunc(query.Vars(ast.VarVisitorParams{SkipRefCallHead: true, SkipClosures: true}).Diff(ast.ReservedVars).Sorted(), ast.Var.IsWildcard)
	answer := ast.NewArray()
	for _, variable := range variables {
		answer = answer.Append(ast.NewTerm(variable))
	}
	data := ""
	if c.Data != nil {
		for key, value := range *c.Data {
			data += fmt.Sprintf(" with data[%q] as %v", key, ast.MustInterfaceToValue(value))
		}
	}
	modules := map[string]*ast.Module{}
	for i, text := range append(c.Modules, fmt.Sprintf("package conformance\nfound contains %v if {\n%s\n}\nanswers := x if x := found%s", answer, c.Query, data)) {
		name := fmt.Sprint(i, ".rego")
		if modules[name], err = ast.ParseModule(name, text); err != nil {
			return nil
		}
	}
	allowed := ast.CapabilitiesForThisVersion()
	allowed.Builtins = slices.DeleteFunc(slices.Clone(allowed.Builtins), func(b *ast.Builtin) bool {
		return b.Nondeterministic || strings.HasSuffix(b.Name, "_schema") || strings.HasPrefix(b.Name, "test.")
	})
	compiler := ast.NewCompiler().WithCapabilities(allowed)
	if compiler.Compile(modules); compiler.Failed() {
		return nil
	}
	return compiler
}

// agree reports whether the case had an answer to compare, and not an error.
func agree(t *testing.T, c cases.TestCase, compiler *ast.Compiler) bool {
	const name = "data.conformance.answers"
	options := []func(*rego.Rego){rego.Compiler(compiler), rego.Query(name), rego.StrictBuiltinErrors(true)}
	var input *ast.Term
	if c.InputTerm != nil {
		input = ast.MustParseTerm(*c.InputTerm)
	} else if c.Input != nil {
		input = ast.NewTerm(ast.MustInterfaceToValue(*c.Input))
	}
	if input != nil {
		options = append(options, rego.ParsedInput(input.Value))
	}
	stock, stockErr := rego.New(options...).Eval(t.Context())
	var got *ast.Term
	var program *Program
	plan, err := NewPlan(t.Context(), compiler, name)
	if err == nil {
		program = New(plan, nil)
	}
	for range 2 { // the second call meets what the first left known
		if err == nil {
			got, err = program.Call(t.Context(), topdown.NewCancel(), name, input)
		}
	}
	if err != nil || stockErr != nil {
		if err == nil || stockErr == nil {
			t.Errorf("%s: %v", c.Note, errors.Join(fmt.Errorf("here %v, %w", got, err), fmt.Errorf("in OPA %v, %w", stock, stockErr)))
		}
		return false
	}
	plain, _ := ast.JSON(got.Value)
	if want := stock[0].Expressions[0].Value; ast.MustInterfaceToValue(plain).Compare(ast.MustInterfaceToValue(want)) != 0 {
		t.Errorf("%s: %v; OPA gives %v", c.Note, plain, want)
	}
	return true
}
