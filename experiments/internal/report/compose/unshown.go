package compose

import (
	"slices"

	"agvshop/internal/output/phrase"
)

// Unshown returns a notice of the plan's algorithms that the layout has put in
// no table or plot, or "" if there are none.
func (r *Report) Unshown() string {
	names := slices.DeleteFunc(slices.Clone(r.Algorithms), func(name string) bool { return r.shown[name] || len(r.All.RanBy(name).Cases) == 0 })
	if len(names) == 0 {
		return ""
	}
	return "The layout “" + r.Set.Plan.Report + "” shows no results of " + phrase.List(names) +
		". They are in runs.csv, and with report = \"study\" in the plan the report covers every algorithm."
}

func (r *Report) show(names []string) {
	if r.shown == nil {
		r.shown = map[string]bool{}
	}
	for _, name := range names {
		r.shown[name] = true
	}
}
