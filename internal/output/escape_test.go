package output

import (
	"os/exec"
	"strings"
	"testing"
)

func TestTerminalSpellsOutControls(t *testing.T) {
	if got, want := ForTerminal("歯車\x1b[2J\n\u202e"), `歯車\x1b[2J\n\u202e`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestSpreadsheetMarksFormulasAndCanBeUndone(t *testing.T) {
	for text, want := range map[string]string{"=1+1": "'=1+1", "  @x": "'  @x", "'=1": "''=1", "'a": "'a", "a=b": "a=b", "": ""} {
		if got := ForSpreadsheet(text); got != want || FromSpreadsheet(got) != text {
			t.Errorf("%q becomes %q and then %q, want %q", text, got, FromSpreadsheet(got), want)
		}
	}
}

func TestAShellReadsTheSameWords(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("no POSIX shell")
	}
	words := []string{"plain", "", "two words", `it's "so"`, "$HOME `id` \\ * ~ #", "line\nbreak", "歯車", "-it's\x1b1\\n%s歯\xff", "a\tb\n\n"}
	if line := ForShell(words[:len(words)-1]...); ForTerminal(line) != line {
		t.Errorf("%q has a control character", line)
	}
	got, err := exec.Command("sh", "-c", "printf '%s|' "+ForShell(words...)).Output()
	if want := strings.Join(words, "|") + "|"; err != nil || string(got) != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}
