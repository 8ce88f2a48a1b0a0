package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"agvshop/cmd/agvshop/internal/answer"
	"agvshop/cmd/agvshop/internal/gantt"
	"agvshop/internal/output"
)

// outputFlags say what solve writes, and where.
type outputFlags struct {
	json      bool
	gantt     string
	timetable string // a format, a file, or empty for none

	// --timetable may stand alone, so in "--timetable csv" the format arrives
	// among the arguments, at this index.
	formatAt int
}

const bareTimetable = "table"

var timetables = map[string]func(*answer.Answer, io.Writer) error{
	"table": (*answer.Answer).TimetableText, ".txt": (*answer.Answer).TimetableText,
	"csv": (*answer.Answer).TimetableCSV, ".csv": (*answer.Answer).TimetableCSV,
	"json": (*answer.Answer).TimetableJSON, ".json": (*answer.Answer).TimetableJSON,
}

func (f *outputFlags) addTo(command *cobra.Command) {
	flags := command.Flags()
	flags.BoolVar(&f.json, "json", false, "print the answer as one JSON object")
	flags.Func("timetable", "print the timetable in this `format`, table, csv or json; or write it to a .txt, .csv or .json file", func(text string) error {
		f.timetable, f.formatAt = text, flags.NArg()
		return nil
	})
	flags.Lookup("timetable").NoOptDefVal = bareTimetable
	flags.StringVar(&f.gantt, "gantt", "", "draw the schedule in this `file`: .svg, .png or .pdf")
}

// takeTimetable returns the arguments without the one that belongs to --timetable.
func (f *outputFlags) takeTimetable(arguments []string) []string {
	if f.timetable != bareTimetable || len(arguments) < 2 || f.formatAt >= len(arguments) {
		return arguments
	}
	f.timetable = arguments[f.formatAt]
	return slices.Delete(arguments, f.formatAt, f.formatAt+1)
}

// timetableKind returns a key of timetables, which begins with a point for a file.
func (f *outputFlags) timetableKind() (kind string, isFile bool) {
	if ending := filepath.Ext(f.timetable); ending != "" {
		return strings.ToLower(ending), true
	}
	return strings.ToLower(f.timetable), false
}

// check finds before the search what would lose its result afterwards.
func (f *outputFlags) check(source string) error {
	switch kind, isFile := f.timetableKind(); {
	case f.timetable != "" && timetables[kind] == nil:
		return fmt.Errorf("--timetable takes table, csv, json or a file that ends in .txt, .csv or .json, not %q", f.timetable)
	case kind == "csv" && f.json:
		return errors.New("--json and --timetable csv both need standard output: give --timetable a file that ends in .csv")
	case isFile:
		if err := checkWritable(f.timetable, source); err != nil {
			return fmt.Errorf("--timetable %s: %w", f.timetable, err)
		}
	}
	if f.gantt == "" {
		return nil
	}
	if err := cmp.Or(gantt.CheckName(f.gantt), checkWritable(f.gantt, source)); err != nil {
		return fmt.Errorf("--gantt %s: %w", f.gantt, err)
	}
	return nil
}

func (f *outputFlags) fits(problem answer.Problem) error {
	if f.gantt == "" {
		return nil
	}
	return gantt.CheckSize(problem.Shop)
}

func checkWritable(path, source string) error {
	if target, err := os.Stat(path); err == nil {
		if read, err := os.Stat(source); err == nil && os.SameFile(read, target) {
			return errors.New("that is the file of parts, which would be lost")
		}
		if target.IsDir() {
			return errors.New("that is a folder")
		}
	}
	folder := filepath.Dir(path)
	trial, err := os.CreateTemp(folder, ".*.tmp")
	if err != nil {
		return fmt.Errorf("cannot write in the folder %s: %w", folder, errors.Unwrap(err))
	}
	return errors.Join(trial.Close(), os.Remove(trial.Name()))
}

// write prints the answer first, so that a file that fails does not lose it.
func (f *outputFlags) write(found *answer.Answer, stdout, stderr io.Writer) error {
	kind, isFile := f.timetableKind()
	var err error
	switch {
	case kind == "json" || (kind == "table" && f.json):
		err = found.TimetableJSON(stdout)
	case f.json:
		err = found.JSON(stdout)
	case kind == "csv":
		err = errors.Join(found.TimetableCSV(stdout), found.Text(stderr))
	case kind == "table":
		err = found.Text(stdout)
		fmt.Fprintln(stdout)
		err = errors.Join(err, found.TimetableText(stdout))
	default:
		err = found.Text(stdout)
	}
	if isFile {
		err = errors.Join(err, output.WriteFile(f.timetable, func(w io.Writer) error { return timetables[kind](found, w) }))
	}
	if f.gantt != "" {
		warning, chartErr := gantt.Save(f.gantt, found)
		if err = errors.Join(err, chartErr); warning != "" {
			fmt.Fprintln(stderr, "agvshop: warning:", warning)
		}
	}
	return err
}
