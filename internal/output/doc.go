// Package output is how anything leaves the program: files that are replaced
// whole, and users' text made safe for a terminal, a spreadsheet or a shell.
// Its folders word sentences and draw tables and pictures.
package output
