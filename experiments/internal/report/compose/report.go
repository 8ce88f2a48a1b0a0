// Package compose is what all layouts share: fields for estimates, verdicts,
// paired tables, and the account of the runs that ends every report. It marks
// each table and figure with its budget, and as provisional while it is.
package compose

import (
	"fmt"
	"slices"

	"agvshop/experiments/internal/report/chart"
	"agvshop/experiments/internal/report/page"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/runs"
	"agvshop/internal/algorithm"
	"agvshop/internal/output/table"
)

// Report is a document in the making.
type Report struct {
	Set        *runs.Set
	All        sample.Sample
	Algorithms []string // every one's name, in the plan's order
	// Title and Lead open the report.
	Title, Lead string

	specs    map[string]*algorithm.Spec
	outcomes sample.Outcomes
	sections []*Section
	plotted  []string        // the algorithms that have been given a Style
	shown    map[string]bool // the algorithms that are in a table or a plot
}

// New starts the report of a set.
func New(set *runs.Set) *Report {
	r := &Report{Set: set, All: sample.All(set), specs: map[string]*algorithm.Spec{}}
	for _, a := range set.Plan.Algorithms {
		r.Algorithms, r.specs[a.Name] = append(r.Algorithms, a.Name), a
	}
	r.outcomes = r.All.Outcomes(r.Algorithms...)
	return r
}

// Spec returns the named algorithm.
func (r *Report) Spec(name string) *algorithm.Spec { return r.specs[name] }

// ExactMethods returns those of the algorithms that can prove a schedule optimal.
func (r *Report) ExactMethods(names []string) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !r.All.Proves(name) })
}

// Section is a part of a report. One that ends up with only prose is left out.
type Section struct {
	page.Section
	report *Report
}

// Section adds a section after those so far. They may be filled in any order.
func (r *Report) Section(title string) *Section {
	s := &Section{page.Section{Title: title}, r}
	r.sections = append(r.sections, s)
	return s
}

// Say adds a paragraph.
func (s *Section) Say(text string) { s.Blocks = append(s.Blocks, page.Prose(text)) }

// Conclude adds a paragraph that a terminal shows too.
func (s *Section) Conclude(text string) {
	s.Blocks = append(s.Blocks, page.Conclusion{Prose: page.Prose(text)})
}

// Table adds a table of the named algorithms' runs on a sample, unless it is empty.
func (s *Section) Table(t *Table, from sample.Sample, names ...string) {
	if len(t.Rows) == 0 {
		return
	}
	t.Notes = slices.DeleteFunc(t.Notes, func(note string) bool { return note == "" })
	if t.showsIntervals() {
		t.Notes = append(t.Notes, brackets)
	}
	if !slices.ContainsFunc(t.Columns, func(c table.Column) bool { return c.Title == hopelessTitle }) {
		t.Notes = append(t.Notes, s.report.endings(from, names)...)
	}
	s.report.mark(t, from, names)
	s.report.show(names)
	s.Blocks = append(s.Blocks, &t.Table)
}

// showsIntervals reports whether an estimate's interval is in view.
func (t *Table) showsIntervals() bool {
	const keysOfEstimate = 4
	for i, column := range t.Columns {
		if len(column.Keys) == keysOfEstimate && column.Title != "" && slices.ContainsFunc(t.Rows, func(row table.Row) bool { return row.Fields[i].Aside != "" }) {
			return true
		}
	}
	return false
}

func (r *Report) mark(t *Table, from sample.Sample, names []string) {
	budget := Budget(from, names...)
	if budget != "" {
		t.Notes = append(t.Notes, perRun(budget))
	}
	if r.outcomes.Pending() > 0 {
		t.Notes = append(t.Notes, r.provisional())
	}
	marks := []Entry{Text("", "budget", budget), Whole("", "pending_runs", r.outcomes.Pending())}
	for _, mark := range marks {
		t.Columns = append(t.Columns, mark.Column)
		for i := range t.Rows {
			t.Rows[i].Fields = append(t.Rows[i].Fields, mark.Field)
		}
	}
}

// Figure adds a plot of the named algorithms' runs on a sample, unless it is empty.
func (s *Section) Figure(name, caption string, plot chart.Chart, from sample.Sample, names ...string) {
	if plot.Empty() {
		return
	}
	if lines, ok := plot.(chart.Lines); ok {
		s.report.restyle(lines)
	}
	stamp := BudgetSentence(from, names...)
	s.report.show(names)
	if s.report.outcomes.Pending() > 0 {
		stamp = s.report.provisional() + " " + stamp
	}
	s.Blocks = append(s.Blocks, &page.Figure{Name: name, Caption: caption, Image: chart.Image{Chart: plot, Stamp: stamp}})
}

// Finish adds the account of the runs, and returns the document.
func (r *Report) Finish() *page.Document {
	r.account()
	document := &page.Document{Name: r.Set.Plan.Name, Title: r.Title, Lead: r.Lead, Warnings: r.warnings()}
	for _, s := range r.sections {
		if slices.ContainsFunc(s.Blocks, func(b page.Block) bool { _, prose := b.(page.Prose); return !prose }) {
			document.Sections = append(document.Sections, &s.Section)
		}
	}
	document.Sections = append(document.Sections, r.provenance())
	for i, figure := range document.Figures() {
		figure.Caption = fmt.Sprintf("Figure %d. %s", i+1, figure.Caption)
	}
	return document
}
