defaults:
  run: map --model object --base https://example.org/ --format linked-art-api t.csv
  t.csv: "id\n1\n"
cases:
  - {gives: error unknown-kind, t.csv: "id,maker,maker/kind\n1,a,place\n"}
  - {gives: warning left-out, t.csv: "id,dimension\n1,4\n"}
  - gives: warning dangling-reference
    run: build p.yaml
    p.yaml: {base: "https://example.org/", mappings: [m.yaml], outputs: [out.nt]}
    m.yaml: {model: object, id: id, input: {files: t.csv}, fields: [{owner: id}]}
  - gives: warning stale-documents
    run: build p.yaml
    p.yaml: {base: "https://example.org/", mappings: [m.yaml], outputs: [{path: ., format: linked-art-api}]}
    m.yaml: {model: object, id: id, input: {files: t.csv}}
    old.json: {}
  - {gives: error conflicting-class, t.csv: "id,maker,maker/kind\n1,https://example.org/group/a,person\n"}
