defaults:
  run: map --mapping m.yaml --base https://example.org/ t.json
  m.yaml: {model: period, id: id, fields: {name: title}}
  t.json: {id: a, title: Baroque}
cases:
  - {gives: error no-match, m.yaml: {fields: {name: {column: title, match: '(\d+)'}}}}
  - {gives: error not-in-lookup, m.yaml: {fields: {name: {column: title, lookup: {R: Rococo}}}}}
  - {gives: warning unknown-column, m.yaml: {fields: {timespan: years}}}
  - {gives: error unknown-column + notice unused-columns, m.yaml: {fields: {name: titel}}}
  - {gives: warning quoted-item, m.yaml: {fields: {name: {column: title, split: +}}}, t.json: {title: '"A"+"B"'}}
  - {gives: error unknown-transform, m.yaml: {fields: {name: {column: title, transform: upper}}}}
  - {gives: notice unused-columns, t.json: {shelf: 7}}
  - {gives: error wrong-lookup, m.yaml: {fields: {name: {column: title, lookup: l.csv}}}, l.csv: "a,b\nB,x\nB,y\n"}
  - gives: error unreviewed-label
    m.yaml: {fields: {type: {column: title, lookup: l.csv}}}
    l.csv: "label,concept,decision\nBaroque,aat:300021147,review\n"
  - gives: error not-in-vocabulary
    m.yaml: {fields: {type: {column: title, vocabulary: v.ttl}}}
    v.ttl: '<https://v.example/1> <http://www.w3.org/2004/02/skos/core#prefLabel> "Rococo" .'
  - gives: error ambiguous-concept
    m.yaml: {fields: {type: {column: title, vocabulary: v.ttl}}}
    v.ttl: '@prefix s: <http://www.w3.org/2004/02/skos/core#> . <https://v.example/1> s:prefLabel "Baroque" . <https://v.example/2> s:altLabel "baroque" .'
  - gives: error unusable-concept
    m.yaml: {fields: {type: {column: title, vocabulary: v.ttl}}}
    v.ttl: '[] <http://www.w3.org/2004/02/skos/core#prefLabel> "Baroque" .'
  - gives: error empty-vocabulary
    m.yaml: {fields: {type: {column: title, vocabulary: v.ttl}}}
    v.ttl: '[] a <https://v.example/Thing> .'
  - {gives: error wrong-shape, m.yaml: {fields: {name: /title/text}}, t.json: {title: [{text: Baroque}]}}

  - {gives: error malformed-file, m.yaml: "model: [period"}
  - {gives: error missing-setting, m.yaml: "model: period"}
  - {gives: error repeated-setting, m.yaml: "{model: period, id: id, id: key}"}
  - {gives: error unknown-setting, m.yaml: {splitt: ";"}}
  - {gives: error wrong-setting, m.yaml: {circa: many}}
  - {gives: error unknown-format, m.yaml: {format: 99}}
  - {gives: warning unreadable-date, m.yaml: {fields: {timespan: {column: title, unreadableDates: keep}}}}

  - {gives: error missing-join, run: map --mapping m.yaml --base https://example.org/ -, commandOnly: true,
     m.yaml: {join: {more: {keys: {id: id}}}}}
  - {gives: warning unjoined-rows, m.yaml: {join: {more: {input: {files: n.csv}, keys: {id: id}}}}, n.csv: "id\na\nb\n"}
  - {gives: warning unmatched-key, m.yaml: {join: {more: {input: {files: n.csv}, keys: {key: title}}}}, n.csv: "key\n"}
