model: object
input: {files: objects.jsonl}
id: acno
dateStyle: catalogue
unreadableDates: keep
join:
  makers: {input: {files: makers.csv}, keys: {acno: acno}}
fields:
  - name: title
    type: classification
    subject: subjects
    production_timespan: dateText
    acquisition_timespan: acquisitionYear
    member_of: group
  - {name: foreignTitle, name_type: {value: title in another language}}
  - {identifier: acno, identifier_type: {value: accession number}}
  - {statement: medium, statement_type: {value: material statement}}
  - {statement: dimensions, statement_type: {value: dimensions statement}}
  - {statement: creditLine, statement_type: {value: credit line}}
  - each: makers
    fields: [{maker: id, maker/kind: {value: person}, maker/label: name}]
