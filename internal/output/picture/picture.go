// Package picture saves a drawing as SVG, PNG or PDF. The same drawing gives the
// same bytes.
package picture

import (
	"bytes"
	"image/png"
	"sync"
	"time"

	"codeberg.org/go-pdf/fpdf"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgpdf"
)

// Picture is a drawing whose text is set in Liberation Sans.
type Picture struct {
	Width, Height vg.Length
	DotsPerInch   int // of a PNG
	Paint         func(vg.CanvasSizer)
}

// PNG returns the picture as a file of that format.
func (p Picture) PNG() ([]byte, error) {
	p = p.withCodes()
	surface := vgimg.NewWith(vgimg.UseWH(p.Width, p.Height), vgimg.UseDPI(p.DotsPerInch))
	p.Paint(surface)
	var file bytes.Buffer
	err := png.Encode(&file, surface.Image())
	return file.Bytes(), err
}

// A PDF would otherwise hold the time of day.
var fixDates = sync.OnceFunc(func() {
	fpdf.SetDefaultCreationDate(time.Unix(0, 0).UTC())
	fpdf.SetDefaultModificationDate(time.Unix(0, 0).UTC())
})

// PDF returns the picture as a file of that format.
func (p Picture) PDF() ([]byte, error) {
	fixDates()
	p = p.withCodes()
	surface := vgpdf.New(p.Width, p.Height)
	p.Paint(outlined{surface})
	var file bytes.Buffer
	_, err := surface.WriteTo(&file)
	return file.Bytes(), err
}
