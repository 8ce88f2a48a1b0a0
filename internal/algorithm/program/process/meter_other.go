//go:build unix && !linux

package process

import "syscall"

// These systems tell a program's usage only once it has ended, so until then
// the limit on waiting is what stops it. Its process group is all that is found.
type meter struct{}

func (*meter) measure() usage { return usage{} }

func adoptOrphans(*syscall.SysProcAttr) {}

func ownPeakMemory() int64 { return 0 }

func outsideGroup(int) []int { return nil }
