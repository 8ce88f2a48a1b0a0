package paper

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/stats"
	"agvshop/internal/output/phrase"
	"agvshop/internal/output/table"
)

const marks = "✓ marks a figure of the paper's that is consistent with ours, and ✗ one that is not."

// Tally tests the paper's figures against ours, and keeps the score.
type Tally struct{ columns []*score }

// score is that of one column of one table.
type score struct {
	label          string
	tested, missed int
}

// figure is one of the paper's, beside ours.
type figure struct {
	table, heading, key string
	printed             stats.Printed
	ours                stats.Estimate
	counted             bool // a rate of independent instances, and not a mean
	partial             bool // ours lacks some of the cells that the paper's covers
}

// entry returns the paper's figure with its mark.
func (t *Tally) entry(f figure) compose.Entry {
	text := compose.Fixed(f.printed.Value, f.printed.Decimals)
	entry := compose.Text("paper", f.key+"_paper", text).Under(f.heading)
	entry.Numeric, entry.Keys, entry.Values = true, append(entry.Keys, f.key+"_p", f.key+"_consistent"), []string{text}
	test := f.printed.AgainstMean
	if f.counted {
		test = f.printed.AgainstRate
	}
	p, tested := test(f.ours)
	if !tested || f.partial {
		return entry
	}
	column := t.column(f.table + ", " + f.heading)
	column.tested++
	entry.Values = append(entry.Values, compose.Value(p), strconv.FormatBool(p >= stats.Level))
	if p >= stats.Level {
		entry.Text += " ✓"
	} else {
		entry.Text, entry.Tone = text+" ✗", table.Bad
		column.missed++
	}
	return entry
}

func (t *Tally) column(label string) *score {
	i := slices.IndexFunc(t.columns, func(s *score) bool { return s.label == label })
	if i < 0 {
		i, t.columns = len(t.columns), append(t.columns, &score{label: label})
	}
	return t.columns[i]
}

// Summary says how many of the figures so far are consistent with ours.
func (t *Tally) Summary() string {
	var tested, missed int
	var places []string
	for _, column := range t.columns {
		tested, missed = tested+column.tested, missed+column.missed
		if column.missed > 0 {
			places = append(places, fmt.Sprintf("%d of %d in %s", column.missed, column.tested, column.label))
		}
	}
	if tested == 0 {
		return "None of the paper's figures can be tested against these runs."
	}
	text := fmt.Sprintf("Of the %s of the paper's that these runs test, %d are consistent with ours and %d are not. "+
		"The test allows for the sampling error of both and for the paper's rounding. At its level of 5%%, chance alone would give up to about %.1f misses.",
		phrase.Count(tested, "figure"), tested-missed, missed, stats.Level*float64(tested))
	if missed > 0 {
		text += " The misses: " + strings.Join(places, "; ") + "."
	}
	return text
}
