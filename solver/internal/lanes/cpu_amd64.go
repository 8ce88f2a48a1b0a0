//go:build !purego

package lanes

import "golang.org/x/sys/cpu"

// Available reports whether this processor can run the vector code.
func Available() bool { return cpu.X86.HasAVX2 }
