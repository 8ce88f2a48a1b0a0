// Sorts, filters and pages the table of instances. Text reaches the page only through textContent.
"use strict";
{
  const rowsPerPage = 25;
  const { labels, views } = JSON.parse(document.getElementById("explorer-data").textContent);
  const root = document.getElementById("explorer");
  const [picker, filter, head, body, previous, next, status] =
    ["select", "input", "thead tr", "tbody", ".previous", ".next", "[role=status]"].map(selector => root.querySelector(selector));
  const everyRow = labels[0].values.map((_, row) => row);
  const collator = new Intl.Collator("en", { numeric: true });
  const isNumber = value => typeof value === "number";
  const figures = () => views[picker.selectedIndex].columns;
  const columns = () => [...labels, ...figures()];
  const shown = (column, value) => isNumber(value) && column.decimals ? value.toFixed(column.decimals) : String(value);
  let sortedBy = -1, direction = 1, sorted = everyRow, rows = everyRow, first = 0;

  // Words such as "no answer" sort after all numbers, in either direction.
  const sort = () => {
    const values = columns()[sortedBy]?.values;
    sorted = !values ? everyRow : [...everyRow].sort((i, j) => {
      const a = values[i], b = values[j];
      if (isNumber(a) !== isNumber(b)) return isNumber(a) ? -1 : 1;
      return a === b ? 0 : direction * (isNumber(a) ? a - b : collator.compare(a, b));
    });
  };

  const relations = { "=": (a, b) => a === b, "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b };

  // A term is a condition on a column's number as it is shown, or else a word to look for.
  const testOf = term => {
    const [, title, relation, limit] = term.match(/^(.+?)(<=|>=|[=<>])(-?[\d.]+)$/) ?? [];
    const column = columns().find(c => c.title === title) ?? columns().find(c => c.title.toLowerCase() === title?.toLowerCase());
    if (column) return row => isNumber(column.values[row]) && relations[relation](Number(shown(column, column.values[row])), Number(limit));
    const all = columns(), word = term.toLowerCase();
    return row => all.some(({ values }) => !isNumber(values[row]) && values[row].toLowerCase().includes(word));
  };

  const select = () => {
    const tests = filter.value.replace(/\s*([=<>]+)\s*/g, "$1").split(/\s+/).filter(Boolean).map(testOf);
    rows = sorted.filter(row => tests.every(test => test(row)));
    first = 0;
    drawRows();
  };

  const drawRows = () => {
    body.replaceChildren();
    for (const row of rows.slice(first, first + rowsPerPage)) {
      const line = body.insertRow(), least = Math.min(...figures().map(c => c.values[row]).filter(isNumber));
      columns().forEach((column, place) => {
        const field = line.insertCell(), value = column.values[row];
        field.textContent = shown(column, value);
        field.className = head.children[place].className;
        field.classList.toggle("least", place >= labels.length && value === least);
      });
    }
    const last = Math.min(first + rowsPerPage, rows.length), count = n => n.toLocaleString("en");
    status.textContent = rows.length ? `Rows ${count(first + 1)} to ${count(last)} of ${count(rows.length)}` : "No row passes the filter";
    previous.disabled = first === 0;
    next.disabled = last === rows.length;
  };

  const markSorted = () => [...head.children].forEach((heading, place) =>
    heading.setAttribute("aria-sort", place !== sortedBy ? "none" : direction > 0 ? "ascending" : "descending"));

  const drawView = () => {
    head.replaceChildren(...columns().map((column, place) => {
      const heading = document.createElement("th"), button = heading.appendChild(document.createElement("button"));
      heading.scope = "col";
      heading.classList.toggle("number", column.values.some(isNumber));
      button.textContent = column.title;
      button.addEventListener("click", () => {
        [sortedBy, direction] = [place, place === sortedBy ? -direction : 1];
        markSorted();
        sort();
        select();
      });
      return heading;
    }));
    markSorted();
    sort();
    select();
  };

  picker.append(...views.map(view => new Option(view.title)));
  picker.addEventListener("change", drawView);
  filter.addEventListener("input", select);
  previous.addEventListener("click", () => { first -= rowsPerPage; drawRows(); });
  next.addEventListener("click", () => { first += rowsPerPage; drawRows(); });
  drawView();
  root.hidden = false;
}
