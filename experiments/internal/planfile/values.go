package planfile

import (
	"cmp"
	"math"
	"slices"

	"github.com/dustin/go-humanize"

	"agvshop/experiments/internal/plan"
)

// numbers reads a number, a range { from, to, step }, or a list of those, and
// returns them in rising order.
func numbers(value *entry, least, most int64) ([]int64, error) {
	items, err := value.List()
	if err != nil {
		return nil, err
	}
	var all []int64
	for _, item := range items {
		from, to, step, err := numberRange(item, least, most)
		if err != nil {
			return nil, err
		}
		if (to-from)/step >= int64(plan.MaxRuns-len(all)) {
			return nil, item.Errorf("has over %d values, and a plan may have at most %d runs", plan.MaxRuns, plan.MaxRuns)
		}
		for number := from; number <= to; number += step {
			all = append(all, number)
		}
	}
	slices.Sort(all)
	for i := 1; i < len(all); i++ {
		if all[i] == all[i-1] {
			return nil, value.Errorf("has a duplicate: %d", all[i])
		}
	}
	return all, nil
}

func numberRange(item *entry, least, most int64) (from, to, step int64, err error) {
	if !item.IsTable() {
		from, err = item.Whole(least, most)
		return from, from, 1, err
	}
	if err = item.Table("from", "to", "step"); err != nil {
		return 0, 0, 0, err
	}
	if item.Get("from") == nil || item.Get("to") == nil {
		return 0, 0, 0, item.Errorf("has a range without from or to; write { from = 10, to = 50, step = 10 }")
	}
	var toErr, stepErr error
	from, err = item.Get("from").Whole(least, most)
	to, toErr = item.Get("to").Whole(from, most)
	if step = 1; item.Get("step") != nil {
		step, stepErr = item.Get("step").Whole(1, most)
	}
	return from, to, step, cmp.Or(err, toErr, stepErr)
}

// words reads a string or a list of them, turns each into its meaning, and
// refuses two with the same one.
func words[T comparable](value *entry, meaning func(word string) (T, error)) ([]T, error) {
	items, err := value.List()
	if err != nil {
		return nil, err
	}
	var all []T
	for _, item := range items {
		word, err := item.Text()
		if err != nil {
			return nil, err
		}
		meant, err := meaning(word)
		if err != nil {
			return nil, item.Blame(err)
		}
		if slices.Contains(all, meant) {
			return nil, item.Errorf("has a duplicate: %q", word)
		}
		all = append(all, meant)
	}
	return all, nil
}

func literals(value *entry) ([]string, error) {
	items, err := value.List()
	fields := make([]string, len(items))
	for i := 0; i < len(items) && err == nil; i++ {
		fields[i], err = items[i].Literal()
	}
	return fields, err
}

// byteSize reads an amount of memory, such as "2GB" or "512MiB". Nil is zero.
func byteSize(value *entry) (int64, error) {
	if value == nil {
		return 0, nil
	}
	const least = 1_000_000 // less is surely a number that lacks its unit
	text, err := value.Literal()
	size, sizeErr := humanize.ParseBytes(text)
	if err != nil || sizeErr != nil || size < least || size > math.MaxInt64 {
		return 0, value.Errorf(`takes a size of at least 1MB with its unit, such as "500MB" or "2GiB"`)
	}
	return int64(size), nil
}
