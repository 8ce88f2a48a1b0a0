package gantt

import (
	"bytes"
	"encoding/xml"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"agvshop/cmd/agvshop/internal/answer"
	"agvshop/gen"
	"agvshop/internal/algorithm"
	"agvshop/solver"
)

func solved(t *testing.T, parts int, times gen.Range, tv int64) *answer.Answer {
	t.Helper()
	rows, err := gen.Spec{Family: gen.Uniform, Parts: parts, Cells: 3, Replicate: 1, Range: times}.Times()
	if err != nil {
		t.Fatal(err)
	}
	shop, err := solver.NewShop(rows, solver.EqualLegs(tv, 3))
	if err != nil {
		t.Fatal(err)
	}
	problem := answer.Problem{Shop: shop, Cells: []string{"Lathe", "Mill", "Grinder"}}
	for part := range parts {
		problem.Parts = append(problem.Parts, "p"+strconv.Itoa(part))
	}
	found, err := answer.Solve(t.Context(), problem, algorithm.Given(problem.Shop.FCFS()), algorithm.Job{})
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func saved(t *testing.T, name string, found *answer.Answer) (content []byte, warning string) {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	warning, err := Save(path, found)
	if err != nil {
		t.Fatal(err)
	}
	if content, err = os.ReadFile(path); err != nil {
		t.Fatal(err)
	}
	return content, warning
}

func svgTexts(t *testing.T, found *answer.Answer) []string {
	t.Helper()
	content, _ := saved(t, "chart.svg", found)
	var svg struct {
		Texts []string `xml:"g>text"`
	}
	if err := xml.Unmarshal(content, &svg); err != nil || bytes.Contains(content, []byte("NaN")) {
		t.Fatalf("the SVG is not sound: %v", err)
	}
	return svg.Texts
}

func TestEveryPartIsLabelledAtAnySize(t *testing.T) {
	for _, parts := range []int{1, 10, 400} {
		found := solved(t, parts, gen.Range{Low: 40, High: 60}, 15)
		texts := svgTexts(t, found)
		for _, name := range slices.Concat(found.Parts, found.Cells, []string{"→ Lathe", "→ unloading"}) {
			if !slices.Contains(texts, name) {
				t.Errorf("the chart of %d parts lacks %q", parts, name)
			}
		}
	}
}

func TestWithoutVehicleThereAreNoLegs(t *testing.T) {
	if texts := strings.Join(svgTexts(t, solved(t, 20, gen.Range{High: 1}, 0)), "|"); strings.Contains(texts, "→") || !strings.Contains(texts, "Mill") {
		t.Errorf("the chart says %s", texts)
	}
}

func TestNamesStayText(t *testing.T) {
	found := solved(t, 3, gen.PaperRange(), 15)
	found.Parts = []string{"</text><script>&", "歯車\x1b\uffff", strings.Repeat("long ", 99) + "end"}
	texts := strings.Join(svgTexts(t, found), "|")
	for _, want := range []string{"1 · </text><script>&", `2 · 歯車\x1b`, "…", "end"} {
		if !strings.Contains(texts, want) {
			t.Errorf("the chart lacks %q: %s", want, texts)
		}
	}
}

func TestMissingLettersGetAWarning(t *testing.T) {
	found := solved(t, 2, gen.PaperRange(), 15)
	for name, lacking := range map[string]bool{"Вал Ø": false, "歯車": true} {
		found.Parts[0] = name
		content, warning := saved(t, "chart.PNG", found)
		if _, err := png.DecodeConfig(bytes.NewReader(content)); err != nil || (warning != "") != lacking {
			t.Errorf("%s: the warning is %q, and the error %v", name, warning, err)
		}
	}
}

func TestBufferHasARowForEachPartWaitingAtOnce(t *testing.T) {
	var b buffer
	for position, wait := range [][2]int64{{0, 5}, {1, 6}, {2, 2}, {5, 9}, {6, 10}, {7, 11}} {
		b.add(span{wait[0], wait[1], position})
	}
	if want := (buffer{{{0, 5, 0}, {5, 9, 3}}, {{1, 6, 1}, {6, 10, 4}}, {{7, 11, 5}}}); !slices.EqualFunc(b, want, slices.Equal) {
		t.Errorf("got %v", b)
	}
}
