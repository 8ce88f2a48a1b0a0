package gantt

import (
	"image/color"
	"math"
	"sync"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/font/liberation"
	"gonum.org/v1/plot/vg"

	"agvshop/internal/output/picture"
)

var (
	paper  = color.Gray{Y: 0xff}
	ink    = color.Gray{Y: 0x1c}
	faint  = color.Gray{Y: 0x60}
	queued = color.Gray{Y: 0xc4}
	rule   = color.Gray{Y: 0xdc}
	idle   = color.Gray{Y: 0xf2}
)

// partColour steps round the hues by the golden angle, so that neighbours in
// the sequence differ, and changes the lightness for those who can't tell hues
// apart. Every colour is light enough for dark text.
func partColour(position int) color.Color {
	const grey, chroma = 128, 46
	sin, cos := math.Sincos(2 * math.Pi * (0.89 + float64(position)/math.Phi))
	red, green, blue := color.YCbCrToRGB([...]uint8{165, 190, 150}[position%3], uint8(grey+chroma*cos), uint8(grey+chroma*sin))
	return color.RGBA{R: red, G: green, B: blue, A: 0xff}
}

const (
	titleSize vg.Length = 14
	textSize  vg.Length = 10
	smallSize vg.Length = 8.5
)

var fonts = sync.OnceValue(func() *font.Cache { return font.NewCache(liberation.Collection()) })

func face(size vg.Length) font.Face {
	return fonts().Lookup(font.Font{Typeface: "Liberation", Variant: "Sans"}, size)
}

// textWidth allows a whole square for a letter from one of the viewer's fonts.
func textWidth(text string, size vg.Length) (width vg.Length) {
	f := face(size)
	for _, letter := range text {
		if picture.HasGlyph(f, letter) {
			width += f.Width(string(letter))
		} else {
			width += size
		}
	}
	return width
}

// shortened cuts the middle out of a text that is too wide, since names often
// differ only at their ends.
func shortened(text string, size, room vg.Length) string {
	if textWidth(text, size) <= room {
		return text
	}
	letters := []rune(text)
	for keep := min(len(letters)-1, int(2*room/size)); keep > 0; keep-- {
		if text = string(letters[:keep-keep/3]) + "…" + string(letters[len(letters)-keep/3:]); textWidth(text, size) <= room {
			break
		}
	}
	return text
}

// pen draws on a page whose y grows downwards.
type pen struct {
	canvas vg.Canvas
	height vg.Length
}

func (p pen) polygon(fill color.Color, corners ...vg.Point) {
	var path vg.Path
	for i, corner := range corners {
		if corner.Y = p.height - corner.Y; i == 0 {
			path.Move(corner)
		} else {
			path.Line(corner)
		}
	}
	path.Close()
	p.canvas.SetColor(fill)
	p.canvas.Fill(path)
}

func (p pen) box(fill color.Color, left, top, width, height vg.Length) {
	right, bottom := left+width, top+height
	p.polygon(fill, vg.Point{X: left, Y: top}, vg.Point{X: right, Y: top}, vg.Point{X: right, Y: bottom}, vg.Point{X: left, Y: bottom})
}

// Where a text stands to its x.
const (
	after   vg.Length = 0
	centred vg.Length = 0.5
	before  vg.Length = 1
)

func (p pen) text(text string, size vg.Length, colour color.Color, x, middle, align vg.Length) {
	p.canvas.SetColor(colour)
	p.canvas.FillString(face(size), vg.Point{X: x - align*textWidth(text, size), Y: p.height - middle - 0.35*size}, text)
}
