package exact

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"agvshop/solver/internal/shoptest"
)

func TestADominatingStateFitsEveryOrderThatTheOtherFits(t *testing.T) {
	dominated := 0
	shoptest.Check(t, 3000, func(r *rapid.T) {
		p := drawSubproblem(r)
		placed := rapid.Permutation(slices.Concat(p.head, p.tail)).Draw(r, "placed")
		split := rapid.IntRange(0, len(placed)).Draw(r, "split")
		q := newSubproblem(p.search, placed[:split], p.open, placed[split:])
		extra := p.loop.Unit * rapid.Int64Range(0, 10).Draw(r, "laps more for the first")
		a, b := make(state, 2*p.stages), make(state, 2*p.stages)
		a.set(p.node, extra)
		b.set(q.node, 0)
		if !a.dominates(b, p.loop.Unit) {
			return
		}
		dominated++
		orders(p.open, func(order []int) {
			if p.spanOf(order)-extra > q.spanOf(order) {
				r.Fatalf("%v: %d with %d to spare, against %d", order, p.spanOf(order), extra, q.spanOf(order))
			}
		})
	})
	if dominated == 0 {
		t.Error("no state dominated another")
	}
}

func TestOnlyWholeLapsMoveBetweenTheEnds(t *testing.T) {
	held := state{0, 0, 20, 20}
	for _, c := range []struct {
		other state
		want  bool
	}{
		{state{0, 0, 20, 20}, true},
		{state{10, -10, 30, 10}, true},
		{state{-10, 10, 10, 30}, true},
		{state{10, 0, 25, 15}, false},
		{state{0, 10, 15, 25}, false},
		{state{0, 0, 19, 20}, false},
	} {
		if got := held.dominates(c.other, 10); got != c.want {
			t.Errorf("%v dominates %v: %t", held, c.other, got)
		}
	}
}

func TestAFullTableForgetsTheOldest(t *testing.T) {
	l := newLine(shoptest.Uniform(1, 64, 1, 0))
	m := newTable(&l, 1<<19)
	added := m.capacity * 5 / 2
	for i := range added {
		m.add(set{uint32(i), 1}, state{0, i}, 1+i)
	}
	for i := range added {
		if got, want := m.find(set{uint32(i), 1}, state{0, i}) == 1+i, i >= added-m.capacity; got != want {
			t.Fatalf("holds entry %d of %d: %t", i, added, got)
		}
		if m.find(set{uint32(i), 1}, state{0, i - 1}) > 0 || m.find(set{uint32(i), 2}, state{0, i}) > 0 {
			t.Fatalf("entry %d dominates an earlier state, or one of another set", i)
		}
	}
	if held := int64(len(m.pages)) * pageEntries; held != m.capacity {
		t.Errorf("has room for %d entries, not %d", held, m.capacity)
	}
}
