package partsfile

import (
	"cmp"
	"slices"

	"agvshop/gen/partsfile/internal/heading"
)

// chooseUnit decides on the unit to count in: the smallest that is shown. It
// asks if the columns differ.
func (t *table) chooseUnit() error {
	timed := slices.Clone(t.cells)
	for _, c := range t.cells {
		if c.setup != nil {
			timed = append(timed, c.setup)
		}
	}
	t.findUnitColumns(timed)
	first := func(holds func(*column) bool) *column {
		if i := slices.IndexFunc(timed, holds); i >= 0 {
			return timed[i]
		}
		return nil
	}
	open := first(func(c *column) bool { return c.open > 0 })
	named := first(func(c *column) bool { return len(c.units()) > 0 })
	unnamed := first(func(c *column) bool { return c.plain > 0 && c.unit == heading.NoUnit && c.unitsIn == nil })
	if open != nil && (named != nil || unnamed != nil || t.options.unit != "") {
		return t.errorAt(t.placeOf(open), "the times of %s may be h:mm or mm:ss, so their unit is unclear", open).settledBy(clockSetting, "h:mm", "mm:ss")
	}
	switch {
	case t.options.unit != "":
		t.unit = heading.ParseUnit(t.options.unit)
	case open != nil:
		t.unit, t.unitName = heading.Minute, "minutes if the times are h:mm, seconds if they are mm:ss"
		return nil
	case named != nil:
		if err := t.commonUnit(timed, named, unnamed); err != nil {
			return err
		}
	}
	t.unitName = t.unit.String()
	return nil
}

func (t *table) commonUnit(timed []*column, named, unnamed *column) error {
	t.unit = named.units()[0]
	for _, c := range timed {
		for _, unit := range c.units() {
			if unit != t.unit && (!c.isClock() || !named.isClock()) {
				return t.errorAt(t.placeOf(c), "the units differ: %s has %s, and %s has %s; they can be converted", named, t.unit, c, unit).
					settledBy(unitSetting, min(unit, t.unit).Symbol(), max(unit, t.unit).Symbol())
			}
			t.unit = min(t.unit, unit)
		}
	}
	if unnamed == nil {
		return nil
	}
	// A unit is often named only once, in the first heading. Named elsewhere,
	// it marks an exception, unless it is the usual one.
	if named.isClock() || (t.unit != heading.Minute && (named != timed[0] || named.unit != t.unit)) {
		return t.errorAt(t.placeOf(named), "%s has times in %s, and %s has numbers whose unit is not named", named, t.unit, unnamed).
			settledBy(unitSetting, "s", "min", "h")
	}
	if named != timed[0] || named.unit != t.unit {
		t.warn(t.errorAt(t.placeOf(unnamed), "took the numbers without a unit to be %s, as in %s", t.unit, named).otherwise(unitSetting, "UNIT"))
	}
	return nil
}

// units returns the units that the column's times are in.
func (c *column) units() []heading.Unit {
	var units []heading.Unit
	switch {
	case c.plain == 0:
	case c.unitsIn != nil:
		for label := range c.unitsIn.labels {
			units = append(units, unitOfLabel(label))
		}
	case c.unit != heading.NoUnit:
		units = append(units, c.unit)
	}
	if c.shownUnit != heading.NoUnit {
		units = append(units, c.shownUnit)
	}
	slices.Sort(units)
	return units
}

// findUnitColumns gives the times the next column to their right that holds only units.
func (t *table) findUnitColumns(timed []*column) {
	for _, c := range t.used {
		isUnits := c.labels != nil && c != t.names && c.filled() == t.count
		for label := range c.labels {
			isUnits = isUnits && unitOfLabel(label) != heading.NoUnit
		}
		// S and H may be sizes or grades, unless the heading says otherwise.
		if !isUnits || (!c.labels["min"] && !c.labels["MIN"] && !c.words.Has(heading.Time, heading.Filler, heading.Quantity)) {
			continue
		}
		for _, times := range timed {
			if times.index < c.index && times.unit == heading.NoUnit {
				times.unitsIn = cmp.Or(times.unitsIn, c)
			}
		}
	}
}

func unitOfLabel(label string) heading.Unit { return heading.ParseUnit(key(label)) }

func (t *table) unitsOf(c *column, r row) fieldUnits {
	if c.unitsIn != nil {
		return fieldUnits{unitOfLabel(r.field(c.unitsIn.index)), c.clock}
	}
	return fieldUnits{c.unit, c.clock}
}
