defaults:
  run: import page.md --root E21 --repair
cases:
  - {gives: notice repaired, page.md: "| Name | Path |\n| A | ->P143->E85 |\n"}
  - {gives: warning disabled-field, page.md: "| Name | Path |\n| A | ->P2->E55 |\n| B | ->P108i->E12 |\n"}
  - gives: warning own-type
    run: check m.yaml
    m.yaml: {format: 1, name: m, root: E21, fields: [{key: a, path: "->P2->E55[1]->P2->E55[1]->P3->rdf:literal"}]}
