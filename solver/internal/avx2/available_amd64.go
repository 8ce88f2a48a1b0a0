//go:build !purego

package avx2

import "golang.org/x/sys/cpu"

// Available says whether the vector code can run. The build tag purego turns it off.
var Available = cpu.X86.HasAVX2
