package compare

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/report/stats"
	"agvshop/internal/input/decimal"
	"agvshop/internal/output/phrase"
)

// move is a figure of one algorithm on one instance, in both studies.
type move struct {
	name          string
	instance      *sample.Case
	before, after float64
}

// largestMoves returns the few moves of the greatest size, leaving out those of none.
func (c *comparison) largestMoves(measures func(name string) (before, after sample.Measure), size func(move) float64) (moves []move) {
	const most = 10
	for _, name := range c.names {
		before, after := measures(name)
		for _, instance := range c.after.Having(before, after).Cases {
			m := move{name: name, instance: instance}
			m.before, _ = before(instance)
			if m.after, _ = after(instance); size(m) > stats.Roundoff {
				moves = append(moves, m)
			}
		}
	}
	slices.SortStableFunc(moves, func(a, b move) int { return cmp.Compare(size(b), size(a)) })
	return moves[:min(len(moves), most)]
}

func (m move) row(format func(float64) string, change compose.Entry) []compose.Entry {
	return []compose.Entry{
		algorithm(m.name), compose.Text("instance", "", compose.InstanceName(m.instance.Instance)).AsResult(),
		count("n", m.instance.Parts), compose.Whole("cells", "", m.instance.Cells), compose.Whole("tv", "", m.instance.TV),
		figure("old", format(m.before)), figure("new", format(m.after)), change,
	}
}

func (c *comparison) movedInMakespan() *compose.Table {
	t := compose.NewTable("moved", "The makespans that moved most")
	makespans := func(name string) (before, after sample.Measure) {
		return c.old(c.before.Makespan(name)), c.after.Makespan(name)
	}
	for _, m := range c.largestMoves(makespans, func(m move) float64 { return math.Abs(m.after-m.before) / max(1, m.before) }) {
		unit := float64(decimal.Pow10(m.instance.Decimals()))
		format := func(makespan float64) string {
			return strconv.FormatFloat(math.Round(100*makespan)/(100*unit), 'f', -1, 64)
		}
		t.Row(m.row(format, figure("change (%)", compose.Fixed(100*(m.after-m.before)/max(1, m.before), 2)))...)
	}
	return t
}

func (c *comparison) movedInTime() *compose.Table {
	// Smaller moves are mostly the noise of the clock and the machine.
	const leastSeconds, leastFactor = 0.01, 1.5
	t := compose.NewTable("moved-time", "The times that moved most")
	size := func(m move) float64 {
		if factor := max(m.after/m.before, m.before/m.after); factor >= leastFactor && math.Abs(m.after-m.before) >= leastSeconds {
			return factor
		}
		return 0
	}
	for _, m := range c.largestMoves(c.seconds, size) {
		t.Row(m.row(phrase.Duration, figure("new / old", compose.Significant(m.after/m.before)))...)
	}
	return t
}
