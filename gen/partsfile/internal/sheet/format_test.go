package sheet

import (
	"math/rand/v2"
	"strings"
	"testing"
)

// A format code comes from the file, so the parser must survive any.
func TestAnyFormatCodeLeavesAPlainNumberAloneOrMarksIt(t *testing.T) {
	pieces := strings.Split(`[ ] $ - " \ ; 0 # ? / . , % @ * _ h m s d y E+ AM/PM A/P General Red > = € 年 min 411 DBNum1`, " ")
	random := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		var code strings.Builder
		for range 1 + random.IntN(7) {
			code.WriteString(pieces[random.IntN(len(pieces))])
		}
		s := parseStyle(code.String())
		if text := s.text("12.5"); s.format != Date && s.format != Clock && !strings.HasPrefix(text, "12.5") {
			t.Fatalf("%q makes 12.5 into %q", &code, text)
		}
	}
}
