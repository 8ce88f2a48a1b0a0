package source

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// role says where the code of a command is, given its first word.
type role int

const (
	itself      role = iota // in the program itself
	shell                   // in a script, or after -c
	python                  // in a script, or after -m or -c
	java                    // in a jar, or on the class path
	interpreter             // in a script, or after -e
	wrapper                 // in the command that follows
	launcher                // somewhere that only the tool knows
	utility                 // nowhere: a standard tool is part of the system
)

var roleNames = map[role]string{
	shell:       "sh bash dash zsh ksh ash",
	python:      "python py pypy pythonw",
	java:        "java",
	interpreter: "node nodejs deno bun ts-node tsx rscript r julia ruby perl lua luajit php octave tclsh pwsh powershell cmd dotnet mono",
	wrapper: "env nice ionice nohup setsid timeout time taskset numactl chrt stdbuf prlimit exec command xargs busybox " +
		"mpirun mpiexec srun uv poetry pipenv pdm pixi conda mamba micromamba",
	launcher: "go cargo make just npm npx yarn pnpm pipx uvx mvn gradle sbt stack cabal dune bazel nix matlab " +
		"docker podman singularity apptainer ssh eval",
	utility: ": . [ alias awk basename bc break cat cd chmod cmp continue cp cut date dd diff dirname echo exit export expr false " +
		"find flock gawk getopts grep head hostname id jq kill ln ls mawk mkdir mkfifo mktemp mv nproc od paste printenv printf ps pwd " +
		"read readlink realpath return rev rm rmdir sed seq set shift shuf sleep sort source stat sync tac tail tee test touch tr trap " +
		"true type ulimit umask uname uniq unset wait wc which yes " +
		"disown hash jobs mapfile popd pushd readarray shopt times",
}

func roleOf(word string) role {
	name := strings.TrimSuffix(strings.ToLower(filepath.Base(word)), ".exe")
	unversioned := strings.TrimRight(name, "0123456789.")
	for role, names := range roleNames {
		if known := strings.Fields(names); slices.Contains(known, name) || (role == python || role == interpreter) && slices.Contains(known, unversioned) {
			return role
		}
	}
	return itself
}

var (
	// scriptName is an argument that is surely meant as a file for an interpreter.
	scriptName = regexp.MustCompile(`(?i)^[^-;=$|<>()][^;=$|<>()]*\.(py|m?js|cjs|sh|r|jl|rb|pl|lua|jar)$`)
	// outputOption and outputName mark a file that the program writes.
	outputOption = regexp.MustCompile(`(?i)^(-o|--?(log|out|output)([-_]?(file|path|to))?)$`)
	outputName   = regexp.MustCompile(`(?i)\.log$`)

	assignment = regexp.MustCompile(`^([A-Za-z_]\w*)=(.*)$`)
	// The options that are followed by the code itself.
	shellCodeOption  = regexp.MustCompile(`^-[a-zA-Z]*c[a-zA-Z]*$`)
	inlineCodeOption = regexp.MustCompile(`^(-[a-zA-Z]*[eE]|-p|--eval)$`)
	// pythonOption may carry its value, as in -umsolver.
	pythonOption = regexp.MustCompile(`(?s)^-[bBdEiIOPqsSuv]*([cm])(.*)$`)
)
