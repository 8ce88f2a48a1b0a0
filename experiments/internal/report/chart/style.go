package chart

import (
	"fmt"
	"image/color"
	"math"
	"strings"
	"unicode"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"agvshop/internal/output"
)

func rgb(code uint32) color.RGBA {
	return color.RGBA{R: uint8(code >> 16), G: uint8(code >> 8), B: uint8(code), A: 255}
}

func hex(c color.RGBA) string { return fmt.Sprintf("#%02X%02X%02X", c.R, c.G, c.B) }

var (
	ink, faint, rule, paper = rgb(0x1B1F24), rgb(0x59616B), rgb(0xE1E4E8), rgb(0xFFFFFF)
	// These stay as they are on a dark page, as does the fill that they lie on.
	onLight, onDark = rgb(0x000000), rgb(0xFEFEFE)
)

// Styles is how many series one chart can tell apart.
const Styles = len(styles)

// style is a colour, a regular polygon and a dash pattern. The first seven
// colours are Okabe and Ito's.
type style struct {
	colour  color.RGBA
	corners int
	turn    float64 // of the first corner, in turns
	radius  vg.Length
	dashes  []vg.Length
}

var styles = [...]style{
	{rgb(0x0072B2), 20, 0, 2.8, nil},
	{rgb(0xD55E00), 4, 0.125, 3.5, []vg.Length{6, 2}},
	{rgb(0x009E73), 3, 0.25, 3.9, []vg.Length{1.5, 1.5}},
	{rgb(0xCC79A7), 4, 0, 3.6, []vg.Length{6, 2, 1.5, 2}},
	{ink, 3, 0.75, 3.7, []vg.Length{3, 2}},
	{rgb(0xE69F00), 3, 0, 3.9, []vg.Length{10, 2}},
	{rgb(0x56B4E9), 3, 0.5, 3.9, []vg.Length{6, 2, 1.5, 2, 1.5, 2}},
	{rgb(0x8E5BD0), 5, 0.25, 3.4, []vg.Length{1.5, 3.5}},
	{rgb(0x999933), 6, 0, 3.2, []vg.Length{10, 2, 3, 2}},
	{rgb(0xA0522D), 5, 0.75, 3.4, []vg.Length{4, 4}},
}

var gridLine = draw.LineStyle{Color: rule, Width: 0.5}

// styleOf returns the style of any number. Past Styles, the colours come round
// again with other marks and dashes.
func styleOf(number int) style {
	s := styles[(number+number/Styles)%Styles]
	s.colour = styles[number%Styles].colour
	return s
}

// polygon returns a closed outline.
func polygon(centre vg.Point, corners int, turn float64, radius vg.Length) []vg.Point {
	outline := make([]vg.Point, corners+1)
	for i := range outline {
		sin, cos := math.Sincos(2 * math.Pi * (turn + float64(i)/float64(corners)))
		outline[i] = centre.Add(vg.Point{X: radius * vg.Length(cos), Y: radius * vg.Length(sin)})
	}
	return outline
}

func (s style) mark(c draw.Canvas, at vg.Point, fill, edge color.Color) {
	outline := polygon(at, s.corners, s.turn, s.radius)
	c.FillPolygon(fill, outline)
	c.StrokeLines(draw.LineStyle{Color: edge, Width: 0.8}, append(outline, outline[1]))
}

func lettering(size vg.Length, colour color.Color, x text.XAlignment, y text.YAlignment) text.Style {
	return text.Style{
		Color: colour, XAlign: x, YAlign: y, Handler: plot.DefaultTextHandler,
		Font: font.Font{Typeface: "Liberation", Variant: "Sans", Size: size},
	}
}

// label makes a user's text one short line that XML accepts.
func label(name string) string {
	const longest = 44
	letters := []rune(strings.Map(func(r rune) rune {
		if unicode.IsPrint(r) {
			return r
		}
		return '?'
	}, output.ForTerminal(name)))
	if len(letters) > longest {
		return string(letters[:longest/2]) + "…" + string(letters[len(letters)-longest/2+1:])
	}
	return string(letters)
}
