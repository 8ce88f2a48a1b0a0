package compare

import (
	"fmt"
	"maps"
	"slices"

	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/internal/output/phrase"
)

// unpaired says what has no counterpart in the other study.
func (c *comparison) unpaired() (sentences []string) {
	say := func(format string, values ...any) {
		sentences = append(sentences, "Not paired: "+fmt.Sprintf(format, values...)+".")
	}
	twinned := map[*sample.Case]bool{}
	for instance, twin := range c.twins {
		twinned[instance], twinned[twin] = true, true
	}
	for _, one := range []struct {
		age        string
		own, other side
	}{{"old", c.before, c.after}, {"new", c.after, c.before}} {
		if names := slices.DeleteFunc(slices.Clone(one.own.names), func(name string) bool { return slices.Contains(one.other.names, name) }); len(names) > 0 {
			say("%s, which only the %s study has", phrase.List(names), one.age)
		}
		if lone := one.own.Where(func(instance *sample.Case) bool { return !twinned[instance] }).Cases; len(lone) > 0 {
			say("%s that only the %s study has, such as %s", phrase.Count(len(lone), "instance"), one.age, lone[0].Instance)
		}
	}
	for _, name := range c.after.names {
		if !slices.Contains(c.before.names, name) {
			continue
		}
		var oneRun, noSchedule int
		before, after := c.old(c.before.Makespan(name)), c.after.Makespan(name)
		for instance, twin := range c.twins {
			_, hadSchedule := before(instance)
			_, hasSchedule := after(instance)
			if ran, runs := c.before.Run(name, twin) != nil, c.after.Run(name, instance) != nil; ran != runs {
				oneRun++
			} else if ran && (!hadSchedule || !hasSchedule) {
				noSchedule++
			}
		}
		if oneRun > 0 {
			say("%s on %s where only one study has run it", name, phrase.Count(oneRun, "instance"))
		}
		if noSchedule > 0 {
			say("the schedules of %s on %s. Its runs that failed or gave no answer number %d in the old study and %d in the new",
				name, phrase.Count(noSchedule, "instance"), withoutSchedule(c.before, name), withoutSchedule(c.after, name))
		}
	}
	return sentences
}

func withoutSchedule(s side, name string) int {
	o := s.Outcomes(name)
	return o.Failed + o.NoAnswer
}

// unlike warns of what differs besides the algorithms.
func (c *comparison) unlike() (sentences []string) {
	var undecided int
	models := [2]map[string]bool{{}, {}}
	for _, name := range c.names {
		paired := c.paired(name)
		twins := map[*sample.Case]bool{}
		var otherBudget bool
		for _, instance := range paired.Cases {
			before, after := c.before.Run(name, c.twins[instance]), c.after.Run(name, instance)
			twins[c.twins[instance]], otherBudget = true, otherBudget || before.Budget != after.Budget
			models[0][before.CPUModel], models[1][after.CPUModel] = true, true
		}
		old := c.before.Where(func(instance *sample.Case) bool { return twins[instance] })
		undecided += old.Outcomes(name).Undecided + paired.Outcomes(name).Undecided
		if otherBudget {
			sentences = append(sentences, fmt.Sprintf("Note: the budget of %s went from %s to %s.", name, compose.Budget(old, name), compose.Budget(paired, name)))
		}
	}
	if !maps.Equal(models[0], models[1]) {
		sentences = append(sentences, fmt.Sprintf("Note: the old runs were made on %s and the new ones on %s, so the times also compare the machines.",
			phrase.List(slices.Sorted(maps.Keys(models[0]))), phrase.List(slices.Sorted(maps.Keys(models[1])))))
	}
	if undecided > 0 {
		sentences = append(sentences, "Note: this is provisional, with "+phrase.Count(undecided, "run")+" still undecided.")
	}
	return sentences
}
