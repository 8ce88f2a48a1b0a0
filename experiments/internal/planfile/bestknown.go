package planfile

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"agvshop/experiments/internal/instances"
	"agvshop/experiments/internal/plan"
	"agvshop/gen"
	"agvshop/internal/input"
	"agvshop/internal/input/decimal"
	"agvshop/internal/output/phrase"
)

// readBestKnown gives the grid's files the makespans in the table that the key best_known names.
func (r gridReader) readBestKnown() error {
	key := r.get("best_known")
	if key == nil || r.grid.Files == nil {
		return nil
	}
	name, err := key.Text()
	if err != nil {
		return err
	}
	table := bestKnownTable{gridReader: r, name: name, byName: map[string][]*plan.File{}, given: map[plan.Instance]int64{}}
	for _, file := range r.grid.Files {
		for _, spelling := range spellings(file.Path) {
			table.byName[spelling] = append(table.byName[spelling], file)
		}
	}
	if err := input.EachRecord(instances.Locate(r.plan.Folder, name), table.read); err != nil {
		return key.Blame(err)
	}
	lacking := slices.DeleteFunc(slices.Clone(r.grid.Files), func(file *plan.File) bool {
		return slices.ContainsFunc(r.grid.TV, func(tv int64) bool { return file.BestKnown[tv] > 0 })
	})
	if len(lacking) > 0 {
		r.warn("%s has no value for %s, such as number %d of %s", name, phrase.Count(len(lacking), "instance"), lacking[0].Index, lacking[0].Path)
	}
	return nil
}

// spellings returns the ways to name a file: with or without its folders and its extension.
func spellings(file string) []string {
	file = strings.ToLower(file)
	stem := strings.TrimSuffix(file, path.Ext(file))
	return slices.Compact(slices.Sorted(slices.Values([]string{file, stem, path.Base(file), path.Base(stem)})))
}

type bestKnownTable struct {
	gridReader
	name    string
	byName  map[string][]*plan.File
	given   map[plan.Instance]int64
	columns *bestKnownColumns // nil until the first line is read
}

// bestKnownColumns are places in a line, or −1.
type bestKnownColumns struct{ file, number, tv, makespan int }

func bestKnownHeader(record input.Record) (*bestKnownColumns, error) {
	place := func(names ...string) int {
		for _, name := range names {
			if index := slices.IndexFunc(record.Fields, func(field string) bool {
				return strings.NewReplacer(" ", "_", "-", "_").Replace(strings.ToLower(strings.TrimSpace(field))) == name
			}); index >= 0 {
				return index
			}
		}
		return -1
	}
	c := &bestKnownColumns{
		file: place("file", "file_name", "filename", "name", "instance"), number: place("number", "index", "replicate", "instance"), tv: place("tv"),
		makespan: place("best_known", "best", "makespan", "upper_bound", "ub", "optimum", "value"),
	}
	if c.number == c.file {
		c.number = -1
	}
	if c.file < 0 || c.makespan < 0 {
		return nil, errors.New("the first line must name the columns file and best_known, and may name instance and tv")
	}
	return c, nil
}

func (t *bestKnownTable) read(record input.Record) (err error) {
	if t.columns == nil {
		if _, notNumber := decimal.Parse(record.Number(1)); notNumber != nil || len(record.Fields) != 2 {
			t.columns, err = bestKnownHeader(record)
			return err
		}
		t.columns = &bestKnownColumns{file: 0, number: -1, tv: -1, makespan: 1} // two columns need no header
	}
	name := strings.TrimSpace(record.Field(t.columns.file))
	files := t.byName[strings.ToLower(path.Clean(strings.ReplaceAll(name, `\`, "/")))]
	if text := record.Number(t.columns.number); text != "" {
		number, err := strconv.Atoi(strings.TrimSuffix(text, ".0")) // pandas writes that in a column with gaps
		if err != nil {
			return fmt.Errorf("%q is no number of an instance", text)
		}
		files = slices.DeleteFunc(slices.Clone(files), func(file *plan.File) bool { return file.Index != number })
	}
	switch {
	case len(files) == 0 || record.Number(t.columns.makespan) == "":
		return nil // a table may list more than one study runs
	case len(files) > 1:
		return fmt.Errorf("%q could be any of %d instances; give the file's path, and the instance's number in a column named instance", name, len(files))
	}
	tv, err := t.lapTime(record.Number(t.columns.tv))
	if err != nil || !slices.Contains(t.grid.TV, tv) {
		return err
	}
	return t.set(files[0], tv, record.Number(t.columns.makespan))
}

// lapTime takes a line without one for the classical flow shop, if the grid has that.
func (t *bestKnownTable) lapTime(text string) (int64, error) {
	switch tv, err := strconv.ParseInt(strings.TrimSuffix(text, ".0"), 10, 64); {
	case err == nil:
		return tv, nil
	case text != "":
		return 0, fmt.Errorf("%q is no tv", text)
	case t.grid.TV[0] != 0 && len(t.grid.TV) > 1:
		return 0, errors.New("the plan has several values of tv; say in a column named tv which one this makespan is for")
	case t.grid.TV[0] != 0:
		t.warn("%s gives no tv, so its makespans are taken to be for tv = %d", t.name, t.grid.TV[0])
	}
	return t.grid.TV[0], nil
}

func (t *bestKnownTable) set(file *plan.File, tv int64, text string) error {
	value, err := decimal.Parse(text)
	step := decimal.Pow10(decimal.MaxDecimals - file.Decimals)
	if err != nil || value <= 0 || int64(value)%step != 0 {
		return fmt.Errorf("%q cannot be a makespan of %s", text, file.Path)
	}
	makespan := int64(value) / step
	instance := plan.Instance{Spec: gen.Spec{Family: plan.FileFamily}, TV: tv, File: file}
	if cmp.Or(t.given[instance], makespan) != makespan {
		return fmt.Errorf("%s already has another makespan", &instance)
	}
	shop, err := t.shops.Make(&instance)
	if err != nil {
		return err
	}
	if bound := shop.LowerBound(); makespan < bound {
		return fmt.Errorf("no schedule of %s takes less than %s, so %s is not its makespan", &instance, decimal.Format(bound, file.Decimals), text)
	}
	t.given[instance], file.BestKnown[tv] = makespan, min(makespan, cmp.Or(file.BestKnown[tv], makespan))
	return nil
}
