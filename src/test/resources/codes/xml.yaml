defaults:
  run: map --mapping m.yaml --base https://example.org/ t.xml
  m.yaml: {model: period, input: {records: //period}, id: "@id", fields: {name: title}}
  t.xml: <list><period id="a"><title>Baroque</title></period></list>
cases:
  - {gives: error malformed-xml, t.xml: "<list><period></list>"}
  - {gives: error bad-xpath, m.yaml: {fields: {name: "title["}}}
  - {gives: warning whole-file-path, m.yaml: {fields: {name: //title}}}
  - {gives: error no-files, run: map --mapping m.yaml --base https://example.org/, m.yaml: {input: {files: "*.json"}}}
  - {gives: notice other-files, run: map --mapping m.yaml --base https://example.org/, m.yaml: {input: {files: .}}, notes.txt: text}
  - {gives: warning doubtful-xml, t.xml: "<period id='a'><title>Bar<del>r</del>oque</title></period>"}
