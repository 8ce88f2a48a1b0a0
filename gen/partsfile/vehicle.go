package partsfile

import (
	"fmt"
	"strings"

	"agvshop/internal/input/decimal"
	"agvshop/solver"
)

// Vehicle is the vehicle's loop, in the unit of the file's times. The zero
// value is no vehicle.
type Vehicle struct {
	lap  decimal.Time
	legs []decimal.Time // nil if the lap is to be split
}

// ParseLap reads tv, such as "15" or "2.5". The lap is split as by
// solver.EqualLegs, at its own precision, whatever that of the times.
func ParseLap(text string) (Vehicle, error) {
	lap, err := decimal.Parse(strings.TrimSpace(text))
	if err != nil && strings.Contains(text, ",") {
		return Vehicle{}, fmt.Errorf("%s %w: give one time, with a point before any decimals", quote(text), err)
	} else if err != nil {
		return Vehicle{}, fmt.Errorf("%s %w", quote(text), err)
	}
	return Vehicle{lap: lap}, nil
}

// ParseLegs reads the time of each leg, such as "3,3,2.5,3,4".
func ParseLegs(text string) (Vehicle, error) {
	var vehicle Vehicle
	for field := range strings.SplitSeq(text, ",") {
		leg, err := decimal.Parse(strings.TrimSpace(field))
		if err != nil {
			return Vehicle{}, fmt.Errorf("leg %d, %s, %w", len(vehicle.legs)+1, quote(field), err)
		}
		vehicle.legs = append(vehicle.legs, leg)
	}
	return vehicle, nil
}

func (v Vehicle) legsFor(cells int) ([]decimal.Time, error) {
	if v.legs == nil {
		step := decimal.Pow10(decimal.MaxDecimals - v.lap.Decimals())
		for _, leg := range solver.EqualLegs(int64(v.lap)/step, cells) {
			v.legs = append(v.legs, decimal.Time(leg*step))
		}
	}
	if len(v.legs) != cells+2 {
		return nil, fmt.Errorf("the shop needs %d legs, not %d: one to each cell, one to unloading and one back to loading", cells+2, len(v.legs))
	}
	return v.legs, nil
}

// Shop puts the parts and a vehicle on one scale. Every time in the shop, and
// in its schedules, is in units of 10^-decimals.
func (in Instance) Shop(vehicle Vehicle) (shop *solver.Shop, decimals int, err error) {
	legs, err := vehicle.legsFor(len(in.Cells))
	if err != nil {
		return nil, 0, err
	}
	decimals = in.Decimals
	for _, leg := range legs {
		decimals = max(decimals, leg.Decimals())
	}
	scaledLegs := make([]int64, len(legs))
	for i, leg := range legs {
		scaledLegs[i] = leg.Scaled(decimals)
	}
	shop, err = solver.NewShop(multiplied(in.Times, decimal.Pow10(decimals-in.Decimals)), scaledLegs)
	return shop, decimals, err
}

// multiplied cannot overflow on times that were read: they fit as thousandths.
func multiplied(times [][]int64, factor int64) [][]int64 {
	if factor == 1 {
		return times
	}
	products := make([][]int64, len(times))
	for part, row := range times {
		products[part] = make([]int64, len(row))
		for cell, time := range row {
			products[part][cell] = time * factor
		}
	}
	return products
}
