defaults:
  run: map --model m.yaml --base https://example.org/ t.json
  t.json: {id: a}
  m.yaml:
    format: 1
    name: m
    root: E22
    fields:
      - {key: height, name: Extent, type: integer, path: "->P43->E54->P90->rdf:literal"}
      - {key: outline, name: Extent, type: geometry, path: "->P53->E53->P168->rdf:literal"}
cases:
  - {gives: error ambiguous-key, t.json: {Extent: 1}}
  - {gives: error ambiguous-number, t.json: {height: "1,234"}}
  - {gives: error bad-geometry, t.json: {outline: POINT (8.5 147.4)}}
  - {gives: error bad-number, t.json: {height: 12 cm}}
