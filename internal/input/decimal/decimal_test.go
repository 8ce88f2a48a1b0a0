package decimal

import (
	"errors"
	"math/big"
	"testing"

	"pgregory.net/rapid"
)

var valid = map[string]Time{
	"0": 0, "-0.0": 0, "0e999": 0, "52": 52000, "+052": 52000, "52.": 52000, "52.00000": 52000, "5.2e+01": 52000,
	".5": 500, "1E-3": 1, "1200e-2": 12000, "999999999999999.999": 999999999999999999,
	"0.30000000000000004": 300, "5.229999999999999716e+01": 52300, "0.9999999999999999": 1000,
}

var invalid = map[string]error{
	"": ErrSyntax, ".": ErrSyntax, "1e": ErrSyntax, "e1": ErrSyntax, "1,5": ErrSyntax, "NaN": ErrSyntax, "0x10": ErrSyntax,
	"1_0": ErrSyntax, "1 0": ErrSyntax, "-1": ErrNegative, "0.0001": ErrDecimals, "0.3333333333333333": ErrDecimals,
	"1e-999": ErrDecimals, "1e15": ErrLarge, "1e999": ErrLarge,
}

func TestParse(t *testing.T) {
	for text, want := range valid {
		if got, err := Parse(text); got != want || err != nil {
			t.Errorf("Parse(%q) = %d, %v; want %d", text, got, err, want)
		}
	}
	for text, want := range invalid {
		if _, err := Parse(text); !errors.Is(err, want) {
			t.Errorf("Parse(%q) fails with %v; want %v", text, err, want)
		}
	}
}

func TestFormat(t *testing.T) {
	for want, c := range map[string][2]int{"12.5": {1250, 2}, "100": {100, 0}, "10": {1000, 2}, "0.007": {7, 3}, "-0.5": {-5, 1}, "0": {0, 3}} {
		if got := Format(int64(c[0]), c[1]); got != want {
			t.Errorf("Format(%d, %d) = %s; want %s", c[0], c[1], got, want)
		}
	}
}

func TestScaledTimeReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		time := Time(rapid.Int64Range(0, 1e18-1).Draw(t, "time"))
		text := Format(time.Scaled(time.Decimals()), time.Decimals())
		if got, err := Parse(text); got != time || err != nil || text != time.String() {
			t.Fatalf("%d is written %s and read as %d, %v", time, text, got, err)
		}
	})
}

func FuzzParse(f *testing.F) {
	for text := range valid {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := Parse(text)
		exact, ok := new(big.Rat).SetString(text)
		if err != nil || !ok {
			return
		}
		miss := new(big.Rat).Sub(exact, big.NewRat(int64(got), 1000))
		if miss.Abs(miss).Cmp(exact.Mul(exact, big.NewRat(1, 1e14))) > 0 {
			t.Errorf("Parse(%q) = %s", text, got)
		}
	})
}
