package chart

import (
	"image/color"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Band is a range that is shaded behind a panel's series, from each point's Low
// to its High.
type Band struct {
	Name   string // in the legend
	Points []Point
}

// A translucent grey shows on a light page and on a dark one.
var bandColour = color.NRGBA{R: 0x80, G: 0x88, B: 0x92, A: 0x48}

func (Band) sample(c draw.Canvas, centre vg.Point) {
	half := vg.Point{X: sampleWidth / 2, Y: 4}
	c.SetColor(bandColour)
	c.Fill(vg.Rectangle{Min: centre.Sub(half), Max: centre.Add(half)}.Path())
}

// shading is a band as gonum plots it.
type shading struct {
	Band
	x, y Axis
}

func (s shading) Plot(c draw.Canvas, p *plot.Plot) {
	across, up := p.Transforms(&c)
	var lower, upper []vg.Point
	for _, point := range s.Points {
		x := across(s.x.place(point.X))
		lower = append(lower, vg.Point{X: x, Y: up(s.y.place(point.Low))})
		upper = append(upper, vg.Point{X: x, Y: up(s.y.place(point.High))})
	}
	slices.Reverse(upper)
	c.FillPolygon(bandColour, append(lower, upper...))
}
