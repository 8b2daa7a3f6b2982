package engine

import (
	"bytes"
	"encoding/gob"
	"fmt"
	"os"
	"testing"
)

func TestTheStoredPlanIsCurrent(t *testing.T) {
	want, err := compileAnew(t.Context(), withBuiltin(nil))
	if err != nil {
		t.Fatal(err)
	}
	var got compiled
	if _ = gob.NewDecoder(bytes.NewReader(stored)).Decode(&got); fmt.Sprint(got) == fmt.Sprint(want) {
		return
	}
	if os.Getenv("UPDATE") == "" {
		t.Fatal("compiled.gob is stale; run UPDATE=1 go test ./internal/engine -run Stored")
	}
	var fresh bytes.Buffer
	if err = gob.NewEncoder(&fresh).Encode(want); err == nil {
		err = os.WriteFile("compiled.gob", fresh.Bytes(), 0o644)
	}
	if err != nil {
		t.Fatal(err)
	}
}
