# The Research Organization Registry's list of new records (ror-community/ror-updates, CC0).
# Ids are IRIs, a name ends in its language as in "HauHau*mi", and lists are parted by semicolons.
format: 1
model: group
base: https://example.org/
id: id
fields:
  - label: {column: names.types.ror_display, match: &text '^([^*]*)'}
  - name: {column: names.types.label, split: ";", match: *text}
    name_language: {column: names.types.label, split: ";", match: &language '\*(\w+)$|$'}
  - name: {column: names.types.alias, split: ";", match: *text}
    name_language: {column: names.types.alias, split: ";", match: *language}
    name_type: {value: alternative name}
  - name: {column: names.types.acronym, split: ";", match: *text}
    name_language: {column: names.types.acronym, split: ";", match: *language}
    name_type: {value: acronym}
  - identifier: {column: external_ids.type.isni.all, split: ";"}
    identifier_type: {value: ISNI}
  - identifier: {column: external_ids.type.fundref.all, split: ";"}
    identifier_type: {value: Crossref Funder ID}
  - formation_timespan: established
  - residence: {template: "https://sws.geonames.org/{locations.geonames_id}/", split: ";"}
    residence/label: {column: city, split: ";"}
  - contact_point: links.type.website
    contact_point_type: {value: website}
  - reference: links.type.wikipedia
  - external_uri: {template: "http://www.wikidata.org/entity/{external_ids.type.wikidata.all}", split: ";"}
