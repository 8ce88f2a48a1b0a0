package process

import (
	"testing"
	"time"

	"agvshop/solver"
)

func TestOnlyWaitingIsChargedAsWallTime(t *testing.T) {
	for name, c := range map[string]struct {
		now    usage
		ending solver.Ending
		steps  int // of a second each, before the limits act
	}{
		"asleep":            {usage{}, solver.Stalled, 5},
		"queued for a core": {usage{runnable: true}, "", 1000},
		"suspended":         {usage{stopped: true}, solver.Crashed, 15},
	} {
		l, steps := limits{budget: time.Second}, 0
		for steps < 1000 && l.check(c.now, time.Second) == proceed {
			steps++
		}
		if l.outcome.Ending != c.ending || steps != c.steps {
			t.Errorf("%s: %q after %d s", name, l.outcome.Ending, steps)
		}
	}
}

func TestTheSignalComesAfterTheGraceAndTheKillAfterThat(t *testing.T) {
	l := limits{budget: 10 * time.Second}
	for second, want := range []action{12: askToStop, 13: proceed, 14: kill} {
		if got := l.check(usage{cpu: time.Duration(second) * time.Second}, time.Second); got != want {
			t.Errorf("at %d s: action %d, want %d", second, got, want)
		}
	}
}
