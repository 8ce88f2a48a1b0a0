// Package gen makes seeded instances. A Spec gives the same times on every
// machine and in every release.
package gen

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
)

// Family is a way of drawing times.
type Family string

// The families.
const (
	// Uniform draws each time on its own, from U[1,99] as in the paper or from
	// the Spec's range.
	Uniform Family = "uniform"
	// Correlated draws a base from U[0,79] for each part, and adds U[1,20] on
	// each cell.
	Correlated Family = "correlated"
	// Taillard is Taillard's flow-shop benchmark. Replicate is the instance's
	// number, and fixes its size and its seed.
	Taillard Family = "taillard"
)

// Limits on an instance.
const (
	MaxParts = 1_000_000
	MaxCells = 100
	maxTime  = 1_000_000_000
)

// Range is the whole numbers from Low to High, both included.
type Range struct{ Low, High int64 }

// PaperRange returns the range of the paper's times.
func PaperRange() Range { return Range{1, 99} }

// Spec names an instance. The lap time is no part of it, so the same parts can
// meet every vehicle, and more cells add columns to the same parts.
type Spec struct {
	Family       Family
	Parts, Cells int
	Seed         uint64
	Replicate    int   // counts from 1
	Range        Range // of a Uniform time; the zero value is the paper's
}

// Families returns the name of every family.
func Families() []string { return []string{string(Uniform), string(Correlated), string(Taillard)} }

// Check reports what is wrong with the spec, without drawing its times.
func (s Spec) Check() error {
	switch {
	case s.Family != Uniform && s.Family != Correlated && s.Family != Taillard:
		return fmt.Errorf("unknown family %q: the families are %s", s.Family, strings.Join(Families(), ", "))
	case s.Family != Uniform && s.Range != Range{}:
		return fmt.Errorf("only the family uniform takes a range of times, not %s", s.Family)
	case s.Family == Taillard:
		_, err := TaillardBenchmark(s.Replicate)
		return err
	case s.Parts < 1 || s.Parts > MaxParts:
		return fmt.Errorf("n must be from 1 to %d, not %d", MaxParts, s.Parts)
	case s.Cells < 1 || s.Cells > MaxCells:
		return fmt.Errorf("cells must be from 1 to %d, not %d", MaxCells, s.Cells)
	case s.Replicate < 1:
		return fmt.Errorf("replicates count from 1, not %d", s.Replicate)
	case s.Range.Low < 0 || s.Range.Low > s.Range.High || s.Range.High > maxTime:
		return fmt.Errorf("a range of times needs 0 ≤ low ≤ high ≤ %d, not %d to %d", maxTime, s.Range.Low, s.Range.High)
	}
	return nil
}

// Times returns the instance's times, one row per part and one column per cell.
func (s Spec) Times() ([][]int64, error) {
	if err := s.Check(); err != nil {
		return nil, err
	}
	if s.Family == Taillard {
		benchmark, err := TaillardBenchmark(s.Replicate)
		return benchmark.times(), err
	}
	source := s.source()
	if s.Family == Correlated {
		bases := make([]int64, s.Parts)
		for part := range bases {
			bases[part] = Range{0, 79}.draw(source)
		}
		return fill(s.Parts, s.Cells, func(part int) int64 { return bases[part] + Range{1, 20}.draw(source) }), nil
	}
	if s.Range == (Range{}) {
		s.Range = PaperRange()
	}
	return fill(s.Parts, s.Cells, func(int) int64 { return s.Range.draw(source) }), nil
}

// source hashes the instance's name, so that near seeds give unrelated streams.
func (s Spec) source() *rand.PCG {
	sum := sha256.Sum256(fmt.Appendf(nil, "agvshop %s seed=%d n=%d replicate=%d", s.Family, s.Seed, s.Parts, s.Replicate))
	return rand.NewPCG(binary.BigEndian.Uint64(sum[:8]), binary.BigEndian.Uint64(sum[8:16]))
}

// draw uses the raw stream only: PCG is a fixed algorithm, while the way that
// package rand narrows it to a range may change between Go releases.
func (r Range) draw(source *rand.PCG) int64 {
	size := uint64(r.High-r.Low) + 1
	for {
		if value := source.Uint64(); value < math.MaxUint64/size*size {
			return r.Low + int64(value%size)
		}
	}
}

// fill draws a table one cell after another.
func fill(parts, cells int, draw func(part int) int64) [][]int64 {
	all := make([]int64, parts*cells)
	for cell := range cells {
		for part := range parts {
			all[part*cells+cell] = draw(part)
		}
	}
	times := make([][]int64, parts)
	for part := range times {
		times[part] = all[part*cells : (part+1)*cells : (part+1)*cells]
	}
	return times
}
