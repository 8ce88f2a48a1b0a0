package journal

import (
	"bufio"
	"encoding/json"
	"errors"
	"io"
	"os"
	"slices"

	"agvshop/internal/output"
)

// Clear deletes every record in a journal folder.
func Clear(folder string) error {
	paths, err := files(folder)
	for _, path := range paths {
		err = errors.Join(err, os.Remove(path))
	}
	return err
}

// Forget deletes the records of the algorithms with those revisions, and keeps
// every other line as it is. The caller must have claimed the whole study.
func Forget(folder string, revisions []string) error {
	paths, err := files(folder)
	for i := 0; i < len(paths) && err == nil; i++ {
		err = output.WriteFile(paths[i], func(out io.Writer) error { return copyWithout(out, paths[i], revisions) })
	}
	return err
}

func copyWithout(out io.Writer, path string, revisions []string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }() // it was only read
	for lines := bufio.NewReader(file); ; {
		text, err := lines.ReadBytes('\n')
		if errors.Is(err, io.EOF) {
			return nil // a torn line was never a record
		} else if err != nil {
			return err
		}
		if key := (Key{}); json.Unmarshal(text, &key) == nil && slices.Contains(revisions, key.Algorithm) {
			continue
		}
		if _, err := out.Write(text); err != nil {
			return err
		}
	}
}
