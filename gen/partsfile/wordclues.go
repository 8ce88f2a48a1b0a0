package partsfile

import (
	"slices"

	"agvshop/gen/partsfile/internal/heading"
)

// The roles that words, and signs such as "%" and "kg", speak for.
var (
	wordRoles = map[heading.Sense]role{
		heading.Part: identifiers, heading.Index: identifiers, heading.Identifier: identifiers,
		heading.Quantity: quantities, heading.Date: dates, heading.Priority: priorities,
		heading.Money: money, heading.Share: percentages, heading.Flag: flags, heading.Measure: measures,
		heading.Total: totals, heading.Subtotal: totals, heading.Summary: totals,
		heading.Vehicle: parameters, heading.Note: notes,
	}
	signRoles = map[heading.Sense]role{
		heading.Currency: money, heading.Percent: percentages, heading.MeasureUnit: measures, heading.Quantity: quantities,
	}
)

// wordClues weighs the words of a column's heading. It is given all the
// headings, by their words.
func wordClues(h heading.Heading, headings map[string]bool) (e evidence) {
	switch {
	case h.IsNumberedCell():
		e.add(presumed, sure, "its heading numbers a cell")
	case h.IsNames():
		e.add(identifiers, sure, "its heading is one for names or numbers")
	case h.Has(heading.Total, heading.Subtotal) && h.Is(heading.Total, heading.Subtotal, heading.Time):
		e.add(totals, sure, "its heading says so")
	case h.Is(heading.Note):
		e.add(notes, sure, "its heading says so")
	case h.Has(heading.Setup) && h.Words[len(h.Words)-1].Sense != heading.Machine:
		e.add(setups, likely, "its heading names a set-up")
	case h.Is(heading.Machine):
		e.add(identifiers, hint, "its heading may stand over machines' numbers")
	default:
		e = append(signClues(h), subjectClues(h, headings)...)
		if h.Unit != heading.NoUnit || h.Clock != heading.NoUnit || h.Has(heading.Time) {
			e.add(anyTime, doubtful, "its heading names a time")
		}
	}
	return e
}

// signClues finds a unit in "Blank (kg)", and none in "Drill 8 mm" or "Cell G".
func signClues(h heading.Heading) (e evidence) {
	for i, word := range h.Words {
		r, isSign := signRoles[word.Sense]
		isWord := word.Sense == heading.Quantity || word.Text == "g"
		if isSign && (word.Bracketed || !isWord) && (i == 0 || h.Words[i-1].Sense != heading.Number) && !isRate(h, i) {
			e.add(r, likely, "its heading has the unit %s", quote(word.Text))
			break
		}
	}
	return e
}

// isRate holds for the last word of "min/pcs".
func isRate(h heading.Heading, i int) bool {
	return slices.ContainsFunc(h.Words[:i], func(w heading.Word) bool { return heading.ParseUnit(w.Text) != heading.NoUnit })
}

// subjectClues decides what a heading is about. Its last telling word decides,
// so that "Weight check" is a cell, and "Lathe cost" is not.
func subjectClues(h heading.Heading, headings map[string]bool) (e evidence) {
	words := slices.DeleteFunc(slices.Clone(h.Words), func(w heading.Word) bool { return w.Bracketed && len(h.Words) > 1 })
	process, subject := -1, -1
	for i, word := range words {
		if word.Sense == heading.Process || word.Sense == heading.Check || (word.Sense == heading.Machine && i > 0) {
			process = i
		}
	}
	for i, word := range words {
		if isTelling(words, i, process >= 0) && (subject < 0 || word.Sense != heading.Part) {
			subject = i
		}
	}
	if subject < 0 {
		if process >= 0 {
			e.add(presumed, hint, "%s names a process", quote(words[process].Text))
		}
		return e
	}
	word, r, weight := words[subject], wordRoles[words[subject].Sense], doubtful
	has := func(words []heading.Word, sense heading.Sense) bool { return heading.Heading{Words: words}.Has(sense) }
	isObject := r == measures && (has(words, heading.Check) || (subject > 0 && words[subject-1].Text == "to"))
	switch {
	case process >= 0 && headings[h.Without(word.Sense, heading.Link, heading.TimeUnit, heading.Currency)]:
		weight = likely // "Cost lathe" beside "Lathe"
	case process >= 0 && (isObject || (process > subject && !has(words[subject:process], heading.Link))):
		if e.add(presumed, hint, "%s names a process", quote(words[process].Text)); r == measures || r == identifiers {
			return e
		}
	case word.Common && (word.Sense == heading.Summary || (word.Sense == heading.Index && has(words, heading.Unknown))):
		weight = hint // a cell may be called "Load" or "Rotary index"
	case process < 0 && !has(words, heading.Unknown):
		weight = likely
	}
	if len(words) == 1 {
		e.add(r, weight, "its heading says so")
	} else {
		e.add(r, weight, "its heading has the word %s", quote(word.Text))
	}
	return e
}

// isTelling passes over the common words in "Paint line" and "Batch dip", the
// "No." of "Lathe No. 2" and the letter in "Cell N".
func isTelling(words []heading.Word, i int, hasProcess bool) bool {
	word, next := words[i], heading.Filler
	if i+1 < len(words) {
		next = words[i+1].Sense
	}
	switch r, ok := wordRoles[word.Sense]; {
	case !ok, r == identifiers && next == heading.Number, word.Text == "n":
		return false
	case word.Common:
		return !hasProcess && next != heading.Unknown && next != heading.Number
	}
	return true
}
