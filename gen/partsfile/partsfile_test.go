package partsfile

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"agvshop/gen"
)

// written returns times in each text format, by the format's name.
func written(times [][]int64) map[string]string {
	var csv, pairs, machines, json strings.Builder
	size := fmt.Sprintln(len(times), len(times[0]))
	for cell := range times[0] {
		fmt.Fprint(&csv, ",M", cell+1)
		for _, row := range times {
			fmt.Fprint(&machines, " ", row[cell])
		}
		fmt.Fprintln(&machines)
	}
	for part, row := range times {
		list := strings.ReplaceAll(fmt.Sprint(row), " ", ",")
		fmt.Fprint(&csv, "\n", part+1, ",", strings.Trim(list, "[]"))
		fmt.Fprint(&json, ",", list)
		for cell, time := range row {
			fmt.Fprint(&pairs, cell, " ", time, " ")
		}
		fmt.Fprintln(&pairs)
	}
	return map[string]string{
		"CSV":      "part" + csv.String(),
		"JSON":     `{"times": [` + json.String()[1:] + "]}",
		"pairs":    "number of jobs, number of machines\n" + size + pairs.String(),
		"Taillard": "number of jobs, number of machines\n" + size + "processing times :\n" + machines.String(),
	}
}

func generated(t testing.TB, spec gen.Spec) [][]int64 {
	t.Helper()
	spec.Family = gen.Uniform
	times, err := spec.Times()
	if err != nil {
		t.Fatal(err)
	}
	return times
}

// Times from 0 to 2 often count upwards or add up by chance.
func TestGeneratedInstancesReadWithoutAWord(t *testing.T) {
	for _, parts := range []int{1, 2, 3, 4, 7, 250} {
		for _, cells := range []int{1, 2, 3, 4, gen.MaxCells} {
			for replicate := 1; replicate <= max(1, 200/(parts*cells)); replicate++ {
				times := generated(t, gen.Spec{Parts: parts, Cells: cells, Replicate: replicate, Range: gen.Range{High: 2}})
				for format, text := range written(times) {
					file, err := Read(format, strings.NewReader(text), Options{})
					if err != nil {
						t.Fatalf("%v in\n%s", err, text)
					}
					if !slices.EqualFunc(times, file.Instances[0].Times, slices.Equal) || file.Warnings != nil {
						t.Fatalf("read %s with warnings %v from\n%s", describe(file), file.Warnings, text)
					}
				}
			}
		}
	}
}

func TestShopPutsTimesAndVehicleOnOneScale(t *testing.T) {
	instance := Instance{Cells: []string{"M1"}, Times: [][]int64{{125}}, Decimals: 1}
	for _, c := range []struct {
		parse func(string) (Vehicle, error)
		text  string
		want  []int64 // decimals, the time, the legs
	}{
		{ParseLap, "17", []int64{1, 125, 50, 50, 70}},
		{ParseLap, "17.00", []int64{1, 125, 50, 50, 70}},
		{ParseLap, "0.17", []int64{2, 1250, 5, 5, 7}},
		{ParseLap, "0", []int64{1, 125, 0, 0, 0}},
		{ParseLegs, "1, 0.001,2", []int64{3, 12500, 1000, 1, 2000}},
	} {
		vehicle, err := c.parse(c.text)
		if err != nil {
			t.Fatal(err)
		}
		shop, decimals, err := instance.Shop(vehicle)
		if err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(c.want, slices.Concat([]int64{int64(decimals)}, shop.Times(0), shop.Legs())); diff != "" {
			t.Errorf("%s: %s", c.text, diff)
		}
	}
}

func TestCallerSpellsTheSetting(t *testing.T) {
	_, err := Read("f", strings.NewReader("a;1,234\n"), Options{})
	fault, ok := errors.AsType[*Error](err)
	if !ok {
		t.Fatalf("got %v", err)
	}
	message := fault.Message(func(setting, value string) string { return setting + " = " + value })
	if !strings.HasSuffix(message, "decimal = point or decimal = comma") {
		t.Errorf("got %q", message)
	}
}

func TestLargeFileIsRefusedUnread(t *testing.T) {
	path := filepath.Join(t.TempDir(), "large.csv")
	if err := errors.Join(os.WriteFile(path, nil, 0o666), os.Truncate(path, maxBytes+1)); err != nil {
		t.Fatal(err)
	}
	if _, err := ReadFile(path, Options{}); !strings.Contains(fmt.Sprint(err), "limit of 200 MB") {
		t.Errorf("got %v", err)
	}
}

// The time a part should not grow with the number of parts.
func BenchmarkRead(b *testing.B) {
	for _, format := range []string{"CSV", "JSON", "pairs", "Taillard"} {
		for _, parts := range []int{10_000, 100_000, gen.MaxParts} {
			b.Run(fmt.Sprint(format, "/", parts), func(b *testing.B) {
				text := written(generated(b, gen.Spec{Parts: parts, Cells: 3, Replicate: 1}))[format]
				for b.Loop() {
					if _, err := Read(format, strings.NewReader(text), Options{}); err != nil {
						b.Fatal(err)
					}
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*parts), "ns/part")
			})
		}
	}
}
