package engine

import (
	"bytes"
	"encoding/gob"
	"errors"
	"fmt"
	"os"
	"slices"
	"testing"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/clampcheck/clampcheck/catalogue"
	"github.com/clampcheck/clampcheck/facts"
)

// everyMethod gives a case for each built-in method.
func everyMethod() []Case {
	var cases []Case
	for _, part := range catalogue.Builtin().Parts() {
		if !slices.ContainsFunc(cases, func(c Case) bool { return c.Part.Method == part.Method }) {
			cases = append(cases, Case{Joint: new(facts.Joint), Part: part})
		}
	}
	return cases
}

func TestTheStoredPlanIsCurrent(t *testing.T) {
	want, err := compileAnew(t.Context(), withBuiltin(nil))
	if err != nil {
		t.Fatal(err)
	}
	policies := limited{planned(&want.Plan), timeLimit}
	for _, c := range everyMethod() {
		answer, err := policies.ask(t.Context(), callOutline, c.input(new(partTerms)))
		if err != nil {
			t.Fatal(err)
		}
		if read := ast.MustParseTerm(answer.String()); !read.Equal(answer) {
			t.Fatalf("the outline of %s is read back as %v", c.Part.Method, read)
		}
		want.Outlines = append(want.Outlines, writtenOutline{c.Part.Method, c.Part.Family, []byte(answer.String())})
	}
	if got, _ := restore(stored); fmt.Sprint(got) == fmt.Sprint(want) {
		return
	}
	if os.Getenv("UPDATE") == "" {
		t.Fatal("compiled.bin is stale; run UPDATE=1 go test ./internal/engine -run Stored")
	}
	var lengths []int
	var head, bulk bytes.Buffer
	for _, field := range want.bulk() {
		bulk.Write(*field)
		lengths, *field = append(lengths, len(*field)), nil
	}
	encoder := gob.NewEncoder(&head)
	if err := errors.Join(encoder.Encode(want), encoder.Encode(lengths)); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile("compiled.bin", slices.Concat(head.Bytes(), bulk.Bytes()), 0o644); err != nil {
		t.Fatal(err)
	}
}
