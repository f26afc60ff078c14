// A row is its line of CSV, or for a pair under review the line for each answer.
let unsaved = false;

function count() {
  const open = document.querySelectorAll(".review input:checked").length;
  document.getElementById("count").textContent = `${open} of ${document.querySelectorAll("section").length} undecided`;
}

function save() {
  const answers = new Map([...document.querySelectorAll("input:checked")].map(input => [Number(input.name), input.value]));
  const lines = rows.map((row, number) => (typeof row === "string" ? row : row[answers.get(number)]));
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(lines, { type: "text/csv" }));
  link.download = "decisions.csv";
  link.click();
  unsaved = false;
}

document.addEventListener("change", () => {
  unsaved = true;
  count();
});
window.addEventListener("beforeunload", event => unsaved && event.preventDefault());
document.getElementById("save").addEventListener("click", save);
count();
