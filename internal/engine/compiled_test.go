package engine

import (
	"fmt"
	"os"
	"reflect"
	"slices"
	"testing"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/clampcheck/clampcheck/catalogue"
	"github.com/clampcheck/clampcheck/facts"
	"github.com/clampcheck/clampcheck/internal/engine/pack"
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
		want.Outlines = append(want.Outlines, writtenOutline{c.Part.Method, c.Part.Family, answer.String()})
	}
	fresh, err := new(pack.Format).Pack(reflect.ValueOf(want))
	switch {
	case err != nil:
		t.Fatal(err)
	case fresh == stored:
		if fmt.Sprint(restore()) != fmt.Sprint(want) {
			t.Error("the stored plan is not read back as it was written")
		}
	case os.Getenv("UPDATE") == "":
		t.Fatal("compiled.bin is stale; run UPDATE=1 go test ./internal/engine -run Stored")
	default:
		if err := os.WriteFile("compiled.bin", []byte(fresh), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}
