package vm

import "github.com/open-policy-agent/opa/v1/ast"

func is[T ast.Value](term *ast.Term) bool {
	if term == nil {
		return false
	}
	_, ok := term.Value.(T)
	return ok
}

// element gives collection[key], or nil.
func element(collection, key *ast.Term) *ast.Term {
	switch c := collection.Value.(type) {
	case ast.Object:
		return c.Get(key)
	case *ast.Array:
		return c.Get(key)
	case ast.Set:
		if c.Contains(key) {
			return key
		}
	}
	return nil
}

// elements visits a collection's keys and values in OPA's order, until told to stop. Any other value has none.
func elements(collection ast.Value, visit func(key, value *ast.Term) bool) {
	switch c := collection.(type) {
	case ast.Object:
		for _, key := range c.Keys() {
			if !visit(key, c.Get(key)) {
				return
			}
		}
	case *ast.Array:
		for i := range c.Len() {
			if !visit(ast.InternedTerm(i), c.Elem(i)) {
				return
			}
		}
	case ast.Set:
		for _, member := range c.Slice() {
			if !visit(member, member) {
				return
			}
		}
	}
}

func length(collection *ast.Term) *ast.Term {
	if counted, ok := collection.Value.(interface{ Len() int }); ok {
		return ast.InternedTerm(counted.Len())
	}
	return nil
}

// merged gives two objects as one, at every depth. Where they clash, the first holds.
func merged(first, second *ast.Term) *ast.Term {
	if !is[ast.Object](first) || !is[ast.Object](second) {
		return first
	}
	both, _ := first.Value.(ast.Object).MergeWith(second.Value.(ast.Object), func(a, b *ast.Term) (*ast.Term, bool) { return merged(a, b), false })
	return ast.NewTerm(both)
}

// replaced gives a document with another value at a path, and leaves the document itself as it is.
func replaced(document *ast.Term, path []*ast.Term, value *ast.Term) *ast.Term {
	if len(path) == 0 {
		return value
	}
	changed := ast.NewObject()
	if is[ast.Object](document) {
		document.Value.(ast.Object).Foreach(changed.Insert)
	}
	changed.Insert(path[0], replaced(changed.Get(path[0]), path[1:], value))
	return ast.NewTerm(changed)
}
