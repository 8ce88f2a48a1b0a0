package page

import (
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"io"
	"strconv"

	"agvshop/internal/output"
	"agvshop/internal/output/table"
)

var (
	//go:embed explorer.js
	explorerScript string
	//go:embed explorer.css
	explorerStyle string
)

// scriptPolicy lets the browser run the explorer's script, and no other.
func scriptPolicy() string {
	sum := sha256.Sum256([]byte(explorerScript))
	return "script-src 'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

// Explorer is a table that the reader sorts and filters, in the HTML page alone.
// The browser draws only the rows in view, so it may be long. A page has at most one.
type Explorer struct {
	Labels []ExplorerColumn `json:"labels"` // what each row is
	Views  []ExplorerView   `json:"views"`  // of which the reader picks one
}

// ExplorerView is the columns that show one kind of figure.
type ExplorerView struct {
	Title   string           `json:"title"`
	Columns []ExplorerColumn `json:"columns"`
}

// ExplorerColumn has one value for each row.
type ExplorerColumn struct {
	Title    Value   `json:"title"`
	Decimals int     `json:"decimals,omitempty"` // if 0, numbers are shown as they are
	Values   []Value `json:"values"`
}

// Value is Text, or Number if that is empty.
type Value struct {
	Number float64
	Text   string
}

// MarshalJSON writes a string or a number.
func (v Value) MarshalJSON() ([]byte, error) {
	if v.Text != "" {
		return json.Marshal(output.ForTerminal(v.Text))
	}
	return strconv.AppendFloat(nil, v.Number, 'g', 15, 64), nil
}

const explorerControls = `<style>%s</style>
<div id="explorer" hidden>
<div class="controls">
<label>Show <select></select></label>
<label>Filter <input type="search" placeholder="n=20 tv&gt;0" spellcheck="false" autocapitalize="off"></label>
</div>
<div class="scroll" tabindex="0"><table><thead><tr></tr></thead><tbody></tbody></table></div>
<div class="controls"><button class="previous">Previous</button><button class="next">Next</button><span role="status"></span></div>
<p class="notes">Click a heading to sort. The filter takes words to look for, and conditions on columns such as n=20, cells&gt;=10 or NAME&lt;1.5.
The least figure of each row is bold.</p>
</div>
<noscript><p>This table needs JavaScript. runs.csv has the same runs.</p></noscript>
<script type="application/json" id="explorer-data">`

func (e *Explorer) html(w io.Writer) error {
	fmt.Fprintf(w, explorerControls, explorerStyle)
	err := json.NewEncoder(w).Encode(e) // it escapes "<", so no text can close the element
	fmt.Fprintf(w, "</script>\n<script>%s</script>\n", explorerScript)
	return err
}

func (*Explorer) markdown(w io.Writer, _ *Document) error {
	_, err := fmt.Fprintln(w, table.EscapeMarkdown("The HTML page has a table of every instance against every algorithm, which sorts and filters."))
	return err
}

func (*Explorer) terminal(io.Writer) error { return nil }
