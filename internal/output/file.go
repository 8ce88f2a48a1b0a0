package output

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"syscall"
)

// WriteFile replaces the file at path with what write writes, and makes its folder
// if need be. On any error the old file stays. After a crash of the machine, the
// file is the old one or the new one, whole. Which of them is left open, since
// syncing the folder too would double the wait for a report's many files.
func WriteFile(path string, write func(io.Writer) error) error {
	folder := filepath.Dir(path)
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	// Not os.CreateTemp: its files are private, whatever the user's umask.
	draft := filepath.Join(folder, "."+rand.Text()+".tmp")
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return fmt.Errorf("writing %s: %w", path, errors.Unwrap(err))
	}
	buffer := bufio.NewWriter(file)
	if err = write(buffer); err == nil {
		err = buffer.Flush()
	}
	if err == nil {
		err = syncFile(file)
	}
	if err = errors.Join(err, file.Close()); err == nil {
		err = os.Rename(draft, path)
	}
	if err != nil {
		_ = os.Remove(draft) // the first error is the one to report
		return fmt.Errorf("writing %s: %w", path, err)
	}
	return nil
}

// syncFile waits until the content is on the disk, if the file system can tell.
func syncFile(file *os.File) error {
	const kernelNotSupported = syscall.Errno(524) // Linux's internal ENOTSUPP, which some cluster file systems let out
	if err := file.Sync(); !errors.Is(err, errors.ErrUnsupported) && !errors.Is(err, kernelNotSupported) && !errors.Is(err, syscall.EINVAL) {
		return err
	}
	return nil
}

// WriteBytes is WriteFile for content that is already in memory.
func WriteBytes(path string, content []byte) error {
	return WriteFile(path, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}
