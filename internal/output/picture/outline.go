package picture

import (
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// outlined draws letters as shapes, since vgpdf garbles all text but ASCII.
type outlined struct{ vg.CanvasSizer }

func (o outlined) FillString(face font.Face, pen vg.Point, text string) {
	units := fixed.Int26_6(face.Face.UnitsPerEm())
	scale := face.Font.Size / vg.Length(units)
	at := func(p fixed.Point26_6) vg.Point {
		return pen.Add(vg.Point{X: vg.Length(p.X) * scale, Y: -vg.Length(p.Y) * scale})
	}
	for _, letter := range text {
		index, _ := face.Face.GlyphIndex(nil, letter)
		segments, _ := face.Face.LoadGlyph(nil, index, units, nil)
		var path vg.Path
		var from vg.Point
		for _, segment := range segments {
			to := at(segment.Args[0])
			switch segment.Op {
			case sfnt.SegmentOpMoveTo:
				path.Move(to)
			case sfnt.SegmentOpLineTo:
				path.Line(to)
			default: // TrueType's only curve is the quadratic, and PDF's the cubic
				control := to.Scale(2)
				to = at(segment.Args[1])
				path.CubeTo(from.Add(control).Scale(1.0/3), to.Add(control).Scale(1.0/3), to)
			}
			from = to
		}
		if len(path) > 0 {
			path.Close()
			o.Fill(path)
		}
		pen.X += face.Width(string(letter))
	}
}
