// Package report turns a plan's runs into tables, plots and pages. A report is
// a pure function of its runs: the same runs give the same bytes.
//
// A layout (packages study, paper, bench and choices) selects runs
// with package sample, estimates with stats, and builds one document with
// compose. Packages page and chart render that document to every format.
package report

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"slices"

	"agvshop/experiments/internal/report/bench"
	"agvshop/experiments/internal/report/choices"
	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/page"
	"agvshop/experiments/internal/report/paper"
	"agvshop/experiments/internal/report/study"
	"agvshop/experiments/internal/runs"
	"agvshop/internal/output"
)

// Options choose what is written besides the usual files.
type Options struct {
	Terminal io.Writer // gets the main tables; nil prints nothing
	Messages io.Writer // gets warnings of what the report leaves out; nil prints nothing
	PDF      bool      // the plots as PDF too
}

// layouts has one entry for each of plan.Reports.
var layouts = map[string]func(*compose.Report){
	"study":    study.Layout,
	"paper":    paper.Layout,
	"bench":    bench.Layout,
	"readings": choices.Readings,
	"weights":  choices.Weights,
	"peers":    study.Peers,
}

// Write writes the report of a set, however incomplete, to out/results/NAME
// and out/plots/NAME. It removes what only an earlier report had there.
func Write(out string, set *runs.Set, options Options) error {
	document := layOut(set)
	err := save(out, document, options.PDF)
	for _, notice := range document.Notices {
		if options.Messages != nil {
			fmt.Fprintln(options.Messages, "warning:", output.ForTerminal(notice))
		}
	}
	if options.Terminal != nil {
		w := bufio.NewWriter(options.Terminal)
		err = errors.Join(err, document.Terminal(w), w.Flush())
	}
	return err
}

func layOut(set *runs.Set) *page.Document {
	r := compose.New(set)
	layout, known := layouts[set.Plan.Report]
	if !known {
		layout = study.Layout // a later release may have stored the plan
	}
	layout(r)
	document := r.Finish()
	document.Notices = slices.DeleteFunc([]string{r.Unshown(), document.LaTeXNotice()}, func(notice string) bool { return notice == "" })
	return document
}
