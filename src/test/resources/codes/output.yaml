defaults:
  run: map --model period --base https://example.org/ t.json
  t.json: {id: a, name: Baroque}
cases:
  - {gives: error bad-context, with: --format jsonld-1.0 --context c.json, c.json: {"@context": {name: 5}}}
  - {gives: error json-ld-1.1, with: --format jsonld-1.0 --context c.json, c.json: {"@context": {"@version": 1.1}}}
  - {gives: error remote-context, with: --format jsonld-1.0 --context c.json, c.json: {"@context": "urn:example:context"}}
  - {gives: error unframed-record, with: --format jsonld-1.0 --frame f.json, f.json: {"@type": "urn:example:Choir"}}
  - {gives: error not-in-xml, with: --format rdfxml, t.json: {name: "A\u0007B"}}
  - {gives: error overwrites-input, with: -o t.json}
  - {gives: warning unknown-extension, with: -o out.text}
  - {gives: error wrong-rejects-file, with: --rejects rejects.csv, t.json: {timespan: soon}}
  - {gives: error unknown-format, with: --format turtel}
  - {gives: error wrong-usage, with: --frame f.json, f.json: {}}
