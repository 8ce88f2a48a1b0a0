package plan

import (
	"fmt"
	"slices"
	"strings"

	"agvshop/experiments/internal/plan/tomltree"
	"agvshop/internal/algorithm"
	"agvshop/internal/input"
)

// readDefinitions reads the sections [algorithm.NAME] and [external.NAME].
func (p *parser) readDefinitions() error {
	for _, group := range p.top.Items {
		read := map[string]func(*tomltree.Value) (algorithm.Spec, error){"algorithm": readVariant, "external": p.readExternal}[group.Key]
		if read == nil {
			continue
		}
		if !group.IsTable() {
			return group.Errorf(`starts a section, as in [%s.NAME]; the list of what to run is "algorithms"`, group.Key)
		}
		for _, section := range group.Items {
			name := section.Key
			if !validName(name) {
				return section.Errorf("cannot name an algorithm: a name %s", nameRule)
			}
			if slices.ContainsFunc(p.knownNames(), func(known string) bool { return strings.EqualFold(known, name) }) {
				return section.Errorf("is a duplicate: there is already an algorithm of that name")
			}
			spec, err := read(section)
			if err != nil {
				return err
			}
			spec.Name = name
			p.defined = append(p.defined, spec)
		}
	}
	return nil
}

func readVariant(section *tomltree.Value) (spec algorithm.Spec, err error) {
	if err := section.Table(append([]string{"base"}, algorithm.Options()...)...); err != nil {
		return spec, err
	}
	base := section.Get("base")
	if base == nil {
		return spec, section.Errorf(`needs a base, such as base = "A"`)
	}
	name, err := base.Text()
	if err != nil {
		return spec, err
	}
	if spec, err = algorithm.Parse(name); err != nil {
		return spec, base.Blame(err)
	}
	for _, option := range section.Items {
		if option == base {
			continue
		}
		fields, err := literals(option)
		if err != nil {
			return spec, err
		}
		if err := spec.Set(option.Key, strings.Join(fields, ",")); err != nil {
			return spec, option.Blame(err)
		}
	}
	return spec, nil
}

func (p *parser) readExternal(section *tomltree.Value) (spec algorithm.Spec, err error) {
	if err := section.Table("command"); err != nil {
		return spec, err
	}
	command := section.Get("command")
	if command == nil || command.IsTable() || len(command.Items) == 0 {
		return spec, section.Errorf(`needs a command as a list of words, such as command = ["python3", "mine.py"]`)
	}
	spec = algorithm.Spec{Base: algorithm.External, Folder: p.plan.Folder}
	spec.Command, err = literals(command)
	return spec, err
}

func literals(value *tomltree.Value) ([]string, error) {
	items, err := value.List()
	fields := make([]string, len(items))
	for i := 0; i < len(items) && err == nil; i++ {
		fields[i], err = items[i].Literal()
	}
	return fields, err
}

func (p *parser) knownNames() []string {
	names := algorithm.Names()
	for _, spec := range p.defined {
		names = append(names, spec.Name)
	}
	return names
}

// use returns the plan's algorithm of that name, and adds it on its first use.
func (p *parser) use(name string) (*Algorithm, error) {
	spec, err := p.lookUp(name)
	if err != nil {
		return nil, err
	}
	if index := slices.IndexFunc(p.plan.Algorithms, func(a *Algorithm) bool { return a.Name == spec.Name }); index >= 0 {
		return p.plan.Algorithms[index], nil
	}
	added := &Algorithm{Spec: spec}
	p.plan.Algorithms = append(p.plan.Algorithms, added)
	return added, added.identify()
}

func (p *parser) lookUp(name string) (algorithm.Spec, error) {
	if index := slices.IndexFunc(p.defined, func(spec algorithm.Spec) bool { return strings.EqualFold(spec.Name, name) }); index >= 0 {
		return p.defined[index], nil
	}
	spec, err := algorithm.Parse(name)
	if spec.Base == "" {
		base, _, _ := strings.Cut(name, ":")
		err = input.Unknown("algorithm", base, p.knownNames())
	}
	return spec, err
}

// identify sets the revision to that of this program.
func (a *Algorithm) identify() (err error) {
	if a.Revision, err = a.Fingerprint(); err != nil {
		return fmt.Errorf("the algorithm %s: %w", a.Name, err)
	}
	return nil
}
