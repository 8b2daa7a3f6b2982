package vm

import (
	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/ir"
)

// flow translates the statements that decide what runs next, and gives nil for any other.
func (t *translator) flow(statement ir.Stmt) step {
	switch s := statement.(type) {
	case *ir.BlockStmt:
		if wrapsDynamicCall(s, 3) {
			return inline(t.block(s.Blocks[0]))
		}
		return t.blocks(s.Blocks)
	case *ir.BreakStmt:
		return func(*machine, []*ast.Term) signal { return signal(s.Index) }
	case *ir.NopStmt:
		return func(*machine, []*ast.Term) signal { return next }
	case *ir.ReturnLocalStmt:
		source := t.operand(s.Source)
		return func(m *machine, locals []*ast.Term) signal {
			m.returned = source.value(m, locals)
			return halt
		}
	case *ir.NotStmt:
		block := t.block(s.Block)
		return func(m *machine, locals []*ast.Term) signal {
			if ended := block(m, locals); ended != next {
				return leave(ended)
			}
			return undefined
		}
	case *ir.ScanStmt:
		return t.scan(s)
	case *ir.WithStmt:
		return t.with(s)
	case *ir.CallStmt:
		return t.call(s)
	case *ir.CallDynamicStmt:
		return t.dynamicCall(s)
	}
	return nil
}

// wrapsDynamicCall tells the statement in whose one block, so many levels above a dynamic call, OPA puts all that follows
// the call. Run as a block of its own it would always end as defined, and "not rules[id].verdict.status == x" could never hold.
func wrapsDynamicCall(statement ir.Stmt, levels int) bool {
	if levels == 0 {
		_, is := statement.(*ir.CallDynamicStmt)
		return is
	}
	s, is := statement.(*ir.BlockStmt)
	return is && len(s.Blocks) > 0 && len(s.Blocks[0].Stmts) > 0 && wrapsDynamicCall(s.Blocks[0].Stmts[0], levels-1)
}

// inline runs a block as part of the one around it, so that both are undefined together.
func inline(block step) step {
	return func(m *machine, locals []*ast.Term) signal {
		ended := block(m, locals)
		if ended == undefined {
			return undefined
		}
		return leave(ended)
	}
}

// leave gives what a block's signal means outside it.
func leave(ended signal) signal {
	if ended >= undefined {
		return ended - 1
	}
	return ended
}

// block runs statements until one is undefined or breaks.
func (t *translator) block(block *ir.Block) step {
	steps := make([]step, len(block.Stmts))
	for i, statement := range block.Stmts {
		steps[i] = t.statement(statement)
	}
	return func(m *machine, locals []*ast.Term) signal {
		for _, each := range steps {
			if ended := each(m, locals); ended != next {
				return ended
			}
		}
		return next
	}
}

// blocks runs each block, however the one before ended, unless it broke out further.
func (t *translator) blocks(blocks []*ir.Block) step {
	steps := make([]step, len(blocks))
	for i, block := range blocks {
		steps[i] = t.block(block)
	}
	return func(m *machine, locals []*ast.Term) signal {
		for _, each := range steps {
			if ended := leave(each(m, locals)); ended != next {
				return ended
			}
		}
		return next
	}
}

// scan counts as two blocks: to leave the first goes on with the next element, and the second ends the loop.
func (t *translator) scan(s *ir.ScanStmt) step {
	source, key, value, block := t.operand(s.Source), t.local(s.Key), t.local(s.Value), t.block(s.Block)
	return func(m *machine, locals []*ast.Term) signal {
		collection := source.value(m, locals)
		if collection == nil {
			return undefined
		}
		ended := next
		elements(collection.Value, func(k, v *ast.Term) bool {
			locals[key], locals[value] = k, v
			if ended = leave(block(m, locals)); m.cancelled() {
				ended = halt
			}
			return ended == next
		})
		return leave(ended)
	}
}

// with runs a block on a changed input or data.
func (t *translator) with(s *ir.WithStmt) step {
	document, value, block := t.operand(s.Local), t.operand(s.Value.Value), inline(t.block(s.Block))
	path := make([]*ast.Term, len(s.Path))
	for i, key := range s.Path {
		path[i] = t.strings[key]
	}
	return func(m *machine, locals []*ast.Term) signal {
		before := document.value(m, locals)
		locals[document.local] = replaced(before, path, value.value(m, locals))
		ended := block(m, locals)
		locals[document.local] = before
		return ended
	}
}
