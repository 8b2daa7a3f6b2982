package engine

import (
	"errors"
	"math"
	"strconv"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/topdown"
	"github.com/open-policy-agent/opa/v1/types"
)

// OPA calculates on big floats, through text, and has no square root. The engine
// redirects those calls to float64 natives, which it hands to each query: OPA's
// own built-ins stay as they are for any other user in the process.

const nativePrefix = "clampcheck_"

// redirected maps what the policies call to the native that takes its place.
var redirected = map[string]string{
	"plus": "plus", "minus": "minus", "mul": "mul", "div": "div",
	"abs": "abs", "round": "round", "ceil": "ceil", "floor": "floor",
	"data.lib.num.sqrt": "sqrt",
}

var natives = map[string]*topdown.Builtin{
	nativePrefix + "plus":  binary("plus", func(a, b float64) float64 { return a + b }),
	nativePrefix + "minus": binary("minus", func(a, b float64) float64 { return a - b }),
	nativePrefix + "mul":   binary("mul", func(a, b float64) float64 { return a * b }),
	nativePrefix + "div":   binary("div", func(a, b float64) float64 { return a / b }),
	nativePrefix + "abs":   unary("abs", math.Abs),
	nativePrefix + "round": unary("round", math.Round),
	nativePrefix + "ceil":  unary("ceil", math.Ceil),
	nativePrefix + "floor": unary("floor", math.Floor),
	nativePrefix + "sqrt":  native("sqrt", 1, squareRoot),
}

// useNatives is the compiler stage that redirects the calls. By then every call is an expression of its own.
func useNatives(compiler *ast.Compiler) *ast.Error {
	for _, module := range compiler.Modules {
		ast.WalkExprs(module, func(expr *ast.Expr) bool {
			if terms, ok := expr.Terms.([]*ast.Term); ok {
				if name, ok := redirected[expr.Operator().String()]; ok {
					terms[0] = ast.RefTerm(ast.VarTerm(nativePrefix + name))
				}
			}
			return false
		})
	}
	return nil
}

func native(name string, arity int, function topdown.BuiltinFunc) *topdown.Builtin {
	operands := []types.Type{types.A, types.A}[:arity]
	return &topdown.Builtin{Decl: &ast.Builtin{Name: name, Decl: types.NewFunction(operands, types.A)}, Func: function}
}

// binary and unary leave to OPA what float64 cannot do: the difference of sets, and the error for a division by zero.
func binary(name string, operation func(a, b float64) float64) *topdown.Builtin {
	return native(name, 2, func(call topdown.BuiltinContext, operands []*ast.Term, yield func(*ast.Term) error) error {
		if result := operation(float(operands[0]), float(operands[1])); finite(result) {
			return yield(numberTerm(result))
		}
		return topdown.GetBuiltin(name)(call, operands, yield)
	})
}

func unary(name string, operation func(float64) float64) *topdown.Builtin {
	return native(name, 1, func(call topdown.BuiltinContext, operands []*ast.Term, yield func(*ast.Term) error) error {
		if result := operation(float(operands[0])); finite(result) {
			return yield(numberTerm(result))
		}
		return topdown.GetBuiltin(name)(call, operands, yield)
	})
}

// squareRoot is undefined below 0, like the one in Rego.
func squareRoot(call topdown.BuiltinContext, operands []*ast.Term, yield func(*ast.Term) error) error {
	switch x := float(operands[0]); {
	case !finite(x):
		return &topdown.Error{Code: topdown.BuiltinErr, Message: errNoNumber.Error(), Location: call.Location}
	case x < 0:
		return nil
	default:
		return yield(numberTerm(math.Sqrt(x)))
	}
}

var errNoNumber = errors.New("sqrt: the operand is not a number in range")

// float gives a term's number, or NaN.
func float(term *ast.Term) float64 {
	if number, ok := term.Value.(ast.Number); ok {
		if x, err := strconv.ParseFloat(string(number), 64); err == nil {
			return x
		}
	}
	return math.NaN()
}

func finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

func numberTerm(x float64) *ast.Term {
	if x == math.Trunc(x) && math.Abs(x) < 1<<31 {
		return ast.InternedTerm(int(x))
	}
	return ast.NewTerm(ast.Number(strconv.FormatFloat(x, 'f', -1, 64)))
}
