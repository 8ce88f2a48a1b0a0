//go:build system

package report

import (
	"context"
	"flag"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"agvshop/experiments/internal/planfile"
	"agvshop/experiments/internal/runs"
)

var screenshots = flag.String("screenshots", "", "a `folder` in which to keep what the browser showed")

// written writes a report, and returns the folder of its results.
func written(t *testing.T, set *runs.Set) string {
	t.Helper()
	out := t.TempDir()
	check(t, Write(out, set, Options{}))
	return filepath.Join(out, "results", set.Plan.Name)
}

func TestSystemTablesCompile(t *testing.T) {
	for _, set := range []*runs.Set{invent(load(t, "paper", planfile.Overrides{})), invent(smallWeights(t)), invent(peersPlan(t)), awkwardSet(t)} {
		latex := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "tables.tex")
		latex.Dir = written(t, set)
		if log, err := latex.CombinedOutput(); err != nil || strings.Contains(string(log), "Overfull") || strings.Contains(string(log), "too large") {
			t.Errorf("%s: %v\n%s", set.Plan.Name, err, log)
		}
	}
}

func browser(t *testing.T) context.Context {
	t.Helper()
	program, err := exec.LookPath("chromium")
	check(t, err)
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(program), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	ctx, stopWaiting := context.WithTimeout(context.Background(), 2*time.Minute)
	ctx, stopProgram := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(func() { closeTab(); stopProgram(); stopWaiting() })
	return ctx
}

// view is what a page came to in the browser.
type view struct {
	Plots, Tables, Foreign int
	Sideways               bool // the page itself scrolls
	Paper, PlotText        string
}

const inspect = `({
	Plots: [...document.querySelectorAll('.plot svg')].filter(plot => plot.getBoundingClientRect().height > 100).length,
	Tables: document.querySelectorAll('figure table, .findings').length,
	Foreign: document.querySelectorAll('script[src], img, link, iframe').length + performance.getEntriesByType('resource').length,
	Sideways: document.documentElement.scrollWidth > document.documentElement.clientWidth,
	Paper: getComputedStyle(document.body).backgroundColor,
	PlotText: getComputedStyle([...document.querySelectorAll('.plot text')].at(-1)).fill,
})`

func TestSystemPageInChromium(t *testing.T) {
	const white, black, night, chalk = "rgb(255, 255, 255)", "rgb(27, 31, 36)", "rgb(21, 24, 28)", "rgb(230, 233, 237)"
	ctx := browser(t)
	for _, set := range []*runs.Set{invent(load(t, "paper", planfile.Overrides{})), awkwardSet(t)} {
		document, address := layOut(set), url.URL{Scheme: "file", Path: filepath.Join(written(t, set), "report.html")}
		for _, c := range []struct {
			name, media, scheme string
			width               int64
			paper, ink          string
		}{
			{"desktop", "screen", "light", 1200, white, black},
			{"phone", "screen", "light", 360, white, black},
			{"dark", "screen", "dark", 1200, night, chalk},
			{"print", "print", "dark", 680, white, black},
		} {
			_, err := chromedp.Call(ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
				Media: c.media, Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: c.scheme}}})
			check(t, err)
			check(t, chromedp.Do(ctx, chromedp.EmulateViewport(c.width, 900), chromedp.Navigate(address.String())))
			got, err := chromedp.Run(ctx, chromedp.Evaluate[view](inspect))
			check(t, err)
			if want := (view{Plots: len(document.Figures()), Tables: len(document.Tables()), Paper: c.paper, PlotText: c.ink}); got != want {
				t.Errorf("%s, %s: got %+v, want %+v", set.Plan.Name, c.name, got, want)
			}
			if *screenshots != "" {
				keep(ctx, t, fmt.Sprintf("%s-%s", set.Plan.Name, c.name), c.media == "print")
			}
		}
	}
}

func keep(ctx context.Context, t *testing.T, name string, printed bool) {
	t.Helper()
	capture, extension := chromedp.FullScreenshot(100), ".png"
	if printed {
		capture, extension = chromedp.PrintToPDF(), ".pdf"
	}
	content, err := chromedp.Run(ctx, capture)
	check(t, err)
	check(t, os.WriteFile(filepath.Join(*screenshots, name+extension), content, 0o644))
}
