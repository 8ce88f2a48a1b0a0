package plan

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"agvshop/experiments/internal/plan/tomltree"
	"agvshop/internal/algorithm"
	"agvshop/internal/input"
)

// Overrides are the flags that take the place of a plan file's values. The
// zero value changes nothing.
type Overrides struct {
	Seed      *uint64
	Instances int
	Budget    algorithm.Budget // in place of both budget and nodes
	WaitOut   bool
}

// gridKeys may stand in a grid, or at the top for every grid that leaves them out.
var gridKeys = []string{"n", "tv", "cells", "family", "times", "files", "read", "algorithms", "instances", "replicates", "budget", "nodes"}

type parser struct {
	plan      *Plan
	top       *tomltree.Value
	overrides Overrides
	defined   []algorithm.Spec // under [algorithm.NAME] and [external.NAME]
}

// parseTop reads a plan file as far as its name, which is all that a report needs.
func parseTop(document []byte, defaultName string) (top *tomltree.Value, name string, err error) {
	if top, err = tomltree.Parse(document); err != nil {
		return nil, "", err
	}
	if err = top.Table(slices.Concat([]string{"name", "report", "seed"}, gridKeys, []string{"grid", "algorithm", "external"})...); err != nil {
		return nil, "", err
	}
	value := top.Get("name")
	if value == nil {
		if !validName(defaultName) {
			return nil, "", top.Blame(errors.New(`the plan needs a name, such as name = "my-study"`))
		}
		return top, defaultName, nil
	}
	if name, err = value.Text(); err == nil && !validName(name) {
		err = value.Errorf("%q cannot name a folder under results: it %s", name, nameRule)
	}
	return top, name, err
}

func parse(document []byte, defaultName, folder string, overrides Overrides) (*Plan, error) {
	top, name, err := parseTop(document, defaultName)
	if err != nil {
		return nil, err
	}
	p := parser{top: top, overrides: overrides, plan: &Plan{
		Format: format, Name: name, Report: Reports()[0], Seed: 1, WaitOut: overrides.WaitOut, Folder: folder,
	}}
	if err := cmp.Or(p.readReport(), p.readSeed(), p.readDefinitions()); err != nil {
		return nil, err
	}
	sections := []*tomltree.Value{top}
	if grids := top.Get("grid"); grids != nil {
		if sections, err = grids.List(); err != nil {
			return nil, err
		}
	}
	for _, section := range sections {
		if err := p.readGrid(section); err != nil {
			return nil, err
		}
	}
	err = p.plan.expand()
	if blamed := (gridError{}); errors.As(err, &blamed) {
		section := sections[blamed.grid]
		err = cmp.Or(section.Get(blamed.key), top.Get(blamed.key), section).Blame(blamed.error)
	}
	return p.plan, err
}

func (p *parser) readReport() (err error) {
	if value := p.top.Get("report"); value != nil {
		if p.plan.Report, err = value.Text(); err == nil && !slices.Contains(Reports(), p.plan.Report) {
			err = value.Blame(input.Unknown("report", p.plan.Report, Reports()))
		}
	}
	return err
}

func (p *parser) readSeed() error {
	if value := p.top.Get("seed"); value != nil {
		seed, err := value.Whole(0, math.MaxInt64)
		if err != nil {
			return err
		}
		p.plan.Seed = uint64(seed)
	}
	if p.overrides.Seed != nil {
		p.plan.Seed = *p.overrides.Seed
	}
	return nil
}

// place puts a file's name before an error, and its line if it has one.
func place(file string, err error) error {
	if placed := new(tomltree.Error); errors.As(err, &placed) {
		return fmt.Errorf("%s, line %d: %w", file, placed.Line, placed.Cause)
	}
	return fmt.Errorf("%s: %w", file, err)
}
