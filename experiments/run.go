package experiments

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"

	"agvshop/experiments/internal/journal"
	"agvshop/experiments/internal/plan"
	"agvshop/experiments/internal/runner"
	"agvshop/experiments/internal/runs"
	"agvshop/internal/input"
	"agvshop/internal/output"
	"agvshop/internal/output/phrase"
)

// Run makes the runs that are not on record, and writes the report. If the
// context ends, it keeps what is finished, writes the report and returns the
// context's error. It also returns an error if any run failed.
func (s Study) Run(ctx context.Context, options Options) error {
	s = s.withDefaults()
	p, tasks, err := s.load(options)
	if err != nil {
		return err
	}
	if options.DryRun {
		_, err := s.dryRun(p, tasks, options)
		return err
	}
	var shard string
	if options.Shards != 0 {
		shard = fmt.Sprintf("shard-%d-of-%d", options.Shard, options.Shards)
	}
	unlock, err := journal.Lock(s.journalFolder(p.Name), shard, s.Messages)
	if err != nil {
		return err
	}
	defer unlock()
	records, err := s.open(p, options)
	if err != nil {
		return err
	}

	r := runner.Runner{
		Plan: p, Records: records, Journal: journal.NewWriter(s.journalFolder(p.Name)), Jobs: options.jobs(), Messages: s.Messages,
	}
	if options.Shards == 0 {
		r.Refresh = s.publish
	}
	pending := runner.Pending(p, tasks, records)
	fmt.Fprintln(s.Messages, tally(p, tasks, pending))
	if err := errors.Join(r.Run(ctx, pending), r.Journal.Close()); err != nil {
		return err
	}
	p.Tasks = tasks // a shard answers for its own runs only
	set := runs.Resolve(p, records)
	if options.Shards == 0 {
		err = s.publish(set, true)
	}
	if ctx.Err() != nil {
		err = errors.Join(err, interruption{ctx.Err()})
	}
	return cmp.Or(err, failures(set))
}

type interruption struct{ cause error }

func (i interruption) Error() string { return "interrupted; the same command goes on from here" }
func (i interruption) Unwrap() error { return i.cause }

func (o Options) jobs() int { return cmp.Or(o.Jobs, runtime.GOMAXPROCS(0)) }

// load returns the plan, and those of its tasks that the options ask for.
func (s Study) load(options Options) (*plan.Plan, []plan.Task, error) {
	switch {
	case min(options.Instances, options.Jobs) < 0 || options.Budget < 0 || options.Nodes < 0:
		return nil, nil, input.Errorf("instances, jobs and budgets cannot be negative")
	case (options.Shard != 0 || options.Shards != 0) && (options.Shard < 1 || options.Shard > options.Shards):
		return nil, nil, input.Errorf("there is no shard %d of %d: shards count from 1", options.Shard, options.Shards)
	case options.Shards != 0 && options.Fresh:
		return nil, nil, input.Errorf("--fresh would delete the other shards' runs too; delete the journal folder before starting them")
	}
	p, err := plan.Load(s.Plan, options.overrides())
	if err != nil {
		return nil, nil, err
	}
	for _, warning := range p.Warnings {
		fmt.Fprintln(s.Messages, "warning:", output.ForTerminal(warning))
	}
	if options.Shards == 0 {
		return p, p.Tasks, nil
	}
	var tasks []plan.Task
	for index, shard := range p.Shards(options.Shards) {
		if shard+1 == options.Shard {
			tasks = append(tasks, p.Tasks[index])
		}
	}
	return p, tasks, nil
}

// open reads the journal and stores the plan, in a folder that the caller has claimed.
func (s Study) open(p *plan.Plan, options Options) (journal.Records, error) {
	if options.Fresh {
		if err := journal.Clear(s.journalFolder(p.Name)); err != nil {
			return nil, err
		}
	}
	records, err := journal.Read(s.journalFolder(p.Name), s.Messages)
	if err != nil {
		return nil, err
	}
	return records, p.Store(s.storedPlan(p.Name))
}

// dryRun says what running the tasks would take, writes nothing, and returns
// the journal as that run would find it.
func (s Study) dryRun(p *plan.Plan, tasks []plan.Task, options Options) (records journal.Records, err error) {
	if !options.Fresh {
		if records, err = journal.Read(s.journalFolder(p.Name), s.Messages); err != nil {
			return nil, err
		}
	}
	pending := runner.Pending(p, tasks, records)
	fmt.Fprintln(s.Results, tally(p, tasks, pending))
	var seconds, longest, nodes float64
	for _, task := range pending {
		seconds, longest = seconds+task.Budget.Time.Seconds(), max(longest, task.Budget.Time.Seconds())
		if task.Budget.Time == 0 {
			nodes += float64(task.Budget.Nodes)
		}
	}
	worst := fmt.Sprintf("%s of CPU, or %s with %d at a time", runner.Span(seconds), runner.Span(max(longest, seconds/float64(options.jobs()))), options.jobs())
	switch {
	case nodes > 0 && seconds > 0:
		worst += ", and " + nodeCount(nodes)
	case nodes > 0:
		worst = nodeCount(nodes) + ", with no limit on time"
	}
	_, err = fmt.Fprintf(s.Results, "Worst case, if every run uses its whole budget: %s.\n", worst)
	return records, err
}

// nodeCount words a sum of node budgets, which can be too large for an integer.
func nodeCount(nodes float64) string {
	if nodes >= 1e15 {
		return fmt.Sprintf("%.3g nodes", nodes)
	}
	return phrase.Count(int64(nodes), "node")
}

func tally(p *plan.Plan, tasks, pending []plan.Task) string {
	return fmt.Sprintf("%s: %s, %s recorded, %s to do.", p.Name, phrase.Count(len(tasks), "run"),
		phrase.Thousands(len(tasks)-len(pending)), phrase.Thousands(len(pending)))
}
