package slurm

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"agvshop/experiments/internal/plan"
	"agvshop/internal/output"
)

const (
	programName   = "agvshop"
	reportMinutes = 15
)

// job names a job's files in the submission's folder. Slurm puts a task's index for %a.
type job struct{ script, log string }

var (
	arrayJob  = job{"array.sh", "task-%a.log"}
	reportJob = job{"report.sh", "report.log"}
)

// Submission is one sending of a study to the cluster.
type Submission struct {
	Cluster Cluster
	Plan    *plan.Plan
	Split   Split
	Jobs    int // runs at a time in a task
	PDF     bool

	// Name is that of the study's jobs: the same for every submission of it, and
	// for no other study.
	Name string
	// Folder gets the frozen program and plan, the scripts and the logs.
	Folder string
	out    string
}

// NewSubmission names a submission of the study whose results are in that
// folder under out.
func NewSubmission(cluster Cluster, p *plan.Plan, out, results string) (*Submission, error) {
	out, outErr := filepath.Abs(out)
	results, err := filepath.Abs(results)
	if err = cmp.Or(outErr, err); err != nil {
		return nil, err
	}
	return &Submission{
		Cluster: cluster, Plan: p, out: out, Name: fmt.Sprintf("agvshop-%.5x", sha256.Sum256([]byte(realPath(results)))),
		Folder: filepath.Join(results, "slurm", time.Now().UTC().Format("20060102-150405.000")),
	}, nil
}

// realPath follows the links in as much of a path as exists, so that one folder
// has one name.
func realPath(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	} else if parent := filepath.Dir(path); parent != path {
		return filepath.Join(realPath(parent), filepath.Base(path))
	}
	return path
}

// Describe writes the array's script, and in comments the rest of what Submit does.
func (s *Submission) Describe(w io.Writer) error {
	sbatch := func(j job, last ...string) string {
		return output.ForTerminal("sbatch " + output.ForShell(s.Cluster.arguments(s.Folder, j, last...)...))
	}
	_, err := fmt.Fprintf(w, "%s\n# Submitted with:\n#   %s\n# Then the report, after the array:\n#   %s\n",
		s.array(), sbatch(arrayJob), sbatch(reportJob, "--dependency=afterany:ARRAY"))
	return err
}

// Submit freezes the program and the plan, and queues the two jobs. No job of
// an earlier submission may be queued.
func (s *Submission) Submit(ctx context.Context) (array, report string, err error) {
	if err = s.freeze(); err == nil {
		array, err = s.Cluster.submit(ctx, s.Folder, arrayJob)
	}
	if err != nil {
		return "", "", err
	}
	if report, err = s.Cluster.submit(ctx, s.Folder, reportJob, "--dependency=afterany:"+array); err != nil {
		err = fmt.Errorf("the runs are queued as job %s, but their report is not; `agvshop report` writes it at any time. %w", array, err)
	}
	return array, report, err
}

func (s *Submission) freeze() error {
	// Earlier submissions keep their logs, but no job needs their programs.
	earlier, _ := os.ReadDir(filepath.Dir(s.Folder))
	for _, folder := range earlier {
		_ = os.Remove(filepath.Join(filepath.Dir(s.Folder), folder.Name(), programName))
	}
	self, err := os.Executable()
	if err != nil {
		return err
	}
	program, err := os.ReadFile(self)
	if err != nil {
		return err
	}
	return cmp.Or(
		output.WriteBytes(s.path(programName), program),
		os.Chmod(s.path(programName), 0o755),
		s.Plan.Store(s.path(plan.StoredName)),
		output.WriteBytes(s.path(arrayJob.script), []byte(s.array())),
		output.WriteBytes(s.path(reportJob.script), []byte(s.report())))
}

func (s *Submission) path(name string) string { return filepath.Join(s.Folder, name) }

func (s *Submission) array() string {
	return s.script("run", fmt.Sprintf(` --jobs %d --shard "$((SLURM_ARRAY_TASK_ID + 1))/%d"`, s.Jobs, s.Split.Shards),
		"array="+ranges(s.Split.Indices), "time="+strconv.Itoa(s.Split.Minutes), "cpus-per-task="+strconv.Itoa(s.Jobs))
}

func (s *Submission) report() string {
	var flags string
	if s.PDF {
		flags = " --pdf"
	}
	return s.script("report", flags, "time="+strconv.Itoa(reportMinutes))
}

// script keeps users' text out of the directives, where Slurm's quoting is not
// the shell's. It uses exec so that Slurm's SIGTERM reaches the program.
func (s *Submission) script(command, flags string, directives ...string) string {
	directives = append([]string{"job-name=" + s.Name, "ntasks=1", "open-mode=append"}, directives...)
	return "#!/bin/sh\n#SBATCH --" + strings.Join(directives, "\n#SBATCH --") + "\nexec " +
		output.ForShell(s.path(programName), command, s.path(plan.StoredName), "--out", s.out) + flags + "\n"
}

// ranges writes rising indices as --array takes them: 0-2,5.
func ranges(indices []int) string {
	var words []string
	for first := 0; first < len(indices); {
		last := first
		for last+1 < len(indices) && indices[last+1] == indices[last]+1 {
			last++
		}
		word := strconv.Itoa(indices[first])
		if last > first {
			word += "-" + strconv.Itoa(indices[last])
		}
		words, first = append(words, word), last+1
	}
	return strings.Join(words, ",")
}
