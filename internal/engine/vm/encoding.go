package vm

import (
	"encoding/binary"
	"fmt"
	"reflect"
	"slices"

	"github.com/open-policy-agent/opa/v1/ir"
)

// A function's body is stored as its fields in order, as varints. OPA's JSON form takes longer to read than
// the policies take to compile, and gob refuses its types.

// concrete lists the types that a plan's interfaces hold. The translator knows every one.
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

func encodeBlocks(blocks []*ir.Block) ([]byte, error) {
	var e encoder
	e.encode(reflect.ValueOf(blocks))
	return e.data, e.err
}

type encoder struct {
	data []byte
	err  error
}

func (e *encoder) number(n int) { e.data = binary.AppendVarint(e.data, int64(n)) }

func (e *encoder) encode(v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer:
		e.encode(v.Elem())
	case reflect.Interface:
		index := slices.Index(concrete, v.Elem().Type())
		if index < 0 {
			e.err = fmt.Errorf("OPA planned a statement that is not supported: %v", v.Elem().Type())
			return
		}
		e.number(index)
		e.encode(v.Elem())
	case reflect.Struct:
		for i := range storedFields(v) {
			e.encode(v.Field(i))
		}
	case reflect.Slice:
		e.number(v.Len())
		for i := range v.Len() {
			e.encode(v.Index(i))
		}
	case reflect.String:
		e.number(v.Len())
		e.data = append(e.data, v.String()...)
	case reflect.Bool:
		e.number(map[bool]int{true: 1}[v.Bool()])
	default:
		e.data = binary.AppendVarint(e.data, v.Convert(reflect.TypeFor[int64]()).Int())
	}
}

// decodeBlocks reads what encodeBlocks wrote, in this version of the program. It is not for other bytes.
func decodeBlocks(data []byte) (blocks []*ir.Block) {
	(&decoder{data}).decode(reflect.ValueOf(&blocks).Elem())
	return blocks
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
