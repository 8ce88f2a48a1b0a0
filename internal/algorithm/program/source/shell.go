package source

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"mvdan.cc/sh/v3/syntax"
)

const (
	// unknown stands for the part of a word that only running the script would tell.
	unknown = "\x00"
	// ownCommand stands for $AGVSHOP, which is no part of the program.
	ownCommand = "\x01"
)

// addShell adds the programs that shell code calls. script is the file that
// holds the code, or "" if it is part of the command.
func (f *finder) addShell(at place, code, script string) {
	parsed, err := syntax.NewParser().Parse(strings.NewReader(code), script)
	if err != nil {
		f.incomplete = true
		return
	}
	at = at.with("AGVSHOP", ownCommand)
	var functions []string
	for node := range syntax.Preorder(parsed) {
		if function, is := node.(*syntax.FuncDecl); is && function.Name != nil {
			functions = append(functions, function.Name.Value)
		}
	}
	for node := range syntax.Preorder(parsed) {
		switch node := node.(type) {
		case *syntax.Assign:
			at = at.assign(node, script)
		case *syntax.Redirect:
			if path := at.resolve(at.expand(node.Word.Parts, script)); node.Op != syntax.RdrIn {
				f.outputs = append(f.outputs, absolute(path))
			} else if script == "" {
				f.add(path, true)
			}
		case *syntax.CallExpr:
			own := at
			for _, assign := range node.Assigns {
				own = own.assign(assign, script)
			}
			switch words := at.words(node.Args, script); {
			case len(words) == 0 || slices.Contains(functions, words[0]):
			case len(words) > 1 && words[0] == "cd":
				at.folder = at.resolve(words[1])
			case len(words) > 1 && (words[0] == "." || words[0] == "source"):
				// A virtual environment's script only sets variables.
				if filepath.Base(words[1]) != "activate" {
					f.addCode(own, at.resolve(words[1]), shell)
				}
			default:
				f.addShellCommand(own, words, script == "")
			}
		}
	}
}

// addShellCommand leaves out the files that a script hands to standard tools,
// which are mostly its scratch files, unless they are the tool's own script.
func (f *finder) addShellCommand(at place, words []string, inline bool) {
	switch name := filepath.Base(words[0]); {
	case words[0] == ownCommand:
		f.addArguments(at, words[1:])
	case roleOf(name) != utility:
		f.addCommand(at, words)
	case inline && name == "cat", slices.Contains(words, "-f") && (name == "sed" || name == "jq" || strings.HasSuffix(name, "awk")):
		f.addArguments(at, words[1:])
	default:
		for _, word := range words[1:] {
			f.scratch = append(f.scratch, absolute(at.resolve(word)))
		}
	}
}

// withArguments sets $0, $1 and so on, and $@ as words apart.
func (p place) withArguments(arguments []string) place {
	for index, argument := range arguments {
		p = p.with(strconv.Itoa(index), argument)
	}
	return p.with("@", strings.Join(arguments[min(1, len(arguments)):], "\n"))
}

func (p place) assign(assign *syntax.Assign, script string) place {
	if assign.Name == nil || assign.Value == nil {
		return p
	}
	return p.with(assign.Name.Value, p.expand(assign.Value.Parts, script))
}

func (p place) words(arguments []*syntax.Word, script string) (words []string) {
	for _, argument := range arguments {
		if word := p.expand(argument.Parts, script); word == p.variables["@"] {
			words = append(words, strings.FieldsFunc(word, func(r rune) bool { return r == '\n' })...)
		} else {
			words = append(words, word)
		}
	}
	return words
}

// expand returns a word as far as it is known without running anything.
func (p place) expand(parts []syntax.WordPart, script string) (word string) {
	for _, part := range parts {
		text := unknown
		switch part := part.(type) {
		case *syntax.Lit:
			text = strings.ReplaceAll(part.Value, `\ `, " ")
		case *syntax.SglQuoted:
			text = part.Value
		case *syntax.DblQuoted:
			text = p.expand(part.Parts, script)
		case *syntax.ParamExp:
			if part.Param != nil && part.Exp == nil {
				if value, set := p.variable(part.Param.Value); set {
					text = value
				}
			}
		case *syntax.CmdSubst:
			// $(dirname "$0") and its like are how a script finds its own folder.
			for node := range syntax.Preorder(part) {
				if name, is := node.(*syntax.Lit); is && name.Value == "dirname" && script != "" {
					text = absolute(filepath.Dir(script))
				}
			}
		}
		word += text
	}
	if home, set := p.variable("HOME"); set && strings.HasPrefix(word, "~/") {
		return home + word[1:]
	}
	return word
}

func absolute(path string) string {
	if whole, err := filepath.Abs(path); err == nil {
		return whole
	}
	return path
}
