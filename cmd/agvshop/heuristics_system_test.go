//go:build system

package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestSystemTheHeuristicsPageGivesAnArticle(t *testing.T) {
	_, folder := followHeuristicsPage(t, "")
	text, err := os.ReadFile(filepath.Join(folder, "article.log"))
	if log := string(text); err != nil || !strings.Contains(log, "Output written") || strings.Contains(log, "undefined") || strings.Contains(log, "Overfull") {
		t.Errorf("%v\n%s", err, log)
	}
}
