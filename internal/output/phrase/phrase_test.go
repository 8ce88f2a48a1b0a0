package phrase

import "testing"

func TestCount(t *testing.T) {
	for count, want := range map[int]string{0: "0 runs", 1: "1 run", 999: "999 runs", 1000: "1,000 runs", 12_003_040: "12,003,040 runs"} {
		if got := Count(count, "run"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestDuration(t *testing.T) {
	for seconds, want := range map[float64]string{
		0: "0 s", 0.0000421: "42.1 µs", 0.0009996: "1 ms", 0.25: "250 ms", 90: "90 s", 300: "5 min", 7200: "2 h", 864e6: "10000 days",
	} {
		if got := Duration(seconds); got != want {
			t.Errorf("Duration(%v) = %q, want %q", seconds, got, want)
		}
	}
}
