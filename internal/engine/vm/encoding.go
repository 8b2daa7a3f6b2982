package vm

import (
	"encoding/binary"
	"reflect"
	"slices"

	"github.com/open-policy-agent/opa/v1/ir"
)

// A plan is stored as its fields in order, as varints. OPA's JSON form takes longer to read than
// the policies take to compile, and gob refuses its types.

// concrete lists the types that a plan's interfaces hold.
var concrete = []reflect.Type{
	reflect.TypeFor[ir.Local](), reflect.TypeFor[ir.StringIndex](), reflect.TypeFor[ir.Bool](),
	reflect.TypeFor[*ir.DotStmt](), reflect.TypeFor[*ir.AssignVarStmt](), reflect.TypeFor[*ir.CallStmt](),
	reflect.TypeFor[*ir.BlockStmt](), reflect.TypeFor[*ir.BreakStmt](), reflect.TypeFor[*ir.NopStmt](),
	reflect.TypeFor[*ir.ReturnLocalStmt](), reflect.TypeFor[*ir.NotStmt](), reflect.TypeFor[*ir.ScanStmt](),
	reflect.TypeFor[*ir.WithStmt](), reflect.TypeFor[*ir.CallDynamicStmt](), reflect.TypeFor[*ir.EqualStmt](),
	reflect.TypeFor[*ir.NotEqualStmt](), reflect.TypeFor[*ir.IsDefinedStmt](), reflect.TypeFor[*ir.IsUndefinedStmt](),
	reflect.TypeFor[*ir.IsArrayStmt](), reflect.TypeFor[*ir.IsObjectStmt](), reflect.TypeFor[*ir.IsSetStmt](),
	reflect.TypeFor[*ir.AssignIntStmt](), reflect.TypeFor[*ir.MakeNumberIntStmt](), reflect.TypeFor[*ir.MakeNumberRefStmt](),
	reflect.TypeFor[*ir.MakeNullStmt](), reflect.TypeFor[*ir.ResetLocalStmt](), reflect.TypeFor[*ir.MakeArrayStmt](),
	reflect.TypeFor[*ir.MakeObjectStmt](), reflect.TypeFor[*ir.MakeSetStmt](), reflect.TypeFor[*ir.AssignVarOnceStmt](),
	reflect.TypeFor[*ir.LenStmt](), reflect.TypeFor[*ir.ObjectMergeStmt](), reflect.TypeFor[*ir.ArrayAppendStmt](),
	reflect.TypeFor[*ir.SetAddStmt](), reflect.TypeFor[*ir.ObjectInsertStmt](), reflect.TypeFor[*ir.ObjectInsertOnceStmt](),
}

var location = reflect.TypeFor[ir.Location]()

// storedFields is how many of a struct's fields are kept: of a location only file, column and row.
func storedFields(v reflect.Value) int {
	if v.Type() == location {
		return 3
	}
	return v.NumField()
}

// Encode gives the plan as bytes. The same policies give the same bytes.
func (p *Plan) Encode() []byte { return encode(nil, reflect.ValueOf(p)) }

func encode(data []byte, v reflect.Value) []byte {
	switch v.Kind() {
	case reflect.Pointer:
		return encode(data, v.Elem())
	case reflect.Interface:
		return encode(binary.AppendVarint(data, int64(slices.Index(concrete, v.Elem().Type()))), v.Elem())
	case reflect.Struct:
		for i := range storedFields(v) {
			data = encode(data, v.Field(i))
		}
		return data
	case reflect.Slice:
		data = binary.AppendVarint(data, int64(v.Len()))
		for i := range v.Len() {
			data = encode(data, v.Index(i))
		}
		return data
	case reflect.String:
		return append(binary.AppendVarint(data, int64(v.Len())), v.String()...)
	case reflect.Bool:
		return binary.AppendVarint(data, map[bool]int64{true: 1}[v.Bool()])
	default:
		return binary.AppendVarint(data, v.Convert(reflect.TypeFor[int64]()).Int())
	}
}

// Decode reads what Encode wrote, in this version of the program. It is not for other bytes.
func Decode(data []byte) *Plan {
	plan := new(Plan)
	(&decoder{data}).decode(reflect.ValueOf(plan).Elem())
	return plan
}

type decoder struct{ rest []byte }

func (d *decoder) number() int {
	n, length := binary.Varint(d.rest)
	d.rest = d.rest[length:]
	return int(n)
}

func (d *decoder) decode(v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		d.decode(v.Elem())
	case reflect.Interface:
		value := reflect.New(concrete[d.number()]).Elem()
		d.decode(value)
		v.Set(value)
	case reflect.Struct:
		for i := range storedFields(v) {
			d.decode(v.Field(i))
		}
	case reflect.Slice:
		n := d.number()
		v.Grow(n)
		v.SetLen(n)
		for i := range n {
			d.decode(v.Index(i))
		}
	case reflect.String:
		n := d.number()
		v.SetString(string(d.rest[:n]))
		d.rest = d.rest[n:]
	case reflect.Bool:
		v.SetBool(d.number() == 1)
	case reflect.Uint32:
		v.SetUint(uint64(d.number()))
	default:
		v.SetInt(int64(d.number()))
	}
}
