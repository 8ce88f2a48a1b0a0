// Package heading reads the words and units in a column's heading or a row's
// label, in the commonest languages. It says what they mean, and leaves the
// weighing to its caller.
package heading

import (
	"regexp"
	"slices"
	"strings"
)

// Heading is a heading or a label, taken apart.
type Heading struct {
	Words []Word
	Unit  Unit // of time, as in "Lathe (min)"
	Clock Unit // the last field's, if it names a form such as "mm:ss"
}

var clockForm = regexp.MustCompile(`(?i)\b(?:(h+:m+)|(h+:m+:s+|m+:s+|min:sec))\b(?:[^:]|$)`)

// Read takes a heading apart. A long text is no heading, and has no words.
func Read(text string) Heading {
	const longest = 160 // bytes
	var h Heading
	if text == "" || len(text) > longest {
		return h
	}
	if text = plain(text); strings.Contains(text, ":") {
		if at := clockForm.FindStringSubmatchIndex(text); at != nil {
			if h.Clock, text = Second, text[:at[0]]; at[2] >= 0 {
				h.Clock = Minute
			}
		}
	}
	h.Words = known().interpret(split(text))
	for i := range h.Words {
		h.Words[i].Common = known().common[h.Words[i].Text]
		if unit := h.unitAt(i); unit != NoUnit {
			h.Words[i].Sense, h.Unit = TimeUnit, unit
		}
	}
	return h
}

// unitAt finds no unit in "Cell H", "Second", "Min stock" or "Oven (2 h)".
func (h Heading) unitAt(i int) Unit {
	word := h.Words[i]
	if word.Bracketed && word.Sense == Time {
		return ParseUnit(word.Text)
	}
	ends := word.Bracketed || len(word.Text) >= len("hours") || i == len(h.Words)-1 || h.Words[i+1].Sense == Link
	isShort := len(word.Text) == 1
	switch {
	case !ends, isShort && (word.capital || (i == 0 && !word.Bracketed)):
		return NoUnit
	case !word.Bracketed && slices.Contains([]string{"second", "day", "std"}, word.Text):
		return NoUnit
	case i > 0 && h.Words[i-1].Sense == Number && h.Words[i-1].Bracketed && h.Words[i-1].Text != "1":
		return NoUnit
	}
	return units[word.Text]
}

// Has reports whether any word has one of the senses.
func (h Heading) Has(senses ...Sense) bool {
	return slices.ContainsFunc(h.Words, func(w Word) bool { return slices.Contains(senses, w.Sense) })
}

// Is reports whether the heading says one of these things and nothing else,
// apart from brackets, units and filler: "Total time (new)" is a Total.
func (h Heading) Is(senses ...Sense) bool {
	found := false
	for _, word := range h.Words {
		switch {
		case word.Bracketed && len(h.Words) > 1:
		case slices.Contains(senses, word.Sense):
			found = true
		case word.Sense != Filler && word.Sense != Link && word.Sense != TimeUnit:
			return false
		}
	}
	return found
}

// IsIndex holds for "No." and the like, and for pandas' "Unnamed: 0".
func (h Heading) IsIndex() bool {
	return h.Is(Index) || (h.Is(Index, Number) && h.Words[0].Text == "unnamed")
}

// IsNames holds for a heading of the parts' names or numbers, such as "Job ID".
func (h Heading) IsNames() bool {
	isLot := len(h.Words) == 2 && (h.Words[0].Text == "lot" || h.Words[0].Text == "batch") && h.Words[1].Sense == Index
	return h.Is(Part, Index) || h.IsIndex() || isLot
}

// IsMachines holds for a heading over a list of machines: "Work center", "Machine \ Job".
func (h Heading) IsMachines() bool {
	if len(h.Words) == 0 || (h.Words[0].Sense != Machine && h.Words[0].Sense != Step && h.Words[0].Sense != Index) {
		return false
	}
	return h.Has(Machine, Step) && h.Is(Machine, Step, Part, Index)
}

// Numbered returns the word and the number of a heading such as "M2" or "Job no. 7".
func (h Heading) Numbered() (stem Word, number string, ok bool) {
	words := slices.DeleteFunc(slices.Clone(h.Words), func(w Word) bool { return w.Bracketed || w.Sense == TimeUnit || w.Sense == Index })
	if len(words) != 2 || words[0].Sense == Number || words[1].Sense != Number {
		return Word{}, "", false
	}
	return words[0], words[1].Text, true
}

// IsNumberedMachine holds for "M2" and "Station 3".
func (h Heading) IsNumberedMachine() bool {
	stem, _, ok := h.Numbered()
	return ok && (stem.Text == "m" || stem.Sense == Machine || stem.Sense == Step)
}

// IsNumberedCell also holds for "p2" and "Time 3", which as labels could be parts.
func (h Heading) IsNumberedCell() bool {
	stem, _, ok := h.Numbered()
	return ok && (h.IsNumberedMachine() || stem.Sense == Time || slices.Contains([]string{"c", "p", "t", "v", "x"}, stem.Text))
}

// IsNumberedPart holds for "J2", "Order 4711" and "Part B".
func (h Heading) IsNumberedPart() bool {
	if stem, _, ok := h.Numbered(); ok {
		return stem.Text == "j" || stem.Sense == Part || (stem.Sense == Identifier && !stem.Common)
	}
	return len(h.Words) == 2 && h.Words[0].Sense == Part && len(h.Words[1].Text) == 1 && h.Words[1].Sense == Unknown
}

// Without returns the words that have none of the senses, as one string.
func (h Heading) Without(senses ...Sense) string {
	var rest []string
	for _, word := range h.Words {
		if !slices.Contains(senses, word.Sense) {
			rest = append(rest, word.Text)
		}
	}
	return strings.Join(rest, " ")
}
