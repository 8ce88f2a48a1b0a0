package chart

import (
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"agvshop/experiments/internal/report/stats"
)

// Boxes is panels of horizontal box plots, one above the other.
type Boxes []BoxPanel

// BoxPanel is at least one box over a common axis.
type BoxPanel struct {
	Title string
	X     Axis
	Boxes []Box // from the top
}

// Box is the distribution of one algorithm's values.
type Box struct {
	Name  string
	Style int
	stats.Box
}

// Empty reports whether there is no panel.
func (b Boxes) Empty() bool { return len(b) == 0 }

func (p BoxPanel) height() vg.Length { return vg.Length(len(p.Boxes))*19 + 56 }

func (b Boxes) height() (sum vg.Length) {
	for _, panel := range b {
		sum += panel.height()
	}
	return sum
}

func (b Boxes) draw(c draw.Canvas) {
	for _, panel := range b {
		drawTitled(draw.Crop(c, 0, 0, c.Size().Y-panel.height()+6, 0), panel.plot(), panel.Title)
		c = draw.Crop(c, 0, 0, 0, -panel.height())
	}
}

func (p BoxPanel) plot() *plot.Plot {
	drawing := plot.New()
	drawing.BackgroundColor = nil
	drawing.Add(&plotter.Grid{Vertical: gridLine})
	values := []float64{0}
	var names plot.ConstantTicks
	for i, box := range p.Boxes {
		drawing.Add(box.plotter(float64(-i)))
		values = append(append(values, box.Low, box.High), box.Outliers...)
		names = append(names, plot.Tick{Value: float64(-i), Label: label(box.Name)})
	}
	p.X.apply(&drawing.X, values)
	dress(&drawing.Y, "", names)
	drawing.Y.Min, drawing.Y.Max = 0.4-float64(len(p.Boxes)), 0.6
	return drawing
}

// plotter fills in gonum's box, whose own quartiles lean upwards in an odd sample.
func (b Box) plotter(place float64) *plotter.BoxPlot {
	colour := styleOf(b.Style).colour
	line := draw.LineStyle{Color: colour, Width: 1}
	box := &plotter.BoxPlot{
		Width: 11, CapWidth: 6, Horizontal: true, BoxStyle: line, WhiskerStyle: line, MedianStyle: draw.LineStyle{Color: colour, Width: 2.2},
		GlyphStyle: draw.GlyphStyle{Color: colour, Radius: 1.5, Shape: draw.RingGlyph{}},
	}
	box.Location, box.Min, box.Max = place, b.Low, b.High
	box.AdjLow, box.Quartile1, box.Median, box.Quartile3, box.AdjHigh = b.Low, b.Lower, b.Median, b.Upper, b.High
	if len(b.Outliers) > 0 {
		// Outliers that would be drawn on the same spot are drawn once.
		grain := b.Outliers[len(b.Outliers)-1] / 500
		box.Values = slices.CompactFunc(slices.Clone(b.Outliers), func(x, y float64) bool { return math.Floor(x/grain) == math.Floor(y/grain) })
	}
	for i := range box.Values {
		box.Outside = append(box.Outside, i)
	}
	return box
}
