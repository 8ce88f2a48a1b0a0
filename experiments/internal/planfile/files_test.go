package planfile

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"agvshop/experiments/internal/instances"
)

func TestAFileIsReadOnceUntilItChanges(t *testing.T) {
	const caption = "number of jobs, number of machines\n1 1\nprocessing times :\n"
	path := filepath.Join(t.TempDir(), "two.txt")
	write := func(first, second string) {
		if err := os.WriteFile(path, []byte(caption+first+"\n"+caption+second+"\n"), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	write("5", "7")
	p := mustLoad(t, "tv = [15, 0]\nalgorithms = 'FCFS'\nfiles = '"+path+"'", Overrides{})
	shops := instances.Shops{Folder: p.Folder}
	if _, err := shops.Make(p.Tasks[0].Instance); err != nil {
		t.Fatal(err)
	}
	read, _ := shops.Read(path, nil)
	for _, task := range p.Tasks {
		shop, err := shops.Make(task.Instance)
		if err != nil {
			t.Fatal(err)
		}
		again, _ := shops.Read(path, nil)
		if got, want := shop.Times(0)[0], []int64{5, 7}[task.Instance.File.Index-1]; got != want || again != read {
			t.Errorf("%s: time %d, want %d; read again: %t", task.Instance, got, want, again != read)
		}
	}
	write("55", "77")
	if _, err := shops.Make(p.Tasks[0].Instance); err == nil || !strings.Contains(err.Error(), "has changed") {
		t.Errorf("got %v", err)
	}
}
