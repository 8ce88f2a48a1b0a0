//go:build !amd64 || purego

package avx2

// Available says whether the vector code can run. The build tag purego turns it off.
const Available = false
