package heading

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Word is a word, a number or a sign.
type Word struct {
	Text      string // in lower case, without accents
	Sense     Sense
	Bracketed bool
	Common    bool // it has other senses too
	capital   bool
}

// split cuts text where letters, digits and signs meet, and before the capital
// in "DueDate".
func split(text string) []Word {
	words, depth := make([]Word, 0, 4), 0
	for text != "" {
		first, end := utf8.DecodeRuneInString(text)
		switch {
		case first == '(' || first == '[':
			depth++
		case first == ')' || first == ']':
			depth--
		case unicode.IsLetter(first) || unicode.IsDigit(first):
			end = wordLength(text)
			fallthrough
		case strings.ContainsRune("#%∑", first) || unicode.Is(unicode.Sc, first):
			words = append(words, Word{Text: strings.ToLower(text[:end]), Bracketed: depth > 0, capital: unicode.IsUpper(first)})
		}
		text = text[end:]
	}
	return words
}

func wordLength(text string) int {
	var last rune
	for i, r := range text {
		sameKind := (unicode.IsLetter(r) && unicode.IsLetter(last)) || (unicode.IsDigit(r) && unicode.IsDigit(last))
		if i > 0 && (!sameKind || isUnspaced(r) != isUnspaced(last) || (unicode.IsLower(last) && unicode.IsUpper(r))) {
			return i
		}
		last = r
	}
	return len(text)
}

// interpret gives each word its sense. It joins "set", "up" and parts "partno".
func (l lexicon) interpret(pieces []Word) []Word {
	words := make([]Word, 0, len(pieces))
	for i := 0; i < len(pieces); i++ {
		word := pieces[i]
		first, _ := utf8.DecodeRuneInString(word.Text)
		if i+1 < len(pieces) && word.Bracketed == pieces[i+1].Bracketed && l.whole[word.Text+pieces[i+1].Text] != Unknown {
			i++
			word.Text += pieces[i].Text
		}
		switch {
		case unicode.IsDigit(first):
			word.Sense = Number
			words = append(words, word)
		case isUnspaced(first):
			words = l.appendUnspaced(words, word)
		default:
			words = l.appendCompound(words, word)
		}
	}
	return words
}

func (l lexicon) appendCompound(words []Word, word Word) []Word {
	if l.whole[word.Text] == Unknown {
		for i := len("job"); i < len(word.Text)-1; i++ {
			front, back := word, word
			front.Text, back.Text = word.Text[:i], word.Text[i:]
			if front.Sense = l.whole[front.Text]; front.Sense == Unknown || front.Sense == Link {
				continue
			}
			if back.Sense = l.whole[back.Text]; back.Sense == Index || back.Sense == Time || (back.Sense != Unknown && len(back.Text) > 3) {
				return append(words, front, back)
			}
		}
	}
	word.Sense = l.sense(word.Text)
	return append(words, word)
}

// appendUnspaced takes the longest known word at each place.
func (l lexicon) appendUnspaced(words []Word, run Word) []Word {
	const longest = 5
	for letters := []rune(run.Text); len(letters) > 0; {
		length := min(longest, len(letters))
		for length > 1 && l.whole[string(letters[:length])] == Unknown {
			length--
		}
		text := string(letters[:length])
		words, letters = append(words, Word{Text: text, Sense: l.whole[text], Bracketed: run.Bracketed}), letters[length:]
	}
	return words
}
