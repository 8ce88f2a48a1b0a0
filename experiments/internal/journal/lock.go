package journal

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/gofrs/flock"
)

// StudyLock is the file that every run of a study leaves in its journal folder.
const StudyLock = "study.lock"

// ErrBusy means that another process is doing the same work.
var ErrBusy = errors.New("another `agvshop run` is already doing this work")

// Lock makes the journal folder and claims the whole study or, if shard names
// one, that part of it. The system drops the claim when the process ends,
// however it ends. Where a file system has no locks, Lock warns and continues:
// work may then be done twice, but is never counted twice.
func Lock(folder, shard string, warnings io.Writer) (unlock func(), err error) {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return nil, err
	}
	// NFS grants a lock only on a file that is open for writing.
	open := func(name string) *flock.Flock {
		return flock.New(filepath.Join(folder, name), flock.SetFlag(os.O_CREATE|os.O_RDWR), flock.SetPermissions(0o666))
	}
	study, part := open(StudyLock), open(shard+".lock")
	unlock = func() { _, _ = study.Close(), part.Close() }
	claims := []func() (bool, error){study.TryLock}
	if shard != "" {
		claims = []func() (bool, error){study.TryRLock, part.TryLock}
	}
	for _, claim := range claims {
		switch granted, err := claim(); {
		case lacksLocks(err):
			fmt.Fprintf(warnings, "warning: %s takes no locks (%v), so a second run of this study would go unnoticed\n", folder, err)
			return unlock, nil
		case err != nil:
			unlock()
			return nil, err
		case !granted:
			unlock()
			return nil, fmt.Errorf("%w in %s; wait for it, or use another --out (`agvshop report` works meanwhile)", ErrBusy, filepath.Dir(folder))
		}
	}
	return unlock, nil
}

// lacksLocks reports whether the file opened, but could not be locked. File
// systems without locks do not agree on an error for that.
func lacksLocks(err error) bool {
	failed, ofFile := errors.AsType[*fs.PathError](err)
	return err != nil && (!ofFile || failed.Op != "open")
}
