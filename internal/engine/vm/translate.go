package vm

import (
	"fmt"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/ir"
	"github.com/open-policy-agent/opa/v1/topdown"
)

// translator turns the statements of one function into steps.
type translator struct {
	program *Program
	plan    *Plan
	strings []*ast.Term
	natives map[string]topdown.BuiltinFunc
	code    *code
}

func (t *translator) translate(planned Function) *code {
	for _, parameter := range planned.Parameters {
		t.local(parameter)
	}
	t.code.body = t.blocks(decodeBlocks(planned.Blocks))
	return t.code
}

// local makes room for a local in the function, and gives its index.
func (t *translator) local(l ir.Local) int {
	t.code.locals = max(t.code.locals, int(l)+1)
	return int(l)
}

// operand is a constant, or else a local.
type operand struct {
	constant *ast.Term
	local    int
}

func (o operand) value(m *machine, locals []*ast.Term) *ast.Term {
	if o.constant != nil {
		return o.constant
	}
	if o.local == int(ir.Input) {
		m.readInput = true
	}
	return locals[o.local]
}

func (t *translator) operand(value ir.Val) operand {
	switch value := value.(type) {
	case ir.StringIndex:
		return operand{constant: t.strings[value]}
	case ir.Bool:
		return operand{constant: ast.InternedTerm(bool(value))}
	default:
		return operand{local: t.local(value.(ir.Local))}
	}
}

func (t *translator) place(statement ir.Stmt) *ast.Location {
	at := statement.GetLocation()
	if at.File >= len(t.plan.Files) {
		return nil
	}
	return &ast.Location{File: t.plan.Files[at.File], Row: at.Row, Col: at.Col}
}

func (t *translator) statement(statement ir.Stmt) step {
	for _, kind := range []func(*translator, ir.Stmt) step{(*translator).flow, (*translator).test, (*translator).assignment, (*translator).collection} {
		if translated := kind(t, statement); translated != nil {
			return translated
		}
	}
	panic(fmt.Sprintf("%v: %T can be stored but not run", t.place(statement), statement))
}
