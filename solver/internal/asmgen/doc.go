// Package asmgen holds the programs that write the solvers' assembly with avo,
// one folder per kernel. It is a module of its own, so that avo is no dependency
// of agvshop. "go generate ./solver/..." runs them.
package asmgen
