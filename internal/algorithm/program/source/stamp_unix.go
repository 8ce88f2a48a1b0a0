//go:build unix

package source

import "golang.org/x/sys/unix"

// stampOf includes the time of the last status change, which `cp -p` cannot keep.
func stampOf(path string) stamp {
	var status unix.Stat_t
	if unix.Stat(path, &status) != nil {
		return stamp{}
	}
	return stamp{status.Size, status.Mtim.Nano(), status.Ctim.Nano()}
}
