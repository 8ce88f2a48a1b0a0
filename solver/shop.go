package solver

import (
	"errors"
	"fmt"
	"slices"
)

// MaxHorizon limits a shop's horizon: all its times, plus a lap for each stop
// of each part. Below it no sum in any algorithm overflows, and every makespan
// is exact in a float64.
const MaxHorizon int64 = 1_000_000_000_000_000

// Shop is an instance of the problem. It never changes, so goroutines can
// share it.
type Shop struct {
	parts, cells int
	times        []int64 // one row per part
	legs         []int64
	lap          int64
}

// NewShop copies times, one row per part and one column per cell, into a shop. With m
// cells there are m+2 legs: from loading to the first cell, from cell to cell,
// to unloading, and back to loading. If every leg is 0 there is no vehicle,
// and the shop is the classical permutation flow shop.
func NewShop(times [][]int64, legs []int64) (*Shop, error) {
	if len(times) == 0 || len(times[0]) == 0 {
		return nil, errors.New("a shop needs at least one part and one cell")
	}
	s := &Shop{parts: len(times), cells: len(times[0]), legs: slices.Clone(legs)}
	if len(legs) != s.cells+2 {
		return nil, fmt.Errorf("%d cells need %d legs, not %d", s.cells, s.cells+2, len(legs))
	}
	tooLarge := func() error {
		return fmt.Errorf("times too large: all times, plus a lap for each stop of each part, may sum to at most %d", MaxHorizon)
	}
	stops := int64(s.parts) * int64(len(legs))
	for i, leg := range legs {
		if leg < 0 {
			return nil, fmt.Errorf("leg %d is negative: %d", i+1, leg)
		}
		if leg > MaxHorizon/stops-s.lap {
			return nil, tooLarge()
		}
		s.lap += leg
	}
	room := MaxHorizon - s.lap*stops
	s.times = make([]int64, 0, s.parts*s.cells)
	for part, row := range times {
		if len(row) != s.cells {
			return nil, fmt.Errorf("part %d has %d times, but part 1 has %d", part+1, len(row), s.cells)
		}
		for cell, time := range row {
			if time < 0 {
				return nil, fmt.Errorf("part %d has a negative time on cell %d: %d", part+1, cell+1, time)
			}
			if room -= time; room < 0 {
				return nil, tooLarge()
			}
		}
		s.times = append(s.times, row...)
	}
	return s, nil
}

// EqualLegs splits a lap of length tv into the legs of a shop with that many
// cells. The return leg takes what does not divide.
func EqualLegs(tv int64, cells int) []int64 {
	count := max(cells, 0) + 2
	legs := slices.Repeat([]int64{tv / int64(count)}, count)
	legs[count-1] += tv % int64(count)
	return legs
}

// Parts returns n, the number of parts.
func (s *Shop) Parts() int { return s.parts }

// Cells returns m, the number of cells.
func (s *Shop) Cells() int { return s.cells }

// Lap returns tv, the time the vehicle takes for one loop.
func (s *Shop) Lap() int64 { return s.lap }

// Legs returns a copy of the legs.
func (s *Shop) Legs() []int64 { return slices.Clone(s.legs) }

// Times returns a part's time on each cell. The caller must not change them.
func (s *Shop) Times(part int) []int64 {
	end := (part + 1) * s.cells
	return s.times[part*s.cells : end : end]
}

// FCFS returns the parts in the order given: first come, first served.
func (s *Shop) FCFS() []int {
	sequence := make([]int, s.parts)
	for part := range sequence {
		sequence[part] = part
	}
	return sequence
}

// checkSequence counts parts from 1 in its messages, as users do.
func (s *Shop) checkSequence(sequence []int) error {
	seen := make([]bool, s.parts)
	for _, part := range sequence {
		if part < 0 || part >= s.parts {
			return fmt.Errorf("the sequence names part %d, but the parts are 1 to %d", part+1, s.parts)
		}
		if seen[part] {
			return fmt.Errorf("the sequence names part %d twice", part+1)
		}
		seen[part] = true
	}
	if missing := slices.Index(seen, false); missing >= 0 {
		return fmt.Errorf("the sequence leaves out part %d", missing+1)
	}
	return nil
}
