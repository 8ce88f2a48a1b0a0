package main

import (
	"cmp"
	"strings"

	"github.com/spf13/cobra"

	"agvshop/cmd/agvshop/internal/answer"
	"agvshop/internal/algorithm"
	"agvshop/internal/input"
)

type solveFlags struct {
	shop      shopFlags
	limits    budgetFlags
	output    outputFlags
	algorithm string
	options   map[string]string // of the algorithm
	sequence  string
}

func solveCommand() *cobra.Command {
	f := solveFlags{options: map[string]string{}}
	command := &cobra.Command{
		Use:   "solve FILE",
		Short: "Find the best order for the parts in a file",
		Long: `Find the best order for the parts in a file, or on standard input if FILE is -.

The file has a row a part and a column a cell, as CSV, text or xlsx. JSON and the
formats of Taillard, the OR-Library and VRF are read too. Only --tv is needed:
where a file can be read in two ways, a message names the flag that settles it.`,
		Example: `  agvshop solve parts.xlsx --tv 15 --gantt chart.svg
  agvshop solve parts.csv --legs 2,3,3,2,5 --timetable csv > timetable.csv
  agvshop solve parts.csv --tv 15 --sequence gear,shaft,flange
  agvshop solve tai20_5.txt --instance 3 --tv 0 --json`,
		RunE: f.solve,
	}
	flags := command.Flags()
	flags.SortFlags = false
	f.shop.addTo(command)
	f.output.addTo(command)
	flags.StringVar(&f.algorithm, "algorithm", "exact", "the algorithm's `name`: "+strings.Join(algorithm.Names(), ", "))
	flags.StringVar(&f.sequence, "sequence", "", "schedule the parts in this order, by their `names`: 3,1,2")
	option := func(name, usage string) {
		choiceFlag(command, name, usage, algorithm.Choices(name), func(text string) error { f.options[name] = text; return nil })
	}
	option("weights", "the fuzzy rule's `weights`: arithmetic, equal, inverse, or numbers such as 1,2,4")
	option("bound", "how A to A3 read Eq. 24")
	option("rivals", "a part's rivals in the fuzzy search")
	option("ties", "which of tied parts A to A3 try first")
	f.limits.addTo(command, "5m")
	completeWith(command, "algorithm", algorithm.Names())
	return command
}

func (f *solveFlags) solve(command *cobra.Command, arguments []string) error {
	arguments = f.output.takeTimetable(arguments)
	if err := oneArgument(fileArgument)(command, arguments); err != nil {
		return input.Bad(err)
	}
	spec, err := f.spec(command)
	if err = cmp.Or(err, f.output.check(arguments[0])); err != nil {
		return input.Bad(err)
	}
	shop, err := f.shop.load(command, arguments[0])
	if err != nil {
		return err
	}
	if err := f.output.fits(shop.Problem); err != nil {
		return input.Bad(err)
	}
	if spec.Base == algorithm.Given {
		if spec.Sequence, err = shop.ParseSequence(f.sequence); err != nil {
			return input.Errorf("--sequence: %w", err)
		}
	}
	progress := answer.NewProgress(shop.Problem, command.ErrOrStderr())
	budget := cmp.Or(f.limits.budget, algorithm.Budget{Time: cmp.Or(shop.budget, algorithm.DefaultTime)})
	found, err := answer.Solve(command.Context(), shop.Problem, spec, algorithm.Job{Budget: budget, WaitOut: f.limits.waitOut, Progress: progress.Show})
	progress.Clear()
	if err != nil {
		return err
	}
	return f.output.write(found, command.OutOrStdout(), command.ErrOrStderr())
}

func (f *solveFlags) spec(command *cobra.Command) (algorithm.Spec, error) {
	flags := command.Flags()
	spec, err := algorithm.Parse(f.algorithm)
	switch {
	case err != nil:
		return spec, err
	case flags.Changed("sequence") && flags.Changed("algorithm"):
		return spec, input.Errorf("give --sequence or --algorithm, not both")
	case flags.Changed("sequence"):
		spec = algorithm.Spec{Name: algorithm.Given, Base: algorithm.Given}
	case flags.Changed("weights") && spec.Name != spec.Base:
		return spec, input.Errorf("give the weights once: %s has its own", spec.Name)
	}
	for _, option := range algorithm.Options() {
		if value, given := f.options[option]; given {
			if err := spec.Set(option, value); err != nil {
				return spec, input.Errorf("--%s: %w", option, err)
			}
		}
	}
	return spec, nil
}
