package partsfile

import (
	"strings"
	"testing"
)

func TestTimesAreCountedInTheSmallestUnitShown(t *testing.T) {
	for _, c := range []struct{ text, settings, want, unit string }{
		{"A,B\n16 min,5 Min.\n", "", "16 5", "minutes"},
		{"A,B\n1h30,2 h 5 min\n", "", "90 125", "minutes"},
		{"A,B\n16分,0\n", "", "16 0", "minutes"},
		{"A;B\n1,5 h;2 Std\n", "", "1.5 2", "hours"},
		{"A B\n16 min 5 min\n", "", "16 5", "minutes"},
		{"A,B\n1:05,0:48\n", "", "65 48", "minutes if the times are h:mm, seconds if they are mm:ss"},
		{"A,B\n1:05,0:48\n", "clock=h:mm", "65 48", "minutes"},
		{"A (mm:ss),B (mm:ss)\n1:05,0:48\n", "", "65 48", "seconds"},
		{"A,B\n1:00:05,0:00:48\n", "", "3605 48", "seconds"},
		{"A,B\n1:00:05,1:30\n", "clock=mm:ss", "3605 90", "seconds"},
		{"A (s),B\n5,6\n", "", "5 6", "seconds"},
		{"A (min),B (h)\n5,1.5\n", "unit=min", "5 90", "minutes"},
		{"A (h),B (h)\n0.266666666666667,1\n", "unit=min", "16 60", "minutes"},
		{"A,B\n0.266666666666667,2.5\n", "round=2", "0.27 2.5", ""},
		{"A,B\n1.005,2.5\n", "round=2", "1.01 2.5", ""},
		{"A,B\n12 1/2,3\n", "", "12.5 3", ""},
	} {
		file, err := Read("f", strings.NewReader(c.text), optionsOf(t, c.settings))
		if err != nil {
			t.Errorf("%q: %v", c.text, err)
		} else if got := describe(file); !strings.HasSuffix(got, "| 1: "+c.want) || file.Instances[0].Unit != c.unit {
			t.Errorf("%q is %q in %q; want %q in %q", c.text, got, file.Instances[0].Unit, c.want, c.unit)
		}
	}
}

var doubtfulUnits = map[string]sample{
	"headings differ":  {text: "A (min),B [s]\n5,6\n", message: `"A (min)" has minutes, and "B [s]" has seconds; they can be converted; say which with --unit s or --unit min`},
	"fields differ":    {text: "A,B\n5 min,2 h\n", message: "the units differ"},
	"an exception":     {text: "A,B (h)\n5,6\n", message: "whose unit is not named"},
	"in one column":    {text: "A,B\n5,6\n2 h,7\n", message: "whose unit is not named"},
	"the usual unit":   {text: "A,B\n5,6 min\n", want: "A B | 1: 5 6", message: "took the numbers without a unit to be minutes"},
	"two clocks":       {text: "A,B\n1:00:05,1:30\n", message: "--clock h:mm or --clock mm:ss"},
	"a unit not known": {text: "part,Saw,Mill\na,5,6 mnt\nb,7,8 mnt\n", message: `the time "6 mnt" is not a number`},
	"endless decimals": {text: "A\n0.266666666666667\n", message: "three decimals; to read it otherwise, give --round 3"},
	"after conversion": {text: "A (s)\n16\n", settings: "unit=min", message: "--round 3"},
	"too large":        {text: "A\n99999999999999 days\n", settings: "unit=ms", message: "too large"},
}

func TestDoubtfulUnits(t *testing.T) { check(t, doubtfulUnits) }
