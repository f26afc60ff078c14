# A person in MARC 21 XML, from the Gemeinsame Normdatei (CC0). Subfield 4 says what a related place, body or date is.
format: 1
model: person
base: https://example.org/
input: {records: //record}
id: controlfield[@tag='001']
fields:
  - label: &name {column: "datafield[@tag='100']/subfield[@code='a']", transform: nfc}
    name: *name
  - name: {column: "datafield[@tag='400']/subfield[@code='a']", transform: nfc}
    name_type: {value: alternative name}
  - each: datafield[@tag='024'][subfield[@code='2']!='uri']
    fields:
      - identifier: subfield[@code='a']
        identifier_type: subfield[@code='2']
  - each: datafield[@tag='024'][subfield[@code='2']='uri']
    fields:
      - external_uri: {column: "subfield[@code='a']", transform: authority}
  - each: datafield[@tag='548'][subfield[@code='4']='datl']
    fields:
      - birth_timespan: {column: "subfield[@code='a']", match: "^(.*)-"}
  - each: datafield[@tag='551'][subfield[@code='4']='ortg']
    fields:
      - birth_location: &iri {column: "subfield[@code='0'][starts-with(., 'http')]", transform: authority}
        birth_location/label: &heading {column: "string-join(subfield[@code='a' or @code='b'], '. ')", transform: nfc}
  - each: datafield[@tag='510'][subfield[@code='4']='affi']
    fields:
      - member_of: *iri
        member_of/label: *heading
  - statement: {column: "datafield[@tag='678']/subfield[@code='b']", transform: nfc}
