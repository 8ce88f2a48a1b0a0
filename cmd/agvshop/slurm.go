package main

import (
	"github.com/spf13/cobra"

	"agvshop/experiments"
)

// slurmFlags are the flags that send a study to a cluster.
type slurmFlags struct {
	experiments.Slurm
	submit bool
}

func (f *slurmFlags) addTo(command *cobra.Command) {
	flags := command.Flags()
	flags.BoolVar(&f.submit, "slurm", false, "submit the missing runs to Slurm, with a job that writes the report")
	countFlag(command, &f.Tasks, "tasks", "with --slurm: the greatest `number` of array tasks (default by the work and the partition's time limit)")
	pass := func(name, prefix, usage string) {
		flags.Func(name, "with --slurm: "+usage, func(value string) error {
			f.Options = append(f.Options, prefix+value)
			return nil
		})
	}
	pass("partition", "--partition=", "the partition's `name`")
	pass("account", "--account=", "the `name` of the account to charge")
	pass("time", "--time=", "a task's time `limit`, as sbatch takes it (default from its runs' budgets)")
	pass("sbatch", "", "any other `option` for sbatch, as in --sbatch=--mem=2G; may be repeated")
}
