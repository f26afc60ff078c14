defaults:
  run: map --model group --base https://example.org/ t.json
  t.json: {id: a}
cases:
  - {gives: error malformed-json, t.json: '[{"id": }]'}
  - {gives: error no-records, with: --records /items/*}
  - {gives: error not-a-record, t.json: [1]}
  - {gives: error repeated-column, t.json: '[{"id": "a", "name": "A", "name": "B"}]'}

  - {gives: error bad-index, t.json: {"name[0]": A}}
  - {gives: error limit-exceeded, t.json: {"name[10001]": A}}
  - {gives: error missing-id, t.json: {id: null, name: A}}
  - {gives: warning missing-primary, t.json: {name_language: de}}
  - {gives: error second-value, t.json: {"name[1]": [A, B]}}
  - {gives: error unequal-lists, t.json: {name: [A, B], name_language: de}}
  - {gives: error unknown-key, t.json: {zzzzzz: A}}

  - {gives: error bad-iri, t.json: {member_of: "https://example.org/a b"}}
  - {gives: warning authority-address, t.json: {member_of: "https://www.wikidata.org/wiki/Q1"}}
  - {gives: warning doubtful-iri, t.json: {member_of: "https://example.org/a+https://example.org/b"}}
  - {gives: warning not-nfc, t.json: {name: "Gru\u0308n"}}
  - {gives: error broken-text, t.json: '{"id": "a", "name": "\ud83d"}'}
  - {gives: warning id-as-label, t.json: {name: A, name_type: "300404670"}}
  - {gives: error nested-value, t.json: {name: {de: Bern}}}
  - {gives: warning unlisted-concept, t.json: {name: A, name_language: Elvish}}

  - {gives: error ambiguous-date, t.json: {formation_timespan: 05/04/1900}}
  - {gives: error bad-date, t.json: {formation_timespan: soon}}
  - {gives: error bad-date-pattern, with: --dates dd/mm/yyyy}
  - {gives: error begin-after-end, t.json: {formation_timespan: 1933/1919}}
  - {gives: warning doubtful-date, t.json: {formation_timespan: 1911-12}}
  - {gives: warning placeholder-year, t.json: {formation_timespan: "0000"}}
  - {gives: warning far-year, t.json: {formation_timespan: "9999"}}
  - {gives: error impossible-date, t.json: {formation_timespan: "1900-02-30"}}
  - {gives: error open-date, t.json: {formation_timespan/begin_of_the_begin: before 1900}}
  - {gives: warning season-or-range, t.json: {formation_timespan: 1919-21}}
