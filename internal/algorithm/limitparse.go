package algorithm

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// factorSyntax is one factor of a product, with the sign before it.
var factorSyntax = regexp.MustCompile(`[*/][^*/]*`)

// greatestPower is more than any budget in the literature has.
const greatestPower = 3

// ParseTime reads a limit on time, such as "5m", "0.5s" or "15ms*n*m".
func ParseTime(text string) (Limit, error) {
	amount, scale, ok := parseProduct(text, func(factor string) (int64, error) {
		limit, err := time.ParseDuration(factor)
		return int64(limit), err
	})
	if !ok || time.Duration(amount) < time.Microsecond {
		return Limit{}, fmt.Errorf("%q is no budget: give a positive time with its unit, such as 100ms, 10s or 5m, or one that grows with the parts and the cells, such as 15ms*n*m", text)
	}
	return Limit{Time: time.Duration(amount), TimeScale: scale}, nil
}

// ParseNodes reads a limit on nodes that scales, such as "1000000/n".
func ParseNodes(text string) (Limit, error) {
	amount, scale, ok := parseProduct(text, func(factor string) (int64, error) {
		return strconv.ParseInt(strings.ReplaceAll(factor, "_", ""), 10, 64)
	})
	if !ok {
		return Limit{}, fmt.Errorf(`%q is no number of nodes: give a positive whole number, or one that scales, such as "50*n" or "1000000/n"`, text)
	}
	return Limit{Nodes: amount, NodeScale: scale}, nil
}

// parseProduct reads one amount, multiplied or divided by n, m and whole numbers.
func parseProduct(text string, parseAmount func(string) (int64, error)) (amount int64, scale Scale, ok bool) {
	text = strings.NewReplacer("·", "*", "×", "*").Replace(text)
	multiplier, divisor := int64(1), int64(1)
	for _, signed := range factorSyntax.FindAllString("*"+text, -1) {
		factor, sign, product := strings.Join(strings.Fields(signed[1:]), ""), int8(1), &multiplier
		if signed[0] == '/' {
			sign, product = -1, &divisor
		}
		value, amountErr := parseAmount(factor)
		number, numberErr := strconv.ParseInt(factor, 10, 64)
		switch {
		case factor == "n":
			scale.N += sign
		case factor == "m":
			scale.M += sign
		case amount == 0 && sign > 0 && amountErr == nil && value > 0:
			amount = value
		case numberErr == nil && number > 0 && number <= math.MaxInt64 / *product:
			*product *= number
		default:
			return 0, scale, false
		}
		if max(scale.N, -scale.N, scale.M, -scale.M) > greatestPower {
			return 0, scale, false
		}
	}
	if amount > math.MaxInt64/multiplier {
		return 0, scale, false
	}
	amount = amount * multiplier / divisor
	return amount, scale, amount > 0
}
