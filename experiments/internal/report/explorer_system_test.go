//go:build system

package report

import (
	"context"
	"net/url"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/google/go-cmp/cmp"

	"agvshop/experiments/internal/plan"
	"agvshop/experiments/internal/planfile"
	"agvshop/experiments/internal/runs"
	"agvshop/internal/output"
)

// explorerTools work the table as a reader does, and return what is then in view.
const explorerTools = `
const part = selector => document.querySelector('#explorer ' + selector);
const texts = nodes => [...nodes].map(node => node.textContent);
const seen = () => [part('[role=status]').textContent, ...texts(part('tbody').rows[0]?.cells ?? [])];
const sortBy = title => { [...part('thead').querySelectorAll('button')].find(b => b.textContent === title).click(); return seen(); };
const filter = text => { part('input').value = text; part('input').dispatchEvent(new Event('input')); return seen(); };
const show = view => { part('select').selectedIndex = view; part('select').dispatchEvent(new Event('change')); return seen(); };
`

func openReport(ctx context.Context, t *testing.T, set *runs.Set) (do func(action string) []string) {
	t.Helper()
	address := url.URL{Scheme: "file", Path: filepath.Join(written(t, set), "report.html")}
	check(t, chromedp.Do(ctx, chromedp.Navigate(address.String())))
	return func(action string) []string {
		t.Helper()
		got, err := chromedp.Run(ctx, chromedp.Evaluate[[]string]("{"+explorerTools+action+"}"))
		check(t, err)
		return got
	}
}

func TestSystemTheTableOfInstancesSortsAndFilters(t *testing.T) {
	p := load(t, "name = 'large'\nn = [10, 20]\ntv = [15]\ninstances = 25000\nalgorithms = ['exact', 'fuzzy']", planfile.Overrides{})
	ctx := browser(t)
	do := openReport(ctx, t, invent(p, of("fuzzy", above(func(i *plan.Instance) int64 { return int64(i.Replicate + i.Parts) })), of("fuzzy", every(50_000, fail("broke")))))
	row := func(status, replicate, n, exact, fuzzy string) []string {
		return []string{"Rows " + status, "uniform " + replicate, n, "3", "15", "1000", "optimum", exact, fuzzy}
	}
	for _, step := range []struct {
		action string
		want   []string
	}{
		{"seen()", row("1 to 25 of 50,000", "1", "10", "0.00", "1.10")},
		{"part('.next').click(); seen()", row("26 to 50 of 50,000", "26", "10", "0.00", "3.60")},
		{"sortBy('fuzzy'); sortBy('fuzzy')", row("1 to 25 of 50,000", "24999", "20", "0.00", "2501.90")},
		{"filter('n = 10 FUZZY<=2')", row("1 to 10 of 10", "10", "10", "0.00", "2.00")},
		{"show(1)", []string{"No row passes the filter"}},
		{"filter('n=10')", row("1 to 25 of 25,000", "25000", "10", "1000", "26010")},
		{"filter('failed')", row("1 to 1 of 1", "25000", "20", "1000", "failed")},
		{"filter(''); sortBy('instance'); sortBy('instance')", row("1 to 25 of 50,000", "25000", "10", "1000", "26010")},
		{"[String(part('tbody').rows.length)]", []string{"25"}}, // only the rows in view are drawn
	} {
		if diff := cmp.Diff(step.want, do(step.action)); diff != "" {
			t.Errorf("%s:\n%s", step.action, diff)
		}
	}

	do = openReport(ctx, t, awkwardSet(t))
	if got := do("[...texts(part('thead').querySelectorAll('th')), filter('<script>')[1]]"); got[6] != output.ForTerminal(awkward) || !strings.Contains(got[len(got)-1], got[6]) {
		t.Errorf("a user's text became %q", got)
	}
}
