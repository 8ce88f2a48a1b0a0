package chart

import (
	"slices"
	"testing"
)

func TestBarsJoinOnlyTheLargestGroups(t *testing.T) {
	diagram := Ranks{Critical: 1}
	for _, rank := range []float64{1, 2.1, 2.5, 3, 3.4, 6} {
		diagram.Ranked = append(diagram.Ranked, Ranked{Rank: rank})
	}
	if got, want := diagram.groups(), [][2]int{{1, 3}, {2, 4}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
