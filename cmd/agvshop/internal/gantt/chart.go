package gantt

import (
	"image/color"
	"slices"

	"gonum.org/v1/plot/vg"

	"agvshop/cmd/agvshop/internal/answer"
	"agvshop/solver"
)

const (
	pageWidth    vg.Length = 900
	margin       vg.Length = 16
	headHeight   vg.Length = 66
	axisHeight   vg.Length = 28
	keyHeight    vg.Length = 14 // of one row
	widestLabel  vg.Length = 150
	tallestBands vg.Length = 8000 // together; a PDF's page ends at 14,400
	partsInBand            = 30
	ticksInBand            = 14
)

// chart is the layout of the page.
type chart struct {
	*answer.Answer
	names names
	lanes []lane

	left, right vg.Length // of the time axis
	lanesHeight vg.Length
	bands       int
	bandSpan    int64 // the time that a band covers
	tick        int64
	keyColumns  int
}

func newChart(found *answer.Answer, journeys []solver.Journey, viewerDraws bool) *chart {
	c := &chart{Answer: found, names: newNames(found, viewerDraws), right: pageWidth - margin}
	c.lanes = newLanes(found.Shop, journeys, c.names.cells)
	labels := textWidth("≤ 0000 waiting", smallSize)
	for _, l := range c.lanes {
		labels = max(labels, textWidth(l.name, textSize))
		c.lanesHeight += l.height()
	}
	c.left = margin + min(labels, widestLabel) + 8

	bands := int64(max(1, min((len(journeys)+partsInBand-1)/partsInBand, int(tallestBands/(c.lanesHeight+axisHeight)))))
	c.bandSpan = max(1, (found.Makespan+bands-1)/bands)
	c.tick = roundStep(c.bandSpan / ticksInBand)
	for textWidth(found.Problem.Time(found.Makespan)+"000", smallSize) > (c.right-c.left)*vg.Length(c.tick)/vg.Length(c.bandSpan) {
		c.tick = roundStep(c.tick)
	}
	if bands > 1 {
		c.bandSpan = (c.bandSpan + c.tick - 1) / c.tick * c.tick
	}
	c.bands = int(max(1, (found.Makespan+c.bandSpan-1)/c.bandSpan))

	var widest vg.Length
	for position := range journeys {
		widest = max(widest, textWidth(c.names.keyed(position), smallSize))
	}
	c.keyColumns = max(4, int((pageWidth-2*margin)/(widest+2*keyHeight)))
	return c
}

// roundStep returns the least of 1, 2, 5, 10, 20, … that is above the floor.
func roundStep(floor int64) int64 {
	for power := int64(1); ; power *= 10 {
		for _, digit := range []int64{1, 2, 5} {
			if digit*power > floor {
				return digit * power
			}
		}
	}
}

func (c *chart) bandTop(index int) vg.Length {
	return headHeight + vg.Length(index)*(c.lanesHeight+axisHeight)
}

func (c *chart) keyRows() int {
	if c.names.short {
		return 0
	}
	return (len(c.Sequence) + c.keyColumns - 1) / c.keyColumns
}

func (c *chart) height() vg.Length {
	return c.bandTop(c.bands) + vg.Length(c.keyRows())*keyHeight + margin/2
}

func (c *chart) paint(canvas vg.CanvasSizer) {
	p := pen{canvas, c.height()}
	p.box(paper, 0, 0, pageWidth, p.height)
	p.text(c.Headline(), titleSize, ink, margin, margin+4, after)
	p.text(shortened(c.Size(), textSize, pageWidth/3), textSize, faint, c.right, margin+5, before)
	c.paintSigns(p, margin+27)
	for index := range c.bands {
		from := int64(index) * c.bandSpan
		band{c, p, from, min(from+c.bandSpan, max(1, c.Makespan))}.paint(c.bandTop(index))
	}
	if !c.names.short {
		c.paintKey(p, c.bandTop(c.bands))
	}
}

// paintSigns explains the kinds of mark that the chart has.
func (c *chart) paintSigns(p pen, middle vg.Length) {
	x := margin
	sign := func(fill color.Color, width, height vg.Length, meaning string) {
		p.box(fill, x, middle-height/2, width, height)
		p.text(meaning, smallSize, faint, x+width+4, middle, after)
		x += width + textWidth(meaning, smallSize) + 18
	}
	sign(partColour(0), 16, 13, "machining")
	if c.Shop.Lap() == 0 {
		sign(partColour(0), 16, waitHeight-hairline, "waiting for the cell")
	} else {
		sign(partColour(0), 16, waitHeight-hairline, "waiting for the cell (above it) or for the vehicle (below it)")
		sign(partColour(0), 4, legHeight, "on the vehicle")
	}
	if c.showsEmptyTrips() {
		sign(rule, 4, legHeight/2, "vehicle empty")
	}
	if slices.ContainsFunc(c.lanes, func(l lane) bool { return l.in.isLong() || l.out.isLong() }) {
		sign(queued, 16, legHeight, "length of a long queue")
	}
}

// showsEmptyTrips is false where they would run together.
func (c *chart) showsEmptyTrips() bool {
	return (c.right-c.left)*vg.Length(c.Shop.Lap()) >= 5*vg.Length(c.bandSpan)
}

func (c *chart) paintKey(p pen, top vg.Length) {
	width := (pageWidth - 2*margin) / vg.Length(c.keyColumns)
	for position := range c.Sequence {
		x, y := margin+vg.Length(position%c.keyColumns)*width, top+vg.Length(position/c.keyColumns)*keyHeight
		p.box(partColour(position), x, y, legHeight, legHeight)
		p.text(shortened(c.names.keyed(position), smallSize, width-1.5*keyHeight), smallSize, ink, x+keyHeight, y+legHeight/2, after)
	}
}
