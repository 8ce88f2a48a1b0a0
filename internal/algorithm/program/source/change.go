package source

import "io"

// stamp differs after any write to a file. That of a missing file is zero.
type stamp struct{ size, modified, changed int64 }

// Changed returns the path of a file whose content is no longer what Find read,
// or "". It reads a file only if it has been written to.
//
// A changed data file may be the program's own output, such as a log. To tell,
// Changed calls rehearse, if there is one, which must run the program once more.
// A file that this changes again is ignored from then on, and written hears of it.
func (c *Code) Changed(rehearse func(), written func(path string)) string {
	c.lock.Lock()
	defer c.lock.Unlock()
	var suspects []*file
	for _, f := range c.files {
		if f.written {
			continue
		}
		// Once it is known to have been edited, a file needs no second rehearsal.
		known := f.changed
		if f.data && rehearse == nil && !known {
			continue
		}
		switch f.refresh(); {
		case !f.changed:
		case !f.data || known:
			return f.path
		default:
			suspects = append(suspects, f)
		}
	}
	if suspects == nil {
		return ""
	}
	rehearse()
	edited := ""
	for _, f := range suspects {
		if f.written = stampOf(f.path) != f.stamp; f.written {
			written(f.path)
		} else {
			edited = f.path
		}
	}
	return edited
}

func (f *file) refresh() {
	if now := stampOf(f.path); now != f.stamp {
		hash, err := hashFile(f.path, io.Discard)
		f.stamp, f.changed = now, err != nil || hash != f.hash
	}
}
