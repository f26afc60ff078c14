# The National Gallery of Art's corporate constituents with their further names (NationalGalleryOfArt/opendata, CC0).
# Give the table of names as --join names=FILE, or put both tables beside this file.
format: 1
model: group
base: https://example.org/
input: {files: constituents.corporate.csv}
id: constituentid
join:
  names:
    input: {files: constituents_altnames.corporate.csv}
    keys: {constituentid: constituentid}
fields:
  - label: forwarddisplayname
  - name: preferreddisplayname
  - each: names
    filter: [{column: displayname, empty: false}]
    fields:
      - {name: displayname, name_type: nametype}
  - nationality: nationality
  - statement: displaydate
    statement_type: {value: display date}
  - external_uri: {template: "http://vocab.getty.edu/ulan/{ulanid}"}
  - external_uri: {template: "http://www.wikidata.org/entity/{wikidataid}"}
