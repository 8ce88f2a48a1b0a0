package gantt

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"agvshop/cmd/agvshop/internal/answer"
	"agvshop/internal/output"
	"agvshop/internal/output/picture"
)

// names are the user's names as the chart can show them.
type names struct {
	parts    []string // in the sequence's order
	cells    []string
	short    bool // every part's name fits a narrow bar, so no key is needed
	replaced bool // some name has letters that cannot be drawn
}

// newNames keeps every script only if the viewer's own fonts will draw the text.
func newNames(found *answer.Answer, viewerDraws bool) names {
	var n names
	show := func(name, standIn string, index int) string {
		name = strings.NewReplacer("\ufffe", "\ufffd", "\uffff", "\ufffd").Replace(output.ForTerminal(name)) // XML has no place for them
		if viewerDraws || !strings.ContainsFunc(name, cannotDraw) {
			return name
		}
		n.replaced = true
		return fmt.Sprintf(standIn, index+1)
	}
	for _, part := range found.Sequence {
		n.parts = append(n.parts, show(found.Parts[part], "(part %d in the file)", part))
	}
	for cell, name := range found.Cells {
		n.cells = append(n.cells, show(name, "(cell %d)", cell))
	}
	n.short = !slices.ContainsFunc(n.parts, func(name string) bool { return textWidth(name, smallSize) > textWidth("M000", smallSize) })
	return n
}

// cannotDraw includes Hebrew, which the font has but would set backwards.
func cannotDraw(letter rune) bool {
	return !picture.HasGlyph(face(textSize), letter) || unicode.Is(unicode.Hebrew, letter)
}

// labels returns what a part's bar may say, from the most telling to the shortest.
func (n names) labels(position int) []string {
	if n.short {
		return n.parts[position : position+1]
	}
	return []string{n.keyed(position), strconv.Itoa(position + 1)}
}

func (n names) keyed(position int) string {
	return fmt.Sprintf("%d · %s", position+1, n.parts[position])
}
