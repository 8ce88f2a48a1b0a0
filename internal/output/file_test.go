package output

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestAFailedWriteLeavesTheOldFileAlone(t *testing.T) {
	path, full := filepath.Join(t.TempDir(), "new", "table.csv"), errors.New("disk full")
	if err := WriteBytes(path, []byte("old")); err != nil {
		t.Fatal(err)
	}
	err := WriteFile(path, func(w io.Writer) error {
		_, err := io.WriteString(w, strings.Repeat("new", 10_000))
		return errors.Join(err, full)
	})
	content, _ := os.ReadFile(path)
	if files, _ := os.ReadDir(filepath.Dir(path)); !errors.Is(err, full) || string(content) != "old" || len(files) != 1 {
		t.Errorf("error %v, content %.20q, %d files", err, content, len(files))
	}
}
