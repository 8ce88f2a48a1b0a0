package algorithm

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
	"time"

	"agvshop/internal/output/phrase"
)

// DefaultTime is the paper's limit on a run.
const DefaultTime = 5 * time.Minute

// Limit is a budget as plans, flags and journals write it: a CPU time, a number
// of nodes or both, where zero sets no limit. Either may scale with the shop.
// Run turns it into the solver.Budget of one run.
type Limit struct {
	Time      time.Duration `json:"nanoseconds,omitempty"`
	Nodes     int64         `json:"nodes,omitempty"`
	TimeScale Scale         `json:"time_scale,omitzero"`
	NodeScale Scale         `json:"node_scale,omitzero"`
}

// Scale holds the powers of n, the parts, and of m, the cells, by which a limit
// is multiplied.
type Scale struct {
	N int8 `json:"n,omitempty"`
	M int8 `json:"m,omitempty"`
}

// For returns the limit of a run on a shop of that size, which no longer scales.
func (l Limit) For(parts, cells int) Limit {
	return Limit{
		Time:  time.Duration(l.TimeScale.apply(int64(l.Time), parts, cells)),
		Nodes: l.NodeScale.apply(l.Nodes, parts, cells),
	}
}

// apply rounds down, but never to zero, which would lift the limit.
func (s Scale) apply(amount int64, parts, cells int) int64 {
	if amount == 0 || s == (Scale{}) {
		return amount
	}
	power := func(base int, exponent int8) *big.Int {
		return new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(max(0, int64(exponent))), nil)
	}
	scaled := big.NewInt(amount)
	scaled.Mul(scaled, power(parts, s.N)).Mul(scaled, power(cells, s.M))
	scaled.Quo(scaled, power(parts, -s.N)).Quo(scaled, power(cells, -s.M))
	if !scaled.IsInt64() {
		return math.MaxInt64
	}
	return max(1, scaled.Int64())
}

func (s Scale) written(times string) string {
	repeat := func(text string, count int8) string { return strings.Repeat(text, max(0, int(count))) }
	return repeat(times+"n", s.N) + repeat(times+"m", s.M) + repeat("/n", -s.N) + repeat("/m", -s.M)
}

// Covers reports whether l allows everything that other does.
func (l Limit) Covers(other Limit) bool {
	return (l.Time == 0 || (other.Time != 0 && other.Time <= l.Time)) &&
		(l.Nodes == 0 || (other.Nodes != 0 && other.Nodes <= l.Nodes))
}

// Allows reports whether a run that used this much kept within the limit.
func (l Limit) Allows(cpu time.Duration, nodes int64) bool {
	return (l.Time == 0 || cpu <= l.Time) && (l.Nodes == 0 || nodes <= l.Nodes)
}

// String words the limit for a reader: "5 min of CPU", "15 ms·n·m of CPU", "1000 nodes".
func (l Limit) String() string {
	var limits []string
	if l.Time > 0 {
		limits = append(limits, phrase.Duration(l.Time.Seconds())+l.TimeScale.written("·")+" of CPU")
	}
	if l.Nodes > 0 {
		limits = append(limits, fmt.Sprintf("%d%s nodes", l.Nodes, l.NodeScale.written("·")))
	}
	return strings.Join(limits, " or ")
}

// Flags returns the flags that set the limit of one run.
func (l Limit) Flags() []string {
	var flags []string
	if l.Time > 0 {
		text := strings.NewReplacer("h0m0s", "h", "m0s", "m", "µ", "u").Replace(l.Time.String())
		flags = append(flags, "--budget", text+l.TimeScale.written("*"))
	}
	if l.Nodes > 0 {
		flags = append(flags, "--nodes", strconv.FormatInt(l.Nodes, 10))
	}
	return flags
}
