// Package choices lays out the two studies of what the paper leaves open: how
// its misprints and silences are read, and which weights the fuzzy rule has.
package choices
