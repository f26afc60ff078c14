// Filters the index's table of fields. On other pages the search box is a plain form that leads here.
const rows = [...document.querySelectorAll("#fields tbody tr")];
const box = document.getElementById("search");

function filter() {
  const words = box.value.toLowerCase().split(/\s+/).filter(Boolean);
  for (const row of rows) {
    const text = [...row.cells].map(cell => cell.textContent).join(" ").toLowerCase();
    row.hidden = !words.every(word => text.includes(word));
  }
  document.getElementById("about").hidden = words.length > 0;
  document.getElementById("none").hidden = rows.some(row => !row.hidden);
}

if (rows.length > 0) {
  box.value = new URLSearchParams(location.search).get("q") ?? "";
  box.addEventListener("input", filter);
  filter();
}
