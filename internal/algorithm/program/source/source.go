// Package source finds the files that make up a program, from its command, and
// notices when they change.
package source

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"sync"
)

// Code is the files of a program, as they were when Find read them.
type Code struct {
	// Executable is the absolute path of the command's first word.
	Executable string
	// Digest is a hash of the files' content. Interpreters and standard tools on
	// the PATH are left out, so that results from different machines merge.
	Digest string
	// Complete is false if the command runs code that could not be found.
	Complete bool

	lock  sync.Mutex
	files []*file
}

type file struct {
	path string
	name string // as part of the digest, if the command does not give it
	data bool   // it is not known to be code, so the program may write to it

	hash    [sha256.Size]byte
	stamp   stamp // when its content was last read
	changed bool  // whether the content then differed
	written bool  // the program was seen to write to it
}

// Find checks that the command's program and script are there, and reads them
// with whatever else the command and the globs lead to.
func Find(command, globs []string, folder string) (*Code, error) {
	f := finder{place: place{folder: folder}, added: map[string]bool{}}
	executable, err := f.findCommand(command)
	if err == nil {
		err = f.addGlobs(globs)
	}
	if err != nil {
		return nil, err
	}
	digest := sha256.New()
	for _, file := range f.files {
		file.stamp = stampOf(file.path)
		if file.hash, err = hashFile(file.path, digest); err != nil {
			return nil, err
		}
		fmt.Fprint(digest, file.name)
	}
	return &Code{
		Executable: executable, Digest: fmt.Sprintf("%x", digest.Sum(nil)[:12]),
		Complete: !f.incomplete || len(globs) > 0, files: f.files,
	}, nil
}

// hashFile also writes the content and its size to digest.
func hashFile(path string, digest io.Writer) (sum [sha256.Size]byte, err error) {
	content, err := os.Open(path)
	if err != nil {
		return sum, err
	}
	hash := sha256.New()
	size, err := io.Copy(io.MultiWriter(hash, digest), content)
	fmt.Fprintln(digest, size)
	return [sha256.Size]byte(hash.Sum(nil)), errors.Join(err, content.Close())
}
