// Package algorithm names the algorithms, and runs one on a shop: on its own
// CPU clock, safe from panics, and checked by the simulator.
package algorithm

import (
	"fmt"
	"slices"
	"strings"

	"agvshop/internal/input"
	"agvshop/internal/output/phrase"
	"agvshop/solver/hopeless"
)

// Spec is an algorithm with its options. An option left empty has its default.
type Spec struct {
	Name string `json:"name"` // as the user knows it
	Base string `json:"base"` // one of Names, or External or Given

	Weights string `json:"weights,omitempty"` // a scheme's name, or whole numbers in lowest terms
	Bound   string `json:"bound,omitempty"`   // how Eq. 24 is read
	Rivals  string `json:"rivals,omitempty"`  // of a part in the fuzzy search
	Ties    string `json:"ties,omitempty"`    // the order of tied children

	Command  []string `json:"command,omitempty"` // of an External algorithm
	Folder   string   `json:"-"`                 // where the command runs
	Sequence []int    `json:"-"`                 // of a Given one
}

// Parse reads a built-in algorithm's name, in any letter case, with weights
// after a colon if it takes them: "A1", "fuzzy:1,2,4", "A:equal".
func Parse(text string) (Spec, error) {
	name, weights, weighted := strings.Cut(text, ":")
	names := Names()
	index := slices.IndexFunc(names, func(known string) bool { return strings.EqualFold(known, strings.TrimSpace(name)) })
	if index < 0 {
		return Spec{}, input.Unknown("algorithm", name, names)
	}
	spec := Spec{Name: names[index], Base: names[index]}
	if !weighted {
		return spec, nil
	}
	spec.Name += ":" + strings.ToLower(strings.Join(strings.Fields(weights), ""))
	return spec, spec.Set("weights", weights)
}

// Options returns the names of the options that Set knows.
func Options() []string { return []string{"weights", "bound", "rivals", "ties"} }

// Choices returns an option's values, the default first, or nil for weights.
func Choices(option string) []string {
	return map[string][]string{
		"bound": {"corrected", "printed"}, "rivals": {"all", "tied"}, "ties": {"lowest", "highest", "johnson"},
	}[option]
}

// Set sets one option from its text. It fails if the base has no such option.
func (s *Spec) Set(option, value string) error {
	if !slices.Contains(s.kind().options, option) {
		return fmt.Errorf("%s takes no %s", s.Base, option)
	}
	value = strings.ToLower(strings.TrimSpace(value))
	// The first choice is the default, which is stored as empty.
	choose := func(field *string) error {
		choices := Choices(option)
		if !slices.Contains(choices, value) {
			return input.Unknown(option, value, choices)
		}
		*field = strings.TrimPrefix(value, choices[0])
		return nil
	}
	switch option {
	case "bound":
		return choose(&s.Bound)
	case "rivals":
		return choose(&s.Rivals)
	case "ties":
		return choose(&s.Ties)
	}
	var err error
	if s.Weights, err = normalWeights(value); s.Weights == "arithmetic" && s.Judged() {
		s.Weights = "" // the fuzzy search's default
	}
	return err
}

// Check reports whether the options fit a shop with that many cells.
func (s Spec) Check(cells int) error {
	if count := len(s.WeightsFor(cells)); count != 0 && count != cells {
		return fmt.Errorf("%s has %s, but needs one for each of the %d cells", s.Name, phrase.Count(count, "weight"), cells)
	}
	return nil
}

// Heuristic reports whether the algorithm never proves a schedule optimal.
func (s Spec) Heuristic() bool { return s.kind().heuristic }

// Judged reports whether a run of the algorithm can end as hopeless.
func (s Spec) Judged() bool { return slices.Contains(s.kind().options, "bound") }

// Fingerprint is the same for two specs, in any two releases, only if their
// runs are the same. It fails if an External algorithm's program is missing.
func (s Spec) Fingerprint() (string, error) {
	text := fmt.Sprintf("%s/%d", s.Base, s.kind().revision)
	for i, value := range []string{s.Weights, s.Bound, s.Rivals, s.Ties} {
		if value != "" {
			text += " " + Options()[i] + "=" + value
		}
	}
	if s.Base != External {
		return text, nil
	}
	p, err := s.program()
	if err != nil {
		return "", err
	}
	return p.Describe().Revision, nil
}

// JudgeFingerprint is Fingerprint for the test that finds runs hopeless. It
// leaves out the exact solver's revision: the test uses proven optima only.
func JudgeFingerprint() string { return fmt.Sprintf("hopeless/%d", hopeless.Revision) }

// Flags returns the flags that make `agvshop solve` run this built-in algorithm.
func (s Spec) Flags() []string {
	flags := []string{"--algorithm", s.Base}
	for i, value := range []string{s.Weights, s.Bound, s.Rivals, s.Ties} {
		if value != "" {
			flags = append(flags, "--"+Options()[i], value)
		}
	}
	return flags
}
