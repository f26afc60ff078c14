# Corporate constituents of the National Gallery of Art (NationalGalleryOfArt/opendata, CC0).
# A display date mixes several facts, as in "American, est. 1957 - closed 1996". Each pattern takes out one of them, and
# ends in |$ so that a cell without that fact gives nothing. The whole text is kept as a statement. The columns
# beginyear and endyear are search bounds, often wider than the facts, and are left out.
format: 1
model: group
base: https://example.org/
id: constituentid
fields:
  - label: forwarddisplayname
  - name: preferreddisplayname
  - nationality: nationality
  - formation_timespan:
      column: displaydate
      match: '(?i)\b(?:est\.|established|founded) (.+?)(?= - |,|;| in \p{L}|$)|$'
  - dissolution_timespan: {column: displaydate, match: 'closed (.+?)(?= in \p{L}|$)|$'}
  - pursuit_timespan: {column: displaydate, match: '(?i)\bactive (?!.* and |.*at least|.*00s)(.+)|$'}
  - statement: displaydate
    statement_type: {value: display date}
  - external_uri: {template: "http://vocab.getty.edu/ulan/{ulanid}"}
  - external_uri: {template: "http://www.wikidata.org/entity/{wikidataid}"}
