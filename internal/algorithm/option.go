package algorithm

import (
	"fmt"
	"slices"
	"strings"

	"agvshop/internal/input"
)

// Option is a setting of an algorithm. Declaring one gives it its flag of
// `agvshop solve`, its plan key, and its place in plan.json and in the journal.
type Option struct {
	Name, Usage string
	// Choices are its values, the default first, or nil if it takes other text.
	Choices []string
	// SolveOnly keeps it out of plans.
	SolveOnly bool
	// normalize checks a value without Choices and returns its one spelling,
	// which is empty for the default.
	normalize func(string) (string, error)
	// check, if set, says whether the value fits a shop with that many cells.
	check func(s *Spec, cells int) error
}

// Option returns an option's value, which is empty for the default.
func (s *Spec) Option(name string) string { return s.options[name] }

// Set sets one option from its text. It fails if the algorithm has no such option.
func (s *Spec) Set(name, value string) (err error) {
	options := kindOf(s.Base).options
	index := slices.IndexFunc(options, func(option Option) bool { return option.Name == name })
	if index < 0 {
		return fmt.Errorf("%s takes no %s", s.Base, name)
	}
	switch option, value := options[index], strings.ToLower(strings.TrimSpace(value)); {
	case option.Choices == nil:
		if s.options[name], err = option.normalize(value); err != nil {
			return err
		}
	case value == option.Choices[0]:
		s.options[name] = ""
	case slices.Contains(option.Choices, value):
		s.options[name] = value
	default:
		return input.Unknown(name, value, option.Choices)
	}
	return s.Bind()
}

// chosen returns the names and values of the options that differ from their default.
func (s *Spec) chosen() (pairs [][2]string) {
	for _, option := range kindOf(s.Base).options {
		if value := s.options[option.Name]; value != "" {
			pairs = append(pairs, [2]string{option.Name, value})
		}
	}
	return pairs
}

// revisionAt spells a built-in algorithm's identity in the journal.
func (s *Spec) revisionAt(revision int) string {
	text := fmt.Sprintf("%s/%d", s.Base, revision)
	for _, pair := range s.chosen() {
		text += " " + pair[0] + "=" + pair[1]
	}
	return text
}

// Flags returns the flags that make `agvshop solve` run this built-in algorithm.
func (s *Spec) Flags() []string {
	flags := []string{"--algorithm", s.Base}
	for _, pair := range s.chosen() {
		flags = append(flags, "--"+pair[0], pair[1])
	}
	return flags
}
