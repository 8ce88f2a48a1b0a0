package gantt

import (
	"cmp"
	"slices"

	"gonum.org/v1/plot/vg"

	"agvshop/solver"
)

// span is a stretch of time that belongs to the part at a position in the sequence.
type span struct {
	from, to int64
	position int
}

// lane is a cell with its two buffers, or a leg.
type lane struct {
	name    string
	isCell  bool
	bars    []span
	in, out buffer
	// The vehicle's first trip on a leg. It comes again every lap.
	trip span
}

const (
	cellHeight   vg.Length = 22
	legHeight    vg.Length = 10
	laneGap      vg.Length = 3
	waitHeight   vg.Length = 3.2
	queueHeight  vg.Length = 22
	mostWaitRows           = 10 // a longer queue is drawn as its length
)

func (l lane) barHeight() vg.Length {
	if l.isCell {
		return cellHeight
	}
	return legHeight
}

func (l lane) height() vg.Length { return l.in.height() + l.barHeight() + l.out.height() + laneGap }

// newLanes returns the lanes in the order that a part goes through them.
func newLanes(shop *solver.Shop, journeys []solver.Journey, cells []string) []lane {
	var lanes []lane
	stops, offset := slices.Concat(cells, []string{"unloading", "loading (empty)"}), int64(0)
	for i, length := range shop.Legs() {
		leg := lane{name: "→ " + stops[i], trip: span{from: offset, to: offset + length}}
		offset += length
		for position, journey := range journeys {
			if i <= len(cells) {
				left := journey.Release
				if i > 0 {
					left = journey.Visits[i-1].PickUp
				}
				leg.bars = append(leg.bars, span{left, left + length, position})
			}
		}
		if shop.Lap() > 0 {
			lanes = append(lanes, leg)
		}
		if i < len(cells) {
			lanes = append(lanes, cellLane(cells[i], i, journeys))
		}
	}
	return lanes
}

func cellLane(name string, cell int, journeys []solver.Journey) lane {
	l := lane{name: name, isCell: true}
	for position, journey := range journeys {
		visit := journey.Visits[cell]
		l.in.add(span{visit.Arrival, visit.Start, position})
		l.bars = append(l.bars, span{visit.Start, visit.Finish, position})
		l.out.add(span{visit.Finish, visit.PickUp, position})
	}
	return l
}

// buffer holds waits in rows, none of which overlap. As they come in order of
// time, it has as many rows as parts ever wait at once.
type buffer [][]span

func (b *buffer) add(wait span) {
	if wait.from == wait.to {
		return
	}
	row := slices.IndexFunc(*b, func(waits []span) bool { return waits[len(waits)-1].to <= wait.from })
	if row < 0 {
		row, *b = len(*b), append(*b, nil)
	}
	(*b)[row] = append((*b)[row], wait)
}

func (b buffer) isLong() bool { return len(b) > mostWaitRows }

func (b buffer) height() vg.Length {
	if b.isLong() {
		return queueHeight
	}
	return vg.Length(len(b)) * waitHeight
}

// change is a part that joins a queue or leaves it.
type change struct {
	time int64
	by   int
}

// changes are in order of time, and at one time those that leave come first.
func (b buffer) changes() []change {
	var changes []change
	for _, wait := range slices.Concat(b...) {
		changes = append(changes, change{wait.from, 1}, change{wait.to, -1})
	}
	slices.SortFunc(changes, func(x, y change) int { return cmp.Or(cmp.Compare(x.time, y.time), x.by-y.by) })
	return changes
}
