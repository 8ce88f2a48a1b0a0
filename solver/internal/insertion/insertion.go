// Package insertion tries a part in all places of a sequence in O(nm) time, by
// joining the heads before each place with the tails after it (Taillard 1990;
// docs/model.md has the form with a vehicle).
//
// Where the processor has AVX2 and the schedule fits in 16 bits, it tries up to
// Lanes parts at once. The portable code gives the same results.
package insertion

import (
	"slices"

	"agvshop/solver"
	"agvshop/solver/internal/avx2"
	"agvshop/solver/internal/lap"
)

//go:generate go run -C ../asmgen ./insertion -pkg insertion -out ../insertion/try_amd64.s -stubs ../insertion/try_amd64.go

// Lanes is the most parts that Try takes at once.
const Lanes = avx2.Lanes

// Ties says which of several places with the least span is the best.
type Ties int

const (
	// FirstPlace takes the one nearest the front.
	FirstPlace Ties = iota
	// LeastDelay takes the one that holds up the next part least, summed over the
	// cells, and then the first. It follows Fernandez-Viagas and Framinan (2014).
	LeastDelay
)

// Sequence is an order of some of the parts.
type Sequence struct {
	Parts []int
	// Span is when the last part leaves the last cell: the makespan less the way
	// from loading to unloading. Remove leaves it as it is, and so too high.
	Span int64
}

// Set makes s a copy of other.
func (s *Sequence) Set(other Sequence) {
	s.Parts, s.Span = append(s.Parts[:0], other.Parts...), other.Span
}

// Remove takes out the part at a position and returns it.
func (s *Sequence) Remove(position int) int {
	part := s.Parts[position]
	s.Parts = slices.Delete(s.Parts, position, position+1)
	return part
}

// Move is a part's best place.
type Move struct {
	Part   int
	Before int // the position of the part that it goes before, or the sequence's length
	Span   int64
}

// Apply makes a move.
func (s *Sequence) Apply(m Move) {
	s.Span = m.Span
	if from := slices.Index(s.Parts, m.Part); from >= 0 {
		s.Remove(from)
		if from < m.Before {
			m.Before--
		}
	}
	s.Parts = slices.Insert(s.Parts, m.Before, m.Part)
}

// Kernel tries the parts of one shop. It is for one goroutine.
type Kernel struct {
	portable portable
	vector   *vector // nil if it can never be used
	maxSpan  int64   // of a sequence that suits the vector code

	sequence Sequence
	parts    []int
	byVector bool
}

// New returns a kernel for sequences that follow a fixed prefix, which they leave out.
func New(shop *solver.Shop, prefix []int, ties Ties) *Kernel {
	p := newPortable(shop, lap.NewLoop(shop.Legs()), prefix, ties)
	k := &Kernel{portable: p, maxSpan: maxVectorSpan(&p)}
	if avx2.Available && k.maxSpan >= 0 {
		k.vector = newVector(&p)
	}
	return k
}

// Evaluate returns the parts, which it does not copy, with their span.
func (k *Kernel) Evaluate(parts []int) Sequence { return Sequence{parts, k.portable.span(parts)} }

// Try starts the search for the best place of each of up to Lanes parts, each on
// its own. A part that is in the sequence is taken out first. Move has the
// results, for as long as the sequence and the parts stay as they are.
func (k *Kernel) Try(s Sequence, parts []int) {
	k.sequence, k.parts, k.byVector = s, parts, k.vector != nil && s.Span <= k.maxSpan
	if k.byVector {
		k.vector.try(s.Parts, parts)
	}
}

// Move returns the best place of the part at that index in the last Try. The
// portable code does its work only now, so it does none for unwanted results.
func (k *Kernel) Move(index int) Move {
	if k.byVector {
		return k.vector.move(index)
	}
	return k.portable.try(k.sequence.Parts, k.parts[index])
}

// Insert puts a part that is not in the sequence at its best place.
func (k *Kernel) Insert(s *Sequence, part int) {
	k.Try(*s, []int{part})
	s.Apply(k.Move(0))
}

// Work estimates the nanoseconds that trying one part takes with AVX2, in a Try of
// that many parts. It is the same on every machine, so it may steer a search.
func (k *Kernel) Work(s Sequence, parts int) int {
	const fixed = 30
	entries := (len(s.Parts) + 1) * len(k.portable.start)
	if s.Span > k.maxSpan {
		return fixed + 5*entries
	}
	return fixed + 3*entries/(2*parts)
}
