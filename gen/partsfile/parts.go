package partsfile

import (
	"slices"
	"strconv"
)

// instance makes parts of the table's rows.
func (t *table) instance(entries []entry, values []int64, cells []string) (Instance, error) {
	parts := 0
	for _, e := range entries {
		parts += e.copies
		if err := t.checkSize(place{line: e.line}, parts, len(cells)); err != nil {
			return Instance{}, err
		}
	}
	if parts == 0 {
		return Instance{}, t.errorAt(t.header.place(t.quantity.index), "every quantity is 0")
	}
	if t.quantity != nil {
		if first := slices.IndexFunc(entries, func(e entry) bool { return e.copies == 0 }); first >= 0 {
			t.warn(t.errorAt(place{entries[first].line, t.quantity.index + 1}, "left out this row, and any other whose quantity is 0"))
		}
		entries, values = repeated(entries, values)
	}
	names, err := t.partNames(entries)
	if err != nil {
		return Instance{}, err
	}
	instance := newInstance(values, len(cells), names, cells)
	instance.Unit = t.unitName
	return instance, nil
}

// repeated makes each copy a part of its own: gear#1, gear#2.
func repeated(entries []entry, values []int64) (copies []entry, times []int64) {
	width := len(values) / len(entries)
	for i, e := range entries {
		for number := 1; number <= e.copies; number++ {
			next := e
			if e.copies > 1 && e.name != "" {
				next.name += "#" + strconv.Itoa(number)
			}
			copies, times = append(copies, next), append(times, values[i*width:(i+1)*width]...)
		}
	}
	return copies, times
}

// partNames returns nil if the table has none.
func (t *table) partNames(entries []entry) ([]string, error) {
	if t.names == nil {
		return nil, nil
	}
	names, lines := make([]string, len(entries)), make(map[string]int, len(entries))
	for i, e := range entries {
		at := place{e.line, t.names.index + 1}
		if e.name == "" {
			return nil, t.errorAt(at, "the part's name is missing")
		}
		if line, seen := lines[e.name]; seen && t.turned != nil {
			return nil, t.errorAt(at, "the name %s is a duplicate", quote(e.name))
		} else if seen {
			return nil, t.errorAt(at, "the name %s is a duplicate: line %d has it too", quote(e.name), line)
		}
		names[i], lines[e.name] = e.name, e.line
	}
	return names, nil
}
