package input

import (
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Unknown returns an error that names the word, the nearest valid one and all
// the valid ones. The kind is what the word should be, such as "algorithm".
func Unknown(kind, word string, valid []string) error {
	const longest = 60 // no valid word is longer, and distances cost length²
	if runes := []rune(word); len(runes) > longest {
		word = string(runes[:longest]) + "…"
	}
	distance := func(other string) int {
		return levenshtein.ComputeDistance(strings.ToLower(word), strings.ToLower(other))
	}
	nearest := slices.MinFunc(valid, func(a, b string) int { return distance(a) - distance(b) })
	return fmt.Errorf("unknown %s %q; did you mean %q? (valid: %s)", kind, word, nearest, strings.Join(valid, ", "))
}
