package engine

import (
	"bytes"
	_ "embed"
	"encoding/gob"
	"errors"
)

// stored spares each run the compiling, which takes longer than all else in a small check. It is used
// only for the very policies that it was made from, and a test holds it to what compiling gives now.
//
// It is two gob values, a compiled without its bulk and the bulk's lengths, and then the bulk itself.
// A run needs little of that, so it is used where it lies.
//
//go:embed compiled.bin
var stored []byte

// bulk lists the long fields.
func (c *compiled) bulk() []*[]byte {
	var fields []*[]byte
	for i := range c.Plan.Functions {
		fields = append(fields, &c.Plan.Functions[i].Blocks)
	}
	for i := range c.Outlines {
		fields = append(fields, &c.Outlines[i].Text)
	}
	return fields
}

func restore(data []byte) (c compiled, err error) {
	reader := bytes.NewReader(data)
	decoder := gob.NewDecoder(reader)
	var lengths []int
	if err := errors.Join(decoder.Decode(&c), decoder.Decode(&lengths)); err != nil {
		return compiled{}, err
	}
	rest := data[len(data)-reader.Len():]
	for i, field := range c.bulk() {
		*field, rest = rest[:lengths[i]], rest[lengths[i]:]
	}
	return c, nil
}
