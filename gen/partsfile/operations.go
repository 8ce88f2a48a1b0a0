package partsfile

import (
	"cmp"
	"slices"

	"agvshop/gen/partsfile/internal/heading"
)

// operations are the columns that give the route, in a table with one row per operation.
type operations struct {
	machines *column
	steps    *column // the operations' numbers, or nil
	others   []*column
}

func (t *table) newOperations(parts, machines *column) *operations {
	o := &operations{machines: machines}
	for _, c := range t.used {
		isStep := c.words.Is(heading.Step, heading.Index) || c.words.Without() == "sequence"
		switch {
		case c == parts || c == machines || slices.Contains(t.chosen, c):
		case isStep && o.steps == nil && c.numbers == t.count && c.repeats:
			o.steps = c
		case c.words.IsMachines(), c.words.IsNames():
			o.others = append(o.others, c)
		}
	}
	return o
}

// uses reports whether a column says which operation a row is.
func (o *operations) uses(c *column) bool {
	return o != nil && (c == o.machines || c == o.steps || slices.Contains(o.others, c))
}

type operation struct {
	line    int
	machine string
	step    float64
	time    int64
}

// joinOperations makes one row of times for each part.
func (t *table) joinOperations(entries []entry, values []int64) (Instance, error) {
	parts, routes := t.routes(entries, values)
	longest := 0
	for i, route := range routes {
		slices.SortStableFunc(route, func(a, b operation) int { return cmp.Compare(a.step, b.step) })
		if len(route) > len(routes[longest]) {
			longest = i
		}
		seen := map[string]bool{}
		for _, op := range route {
			if seen[op.machine] {
				return Instance{}, t.errorAt(t.placeOfMachine(op), "the part %s visits %s twice, and in a flow shop it visits each cell once", quote(parts[i].name), quote(op.machine))
			}
			seen[op.machine] = true
		}
	}
	var cells []string
	for _, op := range routes[longest] {
		cells = append(cells, op.machine)
	}
	times := make([]int64, 0, len(values))
	for i, route := range routes {
		if err := t.checkRoute(parts[i], route, parts[longest], cells); err != nil {
			return Instance{}, err
		}
		for _, op := range route {
			times = append(times, op.time)
		}
	}
	return t.instance(parts, times, cells)
}

// routes returns the parts in the order of their first rows, and their operations.
func (t *table) routes(entries []entry, values []int64) (parts []entry, routes [][]operation) {
	numbers, name := map[string]int{}, ""
	for row := range t.body {
		if len(entries) == 0 || row.line != entries[0].line {
			continue
		}
		op := operation{line: row.line, machine: row.field(t.operations.machines.index), time: values[0]}
		if t.operations.steps != nil {
			op.step = amountOf(row.field(t.operations.steps.index), heading.NoUnit).value
		}
		name = cmp.Or(entries[0].name, name)
		if _, seen := numbers[name]; !seen {
			numbers[name], parts, routes = len(parts), append(parts, entries[0]), append(routes, nil)
		}
		routes[numbers[name]] = append(routes[numbers[name]], op)
		entries, values = entries[1:], values[1:]
	}
	return parts, routes
}

func (t *table) checkRoute(part entry, route []operation, model entry, cells []string) error {
	for i, cell := range cells {
		switch {
		case i < len(route) && route[i].machine == cell:
		case !slices.ContainsFunc(route, func(op operation) bool { return op.machine == cell }):
			return t.errorAt(place{line: part.line}, "the part %s has no operation on %s; add one with the time 0 if it needs none there", quote(part.name), quote(cell))
		default:
			return t.errorAt(t.placeOfMachine(route[i]), "the part %s visits %s where %s visits %s: that is a job-shop routing, and in a flow shop all parts take one route",
				quote(part.name), quote(route[i].machine), quote(model.name), quote(cell))
		}
	}
	return nil
}

func (t *table) placeOfMachine(op operation) place {
	return place{op.line, t.operations.machines.index + 1}
}
