package picture

import (
	"bytes"
	"image/png"
	"testing"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/font/liberation"
	"gonum.org/v1/plot/vg"
)

func TestLettersThatTheFontLacksCanBeToldApart(t *testing.T) {
	face := font.NewCache(liberation.Collection()).Lookup(font.Font{Typeface: "Liberation", Variant: "Sans"}, 10)
	draw := func(text string) (file []byte, height int) {
		file, err := Picture{Width: 100, Height: 20, DotsPerInch: 144, Paint: func(c vg.CanvasSizer) { c.FillString(face, vg.Point{X: 5, Y: 5}, text) }}.PNG()
		if err != nil {
			t.Fatal(err)
		}
		size, err := png.DecodeConfig(bytes.NewReader(file))
		if err != nil {
			t.Fatal(err)
		}
		return file, size.Height
	}
	first, withNotice := draw("甲")
	if second, _ := draw("乙"); bytes.Equal(first, second) {
		t.Error("two letters look the same")
	}
	if _, plain := draw("Метод α"); plain != 40 || withNotice <= plain {
		t.Errorf("the picture is %d pixels high for Cyrillic and Greek, and %d with the notice", plain, withNotice)
	}
}
