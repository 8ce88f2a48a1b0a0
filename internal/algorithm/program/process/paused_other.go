//go:build !linux && !darwin

package process

// studyPaused is never true where the study's state cannot be read.
func studyPaused() bool { return false }
