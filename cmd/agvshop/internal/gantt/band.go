package gantt

import (
	"fmt"
	"image/color"
	"slices"

	"gonum.org/v1/plot/vg"
)

const hairline vg.Length = 0.6

// band draws every lane for one stretch of time.
type band struct {
	*chart
	pen
	from, to int64
}

func (b band) x(time int64) vg.Length {
	return b.left + (b.right-b.left)*vg.Length(min(max(time, b.from), b.to)-b.from)/vg.Length(b.bandSpan)
}

func (b band) paint(top vg.Length) {
	b.paintAxis(top)
	for _, l := range b.lanes {
		b.paintLane(l, top+l.in.height())
		top += l.height()
	}
}

func (b band) paintAxis(top vg.Length) {
	bottom := top + b.lanesHeight
	for time := b.from; time <= b.to; time += b.tick {
		b.box(rule, b.x(time)-hairline/2, top, hairline, b.lanesHeight+3)
		label := b.Problem.Time(time)
		b.text(label, smallSize, faint, min(b.x(time), pageWidth-2-textWidth(label, smallSize)/2), bottom+10, centred)
	}
	b.box(faint, b.left, bottom, b.x(b.to)-b.left, hairline)
	b.text("time", smallSize, faint, b.left-24, bottom+10, before)
}

func (b band) paintLane(l lane, top vg.Length) {
	size, colour, height := smallSize, faint, l.barHeight()
	if l.isCell {
		size, colour = textSize, ink
		b.box(idle, b.left, top, b.x(b.to)-b.left, height)
		b.paintBuffer(l.in, top, -1)
		b.paintBuffer(l.out, top+height, 1)
	} else {
		b.paintEmptyTrips(l.trip, top)
	}
	b.text(shortened(l.name, size, widestLabel), size, colour, b.left-8, top+height/2, before)
	for _, bar := range slices.Backward(l.bars) { // so that a zero time shows on top of the next bar
		if width := b.paintSpan(bar, partColour(bar.position), top, height); width > 0 {
			b.paintLabel(bar, width, top+height/2)
		}
	}
}

// paintSpan returns the width drawn, which is 0 only outside the band. Long
// spans end a little short, which sets them off from the next.
func (b band) paintSpan(s span, fill color.Color, top, height vg.Length) vg.Length {
	if s.from > b.to || s.to < b.from || (s.from < s.to && (s.from == b.to || s.to == b.from)) {
		return 0
	}
	width := b.x(s.to) - b.x(s.from)
	width = max(width-hairline, min(width, 3), 1.2)
	b.box(fill, b.x(s.from), top, width, height)
	return width
}

func (b band) paintLabel(bar span, width, middle vg.Length) {
	for _, label := range b.names.labels(bar.position) {
		for _, size := range []vg.Length{smallSize, 0.8 * smallSize} {
			if textWidth(label, size)+2 <= width {
				b.text(label, size, ink, b.x(bar.from)+width/2, middle, centred)
				return
			}
		}
	}
}

func (b band) paintEmptyTrips(first span, top vg.Length) {
	if !b.showsEmptyTrips() {
		b.box(rule, b.left, top+legHeight/2-hairline/2, b.x(b.to)-b.left, hairline)
		return
	}
	lap := b.Shop.Lap()
	for start := b.from / lap * lap; start < b.to; start += lap {
		b.paintSpan(span{from: start + first.from, to: start + first.to}, rule, top+legHeight/4, legHeight/2)
	}
}

// paintBuffer stacks the waits from an edge of the cell's lane: upwards if the
// direction is -1, downwards if it is 1.
func (b band) paintBuffer(waits buffer, edge, direction vg.Length) {
	if waits.isLong() {
		b.paintQueue(waits, edge, direction)
		return
	}
	for row, spans := range waits {
		for _, wait := range spans {
			b.paintSpan(wait, partColour(wait.position), edge+direction*(vg.Length(row)*waitHeight+hairline+0.2), direction*(waitHeight-hairline-0.2))
		}
	}
}

func (b band) paintQueue(waits buffer, edge, direction vg.Length) {
	var length, longest int
	corner := func(time int64) vg.Point {
		return vg.Point{X: b.x(time), Y: edge + direction*queueHeight*vg.Length(length)/vg.Length(len(waits))}
	}
	changes := waits.changes()
	corners := []vg.Point{corner(b.from)}
	for ; len(changes) > 0 && changes[0].time <= b.from; changes = changes[1:] {
		length += changes[0].by
	}
	corners, longest = append(corners, corner(b.from)), length
	for ; len(changes) > 0 && changes[0].time < b.to; changes = changes[1:] {
		corners = append(corners, corner(changes[0].time))
		length += changes[0].by
		corners, longest = append(corners, corner(changes[0].time)), max(longest, length)
	}
	b.polygon(queued, append(corners, corner(b.to), vg.Point{X: b.x(b.to), Y: edge})...)
	if longest > 0 {
		b.text(fmt.Sprintf("≤ %d waiting", longest), smallSize, faint, b.left-8, edge+direction*queueHeight/3, before)
	}
}
